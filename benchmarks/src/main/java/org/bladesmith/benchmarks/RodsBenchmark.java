package org.bladesmith.benchmarks;

import static java.lang.Math.fma;

import java.util.Arrays;
import java.util.Random;
import org.bladesmith.pga3.Line;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;

/** A user's kernel on 1,000 points, as x y z x y z. It is long enough to repay shuffling them into lanes. */
public class RodsBenchmark extends Standard {
    private static final int POINTS = 1000;

    private final Line[] rods = new Operands(4, 1).lines;
    private final double[] points = new Random(2).doubles(3 * POINTS).toArray();
    private final double[] out = new double[POINTS];

    @Benchmark
    public double[] byHand() {
        Arrays.fill(out, 0);
        for (Line rod : rods) {
            double dx = rod.e23(), dy = rod.e31(), dz = rod.e12();
            double mx = rod.e01(), my = rod.e02(), mz = rod.e03();
            for (int i = 0; i < POINTS; i++) {
                double x = points[3 * i], y = points[3 * i + 1], z = points[3 * i + 2];
                double a = fma(dy, z, fma(-dz, y, mx));
                double b = fma(dz, x, fma(-dx, z, my));
                double c = fma(dx, y, fma(-dy, x, mz));
                out[i] += Math.sqrt(fma(a, a, fma(b, b, c * c)));
            }
        }
        return out;
    }

    @Benchmark
    @Against("byHand")
    public double[] scalar() {
        return EnergiesPga3.distances(rods[0], rods[1], rods[2], rods[3], points, out);
    }

    @Benchmark
    @Against({"byHand", "scalar"})
    @Fork(value = 1, jvmArgsAppend = VECTORS)
    public double[] vector() {
        return scalar();
    }
}
