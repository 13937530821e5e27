package org.bladesmith.io.write;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import org.bladesmith.mesh.Complex;

/** A complex on its way into text. Numbers are written so that they read back to the same bits. */
final class Output {
    final Complex complex;
    private final Writer writer;

    Output(Complex complex, OutputStream stream) {
        this.complex = complex;
        this.writer = new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8));
    }

    Output text(String text) throws IOException {
        writer.write(text);
        return this;
    }

    Output line(String text) throws IOException {
        return text(text).text("\n");
    }

    /** Writes a vertex's coordinates, with zeros for any axes that the complex lacks. */
    Output vertex(int vertex, int axes, String separator) throws IOException {
        for (int axis = 0; axis < axes; axis++) {
            text(axis == 0 ? "" : separator);
            text(axis < complex.dimension() ? Double.toString(complex.coordinate(vertex, axis)) : "0");
        }
        return this;
    }

    /** Writes a cell's vertices, numbered from {@code first}. */
    Output cell(int cell, int first, String separator) throws IOException {
        for (int corner = 0; corner <= complex.cellDimension(); corner++) {
            text(corner == 0 ? "" : separator).text(Integer.toString(first + complex.index(cell, corner)));
        }
        return this;
    }

    /** Writes a line for each vertex. */
    void vertexLines(String prefix, int axes, String suffix) throws IOException {
        for (int vertex = 0; vertex < complex.vertexCount(); vertex++) {
            text(prefix).vertex(vertex, axes, " ").line(suffix);
        }
    }

    /** Writes a line for each cell. */
    void cellLines(String prefix, int first, String suffix) throws IOException {
        for (int cell = 0; cell < complex.cellCount(); cell++) {
            text(prefix).cell(cell, first, " ").line(suffix);
        }
    }

    void flush() throws IOException {
        writer.flush();
    }
}
