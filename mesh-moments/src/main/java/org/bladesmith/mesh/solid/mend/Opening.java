package org.bladesmith.mesh.solid.mend;

import java.util.stream.IntStream;
import org.bladesmith.mesh.cells.Facets;
import org.bladesmith.mesh.tools.IntList;

/** A loop of open ridges, or a crack, and what closes it. */
final class Opening {
    /** The uses of its ridges. */
    final int[] uses;

    /** The facets along its rim, and the rim's vertices. */
    final int[] facets;

    final int[] vertices;

    /** The numbers of the facets that close it. */
    final IntList caps = new IntList();

    Flaw.Cause cause = Flaw.Cause.HOLE;

    /** The magnitude of the summed normals of its caps, plane by plane. */
    double gap;

    /** A number that it shares with the openings that it touches or surrounds, which are reported as one. */
    int group;

    Opening(Facets mesh, int[] uses) {
        this.uses = uses;
        this.facets = IntStream.of(uses).map(use -> use / mesh.d).toArray();
        this.vertices = mesh.byPosition(mesh.ridgeVertices(uses));
    }
}
