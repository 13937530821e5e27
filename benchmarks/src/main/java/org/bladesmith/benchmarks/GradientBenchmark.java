package org.bladesmith.benchmarks;

import java.util.concurrent.ForkJoinPool;
import org.bladesmith.benchmarks.opponents.TriangleSums;
import org.bladesmith.mesh.Complex;
import org.bladesmith.mesh.Deformable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** A user's own sum for the area of triangles, its gradient, and the library's gradient of the volume. */
@SuppressWarnings("NullAway.Init")
public class GradientBenchmark extends Standard {
    @Param("1000000")
    public int triangles;

    @Param({"torus", "irregular"})
    public String shape;

    private final ForkJoinPool twoThreads = new ForkJoinPool(2);
    private double[] coordinates;
    private int[] indices;
    private double[] gradient;
    private Deformable deformable;

    @Setup
    public void build() {
        Complex mesh = Meshes.named(shape, triangles);
        coordinates = mesh.coordinates();
        indices = mesh.indices();
        gradient = new double[coordinates.length];
        deformable = Deformable.of(mesh);
    }

    @Benchmark
    public double areaByHand() {
        return TriangleSums.area(coordinates, indices);
    }

    @Benchmark
    @Against("areaByHand")
    public double areaScalar() {
        return EnergiesPga3.area(coordinates, indices);
    }

    @Benchmark
    @Against("areaByHand")
    @Fork(value = 1, jvmArgsAppend = VECTORS)
    public double areaVector() {
        return EnergiesPga3.area(coordinates, indices);
    }

    @Benchmark
    @Against("areaByHand")
    @Fork(
            value = 1,
            jvmArgsAppend = {NATIVE, ACCESS})
    public double areaNative() {
        return EnergiesPga3.area(coordinates, indices);
    }

    @Benchmark
    public double areaGradientByHand() {
        return TriangleSums.areaGradient(coordinates, indices, gradient);
    }

    @Benchmark
    @Against("areaGradientByHand")
    public double areaGradientScalar() {
        return EnergiesPga3.areaGradient(coordinates, indices, gradient);
    }

    @Benchmark
    @Against("areaGradientByHand")
    @Fork(
            value = 1,
            jvmArgsAppend = {NATIVE, ACCESS})
    public double areaGradientNative() {
        return EnergiesPga3.areaGradient(coordinates, indices, gradient);
    }

    @Benchmark
    @Against({"areaGradientByHand", "areaGradientNative"})
    @Fork(
            value = 1,
            jvmArgsAppend = {NATIVE, ACCESS})
    public double areaGradientTwoThreads() {
        return deformable.areaGradient(coordinates, gradient, twoThreads);
    }

    @Benchmark
    public double volumeGradientByHand() {
        return TriangleSums.volumeGradient(coordinates, indices, gradient);
    }

    @Benchmark
    @Against("volumeGradientByHand")
    public double volumeGradientScalar() {
        return deformable.volumeGradient(coordinates, gradient);
    }

    @Benchmark
    @Against("volumeGradientByHand")
    @Fork(
            value = 1,
            jvmArgsAppend = {NATIVE, ACCESS})
    public double volumeGradientNative() {
        return deformable.volumeGradient(coordinates, gradient);
    }

    @Benchmark
    @Against({"volumeGradientByHand", "volumeGradientNative"})
    @Fork(
            value = 1,
            jvmArgsAppend = {NATIVE, ACCESS})
    public double volumeGradientTwoThreads() {
        return deformable.volumeGradient(coordinates, gradient, twoThreads);
    }
}
