package org.bladesmith.io.scan;

import java.io.IOException;

/** A fault in a file, or a mesh that a format cannot hold. Users see it as a {@code MeshFormatException}. */
public final class FormatException extends IOException {
    /** Stands for a line or an offset that is not known. */
    public static final long NOWHERE = -1;

    private static final long serialVersionUID = 1L;

    private final long line;
    private final long offset;
    private boolean notFinite;

    public FormatException(String message) {
        this(message, NOWHERE, NOWHERE);
    }

    public FormatException(String message, long line, long offset) {
        super(message);
        this.line = line;
        this.offset = offset;
    }

    public long line() {
        return line;
    }

    public long offset() {
        return offset;
    }

    /** Says whether the fault is just a number that is NaN or infinite, after which reading can go on. */
    public FormatException notFinite(boolean is) {
        notFinite = is;
        return this;
    }

    public boolean isNotFinite() {
        return notFinite;
    }

    /** Records no stack, since a point cloud may hold millions of faults that turn out not to matter. */
    @Override
    public synchronized Throwable fillInStackTrace() {
        return this;
    }
}
