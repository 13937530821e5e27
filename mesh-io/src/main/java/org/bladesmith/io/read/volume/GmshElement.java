package org.bladesmith.io.read.volume;

import java.io.IOException;
import org.bladesmith.io.scan.Values;

/** One of Gmsh's element types. Those that are not read are known too, to be named and stepped over. */
record GmshElement(String shape, int dimension, int nodes, boolean supported) {
    /** For each shape: its type numbers and their node counts, in pairs, the linear one first. */
    private static final int[][] TYPES = {
        {15, 1},
        {1, 2, 8, 3, 26, 4, 27, 5, 28, 6},
        {2, 3, 9, 6, 20, 9, 21, 10, 22, 12, 23, 15, 24, 15, 25, 21},
        {3, 4, 10, 9, 16, 8, 36, 16, 37, 25, 38, 36},
        {4, 4, 11, 10, 29, 20, 30, 35, 31, 56},
        {5, 8, 12, 27, 17, 20, 92, 64, 93, 125, 94, 216},
        {6, 6, 13, 18, 18, 15, 90, 40, 91, 75},
        {7, 5, 14, 14, 19, 13, 118, 30, 119, 55}
    };

    private static final String[] SHAPES = {
        "points", "lines", "triangles", "quadrangles", "tetrahedra", "hexahedra", "prisms", "pyramids"
    };

    private static final int[] DIMENSIONS = {0, 1, 2, 2, 3, 3, 3, 3};
    private static final int TETRAHEDRA = 4;

    static GmshElement of(long type, Values place) throws IOException {
        for (int shape = 0; shape < TYPES.length; shape++) {
            for (int i = 0; i < TYPES[shape].length; i += 2) {
                if (TYPES[shape][i] == type) {
                    boolean supported = i == 0 && shape <= TETRAHEDRA;
                    return new GmshElement(SHAPES[shape], DIMENSIONS[shape], TYPES[shape][i + 1], supported);
                }
            }
        }
        throw place.error("Gmsh's element type " + type + " is not supported; use first-order tetrahedra or triangles");
    }

    String name() {
        return nodes + "-node " + shape;
    }
}
