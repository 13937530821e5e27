package org.bladesmith.mesh.cells;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.bladesmith.algebra.sum.Indices;
import org.bladesmith.algebra.sum.Vertices;
import org.bladesmith.mesh.formula.CarrierFormulasSums;
import org.bladesmith.mesh.tools.CompensatedSum;
import org.bladesmith.mesh.tools.IntList;

/** The boundary ∂[v₀, …, vₖ] = Σ (-1)ⁱ [v₀, …, vₖ without vᵢ], summed over welded cells in linear time. */
public final class BoundaryOperator {
    private final Cells cells;
    private final int k;

    private BoundaryOperator(Cells cells) {
        this.cells = cells;
        this.k = cells.k;
    }

    /** Returns the faces that do not cancel, in the order of their first cells. */
    public static Cells apply(Cells cells) {
        int k = cells.k;
        Facets simplices = new Facets(k + 1, new double[0], Welder.firstAtPosition(cells));
        byte[] signs = k == cells.d ? new BoundaryOperator(cells).orientations() : new byte[0];
        IntStream.range(0, signs.length).filter(cell -> signs[cell] < 0).forEach(simplices::turn);
        Ridges ridges = RidgeMatcher.match(simplices, cells.vertexCount(), null);
        int[] uses = new int[ridges.irregularCount()];
        Arrays.setAll(uses, ridge -> ridges.uses(ridge)[0]);
        List<Integer> order = IntStream.range(0, uses.length)
                .boxed()
                .sorted(Comparator.comparingLong(
                        ridge -> (long) (uses[ridge] / (k + 1)) << 32 | simplices.indices[uses[ridge]]))
                .toList();
        IntList remaining = new IntList();
        int[] face = new int[k];
        for (int ridge : order) {
            int net = ridges.net(ridge);
            simplices.face(uses[ridge] / (k + 1), uses[ridge], Facets.NONE, face);
            for (int at = 0; at < k * Math.abs(net); at++) {
                int i = at % k;
                remaining.add(face[net < 0 && k > 1 && i < 2 ? 1 - i : i]);
            }
        }
        return new Cells(cells.d, k - 1, cells.coordinates, remaining.trimmed());
    }

    /** Returns the sign of each d-cell's carrier. A cell that is flat up to rounding goes with most of the others. */
    private byte[] orientations() {
        double[] carriers = CarrierFormulasSums.DETERMINANTS
                .kernel(k, k + 1)
                .results(
                        new double[0],
                        Vertices.of(k, cells.coordinates),
                        Indices.of(k + 1, cells.indices),
                        new double[cells.count]);
        byte[] signs = new byte[cells.count];
        int balance = 0;
        for (int cell = 0; cell < signs.length; cell++) {
            if (Math.abs(carriers[cell]) > CompensatedSum.ROUNDING * box(cell)) {
                signs[cell] = (byte) Math.signum(carriers[cell]);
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
    private double box(int cell) {
        int first = k * cells.indices[cell * (k + 1)];
        double box = 1;
        for (int axis = 0; axis < k; axis++) {
            double extent = 0;
            for (int corner = 1; corner <= k; corner++) {
                extent += Math.abs(cells.coordinates[cells.indices[cell * (k + 1) + corner] * k + axis]
                        - cells.coordinates[first + axis]);
            }
            box *= extent;
        }
        return box;
    }
}
