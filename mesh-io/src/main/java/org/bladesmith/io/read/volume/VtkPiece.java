package org.bladesmith.io.read.volume;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.bladesmith.io.assemble.Assembler;
import org.bladesmith.io.element.Elements;
import org.bladesmith.io.markup.XmlInput;
import org.bladesmith.io.scan.FormatException;
import org.bladesmith.io.scan.Limits;
import org.bladesmith.io.scan.Place;
import org.bladesmith.io.scan.Source;
import org.jspecify.annotations.Nullable;

/** A {@code <Piece>} of VTK's XML formats: its own points, and cells that are numbered into those. */
final class VtkPiece implements Place {
    /** The lists of polygonal data, in the order of {@link VtkCellTypes#POLYGONAL}, and that of a grid. */
    private static final List<String> LISTS = List.of("Verts", "Lines", "Polys", "Strips", "Cells");

    private static final String POINTS = "Points";
    private static final String GHOSTS = "CellData";

    private final Source source;
    private final int line;
    private final Map<String, Integer> counts = new HashMap<>();
    private final Map<String, VtkArray> arrays = new HashMap<>();

    /** Takes the attributes of the element just started. */
    VtkPiece(Source source, XmlInput xml) throws FormatException {
        this.source = source;
        line = xml.line();
        for (String what : Stream.concat(LISTS.stream(), Stream.of(POINTS)).toList()) {
            int limit = what.equals(POINTS) ? Limits.VERTICES : Limits.CELLS;
            double count = xml.optional("NumberOf" + what) == null ? 0 : xml.number(xml.text("NumberOf" + what));
            if (count < 0 || count > limit || count != (int) count) {
                throw xml.error(
                        "NumberOf" + what + " must be a whole number from 0 to " + limit + ", which is the limit");
            }
            counts.put(what, (int) count);
        }
    }

    /** Returns the array that has just started within a child of the piece, or null if it says nothing of the shape. */
    @Nullable
    VtkArray array(String parent, XmlInput xml) throws FormatException {
        String name = parent.equals(POINTS) ? POINTS : Objects.requireNonNullElse(xml.optional("Name"), "");
        boolean ofList = LISTS.contains(parent) && name.matches("(?i)connectivity|offsets|types");
        if (!ofList && !parent.equals(POINTS) && !(parent.equals(GHOSTS) && VtkCells.marksGhosts(name))) {
            return null;
        }
        VtkArray array = new VtkArray(source, xml, name, parent.equals(POINTS));
        if (arrays.put(ofList ? parent + " " + name.toLowerCase(Locale.ROOT) : parent, array) != null) {
            throw array.error("a second array has the same use; save one time step in each file");
        }
        return array;
    }

    void addTo(Elements elements, Assembler mesh) throws FormatException {
        int first = mesh.vertexCount();
        if (count(POINTS) > 0) {
            addPoints(required(POINTS).ofSize(3L * count(POINTS)), mesh);
        }
        List<VtkCells> lists = new ArrayList<>();
        for (String list : LISTS) {
            if (count(list) > 0) {
                lists.add(cells(list, first, mesh));
            } else if (arrays.containsKey(list + " connectivity")) {
                required(list + " connectivity").ofSize(0);
            }
        }
        BitSet ghosts = new BitSet();
        if (arrays.containsKey(GHOSTS)) {
            VtkArray marks = required(GHOSTS)
                    .ofSize(lists.stream().mapToLong(VtkCells::count).sum());
            for (int cell = 0; cell < marks.integers.size(); cell++) {
                ghosts.set(cell, VtkCells.isGhost(marks.name, marks.integers.get(cell)));
            }
        }
        VtkCells.addAll(lists, ghosts, elements, mesh, this);
        arrays.clear();
    }

    private static void addPoints(VtkArray points, Assembler mesh) throws FormatException {
        double[] xyz = points.reals.array();
        for (int at = 0; at < points.reals.size(); at += 3) {
            for (int i = at; i < at + 3; i++) {
                if (!Double.isFinite(xyz[i])) {
                    xyz[i] = mesh.excuse(points.error("point " + at / 3 + " has a coordinate that is not finite")
                            .notFinite(true));
                }
            }
            mesh.vertex(xyz[at], xyz[at + 1], xyz[at + 2]);
        }
    }

    private VtkCells cells(String list, int first, Assembler mesh) throws FormatException {
        VtkCells cells = new VtkCells();
        VtkArray ends = required(list + " offsets").ofSize(count(list));
        cells.offsets.add(0);
        for (int cell = 0; cell < count(list); cell++) {
            if (ends.integers.get(cell) < cells.offsets.get(cell)) {
                throw ends.error("offset " + ends.integers.get(cell) + " is out of order");
            }
            cells.offsets.add(ends.integers.get(cell));
        }
        VtkArray corners = required(list + " connectivity").ofSize(cells.offsets.get(cells.count()));
        cells.connectivity.reserve(corners.integers.size());
        for (int i = 0, points = count(POINTS); i < corners.integers.size(); i++) {
            cells.connectivity.add(first + corners.vertex(corners.integers.get(i), 0, points));
        }
        if (!list.equals("Cells")) {
            return cells.allOfType(VtkCellTypes.POLYGONAL.get(LISTS.indexOf(list)));
        }
        VtkArray types = required("Cells types").ofSize(cells.count());
        for (int cell = 0; cell < cells.count(); cell++) {
            cells.addType(types.integers.get(cell), mesh, types);
        }
        return cells;
    }

    private int count(String what) {
        return counts.getOrDefault(what, 0);
    }

    private VtkArray required(String key) throws FormatException {
        VtkArray array = arrays.get(key);
        if (array == null) {
            throw error("the piece has no array for its " + key);
        }
        return array;
    }

    @Override
    public FormatException error(String cause) {
        return source.errorAtLine(line, cause);
    }
}
