package org.bladesmith.mesh.solid.union;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.bladesmith.mesh.cells.Facets;
import org.bladesmith.mesh.cells.RidgeMatcher;
import org.bladesmith.mesh.cells.Ridges;
import org.bladesmith.mesh.cells.Welder;
import org.bladesmith.mesh.solid.split.TriangleSplitter;
import org.bladesmith.mesh.tools.BoxTree;
import org.bladesmith.mesh.tools.Buckets;
import org.bladesmith.mesh.tools.DoubleList;
import org.bladesmith.mesh.tools.IntList;
import org.bladesmith.mesh.tools.Partition;
import org.bladesmith.mesh.tools.Vectors;

/**
 * Joins the facets of an envelope ridge to ridge, across slits of a known width. It welds the vertices on the slits, the
 * <em>stops</em>; bends each edge between two stops through those beside it; and puts a cone over what is still open.
 */
final class Slits {
    private final int d;
    private final double width;
    private final Facets given;
    private final int[] stops;
    private final BoxTree tree;

    /** The stops that are left after welding. */
    private final BitSet leaders = new BitSet();

    private final DoubleList coordinates = new DoubleList();
    private final IntList indices = new IntList();

    private Slits(Envelope envelope, double width) {
        this.d = envelope.cells.d;
        double reach = Math.max(Vectors.largest(envelope.cells.min), Vectors.largest(envelope.cells.max));
        this.width = Math.max(width, 8 * TriangleSplitter.ROUNDING * reach);
        this.given = new Facets(d, envelope.cells.coordinates, Welder.firstAtPosition(envelope.cells));
        this.stops = given.ridgeVertices(lips(given));
        this.tree = new BoxTree(d, BoxTree.boxesOf(d, given.coordinates, stops, 1));
        Arrays.stream(given.coordinates).forEach(coordinates::add);
    }

    /** The width is at least what cutting leaves. Of vertices that are welded, the one with the lowest number stays where it is. */
    static Envelope closed(Envelope envelope, double width) {
        Slits slits = new Slits(envelope, width);
        slits.weld();
        int firstCap = envelope.cells.count - envelope.capCount;
        IntStream.range(0, firstCap).forEach(slits::bend);
        int walls = slits.indices.size();
        IntStream.range(firstCap, envelope.cells.count).forEach(slits::bend);
        Facets bent = new Facets(slits.d, slits.coordinates.trimmed(), slits.indices.trimmed());
        slits.collapseHairs(bent);
        return new Envelope(withCones(bent).toCells(), envelope.origin, bent.count() - walls / bent.d);
    }

    /** Returns a use of each open ridge, as often as it is open. */
    private static int[] lips(Facets facets) {
        Ridges ridges = RidgeMatcher.match(facets);
        return IntStream.range(0, ridges.irregularCount())
                .flatMap(ridge -> IntStream.range(0, ridges.useCount(ridge))
                        .filter(i -> ridges.sign(ridge, i) * ridges.net(ridge) > 0)
                        .limit(Math.abs(ridges.net(ridge)))
                        .map(i -> ridges.uses(ridge)[i]))
                .toArray();
    }

    private void weld() {
        int[] leaderOf = IntStream.range(0, given.vertexCount()).toArray();
        IntStream.of(stops).forEach(leaders::set);
        for (int stop : stops) {
            for (int near : beside(stop, stop)) {
                leaderOf[near] = stop;
                leaders.clear(near);
            }
        }
        Arrays.setAll(given.indices, corner -> leaderOf[given.indices[corner]]);
    }

    /** Returns the leaders beside the way from one leader to another, in its order. */
    private int[] beside(int from, int to) {
        if (!leaders.get(from) || !leaders.get(to)) {
            return new int[0];
        }
        int start = Math.min(from, to);
        double[] way = given.edge(start, Math.max(from, to));
        double square = Math.max(Vectors.dot(way, way), Double.MIN_VALUE);
        return IntStream.of(tree.along(given.position(start), way, width))
                .mapToObj(i -> stops[i])
                .filter(stop -> {
                    double[] offset = given.edge(start, stop);
                    double share = Vectors.dot(offset, way) / square;
                    Vectors.addTo(offset, -share, way);
                    return leaders.get(stop)
                            && stop != from
                            && stop != to
                            && share >= 0
                            && share <= 1
                            && Vectors.norm(offset) <= width;
                })
                .sorted(Comparator.comparingDouble(
                        stop -> (from < to ? 1 : -1) * Vectors.dot(given.edge(start, stop), way)))
                .mapToInt(stop -> stop)
                .toArray();
    }

