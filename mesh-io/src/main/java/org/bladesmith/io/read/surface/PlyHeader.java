package org.bladesmith.io.read.surface;

import java.io.IOException;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import org.bladesmith.io.scan.Limits;
import org.bladesmith.io.scan.Scalar;
import org.bladesmith.io.scan.Source;
import org.bladesmith.io.scan.Tokenizer;
import org.jspecify.annotations.Nullable;

/**
 * What a PLY file says it holds.
 *
 * @param order the byte order, or null for text
 */
record PlyHeader(@Nullable ByteOrder order, List<Element> elements) {
    record Element(String name, int count, List<Property> properties) {}

    /** A list has a type for its length; a single value has none. */
    record Property(String name, Scalar type, @Nullable Scalar length) {}

    /** Reads up to the word end_header, and leaves the end of that line. */
    static PlyHeader read(Tokenizer text) throws IOException {
        text.expect("ply");
        ByteOrder order = null;
        List<Element> elements = new ArrayList<>();
        while (!(text.hasMore() && text.accept("end_header"))) {
            if (!text.hasWord() || text.hasNumber()) {
                throw text.unexpected("'end_header'");
            }
            if (text.accept("format")) {
                order = order(text);
            } else if (text.accept("element")) {
                String name = text.keyword();
                int count = text.count(Scalar.INT32, Source.quote(name) + " elements", Limits.VERTICES);
                elements.add(new Element(name, count, new ArrayList<>()));
            } else if (text.accept("property")) {
                if (elements.isEmpty()) {
                    throw text.error("a property comes before any element");
                }
                Scalar length = text.accept("list") ? type(text) : null;
                Scalar type = type(text);
                elements.get(elements.size() - 1).properties.add(new Property(text.keyword(), type, length));
            }
            text.nextLine();
        }
        return new PlyHeader(order, elements);
    }

    private static @Nullable ByteOrder order(Tokenizer text) throws IOException {
        String format = text.keyword();
        return switch (format) {
            case "ascii" -> null;
            case "binary_little_endian" -> ByteOrder.LITTLE_ENDIAN;
            case "binary_big_endian" -> ByteOrder.BIG_ENDIAN;
            default -> throw text.error("the PLY format " + Source.quote(format) + " is not supported");
        };
    }

    private static Scalar type(Tokenizer text) throws IOException {
        String type = text.keyword();
        return switch (type) {
            case "char", "int8" -> Scalar.INT8;
            case "uchar", "uint8" -> Scalar.UINT8;
            case "short", "int16" -> Scalar.INT16;
            case "ushort", "uint16" -> Scalar.UINT16;
            case "int", "int32" -> Scalar.INT32;
            case "uint", "uint32" -> Scalar.UINT32;
            case "int64", "uint64" -> Scalar.INT64;
            case "float", "float32" -> Scalar.FLOAT32;
            case "double", "float64" -> Scalar.FLOAT64;
            default -> throw text.error("the property type " + Source.quote(type) + " is not supported");
        };
    }
}
