package org.bladesmith.io.read.volume;

import java.io.IOException;
import java.util.Locale;
import org.bladesmith.io.assemble.Assembler;
import org.bladesmith.io.scan.ByteInput;
import org.bladesmith.io.scan.Limits;
import org.bladesmith.io.scan.Scalar;
import org.bladesmith.io.scan.Source;
import org.bladesmith.io.scan.Tokenizer;
import org.bladesmith.mesh.Complex;
import org.bladesmith.mesh.tools.IntList;

/** Medit's text form, in 2D and 3D: keywords, each with a count and that many lines. */
public final class MeditReader {
    /** How the keywords for cells begin, by dimension. What goes on from there, such as TrianglesP2, is refused. */
    private static final String[][] CELLS = {
        {},
        {"edges"},
        {"triangles", "quadrilaterals", "polygons"},
        {"tetra", "hexa", "penta", "prisms", "pyramids", "polyhedra"}
    };

    private final Source source;
    private final Tokenizer text;
    private final Assembler mesh;
    private final IntList corners = Assembler.newCorners();
    private int dimension = 3;

    private MeditReader(ByteInput in) {
        source = in.source();
        text = new Tokenizer(in);
        mesh = new Assembler(source);
    }

    public static Complex read(ByteInput in) throws IOException {
        return new MeditReader(in).read();
    }

    private Complex read() throws IOException {
        if (!readToEnd() && mesh.cellDimension() < dimension) {
            source.warn("end", "The file has no 'End'; if it was cut short, cells of a higher dimension are missing.");
        }
        text.finish();
        return dimension == 2 && mesh.cellDimension() < 3 ? mesh.inPlane() : mesh.inPlaneIfLevel();
    }

    /** Reads the sections, and tells whether the closing keyword follows them. */
    private boolean readToEnd() throws IOException {
        while (text.hasMore()) {
            if (text.accept("end")) {
                return true;
            }
            if (text.hasNumber()) {
                throw text.unexpected("a keyword, after as many lines as the last count says");
            }
            section(text.word());
        }
        return false;
    }

    private void section(String keyword) throws IOException {
        switch (keyword.toLowerCase(Locale.ROOT)) {
            case "dimension" -> {
                dimension = count("dimensions", Integer.MAX_VALUE);
                if (dimension != 2 && dimension != 3) {
                    throw text.error("Medit in " + dimension + " dimensions is not supported; use the JSON complex");
                }
            }
            case "vertices" -> vertices();
            case "edges" -> cells(1, 2);
            case "triangles" -> cells(2, 3);
            case "quadrilaterals" -> cells(2, 4);
            case "tetrahedra", "tetraedra" -> cells(3, 4);
            default -> other(keyword);
        }
    }

    private void vertices() throws IOException {
        int count = count("vertices", Limits.VERTICES);
        for (int i = 0; i < count; i++) {
            nextRecord(i);
            mesh.vertex(text.real(), text.real(), dimension == 3 ? text.real() : 0);
        }
        skipColumns();
    }

    private void cells(int k, int width) throws IOException {
        int count = count("cells", Limits.CELLS);
        for (int i = 0; i < count; i++) {
            nextRecord(i);
            mesh.readCorners(text, width, 1, corners);
            mesh.cell(k, corners);
        }
        skipColumns();
    }

    private void nextRecord(int number) throws IOException {
        if (number > 0) {
            text.nextLine();
        }
        text.hasMore();
    }

    private void skipColumns() throws IOException {
        while (text.hasNumber()) {
            text.skip(Scalar.INT32, 1);
        }
    }

    private void other(String keyword) throws IOException {
        int k = cellDimension(keyword.toLowerCase(Locale.ROOT));
        if (k >= 0 && count("cells", Limits.CELLS) > 0) {
            mesh.refuseCells(k, Source.quote(keyword), text);
        }
        while (text.hasMore() && text.hasNumber()) {
            skipColumns();
        }
    }

    private static int cellDimension(String keyword) {
        for (int k = 0; k < CELLS.length; k++) {
            for (String start : CELLS[k]) {
                if (keyword.startsWith(start) && !keyword.contains("ongeometric") && !keyword.endsWith("ordering")) {
                    return k;
                }
            }
        }
        return -1;
    }

    private int count(String what, int limit) throws IOException {
        text.hasMore();
        return text.count(Scalar.INT32, what, limit);
    }
}
