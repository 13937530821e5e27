package org.bladesmith.io.read.volume;

import java.io.IOException;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.bladesmith.io.assemble.Assembler;
import org.bladesmith.io.element.Elements;
import org.bladesmith.io.scan.ByteInput;
import org.bladesmith.io.scan.Limits;
import org.bladesmith.io.scan.Scalar;
import org.bladesmith.io.scan.Source;
import org.bladesmith.io.scan.Tokenizer;
import org.bladesmith.io.scan.Values;
import org.bladesmith.mesh.Complex;
import org.jspecify.annotations.Nullable;

/** Legacy VTK up to version 5.1, text and binary: unstructured grids and polygonal data. */
public final class VtkReader {
    private static final String OFFSETS = "offsets";

    private final ByteInput in;
    private final Tokenizer text;
    private final Assembler mesh;
    private Values values;
    private boolean binary;
    private @Nullable VtkCells untyped;

    /** The lists of cells, each with its rank in the order in which attributes number the cells. */
    private final List<Map.Entry<Integer, VtkCells>> lists = new ArrayList<>();

    private VtkReader(ByteInput in) {
        this.in = in;
        text = new Tokenizer(in).wrapping(true);
        values = text;
        mesh = new Assembler(in.source());
    }

    public static Complex read(ByteInput in) throws IOException {
        return new VtkReader(in).read();
    }

    private Complex read() throws IOException {
        header();
        boolean onCells = false;
        while (!onCells && text.hasMore() && !text.accept("point_data")) {
            onCells = text.accept("cell_data");
            if (!onCells) {
                section();
            }
        }
        if (untyped != null) {
            throw text.unexpected("'CELL_TYPES'");
        }
        text.finish();
        Elements elements = new Elements(in.source(), mesh);
        lists.sort(Map.Entry.comparingByKey());
        VtkCells.addAll(lists.stream().map(Map.Entry::getValue).toList(), ghosts(onCells), elements, mesh, values);
        return elements.finish().inPlaneIfLevel();
    }

    /** Looks for the array that marks ghost cells, by its name, so that no fault in another array matters. */
    private BitSet ghosts(boolean startsOnCells) throws IOException {
        for (boolean onCells = startsOnCells; text.hasMore(); ) {
            onCells = text.accept("cell_data") || (!text.accept("point_data") && onCells);
            boolean colors = text.accept("color_scalars");
            boolean scalars = text.accept("scalars");
            for (String name : List.of("vtkghosttype", "vtkghostlevels")) {
                if (onCells && text.accept(name)) {
                    return ghosts(name, colors, scalars);
                }
            }
            text.nextLine();
        }
        return new BitSet();
    }

    /** Reads the rest of a field's array, of SCALARS, or of COLOR_SCALARS, which in text are shares of 255. */
    private BitSet ghosts(String name, boolean colors, boolean scalars) throws IOException {
        text.skip(Scalar.INT32, scalars ? 0 : colors ? 1 : 2);
        Scalar type = colors ? Scalar.UINT8 : type();
        if (scalars) {
            text.skip(Scalar.INT32, text.hasNumber() ? 1 : 0);
            text.expect("LOOKUP_TABLE");
            text.word();
        }
        startData();
        BitSet ghosts = new BitSet();
        long cells = lists.stream().mapToLong(list -> list.getValue().count()).sum();
        for (int cell = 0; cell < cells; cell++) {
            ghosts.set(
                    cell,
                    VtkCells.isGhost(name, colors && !binary ? Math.round(255 * text.real()) : values.integer(type)));
        }
        return ghosts;
    }

    /** The title may say anything or be missing, so the form is the last one named before DATASET. */
    private void header() throws IOException {
        boolean stated = false;
        while (!(text.hasMore() && stated && text.accept("dataset"))) {
            if (!text.hasWord()) {
                throw in.source()
                        .error("the VTK header, 'ASCII' or 'BINARY' and then 'DATASET', is missing or cut short");
            }
            boolean saysBinary = text.accept("binary");
            if (saysBinary || text.accept("ascii")) {
                stated = true;
                binary = saysBinary;
            } else {
                text.nextLine();
            }
        }
        if (!text.accept("unstructured_grid") && !text.accept("polydata")) {
            throw text.error("the dataset " + Source.quote(text.word())
                    + " is not supported; use UNSTRUCTURED_GRID or POLYDATA");
        }
        if (binary) {
            values = in.binary(ByteOrder.BIG_ENDIAN);
        }
    }

    private void section() throws IOException {
        if (text.hasNumber()) {
            throw text.unexpected("a keyword, after as many numbers as the last count says");
        }
        String keyword = text.word();
        switch (keyword.toLowerCase(Locale.ROOT)) {
            case "points" -> points();
            case "cells" -> untyped = cells();
            case "cell_types" -> types();
            case "vertices" -> polygonal(VtkCellTypes.POLY_VERTEX);
            case "lines" -> polygonal(VtkCellTypes.POLY_LINE);
            case "polygons" -> polygonal(VtkCellTypes.POLYGON);
            case "triangle_strips" -> polygonal(VtkCellTypes.STRIP);
            case "field" -> skipField();
            default -> throw text.error("the VTK section " + Source.quote(keyword) + " is not supported");
        }
    }

