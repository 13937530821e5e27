package org.bladesmith.io.scan;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.function.LongSupplier;
import java.util.zip.ZipException;

/** Watches the streams that are inflated from one file, and stops them when together they pass the limits. */
public final class Unpacker {
    private final Source source;
    private LongSupplier packed = () -> 0;
    private long unpacked;

    Unpacker(Source source) {
        this.source = source;
    }

    /** Takes the file as it is stored, against whose bytes so far all that is unpacked is weighed, even through two layers. */
    public ByteInput stored(ByteInput in) {
        packed = in::offset;
        return in;
    }

    /** Takes the size of a stored file that is not read from its start on. */
    public void stored(long size) {
        packed = () -> size;
    }

    /** Returns the inflated bytes. The caller closes the stream. */
    public ByteInput watch(InputStream inflated) {
        InputStream watched = new BlockStream() {
            @Override
            public int read(byte[] into, int at, int wanted) throws IOException {
                try {
                    int count = inflated.read(into, at, wanted);
                    admit(Math.max(count, 0));
                    return count;
                } catch (ZipException | EOFException e) {
                    throw damaged(e);
                }
            }
        };
        return new ByteInput(source, watched, ByteInput.UNKNOWN_LENGTH);
    }

    /** Counts bytes that were inflated from the file. */
    public void admit(int bytes) throws FormatException {
        unpacked += bytes;
        if (unpacked > Limits.UNPACKED_BYTES) {
            throw source.error(Limits.describe("unpacked bytes", Limits.UNPACKED_BYTES));
        }
        if (unpacked > Limits.FREELY_UNPACKED_BYTES && unpacked / Limits.PACKING_RATIO > packed.getAsLong()) {
            throw source.error("it unpacks to " + Limits.describe("times its size", Limits.PACKING_RATIO)
                    + "; if you trust it, store it without compression");
        }
    }

    /** Words a failure of the inflater. */
    public FormatException damaged(IOException failure) {
        return source.error(
                failure instanceof EOFException
                        ? "the file is cut short: its compressed data ends early"
                        : "the compressed data is damaged or cut short (" + failure.getMessage() + ")");
    }
}
