package org.bladesmith.mesh.solid.mend;

import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.bladesmith.mesh.cells.Facets;
import org.bladesmith.mesh.cells.Interior;
import org.bladesmith.mesh.tools.IntList;
import org.bladesmith.mesh.tools.Vectors;

/**
 * The regions that edges in 2D wall in, whichever way they run. Where paths meet, turning other edges would have balanced
 * them as well, so a room that mending left empty may have been meant as material.
 */
final class Rooms {
    /** A room is probed this share of an edge's length away from it. */
    private static final double BESIDE = 1e-6;

    private final Facets edges;
    private final BitSet changed;

    /** The neighbours of each vertex, by their direction. */
    private final Map<Integer, NavigableMap<Double, Integer>> around = new HashMap<>();

    private final Set<Long> walked = new HashSet<>();

    /** Takes the edges as they were given, and those that mending turned or left out. */
    Rooms(Facets edges, BitSet changed) {
        this.edges = edges;
        this.changed = changed;
        for (int at = 0; at < edges.indices.length; at++) {
            int from = edges.indices[at];
            int to = edges.indices[at ^ 1];
            if (from != to) {
                ways(from).put(angle(from, to), to);
            }
        }
    }

    /** Returns the area of the empty rooms that have a changed edge and a fork. Call it once. */
    double empty(Facets boundary) {
        Interior interior = new Interior(boundary);
        double sum = 0;
        for (int at = 0; at < edges.indices.length; at++) {
            if (changed.get(at / 2) && !edges.isCollapsed(at / 2)) {
                Facets walls = walk(edges.indices[at], edges.indices[at ^ 1]);
                if (IntStream.of(walls.indices).anyMatch(vertex -> ways(vertex).size() > 2)) {
                    double[] point = walls.center(0);
                    double area = walls.cones(point, 0, walls.count());
                    Vectors.addTo(point, -BESIDE, walls.normal(0));
                    sum += area > 0 && interior.winding(point) <= 0 ? area : 0;
                }
            }
        }
        return sum;
    }

    /** Returns the walls of the room to the left of an edge, or none if they were walked before or do not close. */
    private Facets walk(int first, int second) {
        IntList walls = new IntList();
        int from = first;
        int to = second;
        while (walked.add((long) from * edges.coordinates.length + to)) {
            walls.add(from);
            walls.add(to);
            NavigableMap<Double, Integer> ways = ways(to);
            Map.Entry<Double, Integer> next = ways.lowerEntry(angle(to, from));
            from = to;
            to = (next == null ? ways.lastEntry() : next).getValue();
        }
        return new Facets(2, edges.coordinates, from == first && to == second ? walls.toArray() : new int[0]);
    }

    private NavigableMap<Double, Integer> ways(int vertex) {
        return around.computeIfAbsent(vertex, unseen -> new TreeMap<>());
    }

    private double angle(int from, int to) {
        double[] way = Vectors.difference(edges.position(to), edges.position(from));
        return Math.atan2(way[1], way[0]);
    }
}
