package org.bladesmith.mesh.convex;

import java.util.Arrays;
import org.bladesmith.mesh.cells.Cells;

/**
 * Finds a large simplex among points, by Gaussian elimination: for each axis in turn, the point that lies farthest along
 * it from the flat through those found so far.
 */
final class FirstSimplex {
    /** An axis is never lost in rounding if the points leave the flat by this share of their extent along it. */
    private static final double THIN = 0x1p-26;

    private FirstSimplex() {}

    /** Returns d + 1 vertices, or fewer if the points lie in a lower flat but for the rounding of their coordinates. */
    static int[] among(Cells points, int first) {
        int d = points.d;
        double[] x = points.coordinates;
        // Each axis is scaled to about 1, so that nothing overflows.
        double[] scale = new double[d];
        double[] noise = new double[d];
        for (int axis = 0; axis < d; axis++) {
            scale[axis] = Math.scalb(1.0, -Math.getExponent(Math.max(-points.min[axis], points.max[axis])));
            double extent = points.max[axis] * scale[axis] - points.min[axis] * scale[axis];
            noise[axis] = Math.min(4 * d * Math.ulp(1.0), THIN * extent);
        }
        double[] rest = new double[x.length];
        for (int at = 0; at < x.length; at += d) {
            for (int axis = 0; axis < d; axis++) {
                rest[at + axis] = x[at + axis] * scale[axis] - x[first * d + axis] * scale[axis];
            }
        }
        int[] simplex = new int[d + 1];
        int count = 0;
        simplex[count++] = first;
        for (int axis = 0; axis < d; axis++) {
            int farthest = farthest(rest, d, axis);
            double[] pivot = Arrays.copyOfRange(rest, farthest * d, (farthest + 1) * d);
            if (Math.abs(pivot[axis]) > noise[axis]) {
                simplex[count++] = farthest;
                for (int later = axis + 1; later < d; later++) {
                    double slope = pivot[later] / pivot[axis];
                    noise[later] += Math.abs(slope) * noise[axis];
                    for (int at = 0; at < x.length; at += d) {
                        rest[at + later] -= slope * rest[at + axis];
                    }
                }
            }
        }
        return Arrays.copyOf(simplex, count);
    }

    private static int farthest(double[] rest, int d, int axis) {
        int best = axis;
        for (int at = axis; at < rest.length; at += d) {
            if (Math.abs(rest[at]) > Math.abs(rest[best])) {
                best = at;
            }
        }
        return best / d;
    }
}
