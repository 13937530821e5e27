package org.bladesmith.mesh.solid.winding;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import org.bladesmith.mesh.cells.Facets;
import org.bladesmith.mesh.solid.winding.Samples.Sample;
import org.bladesmith.mesh.tools.Buckets;
import org.bladesmith.mesh.tools.TupleTable;
import org.bladesmith.mesh.tools.Vectors;

/**
 * Draws caps in 3D toward the surface on which the winding number of the open mesh is a whole number and a half. That
 * surface has the same rims. An edge between two wide caps is halved, and its middle is moved onto it.
 */
public final class LevelSet {
    private static final int ROUNDS = 12;

    /** The search goes as far as the caps are wide, in so many steps. */
    private static final int STEPS = 8;

    /** The two uses of an edge, its middle, and the area and the width of the caps there. */
    private record Edge(int number, int use, int other, Sample middle, double area, double width) {}

    private LevelSet() {}

    /**
     * Returns finer caps, whose new vertices come after the old ones.
     *
     * @param least the volume that halving an edge must move
     */
    public static Facets refine(Facets coarse, double least) {
        WindingNumber winding = null;
        Facets caps = coarse;
        TupleTable edges = new TupleTable(2);
        BitSet settled = new BitSet();
        for (int round = 0; round < ROUNDS; round++) {
            List<Edge> wide = wideEdges(caps, edges, settled, least);
            if (wide.isEmpty()) {
                break;
            }
            winding = winding == null ? new WindingNumber(coarse) : winding;
            double[] points = Arrays.copyOf(caps.coordinates, caps.coordinates.length + 3 * wide.size());
            int[] indices = Arrays.copyOf(caps.indices, caps.indices.length + 6 * wide.size());
            BitSet halved = new BitSet();
            int added = 0;
            for (Edge edge : wide) {
                if (halved.get(edge.use / 3) || halved.get(edge.other / 3)) {
                    continue;
                }
                settled.set(edge.number);
                double height = height(winding, edge);
                if (Math.abs(height) * edge.area / 3 > least) {
                    int vertex = caps.vertexCount() + added / 2;
                    System.arraycopy(edge.middle.at(height), 0, points, 3 * vertex, 3);
                    for (int use : new int[] {edge.use, edge.other}) {
                        int copy = 3 * (caps.count() + added++);
                        System.arraycopy(indices, use - use % 3, indices, copy, 3);
                        indices[use - use % 3 + (use + 1) % 3] = indices[copy + (use + 2) % 3] = vertex;
                        halved.set(use / 3);
                    }
                }
            }
            caps = new Facets(
                    3,
                    Arrays.copyOf(points, 3 * (caps.vertexCount() + added / 2)),
                    Arrays.copyOf(indices, 3 * (caps.count() + added)));
        }
        return caps;
    }

    /** Returns the edges that two caps share without folding back on each other, the longest first. */
    private static List<Edge> wideEdges(Facets caps, TupleTable edges, BitSet settled, double least) {
        int[] ends = new int[2];
        int[] edgeOf = new int[caps.indices.length];
        int[] signs = new int[edgeOf.length];
        for (int use = 0; use < edgeOf.length; use++) {
            signs[use] = caps.face(use / 3, use, Facets.NONE, ends);
            edgeOf[use] = edges.number(ends, 0);
        }
        Buckets sharing = new Buckets(edgeOf, edges.count());
        List<Edge> wide = new ArrayList<>();
        for (int edge = settled.nextClearBit(0); edge < edges.count(); edge = settled.nextClearBit(edge + 1)) {
            int[] uses = sharing.get(edge);
            if (uses.length == 2 && signs[uses[0]] != signs[uses[1]]) {
                int[] vertices = {edges.get(edge, 0), edges.get(edge, 1)};
                double length = caps.distance(vertices[0], vertices[1]);
                double[] normal = caps.normal(uses[0] / 3);
                Vectors.addTo(normal, 1, caps.normal(uses[1] / 3));
                double area = Vectors.norm(normal);
                double width = Math.min(length, area / length);
                if (area * width / 6 > least && 2 * area > caps.magnitude(new int[] {uses[0] / 3, uses[1] / 3})) {
                    Sample middle = new Sample(uses[0] / 3, caps.mean(vertices), Vectors.normalize(normal));
                    wide.add(new Edge(edge, uses[0], uses[1], middle, area, width));
                }
            }
        }
        wide.sort(Comparator.comparingDouble(
                edge -> -caps.distance(edges.get(edge.number, 0), edges.get(edge.number, 1))));
        return wide;
    }

    /** Returns how far the level set lies over the middle of an edge, or 0 if it is not found there. */
    private static double height(WindingNumber caps, Edge edge) {
        double last = WindingNumber.fraction(0.5 - caps.at(edge.middle.at(1e-3 * edge.width)));
        double step = Math.copySign(edge.width / STEPS, last);
        for (int i = 1; i <= STEPS; i++) {
            double next = WindingNumber.fraction(0.5 - caps.at(edge.middle.at(i * step)));
            if (next * last <= 0) {
                return Math.abs(last - next) < 0.5 ? step * (i - 1 + last / (last - next)) : 0;
            }
            last = next;
        }
        return 0;
    }
}