    private void points() throws IOException {
        int count = text.count(Scalar.INT32, "vertices", Limits.VERTICES);
        Scalar type = typeBeforeData();
        for (int i = 0; i < count; i++) {
            mesh.readVertex(values, type);
        }
        skipMetadata(3);
    }

    private VtkCells cells() throws IOException {
        int count = text.count(Scalar.INT32, "cells", Limits.CELLS);
        int size = text.count(Scalar.INT32, "corners", Integer.MAX_VALUE);
        startData();
        VtkCells cells = new VtkCells();
        if ((binary || text.hasMore()) && in.peek(OFFSETS.length()).equalsIgnoreCase(OFFSETS)) {
            offsetsAndConnectivity(cells, count, size);
            return cells;
        }
        cells.offsets.add(0);
        for (int i = 0; i < count; i++) {
            corners(cells, Scalar.INT32, values.count(Scalar.INT32, "corners", Limits.CELLS));
            cells.offsets.add(cells.connectivity.size());
        }
        return cells;
    }

    private void offsetsAndConnectivity(VtkCells cells, int count, int size) throws IOException {
        text.expect("OFFSETS");
        Scalar type = typeBeforeData();
        for (int i = 0; i < count; i++) {
            long offset = values.integer(type);
            if (offset < (i == 0 ? 0 : cells.offsets.get(i - 1)) || offset > size) {
                throw values.error("offset " + offset + " is out of order, or past the " + size + " corners");
            }
            cells.offsets.add((int) offset);
        }
        skipMetadata(1);
        text.expect("CONNECTIVITY");
        corners(cells, typeBeforeData(), size);
        skipMetadata(1);
    }

    private void corners(VtkCells cells, Scalar type, int count) throws IOException {
        for (int i = 0; i < count; i++) {
            cells.connectivity.add(values.vertex(values.integer(type), 0, mesh.vertexCount()));
        }
    }

    private void types() throws IOException {
        VtkCells cells = untyped == null ? new VtkCells() : untyped;
        int count = text.count(Scalar.INT32, "cells", Limits.CELLS);
        if (count != cells.count()) {
            throw text.error("there are " + count + " cell types for " + cells.count() + " cells");
        }
        startData();
        for (int cell = 0; cell < count; cell++) {
            cells.addType(values.integer(Scalar.INT32), mesh, values);
        }
        lists.add(Map.entry(0, cells));
        untyped = null;
    }

    private void polygonal(int type) throws IOException {
        lists.add(Map.entry(VtkCellTypes.POLYGONAL.indexOf(type), cells().allOfType(type)));
    }

    private void skipField() throws IOException {
        text.word();
        for (int arrays = text.count(Scalar.INT32, "arrays", Limits.CELLS); arrays > 0; arrays--) {
            if (text.keyword().equals("null_array")) {
                continue;
            }
            int components = text.count(Scalar.INT32, "components", Limits.CELLS);
            long count = (long) components * text.count(Scalar.INT32, "tuples", Limits.VERTICES);
            if (text.accept("string") || text.accept("utf8_string")) {
                skipStrings(count);
            } else if (text.accept("bit")) {
                startData();
                values.skip(Scalar.UINT8, binary ? (count + 7) / 8 : count);
            } else {
                values.skip(typeBeforeData(), count);
            }
            skipMetadata(components);
        }
    }

    /** A string is a line of text; in binary it follows its length, whose first two bits say how long that is. */
    private void skipStrings(long count) throws IOException {
        text.nextLine();
        for (long i = 0; i < count && in.available() > 0; i++) {
            if (binary) {
                long first = in.integer(Scalar.UINT8);
                long length = first & 0x3f;
                for (int more = (8 >> (first >> 6)) - 1; more > 0; more--) {
                    length = length << 8 | in.integer(Scalar.UINT8);
                }
                in.skip(Scalar.UINT8, length);
            } else {
                text.nextLine();
            }
        }
    }

    /** Metadata ends at an empty line, though the name of a component may be one too. */
    private void skipMetadata(int components) throws IOException {
        if (!text.hasMore() || !text.accept("metadata")) {
            return;
        }
        for (text.nextLine(); text.hasWord(); text.nextLine()) {
            for (int names = text.accept("component_names") ? components : 0; names > 0; names--) {
                text.nextLine();
            }
        }
    }

    private Scalar typeBeforeData() throws IOException {
        Scalar type = type();
        startData();
        return type;
    }

    private Scalar type() throws IOException {
        String name = text.keyword();
        return switch (name) {
            case "char", "signed_char", "vtktypeint8" -> Scalar.INT8;
            case "unsigned_char", "vtktypeuint8" -> Scalar.UINT8;
            case "short", "vtktypeint16" -> Scalar.INT16;
            case "unsigned_short", "vtktypeuint16" -> Scalar.UINT16;
            case "int", "vtkidtype", "vtktypeint32" -> Scalar.INT32;
            case "unsigned_int", "vtktypeuint32" -> Scalar.UINT32;
            case "long", "unsigned_long", "vtktypeint64", "vtktypeuint64" -> Scalar.INT64;
            case "float" -> Scalar.FLOAT32;
            case "double" -> Scalar.FLOAT64;
            default -> throw text.error("the data type " + Source.quote(name) + " is not supported");
        };
    }

    private void startData() throws IOException {
        if (binary) {
            text.nextLine();
        }
    }
}
