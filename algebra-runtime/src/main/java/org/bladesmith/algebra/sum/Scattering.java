package org.bladesmith.algebra.sum;

import java.util.Arrays;
import java.util.concurrent.ForkJoinPool;
import org.bladesmith.algebra.internal.Team;
import org.jspecify.annotations.Nullable;

/**
 * Sums what is added to vertices, such as a gradient, with the same bits on any number of threads. Each thread owns a range of vertices, and goes through the
 * blocks of cells that reach into it, in their order. So every vertex gains from its cells in one order, and no two
 * threads write to one place. A block that reaches into several ranges is computed once for each.
 */
final class Scattering {
    /** With fewer blocks for a thread, starting it costs more than it saves. */
    private static final int FEWEST_BLOCKS = 8;

    /** How many numbers a thread clears at a time. */
    private static final int STRETCH = 1 << 16;

    private final int cells;
    private final int blocks;
    private final int size;
    private final int vertices;
    private final double[] totals;

    private Scattering(Pass pass) {
        cells = pass.indices.count();
        blocks = Math.max(0, cells - 1) / SumKernel.BLOCK + 1;
        size = pass.size;
        vertices = pass.vertices.count();
        totals = new double[blocks * size];
    }

    /** Adds to the outputs, and returns the totals. */
    static double[] sum(Pass pass, @Nullable ForkJoinPool pool) {
        Scattering sum = new Scattering(pass);
        if (pool == null || !sum.onThreads(pass, pool)) {
            for (int block = 0; block < sum.blocks; block++) {
                Pass.add(sum.run(pass, block, 0, sum.vertices), sum.totals, block * sum.size);
            }
        }
        return Summation.pairwise(sum.totals, sum.size);
    }

    /** Sets an output to zero. A long one takes so much of a sum's time that a pool shares it. */
    static void clear(double[] output, @Nullable ForkJoinPool pool) {
        if (pool == null || output.length < 2 * STRETCH) {
            Arrays.fill(output, 0);
            return;
        }
        Team.run(pool, output, () -> output, (output.length - 1) / STRETCH + 1, (array, i) -> {
            Arrays.fill(array, i * STRETCH, i * STRETCH + Math.min(STRETCH, array.length - i * STRETCH), 0);
        });
    }

    /** Does nothing, and returns false, where threads would not pay or an index is bad. */
    private boolean onThreads(Pass pass, ForkJoinPool pool) {
        int threads = Math.min(Team.size(pool), blocks / FEWEST_BLOCKS);
        if (threads < 2) {
            return false;
        }
        int[] spans = pass.indices.spans(pass, pool);
        int each = Math.max(0, vertices - 1) / threads + 1;
        long repeats = 0;
        for (int block = 0; block < blocks; block++) {
            if (spans[2 * block] < 0 || spans[2 * block + 1] >= vertices) {
                return false;
            }
            int ranges = spans[2 * block + 1] / each - spans[2 * block] / each + 1;
            repeats += ranges > 1 ? ranges : 0;
        }
        // A block that must be sorted by owner takes about twice as long.
        if (blocks + 2 * repeats >= (long) blocks * threads) {
            return false;
        }
        Team.run(pool, pass, pass::twin, threads, (own, thread) -> {
            int first = Math.min(vertices, thread * each);
            int last = first + Math.min(each, vertices - first);
            for (int block = 0; block < blocks; block++) {
                int low = spans[2 * block];
                int high = spans[2 * block + 1];
                if (high >= first && low < last) {
                    boolean isOwn = low >= first && high < last;
                    double[] part = isOwn ? run(own, block, 0, vertices) : run(own, block, first, last);
                    if (low >= first) {
                        Pass.add(part, totals, block * size);
                    }
                }
            }
        });
        return true;
    }

    private double[] run(Pass pass, int block, int first, int last) {
        int from = block * SumKernel.BLOCK;
        return pass.block(from, from + Math.min(SumKernel.BLOCK, cells - from), first, last);
    }
}
