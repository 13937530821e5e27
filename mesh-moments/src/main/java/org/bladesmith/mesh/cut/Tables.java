package org.bladesmith.mesh.cut;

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
        width = width(d);
        row = new double[width];
    }

    /** Returns the length of a row: the magnitude, the first moments and the second. */
    static int width(int d) {
        return (d + 1) * (d + 2) / 2;
    }

    /** Returns the length of a table. */
    static int size(int d) {
        return (d + 1) * width(d) + 1;
    }

    /** Copies a table's summed carrier, d + 1 numbers. */
    void copyCarrier(double[] table, double[] destination, int at) {
        for (int i = 0; i <= d; i++) {
            destination[at + i] = table[i * width];
        }
    }

    /** Adds a table to one about {@code point}, which is given as seen from the first table's corner. */
    void addTable(double[] table, double[] point, double[] totals) {
        addCones(table, 0, point, totals);
        for (int i = 1; i <= d; i++) {
            System.arraycopy(table, i * width, row, 0, width);
            addRowAbout(point, totals, i * width);
        }
        totals[size(d) - 1] += table[size(d) - 1];
    }

    /** Adds the facets' mean moments about an apex, each weighted by its cone from that apex. */
    void addCones(double[] tables, int at, double[] apex, double[] totals) {
        System.arraycopy(tables, at, row, 0, width);
        for (int axis = 0; axis < d; axis++) {
            int start = at + (axis + 1) * width;
            for (int i = 0; i < width; i++) {
                row[i] += apex[axis] * tables[start + i];
            }
        }
        addRowAbout(apex, totals, 0);
    }

    /**
     * Turns the totals of {@link #addCones} into the moments of the cones. A cone is its facet scaled by every t up to
     * 1, with weight d tᵈ⁻¹, so its moments of order n are d / (d + n) of the facet's.
     */
    void toConeMoments(double[] totals) {
        for (int i = 1; i < width; i++) {
            totals[i] = totals[i] * d / (i <= d ? d + 1 : d + 2);
        }
    }

    /** The parallel-axis rule. */
    private void addRowAbout(double[] point, double[] totals, int at) {
        totals[at] += row[0];
        int second = d + 1;
        for (int i = 0; i < d; i++) {
            double first = row[1 + i] - point[i] * row[0];
            totals[at + 1 + i] += first;
            for (int j = i; j < d; j++, second++) {
                totals[at + second] += row[second] - point[i] * row[1 + j] - point[j] * first;
            }
        }
    }
}
