package org.bladesmith.mesh.cut;

import java.util.Arrays;

/** Sums that are made batch by batch. Kernels add plainly within a batch; the batches are added with Kahan's care. */
final class Totals {
    /** The sums of the current batch. */
    final double[] batch;

    /** The sums of the closed batches. */
    final double[] sums;

    Totals(int count) {
        batch = new double[count];
        sums = new double[count];
    }

    void clear() {
        Arrays.fill(batch, 0);
        Arrays.fill(sums, 0);
    }

    /** Moves the batch into the sums. What rounding drops stays behind, as the start of the next batch. */
    void closeBatch() {
        for (int i = 0; i < sums.length; i++) {
            double sum = sums[i] + batch[i];
            batch[i] -= sum - sums[i];
            sums[i] = sum;
        }
    }
}
