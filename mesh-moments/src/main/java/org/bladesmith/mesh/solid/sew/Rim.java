package org.bladesmith.mesh.solid.sew;

import org.bladesmith.mesh.cells.Facets;
import org.bladesmith.mesh.tools.Buckets;
import org.bladesmith.mesh.tools.TupleTable;

/**
 * The ridges that found no partner, beyond 3D, and how they meet at hinges.
 *
 * <p>Each ridge has d - 1 hinges. An <em>end</em> is one of them, numbered {@code ridge * (d - 1) + i}.
 */
final class Rim {
    /** The ends at each hinge. */
    final Buckets hinges;

    private final Facets facets;
    private final int[] uses;
    private final byte[] signs;

    Rim(Facets facets, int[] uses) {
        this.facets = facets;
        this.uses = uses;
        this.signs = new byte[uses.length * (facets.d - 1)];
        TupleTable table = new TupleTable(facets.d - 2);
        int[] hinge = new int[facets.d - 2];
        int[] hingeOf = new int[signs.length];
        for (int end = 0; end < signs.length; end++) {
            signs[end] = (byte) hinge(end, hinge);
            hingeOf[end] = table.number(hinge, 0);
        }
        this.hinges = new Buckets(hingeOf, table.count());
    }

    int size() {
        return uses.length;
    }

    int ridge(int end) {
        return end / (facets.d - 1);
    }

    int facet(int end) {
        return uses[ridge(end)] / facets.d;
    }

    /** Returns whether the ridge arrives at the hinge (1) or leaves it (-1), as its facet faces in the input. */
    int sign(int end) {
        return signs[end];
    }

    /** Returns the corner of the ridge that is not on the hinge. */
    int farCorner(int end) {
        int corner = facet(end) * facets.d + end % (facets.d - 1);
        return corner < uses[ridge(end)] ? corner : corner + 1;
    }

    /** Writes the vertices of an end's hinge, and returns its sign. */
    int hinge(int end, int[] vertices) {
        return facets.face(facet(end), uses[ridge(end)], farCorner(end), vertices);
    }
}
