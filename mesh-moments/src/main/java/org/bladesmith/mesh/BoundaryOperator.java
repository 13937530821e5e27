package org.bladesmith.mesh;

import java.util.Arrays;
import org.bladesmith.algebra.internal.SumKernel;
import org.bladesmith.mesh.mend.Connectivity;

/**
 * The boundary ∂[v₀, …, vₖ] = Σ (-1)ⁱ [v₀, …, vₖ without vᵢ], summed over a complex in linear time.
 *
 * <p>Each cell's vertices are welded and sorted first, so equal faces have equal lists. A face is named by the position, in
 * {@link #sorted}, of the vertex that it leaves out.
 */
final class BoundaryOperator {
    private final Complex complex;
    private final int k;
    private final int[] sorted;

    /** For the first of each set of equal faces, the sum of their signs. */
    private final int[] multiplicity;

    /** Open addressing: a face plus one, or zero where the slot is free. */
    private final int[] table;

    private BoundaryOperator(Complex complex) {
        this.complex = complex;
        this.k = complex.cellDimension();
        this.sorted = Connectivity.welded(complex.dimension(), complex.coordinates, complex.indices);
        this.multiplicity = new int[sorted.length];
        this.table = new int[Math.toIntExact(sorted.length * 3L / 2 + 1)];
    }

    static Complex apply(Complex complex) {
        BoundaryOperator operator = new BoundaryOperator(complex);
        operator.countFaces();
        return Complex.wrap(complex.dimension(), operator.k - 1, complex.coordinates, operator.remainingFaces());
    }

    private void countFaces() {
        byte[] orientations = k == complex.dimension() ? orientations() : null;
        for (int cell = 0; cell < complex.cellCount(); cell++) {
            int sign = sort(cell * (k + 1)) * (orientations == null ? 1 : orientations[cell]);
            for (int i = 0; sign != 0 && i <= k; i++, sign = -sign) {
                multiplicity[firstEqual(cell * (k + 1) + i)] += sign;
            }
        }
    }

    /** Returns the sign of each d-cell's carrier. A cell that is flat up to rounding goes with most of the others. */
    private byte[] orientations() {
        SumKernel kernel = Kernels.carrier(k, k);
        byte[] signs = new byte[complex.cellCount()];
        double[] apex = new double[k];
        double[] carrier = new double[1];
        int balance = 0;
        for (int cell = 0; cell < signs.length; cell++) {
            System.arraycopy(complex.coordinates, k * complex.indices[cell * (k + 1)], apex, 0, k);
            carrier[0] = 0;
            kernel.add(apex, complex.coordinates, complex.indices, cell, cell + 1, carrier);
            if (Math.abs(carrier[0]) > Distribution.ROUNDING * box(cell, apex)) {
                signs[cell] = (byte) Math.signum(carrier[0]);
                balance += signs[cell];
            }
        }
        for (int cell = 0; cell < signs.length; cell++) {
            if (signs[cell] == 0) {
                signs[cell] = (byte) (balance < 0 ? -1 : 1);
            }
        }
        return signs;
    }

    /** Returns a bound on the terms of a d-cell's carrier. */
    private double box(int cell, double[] first) {
        double box = 1;
        for (int axis = 0; axis < k; axis++) {
            double extent = 0;
            for (int corner = 1; corner <= k; corner++) {
                extent += Math.abs(complex.coordinate(complex.index(cell, corner), axis) - first[axis]);
            }
            box *= extent;
        }
        return box;
    }

    /** Sorts one cell, and returns the sign of the permutation, or zero if a vertex is repeated. */
    private int sort(int start) {
        int sign = 1;
        for (int i = start + 1; i <= start + k; i++) {
            int vertex = sorted[i];
            int j = i;
            for (; j > start && sorted[j - 1] >= vertex; j--) {
                sign = sorted[j - 1] == vertex ? 0 : -sign;
                sorted[j] = sorted[j - 1];
            }
            sorted[j] = vertex;
        }
        return sign;
    }

    /** Returns the first face seen that has the same vertices. */
    private int firstEqual(int face) {
        long hash = 0;
        for (int i = 0; i < k; i++) {
            hash = (Long.rotateLeft(hash, 29) ^ vertex(face, i)) * 0x9E3779B97F4A7C15L;
        }
        int slot = (int) (((hash >>> 32) * table.length) >>> 32);
        while (table[slot] != 0 && !equal(table[slot] - 1, face)) {
            slot = slot + 1 == table.length ? 0 : slot + 1;
        }
        if (table[slot] == 0) {
            table[slot] = face + 1;
        }
        return table[slot] - 1;
    }

    private boolean equal(int a, int b) {
        for (int i = 0; i < k; i++) {
            if (vertex(a, i) != vertex(b, i)) {
                return false;
            }
        }
        return true;
    }

    private int vertex(int face, int corner) {
        int at = face - face % (k + 1) + corner;
        return sorted[at < face ? at : at + 1];
    }

    private int[] remainingFaces() {
        int[] faces = new int
                [Math.multiplyExact(
                        k, Arrays.stream(multiplicity).map(Math::abs).sum())];
        int at = 0;
        for (int face = 0; face < multiplicity.length; face++) {
            boolean swap = multiplicity[face] < 0 && k > 1;
            for (int copy = 0; copy < Math.abs(multiplicity[face]); copy++) {
                for (int i = 0; i < k; i++) {
                    faces[at++] = vertex(face, swap && i < 2 ? 1 - i : i);
                }
            }
        }
        return faces;
    }
}
