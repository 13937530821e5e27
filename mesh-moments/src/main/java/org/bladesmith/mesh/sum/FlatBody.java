package org.bladesmith.mesh.sum;

import java.util.Arrays;
import java.util.Locale;
import java.util.concurrent.ForkJoinPool;
import org.bladesmith.mesh.cells.AffineMap;
import org.bladesmith.mesh.cells.Cells;
import org.bladesmith.mesh.tools.CompensatedSum;
import org.bladesmith.mesh.tools.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * Measures a flat body of fewer dimensions than space, such as a polygon in 3D, from its boundary: in coordinates of
 * its own flat it is an ordinary solid.
 */
final class FlatBody {
    /** How far a vertex may lie from the flat, relative to the body's size: room for single-precision input. */
    private static final double FLATNESS = 1e-4;

    private final Cells boundary;
    private final int d;
    private final double[] origin;

    /** Orthonormal directions of the flat, as rows; zero until found. */
    private final double[][] basis;

    private FlatBody(Cells boundary) {
        this.boundary = boundary;
        this.d = boundary.d;
        this.origin = Arrays.copyOfRange(boundary.coordinates, d * boundary.indices[0], d * boundary.indices[0] + d);
        this.basis = new double[boundary.k + 1][d];
    }

    /** Returns the moments inside a closed boundary. A flat has no outside to face, so the magnitude is positive. */
    static Distribution inside(Cells boundary, @Nullable ForkJoinPool pool) {
        if (boundary.count > 0) {
            FlatBody flat = new FlatBody(boundary);
            if (flat.findBasis()) {
                Distribution body = Integrals.inside(flat.flattened(), pool);
                return body.times(Math.signum(body.weight())).mapped(flat.embedding());
            }
        }
        return Distribution.zero(boundary.d);
    }

    /** Adds the direction of the farthest vertex until the flat is spanned, and tells whether the vertices span it. */
    private boolean findBasis() {
        double[] offset = new double[d];
        double size = offsetFromFlat(farthestVertex(), offset);
        for (double[] direction : basis) {
            double distance = offsetFromFlat(farthestVertex(), offset);
            if (distance <= CompensatedSum.ROUNDING * size) {
                return false;
            }
            for (int axis = 0; axis < d; axis++) {
                direction[axis] = offset[axis] / distance;
            }
        }
        int vertex = farthestVertex();
        double distance = offsetFromFlat(vertex, offset);
        if (distance > FLATNESS * size) {
            throw new IllegalArgumentException(String.format(
                    Locale.ROOT,
                    "%d-cells in %dD enclose a body only if it is flat, but vertex %d lies %.3g out of the flat of the"
                            + " others; fill the boundary with cells and use Moments.of",
                    boundary.k,
                    d,
                    vertex,
                    distance));
        }
        return true;
    }

    private int farthestVertex() {
        double[] offset = new double[d];
        int farthest = boundary.indices[0];
        double largest = 0;
        for (int vertex : boundary.indices) {
            double distance = offsetFromFlat(vertex, offset);
            if (distance > largest) {
                largest = distance;
                farthest = vertex;
            }
        }
        return farthest;
    }

    /** Finds the way to a vertex from the flat found so far, and returns its length. */
    private double offsetFromFlat(int vertex, double[] offset) {
        offsetFromOrigin(vertex, offset);
        for (int pass = 0; pass < 2; pass++) { // the second removes what rounding left of the first
            for (double[] direction : basis) {
                double along = Vectors.dot(direction, offset);
                for (int axis = 0; axis < d; axis++) {
                    offset[axis] -= along * direction[axis];
                }
            }
        }
        return Math.sqrt(Vectors.dot(offset, offset));
    }

    private void offsetFromOrigin(int vertex, double[] offset) {
        for (int axis = 0; axis < d; axis++) {
            offset[axis] = boundary.coordinates[vertex * d + axis] - origin[axis];
        }
    }

    private Cells flattened() {
        int m = basis.length;
        double[] coordinates = new double[boundary.vertexCount() * m];
        double[] offset = new double[d];
        for (int vertex = 0; vertex < boundary.vertexCount(); vertex++) {
            offsetFromOrigin(vertex, offset);
            for (int i = 0; i < m; i++) {
                coordinates[vertex * m + i] = Vectors.dot(basis[i], offset);
            }
        }
        return new Cells(m, m - 1, coordinates, boundary.indices);
    }

    private AffineMap embedding() {
        return new AffineMap(AffineMap.transpose(basis), origin);
    }
}
