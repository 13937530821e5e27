package org.bladesmith.mesh.solid.sew;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.bladesmith.mesh.cells.Facets;
import org.bladesmith.mesh.tools.Buckets;
import org.bladesmith.mesh.tools.IntList;
import org.bladesmith.mesh.tools.TupleTable;
import org.bladesmith.mesh.tools.Vectors;

/**
 * Splits the open edges of a surface in 3D into loops that pass no vertex twice, so that holes which touch each get a
 * cap of their own. Where several meet, an edge is followed by the next one round the vertex, across the hole.
 */
final class RimCycles {
    private final Facets facets;
    private final int[] uses;
    private final Sheets sheets;

    /** Edge i has the ends 2i, where it starts, and 2i + 1. This is the vertex at each, numbered among the rim's. */
    private final int[] places;

    private final int[] next;

    private RimCycles(Facets facets, int[] uses, Sheets sheets) {
        this.facets = facets;
        this.uses = uses;
        this.sheets = sheets;
        this.places = new int[2 * uses.length];
        this.next = new int[uses.length];
    }

    /** Returns the uses of each loop, in the order in which their sheets run along them. */
    static List<int[]> of(Facets facets, int[] uses, Sheets sheets) {
        RimCycles rim = new RimCycles(facets, uses, sheets);
        TupleTable vertices = new TupleTable(1);
        Arrays.setAll(rim.places, end -> vertices.number(new int[] {rim.vertex(end)}, 0));
        Buckets ends = new Buckets(rim.places, vertices.count());
        for (int place = 0; place < ends.count(); place++) {
            rim.link(ends.get(place));
        }
        return rim.cycles(vertices.count());
    }

    private int vertex(int end) {
        int use = uses[end / 2];
        return facets.edgeEnd(use, (end % 2 == 0) != (sheets.sign(use / 3) > 0));
    }

    /** Pairs each edge that arrives with one that leaves, as brackets. The second lap takes those that wrap round. */
    private void link(int[] ends) {
        int[] around = ends.length == 2 ? ends : counterClockwise(ends);
        IntList arrived = new IntList();
        boolean[] done = new boolean[around.length];
        for (int i = 0; i < 2 * around.length; i++) {
            int at = i % around.length;
            if (!done[at] && around[at] % 2 == 1) {
                arrived.add(around[at] / 2);
                done[at] = true;
            } else if (!done[at] && arrived.size() > 0) {
                next[arrived.get(arrived.size() - 1)] = around[at] / 2;
                arrived.truncate(arrived.size() - 1);
                done[at] = true;
            }
        }
    }

    private int[] counterClockwise(int[] ends) {
        double[] up = new double[3];
        for (int end : ends) {
            int facet = uses[end / 2] / 3;
            Vectors.addTo(up, sheets.sign(facet), Vectors.normalize(facets.normal(facet)));
        }
        double[] y = Vectors.cross(Vectors.normalize(up), facets.edge(vertex(ends[0]), vertex(ends[0] ^ 1)));
        double[] x = Vectors.cross(y, up);
        return IntStream.of(ends)
                .boxed()
                .sorted(Comparator.comparingDouble(end -> {
                    double[] edge = facets.edge(vertex(end), vertex(end ^ 1));
                    return Math.atan2(Vectors.dot(edge, y), Vectors.dot(edge, x));
                }))
                .mapToInt(end -> end)
                .toArray();
    }

    /** Follows the links, and cuts off a loop whenever the path comes back to a vertex on it. */
    private List<int[]> cycles(int placeCount) {
        List<int[]> cycles = new ArrayList<>();
        boolean[] seen = new boolean[uses.length];
        int[] stepPlusOne = new int[placeCount];
        IntList path = new IntList();
        for (int first = 0; first < uses.length; first++) {
            for (int edge = first; !seen[edge]; edge = next[edge]) {
                seen[edge] = true;
                path.add(edge);
                stepPlusOne[places[2 * edge]] = path.size();
                int start = stepPlusOne[places[2 * edge + 1]] - 1;
                if (start >= 0) {
                    int[] cycle = new int[path.size() - start];
                    for (int i = 0; i < cycle.length; i++) {
                        cycle[i] = uses[path.get(start + i)];
                        stepPlusOne[places[2 * path.get(start + i)]] = 0;
                    }
                    cycles.add(cycle);
                    path.truncate(start);
                }
            }
        }
        return cycles;
    }
}
