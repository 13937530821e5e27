package org.bladesmith.benchmarks;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.util.concurrent.ForkJoinPool;
import org.bladesmith.algebra.sum.Indices;
import org.bladesmith.algebra.sum.Vertices;
import org.bladesmith.benchmarks.opponents.Cones;
import org.bladesmith.benchmarks.opponents.Eberly;
import org.bladesmith.benchmarks.opponents.NativeCone;
import org.bladesmith.mesh.Complex;
import org.bladesmith.mesh.Deformable;
import org.bladesmith.mesh.Moments;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The volume, centre and inertia of an indexed triangle mesh. With 12 triangles it is a box. */
@SuppressWarnings("NullAway.Init")
public class TriangleBenchmark extends Standard {
    /** Enough calls for the JIT to have compiled the other dimensions' kernels, and the code around them. */
    private static final int OTHER_CALLS = 4000;

    /** A position and a normal. */
    private static final int STRIDE = 6;

    @Param("1000000")
    public int triangles;

    @Param({"torus", "irregular"})
    public String shape;

    @Param("false")
    public boolean shuffled;

    /** Whether this JVM first measures complexes in d = 2, 4 and 5. */
    @Param("true")
    public boolean afterOthers;

    private final ForkJoinPool twoThreads = new ForkJoinPool(2);
    private double[] coordinates;
    private int[] indices;
    private Vertices buffer;
    private Deformable deformable;

    /** Loads the C opponent. Where it cannot, its benchmark fails and the others go on. */
    @State(Scope.Thread)
    public static class Native {
        @Setup
        public void load() throws IOException, InterruptedException {
            if (!NativeCone.load()) {
                throw new IllegalStateException("there is no C compiler");
            }
        }
    }

    /** Gives the library's shared code the profile that a program with several dimensions would. */
    @State(Scope.Thread)
    public static class Others {
        @Setup
        public void measure(TriangleBenchmark benchmark) {
            for (int d : benchmark.afterOthers ? new int[] {2, 4, 5} : new int[0]) {
                Complex box = Meshes.box(d, 2000);
                for (int i = 0; i < OTHER_CALLS; i++) {
                    Moments.enclosedBy(box);
                }
            }
        }
    }

    @Setup
    public void build() {
        Complex ordered = triangles <= 12 ? Meshes.box(3, triangles) : Meshes.named(shape, triangles);
        Complex complex = shuffled ? Meshes.shuffled(ordered) : ordered;
        coordinates = complex.coordinates();
        indices = complex.indices();
        Complex mesh = Complex.wrap(3, 2, coordinates, indices);
        deformable = Deformable.of(mesh);
        FloatBuffer floats = ByteBuffer.allocateDirect(Float.BYTES * STRIDE * mesh.vertexCount())
                .order(ByteOrder.nativeOrder())
                .asFloatBuffer();
        for (int i = 0; i < coordinates.length; i++) {
            floats.put(i / 3 * STRIDE + i % 3, (float) coordinates[i]);
        }
        buffer = Vertices.of(3, floats, STRIDE);
    }

    @Benchmark
    public double[] eberly() {
        return Eberly.integrals(coordinates, indices);
    }

    @Benchmark
    @Against("eberly")
    public double[] cone() {
        return Cones.tripleProduct(coordinates, indices);
    }

    @Benchmark
    @Against("cone")
    @Fork(value = 1, jvmArgsAppend = ACCESS)
    public double[] coneInC(Native loaded) {
        return NativeCone.integrals(coordinates, indices);
    }

    /** The memory's limit: one number from each cache line of both arrays, in order. */
    @Benchmark
    @Against("cone")
    public long read() {
        long bits = 0;
        for (int i = 0; i < indices.length; i += 16) {
            bits ^= indices[i];
        }
        for (int i = 0; i < coordinates.length; i += 8) {
            bits ^= Double.doubleToRawLongBits(coordinates[i]);
        }
        return bits;
    }

    @Benchmark
    @Against({"cone", "coneInC", "eberly"})
    public Moments arraysScalar(Others others) {
        return Moments.enclosedBy(3, coordinates, indices);
    }

    @Benchmark
    @Against({"cone", "coneInC", "eberly"})
    @Fork(value = 1, jvmArgsAppend = VECTORS)
    public Moments arraysVector(Others others) {
        return Moments.enclosedBy(3, coordinates, indices);
    }

    @Benchmark
    @Against({"cone", "coneInC", "eberly"})
    @Fork(
            value = 1,
            jvmArgsAppend = {NATIVE, ACCESS})
    public Moments arraysNative(Others others) {
        return Moments.enclosedBy(3, coordinates, indices);
    }

    @Benchmark
    @Against("cone")
    @Fork(value = 1, jvmArgsAppend = VECTORS)
    public Moments bufferVector(Others others) {
        return Moments.enclosedBy(buffer, Indices.of(3, indices));
    }

    @Benchmark
    @Against({"cone", "arraysVector"})
    @Fork(value = 1, jvmArgsAppend = VECTORS)
    public Moments deformableVector(Others others) {
        return deformable.enclosed(coordinates);
    }

    @Benchmark
    @Against({"cone", "arraysNative"})
    @Fork(
            value = 1,
            jvmArgsAppend = {NATIVE, ACCESS})
    public Moments deformableNative(Others others) {
        return deformable.enclosed(coordinates);
    }

    @Benchmark
    @Against({"cone", "deformableNative"})
    @Fork(
            value = 1,
            jvmArgsAppend = {NATIVE, ACCESS})
    public Moments twoThreadsNative(Others others) {
        return deformable.enclosed(coordinates, twoThreads);
    }
}
