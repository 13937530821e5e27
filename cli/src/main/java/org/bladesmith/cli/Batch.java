package org.bladesmith.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import java.util.function.Function;
import java.util.function.Supplier;
import org.bladesmith.cli.output.Printer;
import org.bladesmith.cli.output.Sheet;

/** Works on many inputs at once, and prints their results and failures in the inputs' order. */
final class Batch {
    private final Function<Input, Sheet> work;
    private final Printer printer;
    private final Terminal terminal;
    private final ReadWriteLock memory = new ReentrantReadWriteLock(true);

    Batch(Function<Input, Sheet> work, Printer printer, Terminal terminal) {
        this.work = work;
        this.printer = printer;
        this.terminal = terminal;
    }

    /** Returns how many inputs failed. */
    int run(List<Input> inputs) {
        int failed = inputs.size() == 1 ? print(inputs.get(0), () -> work.apply(inputs.get(0))) : runAll(inputs);
        printer.finish();
        if (failed > 0 && inputs.size() > 1) {
            terminal.say("bladesmith: " + failed + " of " + inputs.size() + " files failed");
        }
        return failed;
    }

    private int runAll(List<Input> inputs) {
        ExecutorService pool = Executors.newFixedThreadPool(Runtime.getRuntime().availableProcessors());
        try {
            List<CompletableFuture<Sheet>> results = new ArrayList<>();
            for (Input input : inputs) {
                results.add(CompletableFuture.supplyAsync(() -> sharingMemory(input), pool));
            }
            int failed = 0;
            for (int i = 0; i < inputs.size(); i++) {
                terminal.showProgress(i + " of " + inputs.size() + " files");
                failed += print(inputs.get(i), results.get(i)::join);
            }
            return failed;
        } finally {
            terminal.showProgress("");
            pool.shutdownNow();
        }
    }

    /** A file that runs out of memory beside others gets a second try with the heap to itself. */
    private Sheet sharingMemory(Input input) {
        try {
            return holding(memory.readLock(), input);
        } catch (OutOfMemoryError e) {
            return holding(memory.writeLock(), input);
        }
    }

    private Sheet holding(Lock lock, Input input) {
        lock.lock();
        try {
            return work.apply(input);
        } finally {
            lock.unlock();
        }
    }

    /** Returns 1 for a failure, else 0. */
    private int print(Input input, Supplier<Sheet> result) {
        Sheet sheet;
        try {
            sheet = result.get();
        } catch (RuntimeException | Error e) {
            terminal.say(Failure.of(input.name(), e).line());
            return 1;
        }
        for (String warning : sheet.warnings()) {
            terminal.warn(input.name(), warning);
        }
        printer.print(sheet);
        return 0;
    }
}
