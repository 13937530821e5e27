package org.bladesmith.mesh.solid.union;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.bladesmith.mesh.cells.Cells;
import org.bladesmith.mesh.cells.Facets;
import org.bladesmith.mesh.solid.contact.Budget;
import org.bladesmith.mesh.solid.contact.Charts;
import org.bladesmith.mesh.solid.contact.Contacts;
import org.bladesmith.mesh.solid.contact.NearContacts;
import org.bladesmith.mesh.solid.facet.ExactFacets;
import org.bladesmith.mesh.solid.facet.Stars;
import org.bladesmith.mesh.solid.split.EdgeSplitter;
import org.bladesmith.mesh.solid.split.Layered;
import org.bladesmith.mesh.solid.split.Layers;
import org.bladesmith.mesh.solid.split.SplitFacet;
import org.bladesmith.mesh.solid.split.TriangleSplitter;
import org.bladesmith.mesh.tools.Blocks;
import org.bladesmith.mesh.tools.IntList;
import org.jspecify.annotations.Nullable;

/**
 * Facets split where they meet, with the winding number on both sides of every part. A ray gives that number for one
 * facet, and it spreads from there across every ridge that no other facet runs into.
 */
final class Arrangement extends Layered {
    /** What counts as material, how far apart facets may be and still touch, and what the work may cost. */
    record Settings(FillRule rule, double gap, Budget budget) {}

    private static final int UNKNOWN = Integer.MIN_VALUE;

    private final ExactFacets mesh;
    private final NearContacts near;
    private final Charts charts;

    /** The parts of each facet that meets others. */
    private final @Nullable SplitFacet[] parts;

    /** The winding number in front of the start of each facet. */
    private final int[] fronts;

    private int[] queue = {};
    private int queued;
    private final Contacts contacts;

    /** Takes facets shell by shell, as {@link Charts} does. */
    Arrangement(ExactFacets mesh, int @Nullable [] twins, int[] starts, IntPredicate mayBeStar, Settings settings) {
        super(mesh.padded, mesh.origin, mesh.unit);
        this.mesh = mesh;
        this.charts = new Charts(mesh, twins, starts, mayBeStar, settings.budget());
        this.parts = new SplitFacet[mesh.count];
        this.fronts = new int[mesh.count];
        Arrays.fill(fronts, UNKNOWN);
        this.near = new NearContacts(charts, starts, settings.gap(), settings.rule() == FillRule.EVEN_ODD);
        this.contacts = Contacts.find(charts, settings.gap(), near::meet, settings.budget());
        Ray ray = new Ray(mesh, settings.budget(), facet -> fronts[facet] != UNKNOWN && partCount(facet) == 1);
        int[] touched = contacts.touched();
        if (touched.length == 0 && charts.isConnected()) {
            countAsOne(ray);
        } else {
            split(touched, facet -> split(facet, contacts.partners(facet), other -> false, settings.budget()));
            count(ray);
            survey();
        }
    }

    /** Splits the facets that are close to others again, as if they coincided. Their parts then leave slits. */
    private Arrangement(Arrangement exact, Contacts close) {
        super(exact.mesh.padded, exact.mesh.origin, exact.mesh.unit);
        this.mesh = exact.mesh;
        this.charts = exact.charts;
        this.near = exact.near;
        this.contacts = exact.contacts;
        this.fronts = exact.fronts;
        this.parts = exact.parts.clone();
        Budget budget = new Budget(mesh.count);
        split(close.touched(), facet -> {
            int[] beside = close.partners(facet);
            if (IntStream.of(beside).allMatch(other -> near.areCoplanar(facet, other))) {
                return parts[facet];
            }
            IntList all = new IntList();
            IntStream.concat(IntStream.of(beside), IntStream.of(contacts.partners(facet)))
                    .forEach(all::add);
            return split(facet, all.toSet(), other -> Arrays.binarySearch(beside, other) >= 0, budget);
        });
        verticesFirst = true;
        survey();
    }

    /** Returns the same with the facets that lie on each other up to rounding as one, or null if there are none. */
    @Nullable
    Arrangement touching() {
        Contacts close = near.close();
        return close == null ? null : new Arrangement(this, close);
    }

    /** Arranges facets as one shell. Returns null if that is evidently clean. */
    static @Nullable Arrangement ofOne(Cells cells, int @Nullable [] twins, Settings settings) {
        ExactFacets mesh = ExactFacets.of(cells);
        return Stars.sense(mesh, 0, mesh.count) != 0
                ? null
                : new Arrangement(mesh, twins, new int[] {0, mesh.count}, shell -> false, settings);
    }

