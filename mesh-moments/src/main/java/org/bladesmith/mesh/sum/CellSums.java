package org.bladesmith.mesh.sum;

import java.util.concurrent.ForkJoinPool;
import org.bladesmith.algebra.sum.Indices;
import org.bladesmith.algebra.sum.SumKernel;
import org.bladesmith.algebra.sum.Vertices;
import org.bladesmith.algebra.support.Job;
import org.bladesmith.mesh.cells.Cells;
import org.bladesmith.mesh.tools.CompensatedSum;
import org.bladesmith.mesh.tools.Vectors;
import org.jspecify.annotations.Nullable;

/** Sums a kernel over all cells of a complex. */
public final class CellSums {
    /** So many cells can be added plainly without losing digits that matter. */
    public static final int BLOCK = 1024;

    /** So few terms that adding them plainly loses no more than computing them does. */
    private static final int STRETCH = 8;

    private CellSums() {}

    /** Returns the common pool for cells that are enough to repay it, and else null. */
    public static @Nullable ForkJoinPool poolFor(Cells cells) {
        return cells.count < 200_000 ? null : ForkJoinPool.commonPool();
    }

    /** Returns the kernel's totals. With a pool, they have the same bits. */
    public static double[] sum(SumKernel kernel, double[] shared, Cells complex, @Nullable ForkJoinPool pool) {
        if (complex.count <= BLOCK) {
            double[] totals = new double[kernel.size()];
            kernel.add(shared, complex.coordinates, complex.indices, 0, complex.count, totals);
            return totals;
        }
        Vertices vertices = Vertices.of(complex.d, complex.coordinates);
        return sum(kernel, shared, vertices, Indices.of(complex.k + 1, complex.indices), pool);
    }

    static double[] sum(
            SumKernel kernel, double[] shared, Vertices vertices, Indices indices, @Nullable ForkJoinPool pool) {
        return pool == null ? kernel.sum(shared, vertices, indices) : kernel.sum(shared, vertices, indices, pool);
    }

    /** Sums a moment kernel about the middle of the box, and again about the centre if that proves far from there. */
    static Distribution moments(SumKernel kernel, Cells complex, @Nullable ForkJoinPool pool) {
        double[] apex = complex.boxCenter();
        Distribution first = new Distribution(apex, sum(kernel, apex, complex, pool));
        if (!first.isOffCenter()) {
            return first;
        }
        // A centre outside the box is the quotient of two rounding errors, and cones from there would be worse still.
        double[] center = first.center();
        for (int axis = 0; axis < center.length; axis++) {
            center[axis] = Math.max(complex.min[axis], Math.min(center[axis], complex.max[axis]));
        }
        return new Distribution(center, sum(kernel, center, complex, pool));
    }

    /** Returns a kernel that adds by Kahan's method, for sums that will mostly cancel. */
    static SumKernel compensated(SumKernel kernel) {
        return new SumKernel(kernel.dimension(), kernel.corners(), kernel.sharedSize(), kernel.size()) {
            @Override
            protected void each(
                    Job job,
                    double[] shared,
                    double[] coordinates,
                    int[] indices,
                    int from,
                    int to,
                    double[] totals,
                    double[][] none) {
                CompensatedSum sum = new CompensatedSum(totals.length);
                for (int start = from, end; start < to; start = end) {
                    end = start + Math.min(STRETCH, to - start);
                    kernel.add(shared, coordinates, indices, start, end, sum.batch);
                    sum.closeBatch();
                }
                Vectors.addTo(totals, 1, sum.sums);
            }
        };
    }
}
