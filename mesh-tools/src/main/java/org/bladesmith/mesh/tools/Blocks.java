package org.bladesmith.mesh.tools;

import java.util.concurrent.ForkJoinPool;
import org.bladesmith.algebra.internal.Team;

/** The body of a loop that runs block by block, on all cores if it is long. The JIT also compiles a short call sooner. */
@FunctionalInterface
public interface Blocks {
    int SIZE = 256;

    /** So many cheap items repay the start of a thread. */
    int LARGE = 50_000;

    /** Does the items {@code from} (inclusive) to {@code to} (exclusive). */
    void run(int from, int to);

    /** Does all items in blocks of a size. If they are to be shared, the common pool helps. */
    static void runAll(int count, int size, boolean shared, Blocks body) {
        if (shared) {
            int jobs = (int) (((long) count + size - 1) / size);
            Team.run(
                    ForkJoinPool.commonPool(),
                    body,
                    () -> body,
                    jobs,
                    (own, job) -> own.run(job * size, job * size + Math.min(size, count - job * size)));
        } else {
            for (int from = 0; from < count; from += size) {
                body.run(from, Math.min(from + size, count));
            }
        }
    }
}
