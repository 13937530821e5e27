package org.bladesmith.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bladesmith.algebra.Algebra;
import org.bladesmith.algebra.Multivector;
import org.junit.jupiter.params.provider.Arguments;

/** Complexes in any dimension, made without the library's help. */
final class Samples {
    /** For {@code @MethodSource}: every d from 1 to 8 with every k from 0 to d. */
    static final String EVERY_D_AND_K = "org.bladesmith.mesh.Samples#everyDimensionAndCell";

    private Samples() {}

    static Stream<Arguments> everyDimensionAndCell() {
        return IntStream.rangeClosed(1, 8)
                .boxed()
                .flatMap(d -> IntStream.rangeClosed(0, d).mapToObj(k -> Arguments.of(d, k)));
    }

    /** Separate cells of random shape and orientation, none of them a sliver. */
    static Complex cells(Random random, int d, int k, int count) {
        double[] coordinates = new double[count * (k + 1) * d];
        for (int cell = 0; cell < count; cell++) {
            double[] corner = random.doubles(d, -2, 2).toArray();
            int turn = random.nextInt(d);
            for (int i = 0; i <= k; i++) {
                for (int axis = 0; axis < d; axis++) {
                    double edge = i > 0 && axis == (i + turn) % d ? (random.nextBoolean() ? 2 : -2) : 0;
                    coordinates[(cell * (k + 1) + i) * d + axis] = corner[axis] + edge + random.nextDouble() / 2;
                }
            }
        }
        return Complex.of(d, k, coordinates, IntStream.range(0, count * (k + 1)).toArray());
    }

    /** The outward boundary of the points with |x|₁ ≤ 1. */
    static Complex crossPolytope(int d) {
        double[] coordinates = new double[2 * d * d];
        for (int vertex = 0; vertex < 2 * d; vertex++) {
            coordinates[vertex * d + vertex / 2] = vertex % 2 == 0 ? 1 : -1;
        }
        int[] indices = new int[d * (1 << d)];
        for (int signs = 0; signs < 1 << d; signs++) {
            for (int i = 0; i < d; i++) {
                int axis = i < 2 && Integer.bitCount(signs) % 2 == 1 ? 1 - i : i;
                indices[signs * d + i] = 2 * axis + ((signs >> axis) & 1);
            }
        }
        return Complex.of(d, d - 1, coordinates, indices);
    }

    /** A closed, outward boundary of irregular shape around the origin. */
    static Complex lump(Random random, int d) {
        Complex regular = crossPolytope(d);
        double[] moved = Arrays.stream(regular.coordinates())
                .map(x -> x * (1 + random.nextDouble()) + (random.nextDouble() - 0.5) / d)
                .toArray();
        return Complex.of(d, d - 1, moved, regular.indices());
    }

    /** A box from the origin as d! simplices of mixed orientation: one for each order of the axes. */
    static Complex filledBox(double... sides) {
        int d = sides.length;
        double[] coordinates = new double[d * (1 << d)];
        Arrays.setAll(coordinates, i -> (((i / d) >> (i % d)) & 1) * sides[i % d]);
        List<Integer> indices = new ArrayList<>();
        climb(new ArrayList<>(List.of(0)), d, indices);
        return Complex.of(d, d, coordinates, indices.stream().mapToInt(i -> i).toArray());
    }

    private static void climb(List<Integer> path, int d, List<Integer> indices) {
        int corner = path.get(path.size() - 1);
        if (path.size() == d + 1) {
            indices.addAll(path);
        }
        for (int axis = 0; axis < d; axis++) {
            if ((corner & (1 << axis)) == 0) {
                path.add(corner | (1 << axis));
                climb(path, d, indices);
                path.remove(path.size() - 1);
            }
        }
    }

