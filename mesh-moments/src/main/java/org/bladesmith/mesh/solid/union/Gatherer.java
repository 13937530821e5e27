package org.bladesmith.mesh.solid.union;

import java.util.List;
import org.bladesmith.mesh.cells.Cells;
import org.bladesmith.mesh.cells.Pieces;
import org.bladesmith.mesh.solid.mend.Shell;
import org.jspecify.annotations.Nullable;

/** Takes shells out of the whole boundary, so that they still share the vertices at which they touch. */
final class Gatherer {
    private final Cells boundary;
    private @Nullable Pieces pieces;

    Gatherer(Cells boundary) {
        this.boundary = boundary;
    }

    /** Returns the facets of one shell after another. Often that is the boundary itself, and nothing is copied. */
    synchronized Cells together(List<Shell> shells) {
        int count = 0;
        boolean inPlace = true;
        for (Shell shell : shells) {
            inPlace &= shell.member(0) == count;
            count += shell.cells().count;
            inPlace &= shell.member(shell.cells().count - 1) == count - 1;
        }
        if (inPlace && count == boundary.count) {
            return boundary;
        }
        int[] members = new int[count];
        int at = 0;
        for (Shell shell : shells) {
            for (int facet = 0; facet < shell.cells().count; facet++) {
                members[at++] = shell.member(facet);
            }
        }
        if (pieces == null) {
            pieces = new Pieces(boundary.d, boundary.k, boundary.coordinates, boundary.indices);
        }
        return pieces.take(members);
    }
}
