package org.bladesmith.algebra.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** The generators of an algebra: their names, and the inner product of each pair. */
public final class Metric {
    private final List<String> names;
    private final double[][] products;
    private final int p;
    private final int q;
    private final boolean standard;
    private final boolean orthonormal;
    private final boolean conformal;
    private final int ideal;
    private final int negative;

    /** The geometric products of blades that have been asked for, where the generators are not orthonormal. */
    final Map<Long, List<Product.Term>> expansions = new ConcurrentHashMap<>();

    /** Makes R(p,q,r) on its standard generators: the null ones, then the positive, then the negative. */
    public Metric(int p, int q, int r) {
        this(standardNames(p + q + r, r), standardProducts(p, q, r), p, q);
    }

    Metric(List<String> names, double[][] products, int p, int q) {
        int r = names.size() - p - q;
        this.names = List.copyOf(names);
        this.products = products;
        this.p = p;
        this.q = q;
        this.standard =
                names.equals(standardNames(names.size(), r)) && Arrays.deepEquals(products, standardProducts(p, q, r));
        int coupled = 0;
        int negativeSquares = 0;
        boolean units = true;
        for (int i = 0; i < products.length; i++) {
            negativeSquares |= products[i][i] < 0 ? 1 << i : 0;
            for (int j = 0; j < products.length; j++) {
                coupled |= products[i][j] != 0 ? 1 << i : 0;
                units &= products[i][j] == (i == j ? Math.signum(products[i][i]) : 0);
            }
        }
        this.ideal = coupled ^ ((1 << products.length) - 1);
        this.negative = negativeSquares;
        this.orthonormal = units;
        this.conformal = !standard
                && p > 1
                && names.containsAll(standardNames(names.size() - 2, 0))
                && List.of(List.of("no.ni=-1"), List.of("ni.no=-1")).contains(entries());
    }

    /** Returns the conformal algebra of d-dimensional space, on e1 to ed, no and ni. */
    public static Metric conformal(int d) {
        if (d < 1 || d > MetricReader.MOST_GENERATORS - 2) {
            throw new IllegalArgumentException(
                    "a conformal algebra has 1 to " + (MetricReader.MOST_GENERATORS - 2) + " dimensions, not " + d);
        }
        List<String> names = new ArrayList<>(standardNames(d, 0));
        names.addAll(List.of("no", "ni"));
        return MetricReader.read(names, List.of("no.ni=-1"));
    }

    /** Returns how many vectors of an orthogonal basis have a positive square. */
    public int p() {
        return p;
    }

    /** Returns how many have a negative square. */
    public int q() {
        return q;
    }

    /** Returns how many generators are orthogonal to everything, themselves included. */
    public int r() {
        return names.size() - p - q;
    }

    /** Returns p + q + r. */
    public int generators() {
        return names.size();
    }

    public List<String> names() {
        return names;
    }

    /** Returns the inner product of two generators. */
    public double product(int i, int j) {
        return products[i][j];
    }

    /** Tells whether the generators have the names, order and squares that R(p,q,r) gives them. */
    public boolean isStandard() {
        return standard;
    }

    /** Tells whether the generators are orthogonal and square to 1, -1 or 0, so that two blades multiply to one. */
    public boolean isOrthonormal() {
        return orthonormal;
    }

    /** Tells whether this is R(d,0,1) on its standard generators, with d at least 1. */
    public boolean isPga() {
        return standard && p > 0 && q == 0 && r() == 1;
    }

    /** Tells whether this is {@link #conformal}, with the generators in any order. */
    public boolean isConformal() {
        return conformal;
    }

    /** Returns the blade of the r generators that are orthogonal to everything. */
    int idealGenerators() {
        return ideal;
    }

    /** Returns the blade of the generators whose square is negative. */
    int negativeGenerators() {
        return negative;
    }

    /** Returns a bound on the factor by which multiplying by a basis blade can stretch an element. */
    public double stretch(int blade) {
        if (orthonormal) {
            return 1;
        }
        double widest = Arrays.stream(products)
                .mapToDouble(row -> Arrays.stream(row).map(Math::abs).sum())
                .max()
                .orElse(0);
        return Math.pow(widest, Blades.grade(blade) / 2.0);
    }

    /** Returns the entries from which {@link MetricReader} makes this again. */
    public List<String> entries() {
        List<String> entries = new ArrayList<>();
        for (int i = 0; i < names.size(); i++) {
            double[] row = products[i];
            int self = i;
            double implied = mask(j -> j != self && row[j] != 0) == 0 ? 1 : 0;
            for (int j = i; j < names.size(); j++) {
                if (row[j] != (i == j ? implied : 0)) {
                    entries.add(names.get(i) + "." + names.get(j) + "=" + Notation.number(row[j]));
                }
            }
        }
        return entries;
    }

    private int mask(IntPredicate test) {
        int mask = 0;
        for (int i = 0; i < names.size(); i++) {
            mask |= test.test(i) ? 1 << i : 0;
        }
        return mask;
    }

    private static List<String> standardNames(int count, int r) {
        List<String> names = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            names.add(Notation.numbered(r > 0 ? i : i + 1));
        }
        return names;
    }

    private static double[][] standardProducts(int p, int q, int r) {
        double[][] products = new double[p + q + r][p + q + r];
        for (int i = r; i < products.length; i++) {
            products[i][i] = i < r + p ? 1 : -1;
        }
        return products;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other == this
                || (other instanceof Metric that
                        && names.equals(that.names)
                        && Arrays.deepEquals(products, that.products));
    }

    @Override
    public int hashCode() {
        return 31 * names.hashCode() + Arrays.deepHashCode(products);
    }

    @Override
    public String toString() {
        String signature = "R(" + p + "," + q + "," + r() + ")";
        if (standard) {
            return signature;
        }
        List<String> entries = entries();
        return signature + " on " + String.join(", ", names)
                + (entries.isEmpty() ? "" : " with " + String.join(", ", entries));
    }
}
