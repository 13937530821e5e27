package org.bladesmith.mesh.tools;

import java.util.concurrent.RecursiveAction;
import java.util.concurrent.atomic.AtomicInteger;

/** A loop that runs block by block, on all cores if it is long. The JIT also compiles a short call sooner. */
public abstract class Blocks {
    public static final int SIZE = 256;

    /** So many cheap items repay the start of a thread. */
    public static final int LARGE = 50_000;

    /** Does the items {@code from} (inclusive) to {@code to} (exclusive). */
    protected abstract void run(int from, int to);

    /** Does all items in blocks of a size. If they are to be shared, the common pool helps. */
    public final void runAll(int count, int size, boolean shared) {
        Worker[] workers = new Worker[shared ? Runtime.getRuntime().availableProcessors() : 1];
        if (workers.length == 1) {
            for (int from = 0; from < count; from += size) {
                run(from, Math.min(from + size, count));
            }
            return;
        }
        AtomicInteger next = new AtomicInteger();
        for (int i = 0; i < workers.length; i++) {
            workers[i] = new Worker(next, count, size);
        }
        RecursiveAction.invokeAll(workers);
    }

    @SuppressWarnings("serial") // never stored
    private final class Worker extends RecursiveAction {
        private final AtomicInteger next;
        private final int count;
        private final int size;

        Worker(AtomicInteger next, int count, int size) {
            this.next = next;
            this.count = count;
            this.size = size;
        }

        @Override
        protected void compute() {
            try {
                for (int from = next.getAndAdd(size); from < count; from = next.getAndAdd(size)) {
                    run(from, Math.min(from + size, count));
                }
            } finally {
                next.set(count);
            }
        }
    }
}
