package org.bladesmith.algebra.internal;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The parallel loop: shares numbered jobs among the calling thread and those of a pool.
 *
 * @param <S> what each thread needs a copy of
 */
public final class Team<S> implements Runnable {
    /** How long the caller spins for the last jobs before it sleeps. Waking takes longer than summing a chunk. */
    private static final long SPIN_NANOS = 100_000;

    private final Supplier<S> copies;
    private final int jobs;
    private final ObjIntConsumer<S> work;
    private final AtomicInteger claimed = new AtomicInteger();
    private final AtomicInteger claimedByHelpers = new AtomicInteger();
    private final CountDownLatch unfinished;
    private volatile @Nullable Throwable failure;

    private Team(Supplier<S> copies, int jobs, ObjIntConsumer<S> work) {
        this.copies = copies;
        this.jobs = jobs;
        this.work = work;
        this.unfinished = new CountDownLatch(jobs);
    }

    /** Returns how many threads work. The common pool is one short of the processors, since it expects the caller to. */
    public static int size(ForkJoinPool pool) {
        return pool.getParallelism() + (pool == ForkJoinPool.commonPool() ? 1 : 0);
    }

    /** Does all jobs, or throws what one threw. The calling thread works too, as one of the pool's number. */
    public static <S> void run(ForkJoinPool pool, S own, Supplier<S> copies, int jobs, ObjIntConsumer<S> work) {
        Team<S> team = new Team<>(copies, jobs, work);
        for (int helper = 1; helper < Math.min(size(pool), jobs); helper++) {
            pool.execute(team);
        }
        team.work(own, true);
        team.awaitClaimedJobs();
        if (team.failure instanceof Error error) {
            throw error;
        }
        if (team.failure instanceof RuntimeException exception) {
            throw exception;
        }
    }

    /** A helper that starts late finds no job left, and nobody waits for it. */
    @Override
    public void run() {
        work(copies.get(), false);
    }

    /** The caller works forwards and the helpers backwards, so that the caller reads one unbroken stretch of memory. */
    private void work(S own, boolean caller) {
        for (int done = 0; claimed.getAndIncrement() < jobs; done++) {
            try {
                if (failure == null) {
                    work.accept(own, caller ? done : jobs - claimedByHelpers.incrementAndGet());
                }
            } catch (RuntimeException | Error thrown) {
                failure = thrown;
            } finally {
                unfinished.countDown();
            }
        }
    }

    private void awaitClaimedJobs() {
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
}
