package org.bladesmith.io.read.gltf;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.HashMap;
import java.util.Map;
import org.bladesmith.io.markup.JsonValue;
import org.bladesmith.io.scan.FormatException;
import org.bladesmith.io.scan.Limits;
import org.bladesmith.io.scan.Scalar;
import org.bladesmith.io.scan.Source;

/** Decodes glTF's typed views of its buffers: strided, quantised and sparse. */
final class GltfAccessors {
    /** An accessor with no buffer view is zeros, so nothing in the file vouches for its count. */
    private static final int UNBACKED_ITEMS = 1 << 20;

    private final JsonValue root;
    private final GltfBuffers buffers;
    private final Map<JsonValue, double[]> vectors = new HashMap<>();

    GltfAccessors(JsonValue root, GltfBuffers buffers) {
        this.root = root;
        this.buffers = buffers;
    }

    /**
     * Returns the numbers of the accessor at an index. Meshes share these, so the caller must not change them.
     * They may be NaN, which matters only for a vertex that is used.
     */
    double[] vectors(JsonValue index, int width) throws IOException {
        JsonValue accessor = find(index, width == 16 ? "MAT4" : "VEC" + width);
        double[] numbers = vectors.get(accessor);
        if (numbers == null) {
            numbers = decode(accessor, width, 0);
            vectors.put(accessor, numbers);
        }
        return numbers;
    }

    /** Returns a morph target's displacements, which are often sparse, for this many vertices. */
    double[] displacements(JsonValue index, int vertices) throws IOException {
        double[] numbers = decode(find(index, "VEC3"), 3, vertices);
        if (numbers.length != 3 * vertices) {
            throw index.error("a morph target has " + numbers.length / 3 + " vertices, but its mesh has " + vertices);
        }
        return numbers;
    }

    double[] scalars(JsonValue index) throws IOException {
        return decode(find(index, "SCALAR"), 1, 0);
    }

    private JsonValue find(JsonValue index, String type) throws FormatException {
        JsonValue accessor = root.get("accessors").at(index);
        String stated = accessor.get("type").string();
        if (!stated.equals(type)) {
            throw accessor.error(
                    "accessor " + index.natural() + " is " + Source.quote(stated) + ", but must be " + type);
        }
        return accessor;
    }

    private double[] decode(JsonValue accessor, int width, int vouched) throws IOException {
        int count = accessor.get("count").natural();
        Scalar type = type(accessor);
        double[] numbers;
        if (accessor.get("bufferView").exists()) {
            numbers = read(accessor, type, width, count);
        } else if (!accessor.get("sparse").exists() && vouched == 0) {
            throw accessor.error("an accessor has no data; compression such as Draco is not supported");
        } else if (count > Math.max(vouched, UNBACKED_ITEMS)) {
            throw accessor.error("an accessor with no buffer view has " + Limits.describe("items", UNBACKED_ITEMS));
        } else {
            numbers = new double[count * width];
        }
        if (accessor.get("sparse").exists()) {
            replace(accessor.get("sparse"), type, width, numbers);
        }
        if (accessor.get("normalized").isTrue() && type != Scalar.FLOAT32) {
            boolean signed = type == Scalar.INT8 || type == Scalar.INT16;
            long largest = (1L << (8 * type.bytes() - (signed ? 1 : 0))) - 1;
            for (int i = 0; i < numbers.length; i++) {
                numbers[i] = Math.max(numbers[i] / (double) largest, -1);
            }
        }
        return numbers;
    }

    private void replace(JsonValue sparse, Scalar type, int width, double[] numbers) throws IOException {
        int count = sparse.get("count").natural();
        double[] places = read(sparse.get("indices"), type(sparse.get("indices")), 1, count);
        double[] values = read(sparse.get("values"), type, width, count);
        for (int i = 0; i < count; i++) {
            if (places[i] < 0 || places[i] * width > numbers.length - width) {
                throw sparse.error(
                        "a sparse accessor of " + numbers.length / width + " items sets item " + (long) places[i]);
            }
            System.arraycopy(values, i * width, numbers, width * (int) places[i], width);
        }
    }

    /** Reads items from the buffer view that {@code user} names, at its offset. */
    private double[] read(JsonValue user, Scalar type, int width, int count) throws IOException {
        JsonValue view = root.get("bufferViews").at(user.get("bufferView"));
        ByteBuffer data = slice(view);
        int size = width * type.bytes();
        int stride = Math.max(size, view.get("byteStride").naturalOr(0));
        int start = user.get("byteOffset").naturalOr(0);
        if (count > 0 && start + (count - 1L) * stride + size > data.limit()) {
            throw user.error("an accessor of " + count + " items runs past the end of its buffer view");
        }
        double[] numbers = new double[count * width];
        for (int i = 0; i < numbers.length; i++) {
            int at = start + i / width * stride + i % width * type.bytes();
            numbers[i] = type.get(data, at);
        }
        return numbers;
    }

    private ByteBuffer slice(JsonValue view) throws IOException {
        byte[] bytes = buffers.bytes(root.get("buffers").at(view.get("buffer")));
        int start = view.get("byteOffset").naturalOr(0);
        int length = view.get("byteLength").natural();
        if ((long) start + length > bytes.length) {
            throw view.error("buffer " + view.get("buffer").natural() + " is cut short: it has " + bytes.length
                    + " bytes, but a view of it ends at " + ((long) start + length));
        }
        return ByteBuffer.wrap(bytes, start, length).slice().order(ByteOrder.LITTLE_ENDIAN);
    }

    private static Scalar type(JsonValue owner) throws FormatException {
        int code = owner.get("componentType").natural();
        return switch (code) {
            case 5120 -> Scalar.INT8;
            case 5121 -> Scalar.UINT8;
            case 5122 -> Scalar.INT16;
            case 5123 -> Scalar.UINT16;
            case 5125 -> Scalar.UINT32;
            case 5126 -> Scalar.FLOAT32;
            default -> throw owner.error("the component type " + code + " is not supported");
        };
    }
}
