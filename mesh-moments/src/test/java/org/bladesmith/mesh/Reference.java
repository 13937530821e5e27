package org.bladesmith.mesh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Expected moments, and exact ones by plain linear algebra about the origin. It shares no code with the library. */
final class Reference {
    /** Only square roots and the last divisions round, and they keep this much. */
    private static final MathContext DIGITS = new MathContext(120);

    private final double mass;
    private final double[] center;
    private final double[][] second;

    Reference(double mass, double[] center, double[][] second) {
        this.mass = mass;
        this.center = center;
        this.second = second;
    }

    static Reference of(Moments moments) {
        return new Reference(moments.mass(), moments.centerOfMass(), moments.secondMoment());
    }

    double mass() {
        return mass;
    }

    static Reference ofCells(Complex complex) {
        return ofCells(complex, cell -> 1);
    }

    static Reference ofCells(Complex complex, IntToDoubleFunction density) {
        Sums sums = new Sums(complex.dimension());
        for (int cell = 0; cell < complex.cellCount(); cell++) {
            BigDecimal[][] v = vertices(complex, cell);
            int k = v.length - 1;
            BigDecimal[][] gram = zeros(k, k);
            for (int i = 0; i < k; i++) {
                for (int j = 0; j < k; j++) {
                    for (int axis = 0; axis < complex.dimension(); axis++) {
                        BigDecimal edge = v[i + 1][axis].subtract(v[0][axis]);
                        gram[i][j] = gram[i][j].add(edge.multiply(v[j + 1][axis].subtract(v[0][axis])));
                    }
                }
            }
            sums.add(determinant(gram).sqrt(DIGITS).multiply(new BigDecimal(density.applyAsDouble(cell))), v);
        }
        return sums.result(complex.cellDimension());
    }

    static Reference inside(Complex boundary) {
        Sums sums = new Sums(boundary.dimension());
        for (int cell = 0; cell < boundary.cellCount(); cell++) {
            sums.add(determinant(vertices(boundary, cell)), vertices(boundary, cell));
        }
        return sums.result(boundary.dimension());
    }

    /** Asserts agreement relative to the mass, to the size of the body, and to the largest entry of the inertia. */
    void check(Moments actual, double tolerance) {
        assertThat(actual.mass()).as("mass").isCloseTo(mass, within(tolerance * Math.abs(mass)));
        double size = Math.sqrt(largest(second) / Math.abs(mass));
        assertThat(actual.centerOfMass())
                .as("centre")
                .containsExactly(center, within(tolerance * size + 4 * Math.ulp(largest(center))));
        assertClose(actual.secondMoment(), second, tolerance);
        double trace =
                IntStream.range(0, center.length).mapToDouble(i -> second[i][i]).sum();
        double[][] inertia = new double[center.length][center.length];
        IntStream.range(0, center.length)
                .forEach(i -> Arrays.setAll(inertia[i], j -> (i == j ? trace : 0) - second[i][j]));
        assertClose(actual.inertia(), inertia, tolerance);
    }

    static void assertClose(double[][] actual, double[][] expected, double tolerance) {
        assertThat(entries(actual)).containsExactly(entries(expected), within(tolerance * largest(expected)));
    }

    private static double[] entries(double[][] matrix) {
        return Arrays.stream(matrix).flatMapToDouble(Arrays::stream).toArray();
    }

    private static double largest(double[]... rows) {
        return Arrays.stream(entries(rows)).map(Math::abs).max().orElseThrow();
    }

    static double determinant(double[][] matrix) {
        return determinant(Arrays.stream(matrix).map(Reference::exact).toArray(BigDecimal[][]::new))
                .doubleValue();
    }