    /** A bent triangle becomes a fan about its middle. Where its outline doubles back, as a sliver's does, that is left out. */
    private void bend(int facet) {
        if (given.isCollapsed(facet)) {
            return;
        }
        int[] corners = given.vertices(facet);
        int[] loop = d == 2
                ? corners
                : withoutSpikes(IntStream.range(0, 3)
                        .flatMap(i -> IntStream.concat(
                                IntStream.of(corners[i]), IntStream.of(beside(corners[i], corners[(i + 1) % 3]))))
                        .toArray());
        if (loop.length > d) {
            Arrays.stream(given.mean(loop)).forEach(coordinates::add);
            for (int i = 0; i < loop.length; i++) {
                indices.add(loop[i], loop[(i + 1) % loop.length], coordinates.size() / 3 - 1);
            }
        } else if (loop.length == d) {
            IntStream.of(loop).forEach(indices::add);
        }
    }

    private static int[] withoutSpikes(int[] loop) {
        int end = 0;
        for (int vertex : loop) {
            end += end >= 2 && loop[end - 2] == vertex ? -1 : 1;
            loop[end - 1] = vertex;
        }
        int start = 0;
        while (end - start > 2 && (loop[start + 1] == loop[end - 1] || loop[start] == loop[end - 2])) {
            boolean atStart = loop[start + 1] == loop[end - 1];
            start += atStart ? 1 : 0;
            end -= atStart ? 1 : 2;
        }
        return Arrays.copyOfRange(loop, start, end);
    }

    /** What is left of a slit along the edge where three bodies meet would join the two surfaces at its ends. */
    private void collapseHairs(Facets bent) {
        Ridges ridges = RidgeMatcher.match(bent);
        Buckets patches = new Buckets(ridges.patchOf, ridges.patchCount);
        for (int patch = 0; d == 3 && patch < patches.count(); patch++) {
            int[] facets = patches.get(patch);
            int[] vertices = IntStream.of(facets)
                    .flatMap(facet -> IntStream.of(bent.vertices(facet)))
                    .toArray();
            if (bent.magnitude(facets) <= 4 * width * bent.reach(vertices)) {
                IntStream.of(facets).forEach(facet -> bent.collapse(facet, vertices[0]));
            }
        }
    }

    /** In 2D, each loose end goes with the nearest loose start that is still free. */
    private static Facets withCones(Facets facets) {
        int d = facets.d;
        int[] lips = lips(facets);
        Partition holes = new Partition(facets.vertexCount());
        boolean[] taken = new boolean[lips.length];
        for (int lip : lips) {
            int[] ridge = facets.ridgeVertices(lip);
            if (d == 2 && lip % 2 == 0) {
                int nearest = IntStream.range(0, lips.length)
                        .filter(i -> !taken[i] && lips[i] % 2 == 1)
                        .boxed()
                        .min(Comparator.comparingDouble(
                                i -> Vectors.norm(facets.edge(ridge[0], facets.indices[lips[i] - 1]))))
                        .orElseThrow();
                taken[nearest] = true;
                holes.unite(ridge[0], facets.indices[lips[nearest] - 1]);
            }
            holes.unite(ridge[0], ridge[d - 2]);
        }
        Facets all = new Facets(d, facets.coordinates, new int[d * lips.length + facets.indices.length]);
        System.arraycopy(facets.indices, 0, all.indices, d * lips.length, facets.indices.length);
        for (int i = 0; i < lips.length; i++) {
            System.arraycopy(facets.indices, lips[i] / d * d, all.indices, d * i, d);
            all.indices[d * i + lips[i] % d] = holes.root(facets.indices[facets.beside(lips[i])]);
            all.turn(i);
        }
        return all;
    }
}
