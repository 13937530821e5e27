package org.bladesmith.benchmarks;

import org.bladesmith.benchmarks.opponents.Cones;
import org.bladesmith.mesh.Complex;
import org.bladesmith.mesh.Moments;
import org.bladesmith.mesh.Overlaps;
import org.bladesmith.mesh.Solid;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** The moments of a finely cut box in the other dimensions, against the shoelace formula and determinant loops. */
@SuppressWarnings("NullAway.Init")
public class DimensionBenchmark extends Standard {
    @Param({"2", "4", "5"})
    public int d;

    @Param("1000000")
    public int cells;

    @Param("false")
    public boolean shuffled;

    /** If not, each side of the box has vertices of its own, so that only their positions show it to be closed. */
    @Param({"true", "false"})
    public boolean welded;

    private double[] coordinates;
    private int[] indices;

    @Setup
    public void build() {
        Complex sides = Meshes.box(d, cells);
        Complex box = welded ? Solid.of(sides, Overlaps.SUM).boundary() : sides;
        Complex complex = shuffled ? Meshes.shuffled(box) : box;
        coordinates = complex.coordinates();
        indices = complex.indices();
    }

    @Benchmark
    public double[] byHand() {
        return switch (d) {
            case 2 -> Cones.shoelace(coordinates, indices);
            case 3 -> Cones.tripleProduct(coordinates, indices);
            case 4 -> Cones.determinant4(coordinates, indices);
            default -> Cones.determinant5(coordinates, indices);
        };
    }

    @Benchmark
    @Against("byHand")
    public Moments arraysScalar() {
        return Moments.enclosedBy(d, coordinates, indices);
    }

    @Benchmark
    @Against("byHand")
    @Fork(value = 1, jvmArgsAppend = VECTORS)
    public Moments arraysVector() {
        return Moments.enclosedBy(d, coordinates, indices);
    }

    @Benchmark
    @Against("byHand")
    @Fork(
            value = 1,
            jvmArgsAppend = {NATIVE, ACCESS})
    public Moments arraysNative() {
        return Moments.enclosedBy(d, coordinates, indices);
    }
}
