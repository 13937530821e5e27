package org.bladesmith.mesh.solid.mend;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.bladesmith.mesh.cells.Facets;
import org.bladesmith.mesh.cells.Ridges;
import org.bladesmith.mesh.solid.sew.Proximity;
import org.bladesmith.mesh.solid.sew.Seams;
import org.bladesmith.mesh.tools.BoxTree;
import org.bladesmith.mesh.tools.Buckets;
import org.bladesmith.mesh.tools.IntList;
import org.bladesmith.mesh.tools.Partition;
import org.bladesmith.mesh.tools.TupleTable;
import org.bladesmith.mesh.tools.Vectors;

/**
 * Fills the cracks of a surface in 3D with slivers, so that its parts are one surface again and only real holes stay
 * open. No vertex moves.
 *
 * <p>Each open edge, a <em>lip</em>, is laid along a path: its ends go to the leaders of their clusters, and it is bent
 * through the vertices that lie beside it. Where two paths share a step there is a crack, and each of those lips gets
 * the slivers between itself and its path. The zipper would not do: it needs lips that face the right way already.
 */
final class Stitches {
    /** How far lips may gape, for the shortest open edge at a vertex, and for the width of the facets along them. */
    private static final double CRACK = 1e-2;

    /** A path is bent no more steeply. A step as short as the crack is wide would not say which way it runs. */
    private static final double SLOPE = 0.05;

    private final Facets facets;
    private final int[] lips;
    private final int[] leaders;
    private final double[] radii;

    /** The leaders on the lips, and a tree over them. */
    private final int[] stops;

    private final BoxTree tree;
    private final int[][] paths;

    private Stitches(Facets facets, int[] lips) {
        this.facets = facets;
        this.lips = lips;
        this.radii = new double[facets.vertexCount()];
        for (int at = 0; at < 4 * lips.length; at++) {
            int lip = lips[at / 2 % lips.length];
            int vertex = facets.edgeEnd(lip, at % 2 == 0);
            double length = facets.distance(facets.edgeEnd(lip, false), facets.edgeEnd(lip, true));
            radii[vertex] = at < 2 * lips.length
                    ? Math.max(radii[vertex], CRACK * 2 * facets.magnitude(lip / 3, lip / 3 + 1) / length)
                    : Math.min(radii[vertex], CRACK * length);
        }
        this.leaders = Proximity.clusters(facets, facets.byPosition(facets.ridgeVertices(lips)), radii);
        this.stops = IntStream.of(facets.ridgeVertices(lips))
                .filter(vertex -> leaders[vertex] == vertex)
                .toArray();
        this.tree = new BoxTree(3, BoxTree.boxesOf(3, facets.coordinates, stops, 1));
        this.paths = IntStream.of(lips).mapToObj(this::path).toArray(int[][]::new);
    }

    /** Adds the slivers, and returns the cracks. */
    static List<Opening> fill(Facets facets, Ridges ridges, Additions additions) {
        int[] lips = IntStream.range(0, ridges.irregularCount())
                .filter(ridge -> ridges.useCount(ridge) == 1)
                .map(ridge -> ridges.uses(ridge)[0])
                .toArray();
        return facets.d != 3 || lips.length == 0 ? List.of() : new Stitches(facets, lips).fill(additions);
    }

    private int[] path(int lip) {
        int from = leaders[facets.edgeEnd(lip, false)];
        int to = leaders[facets.edgeEnd(lip, true)];
        if (from == to) {
            return new int[] {from};
        }
        double[] start = facets.position(from);
        double[] way = facets.edge(from, to);
        double square = Vectors.dot(way, way);
        double margin = CRACK * Math.min(square, 2 * facets.magnitude(lip / 3, lip / 3 + 1)) / Math.sqrt(square);
        TreeMap<Double, Integer> path = new TreeMap<>(Map.of(0.0, from, 1.0, to));
        tree.search((boxes, box) -> BoxTree.passes(start, way, margin, boxes, box), stop -> {
            double[] offset = facets.edge(from, stops[stop]);
            double along = Vectors.dot(offset, way) / square;
            Vectors.addTo(offset, -along, way);
            double most = Math.min(
                    Math.min(margin, radii[stops[stop]]), SLOPE * Math.min(along, 1 - along) * Math.sqrt(square));
            if (along > 0 && along < 1 && Vectors.norm(offset) <= most) {
                path.merge(along, stops[stop], (a, b) -> facets.compare(a, b) <= 0 ? a : b);
            }
        });
        return path.values().stream().mapToInt(vertex -> vertex).toArray();
    }

    private List<Opening> fill(Additions additions) {
        boolean[] cracked = findCracked();
        Partition cracks = new Partition(facets.vertexCount());
        boolean[] onCrack = new boolean[facets.vertexCount()];
        for (int lip = 0; lip < lips.length; lip++) {
            for (int i = 0; cracked[lip] && i < paths[lip].length; i++) {
                cracks.unite(paths[lip][0], paths[lip][i]);
                onCrack[paths[lip][i]] = true;
            }
        }
        int[] crackOf = new int[lips.length];
        Arrays.setAll(
                crackOf,
                lip -> cracked[lip] || (paths[lip].length == 1 && onCrack[paths[lip][0]])
                        ? cracks.root(paths[lip][0])
                        : -1);
        Buckets byCrack = new Buckets(crackOf, onCrack.length);
        return IntStream.range(0, byCrack.count())
                .filter(crack -> byCrack.size(crack) > 0)
                .mapToObj(crack -> fill(byCrack.get(crack), additions))
                .toList();
    }

    /** A step that three or more lips share is no crack: it does not say which two belong together. */
    private boolean[] findCracked() {
        TupleTable table = new TupleTable(2);
        IntList steps = new IntList();
        IntList signedLips = new IntList();
        for (int lip = 0; lip < lips.length; lip++) {
            int[] path = paths[lip];
            for (int i = 1; i < path.length; i++) {
                steps.add(table.number(new int[] {Math.min(path[i - 1], path[i]), Math.max(path[i - 1], path[i])}, 0));
                signedLips.add(2 * lip + (path[i - 1] < path[i] ? 0 : 1));
            }
        }
        boolean[] cracked = new boolean[lips.length];
        Buckets sharing = new Buckets(steps.toArray(), table.count());
        for (int step = 0; step < sharing.count(); step++) {
            if (sharing.size(step) == 2) {
                int first = signedLips.get(sharing.get(step)[0]);
                int second = signedLips.get(sharing.get(step)[1]);
                boolean crack =
                        (first + second) % 2 == 1 || !Seams.areFlush(facets, lips[first / 2] / 3, lips[second / 2] / 3);
                cracked[first / 2] |= crack;
                cracked[second / 2] |= crack;
            }
        }
        return cracked;
    }

    private Opening fill(int[] members, Additions additions) {
        Opening crack =
                new Opening(facets, IntStream.of(members).map(lip -> lips[lip]).toArray());
        IntList slivers = new IntList();
        for (int lip : members) {
            int start = facets.edgeEnd(lips[lip], false);
            int[] path = paths[lip];
            for (int i = 0; i < path.length; i++) {
                int next = i + 1 < path.length ? path[i + 1] : facets.edgeEnd(lips[lip], true);
                if (path[i] != start && next != start && next != path[i]) {
                    slivers.add(start, path[i], next);
                }
            }
        }
        additions.cap(crack, slivers.toArray());
        crack.cause = Flaw.Cause.CRACK;
        crack.group = ~lips[members[0]];
        crack.gap = Vectors.norm(new Facets(3, facets.coordinates, slivers.array()).normal(0, slivers.size() / 3));
        return crack;
    }
}