    @Override
    public long layers(int facet, int part) {
        SplitFacet own = parts[facet];
        return fronts[facet] * Layers.ONE_IN_FRONT + (own == null ? 0 : own.layers[part]);
    }

    @Override
    public int partCount(int facet) {
        SplitFacet own = parts[facet];
        return own != null ? own.count : charts.hasExtent(facet) ? 1 : 0;
    }

    @Override
    protected Facets part(int facet, int part) {
        return Objects.requireNonNull(parts[facet]).simplices(part, mesh.d);
    }

    private void split(int[] facets, IntFunction<@Nullable SplitFacet> splitter) {
        Blocks.runAll(facets.length, 4, facets.length >= 32, (from, to) -> {
            for (int facet : Arrays.copyOfRange(facets, from, to)) {
                parts[facet] = splitter.apply(facet);
            }
        });
    }

    private SplitFacet split(int facet, int[] partners, IntPredicate close, Budget budget) {
        return mesh.d == 2
                ? EdgeSplitter.split(charts, facet, partners, close)
                : TriangleSplitter.split(charts, facet, partners, close, budget);
    }

    /** A connected surface that meets nothing has one winding number in front of it. */
    private void countAsOne(Ray ray) {
        for (int facet = 0; facet < mesh.count; facet++) {
            if (charts.hasExtent(facet)) {
                least = cast(ray, facet);
                greatest = least + 1;
                Arrays.fill(fronts, least);
                return;
            }
        }
    }

    /** Rays start from facets in a scattered order. In a stack of shells, most then end after a few layers. */
    private void count(Ray ray) {
        int n = mesh.count;
        queue = new int[n];
        int stride = (int) (0.618 * n) + 1;
        while (!BigInteger.valueOf(stride).gcd(BigInteger.valueOf(n)).equals(BigInteger.ONE)) {
            stride++;
        }
        // The loop ends after a whole round in which every facet was known.
        for (int known = 0, facet = 0, done = 0; known < n && queued < n; facet = (int) (((long) facet + stride) % n)) {
            if (fronts[facet] != UNKNOWN || !charts.hasExtent(facet)) {
                known++;
                continue;
            }
            fronts[facet] = cast(ray, facet);
            if (fronts[facet] == UNKNOWN) {
                known = 0;
                continue;
            }
            known++;
            queue[queued++] = facet;
            while (done < queued) {
                spread(queue[done++]);
            }
        }
    }

    private int cast(Ray ray, int facet) {
        int first = mesh.d == 2 ? 0 : shortestEdge(facet);
        int front = ray.cast(facet, first, charts.facing(facet));
        if (front == Ray.TOO_LONG) {
            return UNKNOWN;
        }
        if (ray.stop() >= 0) {
            long there = layers(ray.stop(), 0);
            front += ray.stoppedInFront() ? Layers.front(there) : Layers.back(there);
        }
        SplitFacet own = parts[facet];
        return front - (own == null ? 0 : own.atRidges[2 * first]);
    }

    /** A ray from the sharp end of a thin facet might have to be tested against a whole fan. */
    private int shortestEdge(int facet) {
        int shortest = 0;
        double length = Double.POSITIVE_INFINITY;
        for (int i = 0; i < 3; i++) {
            int from = 3 * mesh.corners[3 * facet + i];
            int to = 3 * mesh.corners[3 * facet + (i + 1) % 3];
            double sum = 0;
            for (int axis = 0; axis < 3; axis++) {
                sum += Math.abs(mesh.coordinates[to + axis] - mesh.coordinates[from + axis]);
            }
            shortest = sum < length ? i : shortest;
            length = Math.min(length, sum);
        }
        return shortest;
    }

    private void spread(int facet) {
        SplitFacet own = parts[facet];
        int front = fronts[facet];
        for (int i = 0; i < 3; i++) {
            int twin = charts.twins[3 * facet + i];
            int next = twin / 3;
            if (twin < 0 || fronts[next] != UNKNOWN || !charts.hasExtent(next)) {
                continue;
            }
            SplitFacet theirs = parts[next];
            int j = twin - 3 * next;
            if ((own == null || (own.blocked & 1 << i) == 0) && (theirs == null || (theirs.blocked & 1 << j) == 0)) {
                // A ridge starts where its twin ends.
                fronts[next] = front
                        + (own == null ? 0 : own.atRidges[2 * i])
                        - (theirs == null ? 0 : theirs.atRidges[2 * j + 1]);
                queue[queued++] = next;
            }
        }
    }
}
