package org.bladesmith.io.scan;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** A window that slides over a stream. It reads binary values itself, and a {@link Tokenizer} reads text from it. */
public final class ByteInput extends InputStream implements Values {
    public static final long UNKNOWN_LENGTH = -1;

    /** The most that can be looked at before it is consumed. */
    public static final int WINDOW = 1 << 16;

    /** A line feed always follows the bytes in the window, so that loops over text need no test for its end. */
    final byte[] buffer = new byte[WINDOW + 1];

    int position;
    int limit;
    boolean drained;

    private final ByteBuffer view = ByteBuffer.wrap(buffer).order(ByteOrder.LITTLE_ENDIAN);
    private final Source source;
    private final InputStream stream;
    private long length;
    private long windowOffset;
    private boolean binary;

    public ByteInput(Source source, InputStream stream, long length) {
        this.source = source;
        this.stream = stream;
        this.length = length;
    }

    public Source source() {
        return source;
    }

    /** Returns the length of the whole input, or {@link #UNKNOWN_LENGTH} while the end of a stream is not in sight. */
    public long length() {
        return length;
    }

    /** Returns how many bytes have been consumed. */
    public long offset() {
        return windowOffset + position;
    }

    /** Returns how many of the records that a header promises are sure to fit in the rest of the input. */
    public int affordable(long promised, int bytesEach) {
        return (int) Math.max(0, Math.min(Math.min(promised, Limits.VERTICES), (length - offset()) / bytesEach));
    }

    /** Declares that binary data follows. Lines mean nothing from here on, so errors give offsets. */
    public ByteInput binary(ByteOrder order) {
        view.order(order);
        binary = true;
        return this;
    }

    boolean isBinary() {
        return binary;
    }

    /** Tries to have this many bytes in the window, and returns how many there are. */
    public int fill(int wanted) throws IOException {
        if (limit - position < wanted && !drained) {
            slide();
        }
        return limit - position;
    }

    private void slide() throws IOException {
        System.arraycopy(buffer, position, buffer, 0, limit - position);
        windowOffset += position;
        limit -= position;
        position = 0;
        limit += stream.readNBytes(buffer, limit, WINDOW - limit);
        buffer[limit] = '\n';
        if (limit < WINDOW) {
            drained = true;
            length = windowOffset + limit;
        }
    }

    /** Returns the coming bytes, one character each, without consuming them. */
    public String peek(int bytes) throws IOException {
        int available = Math.min(bytes, fill(bytes));
        return new String(buffer, position, available, StandardCharsets.ISO_8859_1);
    }

    /** Decodes a value that lies ahead in the window, without consuming it. */
    public double peek(Scalar type, int ahead) {
        return type.get(view, position + ahead);
    }

    /** Copies ints that lie ahead in the window, without consuming them. It is quick even before the JIT has run. */
    public void peekInts(int ahead, int[] into, int count) {
        view.slice(position + ahead, 4 * count)
                .order(view.order())
                .asIntBuffer()
                .get(into, 0, count);
    }

    /** Consumes bytes, at most a window's worth, and returns where they start in the window. */
    public int take(int bytes) throws IOException {
        if (fill(bytes) < bytes) {
            throw cutShort();
        }
        position += bytes;
        return position - bytes;
    }

    /** Reads a block whose stated size is believed only as far as its bytes arrive. */
    public byte[] block(long size) throws IOException {
        if (size > Limits.BUFFER_BYTES) {
            throw error(Limits.describe("bytes in one block", Limits.BUFFER_BYTES));
        }
        byte[] block = new byte[affordable(size, 1)];
        for (int done = 0; done < size; ) {
            int step = (int) Math.min(size - done, WINDOW);
            int from = take(step);
            if (done + step > block.length) {
                block = Arrays.copyOf(block, (int) Math.min(size, 2L * done + step));
            }
            System.arraycopy(buffer, from, block, done, step);
            done += step;
        }
        return block;
    }

    @Override
    public double real(Scalar type) throws IOException {
        double value = type.get(view, take(type.bytes()));
        if (!Double.isFinite(value)) {
            throw errorAt(offset() - type.bytes(), value + " is not a finite number")
                    .notFinite(true);
        }
        return value;
    }

    @Override
    public long integer(Scalar type) throws IOException {
        double value = type.get(view, take(type.bytes()));
        if (value != Math.rint(value)) {
            throw errorAt(offset() - type.bytes(), value + " is not a whole number");
        }
        return (long) value;
    }

    @Override
    public void skip(Scalar type, long count) throws IOException {
        int most = WINDOW / type.bytes();
        for (long left = count; left > 0; left -= most) {
            take((int) Math.min(left, most) * type.bytes());
        }
    }

    @Override
    public void endRecord() {
        // A binary record has no end marker.
    }

    @Override
    public int read() throws IOException {
        return fill(1) == 0 ? -1 : buffer[position++] & 0xff;
    }

    @Override
    public int read(byte[] into, int at, int wanted) throws IOException {
        if (wanted > 0 && fill(1) == 0) {
            return -1;
        }
        int step = Math.min(wanted, limit - position);
        System.arraycopy(buffer, position, into, at, step);
        position += step;
        return step;
    }

    /** Looks ahead, because gzip takes 0 to mean that no further member follows. */
    @Override
    public int available() throws IOException {
        return fill(1);
    }

    @Override
    public FormatException error(String cause) {
        return errorAt(offset(), cause);
    }

    public FormatException errorAt(long offset, String cause) {
        return source.errorAtOffset(offset, cause);
    }

    private FormatException cutShort() {
        return errorAt(length, "the file is cut short: it ends in the middle of its data");
    }
}
