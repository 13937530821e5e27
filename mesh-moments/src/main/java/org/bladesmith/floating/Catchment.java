package org.bladesmith.floating;

import java.util.BitSet;
import java.util.Comparator;
import java.util.PriorityQueue;
import org.bladesmith.mesh.cells.Facets;
import org.bladesmith.mesh.cut.Pools;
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
    private final Pools pools;
    private final double[] up;
    private final BitSet inside;
    private final BitSet known;
    private final PriorityQueue<Step> steps =
            new PriorityQueue<>(Comparator.comparingDouble(Step::height).thenComparing(Step::fromInside));

    private Catchment(Facets mesh, Pools pools, double[] up, BitSet floors, BitSet outside) {
        this.mesh = mesh;
        this.pools = pools;
        this.up = up;
        inside = (BitSet) floors.clone();
        known = (BitSet) floors.clone();
        known.or(outside);
    }

    /** Takes the vertices in the pools, and some that are outside unless in a pool. */
    static BitSet of(Facets mesh, Pools pools, double[] up, BitSet floors, BitSet outside) {
        Catchment catchment = new Catchment(mesh, pools, up, floors, outside);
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
        for (int corner : pools.corners.get(vertex)) {
            for (int other : mesh.vertices(corner / mesh.d)) {
                if (known.get(other)) {
                    double[] rise = mesh.edge(other, vertex);
                    double slope = Vectors.dot(rise, up) / Vectors.norm(rise);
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
        for (int corner : pools.corners.get(vertex)) {
            for (int other : mesh.vertices(corner / mesh.d)) {
                if (!known.get(other)) {
                    steps.add(new Step(other, pools.height(other), inside.get(vertex)));
                }
            }
        }
    }
}