    /** A counter-clockwise polygon whose corners lie at random distances from the origin. */
    static Complex star(Random random, int corners, double roughness) {
        double[] coordinates = new double[2 * corners];
        int[] indices = new int[2 * corners];
        for (int i = 0; i < corners; i++) {
            double radius = 1 + roughness * random.nextDouble();
            coordinates[2 * i] = radius * Math.cos(2 * Math.PI * i / corners);
            coordinates[2 * i + 1] = radius * Math.sin(2 * Math.PI * i / corners);
            indices[2 * i] = i;
            indices[2 * i + 1] = (i + 1) % corners;
        }
        return Complex.of(2, 1, coordinates, indices);
    }

    /** Splits every cell into k + 1 at its centroid. */
    static Complex subdivided(Complex complex) {
        int d = complex.dimension();
        int corners = complex.cellDimension() + 1;
        double[] coordinates = Arrays.copyOf(complex.coordinates(), (complex.vertexCount() + complex.cellCount()) * d);
        int[] indices = new int[complex.cellCount() * corners * corners];
        for (int cell = 0, at = 0; cell < complex.cellCount(); cell++) {
            int middle = complex.vertexCount() + cell;
            for (int replaced = 0; replaced < corners; replaced++) {
                for (int axis = 0; axis < d; axis++) {
                    coordinates[middle * d + axis] += complex.coordinate(complex.index(cell, replaced), axis) / corners;
                }
                for (int corner = 0; corner < corners; corner++) {
                    indices[at++] = corner == replaced ? middle : complex.index(cell, corner);
                }
            }
        }
        return Complex.of(d, corners - 1, coordinates, indices);
    }

    /** Returns x ↦ scale x + shift on every axis, rounded. */
    static Complex placed(Complex complex, double scale, double shift) {
        double[] coordinates =
                Arrays.stream(complex.coordinates()).map(x -> scale * x + shift).toArray();
        return Complex.of(complex.dimension(), complex.cellDimension(), coordinates, complex.indices());
    }

    /** Returns the complex in more dimensions, with zero for the new coordinates. */
    static Complex lifted(Complex complex, int d) {
        double[] coordinates = new double[complex.vertexCount() * d];
        Arrays.setAll(coordinates, i -> i % d < complex.dimension() ? complex.coordinate(i / d, i % d) : 0);
        return Complex.of(d, complex.cellDimension(), coordinates, complex.indices());
    }

    static Complex reversed(Complex complex) {
        int[] indices = complex.indices();
        for (int cell = 0; cell < complex.cellCount(); cell++) {
            indices[cell * (complex.cellDimension() + 1)] = complex.index(cell, 1);
            indices[cell * (complex.cellDimension() + 1) + 1] = complex.index(cell, 0);
        }
        return Complex.of(complex.dimension(), complex.cellDimension(), complex.coordinates(), indices);
    }

    static Complex union(Complex a, Complex b) {
        double[] coordinates = Stream.of(a, b)
                .flatMapToDouble(part -> Arrays.stream(part.coordinates()))
                .toArray();
        int[] indices = IntStream.concat(
                        Arrays.stream(a.indices()), Arrays.stream(b.indices()).map(i -> i + a.vertexCount()))
                .toArray();
        return Complex.of(a.dimension(), a.cellDimension(), coordinates, indices);
    }

    static Complex slice(Complex complex, int from, int to) {
        int corners = complex.cellDimension() + 1;
        int[] indices = Arrays.copyOfRange(complex.indices(), from * corners, to * corners);
        return Complex.of(complex.dimension(), corners - 1, complex.coordinates(), indices);
    }

    /** A product of reflections in random hyperplanes, enough of them for any motion. */
    static Multivector motor(Random random, int d) {
        Algebra<Multivector> pga = Algebra.of(d, 0, 1);
        Multivector motor = pga.scalar(1);
        for (int reflection = 0; reflection < 2 * (d / 2 + 1); reflection++) {
            Multivector normal =
                    pga.direction(random.doubles(d, -1, 1).toArray()).undual();
            motor = motor.mul(
                    normal.scale(1 / normal.norm().scalar()).add(pga.e(0).scale(random.nextDouble())));
        }
        return motor;
    }
}
