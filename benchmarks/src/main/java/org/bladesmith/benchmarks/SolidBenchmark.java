package org.bladesmith.benchmarks;

import java.util.stream.IntStream;
import org.bladesmith.mesh.Complex;
import org.bladesmith.mesh.Moments;
import org.bladesmith.mesh.Solid;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/**
 * Welding, checking and measuring a soup of triangles, against one pass of the scalar kernel over the indexed mesh.
 *
 * <p>The heap is touched before the run, so that no figure includes the system's first mapping of its pages.
 */
@SuppressWarnings("NullAway.Init")
@Fork(
        value = 1,
        jvmArgsAppend = {"-Xms3g", "-Xmx3g", "-XX:+AlwaysPreTouch"})
public class SolidBenchmark extends Standard {
    private static final int TRIANGLES_PER_BODY = 200;

    @Param("1000000")
    public int triangles;

    /** A torus; the same with its triangles {@code shuffled}; or small {@code bodies}, each with several faults. */
    @Param("torus")
    public String shape;

    private Complex indexed;
    private Complex soup;

    @Setup
    public void build() {
        indexed = switch (shape) {
            case "torus" -> Meshes.torus(triangles);
            case "shuffled" -> Meshes.shuffled(Meshes.torus(triangles));
            case "bodies" -> spoiledBodies(triangles / TRIANGLES_PER_BODY);
            default -> throw new IllegalArgumentException("the shape is torus, shuffled or bodies, not " + shape);
        };
        soup = Meshes.soup(indexed);
    }

    @Benchmark
    public Moments scalar() {
        return Moments.enclosedBy(indexed);
    }

    @Benchmark
    @Against("scalar")
    public Solid solid() {
        return Solid.of(soup);
    }

    /** A row of tori. Each lacks its first triangle and has its last one flipped, and every other one is inside out. */
    private static Complex spoiledBodies(int count) {
        Complex torus = Meshes.torus(TRIANGLES_PER_BODY);
        int vertices = torus.vertexCount();
        IntStream.Builder indices = IntStream.builder();
        for (int body = 0; body < count; body++) {
            for (int cell = 1; cell < torus.cellCount(); cell++) {
                boolean turned = (body % 2 == 1) != (cell == torus.cellCount() - 1);
                for (int corner = 0; corner < 3; corner++) {
                    indices.add(body * vertices + torus.index(cell, turned ? 2 - corner : corner));
                }
            }
        }
        double[] coordinates = IntStream.range(0, 3 * vertices * count)
                .mapToDouble(i -> torus.coordinate(i / 3 % vertices, i % 3)
                        + (i % 3 == 0 ? 10 * Math.floorDiv(i, 3 * vertices) : 0))
                .toArray();
        return Complex.wrap(3, 2, coordinates, indices.build().toArray());
    }
}
