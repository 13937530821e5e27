package org.bladesmith.io.scan;

import java.io.IOException;

/** A fault in a file, or a mesh that a format cannot hold. Users see it as a {@code MeshFormatException}. */
public final class FormatException extends IOException {
    private static final long serialVersionUID = 1L;

    public FormatException(String message) {
        super(message);
    }
}
