package org.bladesmith.io.read;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import org.bladesmith.io.scan.BlockStream;
import org.bladesmith.io.scan.Limits;

/** A stream that can start again, as long as not too much of it has been read. Closing it leaves its source open. */
public final class Replay extends BlockStream {
    private final InputStream stream;
    private byte[] kept = new byte[0];
    private long size;
    private long position;

    public Replay(InputStream stream) {
        this.stream = stream;
    }

    public Replay rewind() throws IOException {
        if (size > Limits.REPLAYED_BYTES) {
            throw new IOException("too much of the stream has been read to start again");
        }
        position = 0;
        return this;
    }

    @Override
    public int read(byte[] into, int at, int wanted) throws IOException {
        if (position < size) {
            int count = (int) Math.min(wanted, size - position);
            System.arraycopy(kept, (int) position, into, at, count);
            position += count;
            return count;
        }
        int count = stream.read(into, at, wanted);
        size += Math.max(count, 0);
        if (size > Limits.REPLAYED_BYTES) {
            kept = new byte[0];
        } else if (count > 0) {
            kept = size > kept.length ? Arrays.copyOf(kept, (int) Math.min(2 * size, Limits.REPLAYED_BYTES)) : kept;
            System.arraycopy(into, at, kept, (int) position, count);
        }
        position = size;
        return count;
    }
}
