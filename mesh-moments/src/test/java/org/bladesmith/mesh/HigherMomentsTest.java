package org.bladesmith.mesh;

import static java.math.MathContext.DECIMAL128;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.bladesmith.mesh.formula.Formulas;
import org.junit.jupiter.api.Test;

class HigherMomentsTest {
    @Test
    void aSimplexMatchesExactArithmeticNearAndFar() {
        Random random = new Random(1);
        for (int trial = 0; trial < 20; trial++) {
            int d = 2 + trial % 5;
            double far = trial < 10 ? 0 : 1e9;
            double[] x = random.doubles(d * (d + 1L)).map(c -> far + c).toArray();
            Complex cell = Complex.of(d, d, x, IntStream.rangeClosed(0, d).toArray());
            HigherMoments moments = trial / 5 % 2 == 0
                    ? HigherMoments.of(cell, 10)
                    : HigherMoments.of(Solid.of(Complex.convexHull(d, x)), 10);
            BigDecimal[] center = new BigDecimal[d];
            Arrays.setAll(
                    center,
                    axis -> IntStream.rangeClosed(0, d)
                            .mapToObj(vertex -> new BigDecimal(x[vertex * d + axis]))
                            .reduce(BigDecimal.ZERO, BigDecimal::add)
                            .divide(BigDecimal.valueOf(d + 1L), DECIMAL128));
            double[] point = cell.cells.position(0);
            for (int degree : new int[] {0, 3, 4, d < 5 ? 10 : 7}) {
                int[] powers = new int[d];
                random.ints(degree, 0, d).forEach(axis -> powers[axis]++);
                assertClose(simplex(x, center, powers), moments.central(powers));
                assertClose(simplex(x, exact(point), powers), moments.about(point, powers));
                assertClose(simplex(x, exact(new double[d]), powers), moments.about(new double[d], powers));
            }
        }
    }

    /** Multiplies the monomial out in barycentric coordinates, whose own integrals are Dirichlet's. */
    private static double simplex(double[] x, BigDecimal[] point, int[] powers) {
        int d = point.length;
        Map<Long, BigDecimal> terms = Map.of(0L, BigDecimal.ONE);
        int degree = 0;
        for (int axis = 0; axis < d; axis++) {
            for (int i = 0; i < powers[axis]; i++, degree++) {
                Map<Long, BigDecimal> next = new HashMap<>();
                for (int vertex = 0; vertex <= d; vertex++) {
                    BigDecimal factor = new BigDecimal(x[vertex * d + axis]).subtract(point[axis]);
                    int digit = 4 * vertex;
                    terms.forEach((key, value) ->
                            next.merge(key + (1L << digit), value.multiply(factor, DECIMAL128), BigDecimal::add));
                }
                terms = next;
            }
        }
        BigDecimal sum = BigDecimal.ZERO;
        for (Map.Entry<Long, BigDecimal> term : terms.entrySet()) {
            double weight = 1;
            for (long key = term.getKey(); key > 0; key >>= 4) {
                weight *= Formulas.factorial((int) (key & 15));
            }
            sum = sum.add(term.getValue().multiply(new BigDecimal(weight)));
        }
        BigDecimal[][] edges = new BigDecimal[d][d];
        for (int at = 0; at < d * d; at++) {
            edges[at / d][at % d] = new BigDecimal(x[d + at]).subtract(new BigDecimal(x[at % d]));
        }
        return sum.multiply(Reference.determinant(edges).abs()).doubleValue() / Formulas.factorial(d + degree);
    }

