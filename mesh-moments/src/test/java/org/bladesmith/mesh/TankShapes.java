package org.bladesmith.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Solids for the tank's tests, as cells that fill space, made from the cubes of a grid. */
final class TankShapes {
    private TankShapes() {}

    /** The unit cubes of a grid whose least corners pass a test, each split into d! simplices. */
    static Complex cubes(int[] counts, Predicate<int[]> kept) {
        int d = counts.length;
        int[] strides = new int[d + 1];
        strides[0] = 1;
        for (int axis = 0; axis < d; axis++) {
            strides[axis + 1] = strides[axis] * (counts[axis] + 1);
        }
        double[] coordinates = new double[strides[d] * d];
        List<Integer> indices = new ArrayList<>();
        for (int vertex = 0; vertex < strides[d]; vertex++) {
            int[] corner = new int[d];
            for (int axis = 0; axis < d; axis++) {
                corner[axis] = vertex / strides[axis] % (counts[axis] + 1);
                coordinates[vertex * d + axis] = corner[axis];
            }
            if (IntStream.range(0, d).allMatch(axis -> corner[axis] < counts[axis]) && kept.test(corner)) {
                int[] path = new int[d + 1];
                path[0] = vertex;
                addPaths(path, 0, strides, indices);
            }
        }
        return Complex.of(
                d, d, coordinates, indices.stream().mapToInt(Integer::intValue).toArray());
    }

    private static void addPaths(int[] path, int axesUsed, int[] strides, List<Integer> indices) {
        int step = Integer.bitCount(axesUsed);
        if (step == path.length - 1) {
            Arrays.stream(path).forEach(indices::add);
        }
        for (int axis = 0; axis < path.length - 1; axis++) {
            if ((axesUsed >> axis & 1) == 0) {
                path[step + 1] = path[step] + strides[axis];
                addPaths(path, axesUsed | 1 << axis, strides, indices);
            }
        }
    }

    /** A box from the origin, of unit cubes. */
    static Complex box(int... counts) {
        return cubes(counts, corner -> true);
    }

    /** A random choice of cubes, with dents, tunnels, cavities and separate bodies. */
    static Complex blocks(int d, Random random) {
        int[][] grids = {{9, 7}, {4, 3, 4}, {3, 2, 1, 2}, {2, 1, 2, 1, 1}, {1, 1, 1, 1, 1, 1}};
        return cubes(grids[d - 2], corner -> Arrays.stream(corner).sum() == 0 || random.nextDouble() < 0.7);
    }

    /** Blocks with every vertex moved a little, so that no two facets lie in a plane. */
    static Complex lump(int d, Random random) {
        return mapped(
                blocks(d, random),
                p -> Arrays.stream(p)
                        .map(x -> x + random.nextDouble(-0.3, 0.3) / d)
                        .toArray());
    }

    /** The complex with a function applied to each vertex. */
    static Complex mapped(Complex complex, UnaryOperator<double[]> map) {
        int d = complex.dimension();
        double[] coordinates = complex.coordinates();
        for (int at = 0; at < coordinates.length; at += d) {
            System.arraycopy(map.apply(Arrays.copyOfRange(coordinates, at, at + d)), 0, coordinates, at, d);
        }
        return Complex.of(d, complex.cellDimension(), coordinates, complex.indices());
    }

    /** The complex without the cells whose vertices all pass a test. */
    static Complex without(Complex complex, Predicate<double[]> test) {
        int corners = complex.cellDimension() + 1;
        int[] indices = IntStream.range(0, complex.cellCount())
                .filter(cell -> !IntStream.range(0, corners)
                        .allMatch(corner -> test.test(vertex(complex, complex.index(cell, corner)))))
                .flatMap(cell -> IntStream.range(0, corners).map(corner -> complex.index(cell, corner)))
                .toArray();
        return Complex.of(complex.dimension(), complex.cellDimension(), complex.coordinates(), indices);
    }

    static double[] vertex(Complex complex, int vertex) {
        return IntStream.range(0, complex.dimension())
                .mapToDouble(axis -> complex.coordinate(vertex, axis))
                .toArray();
    }

    static double[] direction(int d, Random random) {
        return IntStream.range(0, d).mapToDouble(axis -> random.nextGaussian()).toArray();
    }

    static double[] axis(int d, int axis) {
        double[] direction = new double[d];
        direction[axis] = 1;
        return direction;
    }
}
