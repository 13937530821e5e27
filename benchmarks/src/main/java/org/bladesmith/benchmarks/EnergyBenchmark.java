package org.bladesmith.benchmarks;

import java.util.Random;
import java.util.stream.IntStream;
import org.bladesmith.algebra.sum.Energy;
import org.bladesmith.algebra.sum.SparseMatrix;
import org.bladesmith.benchmarks.opponents.Hipparchus;
import org.bladesmith.benchmarks.opponents.NeoHookean;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.Warmup;

/**
 * A neo-Hookean cube that is squeezed and twisted, so that every cell's Hessian needs projecting. Both sides start from the
 * vertices at rest, or both from a volume and an inverse that were prepared for each cell. Hipparchus always has those.
 */
@SuppressWarnings("NullAway.Init")
public class EnergyBenchmark extends Standard {
    private static final double LAMBDA = 3;
    private static final double MU = 2;

    /** The six tetrahedra of a cube, whose corners have a bit for each axis. */
    private static final int[] CUBE = {0, 1, 3, 7, 0, 2, 6, 7, 0, 4, 5, 7, 0, 5, 1, 7, 0, 3, 2, 7, 0, 6, 4, 7};

    @Param("1000000")
    public int tetrahedra;

    @Param({"prepared", "rest"})
    public String from;

    double[] out;
    double[] direction;
    private double[] rest;
    private double[] x;
    private double[] volumes;
    private double[] inverses;
    private int[] cells;
    private Energy energy;
    private Energy projected;
    private SparseMatrix matrix;
    private Hipparchus hipparchus;

    @Setup
    public void build() {
        int n = (int) Math.round(Math.cbrt(tetrahedra / 6.0));
        int m = n + 1;
        Random random = new Random(1);
        rest = new double[3 * m * m * m];
        x = new double[rest.length];
        for (int v = 0; v < m * m * m; v++) {
            int[] place = {v % m, v / m % m, v / (m * m)};
            for (int axis = 0; axis < 3; axis++) {
                rest[3 * v + axis] = (place[axis] + 0.1 * random.nextDouble()) / n;
            }
            double angle = rest[3 * v + 2] / 2;
            x[3 * v] = Math.cos(angle) * rest[3 * v] - Math.sin(angle) * rest[3 * v + 1];
            x[3 * v + 1] = Math.sin(angle) * rest[3 * v] + Math.cos(angle) * rest[3 * v + 1];
            x[3 * v + 2] = 0.8 * rest[3 * v + 2];
        }
        cells = IntStream.range(0, n * n * n)
                .map(cube -> cube % n + cube / n % n * m + cube / (n * n) * m * m)
                .flatMap(low -> IntStream.of(CUBE).map(bits -> low + bits % 2 + bits / 2 % 2 * m + bits / 4 * m * m))
                .toArray();
        volumes = ElasticityPga3.volumes(rest, cells, new double[cells.length / 4]);
        inverses = ElasticityPga3.inverses(rest, cells, new double[9 * volumes.length]);
        direction = random.doubles(x.length).toArray();
        out = new double[x.length];
        energy = from.equals("rest")
                ? ElasticityPga3.fromRestEnergy(LAMBDA, MU, rest, cells)
                : ElasticityPga3.preparedEnergy(LAMBDA, MU, volumes, inverses, cells);
        projected = energy.projected();
        matrix = energy.hessian(x);
        hipparchus = new Hipparchus(LAMBDA, MU, volumes, inverses, cells);
    }

    @Benchmark
    public double byHand() {
        return from.equals("rest")
                ? NeoHookean.gradient(LAMBDA, MU, rest, x, cells, out)
                : NeoHookean.gradient(LAMBDA, MU, volumes, inverses, x, cells, out);
    }

    @Benchmark
    @Against("byHand")
    public double gradientHipparchus() {
        return hipparchus.gradient(x, out);
    }

    @Benchmark
    @Against("byHand")
    @Warmup(iterations = 1)
    @Measurement(iterations = 1)
    public double[] hessianHipparchus() {
        return hipparchus.hessianTimes(x, direction, out);
    }

    @Benchmark
    @Against({"byHand", "gradientHipparchus"})
    public double gradientScalar() {
        return energy.gradient(x, out);
    }

    @Benchmark
    @Against("byHand")
    @Fork(
            value = 1,
            jvmArgsAppend = {NATIVE, ACCESS})
    public double gradientNative() {
        return gradientScalar();
    }

    @Benchmark
    @Against("byHand")
    public double[] productScalar() {
        return energy.hessianTimes(x, direction, out);
    }

    @Benchmark
    @Against("byHand")
    @Fork(
            value = 1,
            jvmArgsAppend = {NATIVE, ACCESS})
    public double[] productNative() {
        return productScalar();
    }

    @Benchmark
    @Against({"byHand", "hessianHipparchus"})
    public SparseMatrix hessianScalar() {
        return energy.hessian(x, matrix);
    }

    @Benchmark
    @Against("byHand")
    @Fork(
            value = 1,
            jvmArgsAppend = {NATIVE, ACCESS})
    public SparseMatrix hessianNative() {
        return hessianScalar();
    }

    @Benchmark
    @Against("byHand")
    @Warmup(iterations = 1)
    @Measurement(iterations = 2)
    public SparseMatrix projectedScalar() {
        return projected.hessian(x, matrix);
    }
}
