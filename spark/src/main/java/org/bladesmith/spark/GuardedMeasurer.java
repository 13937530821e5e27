package org.bladesmith.spark;

import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.apache.spark.SparkEnv;
import org.apache.spark.network.util.JavaUtils;
import org.bladesmith.io.Model;
import org.bladesmith.measure.Measurer;
import org.bladesmith.measure.Row;
import org.bladesmith.measure.input.Input;
import org.bladesmith.measure.output.Failure;

/** Measures files so that one that is too large or too slow gives a row with an error, and the task goes on. */
final class GuardedMeasurer {
    static final String TIMEOUT = "timeout";
    static final String MAX_SIZE = "max-size";

    /** By default, a file may be this share of the heap that falls to one task. */
    private static final int HEAP_PER_BYTE = 16;

    /** A file is measured on a thread of its own, so that its task can stop waiting for it. */
    private static final ExecutorService THREADS = Executors.newCachedThreadPool(work -> {
        Thread thread = new Thread(work, "bladesmith-measure");
        thread.setDaemon(true);
        return thread;
    });

    private final Measurer measurer;
    private final String timeout;
    private final long timeoutMillis;
    private final long maxBytes;

    /** Takes the options of {@code measure} and the two limits, and throws if one is wrong. */
    GuardedMeasurer(Map<String, String> options) {
        Map<String, String> rest = new HashMap<>(options);
        String time = rest.remove(TIMEOUT);
        String size = rest.remove(MAX_SIZE);
        timeout = time == null ? "10min" : time.matches("[0-9]+") ? time + "s" : time;
        timeoutMillis = JavaUtils.timeStringAsMs(timeout);
        maxBytes = size == null
                ? Runtime.getRuntime().maxMemory() / tasksAtOnce() / HEAP_PER_BYTE
                : JavaUtils.byteStringAsBytes(size);
        if (timeoutMillis <= 0 || maxBytes <= 0) {
            throw new IllegalArgumentException(TIMEOUT + " and " + MAX_SIZE + " must be positive");
        }
        measurer = Measurer.of(rest);
    }

    /** Throws if an option is wrong. */
    static void check(Map<String, String> options) {
        GuardedMeasurer unused = new GuardedMeasurer(options);
    }

    private static int tasksAtOnce() {
        int cores = Runtime.getRuntime().availableProcessors();
        return SparkEnv.get() == null ? cores : SparkEnv.get().conf().getInt("spark.executor.cores", cores);
    }

    /** Throws a {@link StorageFailure}, and makes a row of any other. */
    Row row(Input input) {
        if (input.bytes() > maxBytes) {
            return Row.failed(
                    input.name(),
                    new Failure(
                            input.name(),
                            "the file has " + input.bytes() + " bytes, but " + MAX_SIZE + " is " + maxBytes
                                    + "; raise that option, and give the executors more memory"));
        }
        Future<Row> row = THREADS.submit(() -> {
            // The measurer would make a row of any failure to read.
            Model model = input.reader().read();
            return measurer.row(new Input(input.name(), input.bytes(), () -> model));
        });
        try {
            return row.get(timeoutMillis, TimeUnit.MILLISECONDS);
        } catch (TimeoutException e) {
            return Row.failed(
                    input.name(),
                    new Failure(
                            input.name(), "it was not measured within " + timeout + "; raise the option " + TIMEOUT));
        } catch (ExecutionException e) {
            if (e.getCause() instanceof StorageFailure passing) {
                throw passing;
            }
            return Row.failed(input.name(), Failure.of(input.name(), e.getCause() == null ? e : e.getCause()));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("the task was stopped");
        } finally {
            row.cancel(true);
        }
    }
}
