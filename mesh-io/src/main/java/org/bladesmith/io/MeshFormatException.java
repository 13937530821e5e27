package org.bladesmith.io;

import java.io.IOException;
import java.util.Optional;
import java.util.OptionalLong;
import org.bladesmith.io.scan.FormatException;
import org.jspecify.annotations.Nullable;

/**
 * A file that cannot be read as a mesh, or a mesh that a format cannot hold. The message is one whole line for the
 * user: {@code arm.obj:412: face uses vertex 999, but the file has 640 vertices}.
 */
public final class MeshFormatException extends IOException {
    private static final long serialVersionUID = 1L;

    private final @Nullable Long line;
    private final @Nullable Long offset;
    private transient @Nullable Model points;

    /** Takes a message that names the file, the place and the cause. */
    public MeshFormatException(String message) {
        this(message, FormatException.NOWHERE, FormatException.NOWHERE);
    }

    /** Also takes the {@link #line} and the {@link #offset} that the message names, or -1 for either. */
    public MeshFormatException(String message, long line, long offset) {
        super(message);
        this.line = line < 0 ? null : line;
        this.offset = offset < 0 ? null : offset;
    }

    MeshFormatException(FormatException fault) {
        this(String.valueOf(fault.getMessage()), fault.line(), fault.offset());
    }

    MeshFormatException(String file, Model points) {
        this(file + ": the file has " + points.complex().cellCount()
                + " vertices but no faces, and no cells of another kind");
        this.points = points;
    }

    /** Returns the vertices as points, if the file's only fault is to have no cells. */
    public Optional<Model> points() {
        return Optional.ofNullable(points);
    }

    /** Returns the line of a fault in text, counted from 1. In 3MF it is a line of the part that the message names. */
    public OptionalLong line() {
        return line == null ? OptionalLong.empty() : OptionalLong.of(line);
    }

    /** Returns the offset of a fault in binary data, in bytes from the start of the file once it is unpacked. */
    public OptionalLong offset() {
        return offset == null ? OptionalLong.empty() : OptionalLong.of(offset);
    }
}
