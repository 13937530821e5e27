package org.bladesmith.cli.command;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import org.bladesmith.cli.terminal.Terminal;
import org.bladesmith.measure.input.FileWalk;
import org.bladesmith.measure.input.Input;
import org.bladesmith.measure.output.Failure;
import org.bladesmith.measure.output.Printer;
import org.bladesmith.measure.output.Sheet;

/**
 * Works on many inputs on all cores, and prints their results and failures in the inputs' order.
 *
 * <p>Its memory does not grow with their number: only so many results wait for their turn, and files are worked on
 * together only while they are likely to fit the heap together.
 */
public final class Batch implements AutoCloseable {
    /** So many small files can pass a slow one before the other cores have to wait. */
    private static final int WAITING_PER_THREAD = 256;

    /** About how many bytes of heap it takes to read and check a byte of a compact file, such as a binary PLY. */
    private static final int HEAP_PER_BYTE = 16;

    private static final int HEAP_PER_PACKED_BYTE = 48;

    private record Job(String name, CompletableFuture<Sheet> result) {}

    private final Function<Input, Sheet> work;
    private final Printer printer;
    private final Terminal terminal;
    private final int threads = Runtime.getRuntime().availableProcessors();
    private final ExecutorService pool = Executors.newFixedThreadPool(threads);
    private final Deque<Job> waiting = new ArrayDeque<>();
    private final int heapMegabytes =
            (int) Math.min(Integer.MAX_VALUE, Runtime.getRuntime().maxMemory() >> 20);
    private final Semaphore heap = new Semaphore(heapMegabytes, true);
    private final AtomicInteger done = new AtomicInteger();
    private int total;
    private int failed;

    /** Takes the work to do on each input, which is called from many threads. */
    public Batch(Function<Input, Sheet> work, Printer printer, Terminal terminal) {
        this.work = work;
        this.printer = printer;
        this.terminal = terminal;
    }

    /** Works on the files and folders with these names, sums up what was not done, and returns how many failed. */
    public int run(List<String> names) {
        if (terminal.isWatched()) {
            terminal.progress("looking for files");
            total = FileWalk.over(names, terminal.in(), input -> {}).count();
            showProgress(0);
        }
        FileWalk walk = FileWalk.over(names, terminal.in(), this::submit);
        while (!waiting.isEmpty()) {
            printNext();
        }
        printer.finish();
        String skipped = walk.skipped();
        if ((failed > 0 && walk.count() > 1) || !skipped.isEmpty()) {
            String files = walk.count() + (walk.count() == 1 ? " file" : " files");
            terminal.say("bladesmith: " + (failed > 0 ? failed + " of " + files + " failed" : "measured " + files)
                    + (skipped.isEmpty() ? "" : "; " + skipped));
        }
        return failed;
    }

    @Override
    public void close() {
        pool.shutdownNow();
    }

    private void submit(Input input) {
        while (!waiting.isEmpty()
                && (waiting.size() >= WAITING_PER_THREAD * threads
                        || waiting.element().result().isDone())) {
            printNext();
        }
        waiting.add(new Job(input.name(), CompletableFuture.supplyAsync(() -> sharingHeap(input), pool)));
    }

    /** A file that runs out of memory beside others gets a second try with the heap to itself. */
    private Sheet sharingHeap(Input input) {
        String name = input.name().toLowerCase(Locale.ROOT);
        long factor = name.endsWith(".gz") || name.endsWith(".3mf") ? HEAP_PER_PACKED_BYTE : HEAP_PER_BYTE;
        try {
            return holding((int) Math.min(heapMegabytes, 1 + ((input.bytes() * factor) >> 20)), input);
        } catch (OutOfMemoryError e) {
            return holding(heapMegabytes, input);
        } finally {
            showProgress(done.incrementAndGet());
        }
    }

    private Sheet holding(int megabytes, Input input) {
        heap.acquireUninterruptibly(megabytes);
        try {
            return work.apply(input);
        } finally {
            heap.release(megabytes);
        }
    }

    private void showProgress(int files) {
        if (terminal.isWatched() && !pool.isShutdown()) {
            terminal.progress("measured " + files + " of " + total + " files");
        }
    }

    private void printNext() {
        Job job = waiting.remove();
        Sheet sheet;
        try {
            sheet = job.result().join();
        } catch (RuntimeException e) {
            terminal.say(Failure.of(job.name(), e).line());
            failed++;
            return;
        }
        terminal.warn(sheet);
        for (Sheet part : sheet.printed()) {
            printer.print(part);
        }
    }
}
