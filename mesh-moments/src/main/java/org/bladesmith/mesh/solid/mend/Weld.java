package org.bladesmith.mesh.solid.mend;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.bladesmith.mesh.cells.Cells;
import org.bladesmith.mesh.cells.Facets;
import org.bladesmith.mesh.cells.Pieces;
import org.bladesmith.mesh.cells.RidgeMatcher;
import org.bladesmith.mesh.cells.Ridges;
import org.bladesmith.mesh.cells.Welder;
import org.bladesmith.mesh.solid.sew.Proximity;
import org.bladesmith.mesh.tools.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * The input with one number for the vertices at one position, and for those on open ridges that nearly are. Where the
 * mesh is closed, distances are never compared, so a small feature stays whatever its size.
 */
final class Weld {
    /** Up to this share of a facet's longest edge, as between sin 2π and 0, a distance is not worth a word. */
    private static final double ROUNDING = 1e-9;

    /** A vertex may move by this share of the shortest edge of its open facets, up to this of the whole mesh. */
    private static final double OF_EDGE = 0.05;

    private static final double OF_MESH = 1e-4;

    Facets facets;
    Ridges ridges;

    /** What was welded over more than rounding, and the volume that this can have moved. */
    @Nullable
    Flaw crack;

    double moved;

    /** The twins of the ridges, where they were asked for and nothing had to be closed. */
    int @Nullable [] twins;

    Weld(Cells input, boolean withTwins) {
        facets = Welder.weld(input.d, input.coordinates, input.indices);
        int[] found = withTwins ? new int[facets.indices.length] : null;
        ridges = RidgeMatcher.match(facets, found);
        twins = ridges.irregularCount() == 0 ? found : null;
        BitSet open = new BitSet();
        for (int ridge = 0; ridge < ridges.irregularCount(); ridge++) {
            if (ridges.net(ridge) != 0) {
                for (int use : ridges.uses(ridge)) {
                    open.set(use);
                }
            }
        }
        if (!open.isEmpty()) {
            close(open, OF_MESH * Vectors.largest(Vectors.difference(input.max, input.min)));
        }
    }

    private void close(BitSet open, double most) {
        int d = facets.d;
        double[] radii = new double[facets.vertexCount()];
        double[] roundings = new double[radii.length];
        Arrays.fill(radii, most);
        for (int facet = 0; facet < facets.count(); facet++) {
            int use = open.nextSetBit(facet * d);
            if (use < 0) {
                break;
            }
            facet = use / d;
            double shortest = Double.POSITIVE_INFINITY;
            double longest = 0;
            for (int i = facet * d; i < (facet + 1) * d; i++) {
                for (int j = facet * d; j < i; j++) {
                    double length = facets.distance(facets.indices[i], facets.indices[j]);
                    shortest = Math.min(shortest, length);
                    longest = Math.max(longest, length);
                }
            }
            for (int corner = facet * d; corner < (facet + 1) * d; corner++) {
                int vertex = facets.indices[corner];
                if (corner != use || open.previousSetBit((facet + 1) * d - 1) != use) {
                    radii[vertex] = Math.min(radii[vertex], OF_EDGE * shortest);
                    roundings[vertex] = Math.max(roundings[vertex], ROUNDING * longest);
                }
            }
        }
        Arrays.setAll(radii, vertex -> Math.max(radii[vertex], roundings[vertex]));
        int[] loose = IntStream.range(0, radii.length)
                .filter(vertex -> roundings[vertex] > 0)
                .toArray();
        int[] leaders = Proximity.clusters(facets, loose, radii);
        if (IntStream.of(loose).allMatch(vertex -> leaders[vertex] == vertex)) {
            return;
        }
        BitSet shifted = new BitSet();
        int place = -1;
        for (int corner = 0; corner < facets.indices.length; corner++) {
            int vertex = facets.indices[corner];
            double distance = facets.distance(vertex, leaders[vertex]);
            if (distance > roundings[vertex]) {
                shifted.set(corner / d);
                moved += distance * facets.magnitude(corner / d, corner / d + 1) / d;
                place = place < 0 || facets.compare(vertex, place) < 0 ? vertex : place;
            }
            facets.indices[corner] = leaders[vertex];
        }
        crack = place < 0
                ? null
                : new Flaw(
                        Flaw.Cause.CRACK,
                        facets.position(place),
                        0,
                        shifted.stream().toArray());
        Cells used = new Pieces(d, d - 1, facets.coordinates, facets.indices)
                .take(IntStream.range(0, facets.count()).toArray());
        facets = new Facets(d, used.coordinates, used.indices);
        ridges = RidgeMatcher.match(facets);
    }
}
