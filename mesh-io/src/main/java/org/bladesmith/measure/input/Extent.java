package org.bladesmith.measure.input;

import java.util.Arrays;
import org.bladesmith.mesh.Complex;

/** The box around the vertices that a complex's cells use. */
public final class Extent {
    private final double[] low;
    private final double[] high;

    /** Finds the box of a complex that has cells. */
    public Extent(Complex complex) {
        low = new double[complex.dimension()];
        high = new double[low.length];
        Arrays.fill(low, Double.POSITIVE_INFINITY);
        Arrays.fill(high, Double.NEGATIVE_INFINITY);
        for (int vertex : complex.indices()) {
            for (int axis = 0; axis < low.length; axis++) {
                low[axis] = Math.min(low[axis], complex.coordinate(vertex, axis));
                high[axis] = Math.max(high[axis], complex.coordinate(vertex, axis));
            }
        }
    }

    /** Returns the least coordinate along an axis. */
    public double low(int axis) {
        return low[axis];
    }

    /** Returns the greatest coordinate along an axis. */
    public double high(int axis) {
        return high[axis];
    }

    /** Returns the length of the longest side. */
    public double longest() {
        double longest = 0;
        for (int axis = 0; axis < low.length; axis++) {
            longest = Math.max(longest, high[axis] - low[axis]);
        }
        return longest;
    }
}