    @Test
    void everyMomentOfABoxIsAProduct() {
        for (int d = 1; d <= 6; d++) {
            double[] low = DoubleStream.iterate(1e12, c -> -c / 64).limit(d).toArray();
            double[] high = IntStream.range(0, d)
                    .mapToDouble(axis -> low[axis] + Math.pow(4, axis - 2))
                    .toArray();
            HigherMoments moments = HigherMoments.of(Solid.of(Complex.box(low, high)), d < 6 ? 10 : 6);
            for (int[] powers : moments.powers()) {
                double even = 1;
                for (int axis = 0; axis < d; axis++) {
                    even *= 2 * Math.pow((high[axis] - low[axis]) / 2, powers[axis] + 1) / (powers[axis] + 1);
                }
                boolean odd = Arrays.stream(powers).anyMatch(power -> power % 2 == 1);
                assertEquals(odd ? 0 : even, moments.central(powers), 1e-12 * even);
            }
        }
    }

    @Test
    void overlapsCountOnceAndCavitiesAndDistantBodiesKeepTheirDigits() {
        Complex first = Complex.box(new double[] {0, 0, 0}, new double[] {2, 1, 1});
        for (double from : new double[] {1, 2, 1e7}) {
            Complex second = Complex.box(new double[] {from, 0, 0}, new double[] {from + 2, 1, 1});
            double start = Math.max(from, 2);
            BigDecimal sevenths = new BigDecimal(from + 2).pow(7).subtract(new BigDecimal(start).pow(7));
            assertClose(
                    (128 + sevenths.doubleValue()) / 7 / 3,
                    HigherMoments.of(both(first, second), 8).about(new double[3], 6, 0, 2));
        }
        Complex cube = Complex.box(new double[] {-2, -2, -2}, new double[] {2, 2, 2});
        Solid hollow = both(cube, Complex.of(3, 2, cube.scaled(0.5).coordinates(), turned(cube.indices())));
        assertClose(8 * (128 - 1) / 5.0, HigherMoments.of(hollow, 4).central(0, 4, 0));
        assertClose(8 * 128 / 5.0, HigherMoments.of(hollow.filled(), 4).central(0, 4, 0));
    }

    private static int[] turned(int[] indices) {
        return IntStream.range(0, indices.length)
                .map(at -> indices[indices.length - 1 - at])
                .toArray();
    }

    private static Solid both(Complex a, Complex b) {
        return Solid.of(Complex.of(
                3,
                2,
                DoubleStream.concat(Arrays.stream(a.coordinates()), Arrays.stream(b.coordinates()))
                        .toArray(),
                IntStream.concat(
                                Arrays.stream(a.indices()),
                                Arrays.stream(b.indices()).map(vertex -> vertex + 8))
                        .toArray()));
    }

    @Test
    void lowerCellsAreIntegratedThemselves() {
        Complex square = Complex.polygon(-1, -1, 1, -1, 1, 1, -1, 1);
        assertClose(4 + 4 / 5.0, HigherMoments.of(square, 4).central(4, 0));
        assertClose(
                4,
                HigherMoments.of(Complex.of(2, 0, square.coordinates(), new int[] {0, 1, 2, 3}), 6)
                        .central(4, 2));
        assertEquals(0, HigherMoments.of(square.boundary(), 2).central(2, 0));
        assertEquals(1, HigherMoments.of(square, 0).powers().size());
    }

    @Test
    void wrongArgumentsAreRefused() {
        Complex triangle = Complex.polygon(0, 0, 1, 0, 0, 1);
        assertThrows(IllegalArgumentException.class, () -> HigherMoments.of(triangle, 11));
        assertThrows(IllegalArgumentException.class, () -> HigherMoments.of(triangle.scaled(1e40), 10));
        for (int[] powers : new int[][] {{1}, {2, 2}, {-1, 1}, {Integer.MAX_VALUE, 1}}) {
            assertThrows(
                    IllegalArgumentException.class,
                    () -> HigherMoments.of(triangle, 3).central(powers));
        }
    }

    private static BigDecimal[] exact(double[] point) {
        return Arrays.stream(point).mapToObj(BigDecimal::new).toArray(BigDecimal[]::new);
    }

    private static void assertClose(double expected, double actual) {
        assertEquals(expected, actual, 1e-12 * Math.abs(expected));
    }
}
