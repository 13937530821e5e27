package org.bladesmith.benchmarks;

import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.IterationResult;
import org.openjdk.jmh.results.Result;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.CommandLineOptionException;
import org.openjdk.jmh.runner.options.CommandLineOptions;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/**
 * Runs benchmarks, and prints how many times faster each is than its opponents. It takes JMH's own arguments.
 *
 * <p>JMH's forks become rounds: every benchmark runs once before any runs again, so that a busy spell of the machine
 * hits both sides of a ratio. A time is the median of all iterations. Each ratio is followed, in brackets, by that of
 * the two fastest iterations; where they differ much, the machine was busy.
 */
public final class Ratios {
    private static final int ROUNDS = 3;

    private record Case(String type, String parameters, String method) {}

    private final Map<Case, List<Double>> times = new LinkedHashMap<>();
    private final Map<Case, List<Double>> bytes = new LinkedHashMap<>();

    private Ratios() {}

    public static void main(String[] arguments) throws CommandLineOptionException, RunnerException {
        CommandLineOptions given = new CommandLineOptions(arguments);
        Options options = new OptionsBuilder()
                .parent(given)
                .forks(1)
                .addProfiler(GCProfiler.class)
                .verbosity(given.verbosity().orElse(VerboseMode.SILENT))
                .build();
        Ratios ratios = new Ratios();
        int rounds = given.getForkCount().orElse(ROUNDS);
        for (int round = 1; round <= rounds; round++) {
            System.err.println("round " + round + " of " + rounds);
            new Runner(options).run().forEach(ratios::add);
        }
        ratios.print();
    }

    private void add(RunResult run) {
        BenchmarkParams params = run.getParams();
        String name = params.getBenchmark();
        int dot = name.lastIndexOf('.');
        String parameters = params.getParamsKeys().stream()
                .map(key -> key + "=" + params.getParam(key))
                .collect(Collectors.joining(" "));
        Case key = new Case(name.substring(0, dot), parameters, name.substring(dot + 1));
        for (IterationResult iteration : run.getAggregatedResult().getIterationResults()) {
            double nanos = iteration.getPrimaryResult().getScore()
                    * (double) params.getTimeUnit().toNanos(1);
            times.computeIfAbsent(key, unused -> new ArrayList<>()).add(nanos);
            Result<?> allocated = iteration.getSecondaryResults().get("gc.alloc.rate.norm");
            bytes.computeIfAbsent(key, unused -> new ArrayList<>()).add(allocated == null ? 0 : allocated.getScore());
        }
    }

    private void print() {
        Map<String, List<Case>> tables = times.keySet().stream()
                .collect(Collectors.groupingBy(
                        key -> key.type().substring(key.type().lastIndexOf('.') + 1) + " " + key.parameters(),
                        LinkedHashMap::new,
                        Collectors.toList()));
        tables.forEach((title, cases) -> {
            System.out.printf(
                    Locale.ROOT, "%n%s%n  %-26s %14s %12s   %s%n", title, "", "ns/op", "bytes/op", "speed against");
            for (Case key : cases) {
                System.out.printf(
                        Locale.ROOT,
                        "  %-26s %,14.1f %,12.0f   %s%n",
                        key.method(),
                        median(times, key),
                        median(bytes, key),
                        ratios(key));
            }
        });
    }

    private String ratios(Case key) {
        return opponents(key).stream()
                .map(name -> new Case(key.type(), key.parameters(), name))
                .filter(times::containsKey)
                .map(other -> String.format(
                        Locale.ROOT,
                        "%.2fx (%.2fx) %s",
                        median(times, other) / median(times, key),
                        fastest(other) / fastest(key),
                        other.method()))
                .collect(Collectors.joining(", "));
    }

    private static List<String> opponents(Case key) {
        try {
            for (Method method : Class.forName(key.type()).getMethods()) {
                if (method.getName().equals(key.method()) && method.isAnnotationPresent(Against.class)) {
                    return Arrays.asList(method.getAnnotation(Against.class).value());
                }
            }
            return List.of();
        } catch (ClassNotFoundException e) {
            throw new LinkageError("JMH ran " + key.type(), e);
        }
    }

    private double fastest(Case key) {
        return Collections.min(times.getOrDefault(key, List.of()));
    }

    private static double median(Map<Case, List<Double>> samples, Case key) {
        List<Double> sorted =
                samples.getOrDefault(key, List.of()).stream().sorted().toList();
        return (sorted.get((sorted.size() - 1) / 2) + sorted.get(sorted.size() / 2)) / 2;
    }
}
