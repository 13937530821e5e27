package org.bladesmith.algebra.sum;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.ObjIntConsumer;
import org.jspecify.annotations.Nullable;

/** Shares numbered jobs among the calling thread and those of a pool. Each thread has a {@link Pass} of its own. */
final class Team implements Runnable {
    /** How long the caller spins for the last jobs before it sleeps. Waking takes longer than summing a chunk. */
    private static final long SPIN_NANOS = 100_000;

    private final Pass pass;
    private final int jobs;
    private final ObjIntConsumer<Pass> work;
    private final AtomicInteger claimed = new AtomicInteger();
    private final AtomicInteger claimedByHelpers = new AtomicInteger();
    private final CountDownLatch unfinished;
    private volatile @Nullable Throwable failure;

    private Team(Pass pass, int jobs, ObjIntConsumer<Pass> work) {
        this.pass = pass;
        this.jobs = jobs;
        this.work = work;
        this.unfinished = new CountDownLatch(jobs);
    }

    /** Returns how many threads work. The common pool is one short of the processors, since it expects the caller to. */
    static int size(ForkJoinPool pool) {
        return pool.getParallelism() + (pool == ForkJoinPool.commonPool() ? 1 : 0);
    }

    /** Does all jobs, and throws what any of them threw. The calling thread works too, as one of the pool's number. */
    static void run(ForkJoinPool pool, Pass pass, int jobs, ObjIntConsumer<Pass> work) {
        Team team = new Team(pass, jobs, work);
        for (int helper = 1; helper < Math.min(size(pool), jobs); helper++) {
            pool.execute(team);
        }
        team.work(pass, true);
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
        work(pass.twin(), false);
    }

    /** The caller works forwards and the helpers backwards, so that the caller reads one unbroken stretch of memory. */
    private void work(Pass own, boolean caller) {
        for (int done = 0; claimed.getAndIncrement() < jobs; done++) {
            try {
                work.accept(own, caller ? done : jobs - claimedByHelpers.incrementAndGet());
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
