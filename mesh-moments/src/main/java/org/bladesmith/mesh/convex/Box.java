package org.bladesmith.mesh.convex;

import java.util.Arrays;
import org.bladesmith.mesh.cells.Cells;
import org.bladesmith.mesh.cells.Require;
import org.bladesmith.mesh.tools.IntList;

/**
 * The boundary of a box. Each path along its edges from the lowest corner to the highest is a simplex, and those fill it
 * (Kuhn's triangulation). Such a simplex has two facets on the boundary: without its first corner, and without its last.
 */
public final class Box {
    /** There are 2 d! facets. */
    private static final int MAX_DIMENSION = 10;

    private Box() {}

    public static Cells between(double[] low, double[] high) {
        int d = low.length;
        if (d < 1 || d > MAX_DIMENSION) {
            throw new IllegalArgumentException("a box has 1 to " + MAX_DIMENSION + " dimensions, not " + d);
        }
        Require.coordinates("low", low, d);
        Require.coordinates("high", high, d);
        for (int axis = 0; axis < d; axis++) {
            if (low[axis] >= high[axis]) {
                throw new IllegalArgumentException(
                        "on axis " + axis + ", low is " + low[axis] + ", but must be less than high, " + high[axis]);
            }
        }
        double[] corners = new double[d * (1 << d)];
        Arrays.setAll(corners, at -> (((at / d) >> (at % d)) & 1) == 0 ? low[at % d] : high[at % d]);
        IntList facets = new IntList();
        walk(new int[d + 1], 0, false, facets);
        return new Cells(d, d - 1, corners, facets.trimmed());
    }

    /** Goes on from some steps in every way. A corner's bits are its axes; {@code odd} is the parity of their order. */
    private static void walk(int[] path, int steps, boolean odd, IntList facets) {
        int d = path.length - 1;
        if (steps == d) {
            add(path, 0, odd == (d % 2 == 0), facets);
            add(path, 1, odd, facets);
        }
        for (int axis = 0; axis < d; axis++) {
            int later = path[steps] >> axis;
            if (later % 2 == 0) {
                path[steps + 1] = path[steps] | (1 << axis);
                walk(path, steps + 1, odd ^ (Integer.bitCount(later) % 2 == 1), facets);
            }
        }
    }

    private static void add(int[] path, int from, boolean turned, IntList facets) {
        int d = path.length - 1;
        for (int i = 0; i < d; i++) {
            facets.add(path[from + (turned && d > 1 && i < 2 ? 1 - i : i)]);
        }
    }
}
