package org.bladesmith.mesh.sum;

import java.util.Arrays;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.atomic.AtomicInteger;
import org.bladesmith.algebra.internal.SumKernel;
import org.bladesmith.mesh.cells.Cells;
import org.bladesmith.mesh.formula.MomentRow;
import org.bladesmith.mesh.tools.CompensatedSum;
import org.bladesmith.mesh.tools.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * Sums a kernel over all cells of a complex, in an order that depends only on the number of cells.
 *
 * <p>The kernel sums a block, a few blocks make a chunk, and chunks are added pairwise. So rounding grows with the size
 * of a block and hardly with that of the complex, and the result has the same bits whichever thread summed a chunk.
 */
public final class Summation implements Runnable {
    /** Equal terms, as a regular grid has, can lose a quarter of an ulp at each addition: 3e-14 over this many. */
    public static final int BLOCK = 1024;

    private static final int CHUNK = 8 * BLOCK;

    /** How long the caller spins for the last chunks before it sleeps. Waking takes longer than summing one. */
    private static final long SPIN_NANOS = 100_000;

    /** So few terms that adding them plainly loses no more than computing them does. */
    private static final int STRETCH = 8;

    private final SumKernel kernel;
    private final double[] shared;
    private final Cells complex;
    private final int count;
    private final double[] chunkTotals;
    private final int chunks;
    private final AtomicInteger claimed = new AtomicInteger();
    private final AtomicInteger claimedByHelpers = new AtomicInteger();
    private final CountDownLatch unfinished;
    private volatile @Nullable Throwable failure;

    private Summation(SumKernel kernel, double[] shared, Cells complex, int count) {
        this.kernel = kernel;
        this.shared = shared;
        this.complex = complex;
        this.count = count;
        this.chunks = (complex.count - 1) / CHUNK + 1;
        this.chunkTotals = new double[chunks * count];
        this.unfinished = new CountDownLatch(chunks);
    }

    /** Returns the kernel's {@code count} totals. The calling thread works too, as one of the pool's number. */
    public static double[] sum(
            SumKernel kernel, double[] shared, Cells complex, int count, @Nullable ForkJoinPool pool) {
        int cells = complex.count;
        if (cells <= BLOCK) {
            double[] totals = new double[count];
            kernel.add(shared, complex.coordinates, complex.indices, 0, cells, totals);
            return totals;
        }
        return new Summation(kernel, shared, complex, count).sumOn(pool);
    }

    /** Sums a moment kernel about the middle of the box, and again about the centre if that proves far from there. */
    static Distribution moments(SumKernel kernel, Cells complex, @Nullable ForkJoinPool pool) {
        int count = MomentRow.length(complex.d);
        double[] apex = complex.boxCenter();
        Distribution first = new Distribution(apex, sum(kernel, apex, complex, count, pool));
        if (!first.isOffCenter()) {
            return first;
        }
        // A centre outside the box is the quotient of two rounding errors, and cones from there would be worse still.
        double[] center = first.center();
        for (int axis = 0; axis < center.length; axis++) {
            center[axis] = Math.max(complex.min[axis], Math.min(center[axis], complex.max[axis]));
        }
        return new Distribution(center, sum(kernel, center, complex, count, pool));
    }

    /** Returns a kernel that multiplies the results for each cell by its density. */
    static SumKernel weighted(SumKernel kernel, double[] densities) {
        return (shared, coordinates, indices, from, to, totals) -> {
            double[] stretch = new double[totals.length];
            for (int start = from, end = from; start < to; start = end) {
                do {
                    end++;
                } while (end < to && densities[end] == densities[start]);
                Arrays.fill(stretch, 0);
                kernel.add(shared, coordinates, indices, start, end, stretch);
                Vectors.addTo(totals, densities[start], stretch);
            }
        };
    }

    /** Returns a kernel that adds by Kahan's method, for sums that will mostly cancel. */
    static SumKernel compensated(SumKernel kernel) {
        return (shared, coordinates, indices, from, to, totals) -> {
            CompensatedSum sum = new CompensatedSum(totals.length);
            for (int start = from, end; start < to; start = end) {
                end = start + Math.min(STRETCH, to - start);
                kernel.add(shared, coordinates, indices, start, end, sum.batch);
                sum.closeBatch();
            }
            Vectors.addTo(totals, 1, sum.sums);
        };
    }

    private double[] sumOn(@Nullable ForkJoinPool pool) {
        if (pool != null) {
            // The common pool is one thread short of the processors, because it expects the caller to work.
            int threads = pool.getParallelism() + (pool == ForkJoinPool.commonPool() ? 1 : 0);
            for (int helper = 1; helper < Math.min(threads, chunks); helper++) {
                pool.execute(this);
            }
        }
        sumChunks(true);
        awaitClaimedChunks();
        Throwable thrown = failure;
        if (thrown instanceof Error error) {
            throw error;
        }
        if (thrown instanceof RuntimeException exception) {
            throw exception;
        }
        return addChunksPairwise();
    }

    /** A helper that starts late finds no chunk left, and nobody waits for it. */
    @Override
    public void run() {
        sumChunks(false);
    }

    /** The caller works forwards and the helpers backwards, so that the caller reads one unbroken stretch of memory. */
    private void sumChunks(boolean caller) {
        double[] block = new double[count];
        double[] totals = new double[count];
        for (int own = 0; claimed.getAndIncrement() < chunks; own++) {
            try {
                sumChunk(caller ? own : chunks - claimedByHelpers.incrementAndGet(), block, totals);
            } catch (RuntimeException | Error thrown) {
                failure = thrown;
            } finally {
                unfinished.countDown();
            }
        }
    }

    private void sumChunk(int chunk, double[] block, double[] totals) {
        int from = chunk * CHUNK;
        int end = from + Math.min(CHUNK, complex.count - from);
        Arrays.fill(totals, 0);
        while (from < end) {
            int to = from + Math.min(BLOCK, end - from);
            Arrays.fill(block, 0);
            kernel.add(shared, complex.coordinates, complex.indices, from, to, block);
            Vectors.addTo(totals, 1, block);
            from = to;
        }
        System.arraycopy(totals, 0, chunkTotals, chunk * count, count);
    }

    private void awaitClaimedChunks() {
        long start = System.nanoTime();
        boolean interrupted = false;
        while (unfinished.getCount() > 0) {
            try {
                if (System.nanoTime() - start < SPIN_NANOS) {
                    Thread.onSpinWait();
                } else {
                    unfinished.await();
                }
            } catch (InterruptedException e) {
                interrupted = true;
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    private double[] addChunksPairwise() {
        for (int step = 1; step < chunks; step *= 2) {
            for (int chunk = 0; chunk + step < chunks; chunk += 2 * step) {
                for (int i = 0; i < count; i++) {
                    chunkTotals[chunk * count + i] += chunkTotals[(chunk + step) * count + i];
                }
            }
        }
        return Arrays.copyOf(chunkTotals, count);
    }
}
