package org.bladesmith.io;

import java.io.IOException;
import org.bladesmith.io.scan.FormatException;

/**
 * A file that cannot be read as a mesh, or a mesh that a format cannot hold. The message is one whole line for the
 * user: {@code arm.obj:412: face uses vertex 999, but the file has 640 vertices}.
 */
public final class MeshFormatException extends IOException {
    private static final long serialVersionUID = 1L;

    /** Takes a message that names the file, the place and the cause. */
    public MeshFormatException(String message) {
        super(message);
    }

    MeshFormatException(FormatException fault) {
        super(fault.getMessage());
        setStackTrace(fault.getStackTrace());
    }
}
