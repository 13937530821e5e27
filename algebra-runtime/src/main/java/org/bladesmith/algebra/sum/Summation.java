package org.bladesmith.algebra.sum;

import java.util.Arrays;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.atomic.AtomicInteger;
import org.bladesmith.algebra.support.RowLoop;
import org.jspecify.annotations.Nullable;

/**
 * Sums all cells of a mesh chunk by chunk, and adds the chunks pairwise. So rounding grows with the size of a chunk and
 * hardly with that of the mesh, and the result has the same bits whichever thread summed a chunk.
 */
final class Summation implements Runnable {
    static final int CHUNK = Route.STEPS * RowLoop.CELLS;

    /** How long the caller spins for the last chunks before it sleeps. Waking takes longer than summing one. */
    private static final long SPIN_NANOS = 100_000;

    private final Pass pass;
    private final int size;
    private final int chunks;
    private final double[] chunkTotals;
    private final AtomicInteger claimed = new AtomicInteger();
    private final AtomicInteger claimedByHelpers = new AtomicInteger();
    private final CountDownLatch unfinished;
    private volatile @Nullable Throwable failure;

    private Summation(Pass pass, int cells, int size) {
        this.pass = pass;
        this.size = size;
        this.chunks = (cells - 1) / CHUNK + 1;
        this.chunkTotals = new double[chunks * size];
        this.unfinished = new CountDownLatch(chunks);
    }

    /** Returns the {@code size} totals. The calling thread works too, as one of the pool's number. */
    static double[] sum(Pass pass, int cells, int size, @Nullable ForkJoinPool pool) {
        if (cells <= CHUNK) {
            double[] totals = new double[size];
            pass.addChunk(0, totals);
            return totals;
        }
        return new Summation(pass, cells, size).sumOn(pool);
    }

    private double[] sumOn(@Nullable ForkJoinPool pool) {
        if (pool != null) {
            // The common pool is one thread short of the processors, because it expects the caller to work.
            int threads = pool.getParallelism() + (pool == ForkJoinPool.commonPool() ? 1 : 0);
            for (int helper = 1; helper < Math.min(threads, chunks); helper++) {
                pool.execute(this);
            }
        }
        sumChunks(pass, true);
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
        sumChunks(pass.twin(), false);
    }

    /** The caller works forwards and the helpers backwards, so that the caller reads one unbroken stretch of memory. */
    private void sumChunks(Pass own, boolean caller) {
        double[] totals = new double[size];
        for (int done = 0; claimed.getAndIncrement() < chunks; done++) {
            try {
                int chunk = caller ? done : chunks - claimedByHelpers.incrementAndGet();
                Arrays.fill(totals, 0);
                own.addChunk(chunk, totals);
                System.arraycopy(totals, 0, chunkTotals, chunk * size, size);
            } catch (RuntimeException | Error thrown) {
                failure = thrown;
            } finally {
                unfinished.countDown();
            }
        }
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
                for (int i = 0; i < size; i++) {
                    chunkTotals[chunk * size + i] += chunkTotals[(chunk + step) * size + i];
                }
            }
        }
        return Arrays.copyOf(chunkTotals, size);
    }
}
