package org.bladesmith.io.read.gltf;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteOrder;
import org.bladesmith.io.markup.JsonInput;
import org.bladesmith.io.scan.ByteInput;
import org.bladesmith.io.scan.Encodings;
import org.bladesmith.io.scan.Scalar;
import org.bladesmith.mesh.Complex;

/** glTF's binary container: a header, a chunk of JSON, and perhaps a chunk that is the first buffer. */
public final class GlbReader {
    private static final int JSON = 0x4e4f534a;
    private static final int BIN = 0x004e4942;
    private static final int CHUNK_HEADER = 8;

    private GlbReader() {}

    public static Complex read(ByteInput in) throws IOException {
        in.binary(ByteOrder.LITTLE_ENDIAN).skip(Scalar.UINT32, 1);
        long version = in.integer(Scalar.UINT32);
        if (version != 2) {
            throw in.error("GLB version " + version + " is not supported; export glTF 2.0");
        }
        long total = in.integer(Scalar.UINT32);
        long length = in.integer(Scalar.UINT32);
        if (in.integer(Scalar.UINT32) != JSON) {
            throw in.error("the first chunk of the GLB is not JSON");
        }
        byte[] text = in.block(length);
        byte[] buffer = null;
        while (buffer == null && in.offset() + CHUNK_HEADER <= total) {
            length = in.integer(Scalar.UINT32);
            if (in.integer(Scalar.UINT32) == BIN) {
                buffer = in.block(length);
            } else {
                in.skip(Scalar.UINT8, length);
            }
        }
        ByteInput chunk = new ByteInput(in.source(), new ByteArrayInputStream(text), text.length);
        JsonInput json = new JsonInput(in.source(), Encodings.narrow(chunk));
        if (json.next() == null) {
            throw in.source().error("the GLB's JSON is empty");
        }
        return GltfReader.read(in.source(), json.value("the file"), buffer);
    }
}
