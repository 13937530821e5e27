package org.bladesmith.mesh.solid.sew;

import org.bladesmith.mesh.cells.Facets;
import org.bladesmith.mesh.tools.Vectors;

/**
 * Sews sheets together across cracks, so that a sheet with cracks all round it is still turned to follow its
 * neighbours. The two lips of a crack leave a common hinge in the same direction.
 */
final class Cracks {
    /** The lips of a crack may be this far from parallel, as 1 - cos: enough for single precision. */
    private static final double PARALLEL = 1e-8;

    /** Comparing all pairs is quadratic, so a hinge with more ends than this is passed over. */
    private static final int MOST_ENDS = 32;

    private Cracks() {}

    static void sew(Facets facets, Rim rim, Sheets sheets) {
        for (int hinge = 0; hinge < rim.hinges.count(); hinge++) {
            int[] ends = rim.hinges.get(hinge);
            if (ends.length <= 2 || ends.length > MOST_ENDS) {
                continue;
            }
            double[][] directions = directions(facets, rim, ends);
            for (int i = 0; i < ends.length; i++) {
                int j = onlyParallel(directions, i);
                if (j > i) {
                    sheets.sew(rim.facet(ends[i]), rim.facet(ends[j]), rim.sign(ends[i]) != rim.sign(ends[j]));
                }
            }
        }
    }

    /** Returns the unit direction in which each ridge leaves the hinge, at right angles to it. */
    private static double[][] directions(Facets facets, Rim rim, int[] ends) {
        int[] hinge = new int[facets.d - 2];
        rim.hinge(ends[0], hinge);
        double[][] basis = new double[hinge.length - 1][facets.d];
        for (int i = 0; i < basis.length; i++) {
            basis[i] = Vectors.normalize(Vectors.reject(facets.edge(hinge[0], hinge[i + 1]), basis));
        }
        double[][] directions = new double[ends.length][];
        for (int i = 0; i < ends.length; i++) {
            double[] edge = facets.edge(hinge[0], facets.indices[rim.farCorner(ends[i])]);
            directions[i] = Vectors.normalize(Vectors.reject(edge, basis));
        }
        return directions;
    }

    /** Returns the one other direction that is parallel to the {@code i}th, or -1 if there are none or several. */
    private static int onlyParallel(double[][] directions, int i) {
        int found = -1;
        for (int j = 0; j < directions.length; j++) {
            if (j != i && Vectors.dot(directions[i], directions[j]) > 1 - PARALLEL) {
                if (found >= 0) {
                    return -1;
                }
                found = j;
            }
        }
        return found;
    }
}
