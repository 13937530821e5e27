package org.bladesmith.mesh.solid.sew;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.bladesmith.mesh.cells.Facets;
import org.bladesmith.mesh.tools.TupleTable;

/** Finds the vertices that are so near each other that they count as one, in linear time. */
public final class Proximity {
    /** The side of a cell of the grid, for the typical radius. No radius reaches past half a cell. */
    private static final double CELL = 8;

    /** A search ends after so many others in one cell, which keeps the time linear where a mesh is far finer. */
    private static final int MOST_TRIES = 256;

    private Proximity() {}

    /**
     * Returns, for each vertex, the least by position of its cluster.
     *
     * @param vertices those that may be near others
     * @param radii by vertex; two are near if each lies within the radius of the other
     */
    public static int[] clusters(Facets facets, int[] vertices, double[] radii) {
        int d = facets.d;
        double cell = Math.scalb(CELL, (int) Math.round(IntStream.of(vertices)
                .filter(vertex -> radii[vertex] > 0)
                .map(vertex -> Math.getExponent(radii[vertex]) + 1)
                .average()
                .orElse(0)));
        int[] leaders = IntStream.range(0, facets.vertexCount()).toArray();
        int[] least = leaders.clone();
        int[] firsts = new int[2 * Integer.highestOneBit(vertices.length + 1)];
        int[] nexts = new int[leaders.length];
        long[] places = new long[d];
        long[] sides = new long[d];
        for (int vertex : vertices) {
            int borders = 0;
            for (int axis = 0; axis < d; axis++) {
                double x = facets.coordinates[d * vertex + axis] / cell + 1 / Math.PI;
                places[axis] = (long) Math.floor(x);
                sides[axis] = x - places[axis] < 0.5 ? -1 : 1;
                borders |= 0.5 - Math.abs(x - places[axis] - 0.5) <= radii[vertex] / cell ? 1 << axis : 0;
            }
            int found = -1;
            int slot = 0;
            // Each subset of the near borders leads to a cell. The vertex's own comes last.
            for (int across = borders + 1; found < 0 && across > 0; ) {
                across = (across - 1) & borders;
                long hash = 0;
                for (int axis = 0; axis < d; axis++) {
                    hash = (hash ^ (hash >>> 32) ^ (places[axis] + (across >> axis & 1) * sides[axis]))
                            * TupleTable.MIX;
                }
                slot = (int) (hash >>> 33) & (firsts.length - 1);
                for (int other = firsts[slot] - 1, tries = 0;
                        found < 0 && other >= 0 && tries++ < MOST_TRIES;
                        other = nexts[other]) {
                    found = facets.distance(vertex, other) <= Math.min(cell / 2, Math.min(radii[vertex], radii[other]))
                            ? other
                            : -1;
                }
            }
            if (found < 0) {
                nexts[vertex] = firsts[slot] - 1;
                firsts[slot] = vertex + 1;
            } else {
                leaders[vertex] = found;
                least[found] = facets.compare(vertex, least[found]) < 0 ? vertex : least[found];
            }
        }
        Arrays.setAll(leaders, vertex -> least[leaders[vertex]]);
        return leaders;
    }
}
