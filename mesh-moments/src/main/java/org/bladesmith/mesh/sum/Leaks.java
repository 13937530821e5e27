package org.bladesmith.mesh.sum;

import java.util.Arrays;
import java.util.concurrent.ForkJoinPool;
import org.bladesmith.algebra.sum.Indices;
import org.bladesmith.algebra.sum.Vertices;
import org.bladesmith.mesh.formula.CarrierFormulasSums;
import org.bladesmith.mesh.tools.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * Tells from its positions whether a boundary is closed, where its vertex numbers do not show it: in a soup of facets,
 * or where a corner lies on a neighbour's edge.
 *
 * <p>By Gauss's theorem, ∫ f n over a closed surface is the integral of f's gradient inside. For f = 1 that is the paper's
 * gap, which misses a tube. For a power of a height, the result must point along the height's slope. The first power
 * would miss a cube with a window in each face; the sixth sees even holes with the symmetry of an icosahedron.
 */
public final class Leaks {
    public static final String MESSAGE = "the boundary is not closed, or some of its cells face against their"
            + " neighbours, so it encloses no body; Solid.of mends it, and says what it found";

    /** The share of a surface that cracks from rounding to single precision can have. */
    private static final double CRACK = 0x1p-24;

    /** A flux under this share of the least surface that a body's volume needs is rounding. */
    private static final double ROUNDING = 0x1p-42;

    private Leaks() {}

    /** Returns the shared numbers of {@code coneMomentsAndLeak}: a flow askew to all axes, for a body of some size. */
    static double[] shear(double[] apex, double size) {
        int d = apex.length;
        double[] slope = askew(d, Math.PI);
        double[] flow = Vectors.normalize(Vectors.reject(askew(d, Math.E), new double[][] {slope}));
        double[] shared = Arrays.copyOf(apex, 3 * d);
        for (int axis = 0; axis < d; axis++) {
            shared[d + axis] = flow[axis];
            shared[2 * d + axis] = slope[axis] / (d * size);
        }
        return shared;
    }

    /** Tells whether the fluxes that {@code coneMomentsAndLeak} ends in are too small for any hole. */
    static boolean isRounding(double[] totals, Distribution body) {
        double flux = Math.abs(totals[totals.length - 2]) + Math.abs(totals[totals.length - 1]);
        return flux <= ROUNDING * Math.pow(Math.abs(body.weight()), 1 - 1.0 / body.apex.length);
    }

    private static double[] askew(int d, double seed) {
        double[] direction = new double[d];
        Arrays.setAll(direction, axis -> Math.cos(seed * Math.sqrt(2 + 3.0 * axis)));
        return Vectors.normalize(direction);
    }

    /** Returns the largest gap that is rounding, in a surface of some magnitude that reaches so far from a point. */
    static double tolerance(double magnitude, double[] point, double reach) {
        return magnitude * (CRACK + 4 * Math.ulp(Vectors.largest(point)) / reach);
    }

    /** Throws {@link IllegalArgumentException} if facets, which reach about so far from an apex, are not closed. */
    static void requireNone(
            Vertices vertices, Indices facets, double[] apex, double reach, @Nullable ForkJoinPool pool) {
        int d = apex.length;
        double[] along = askew(d, Math.PI);
        double[] shared = Arrays.copyOf(apex, 2 * d);
        for (int axis = 0; axis < d; axis++) {
            shared[d + axis] = along[axis] / (2 * reach);
        }
        double[] totals = CellSums.sum(CarrierFormulasSums.LEAK.kernel(d), shared, vertices, facets, pool);
        double[] gap = new double[d];
        double[] flux = new double[d];
        Arrays.setAll(gap, axis -> totals[1 + 2 * axis]);
        Arrays.setAll(flux, axis -> totals[2 + 2 * axis]);
        double leak = Math.max(Vectors.largest(gap), Vectors.largest(Vectors.reject(flux, new double[][] {along})));
        if (leak > tolerance(totals[0], apex, reach)) {
            throw new IllegalArgumentException(MESSAGE);
        }
    }
}
