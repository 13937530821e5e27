package org.bladesmith.io.write;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Base64;
import java.util.Locale;
import org.bladesmith.io.scan.FormatException;
import org.bladesmith.io.scan.Limits;
import org.bladesmith.mesh.Complex;

/** Writes triangles as glTF or GLB, in metres and in single precision, as the format demands. */
final class GltfWriter {
    private final Complex complex;
    private final byte[] data;
    private final float[] min = {Float.MAX_VALUE, Float.MAX_VALUE, Float.MAX_VALUE};
    private final float[] max = {-Float.MAX_VALUE, -Float.MAX_VALUE, -Float.MAX_VALUE};

    GltfWriter(Complex complex, double unit) throws FormatException {
        this.complex = complex;
        long size = 12L * complex.vertexCount() + 12L * complex.cellCount();
        if (size > Limits.BUFFER_BYTES / 2) {
            throw new FormatException("the mesh is too large for one glTF buffer; use .ply");
        }
        data = new byte[(int) size];
        ByteBuffer buffer = littleEndian(data);
        for (int i = 0; i < 3 * complex.vertexCount(); i++) {
            float value = (float) (complex.coordinate(i / 3, i % 3) * unit);
            if (!Float.isFinite(value)) {
                throw new FormatException("vertex " + i / 3 + " is past the range of glTF's numbers; use .ply");
            }
            min[i % 3] = Math.min(min[i % 3], value);
            max[i % 3] = Math.max(max[i % 3], value);
            buffer.putFloat(value);
        }
        buffer.asIntBuffer().put(complex.indices());
    }

    void writeText(OutputStream stream) throws IOException {
        String encoded = Base64.getEncoder().encodeToString(data);
        stream.write(ascii(document(", \"uri\": \"data:application/octet-stream;base64," + encoded + "\"")));
    }

    void writeBinary(OutputStream stream) throws IOException {
        String json = document("");
        byte[] padded = ascii(json + " ".repeat(-json.length() & 3));
        byte[] start = new byte[28 + padded.length];
        ByteBuffer head = littleEndian(start);
        head.put(ascii("glTF")).putInt(2).putInt(head.capacity() + data.length);
        head.putInt(padded.length).put(ascii("JSON")).put(padded);
        head.putInt(data.length).put(ascii("BIN\0"));
        stream.write(start);
        stream.write(data);
    }

    private String document(String uri) {
        int positions = 12 * complex.vertexCount();
        int indices = 3 * complex.cellCount();
        return String.format(
                Locale.ROOT,
                """
            {"asset": {"version": "2.0"}, "scene": 0, "scenes": [{"nodes": [0]}], "nodes": [{"mesh": 0}],
            "meshes": [{"primitives": [{"attributes": {"POSITION": 0}, "indices": 1}]}],
            "accessors": [{"bufferView": 0, "componentType": 5126, "type": "VEC3", "count": %d, "min": %s, "max": %s},
            {"bufferView": 1, "componentType": 5125, "type": "SCALAR", "count": %d}],
            "bufferViews": [{"buffer": 0, "byteLength": %d}, {"buffer": 0, "byteOffset": %d, "byteLength": %d}],
            "buffers": [{"byteLength": %d%s}]}
            """,
                complex.vertexCount(),
                Arrays.toString(min),
                Arrays.toString(max),
                indices,
                positions,
                positions,
                4 * indices,
                data.length,
                uri);
    }

    private static ByteBuffer littleEndian(byte[] bytes) {
        return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }

    private static byte[] ascii(String text) {
        return text.getBytes(StandardCharsets.US_ASCII);
    }
}
