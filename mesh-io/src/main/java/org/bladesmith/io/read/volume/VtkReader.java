package org.bladesmith.io.read.volume;

import java.io.IOException;
import java.nio.ByteOrder;
import java.util.Locale;
import org.bladesmith.io.assemble.Assembler;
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
        while (text.hasMore() && !text.accept("point_data") && !text.accept("cell_data")) {
            section();
        }
        if (untyped != null) {
            throw text.unexpected("'CELL_TYPES'");
        }
        text.finish();
        return mesh.inPlaneIfLevel();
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
            case "vertices" -> addAll(cells(), VtkCells.POLY_VERTEX);
            case "lines" -> addAll(cells(), VtkCells.POLY_LINE);
            case "polygons" -> addAll(cells(), VtkCells.POLYGON);
            case "triangle_strips" -> addAll(cells(), VtkCells.STRIP);
            case "field" -> skipField();
            default -> throw text.error("the VTK section " + Source.quote(keyword) + " is not supported");
        }
    }

    private void points() throws IOException {
        int count = text.count(Scalar.INT32, "vertices", Limits.VERTICES);
        Scalar type = typeBeforeData();
        for (int i = 0; i < count; i++) {
            mesh.vertex(values.real(type), values.real(type), values.real(type));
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
            cells.addTo(mesh, cell, values.integer(Scalar.INT32), values);
        }
        untyped = null;
    }

    private void addAll(VtkCells cells, int type) throws IOException {
        for (int cell = 0; cell < cells.count(); cell++) {
            cells.addTo(mesh, cell, type, values);
        }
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
        String name = text.keyword();
        Scalar type = switch (name) {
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
        startData();
        return type;
    }

    private void startData() throws IOException {
        if (binary) {
            text.nextLine();
        }
    }
}
