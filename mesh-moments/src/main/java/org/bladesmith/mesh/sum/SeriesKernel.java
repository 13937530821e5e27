package org.bladesmith.mesh.sum;

import java.util.Arrays;
import org.bladesmith.algebra.sum.SumKernel;
import org.bladesmith.algebra.support.Job;
import org.bladesmith.mesh.cells.Cells;
import org.bladesmith.mesh.formula.FormulasSums;
import org.bladesmith.mesh.formula.Monomials;
import org.bladesmith.mesh.tools.CompensatedSum;
import org.bladesmith.mesh.tools.Vectors;

/** Sums the power series of {@link Monomials} over cells, or over the cones to them from the apex. */
public final class SeriesKernel extends SumKernel {
    private final Monomials monomials;
    private final boolean cones;

    private SeriesKernel(Monomials monomials, Cells cells, boolean cones) {
        super(cells.d, cells.k + 1, cells.d, monomials.count());
        this.monomials = monomials;
        this.cones = cones;
    }

    /** Returns ∫ (x - apex)ᵅ over the cells, or with {@code cones} over what they enclose. */
    public static double[] integrals(Monomials monomials, Cells cells, boolean cones, double[] apex) {
        double[] series = CellSums.sum(new SeriesKernel(monomials, cells, cones), apex, cells, CellSums.poolFor(cells));
        return monomials.integrals(series, cones ? cells.d : cells.k);
    }

    @Override
    protected void each(
            Job job,
            double[] apex,
            double[] coordinates,
            int[] indices,
            int from,
            int to,
            double[] totals,
            double[][] none) {
        int d = dimension();
        SumKernel magnitude = (cones ? FormulasSums.SWEPT_CONE : FormulasSums.MAGNITUDE).kernel(d, corners());
        CompensatedSum sum = new CompensatedSum(totals.length);
        double[] series = new double[totals.length];
        double[] v = new double[d];
        for (int cell = from; cell < to; cell++) {
            Arrays.fill(series, 0);
            magnitude.add(apex, coordinates, indices, cell, cell + 1, series);
            // The apex is a cone's corner too, but its factor is 1.
            for (int at = cell * corners(); at < (cell + 1) * corners(); at++) {
                for (int axis = 0; axis < d; axis++) {
                    v[axis] = coordinates[indices[at] * d + axis] - apex[axis];
                }
                monomials.divide(series, v);
            }
            Vectors.addTo(sum.batch, 1, series);
            sum.closeBatch();
        }
        Vectors.addTo(totals, 1, sum.sums);
    }
}
