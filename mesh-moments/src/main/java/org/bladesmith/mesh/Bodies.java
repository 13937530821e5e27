package org.bladesmith.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.bladesmith.mesh.mend.Connectivity;

/** Splits a complex into its connected pieces, each with only its own vertices, in time linear in the whole. */
final class Bodies {
    private Bodies() {}

    static List<Complex> of(Complex complex) {
        int d = complex.dimension();
        int k = complex.cellDimension();
        // No vertex is in two pieces, so one table serves them all. It holds a vertex's new number plus one.
        int[] numbers = new int[complex.vertexCount()];
        List<Complex> bodies = new ArrayList<>();
        for (int[] cells : Connectivity.pieces(d, k + 1, complex.coordinates, complex.indices)) {
            int[] indices = new int[cells.length * (k + 1)];
            double[] coordinates = new double[Math.min(indices.length, numbers.length) * d];
            int vertices = 0;
            for (int i = 0; i < indices.length; i++) {
                int vertex = complex.index(cells[i / (k + 1)], i % (k + 1));
                if (numbers[vertex] == 0) {
                    System.arraycopy(complex.coordinates, vertex * d, coordinates, vertices * d, d);
                    numbers[vertex] = ++vertices;
                }
                indices[i] = numbers[vertex] - 1;
            }
            bodies.add(Complex.wrap(d, k, Arrays.copyOf(coordinates, vertices * d), indices));
        }
        return List.copyOf(bodies);
    }
}