    /** Bareiss's elimination, in which every division is exact. It overwrites the matrix. */
    static BigDecimal determinant(BigDecimal[][] m) {
        BigDecimal pivot = BigDecimal.ONE;
        boolean negate = false;
        for (int p = 0; p < m.length; p++) {
            int row = p;
            while (m[row][p].signum() == 0) {
                if (++row == m.length) {
                    return BigDecimal.ZERO;
                }
            }
            BigDecimal[] swapped = m[row];
            m[row] = m[p];
            m[p] = swapped;
            negate ^= row != p;
            for (int i = p + 1; i < m.length; i++) {
                for (int j = p + 1; j < m.length; j++) {
                    BigDecimal minor = m[i][j].multiply(m[p][p]).subtract(m[i][p].multiply(m[p][j]));
                    m[i][j] = p == 0 ? minor : divideExactly(minor, pivot);
                }
            }
            pivot = m[p][p];
        }
        return negate ? pivot.negate() : pivot;
    }

    /** Many times faster than {@link BigDecimal#divide(BigDecimal)}, which strips zeros one at a time. */
    private static BigDecimal divideExactly(BigDecimal a, BigDecimal b) {
        return a.divide(b, Math.max(a.scale(), 0), RoundingMode.UNNECESSARY);
    }

    private static BigDecimal[][] vertices(Complex complex, int cell) {
        BigDecimal[][] v = new BigDecimal[complex.cellDimension() + 1][complex.dimension()];
        for (int corner = 0; corner < v.length; corner++) {
            int vertex = complex.index(cell, corner);
            Arrays.setAll(v[corner], axis -> new BigDecimal(complex.coordinate(vertex, axis)));
        }
        return v;
    }

    private static BigDecimal[] exact(double[] values) {
        return Arrays.stream(values).mapToObj(BigDecimal::new).toArray(BigDecimal[]::new);
    }

    private static BigDecimal[][] zeros(int rows, int columns) {
        BigDecimal[][] zeros = new BigDecimal[rows][columns];
        Arrays.stream(zeros).forEach(row -> Arrays.fill(row, BigDecimal.ZERO));
        return zeros;
    }

    /** Σ w, Σ w s and Σ w (s sᵀ + Σ v vᵀ), where w is k! times a simplex's mass and s its vertices' sum. */
    private static final class Sums {
        private final int d;
        private BigDecimal zeroth = BigDecimal.ZERO;
        private final BigDecimal[] first;
        private final BigDecimal[][] second;

        Sums(int d) {
            this.d = d;
            first = zeros(1, d)[0];
            second = zeros(d, d);
        }

        void add(BigDecimal w, BigDecimal[][] vertices) {
            BigDecimal[] s = zeros(1, d)[0];
            for (BigDecimal[] v : vertices) {
                Arrays.setAll(s, i -> s[i].add(v[i]));
            }
            zeroth = zeroth.add(w);
            for (int i = 0; i < d; i++) {
                first[i] = first[i].add(w.multiply(s[i]));
                for (int j = i; j < d; j++) {
                    BigDecimal products = s[i].multiply(s[j]);
                    for (BigDecimal[] v : vertices) {
                        products = products.add(v[i].multiply(v[j]));
                    }
                    second[i][j] = second[i][j].add(w.multiply(products));
                }
            }
        }

        Reference result(int k) {
            BigDecimal mass = over(zeroth, k);
            BigDecimal[] center = new BigDecimal[d];
            Arrays.setAll(center, i -> over(first[i], k + 1).divide(mass, DIGITS));
            double[][] central = new double[d][d];
            for (int i = 0; i < d; i++) {
                for (int j = i; j < d; j++) {
                    BigDecimal shift = mass.multiply(center[i]).multiply(center[j]);
                    central[i][j] = over(second[i][j], k + 2).subtract(shift).doubleValue();
                    central[j][i] = central[i][j];
                }
            }
            double[] rounded =
                    Arrays.stream(center).mapToDouble(BigDecimal::doubleValue).toArray();
            return new Reference(mass.doubleValue(), rounded, central);
        }

        /** Divides by n!. */
        private static BigDecimal over(BigDecimal value, int n) {
            return n < 2 ? value : over(value.divide(BigDecimal.valueOf(n), DIGITS), n - 1);
        }
    }
}
