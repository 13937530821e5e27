package org.bladesmith.io.read.surface;

import java.io.IOException;
import java.util.Set;
import org.bladesmith.io.assemble.Assembler;
import org.bladesmith.io.scan.ByteInput;
import org.bladesmith.io.scan.Scalar;
import org.bladesmith.io.scan.Source;
import org.bladesmith.io.scan.Tokenizer;
import org.bladesmith.mesh.Complex;
import org.bladesmith.mesh.tools.IntList;

/** Wavefront OBJ: faces, lines and points, from all objects and groups. */
public final class ObjReader {
    /** Statements that say nothing about where the faces are. */
    private static final Set<String> HARMLESS =
            Set.of(("vp vc g o s mg usemtl mtllib usemap maplib bevel c_interp d_interp lod"
                            + " shadow_obj trace_obj ctech stech cstype deg bmat step curv2 parm trim hole scrv sp end con")
                    .split(" "));

    private final Source source;
    private final Tokenizer text;
    private final Assembler mesh;
    private final IntList corners = Assembler.newCorners();

    /** The highest vertex that was used before it was defined, and where. */
    private long awaited;

    private long awaitedLine;

    private ObjReader(ByteInput in) {
        source = in.source();
        text = new Tokenizer(in).withContinuations();
        mesh = new Assembler(source);
    }

    public static Complex read(ByteInput in) throws IOException {
        return new ObjReader(in).read();
    }

    private Complex read() throws IOException {
        while (text.hasMore()) {
            statement();
        }
        if (awaited > mesh.vertexCount()) {
            throw source.errorAtLine(
                    awaitedLine,
                    "face uses vertex " + awaited + ", but the file has " + mesh.vertexCount() + " vertices");
        }
        text.finish();
        return mesh.inSpace();
    }

    private void statement() throws IOException {
        if (text.accept("v")) {
            mesh.readVertex(text, Scalar.FLOAT64);
        } else if (text.accept("f")) {
            face();
        } else if (!text.accept("vn") && !text.accept("vt")) {
            rareStatement(text.keyword());
        }
        text.nextLine();
    }

    private void rareStatement(String keyword) throws IOException {
        switch (keyword) {
            case "fo" -> face();
            case "l" -> mesh.polyline(readCorners());
            case "p" -> mesh.simplices(0, readCorners());
            case "curv" -> mesh.refuse(1, text.error("free-form curves (curv) are not supported; export lines"));
            case "surf" -> throw text.error("free-form surfaces (surf) are not supported; export a polygon mesh");
            case "call" -> throw text.error("including another file (call) is not supported; join the files");
            default -> {
                if (!HARMLESS.contains(keyword)) {
                    source.warn(
                            "statement",
                            "Lines that are not OBJ were left out; the first is line " + text.line()
                                    + ", which starts with " + Source.quote(keyword) + ".");
                }
            }
        }
    }

    /** Some exporters write a loose edge as a face of two vertices. At the very end, it is a face cut short. */
    private void face() throws IOException {
        if (readCorners().size() < 3 && (corners.size() < 2 || text.isAtEnd())) {
            throw text.unexpected("a face's third vertex");
        }
        mesh.face(corners);
    }

    private IntList readCorners() throws IOException {
        corners.truncate(0);
        int vertices = mesh.vertexCount();
        while (text.hasWord()) {
            long index = text.integerBefore('/');
            corners.add(index > 0 && index <= vertices ? (int) index - 1 : resolve(index, vertices));
        }
        return corners;
    }

    private int resolve(long index, int vertices) throws IOException {
        if (index == 0) {
            throw text.error("face uses vertex 0, but OBJ numbers vertices from 1");
        }
        if (index < -vertices) {
            throw text.error("face uses vertex " + index + ", but only " + vertices + " vertices come before it");
        }
        if (index > awaited) {
            awaited = index;
            awaitedLine = text.line();
        }
        return (int) (index < 0 ? vertices + index : index - 1);
    }
}
