package org.bladesmith.io.read.volume;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.bladesmith.io.assemble.Assembler;
import org.bladesmith.io.element.Elements;
import org.bladesmith.io.element.Topology;
import org.bladesmith.io.scan.ByteInput;
import org.bladesmith.io.scan.Limits;
import org.bladesmith.io.scan.RecordStyle;
import org.bladesmith.io.scan.Scalar;
import org.bladesmith.io.scan.Source;
import org.bladesmith.io.scan.Tokenizer;
import org.bladesmith.mesh.Complex;
import org.jspecify.annotations.Nullable;

/** Medit's text form, in 2D and 3D: keywords, each with a count and that many records, which end in a label. */
public final class MeditReader {
    private static final String EXTRA = "extraverticesat";

    private final Source source;
    private final Tokenizer text;
    private final Assembler mesh;
    private final boolean free;
    private final List<MeditCells> sections = new ArrayList<>();
    private boolean reordered;
    private int dimension = 3;

    private MeditReader(ByteInput in) {
        source = in.source();
        free = source.layout() != RecordStyle.LINES;
        text = new Tokenizer(in).free(free);
        mesh = new Assembler(source);
    }

    public static Complex read(ByteInput in) throws IOException {
        return new MeditReader(in).read();
    }

    private Complex read() throws IOException {
        boolean ended = readToEnd();
        Elements elements = new Elements(source, mesh);
        for (MeditCells section : sections) {
            section.addTo(elements, mesh, reordered);
        }
        elements.finish();
        warnOfLostCells();
        if (!ended && mesh.cellDimension() < dimension) {
            source.warn("end", "The file has no 'End'; if it was cut short, cells of a higher dimension are missing.");
        }
        text.finish();
        return dimension == 2 && mesh.cellDimension() < 3 ? mesh.inPlane() : mesh.inPlaneIfLevel();
    }

    /** Gmsh leaves pyramids and prisms out of its Medit files, but keeps their faces and their neighbours. */
    private void warnOfLostCells() {
        Set<Topology> kinds = sections.stream().map(section -> section.topology).collect(Collectors.toSet());
        boolean tetrahedra = kinds.contains(Topology.TETRAHEDRON);
        boolean hexahedra = kinds.contains(Topology.HEXAHEDRON);
        if (kinds.contains(Topology.PYRAMID) || kinds.contains(Topology.PRISM) || !(tetrahedra || hexahedra)) {
            return;
        }
        String sign;
        if (tetrahedra && hexahedra) {
            sign = "tetrahedra and hexahedra, but no cells that could join them";
        } else if (kinds.contains(tetrahedra ? Topology.QUADRILATERAL : Topology.TRIANGLE)) {
            sign = (tetrahedra ? "quadrilaterals" : "triangles") + ", but no solid cell has such a face";
        } else if (hasFacesApartFromSolids()) {
            sign = "faces that belong to no solid cell";
        } else {
            return;
        }
        source.warn(
                "lost",
                "The file has " + sign + ". If its writer left out"
                        + " pyramids or prisms, their volume is missing; save the mesh as .msh.");
    }

    private boolean hasFacesApartFromSolids() {
        BitSet ofFaces = nodesOf(2);
        ofFaces.andNot(nodesOf(3));
        return !ofFaces.isEmpty();
    }

    private BitSet nodesOf(int cellDimension) {
        BitSet used = new BitSet();
        sections.stream()
                .filter(section -> section.topology.dimension() == cellDimension)
                .forEach(section -> section.markNodes(used));
        return used;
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

    private void section(String word) throws IOException {
        String keyword = word.toLowerCase(Locale.ROOT);
        long line = text.line();
        MeditCells cells = MeditCells.of(keyword, cause -> source.errorAtLine(line, cause));
        if (keyword.equals("dimension")) {
            dimension = count("dimensions", Integer.MAX_VALUE);
            if (dimension != 2 && dimension != 3) {
                throw text.error("Medit in " + dimension + " dimensions is not supported; use the JSON complex");
            }
        } else if (keyword.equals("vertices")) {
            vertices();
        } else if (keyword.startsWith(EXTRA)) {
            extraVertices(word, MeditCells.of(keyword.substring(EXTRA.length()), text));
        } else if (cells != null && cells.order <= 2) {
            cells(cells);
        } else {
            other(word, keyword, cells == null ? -1 : cells.topology.dimension());
        }
    }

    private void vertices() throws IOException {
        for (int left = count("vertices", Limits.VERTICES); left > 0; left--) {
            text.hasMore();
            mesh.vertex(coordinate(), coordinate(), dimension == 3 ? coordinate() : 0);
            endRecord(left == 1);
        }
    }

    private double coordinate() throws IOException {
        return mesh.readCoordinate(text, Scalar.FLOAT64);
    }

    private void cells(MeditCells cells) throws IOException {
        int count = count("cells", Limits.CELLS);
        if (count > 0 && !free && text.hasMore() && !cells.fitColumns(text.numbersOnLine())) {
            mesh.refuseCells(cells.topology.dimension(), cells.topology.plural() + " of third or higher order", text);
        }
        for (int left = count; left > 0; left--) {
            text.hasMore();
            cells.readElement(text, mesh.vertexCount());
            endRecord(left == 1);
        }
        if (count > 0) {
            sections.add(cells);
        }
    }

    /** Each record has the number of an element in the last section of its kind, a count, and that many mid-nodes. */
    private void extraVertices(String word, @Nullable MeditCells kind) throws IOException {
        MeditCells cells = null;
        for (MeditCells section : sections) {
            cells = kind != null && section.topology == kind.topology && section.order == 1 ? section : cells;
        }
        for (int left = count("cells", Limits.CELLS); left > 0; left--) {
            if (cells == null) {
                throw text.error(Source.quote(word) + " must come after its elements");
            }
            cells.readExtra(text, mesh);
        }
    }

    /** Passes over the label. After the last record, the next keyword may stand on the same line. */
    private void endRecord(boolean last) throws IOException {
        if (free) {
            text.integer();
        } else if (last) {
            skipColumns();
        } else {
            text.nextLine();
        }
    }

    private void skipColumns() throws IOException {
        while (text.hasNumber()) {
            text.skip(Scalar.INT32, 1);
        }
    }

    /** Takes the dimension of elements of third or higher order, if the section holds those, and else -1. */
    private void other(String word, String keyword, int cellDimension) throws IOException {
        int k = keyword.startsWith("polyhedra") ? 3 : keyword.startsWith("polygon") ? 2 : cellDimension;
        if (k >= 0 && count("cells", Limits.CELLS) > 0) {
            mesh.refuseCells(k, Source.quote(word), text);
        }
        reordered |= keyword.endsWith("2ordering");
        while (text.hasMore() && text.hasNumber()) {
            skipColumns();
        }
    }

    private int count(String what, int limit) throws IOException {
        text.hasMore();
        return text.count(Scalar.INT32, what, limit);
    }
}
