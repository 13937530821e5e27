package org.bladesmith.floating;

import java.util.BitSet;
import java.util.Comparator;
import java.util.PriorityQueue;
import org.bladesmith.mesh.cells.Facets;
import org.bladesmith.mesh.tools.Buckets;
import org.bladesmith.mesh.tools.Vectors;

/**
 * Finds the vertices from which water runs down into a pool. A boat's brim is seldom level, and its inside goes on above
 * the lowest point of the brim, up to the gunwale all round.
 *
 * <p>The inside and the outside both climb the mesh, lowest vertex first, and each vertex joins the neighbour to which it
 * falls most steeply. On a level deck the outside goes first, so the deck is no part of a well in it.
 */
final class Catchment {
    private record Step(int vertex, double height, boolean fromInside) {}

    private final Facets mesh;
    private final Buckets corners;
    private final BitSet inside;
    private final BitSet known;
    private final PriorityQueue<Step> steps =
            new PriorityQueue<>(Comparator.comparingDouble(Step::height).thenComparing(Step::fromInside));

    private Catchment(Facets mesh, Buckets corners, BitSet pools, BitSet outside) {
        this.mesh = mesh;
        this.corners = corners;
        inside = (BitSet) pools.clone();
        known = (BitSet) pools.clone();
        known.or(outside);
    }

    /** Takes the corners at each vertex, the vertices in the pools, and some that are outside unless in a pool. */
    static BitSet of(Facets mesh, Buckets corners, BitSet pools, BitSet outside) {
        Catchment catchment = new Catchment(mesh, corners, pools, outside);
        catchment.known.stream().forEach(catchment::climbFrom);
        while (!catchment.steps.isEmpty()) {
            catchment.join(catchment.steps.remove().vertex);
        }
        return catchment.inside;
    }

    private void join(int vertex) {
        if (known.get(vertex)) {
            return;
        }
        double steepest = Double.NEGATIVE_INFINITY;
        for (int corner : corners.get(vertex)) {
            for (int other : mesh.vertices(corner / mesh.d)) {
                if (known.get(other)) {
                    double[] rise = mesh.edge(other, vertex);
                    double slope = rise[mesh.d - 1] / Vectors.norm(rise);
                    if (slope > steepest || (slope == steepest && !inside.get(other))) {
                        steepest = slope;
                        inside.set(vertex, inside.get(other));
                    }
                }
            }
        }
        known.set(vertex);
        climbFrom(vertex);
    }

    private void climbFrom(int vertex) {
        for (int corner : corners.get(vertex)) {
            for (int other : mesh.vertices(corner / mesh.d)) {
                if (!known.get(other)) {
                    steps.add(new Step(other, mesh.coordinates[(other + 1) * mesh.d - 1] + 0.0, inside.get(vertex)));
                }
            }
        }
    }
}
