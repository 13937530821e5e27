package org.bladesmith.mesh.sum;

import java.util.function.Supplier;
import org.bladesmith.algebra.sum.Indices;
import org.bladesmith.algebra.sum.Vertices;
import org.bladesmith.mesh.cells.Cells;
import org.bladesmith.mesh.tools.Vectors;

/** Tells from its positions whether a boundary is closed, where its vertex numbers do not show it. */
public final class Leaks {
    public static final String MESSAGE = "the boundary is not closed, or some of its cells face against their"
            + " neighbours, so it encloses no body; Solid.of mends it, and says what it found";

    /** The share of a body's size by which rounding to single precision can move a vertex. */
    private static final double CRACK = 0x1p-24;

    /** So many cells across a body are far finer than any hole, and far coarser than the rounding of doubles. */
    private static final double GRID = 0x1p36;

    private Leaks() {}

    /** Returns the largest gap that is rounding, in a surface of some magnitude that reaches so far from a point. */
    static double tolerance(double magnitude, double[] point, double reach) {
        return magnitude * (CRACK + 4 * Math.ulp(Vectors.largest(point)) / reach);
    }

    /**
     * Throws {@link IllegalArgumentException} if facets, which reach about so far from an apex, are not closed. Only those
     * whose corners do not meet are copied.
     */
    static void requireNone(Vertices vertices, Indices facets, double[] apex, double reach, Supplier<Cells> copy) {
        if (!facets.showClosed(vertices, reach / GRID)
                && !Portion.of(copy.get(), apex).isClosed()) {
            throw new IllegalArgumentException(MESSAGE);
        }
    }
}
