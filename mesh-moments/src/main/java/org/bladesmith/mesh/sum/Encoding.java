package org.bladesmith.mesh.sum;

import java.nio.ByteBuffer;
import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.CRC32;
import org.bladesmith.mesh.cells.Require;
import org.bladesmith.mesh.formula.MomentRow;

/**
 * The stored form of moments and accumulators. Every later release must read what this one writes.
 *
 * <p>Four bytes give the kind, the version, d and k. Then come distributions, each as its apex and its totals, in
 * big-endian IEEE 754 doubles. From version 2 on, the CRC-32 of all these bytes follows. Moments have a load from
 * version 3 on. From version 4 on, an accumulator of facets has a {@link RimChecksum} after its distributions.
 *
 * @param rim the numbers of that checksum, or none
 */
@SuppressWarnings("ArrayRecordComponent")
public record Encoding(Kind kind, int cellDimension, List<Distribution> parts, double[] rim) {
    private static final byte UNCHECKED_VERSION = 1;
    private static final byte FIRST_WITH_LOAD = 3;
    private static final byte FIRST_WITH_RIM = 4;
    private static final byte VERSION = 4;
    private static final int HEADER = 4;

    /** What the bytes hold. */
    public enum Kind {
        /** The body at density 1, then at its densities, then its load. */
        MOMENTS('M', "moments"),
        /** A {@link Portion}: its cells, then its fluxes. */
        ACCUMULATOR('A', "an accumulator");

        private final byte tag;
        private final String noun;

        Kind(char tag, String noun) {
            this.tag = (byte) tag;
            this.noun = noun;
        }

        public boolean tags(byte[] bytes) {
            return bytes.length >= HEADER && bytes[0] == tag;
        }
    }

    public byte[] toBytes() {
        int d = parts.get(0).apex.length;
        int length = length(d, parts.size(), rim);
        ByteBuffer bytes = ByteBuffer.allocate(length + Integer.BYTES);
        bytes.put(kind.tag).put(VERSION).put((byte) d).put((byte) cellDimension);
        DoubleBuffer numbers = bytes.asDoubleBuffer();
        for (Distribution part : parts) {
            numbers.put(part.apex).put(part.totals);
        }
        numbers.put(rim);
        return bytes.putInt(length, checksum(bytes.array())).array();
    }

    /** Reads and checks bytes, or throws {@link IllegalArgumentException}. */
    public static Encoding read(Kind kind, byte[] bytes) {
        if (!kind.tags(bytes)) {
            throw refusal(kind, "they do not start with the header that toBytes() writes");
        }
        if (bytes[1] < UNCHECKED_VERSION || bytes[1] > VERSION) {
            throw refusal(
                    kind, "they have format " + bytes[1] + ", but this release reads only formats 1 to " + VERSION);
        }
        int d = bytes[2];
        int k = bytes[3];
        Require.dimensions(d, k);
        int count = kind == Kind.ACCUMULATOR ? 1 + Portion.fluxCount(d, k) : bytes[1] < FIRST_WITH_LOAD ? 2 : 3;
        boolean checked = bytes[1] != UNCHECKED_VERSION;
        boolean hasRim = kind == Kind.ACCUMULATOR && count > 1 && bytes[1] >= FIRST_WITH_RIM;
        double[] rim = new double[hasRim ? RimChecksum.LENGTH : 0];
        int length = length(d, count, rim) + (checked ? Integer.BYTES : 0);
        if (bytes.length != length) {
            throw refusal(kind, "there are " + bytes.length + " of them, not " + length);
        }
        if (checked && ByteBuffer.wrap(bytes).getInt(length - Integer.BYTES) != checksum(bytes)) {
            throw refusal(kind, "their checksum is wrong, so they were damaged after they were written");
        }
        DoubleBuffer numbers = ByteBuffer.wrap(bytes).position(HEADER).asDoubleBuffer();
        List<Distribution> parts = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            Distribution part = Distribution.zero(d);
            numbers.get(part.apex).get(part.totals);
            if (!part.isFinite()) {
                throw refusal(kind, "they hold a number that is not finite");
            }
            parts.add(part);
        }
        numbers.get(rim);
        return new Encoding(kind, k, parts, rim);
    }

    /** Returns the checksum of all but the last four bytes, which hold it. */
    private static int checksum(byte[] bytes) {
        CRC32 crc = new CRC32();
        crc.update(bytes, 0, bytes.length - Integer.BYTES);
        return (int) crc.getValue();
    }

    private static int length(int d, int parts, double[] rim) {
        return HEADER + (parts * (d + MomentRow.length(d)) + rim.length) * Double.BYTES;
    }

    private static IllegalArgumentException refusal(Kind kind, String cause) {
        return new IllegalArgumentException("the bytes cannot be read as " + kind.noun + ": " + cause);
    }
}
