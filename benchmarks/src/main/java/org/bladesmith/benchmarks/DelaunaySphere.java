package org.bladesmith.benchmarks;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Random;
import java.util.stream.DoubleStream;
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

    private DelaunaySphere() {}

    /** Returns a sphere of about this many triangles. */
    static Complex of(int triangles) {
        Random random = new Random(2);
        double[] points = Stream.generate(() ->
                        new Vector3d(random.nextGaussian(), random.nextGaussian(), random.nextGaussian()).normalize())
                .limit(Math.max(4, triangles / 2 + 2))
                .sorted(Comparator.comparingLong(DelaunaySphere::morton))
                .flatMapToDouble(point -> DoubleStream.of(point.x, point.y, point.z))
                .toArray();
        int[] hull = Complex.convexHull(3, points).indices();
        int[] indices = IntStream.range(0, hull.length / 3)
                .mapToObj(t -> Arrays.copyOfRange(hull, 3 * t, 3 * t + 3))
                .sorted(Comparator.comparingInt(t -> Math.min(t[0], Math.min(t[1], t[2]))))
                .flatMapToInt(Arrays::stream)
                .toArray();
        return Complex.wrap(3, 2, points, indices);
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
}
