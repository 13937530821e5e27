package org.bladesmith.mesh.solid.union;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.bladesmith.mesh.cells.BoundaryOperator;
import org.bladesmith.mesh.cells.Cells;
import org.bladesmith.mesh.cells.Facets;
import org.bladesmith.mesh.tools.BoxTree;
import org.bladesmith.mesh.tools.IntList;
import org.bladesmith.mesh.tools.Partition;
import org.bladesmith.mesh.tools.TupleTable;
import org.bladesmith.mesh.tools.Vectors;

/**
 * Makes the triangles of an {@link Envelope} meet edge to edge. Before rounding, a corner lay exactly on each edge that
 * it must split, so nothing is guessed, and the result is always closed.
 */
final class Conformer {
    /** Rounding takes a corner no further from its edge than this many ulps of the largest coordinate. */
    private static final double ULPS = 4;

    private final Facets mesh;

    /** How often each triangle stands with its corners ascending, less how often the other way round. */
    private final IntList times = new IntList();

    private final TupleTable triangles = new TupleTable(3);

    /** The vertices that lie on each open edge, in order from its lesser end. */
    private final Map<Long, int[]> stops = new HashMap<>();

    private final double margin;

    private Conformer(Facets mesh) {
        this.mesh = mesh;
        margin = ULPS * Math.ulp(Vectors.largest(mesh.coordinates));
    }

    static Cells close(Facets welded) {
        return welded.d == 2 ? welded.toCells() : new Conformer(welded).close();
    }

    /** Makes one of corners that only rounding keeps apart. */
    private void mergeCorners() {
        int[] all = IntStream.range(0, mesh.vertexCount()).toArray();
        BoxTree tree = new BoxTree(3, BoxTree.boxesOf(3, mesh.coordinates, all, 1));
        Partition same = new Partition(all.length);
        for (int vertex : all) {
            double[] low = DoubleStream.of(mesh.position(vertex))
                    .map(x -> x - 4 * margin)
                    .toArray();
            double[] high = DoubleStream.of(low).map(x -> x + 8 * margin).toArray();
            IntStream.of(tree.meeting(low, high)).forEach(other -> same.unite(vertex, other));
        }
        Arrays.setAll(mesh.indices, at -> same.root(mesh.indices[at]));
    }

    private Cells close() {
        mergeCorners();
        // A triangle without width is itself only a corner on an edge.
        int[] wide = IntStream.range(0, mesh.count())
                .filter(facet -> 2 * mesh.magnitude(facet, facet + 1) > margin * mesh.diameter(mesh.vertices(facet)))
                .flatMap(facet -> IntStream.of(mesh.vertices(facet)))
                .toArray();
        findStops(BoundaryOperator.apply(new Cells(3, 2, mesh.coordinates, wide)));
        for (int at = 0; at < wide.length; at += 3) {
            split(Arrays.copyOfRange(wide, at, at + 3));
        }
        capRest();
        return cells();
    }

    private Cells cells() {
        IntList corners = new IntList();
        for (int triangle = 0; triangle < times.size(); triangle++) {
            int second = times.get(triangle) > 0 ? 1 : 2;
            for (int i = Math.abs(times.get(triangle)); i > 0; i--) {
                corners.add(
                        triangles.get(triangle, 0),
                        triangles.get(triangle, second),
                        triangles.get(triangle, 3 - second));
            }
        }
        return new Cells(3, 2, mesh.coordinates, corners.toArray());
    }

    private void findStops(Cells open) {
        int[] ends = IntStream.of(open.indices).distinct().toArray();
        BoxTree tree = new BoxTree(3, BoxTree.boxesOf(3, mesh.coordinates, ends, 1));
        for (int at = 0; at < open.indices.length; at += 2) {
            int from = Math.min(open.indices[at], open.indices[at + 1]);
            int to = Math.max(open.indices[at], open.indices[at + 1]);
            double[] start = mesh.position(from);
            double[] way = mesh.edge(from, to);
            IntList near = new IntList();
            tree.search((boxes, box) -> BoxTree.passes(start, way, 4 * margin, boxes, box), end -> near.add(ends[end]));
            stops.put(
                    key(from, to),
                    IntStream.of(near.toArray())
                            .filter(stop -> Vectors.dot(mesh.edge(from, stop), way) > 0
                                    && Vectors.dot(mesh.edge(to, stop), way) < 0)
                            .boxed()
                            .sorted(Comparator.comparingDouble(stop -> Vectors.dot(mesh.edge(from, stop), way)))
                            .mapToInt(stop -> stop)
                            .toArray());
        }
    }

    private static long key(int a, int b) {
        return (long) Math.min(a, b) * 0x7fffffffL + Math.max(a, b);
    }

    /** Fans each side that has stops from the opposite corner. Only the triangle's own sides are split. */
    private void split(int[] triangle) {
        ArrayDeque<int[]> parts = new ArrayDeque<>();
        parts.add(triangle.clone());
        for (int side = 0; side < 3; side++) {
            int a = triangle[side];
            int b = triangle[(side + 1) % 3];
            int[] path = stops.getOrDefault(key(a, b), new int[0]);
            for (int left = path.length == 0 ? 0 : parts.size(); left > 0; left--) {
                int[] part = parts.remove();
                int at = IntStream.range(0, 3)
                        .filter(i -> part[i] == a && part[(i + 1) % 3] == b)
                        .findFirst()
                        .orElse(-1);
                for (int i = 0; at >= 0 && i < path.length; i++) {
                    int stop = path[a < b ? i : path.length - 1 - i];
                    parts.add(new int[] {part[at], stop, part[(at + 2) % 3]});
                    part[at] = stop;
                }
                parts.add(part);
            }
        }
        parts.forEach(part -> add(part[0], part[1], part[2]));
    }

    /** Corners within rounding of each other may come in two orders, which leaves loops without area. */
    private void capRest() {
        int[] open = BoundaryOperator.apply(cells()).indices;
        Partition loops = new Partition(mesh.vertexCount());
        for (int at = 0; at < open.length; at += 2) {
            loops.unite(open[at], open[at + 1]);
        }
        for (int at = 0; at < open.length; at += 2) {
            add(loops.root(open[at]), open[at + 1], open[at]);
        }
    }

    private void add(int a, int b, int c) {
        if (b < a || c < a) {
            add(b, c, a);
        } else if (a != b && b != c && c != a) {
            int triangle = triangles.number(new int[] {a, Math.min(b, c), Math.max(b, c)}, 0);
            if (triangle == times.size()) {
                times.add(0);
            }
            times.array()[triangle] += b < c ? 1 : -1;
        }
    }
}
