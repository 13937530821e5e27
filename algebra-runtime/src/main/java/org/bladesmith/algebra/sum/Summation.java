package org.bladesmith.algebra.sum;

import java.util.Arrays;
import java.util.concurrent.ForkJoinPool;
import org.bladesmith.algebra.internal.Team;
import org.jspecify.annotations.Nullable;

/**
 * Sums all cells of a mesh chunk by chunk, and adds the chunks pairwise. So rounding grows with the size of a chunk and
 * hardly with that of the mesh, and the result has the same bits whichever thread summed a chunk.
 */
final class Summation {
    private Summation() {}

    static double[] sum(Pass pass, @Nullable ForkJoinPool pool) {
        int size = pass.size;
        int chunks = Math.max(0, pass.indices.count() - 1) / SumKernel.CHUNK + 1;
        double[] totals = new double[chunks * size];
        if (pool != null && chunks > 1) {
            Team.run(pool, pass, pass::twin, chunks, (own, chunk) -> own.addChunk(chunk, totals, chunk * size));
        } else {
            for (int chunk = 0; chunk < chunks; chunk++) {
                pass.addChunk(chunk, totals, chunk * size);
            }
        }
        return pairwise(totals, size);
    }

    /** Adds up rows of totals, which it changes. */
    static double[] pairwise(double[] rows, int size) {
        for (int step = size; step < rows.length; step *= 2) {
            for (int row = 0; row + step < rows.length; row += 2 * step) {
                for (int i = row; i < row + size; i++) {
                    rows[i] += rows[i + step];
                }
            }
        }
        return rows.length == size ? rows : Arrays.copyOf(rows, size);
    }
}
