package org.bladesmith.io.read.surface;

import java.io.IOException;
import java.nio.ByteOrder;
import org.bladesmith.io.assemble.Assembler;
import org.bladesmith.io.scan.ByteInput;
import org.bladesmith.io.scan.Limits;
import org.bladesmith.io.scan.Scalar;
import org.bladesmith.io.scan.Tokenizer;
import org.bladesmith.io.scan.Values;
import org.bladesmith.mesh.Complex;
import org.bladesmith.mesh.tools.IntList;

/** Geomview's OFF, text and binary. Its keyword, {@code [ST][C][N][4][n]OFF}, may be missing. */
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
        int vertices = values.count(Scalar.INT32, "vertices", Limits.VERTICES);
        int faces = values.count(Scalar.INT32, "faces", Limits.CELLS);
        values.skip(Scalar.INT32, binary ? 1 : 0);
        values.endRecord();
        text.wrapping(false);
        for (int i = 0; i < vertices; i++) {
            vertex();
        }
        text.wrapping(true);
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
        attributes += text.acceptPrefix("st") ? 2 : 0;
        attributes += text.acceptPrefix("c") ? 4 : 0;
        // Here alone the case matters: N announces normals, and n a dimension.
        attributes += in.peek(1).equals("N") && text.acceptPrefix("n") ? 3 : 0;
        homogeneous = text.acceptPrefix("4");
        boolean anyDimension = text.acceptPrefix("n");
        if (!text.acceptPrefix("off")) {
            throw text.unexpected("'OFF' or the number of vertices");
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

    private void vertex() throws IOException {
        double x = values.real(Scalar.FLOAT32);
        double y = values.real(Scalar.FLOAT32);
        double z = dimension == 3 ? values.real(Scalar.FLOAT32) : 0;
        double w = homogeneous ? values.real(Scalar.FLOAT32) : 1;
        if (!Double.isFinite(x / w) || !Double.isFinite(y / w) || !Double.isFinite(z / w)) {
            throw values.error("a vertex of weight " + w + " is not at a finite place");
        }
        mesh.vertex(x / w, y / w, z / w);
        values.skip(Scalar.FLOAT32, binary ? attributes : 0);
        values.endRecord();
    }
}
