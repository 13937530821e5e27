package org.bladesmith.mesh.sum;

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
    private final double[] origin;

    /** Orthonormal directions of the flat, as rows; zero until found. */
    private final double[][] basis;

    private FlatBody(Cells boundary) {
        this.boundary = boundary;
        this.origin = boundary.position(boundary.indices[0]);
        this.basis = new double[boundary.k + 1][boundary.d];
    }

    /** Returns the moments inside a closed boundary. A flat has no outside to face, so the magnitude is positive. */
    static Distribution inside(Cells boundary, @Nullable ForkJoinPool pool) {
        FlatBody flat = boundary.count > 0 ? new FlatBody(boundary) : null;
        if (flat == null || !flat.findBasis()) {
            return Distribution.zero(boundary.d);
        }
        Distribution body = Integrals.enclosed(flat.flattened(), pool);
        AffineMap embedding = new AffineMap(AffineMap.transpose(flat.basis), flat.origin);
        return body.times(Math.signum(body.weight())).mapped(embedding);
    }

    /** Adds the direction of the farthest vertex until the flat is spanned, and tells whether the vertices span it. */
    private boolean findBasis() {
        double size = Vectors.norm(fromFlat(farthestVertex()));
        for (int i = 0; i < basis.length; i++) {
            double[] offset = fromFlat(farthestVertex());
            if (Vectors.norm(offset) <= CompensatedSum.ROUNDING * size) {
                return false;
            }
            basis[i] = Vectors.normalize(offset);
        }
        int vertex = farthestVertex();
        double distance = Vectors.norm(fromFlat(vertex));
        if (distance > FLATNESS * size) {
            throw new IllegalArgumentException(String.format(
                    Locale.ROOT,
                    "%d-cells in %dD enclose a body only if it is flat, but vertex %d lies %.3g out of the flat of the"
                            + " others; fill the boundary with cells and use Moments.of",
                    boundary.k,
                    boundary.d,
                    vertex,
                    distance));
        }
        return true;
    }

    private int farthestVertex() {
        int farthest = boundary.indices[0];
        double largest = 0;
        for (int vertex : boundary.indices) {
            double distance = Vectors.norm(fromFlat(vertex));
            farthest = distance > largest ? vertex : farthest;
            largest = Math.max(largest, distance);
        }
        return farthest;
    }

    /** Returns the way to a vertex from the flat so far. The second rejection removes what rounding left of the first. */
    private double[] fromFlat(int vertex) {
        return Vectors.reject(Vectors.reject(fromOrigin(vertex), basis), basis);
    }

    private double[] fromOrigin(int vertex) {
        return Vectors.difference(boundary.position(vertex), origin);
    }

    private Cells flattened() {
        int m = basis.length;
        double[] coordinates = new double[boundary.vertexCount() * m];
        for (int vertex = 0; vertex < boundary.vertexCount(); vertex++) {
            System.arraycopy(AffineMap.multiply(basis, fromOrigin(vertex)), 0, coordinates, vertex * m, m);
        }
        return new Cells(m, m - 1, coordinates, boundary.indices);
    }
}
