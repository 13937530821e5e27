package org.bladesmith.io.read.surface;

import java.io.IOException;
import java.nio.ByteOrder;
import org.bladesmith.io.assemble.Assembler;
import org.bladesmith.io.scan.ByteInput;
import org.bladesmith.io.scan.Limits;
import org.bladesmith.io.scan.RecordStyle;
import org.bladesmith.io.scan.Scalar;
import org.bladesmith.io.scan.Tokenizer;
import org.bladesmith.io.scan.Values;
import org.bladesmith.mesh.Complex;
import org.bladesmith.mesh.tools.IntList;

/** Geomview's OFF, text and binary. Its keyword, {@code [ST][C][N][4][n]OFF}, may be missing or in another order. */
public final class OffReader {
    private final ByteInput in;
    private final Tokenizer text;
    private final Assembler mesh;
    private Values values;
    private boolean binary;
    private boolean homogeneous;
    private int dimension = 3;

    /** The numbers of texture, colour and normal that follow each vertex. */
    private int attributes;

    private OffReader(ByteInput in) {
        this.in = in;
        text = new Tokenizer(in).wrapping(true);
        values = text;
        mesh = new Assembler(in.source());
    }

    public static Complex read(ByteInput in) throws IOException {
        return new OffReader(in).read();
    }

    private Complex read() throws IOException {
        keyword();
        boolean startsLine = binary || !text.hasWord();
        int vertices = values.count(Scalar.INT32, "vertices", Limits.VERTICES);
        long countsLine = text.line();
        int faces = values.count(Scalar.INT32, "faces", Limits.CELLS);
        RecordStyle layout = binary ? RecordStyle.FREE : in.source().layout();
        boolean free = layout != RecordStyle.LINES;
        // The number of edges is often missing, which shows where the other two counts have a line to themselves.
        values.skip(
                Scalar.INT32, binary || (free && (text.hasWord() || !startsLine || text.line() > countsLine)) ? 1 : 0);
        text.free(free);
        values.endRecord();
        text.wrapping(false);
        for (int i = 0; i < vertices; i++) {
            vertex(free);
        }
        text.free(layout == RecordStyle.FREE).wrapping(true);
        IntList corners = Assembler.newCorners();
        for (int i = 0; i < faces; i++) {
            mesh.readCorners(values, values.count(Scalar.INT32, "corners", Limits.CELLS), 0, corners);
            mesh.face(corners);
            values.skip(Scalar.FLOAT32, binary ? values.count(Scalar.INT32, "colour components", 4) : 0);
            values.endRecord();
        }
        text.finishAfter(faces + " faces");
        return dimension == 2 ? mesh.inPlane() : mesh.inSpace();
    }

    private void keyword() throws IOException {
        if (!text.hasMore() || startsWithCounts()) {
            return;
        }
        boolean anyDimension = false;
        for (int letters = 0; !text.acceptPrefix("off"); letters++) {
            // Here alone the case matters: N announces normals, and a small n just before OFF a dimension.
            boolean dimensional = in.peek(2).matches("n[oO4]");
            if (letters > 4 || !text.hasWord()) {
                throw text.unexpected("'OFF' or the number of vertices");
            } else if (text.acceptPrefix("n")) {
                anyDimension |= dimensional;
                attributes += dimensional ? 0 : 3;
            } else if (text.acceptPrefix("4")) {
                homogeneous = true;
            } else {
                attributes += text.acceptPrefix("st") ? 2 : text.acceptPrefix("c") ? 4 : 0;
            }
        }
        binary = text.accept("binary");
        if (binary) {
            values = in.binary(ByteOrder.BIG_ENDIAN);
            text.nextLine();
        }
        if (anyDimension) {
            dimension = values.count(Scalar.INT32, "dimensions", Integer.MAX_VALUE);
        }
        if (dimension != 2 && dimension != 3) {
            throw values.error("nOFF in " + dimension + " dimensions is not supported; use the JSON complex");
        }
    }

    private boolean startsWithCounts() throws IOException {
        String start = in.peek(2);
        return text.hasNumber() && !Character.isLetter(start.charAt(start.length() - 1));
    }

    private void vertex(boolean free) throws IOException {
        double x = mesh.readCoordinate(values, Scalar.FLOAT32);
        double y = mesh.readCoordinate(values, Scalar.FLOAT32);
        double z = dimension == 3 ? mesh.readCoordinate(values, Scalar.FLOAT32) : 0;
        double w = homogeneous ? mesh.readCoordinate(values, Scalar.FLOAT32) : 1;
        if (!Double.isFinite(x / w) || !Double.isFinite(y / w) || !Double.isFinite(z / w)) {
            w = mesh.excuse(values.error("a vertex of weight " + w + " is not at a finite place")
                    .notFinite(true));
        }
        mesh.vertex(x / w, y / w, z / w);
        values.skip(Scalar.FLOAT32, free ? attributes : 0);
        values.endRecord();
    }
}
