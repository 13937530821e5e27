package org.bladesmith.io.write;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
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
        String uri =
                "data:application/octet-stream;base64," + Base64.getEncoder().encodeToString(data);
        document(new Json("byteLength", data.length, "uri", uri)).write(stream);
    }

    void writeBinary(OutputStream stream) throws IOException {
        ByteArrayOutputStream json = new ByteArrayOutputStream();
        document(new Json("byteLength", data.length)).write(json);
        json.write(ascii(" ".repeat(-json.size() & 3)));
        byte[] padded = json.toByteArray();
        byte[] start = new byte[28 + padded.length];
        ByteBuffer head = littleEndian(start);
        head.put(ascii("glTF")).putInt(2).putInt(head.capacity() + data.length);
        head.putInt(padded.length).put(ascii("JSON")).put(padded);
        head.putInt(data.length).put(ascii("BIN\0"));
        stream.write(start);
        stream.write(data);
    }

    private Json document(Json buffer) {
        int vertices = complex.vertexCount();
        int indices = 3 * complex.cellCount();
        List<Float> low = List.of(min[0], min[1], min[2]);
        List<Float> high = List.of(max[0], max[1], max[2]);
        Json primitive = new Json("attributes", new Json("POSITION", 0), "indices", 1);
        Json positions = new Json(
                "bufferView", 0, "componentType", 5126, "type", "VEC3", "count", vertices, "min", low, "max", high);
        Json corners = new Json("bufferView", 1, "componentType", 5125, "type", "SCALAR", "count", indices);
        Json first = new Json("buffer", 0, "byteLength", 12 * vertices);
        Json second = new Json("buffer", 0, "byteOffset", 12 * vertices, "byteLength", 4 * indices);
        return new Json(
                "asset", new Json("version", "2.0"),
                "scene", 0,
                "scenes", List.of(new Json("nodes", List.of(0))),
                "nodes", List.of(new Json("mesh", 0)),
                "meshes", List.of(new Json("primitives", List.of(primitive))),
                "accessors", List.of(positions, corners),
                "bufferViews", List.of(first, second),
                "buffers", List.of(buffer));
    }

    private static ByteBuffer littleEndian(byte[] bytes) {
        return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }

    private static byte[] ascii(String text) {
        return text.getBytes(StandardCharsets.US_ASCII);
    }
}
