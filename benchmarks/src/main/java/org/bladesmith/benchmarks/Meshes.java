package org.bladesmith.benchmarks;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.bladesmith.mesh.Complex;

/** Closed, outward boundaries to measure. Neighbouring cells lie near each other in the arrays, as in most files. */
final class Meshes {
    private Meshes() {}

    /**
     * A torus of radii 3 and 1 about the z axis, with about this many triangles on a square grid. The grid matters: with
     * rings of 500 vertices, the hand-written loops run a fifth slower on Zen 5, and ours do not.
     */
    static Complex torus(int triangles) {
        int tube = Math.max(3, (int) Math.round(Math.sqrt(triangles / 2.0)));
        int ring = Math.max(3, triangles / (2 * tube));
        double[] coordinates = new double[3 * ring * tube];
        int[] indices = new int[6 * ring * tube];
        for (int i = 0; i < ring; i++) {
            for (int j = 0; j < tube; j++) {
                double u = 2 * Math.PI * i / ring;
                double v = 2 * Math.PI * j / tube;
                int a = i * tube + j;
                int b = (i + 1) % ring * tube + j;
                int c = (i + 1) % ring * tube + (j + 1) % tube;
                int d = i * tube + (j + 1) % tube;
                coordinates[3 * a] = (3 + Math.cos(v)) * Math.cos(u);
                coordinates[3 * a + 1] = (3 + Math.cos(v)) * Math.sin(u);
                coordinates[3 * a + 2] = Math.sin(v);
                System.arraycopy(new int[] {a, b, c, a, c, d}, 0, indices, 6 * a, 6);
            }
        }
        return Complex.wrap(3, 2, coordinates, indices);
    }

    /** Returns the {@code torus} or the {@code irregular} sphere, with about this many triangles. */
    static Complex named(String shape, int triangles) {
        return switch (shape) {
            case "torus" -> torus(triangles);
            case "irregular" -> DelaunaySphere.of(triangles);
            default -> throw new IllegalArgumentException("the shape is torus or irregular, not " + shape);
        };
    }

    /** The boundary of a box in d dimensions, cut into a grid of about this many cells; a 3D box has at least 12. */
    static Complex box(int d, int cells) {
        List<List<Integer>> orders = orders(d - 1);
        int steps = Math.max(1, (int) Math.round(Math.pow(cells / (2.0 * d * orders.size()), 1.0 / (d - 1))));
        int[] strides = IntStream.range(0, d)
                .map(axis -> (int) Math.pow(steps + 1, axis))
                .toArray();
        int perFace = strides[d - 1];
        double[] coordinates = new double[2 * d * perFace * d];
        IntStream.Builder indices = IntStream.builder();
        for (int vertex = 0; vertex < 2 * d * perFace; vertex++) {
            int normal = vertex / perFace / 2;
            int side = vertex / perFace % 2;
            boolean startsCube = true;
            coordinates[vertex * d + normal] = side * (1 + normal);
            for (int i = 0; i < d - 1; i++) {
                int axis = i < normal ? i : i + 1;
                int step = vertex % perFace / strides[i] % (steps + 1);
                coordinates[vertex * d + axis] = (1.0 + axis) * step / steps;
                startsCube &= step < steps;
            }
            for (int i = 0; startsCube && i < orders.size(); i++) {
                addSimplex(indices, vertex, orders.get(i), strides, (normal + side) % 2 == 0);
            }
        }
        return Complex.wrap(d, d - 1, coordinates, indices.build().toArray());
    }

    /** The same cells in a random order, so that each fetch of a vertex may miss the cache. */
    static Complex shuffled(Complex complex) {
        int corners = complex.cellDimension() + 1;
        List<Integer> order =
                new ArrayList<>(IntStream.range(0, complex.cellCount()).boxed().toList());
        Collections.shuffle(order, new Random(1));
        int[] indices = order.stream()
                .flatMapToInt(cell -> IntStream.range(0, corners).map(corner -> complex.index(cell, corner)))
                .toArray();
        return Complex.wrap(complex.dimension(), corners - 1, complex.coordinates(), indices);
    }

    /** Adds the simplex that walks from a cube's corner along the axes in the given order. */
    private static void addSimplex(
            IntStream.Builder indices, int corner, List<Integer> order, int[] strides, boolean turn) {
        List<Integer> walk = new ArrayList<>(List.of(corner));
        boolean odd = turn;
        for (int i = 0; i < order.size(); i++) {
            walk.add(walk.get(i) + strides[order.get(i)]);
            for (int j = 0; j < i; j++) {
                odd ^= order.get(j) > order.get(i);
            }
        }
        if (odd) {
            Collections.swap(walk, 0, 1);
        }
        walk.forEach(indices::add);
    }

    private static List<List<Integer>> orders(int count) {
        if (count == 0) {
            return List.of(List.of());
        }
        List<List<Integer>> orders = new ArrayList<>();
        for (List<Integer> shorter : orders(count - 1)) {
            for (int at = 0; at < count; at++) {
                List<Integer> order = new ArrayList<>(shorter);
                order.add(at, count - 1);
                orders.add(order);
            }
        }
        return orders;
    }

    /** Returns the same triangles, each with vertices of its own. */
    static Complex soup(Complex indexed) {
        int corners = 3 * indexed.cellCount();
        double[] coordinates = IntStream.range(0, 3 * corners)
                .mapToDouble(i -> indexed.coordinate(indexed.index(i / 9, i / 3 % 3), i % 3))
                .toArray();
        return Complex.wrap(3, 2, coordinates, IntStream.range(0, corners).toArray());
    }
}
