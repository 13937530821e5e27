package org.bladesmith.mesh.tools;

import java.util.Arrays;

/** Sums that are made batch by batch. Kernels add plainly within a batch; the batches are added with Kahan's care. */
public final class CompensatedSum {
    /** What a sum may have lost, relative to its terms. */
    public static final double ROUNDING = 0x1p-50;

    /** The sums of the current batch. */
    public final double[] batch;

    /** The sums of the closed batches. */
    public final double[] sums;

    public CompensatedSum(int count) {
        batch = new double[count];
        sums = new double[count];
    }

    public void clear() {
        Arrays.fill(batch, 0);
        Arrays.fill(sums, 0);
    }

    /** Moves the batch into the sums. What rounding drops stays behind, as the start of the next batch. */
    public void closeBatch() {
        for (int i = 0; i < sums.length; i++) {
            double sum = sums[i] + batch[i];
            batch[i] -= sum - sums[i];
            sums[i] = sum;
        }
    }
}
