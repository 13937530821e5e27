package org.bladesmith.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.bladesmith.mesh.Complex;

/**
 * Times {@link Complex#convexHull} in turns with the program {@code qhull}, whose time is the one that it reports, without
 * starting and reading. Both must find as many facets. The best of some rounds counts, so the JVM is warm.
 */
public final class AgainstQhull {
    private static final int ROUNDS = 5;

    /** Triangles, as ours are; and Qhull's fastest, with no merging and no checks, which is unsafe on other points. */
    private static final List<String> OPTIONS = List.of("Qt", "Q0 Q5 Q8");

    private AgainstQhull() {}

    public static void main(String[] arguments) throws IOException {
        System.out.println("| points | facets | seconds | over qhull " + String.join(" | over qhull ", OPTIONS) + " |");
        compare("1M in a 3D ball", 3, points(3, 1_000_000, true));
        compare("100k on a sphere", 3, points(3, 100_000, false));
        compare("10k in a 5D ball", 5, points(5, 10_000, true));
    }

    private static double[] points(int d, int count, boolean inside) {
        Random random = new Random(1);
        double[] points = new double[d * count];
        Arrays.setAll(points, at -> random.nextGaussian());
        for (int at = 0; at < points.length; at += d) {
            double norm =
                    Math.sqrt(Arrays.stream(points, at, at + d).map(x -> x * x).sum());
            double radius = inside ? Math.pow(random.nextDouble(), 1.0 / d) : 1;
            for (int axis = 0; axis < d; axis++) {
                points[at + axis] *= radius / norm;
            }
        }
        return points;
    }

    private static void compare(String name, int d, double[] points) throws IOException {
        Path file = Files.createTempFile("points", ".txt");
        try {
            try (PrintWriter text = new PrintWriter(file.toFile(), UTF_8)) {
                text.println(d + " " + points.length / d);
                Arrays.stream(points).forEach(text::println);
            }
            double ours = Double.POSITIVE_INFINITY;
            double[] theirs = {ours, ours};
            int facets = 0;
            for (int round = 0; round < ROUNDS; round++) {
                long start = System.nanoTime();
                facets = Complex.convexHull(d, points).cellCount();
                ours = Math.min(ours, (System.nanoTime() - start) * 1e-9);
                for (int i = 0; i < theirs.length; i++) {
                    theirs[i] = Math.min(theirs[i], qhull(file, OPTIONS.get(i), facets));
                }
            }
            System.out.printf(
                    Locale.ROOT,
                    "| %s | %,d | %.2f | %.2f | %.2f |%n",
                    name,
                    facets,
                    ours,
                    ours / theirs[0],
                    ours / theirs[1]);
        } finally {
            Files.delete(file);
        }
    }

    private static double qhull(Path file, String options, int facets) throws IOException {
        Process process = new ProcessBuilder(("qhull s " + options).split(" "))
                .redirectInput(file.toFile())
                .redirectErrorStream(true)
                .start();
        String summary = new String(process.getInputStream().readAllBytes(), UTF_8);
        Matcher seconds = Pattern.compile("(?s)Number of facets: " + facets + "\\s.*\\(after input\\): +(\\S+)")
                .matcher(summary);
        if (!seconds.find()) {
            throw new IllegalStateException("we have " + facets + " facets, but Qhull says:\n" + summary);
        }
        return Double.parseDouble(seconds.group(1));
    }
}
