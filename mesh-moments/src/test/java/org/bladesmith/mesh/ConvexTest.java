package org.bladesmith.mesh;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.bladesmith.algebra.sum.Indices;
import org.bladesmith.mesh.formula.Formulas;
import org.bladesmith.mesh.solid.exact.Hyperplane;
import org.bladesmith.mesh.tools.Vectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

class ConvexTest {
    @Test
    void aBoxIsClosedAndFacesOutward() {
        double volume = 1;
        for (int d = 1; d <= 6; d++) {
            double[] low = new double[d];
            double[] high = new double[d];
            Arrays.fill(low, -1);
            Arrays.setAll(high, axis -> axis);
            volume *= d;
            Solid box = Solid.of(Complex.box(low, high));
            assertEquals(List.of(), box.findings());
            assertEquals(volume, box.moments().magnitude(), 1e-13 * volume);
        }
        assertThrows(IllegalArgumentException.class, () -> Complex.box(new double[] {0, 1}, new double[] {1, 1}));
        assertThrows(IllegalArgumentException.class, () -> Complex.box(new double[] {0, 0}, new double[] {1}));
    }

    @Test
    void aHullIsClosedAndHoldsItsPoints() {
        Random random = new Random(2);
        for (int trial = 0; trial < Integer.getInteger("hulls", 150); trial++) {
            int d = 2 + trial % 5;
            int kind = trial / 5 % 6;
            double[] x = new double[d * (3 * d + random.nextInt(kind == 3 ? 60 / d : 150 / d))];
            Arrays.setAll(x, at -> kind < 2 ? random.nextGaussian() : random.nextInt(4) * (kind == 2 ? 1 : 0.1));
            double[] to = Vectors.normalize(random.doubles(d).toArray());
            for (int at = 0; at < x.length; at += d) {
                double[] point = Arrays.copyOfRange(x, at, at + d);
                point = kind == 1 ? Vectors.normalize(point) : kind == 3 ? Vectors.turned(point, to) : point;
                for (int axis = 0; axis < d; axis++) {
                    x[at + axis] = point[axis] + (kind == 4 ? 1e9 : 0);
                }
            }
            System.arraycopy(x, 0, x, x.length - d, d);
            Complex hull = Complex.convexHull(d, x);
            assertArrayEquals(x, hull.coordinates());
            assertHull(hull);
        }
    }

    private static void assertHull(Complex hull) {
        int d = hull.dimension();
        assertEquals(0, hull.boundary().cellCount());
        assertTrue(Indices.of(d, hull.indices()).showClosed());
        Hyperplane plane = new Hyperplane(d, hull.coordinates());
        int[] indices = hull.indices();
        for (int at = 0; at < indices.length; at += d) {
            plane.through(indices, at);
            IntSummaryStatistics sides =
                    IntStream.range(0, hull.vertexCount()).map(plane::side).summaryStatistics();
            assertEquals(List.of(-1, 0), List.of(sides.getMin(), sides.getMax()));
        }
    }

    @Test
    void aLatticeKeepsOnlyItsCorners() {
        Random random = new Random(3);
        for (int trial = 0; trial < 40; trial++) {
            int d = 2 + trial % 4;
            boolean cube = trial % 8 < 4;
            List<double[]> points = new ArrayList<>();
            for (int number = 0; number < Math.pow(5, d); number++) {
                double[] point = new double[d];
                for (int axis = 0, rest = number; axis < d; axis++, rest /= 5) {
                    point[axis] = rest % 5 - 2;
                }
                if (cube || Arrays.stream(point).map(Math::abs).sum() <= 2) {
                    point[0] += (trial >> 3) * point[1];
                    point[d - 1] -= (trial >> 4) * point[0];
                    points.addAll(List.of(point, point));
                }
            }
            Collections.shuffle(points, random);
            Complex hull = hullOf(points);
            double volume = Math.pow(4, d) / (cube ? 1 : Formulas.factorial(d));
            assertEquals(volume, Moments.enclosedBy(hull).magnitude(), 1e-13 * volume);
            assertEquals(cube ? 1 << d : 2 * d, corners(hull));
        }
    }

    @Test
    void noVertexOfAHullLiesBetweenOthers() {
        Random random = new Random(4);
        for (int trial = 0; trial < 60; trial++) {
            int d = 2 + trial % 3;
            Complex hull = Complex.convexHull(
                    d, random.ints(40L * d, 0, 5).asDoubleStream().toArray());
            double volume = Moments.enclosedBy(hull).magnitude();
            int[] used = Arrays.stream(hull.indices()).distinct().toArray();
            for (int i = 0; used.length > 2 * d + 2 && i < used.length; i++) {
                int without = used[i];
                List<double[]> others = Arrays.stream(used)
                        .filter(vertex -> vertex != without)
                        .mapToObj(hull.cells::position)
                        .toList();
                assertTrue(Moments.enclosedBy(hullOf(others)).magnitude() < volume - 0.01);
            }
        }
    }

