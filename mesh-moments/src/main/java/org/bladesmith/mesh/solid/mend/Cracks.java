package org.bladesmith.mesh.solid.mend;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.bladesmith.mesh.cells.Facets;
import org.bladesmith.mesh.cells.Ridges;
import org.bladesmith.mesh.solid.sew.Seams;
import org.bladesmith.mesh.solid.winding.Zipper;
import org.bladesmith.mesh.tools.BoxTree;
import org.bladesmith.mesh.tools.IntList;
import org.bladesmith.mesh.tools.Vectors;

/**
 * Fills the cracks of a surface in 3D with slivers, so that its parts are one surface again and only real holes stay open. No
 * vertex moves.
 */
final class Cracks {
    /** How far a crack may gape, for the shortest open edge at a vertex, and for the width of the facets along those. */
    private static final double WIDEST = 1e-2;

    /** A vertex lies on a lip within this share of its length. */
    private static final double FLUSH = 1e-5;

    private Cracks() {}

    /** Adds the slivers, and returns the cracks. */
    static List<Opening> fill(Facets mesh, Ridges ridges, Additions additions) {
        int[] lips = IntStream.range(0, mesh.d == 3 ? ridges.irregularCount() : 0)
                .filter(ridge -> ridges.useCount(ridge) == 1)
                .map(ridge -> ridges.uses(ridge)[0])
                .toArray();
        double[] shortest = new double[mesh.vertexCount()];
        double[] widest = new double[shortest.length];
        Zipper zipper = new Zipper(mesh);
        for (int lip : lips) {
            zipper.add(mesh, lip, 1);
            int[] ends = mesh.ridgeVertices(lip);
            double length = mesh.reach(ends);
            for (int vertex : ends) {
                shortest[vertex] = shortest[vertex] == 0 ? length : Math.min(shortest[vertex], length);
                widest[vertex] = Math.max(widest[vertex], 2 * mesh.magnitude(lip / 3, lip / 3 + 1) / length);
            }
        }
        IntStream.of(onFlushLips(mesh, lips)).forEach(vertex -> widest[vertex] = 0);
        int[] slivers = zipper.closeCracks(vertex -> WIDEST * Math.min(shortest[vertex], widest[vertex]));
        return additions.capTogether(
                lips,
                new Facets(3, mesh.coordinates, slivers),
                (crack, own) -> {
                    crack.cause = Flaw.Cause.CRACK;
                    crack.gap = Vectors.norm(own.normal(0, own.count()));
                    crack.group = ~crack.caps.get(0);
                },
                false);
    }

    /** Returns the vertices within a lip that their own runs along, the same way and flush: those of another open body. */
    private static int[] onFlushLips(Facets mesh, int[] lips) {
        int[] ends = new int[2 * lips.length];
        Arrays.setAll(ends, end -> mesh.edgeEnd(lips[end / 2], end % 2 == 1));
        BoxTree tree = new BoxTree(3, BoxTree.boxesOf(3, mesh.coordinates, ends, 1));
        IntList found = new IntList();
        for (int lip = 0; lip < lips.length; lip++) {
            double[] start = mesh.position(ends[2 * lip]);
            double[] way = mesh.edge(ends[2 * lip], ends[2 * lip + 1]);
            for (int end : tree.along(start, way, FLUSH * Vectors.norm(way))) {
                if (ends[end] != ends[2 * lip]
                        && ends[end] != ends[2 * lip + 1]
                        && Vectors.dot(way, mesh.edge(ends[end & ~1], ends[end | 1])) > 0
                        && Seams.areFlush(mesh, lips[lip] / 3, lips[end / 2] / 3)) {
                    found.add(ends[end]);
                }
            }
        }
        return found.toArray();
    }
}
