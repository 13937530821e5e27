package org.bladesmith.mesh.cut;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import org.bladesmith.mesh.cells.Facets;
import org.bladesmith.mesh.cut.Pools.Pool;
import org.bladesmith.mesh.solid.union.Envelope;
import org.bladesmith.mesh.tools.BoxTree;
import org.bladesmith.mesh.tools.DoubleList;
import org.bladesmith.mesh.tools.IntList;
import org.bladesmith.mesh.tools.Vectors;

/**
 * The boundary of what a vessel holds: each pool's walls, turned and cut off at its brim, and the walls of whatever
 * stands in it. The caps are cones over the waterline, from one of its points.
 */
public final class Contents {
    private record Floor(int vertex, double brim) {}

    private final Pools pools;
    private final Facets mesh;
    private final int d;
    private final int[] lowPoints;
    private final BoxTree lowTree;

    /** The vertices under a brim so far. */
    private final BitSet wetted = new BitSet();

    private Contents(Pools pools) {
        this.pools = pools;
        mesh = pools.mesh;
        d = mesh.d;
        lowPoints = pools.lowPoints.stream()
                .boxed()
                .sorted(Comparator.comparingDouble(pools::height))
                .mapToInt(Integer::intValue)
                .toArray();
        lowTree = new BoxTree(d, BoxTree.boxesOf(d, mesh.coordinates, lowPoints, 1));
    }

    /** Returns closed surfaces that together bound all pools of more than some volume. */
    public static List<Envelope> of(Pools pools, double least) {
        // Patches that meet just at their brim are one pool, so each floor is a start.
        List<Floor> floors = new ArrayList<>();
        for (List<Pool> kind : List.of(pools.open, pools.sealed)) {
            kind.stream()
                    .filter(pool -> pool.volume() > least)
                    .forEach(pool -> Arrays.stream(pool.facets())
                            .flatMap(facet -> Arrays.stream(pools.mesh.vertices(facet)))
                            .filter(vertex -> vertex == pool.lowestVertex()
                                    || (pools.lowPoints.get(vertex) && !pools.keels.get(vertex)))
                            .filter(vertex -> pools.height(vertex) < pool.brim())
                            .distinct()
                            .forEach(vertex -> floors.add(new Floor(vertex, pool.brim()))));
        }
        // What holds another pool reaches lower than that one.
        floors.sort(Comparator.comparingDouble(floor -> pools.height(floor.vertex)));
        List<Envelope> surfaces = new ArrayList<>();
        if (!floors.isEmpty()) {
            Contents contents = new Contents(pools);
            floors.forEach(floor -> contents.add(floor, surfaces));
        }
        return surfaces;
    }

    private void add(Floor floor, List<Envelope> surfaces) {
        if (wetted.get(floor.vertex)) {
            return;
        }
        Envelope basin = patch(floor.vertex, floor.brim);
        List<Envelope> own = new ArrayList<>(List.of(basin));
        int[] nearby = lowTree.meeting(basin.placed(basin.cells.min), basin.placed(basin.cells.max));
        Arrays.sort(nearby);
        for (int low : nearby) {
            int vertex = lowPoints[low];
            if (!wetted.get(vertex) && pools.height(vertex) < floor.brim && isInFluid(vertex, own)) {
                own.add(patch(vertex, floor.brim));
            }
        }
        surfaces.addAll(own);
    }

    /** Each surface is the basin or lies in it, so fluid and what stands in it take turns. */
    private boolean isInFluid(int vertex, List<Envelope> surfaces) {
        boolean inFluid = false;
        for (Envelope surface : surfaces) {
            double[] point = Vectors.difference(mesh.position(vertex), surface.origin);
            inFluid ^= surface.cells.boxHolds(point) && surface.holds(point);
        }
        return inFluid;
    }

    /** Returns the closed surface of the patch under a level that a vertex belongs to, facing into the material. */
    private Envelope patch(int start, double level) {
        double[] origin = mesh.position(start);
        DoubleList points = new DoubleList();
        IntList walls = new IntList();
        IntList caps = new IntList();
        IntList queue = new IntList();
        int apex = 0;
        queue.add(start);
        wetted.set(start);
        for (int next = 0; next < queue.size(); next++) {
            for (int corner : pools.corners.get(queue.get(next))) {
                int[] facet = mesh.vertices(corner / d);
                int pattern = 0;
                for (int i = 0; i < d; i++) {
                    if (pools.height(facet[i]) < level) {
                        pattern |= 1 << i;
                        if (!wetted.get(facet[i])) {
                            wetted.set(facet[i]);
                            queue.add(facet[i]);
                        }
                    }
                }
                if (pools.lowestCorner(corner / d * d) == corner) {
                    Staircase staircase = Staircase.of(d, pattern);
                    int first = points.size() / d;
                    addGrid(facet, staircase, level, origin, points);
                    apex = caps.size() > 0 ? apex : first + 1;
                    for (int point : staircase.pieces) {
                        walls.add(first + point);
                    }
                    for (int point : staircase.shorePieces) {
                        caps.add(point == 0 ? apex : first + point);
                    }
                }
            }
        }
        int wallCount = walls.size() / d;
        walls.addAll(caps);
        Facets closed = new Facets(d, points.trimmed(), walls.trimmed());
        for (int wall = 0; wall < wallCount; wall++) {
            closed.turn(wall);
        }
        return new Envelope(closed.toCells(), origin, caps.size() / d);
    }

    /** Adds each wet corner, followed by the points where its edges to the dry corners cross the level. */
    private void addGrid(int[] facet, Staircase staircase, double level, double[] origin, DoubleList points) {
        for (int i = 0; i < staircase.wetCount; i++) {
            int wet = facet[staircase.corners[i]];
            double[] start = Vectors.difference(mesh.position(wet), origin);
            Arrays.stream(start).forEach(points::add);
            for (int j = staircase.wetCount; j < d; j++) {
                int dry = facet[staircase.corners[j]];
                double[] point = Vectors.difference(mesh.position(dry), origin);
                double above = (pools.height(dry) - level) / (pools.height(dry) - pools.height(wet));
                Vectors.addTo(point, above, mesh.edge(dry, wet));
                Arrays.stream(point).forEach(points::add);
            }
        }
    }
}