    @Test
    void theRegularPolytopesHaveTheirVolumes() {
        double root5 = Math.sqrt(5);
        double phi = (1 + root5) / 2;
        assertPolytope(24, 8, orbit(false, 1, 1, 0, 0));
        assertPolytope(
                120,
                25 / 4.0 * (2 + root5) * Math.pow(2 / phi, 4),
                orbit(false, 2, 0, 0, 0),
                orbit(false, 1, 1, 1, 1),
                orbit(true, phi, 1, phi - 1, 0));
        assertPolytope(
                600,
                15 / 4.0 * (105 + 47 * root5) * Math.pow(3 - root5, 4),
                orbit(false, 0, 0, 2, 2),
                orbit(false, 1, 1, 1, root5),
                orbit(false, 2 - phi, phi, phi, phi),
                orbit(false, phi - 1, phi - 1, phi - 1, phi + 1),
                orbit(true, 0, 2 - phi, 1, phi + 1),
                orbit(true, 0, phi - 1, phi, root5),
                orbit(true, phi - 1, 1, phi, 2));
    }

    private static void assertPolytope(int corners, double volume, double[]... orbits) {
        Complex hull = Complex.convexHull(
                4, Arrays.stream(orbits).flatMapToDouble(Arrays::stream).toArray());
        Solid solid = Solid.of(hull);
        assertEquals(corners, corners(hull));
        assertEquals(List.of(), solid.findings());
        assertEquals(volume, solid.moments().magnitude(), 1e-13 * volume);
    }

    /** Returns a point with all signs, in all orders or in the even ones. */
    private static double[] orbit(boolean even, double... point) {
        DoubleStream.Builder points = DoubleStream.builder();
        for (int order = 0; order < 256; order++) {
            int[] p = {order & 3, (order >> 2) & 3, (order >> 4) & 3, order >> 6};
            int parity = (p[1] - p[0]) * (p[2] - p[0]) * (p[3] - p[0]) * (p[2] - p[1]) * (p[3] - p[1]) * (p[3] - p[2]);
            for (int at = 0; (even ? parity > 0 : parity != 0) && at < 64; at++) {
                points.add((((at / 4) >> (at % 4)) & 1) == 0 ? point[p[at % 4]] : -point[p[at % 4]]);
            }
        }
        return points.build().toArray();
    }

    @Test
    void anyScaleGivesTheSameCorners() {
        double[] x = new Random(5).ints(90, -7, 8).asDoubleStream().toArray();
        for (double scale : new double[] {Double.MIN_VALUE, 0x1p-400, 0x1p339, 0x1p1021}) {
            Complex hull =
                    Complex.convexHull(3, Arrays.stream(x).map(c -> c * scale).toArray());
            assertHull(hull);
            assertEquals(corners(Complex.convexHull(3, x)), corners(hull));
        }
    }

    @Test
    void pointsInALowerFlatAreRefusedWithItsDimension() {
        Random random = new Random(6);
        for (int trial = 0; trial < 400; trial++) {
            int d = 2 + trial % 7;
            int rank = random.nextInt(d);
            double[] to = Vectors.normalize(random.doubles(d).toArray());
            List<double[]> points = new ArrayList<>();
            for (int i = 0; i < 50; i++) {
                double[] point = new double[d];
                Arrays.setAll(point, axis -> axis < rank ? random.nextGaussian() : 0.3);
                points.add(trial % 2 == 0 ? point : Vectors.turned(point, to));
            }
            assertRefused("a flat of " + rank + " dimension", () -> hullOf(points));
        }
        assertRefused("in one plane", () -> Complex.convexHull(3, .1, .2, .7, .3, .3, .4, .6, .1, .3, .2, .7, .1));
        assertRefused("no points", () -> Complex.convexHull(3));
        assertRefused("2 to 8", () -> Complex.convexHull(9, new double[90]));
        assertRefused("vertex 1", () -> Complex.convexHull(2, 0, 0, Double.NaN, 0, 0, 1));
        assertEquals(3, Complex.convexHull(2, 0, 0, 1, 1, 0.5, 0.5 + 1e-13).cellCount());
        assertEquals(3, Complex.convexHull(2, 1e15, 0, 1e15 + 1, 0, 1e15, 1e-30).cellCount());
    }

    private static void assertRefused(String words, Executable call) {
        String message = String.valueOf(
                assertThrows(IllegalArgumentException.class, call).getMessage());
        assertTrue(message.contains(words), message);
    }

    private static Complex hullOf(List<double[]> points) {
        return Complex.convexHull(
                points.get(0).length,
                points.stream().flatMapToDouble(Arrays::stream).toArray());
    }

    private static long corners(Complex hull) {
        return Arrays.stream(hull.indices()).distinct().count();
    }
}
