package org.bladesmith.mesh.formula;

import java.util.Arrays;

/**
 * The formulas that act on summed moments. A row holds the weight; ∫ xᵢ for each axis; then ∫ xᵢ xⱼ for j ≥ i, row by
 * row, as {@link Formulas#moments} gives them.
 */
public final class MomentRow {
    private MomentRow() {}

    /** Returns how many numbers a row has in d dimensions. */
    public static int length(int d) {
        return (d + 1) * (d + 2) / 2;
    }

    /** The parallel axis theorem: adds the moments of x + shift to the row at {@code at}, given those of x. */
    public static void addShifted(double[] row, double[] shift, double[] totals, int at) {
        int d = shift.length;
        totals[at] += row[0];
        for (int i = 0, second = 1 + d; i < d; i++) {
            double first = row[1 + i] + row[0] * shift[i];
            totals[at + 1 + i] += first;
            for (int j = i; j < d; j++, second++) {
                totals[at + second] += row[second] + (first * shift[j] + shift[i] * row[1 + j]);
            }
        }
    }

    /** A cone is its base at every scale from 0 to 1, so its moment of degree n is d / (d + n) of the base's. */
    public static double coneFactor(int d, int position) {
        int degree = position == 0 ? 0 : position <= d ? 1 : 2;
        return d / (double) (d + degree);
    }

    /** Returns the derivative of Σ wᵢ cᵢ by each number of a row, where c = ∫ x / ∫ 1 is the centre. */
    public static double[] centerSlopes(double[] row, double[] weights) {
        double[] slopes = new double[row.length];
        for (int i = 0; i < weights.length; i++) {
            slopes[1 + i] = weights[i] / row[0];
            slopes[0] -= slopes[1 + i] * (row[1 + i] / row[0]);
        }
        return slopes;
    }

    /**
     * Returns the derivative of Σ wᵢⱼ Iᵢⱼ by each number of a row, where I is the inertia about the centre c. That sum is
     * Σ aᵢⱼ (∫ xᵢ xⱼ - cᵢ cⱼ ∫ 1), with a = tr(w) 1 - w.
     */
    public static double[] inertiaSlopes(double[] row, double[][] weights) {
        int d = weights.length;
        double[][] a = toInertia(Arrays.stream(weights).map(double[]::clone).toArray(double[][]::new));
        double[] slopes = new double[row.length];
        for (int i = 0, second = 1 + d; i < d; i++) {
            for (int j = i; j < d; j++) {
                double both = i == j ? a[i][i] : a[i][j] + a[j][i];
                slopes[second++] = both;
                slopes[1 + i] -= both * (row[1 + j] / row[0]);
                slopes[1 + j] -= both * (row[1 + i] / row[0]);
                slopes[0] += both * (row[1 + i] / row[0]) * (row[1 + j] / row[0]);
            }
        }
        return slopes;
    }

    /** Turns C into tr(C) 1 - C in place. A diagonal entry is the sum of the others, so a thin rod keeps its digits. */
    public static double[][] toInertia(double[][] moment) {
        int d = moment.length;
        double[] diagonal = new double[d];
        for (int i = 0; i < d; i++) {
            diagonal[i] = moment[i][i];
        }
        for (int i = 0; i < d; i++) {
            double others = 0;
            for (int j = 0; j < d; j++) {
                others += j == i ? 0 : diagonal[j];
                moment[i][j] = 0 - moment[i][j]; // a plain negation would leave -0.0
            }
            moment[i][i] = others;
        }
        return moment;
    }
}
