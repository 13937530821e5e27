package org.bladesmith.benchmarks;

import java.util.Arrays;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.bladesmith.mesh.Complex;
import org.bladesmith.mesh.Overlaps;
import org.bladesmith.mesh.Solid;
import org.bladesmith.mesh.tools.Vectors;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** {@code Solid.of} on a clean boundary of about 100,000 cells in 4D, against the same without the proof that it is. */
@SuppressWarnings("NullAway.Init")
public class ProofBenchmark extends Standard {
    /**
     * The hull of points on a sphere; a ball with bumps; and three that are no stars: a tube and a bar, bent far round, and
     * a box that is stretched as it is bent, so that its cells are seven times as long as wide.
     */
    @Param({"convex", "star", "tube", "bar", "stretched"})
    public String shape;

    private Complex boundary;

    @Setup
    public void build() {
        Random random = new Random(1);
        boundary = switch (shape) {
            case "convex" ->
                Complex.convexHull(
                        4,
                        IntStream.range(0, 15_000)
                                .mapToObj(i -> Vectors.unit(IntStream.range(0, 4)
                                        .mapToDouble(axis -> random.nextGaussian())
                                        .toArray()))
                                .flatMapToDouble(Arrays::stream)
                                .toArray());
            case "star" -> grid(13, 13, ProofBenchmark::bumpy);
            case "tube" -> grid(58, 7, p -> bent(round(p)));
            case "bar" -> grid(58, 7, ProofBenchmark::bent);
            case "stretched" -> grid(13, 13, ProofBenchmark::bent);
            default -> throw new IllegalArgumentException("there is no shape " + shape);
        };
    }

    @Benchmark
    public Solid sum() {
        return Solid.of(boundary, Overlaps.SUM);
    }

    @Benchmark
    @Against("sum")
    public Solid union() {
        return Solid.of(boundary);
    }

    private static double[] bumpy(double[] p) {
        double radius = 1 + 0.3 * Math.sin(4 * p[0] + 3 * p[1]) * Math.cos(5 * p[2] - 2 * p[3]);
        return Arrays.stream(Vectors.unit(p)).map(x -> radius * x).toArray();
    }

    private static double[] round(double[] p) {
        double[] across = {0, p[1], p[2], p[3]};
        double scale = Vectors.largest(across) / Math.max(Vectors.norm(across), Double.MIN_NORMAL);
        return new double[] {p[0], scale * p[1], scale * p[2], scale * p[3]};
    }

    private static double[] bent(double[] p) {
        return new double[] {(2 + p[1]) * Math.sin(2.5 * p[0]), (2 + p[1]) * Math.cos(2.5 * p[0]), p[2], p[3]};
    }

    /** Returns the image of the boundary of the box from -1 to 1, in so many steps along its first axis and across. */
    private static Complex grid(int along, int across, UnaryOperator<double[]> map) {
        Complex cube = Complex.box(new double[4], new double[] {1, 1, 1, 1});
        int[] steps = {along, across, across, across};
        int[] strides = IntStream.iterate(1, i -> i * (i == 1 ? along + 1 : across + 1))
                .limit(5)
                .toArray();
        double[] coordinates = new double[4 * strides[4]];
        IntStream.Builder indices = IntStream.builder();
        for (int vertex = 0; vertex < strides[4]; vertex++) {
            int first = vertex;
            int[] at = IntStream.range(0, 4)
                    .map(axis -> first % strides[axis + 1] / strides[axis])
                    .toArray();
            double[] place = IntStream.range(0, 4)
                    .mapToDouble(axis -> 2.0 * at[axis] / steps[axis] - 1)
                    .toArray();
            System.arraycopy(map.apply(place), 0, coordinates, 4 * vertex, 4);
            for (int cell = 0; cell < cube.cellCount() && Arrays.stream(place).allMatch(x -> x < 1); cell++) {
                int[] corners = new int[4];
                int[] sums = new int[4];
                for (int i = 0; i < 16; i++) {
                    int step = at[i % 4] + (int) cube.coordinate(cube.index(cell, i / 4), i % 4);
                    corners[i / 4] += step * strides[i % 4];
                    sums[i % 4] += step;
                }
                if (IntStream.range(0, 4).anyMatch(axis -> sums[axis] % (4 * steps[axis]) == 0)) {
                    IntStream.of(corners).forEach(indices::add);
                }
            }
        }
        return Complex.wrap(4, 3, coordinates, indices.build().toArray())
                .bodies()
                .get(0);
    }
}
