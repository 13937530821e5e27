package org.bladesmith.mesh;

import java.util.Arrays;
import org.bladesmith.algebra.internal.SumKernel;

/** Kernels that run another on short stretches of cells. They allocate for each block, but not for each cell. */
final class KernelAdapters {
    /** So few terms that adding them plainly loses no more than computing them does. */
    private static final int STRETCH = 8;

    private KernelAdapters() {}

    /** Multiplies the results for each cell by its density. */
    static SumKernel weighted(SumKernel kernel, double[] densities) {
        return (shared, coordinates, indices, from, to, totals) -> {
            double[] stretch = new double[totals.length];
            for (int start = from, end = from; start < to; start = end) {
                do {
                    end++;
                } while (end < to && densities[end] == densities[start]);
                Arrays.fill(stretch, 0);
                kernel.add(shared, coordinates, indices, start, end, stretch);
                for (int i = 0; i < totals.length; i++) {
                    totals[i] += densities[start] * stretch[i];
                }
            }
        };
    }

    /** Adds by Kahan's method, for sums that will mostly cancel: each stretch starts from what the last one lost. */
    static SumKernel compensated(SumKernel kernel) {
        return (shared, coordinates, indices, from, to, totals) -> {
            double[] carry = new double[totals.length];
            for (int start = from, end; start < to; start = end) {
                end = start + Math.min(STRETCH, to - start);
                kernel.add(shared, coordinates, indices, start, end, carry);
                for (int i = 0; i < totals.length; i++) {
                    double sum = totals[i] + carry[i];
                    carry[i] -= sum - totals[i];
                    totals[i] = sum;
                }
            }
        };
    }
}
