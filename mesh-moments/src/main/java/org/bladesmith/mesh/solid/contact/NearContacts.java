package org.bladesmith.mesh.solid.contact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.bladesmith.mesh.cells.Facets;
import org.bladesmith.mesh.cells.Precision;
import org.bladesmith.mesh.solid.facet.ExactFacets;
import org.bladesmith.mesh.solid.facet.Facing;
import org.bladesmith.mesh.tools.Vectors;
import org.jspecify.annotations.Nullable;

/** Tells which facets lie on each other but for rounding: they are nearly parallel, and within a gap where they overlap. */
public final class NearContacts {
    private static final double PARALLEL = 0.9;

    /** An overlap must be so many gaps deep to show that faces were meant to touch, and are no narrow inlet. */
    private static final double DEEP = 4;

    /** In the file's numbers. */
    private final double gap;

    private final Charts charts;
    private final ExactFacets mesh;
    private final int[] starts;
    private final boolean evenOdd;

    /** The facets that are close to any other. */
    private final boolean[] noted;

    private volatile boolean needed;

    /** Takes the first facet of each shell. */
    public NearContacts(Charts charts, int[] starts, double gap, boolean evenOdd) {
        this.charts = charts;
        this.mesh = charts.mesh;
        this.starts = starts;
        this.gap = gap;
        this.evenOdd = evenOdd;
        this.noted = new boolean[mesh.count];
    }

    /** The exact test, which also notes close facets. In a union, those that face one way give one surface anyway. */
    public boolean meet(int facet, int other) {
        int first = Math.min(facet, other);
        int second = Math.max(facet, other);
        int sense = Facing.compare(charts.facing(first), charts.facing(second));
        if (sense != 0 && !mesh.overlap(first, second, charts.facing(first))) {
            return mesh.d == 2 && mesh.meet(facet, other);
        }
        double depth = sense == 0 || (needed && noted[facet] && noted[other]) ? 0 : depth(first, second);
        if (depth > 0) {
            noted[facet] = noted[other] = true;
        }
        if (depth > DEEP * gap && (evenOdd || sense < 0) && !needed && !areCoplanar(facet, other)) {
            needed = true;
        }
        return mesh.meet(facet, other);
    }

    /** Returns the close pairs among the facets that were noted, or null if all that matter lie in exactly one plane. */
    public @Nullable Contacts close() {
        if (!needed) {
            return null;
        }
        int[] facets =
                IntStream.range(0, mesh.count).filter(facet -> noted[facet]).toArray();
        return Contacts.among(charts, facets, gap, this::areClose, new Budget(mesh.count), false);
    }

    private boolean areClose(int facet, int other) {
        int first = Math.min(facet, other);
        int second = Math.max(facet, other);
        return mesh.overlap(first, second, charts.facing(first)) && depth(first, second) > 0;
    }

    public boolean areCoplanar(int facet, int other) {
        return avoids(facet, other, 1) && avoids(facet, other, -1);
    }

    /** Two facets of one shell that lie back to back are the sides of a thin wall, which must stay. */
    private boolean isWall(int facet, int other) {
        int shell = Arrays.binarySearch(starts, facet);
        return !evenOdd
                && other < starts[shell < 0 ? ~shell : shell + 1]
                && (avoids(facet, other, 1) || avoids(other, facet, 1))
                && !avoids(facet, other, -1);
    }

    /** Tells whether no corner of the other facet is in front (1) of a facet, or behind it (-1). */
    private boolean avoids(int facet, int other, int side) {
        return IntStream.range(3 * other, 3 * other + mesh.d)
                .noneMatch(at -> mesh.side(facet, mesh.corners[at]) == side);
    }

    /** Returns how far inside a facet the middle of its overlap with another lies, or 0 unless they are close. */
    private double depth(int facet, int other) {
        Facets given = mesh.given;
        int d = mesh.d;
        double[] normal = Vectors.unit(given.normal(facet));
        double lowest = Double.POSITIVE_INFINITY;
        double highest = Double.NEGATIVE_INFINITY;
        for (int at = d * other; at < d * other + d; at++) {
            double height = Vectors.dot(normal, given.edge(given.indices[d * facet], given.indices[at]));
            lowest = Math.min(lowest, height);
            highest = Math.max(highest, height);
        }
        if (lowest > 2 * gap || highest < -2 * gap) {
            return 0;
        }
        double[] theirs = Vectors.unit(given.normal(other));
        if (!(Math.abs(Vectors.dot(normal, theirs)) > PARALLEL)) {
            return 0;
        }
        int[] own = given.vertices(facet);
        List<double[]> overlap = IntStream.of(given.vertices(other))
                .mapToObj(vertex -> given.edge(own[0], vertex))
                .toList();
        double[][] inward = new double[d][];
        double[] offsets = new double[d];
        double longest = 0;
        for (int i = 0; i < d; i++) {
            double[] ridge = given.edge(own[i], own[(i + d - 2) % d]);
            double length = Vectors.norm(ridge);
            double[][] along = {Vectors.normalize(ridge)};
            // Rounding tilts the normal of a sliver, which matters along its length.
            normal = length > longest ? Vectors.reject(normal, along) : normal;
            longest = Math.max(longest, length);
            inward[i] = Vectors.unit(Vectors.reject(given.edge(own[i], own[(i + d - 1) % d]), along));
            offsets[i] = Vectors.dot(inward[i], given.edge(own[0], own[i]));
            overlap = clipped(overlap, inward[i], offsets[i]);
            if (overlap.isEmpty()) {
                return 0;
            }
        }
        boolean level = Arrays.stream(normal).filter(x -> x != 0).count() == 1;
        double limit = level ? Math.min(gap, Precision.MEANT * mesh.unit * mesh.longestSide()) : gap;
        double[] middle = new double[d];
        for (double[] point : overlap) {
            if (!(Math.abs(Vectors.dot(point, normal)) <= limit)) {
                return 0;
            }
            Vectors.addTo(middle, 1.0 / overlap.size(), point);
        }
        if (Vectors.dot(normal, theirs) < 0 && isWall(facet, other)) {
            return 0;
        }
        return IntStream.range(0, d)
                .mapToDouble(i -> Vectors.dot(middle, inward[i]) - offsets[i])
                .min()
                .orElseThrow();
    }

    private static List<double[]> clipped(List<double[]> polygon, double[] inward, double offset) {
        List<double[]> kept = new ArrayList<>();
        for (int i = 0; i < polygon.size(); i++) {
            double[] from = polygon.get(i);
            double[] to = polygon.get((i + 1) % polygon.size());
            double depth = Vectors.dot(from, inward) - offset;
            double next = Vectors.dot(to, inward) - offset;
            if (depth > 0) {
                kept.add(from);
            }
            if ((depth > 0) != (next > 0)) {
                kept.add(from.clone());
                Vectors.addTo(kept.get(kept.size() - 1), depth / (depth - next), Vectors.difference(to, from));
            }
        }
        return kept;
    }
}
