package org.bladesmith.mesh;

import java.io.InvalidObjectException;
import java.io.Serial;
import java.io.Serializable;
import org.bladesmith.mesh.sum.Encoding;
import org.jspecify.annotations.Nullable;

/** What Java serialisation writes in place of moments or an accumulator. Its name and its field must never change. */
final class SerialForm implements Serializable {
    @Serial
    private static final long serialVersionUID = 1;

    /** An {@link Encoding}; null only in a damaged stream. */
    private final byte @Nullable [] bytes;

    SerialForm(byte[] bytes) {
        this.bytes = bytes;
    }

    static InvalidObjectException bypassed() {
        return new InvalidObjectException("the stream does not hold the serial form that Bladesmith writes");
    }

    @Serial
    private Object readResolve() throws InvalidObjectException {
        if (bytes == null) {
            throw bypassed();
        }
        try {
            return Encoding.Kind.ACCUMULATOR.tags(bytes)
                    ? MomentAccumulator.fromBytes(bytes)
                    : Moments.fromBytes(bytes);
        } catch (IllegalArgumentException e) {
            InvalidObjectException invalid = new InvalidObjectException(e.getMessage());
            invalid.initCause(e);
            throw invalid;
        }
    }
}
