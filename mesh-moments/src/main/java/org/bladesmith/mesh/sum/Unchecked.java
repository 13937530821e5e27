package org.bladesmith.mesh.sum;

import java.util.Arrays;
import java.util.concurrent.ForkJoinPool;
import org.bladesmith.algebra.sum.Indices;
import org.bladesmith.algebra.sum.SumKernel;
import org.bladesmith.algebra.sum.Vertices;
import org.bladesmith.mesh.cells.Cells;
import org.bladesmith.mesh.cells.Require;
import org.bladesmith.mesh.formula.FormulasSums;
import org.jspecify.annotations.Nullable;

/**
 * A caller's own arrays, measured in one pass with no check beforehand.
 *
 * <p>A bad index stops the pass, and a coordinate that is not finite shows in the result. The apex comes from a few
 * cells, and the result shows whether it was good enough. Whatever looks doubtful is copied, checked and left to
 * {@link Integrals}.
 */
public final class Unchecked {
    private static final int FEWEST_SAMPLES = 8;
    private static final int MOST_SAMPLES = 64;
    private static final int CELLS_FOR_A_SAMPLE = 256;

    /** Multiples of this spread evenly over the cells, and fall into step with no grid. */
    private static final double GOLDEN = 0.6180339887498949;

    /** A body's length is taken to be at most this many times what the sample shows. */
    private static final double LENGTH_BY_SAMPLE = 2;

    /** It is also taken to be at most this many radii of gyration. */
    private static final double LENGTH_BY_SPREAD = 8;

    private final Vertices vertices;
    private final Indices indices;
    private final int d;
    private final int k;

    /** The middle of the box around the sampled cells, and its longest side. */
    private final double[] apex;

    private double side;

    public Unchecked(Vertices vertices, Indices indices) {
        this.vertices = vertices;
        this.indices = indices;
        this.d = vertices.dimension();
        this.k = indices.corners() - 1;
        Require.dimensions(d, k);
        this.apex = new double[d];
        sample();
    }

    /** Measures the cells themselves. */
    public Distribution overCells(@Nullable ForkJoinPool pool) {
        SumKernel kernel = FormulasSums.CELL_MOMENTS.kernel(d, k + 1);
        Distribution first = about(apex, kernel, pool);
        return first.isFinite() ? centered(first, kernel, pool) : Integrals.overCells(checkedCopy(), pool);
    }

    /**
     * Measures the body that the cells bound, or throws {@link IllegalArgumentException} if they are open.
     *
     * @param shownClosed whether {@link Indices#showClosed} is known to hold
     */
    public Distribution inside(boolean shownClosed, @Nullable ForkJoinPool pool) {
        Require.boundary(d, k);
        if (k == d - 1) {
            SumKernel kernel = FormulasSums.CONE_MOMENTS.kernel(d);
            double[] totals = shownClosed
                    ? CellSums.sum(kernel, apex, vertices, indices, pool)
                    : kernel.sumAndShowClosed(apex, vertices, indices, pool);
            Distribution first = new Distribution(apex, Arrays.copyOf(totals, kernel.size()));
            double length = Math.max(LENGTH_BY_SAMPLE * side, LENGTH_BY_SPREAD * Math.sqrt(Math.abs(first.spread())));
            if (first.isFinite() && Double.isFinite(length) && !Integrals.isSparse(first, length)) {
                Distribution body = centered(first, kernel, pool);
                if (!shownClosed && totals[kernel.size()] == 0) {
                    Leaks.requireNone(vertices, indices, body.apex, length / 2, this::checkedCopy);
                }
                return body;
            }
        }
        return Integrals.enclosed(checkedCopy(), pool);
    }

    /** Returns the magnitude of the cells, and overwrites its gradient. */
    public double magnitudeGradient(double[] gradient, @Nullable ForkJoinPool pool) {
        return finite(
                gradient(FormulasSums.MAGNITUDE.kernel(d, k + 1), new double[0], new double[] {1}, gradient, pool));
    }

    /** Returns the signed magnitude of the body inside closed facets, and overwrites its gradient. */
    public double enclosedGradient(double[] gradient, @Nullable ForkJoinPool pool) {
        return finite(gradient(FormulasSums.SWEPT_CONE.kernel(d), apex, new double[] {d}, gradient, pool));
    }

    /** Overwrites the gradient of a weighted sum of the totals of a body, as {@link #inside} gave it for facets. */
    public void totalsGradient(Distribution body, double[] weights, double[] gradient) {
        gradient(FormulasSums.CONE_MOMENTS.kernel(d), body.apex, weights, gradient, null);
    }

    private double gradient(
            SumKernel kernel, double[] shared, double[] weights, double[] gradient, @Nullable ForkJoinPool pool) {
        return (pool == null
                        ? kernel.gradient(shared, weights, vertices, indices, gradient)
                        : kernel.gradient(shared, weights, vertices, indices, gradient, pool))
                [0];
    }

    private Distribution centered(Distribution first, SumKernel kernel, @Nullable ForkJoinPool pool) {
        return first.isOffCenter() ? about(first.center(), kernel, pool) : first;
    }

    private Distribution about(double[] point, SumKernel kernel, @Nullable ForkJoinPool pool) {
        return new Distribution(point, CellSums.sum(kernel, point, vertices, indices, pool));
    }

    private double finite(double result) {
        if (!Double.isFinite(result)) {
            checkedCopy();
            throw new IllegalArgumentException("the result is too large for double precision; use a larger unit");
        }
        return result;
    }

    private void sample() {
        int count = indices.count();
        int[] sampled =
                new int[(k + 1) * Math.min(count, Math.min(FEWEST_SAMPLES + count / CELLS_FOR_A_SAMPLE, MOST_SAMPLES))];
        for (int i = 0, n = 0; i < sampled.length; n++) {
            double turns = n * GOLDEN;
            int cell = count <= FEWEST_SAMPLES ? n : (int) ((turns - (int) turns) * count);
            for (int corner = 0; corner <= k; corner++, i++) {
                sampled[i] = indices.vertex(cell, corner);
                if (sampled[i] < 0 || sampled[i] >= vertices.count()) {
                    indices.requireWithin(vertices);
                }
            }
        }
        for (int axis = 0; axis < d && count > 0; axis++) {
            double min = Double.POSITIVE_INFINITY;
            double max = Double.NEGATIVE_INFINITY;
            for (int vertex : sampled) {
                double x = vertices.coordinate(vertex, axis);
                min = x < min ? x : min;
                max = x > max ? x : max;
            }
            apex[axis] = min / 2 + max / 2;
            side = Math.max(side, max - min);
        }
    }

    /** Copies the vertices that cells use, under their own numbers. The others may hold anything. */
    private Cells checkedCopy() {
        indices.requireWithin(vertices);
        double[] coordinates = new double[vertices.count() * d];
        int[] cells = new int[indices.count() * (k + 1)];
        for (int i = 0; i < cells.length; i++) {
            cells[i] = indices.vertex(i / (k + 1), i % (k + 1));
            for (int axis = 0; axis < d; axis++) {
                coordinates[cells[i] * d + axis] = vertices.coordinate(cells[i], axis);
            }
        }
        return new Cells(d, k, coordinates, cells);
    }
}
