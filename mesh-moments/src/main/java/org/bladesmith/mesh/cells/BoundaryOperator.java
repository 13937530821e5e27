package org.bladesmith.mesh.cells;

import org.bladesmith.algebra.sum.SumKernel;
import org.bladesmith.mesh.formula.CarrierFormulasSums;
import org.bladesmith.mesh.tools.CompensatedSum;
import org.bladesmith.mesh.tools.IntList;
import org.bladesmith.mesh.tools.TupleTable;

/**
 * The boundary ∂[v₀, …, vₖ] = Σ (-1)ⁱ [v₀, …, vₖ without vᵢ], summed over cells in linear time. Each cell's vertices
 * are welded and sorted first, so equal faces have equal lists.
 */
public final class BoundaryOperator {
    private final Cells cells;
    private final int k;
    private final int[] sorted;
    private final TupleTable faces;

    /** For each face, the sum of its signs. */
    private final int[] multiplicity;

    private BoundaryOperator(Cells cells) {
        this.cells = cells;
        this.k = cells.k;
        this.sorted = Welder.firstAtPosition(cells);
        this.faces = new TupleTable(k);
        this.multiplicity = new int[sorted.length];
    }

    public static Cells apply(Cells cells) {
        BoundaryOperator operator = new BoundaryOperator(cells);
        operator.countFaces();
        return new Cells(cells.d, cells.k - 1, cells.coordinates, operator.remainingFaces());
    }

    private void countFaces() {
        byte[] orientations = k == cells.d ? orientations() : null;
        int[] face = new int[k];
        for (int cell = 0; cell < cells.count; cell++) {
            int sign = sort(cell * (k + 1)) * (orientations == null ? 1 : orientations[cell]);
            for (int i = 0; sign != 0 && i <= k; i++, sign = -sign) {
                for (int j = 0; j < k; j++) {
                    face[j] = sorted[cell * (k + 1) + (j < i ? j : j + 1)];
                }
                multiplicity[faces.number(face, 0)] += sign;
            }
        }
    }

    /** Returns the sign of each d-cell's carrier. A cell that is flat up to rounding goes with most of the others. */
    private byte[] orientations() {
        SumKernel kernel = CarrierFormulasSums.CARRIER.kernel(k, k + 1);
        byte[] signs = new byte[cells.count];
        double[] apex = new double[k];
        double[] carrier = new double[1];
        int balance = 0;
        for (int cell = 0; cell < signs.length; cell++) {
            System.arraycopy(cells.coordinates, k * cells.indices[cell * (k + 1)], apex, 0, k);
            carrier[0] = 0;
            kernel.add(apex, cells.coordinates, cells.indices, cell, cell + 1, carrier);
            if (Math.abs(carrier[0]) > CompensatedSum.ROUNDING * box(cell, apex)) {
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
                extent += Math.abs(cells.coordinates[cells.indices[cell * (k + 1) + corner] * k + axis] - first[axis]);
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

    private int[] remainingFaces() {
        IntList remaining = new IntList();
        for (int face = 0; face < faces.count(); face++) {
            boolean swap = multiplicity[face] < 0 && k > 1;
            for (int copy = 0; copy < Math.abs(multiplicity[face]); copy++) {
                for (int i = 0; i < k; i++) {
                    remaining.add(faces.get(face, swap && i < 2 ? 1 - i : i));
                }
            }
        }
        return remaining.trimmed();
    }
}
