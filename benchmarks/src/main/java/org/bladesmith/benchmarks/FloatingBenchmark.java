package org.bladesmith.benchmarks;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.bladesmith.floating.FloatingBody;
import org.bladesmith.io.MeshFiles;
import org.bladesmith.mesh.Complex;
import org.bladesmith.mesh.Solid;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.TearDown;

/**
 * A curve of righting arms, every 5° from upright to upside down with the pitch free, against reading and checking the
 * same binary STL. The hull is a torus of a million triangles, drawn out along x and loaded off its middle, so that its
 * pitch differs at every roll.
 */
@SuppressWarnings("NullAway.Init")
public class FloatingBenchmark extends Standard {
    private static final int ANGLES = 37;
    private static final double[] CENTER = {0.4, 0, -0.2};

    private Path file;
    private Solid solid;
    private FloatingBody prepared;

    @Setup
    public void build() throws IOException {
        Complex torus = Meshes.torus(1_000_000);
        ByteBuffer stl = ByteBuffer.allocate(84 + 50 * torus.cellCount()).order(ByteOrder.LITTLE_ENDIAN);
        stl.putInt(80, torus.cellCount());
        for (int cell = 0; cell < torus.cellCount(); cell++) {
            for (int i = 0; i < 9; i++) {
                double x = torus.coordinate(torus.index(cell, i / 3), i % 3);
                stl.putFloat(96 + 50 * cell + 4 * i, (float) (i % 3 == 0 ? 3 * x : x));
            }
        }
        file = Files.write(Files.createTempFile("hull", ".stl"), stl.array());
        solid = readAndCheck();
        prepared = afloat();
    }

    @TearDown
    public void delete() throws IOException {
        Files.delete(file);
    }

    @Benchmark
    public Solid readAndCheck() throws IOException {
        return Solid.of(MeshFiles.read(file).complex());
    }

    /** From the checked solid, so building the tree is part of it. */
    @Benchmark
    @Against("readAndCheck")
    public double prepareAndCurve() {
        return curveOf(afloat());
    }

    @Benchmark
    @Against("readAndCheck")
    public double curve() {
        return curveOf(prepared);
    }

    private FloatingBody afloat() {
        return FloatingBody.of(solid, 0.4 * solid.moments().magnitude(), CENTER, 1);
    }

    /** On all cores, as the command does it. Checking a mesh uses them too. */
    private static double curveOf(FloatingBody body) {
        return IntStream.range(0, ANGLES)
                .parallel()
                .mapToDouble(i -> body.atRoll(Math.PI * i / (ANGLES - 1)).rightingArm())
                .sum();
    }
}
