package org.bladesmith.io.read.volume;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayDeque;
import java.util.Objects;
import java.util.zip.InflaterInputStream;
import java.util.zip.ZipException;
import org.bladesmith.io.markup.XmlInput;
import org.bladesmith.io.scan.BlockStream;
import org.bladesmith.io.scan.Limits;
import org.bladesmith.io.scan.Place;
import org.bladesmith.io.scan.Scalar;
import org.bladesmith.io.scan.Source;

/** Decodes the binary arrays of VTK's XML formats: a header of sizes, and then bytes, perhaps in blocks of zlib. */
final class VtkDecoder {
    private static final String ZLIB = "vtkZLibDataCompressor";

    private final Source source;
    private final ByteOrder order;
    private final Scalar headerType;
    private final String compressor;

    /** Takes the attributes of the root element. */
    VtkDecoder(Source source, XmlInput xml) {
        this.source = source;
        order = "BigEndian".equalsIgnoreCase(xml.optional("byte_order"))
                ? ByteOrder.BIG_ENDIAN
                : ByteOrder.LITTLE_ENDIAN;
        headerType = "UInt64".equalsIgnoreCase(xml.optional("header_type")) ? Scalar.INT64 : Scalar.UINT32;
        compressor = Objects.requireNonNullElse(xml.optional("compressor"), "");
    }

    /** Fills an array from a stream, and reads no further than the array's end. */
    void decode(InputStream in, VtkArray array) throws IOException {
        try {
            InputStream bytes = compressor.isEmpty() ? new Slice(in, size(in, array)) : inflated(in, array);
            byte[] chunk = new byte[1 << 13];
            ByteBuffer view = ByteBuffer.wrap(chunk).order(order);
            for (int count; (count = bytes.readNBytes(chunk, 0, chunk.length)) > 0; ) {
                if (count % array.type.bytes() != 0) {
                    throw array.error("its bytes are no whole number of values");
                }
                for (int at = 0; at < count; at += array.type.bytes()) {
                    array.add(array.type.get(view, at));
                }
            }
        } catch (EOFException e) {
            throw array.error("its data is cut short");
        } catch (ZipException e) {
            throw array.error("its compressed data is damaged (" + e.getMessage() + ")");
        }
    }

    private long size(InputStream in, Place place) throws IOException {
        byte[] bytes = new Slice(in, headerType.bytes()).readNBytes(headerType.bytes());
        double size = headerType.get(ByteBuffer.wrap(bytes).order(order), 0);
        if (size < 0 || size > Limits.UNPACKED_BYTES) {
            throw place.error("its header is damaged, or gives " + Limits.describe("bytes", Limits.UNPACKED_BYTES));
        }
        return (long) size;
    }

    /** The header has the number of blocks, two unpacked sizes that inflating shows anyway, and each packed size. */
    private InputStream inflated(InputStream in, Place place) throws IOException {
        if (!compressor.equals(ZLIB)) {
            throw place.error(
                    "the compressor " + Source.quote(compressor) + " is not supported; save with zlib, or with none");
        }
        long blocks = size(in, place);
        size(in, place);
        size(in, place);
        ArrayDeque<Long> sizes = new ArrayDeque<>();
        while (sizes.size() < blocks) {
            sizes.add(size(in, place));
        }
        return new BlockStream() {
            private InputStream packed = new Slice(in, 0);
            private InputStream block = packed;

            @Override
            public int read(byte[] into, int at, int wanted) throws IOException {
                int count = block.read(into, at, wanted);
                while (count < 0) {
                    packed.transferTo(OutputStream.nullOutputStream());
                    block.close();
                    block = packed;
                    if (sizes.isEmpty()) {
                        return -1;
                    }
                    packed = new Slice(in, sizes.remove());
                    block = new InflaterInputStream(packed);
                    count = block.read(into, at, wanted);
                }
                source.unpacker().admit(count);
                return count;
            }
        };
    }

    /** Exactly so many bytes of a stream. */
    private static final class Slice extends BlockStream {
        private final InputStream in;
        private long left;

        Slice(InputStream in, long size) {
            this.in = in;
            left = size;
        }

        @Override
        public int read(byte[] into, int at, int wanted) throws IOException {
            if (left == 0) {
                return -1;
            }
            int count = in.read(into, at, (int) Math.min(wanted, left));
            if (count < 0) {
                throw new EOFException();
            }
            left -= count;
            return count;
        }
    }
}
