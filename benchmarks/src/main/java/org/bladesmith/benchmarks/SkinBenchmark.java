package org.bladesmith.benchmarks;

import java.util.Random;
import java.util.stream.IntStream;
import org.bladesmith.mesh.Complex;
import org.bladesmith.mesh.Solid;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** The solid in a torus whose triangles or panels miss each other, against the same soup where they meet, within 1 GB. */
@SuppressWarnings("NullAway.Init")
@Fork(
        value = 1,
        jvmArgsAppend = {"-Xms1g", "-Xmx1g", "-XX:+AlwaysPreTouch"})
public class SkinBenchmark extends Standard {
    /** A panel has this many squares along each side. */
    private static final int PANEL = 20;

    private static final int[][] SQUARE = {{0, 0}, {1, 0}, {1, 1}, {0, 0}, {1, 1}, {0, 1}};

    @Param({"100000", "500000", "1000000"})
    public int triangles;

    private Complex closed;
    private Complex shaken;
    private Complex panels;

    @Setup
    public void build() {
        closed = torus(0, 0);
        shaken = torus(0, 1e-6);
        panels = torus(0.02, 0);
    }

    @Benchmark
    public Solid closed() {
        return Solid.of(closed);
    }

    @Benchmark
    @Against("closed")
    public Solid shaken() {
        return Solid.of(shaken);
    }

    @Benchmark
    @Against("closed")
    public Solid panels() {
        return Solid.of(panels);
    }

    /** Takes the share by which each panel is too short, and how far each corner is off. */
    private Complex torus(double shrunk, double off) {
        int n = PANEL * (int) Math.round(Math.sqrt(triangles) / 2 / PANEL);
        Random random = new Random(1);
        double[] coordinates = new double[36 * n * n];
        for (int corner = 0; corner < 12 * n * n; corner++) {
            int[] square = {corner / 6 / n, corner / 6 % n};
            double[] angles = new double[2];
            for (int i = 0; i < 2; i++) {
                int step = square[i] + SQUARE[corner % 6][i];
                double middle = square[i] - square[i] % PANEL + PANEL / 2.0;
                angles[i] = (step + shrunk * (middle - step)) % ((2 - i) * n) * (1 + i) * Math.PI / n;
            }
            double radius = 2 + Math.cos(angles[1]);
            double[] point = {radius * Math.cos(angles[0]), radius * Math.sin(angles[0]), Math.sin(angles[1])};
            for (int axis = 0; axis < 3; axis++) {
                coordinates[3 * corner + axis] = point[axis] + off * random.nextDouble(-1, 1);
            }
        }
        return Complex.wrap(3, 2, coordinates, IntStream.range(0, 12 * n * n).toArray());
    }
}
