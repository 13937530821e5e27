package org.bladesmith.algebra.internal;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Makes a {@link Metric} from the names of generators and entries such as {@code no.ni=-1}, and finds its signature. */
public final class MetricReader {
    /** A blade is a set of generators in the bits of an {@code int}. */
    public static final int MOST_GENERATORS = 30;

    private static final Pattern NAME = Pattern.compile("[a-z][a-zA-Z0-9]*");
    private static final Pattern NUMBERED_BLADE = Pattern.compile("e[0-9A-Z]{2,}");
    private static final Pattern ENTRY = Pattern.compile(
            "\\s*(\\w+)\\s*\\.\\s*(\\w+)\\s*=\\s*([-+]?(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d+)?)\\s*");

    /** An eigenvalue below this, of the metric with its rows scaled to about 1, counts as zero. */
    private static final double SINGULAR = 1e-12;

    private MetricReader() {}

    /**
     * Reads a metric. A generator that no entry mentions squares to 1, and any other product that is not given is 0.
     *
     * @throws IllegalArgumentException naming the generator or entry that is wrong
     */
    public static Metric read(List<String> names, List<String> entries) {
        checkNames(names);
        double[][] products = new double[names.size()][names.size()];
        Set<Integer> given = new HashSet<>();
        int mentioned = 0;
        for (String entry : entries) {
            Matcher parts = ENTRY.matcher(entry);
            if (!parts.matches() || !Double.isFinite(Double.parseDouble(parts.group(3)))) {
                throw new IllegalArgumentException(
                        "\"" + entry + "\" is no entry of a metric: write two generators and a number, as in no.ni=-1");
            }
            int i = indexOf(names, parts.group(1), entry);
            int j = indexOf(names, parts.group(2), entry);
            if (!given.add(1 << i | 1 << j)) {
                throw new IllegalArgumentException("the metric gives " + names.get(i) + "." + names.get(j) + " twice");
            }
            mentioned |= 1 << i | 1 << j;
            products[i][j] = Double.parseDouble(parts.group(3)) + 0.0;
            products[j][i] = products[i][j];
        }
        for (int i = 0; i < names.size(); i++) {
            products[i][i] = (mentioned >> i & 1) == 0 ? 1 : products[i][i];
        }
        return classified(names, products);
    }

    private static void checkNames(List<String> names) {
        if (names.size() > MOST_GENERATORS) {
            throw new IllegalArgumentException(
                    "an algebra has at most " + MOST_GENERATORS + " generators, but " + names.size() + " are named");
        }
        for (String name : names) {
            if (!NAME.matcher(name).matches()) {
                throw new IllegalArgumentException("\"" + name
                        + "\" cannot name a generator: begin with a small letter, and go on with letters and digits");
            }
            if (NUMBERED_BLADE.matcher(name).matches()) {
                throw new IllegalArgumentException("\"" + name
                        + "\" cannot name a generator, since it reads as a blade; after e9 come eA, eB and so on");
            }
            if (names.indexOf(name) != names.lastIndexOf(name)) {
                throw new IllegalArgumentException("two generators are named " + name);
            }
        }
    }

    private static int indexOf(List<String> names, String name, String entry) {
        if (!names.contains(name)) {
            throw new IllegalArgumentException("the metric's entry \"" + entry + "\" names " + name
                    + ", which is not among the generators " + String.join(", ", names));
        }
        return names.indexOf(name);
    }

    private static Metric classified(List<String> names, double[][] products) {
        double[] eigenvalues = scaledEigenvalues(products);
        int p = (int) Arrays.stream(eigenvalues).filter(x -> x > SINGULAR).count();
        int q = (int) Arrays.stream(eigenvalues).filter(x -> x < -SINGULAR).count();
        Metric metric = new Metric(names, products, p, q);
        if (Blades.grade(metric.idealGenerators()) != metric.r()) {
            throw new IllegalArgumentException(
                    "under this metric, some sum of the generators " + String.join(", ", names)
                            + " is orthogonal to all of them; make that sum a generator of its own, whose products are all 0");
        }
        return metric;
    }

    /** Scaling rows and columns alike keeps the signs of the eigenvalues, and lets generators differ in unit. */
    private static double[] scaledEigenvalues(double[][] products) {
        int n = products.length;
        double[] scales = new double[n];
        Arrays.setAll(
                scales, i -> Math.sqrt(Arrays.stream(products[i]).map(Math::abs).reduce(Double.MIN_NORMAL, Math::max)));
        double[][] a = new double[n][n];
        for (int i = 0; i < n * n; i++) {
            a[i / n][i % n] = products[i / n][i % n] / scales[i / n] / scales[i % n];
        }
        Jacobi jacobi = new Jacobi() {
            @Override
            public double entry(int p, int q) {
                return a[p][q];
            }

            @Override
            public void turn(int p, int q, double phi) {
                for (int k = 0; k < n; k++) {
                    turnPair(a[k], p, a[k], q, phi);
                }
                for (int k = 0; k < n; k++) {
                    turnPair(a[p], k, a[q], k, phi);
                }
            }
        };
        jacobi.diagonalize(n, SINGULAR / 100);
        double[] eigenvalues = new double[n];
        Arrays.setAll(eigenvalues, i -> a[i][i]);
        return eigenvalues;
    }

    private static void turnPair(double[] x, int i, double[] y, int j, double phi) {
        double first = x[i];
        x[i] = first * Math.cos(phi) - y[j] * Math.sin(phi);
        y[j] = first * Math.sin(phi) + y[j] * Math.cos(phi);
    }
}
