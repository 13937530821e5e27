package org.bladesmith.mesh.cut;

import org.bladesmith.mesh.formula.MomentRow;

/**
 * Arithmetic on the totals of {@code carrierMoments}: d + 1 rows of moments about a corner, then the facets' magnitude.
 * Both the carriers and the moments are polynomials in the position, so a table can be seen from any other point.
 */
final class Tables {
    private final int d;
    private final int width;
    private final double[] row;

    Tables(int d) {
        this.d = d;
        width = MomentRow.length(d);
        row = new double[width];
    }

    /** Returns the length of a table. */
    static int size(int d) {
        return (d + 1) * MomentRow.length(d) + 1;
    }

    /** Copies a table's summed carrier, d + 1 numbers. */
    void copyCarrier(double[] table, double[] destination, int at) {
        for (int i = 0; i <= d; i++) {
            destination[at + i] = table[i * width];
        }
    }

    /** Adds a table to one about another point, given the table's corner as seen from there. */
    void addTable(double[] table, double[] corner, double[] totals) {
        addCones(table, 0, corner, totals);
        for (int i = 1; i <= d; i++) {
            System.arraycopy(table, i * width, row, 0, width);
            MomentRow.addShifted(row, corner, totals, i * width);
        }
        totals[size(d) - 1] += table[size(d) - 1];
    }

    /** Adds the facets' mean moments about an apex, each weighted by its cone, given the corner as seen from there. */
    void addCones(double[] tables, int at, double[] corner, double[] totals) {
        System.arraycopy(tables, at, row, 0, width);
        for (int axis = 0; axis < d; axis++) {
            int start = at + (axis + 1) * width;
            for (int i = 0; i < width; i++) {
                row[i] -= corner[axis] * tables[start + i];
            }
        }
        MomentRow.addShifted(row, corner, totals, 0);
    }
}
