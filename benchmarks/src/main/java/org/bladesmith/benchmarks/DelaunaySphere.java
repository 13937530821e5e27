package org.bladesmith.benchmarks;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bladesmith.mesh.Complex;
import org.joml.Vector3d;

/**
 * An irregular mesh: the Delaunay triangulation of random points on the unit sphere. Vertices are numbered along a
 * space-filling curve and triangles by their lowest vertex, which is the order that suits a hand-written loop best.
 */
final class DelaunaySphere {
    private static final int BITS = 10;
    private static final int[] TETRAHEDRON = {0, 1, 2, 0, 2, 3, 0, 3, 1, 1, 3, 2};
    private static final int[] TETRAHEDRON_TWINS = {8, 11, 3, 2, 10, 6, 5, 9, 0, 7, 4, 1};

    private final Vector3d[] points;

    /** For each side of each triangle: the vertex where it begins, and the same edge in the neighbour. */
    private final int[] starts;

    private final int[] twins;
    private int sides = TETRAHEDRON.length;
    private int lastFound;

    private DelaunaySphere(int vertices) {
        Random random = new Random(2);
        Stream<Vector3d> first = Stream.of(
                new Vector3d(1, 1, 1), new Vector3d(1, -1, -1), new Vector3d(-1, 1, -1), new Vector3d(-1, -1, 1));
        Stream<Vector3d> others = Stream.generate(
                        () -> new Vector3d(random.nextGaussian(), random.nextGaussian(), random.nextGaussian()))
                .limit(vertices - 4L);
        points = Stream.concat(first, others).map(Vector3d::normalize).toArray(Vector3d[]::new);
        starts = Arrays.copyOf(TETRAHEDRON, 3 * (2 * vertices - 4));
        twins = Arrays.copyOf(TETRAHEDRON_TWINS, starts.length);
    }

    /** Returns a sphere of about this many triangles. */
    static Complex of(int triangles) {
        DelaunaySphere sphere = new DelaunaySphere(Math.max(4, triangles / 2 + 2));
        int count = sphere.points.length;
        // Each round doubles the points, along the curve, so that the search for a point's triangle is short.
        for (int from = 4; from < count; from *= 2) {
            Arrays.stream(sphere.alongCurve(from, Math.min(2 * from, count))).forEach(sphere::insert);
        }
        return sphere.renumbered();
    }

    private int[] alongCurve(int from, int to) {
        return IntStream.range(from, to)
                .mapToLong(vertex -> morton(points[vertex]) << Integer.SIZE | vertex)
                .sorted()
                .mapToInt(key -> (int) key)
                .toArray();
    }

    private static long morton(Vector3d point) {
        long code = 0;
        for (int bit = BITS - 1; bit >= 0; bit--) {
            for (int axis = 0; axis < 3; axis++) {
                code = code << 1 | ((int) ((point.get(axis) + 1) * 0.4999 * (1 << BITS)) >> bit & 1);
            }
        }
        return code;
    }

    private Complex renumbered() {
        int[] order = alongCurve(0, points.length);
        int[] number = new int[order.length];
        IntStream.range(0, order.length).forEach(i -> number[order[i]] = i);
        double[] coordinates = new double[3 * order.length];
        Arrays.setAll(coordinates, i -> points[order[i / 3]].get(i % 3));
        int[] indices = IntStream.range(0, sides / 3)
                .mapToObj(t -> new int[] {number[starts[3 * t]], number[starts[3 * t + 1]], number[starts[3 * t + 2]]})
                .sorted(Comparator.comparingInt(t -> Math.min(t[0], Math.min(t[1], t[2]))))
                .flatMapToInt(Arrays::stream)
                .toArray();
        return Complex.wrap(3, 2, coordinates, indices);
    }

    /** Splits the triangle under a vertex in three, and then flips edges until the surface is convex again. */
    private void insert(int vertex) {
        int found = locate(points[vertex]);
        int[] fan = {found, sides, sides + 3};
        int[] corners = Arrays.copyOfRange(starts, found, found + 3);
        int[] outside = Arrays.copyOfRange(twins, found, found + 3);
        sides += 6;
        for (int i = 0; i < 3; i++) {
            set(fan[i], corners[i], corners[(i + 1) % 3], vertex, outside[i]);
            link(fan[i] + 1, fan[(i + 1) % 3] + 2);
        }
        for (int side : fan) {
            legalize(side);
        }
    }

    private int locate(Vector3d point) {
        Vector3d center = new Vector3d();
        for (int i = 0; i < 3; i++) {
            int side = lastFound + i;
            if (height(center, points[starts[side]], points[starts[next(side)]], point) < 0) {
                lastFound = twins[side] / 3 * 3;
                i = -1;
            }
        }
        return lastFound;
    }

    /** Takes the first side of a triangle whose last corner is the new vertex. */
    private void legalize(int side) {
        int twin = twins[side];
        int a = starts[side];
        int b = starts[side + 1];
        int vertex = starts[side + 2];
        int far = starts[next(next(twin))];
        if (height(points[a], points[b], points[vertex], points[far]) > 0) {
            int other = twin / 3 * 3;
            int beforeFar = twins[next(twin)];
            int afterFar = twins[next(next(twin))];
            int afterB = twins[side + 1];
            set(side, a, far, vertex, beforeFar);
            set(other, far, b, vertex, afterFar);
            link(other + 1, afterB);
            link(side + 1, other + 2);
            legalize(side);
            legalize(other);
        }
    }

    private void set(int side, int a, int b, int c, int outside) {
        System.arraycopy(new int[] {a, b, c}, 0, starts, side, 3);
        link(side, outside);
    }

    private void link(int side, int twin) {
        twins[side] = twin;
        twins[twin] = side;
    }

    private static int next(int side) {
        return side % 3 == 2 ? side - 2 : side + 1;
    }

    private static double height(Vector3d a, Vector3d b, Vector3d c, Vector3d point) {
        return new Vector3d(b).sub(a).cross(new Vector3d(c).sub(a)).dot(new Vector3d(point).sub(a));
    }
}
