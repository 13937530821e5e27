package org.bladesmith.mesh.cut;

import org.bladesmith.mesh.cells.AffineMap;
import org.bladesmith.mesh.cells.Cells;
import org.bladesmith.mesh.cells.Chain;
import org.bladesmith.mesh.cells.Facets;
import org.bladesmith.mesh.tools.Vectors;

/**
 * Collects the waterline that a {@link Clipper} only sums. Each facet's {@link Staircase} follows the order of its vertex
 * numbers, so neighbours divide what they share in the same way, and closed facets give a closed waterline.
 */
final class Slicer {
    private Slicer() {}

    /** Returns the waterline of facets about an origin, in d - 1 dimensions and facing out of the free surface. */
    static Chain waterline(Cells cells, double[] origin, Waterplane plane) {
        int d = cells.d;
        double[][] across = new double[d - 1][d];
        for (int axis = 0; axis < d - 1; axis++) {
            across[axis][axis] = 1;
            across[axis] = Vectors.turned(across[axis], plane.up);
        }
        AffineMap flatten = new AffineMap(across, AffineMap.multiply(across, origin));
        Facets facets = new Facets(d, cells.coordinates, cells.indices);
        Chain waterline = new Chain(d - 1);
        int[] vertices = new int[d];
        for (int facet = 0; facet < cells.count; facet++) {
            int sign = facets.face(facet, Facets.NONE, Facets.NONE, vertices) * (d % 2 == 0 ? 1 : -1);
            int pattern = 0;
            for (int corner = 0; corner < d; corner++) {
                pattern |= plane.wets(cells.coordinates, vertices[corner]) ? 1 << corner : 0;
            }
            if (pattern == 0 || pattern == (1 << d) - 1) {
                continue;
            }
            Staircase staircase = Staircase.of(d, pattern);
            int columns = d - staircase.wetCount + 1;
            int[] grid = new int[staircase.wetCount * columns];
            for (int at = 0; at < grid.length; at++) {
                if (at % columns > 0) {
                    int wet = vertices[staircase.corners[at / columns]];
                    int dry = vertices[staircase.corners[staircase.wetCount + at % columns - 1]];
                    grid[at] = waterline.vertex(flatten.apply(crossing(facets, plane, wet, dry)));
                }
            }
            int[] pieces = staircase.shorePieces;
            for (int at = 0; at < pieces.length; at += d) {
                int[] ridge = new int[d - 1];
                for (int i = 0; i < d - 1; i++) {
                    ridge[i] = grid[pieces[at + i + 1] == 0 ? pieces[at] : pieces[at + i + 1]];
                }
                waterline.add(ridge, pieces[at] == 0 ? sign : -sign);
            }
        }
        return waterline;
    }

    private static double[] crossing(Facets facets, Waterplane plane, int wet, int dry) {
        double height = plane.elevation(facets.coordinates, dry) - plane.depth;
        if (height <= plane.slack) {
            return facets.position(dry);
        }
        double depth = plane.depth - plane.elevation(facets.coordinates, wet);
        double[] point = facets.position(wet);
        Vectors.addTo(point, depth / (depth + height), facets.edge(wet, dry));
        return point;
    }
}
