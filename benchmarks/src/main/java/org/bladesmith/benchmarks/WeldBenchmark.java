package org.bladesmith.benchmarks;

import org.bladesmith.mesh.Complex;
import org.bladesmith.mesh.cells.Welder;
import org.bladesmith.mesh.tools.TupleTable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Setup;

/** Why welding has a hash table of its own: the same soup of triangles, numbered by the general one. */
@SuppressWarnings("NullAway.Init")
public class WeldBenchmark extends Standard {
    private double[] coordinates;
    private int[] indices;

    @Setup
    public void build() {
        Complex soup = Meshes.soup(Meshes.torus(1_000_000));
        coordinates = soup.coordinates();
        indices = soup.indices();
    }

    @Benchmark
    public int[] tupleTable() {
        TupleTable table = new TupleTable(6);
        int[] halves = new int[6];
        int[] numbers = new int[indices.length];
        for (int vertex = 0; vertex < numbers.length; vertex++) {
            for (int axis = 0; axis < 3; axis++) {
                long bits = Double.doubleToRawLongBits(coordinates[3 * vertex + axis] + 0.0);
                halves[2 * axis] = (int) bits;
                halves[2 * axis + 1] = (int) (bits >>> 32);
            }
            numbers[vertex] = table.number(halves, 0);
        }
        return numbers;
    }

    @Benchmark
    @Against("tupleTable")
    public int[] welder() {
        return Welder.weld(3, coordinates, indices).indices;
    }
}
