package org.bladesmith.io.write;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bladesmith.mesh.Complex;

/** A JSON object, given as keys and values in turn. A value is another such, a list, a stream, a string or a number. */
final class Json {
    private final Object[] members;

    Json(Object... members) {
        this.members = members;
    }

    static Stream<Double> vertex(Complex complex, int vertex) {
        return IntStream.range(0, complex.dimension()).mapToObj(axis -> complex.coordinate(vertex, axis));
    }

    /** Writes it as one line, and leaves the stream open. */
    void write(OutputStream stream) throws IOException {
        JsonGenerator out = new JsonFactory().createGenerator(stream);
        write(this, out);
        out.writeRaw('\n');
        out.flush();
    }

    private static void write(Object value, JsonGenerator out) throws IOException {
        if (value instanceof Json object) {
            out.writeStartObject();
            for (int at = 0; at < object.members.length; at += 2) {
                out.writeFieldName((String) object.members[at]);
                write(object.members[at + 1], out);
            }
            out.writeEndObject();
        } else if (value instanceof List<?> list) {
            write(list.stream(), out);
        } else if (value instanceof Stream<?> items) {
            out.writeStartArray();
            for (Iterator<?> each = items.iterator(); each.hasNext(); ) {
                write(each.next(), out);
            }
            out.writeEndArray();
        } else {
            out.writeObject(value);
        }
    }
}
