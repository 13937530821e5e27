package org.bladesmith.io.read.volume;

import java.io.IOException;
import org.bladesmith.io.assemble.Assembler;
import org.bladesmith.io.scan.Limits;
import org.bladesmith.io.scan.Values;
import org.bladesmith.mesh.tools.IntList;

/** VTK's lists of corners, held until their types are known. */
final class VtkCells {
    static final int POLY_VERTEX = 2;
    static final int POLY_LINE = 4;
    static final int STRIP = 6;
    static final int POLYGON = 7;

    private static final int EMPTY = 0;
    private static final int VERTEX = 1;
    private static final int LINE = 3;
    private static final int TRIANGLE = 5;
    private static final int PIXEL = 8;
    private static final int QUAD = 9;
    private static final int TETRA = 10;

    /** Where each cell starts in {@link #connectivity}, and where the last one ends. */
    final IntList offsets = new IntList("cells", 1, Limits.CELLS + 1);

    final IntList connectivity = new IntList("corners", 1, Integer.MAX_VALUE);
    private final IntList corners = Assembler.newCorners();

    int count() {
        return Math.max(0, offsets.size() - 1);
    }

    /** Hands one cell to the mesh. */
    void addTo(Assembler mesh, int cell, long type, Values place) throws IOException {
        corners.truncate(0);
        for (int at = offsets.get(cell); at < offsets.get(cell + 1); at++) {
            corners.add(connectivity.get(at));
        }
        switch ((int) Math.max(-1, Math.min(type, Integer.MAX_VALUE))) {
            case EMPTY -> {}
            case VERTEX -> mesh.simplices(0, exactly(1, cell, place));
            case POLY_VERTEX -> mesh.simplices(0, corners);
            case LINE, POLY_LINE -> mesh.polyline(corners);
            case STRIP -> mesh.strip(corners);
            case POLYGON -> mesh.face(corners);
            case TRIANGLE -> mesh.face(exactly(3, cell, place));
            case QUAD -> mesh.face(exactly(4, cell, place));
            case TETRA -> mesh.simplices(3, exactly(4, cell, place));
            case PIXEL -> mesh.strip(exactly(4, cell, place));
            case 11 -> mesh.refuseCells(3, "voxels", place);
            case 12 -> mesh.refuseCells(3, "hexahedra", place);
            case 13 -> mesh.refuseCells(3, "wedges (prisms)", place);
            case 14 -> mesh.refuseCells(3, "pyramids", place);
            case 15, 16 -> mesh.refuseCells(3, "pentagonal and hexagonal prisms", place);
            case 41, 42 -> mesh.refuseCells(3, "polyhedra", place);
            case 21, 35, 68, 75 -> mesh.refuseCells(1, "quadratic and higher-order lines", place);
            case 22, 34, 69, 76 -> mesh.refuseCells(2, "quadratic and higher-order triangles", place);
            case 23, 28, 30, 36, 70, 77 -> mesh.refuseCells(2, "quadratic and higher-order quadrilaterals", place);
            case 24, 71, 78 -> mesh.refuseCells(3, "quadratic and higher-order tetrahedra", place);
            case 25, 29, 33, 72, 79 -> mesh.refuseCells(3, "quadratic and higher-order hexahedra", place);
            default -> mesh.refuseCells(3, "cells of VTK type " + type, place);
        }
    }

    private IntList exactly(int count, int cell, Values place) throws IOException {
        if (corners.size() != count) {
            throw place.error("cell " + cell + " has " + corners.size() + " vertices, but its type has " + count);
        }
        return corners;
    }
}
