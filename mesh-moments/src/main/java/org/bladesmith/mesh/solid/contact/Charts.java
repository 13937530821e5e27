package org.bladesmith.mesh.solid.contact;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.bladesmith.mesh.cells.RidgeMatcher;
import org.bladesmith.mesh.solid.facet.ExactFacets;
import org.bladesmith.mesh.solid.facet.Facing;
import org.bladesmith.mesh.solid.facet.Stars;
import org.bladesmith.mesh.tools.Blocks;
import org.bladesmith.mesh.tools.IntList;
import org.bladesmith.mesh.tools.Partition;
import org.jspecify.annotations.Nullable;

/**
 * Groups facets into <em>charts</em>, within which no two can meet. A shell that passes the test of {@link Stars} is
 * one chart. Any other is covered by connected regions that each show their front to one axis. Seen along that axis,
 * such a region covers a point as often as its outline winds round it, so only the {@link Outlines} need testing.
 */
public final class Charts {
    /** The chart of a facet without extent. */
    static final int NONE = -1;

    private static final int FREE = -2;

    public final ExactFacets mesh;

    /**
     * The twin of each ridge, or -1 unless exactly two facets use it. Ridge {@code 3f + i} is, in 3D, the edge of facet f
     * from corner i to the next; in 2D it is corner i itself.
     */
    public final int[] twins;

    final int[] chartOf;
    private final byte[] facing;
    private final Budget budget;
    private @Nullable Outlines outlines;
    private int count;

    /** The facets of the chart that is growing, and the ridges of its outline. */
    private final int[] members;

    private final IntList rim = new IntList();
    private int size;

    /** A facet of each chart, and the ridges of all their outlines. */
    private final IntList seeds = new IntList();

    private final IntList borders = new IntList();

    /** Takes the first facet of each shell and then the number of all, and a test for the shells to try as stars. */
    public Charts(ExactFacets mesh, int[] starts, IntPredicate mayBeStar, Budget budget) {
        this(mesh, null, starts, mayBeStar, budget);
    }

    /** Also takes the {@linkplain RidgeMatcher#twins twins}, if they are known. */
    public Charts(ExactFacets mesh, int @Nullable [] known, int[] starts, IntPredicate mayBeStar, Budget budget) {
        this.mesh = mesh;
        this.budget = budget;
        this.chartOf = new int[mesh.count];
        this.facing = new byte[mesh.count];
        this.members = new int[mesh.count];
        this.twins = new int[mesh.corners.length];
        // The first job is long and cannot be shared, so another core takes the rest meanwhile.
        Blocks.runAll(mesh.count, Blocks.SIZE, mesh.count >= Blocks.LARGE, (from, to) -> {
            if (from == 0) {
                int[] uses = known != null ? known : RidgeMatcher.twins(mesh.given);
                if (mesh.d == 2) {
                    Arrays.fill(twins, -1);
                }
                Blocks.runAll(uses.length, 3 * Blocks.SIZE, false, (first, end) -> link(uses, first, end));
            }
            face(from, to);
        });
        for (int shell = 0; shell + 1 < starts.length; shell++) {
            cover(starts[shell], starts[shell + 1], mayBeStar.test(shell));
        }
    }

    /** Tells whether a facet has any length or area. One that has none is in no chart, and meets nothing. */
    public boolean hasExtent(int facet) {
        return facing[facet] != Facing.NONE;
    }

    /** Returns how a facet lies, as {@link Facing} codes it. */
    public int facing(int facet) {
        return facing[facet];
    }

    /** Tells whether all facets that have extent are connected by ridges that have twins. */
    public boolean isConnected() {
        Partition connected = new Partition(count);
        for (int i = 0; i < borders.size(); i++) {
            int ridge = borders.get(i);
            if (twins[ridge] >= 0 && hasExtent(twins[ridge] / 3)) {
                connected.unite(chartOf[ridge / 3], chartOf[twins[ridge] / 3]);
            }
        }
        for (int i = 1; i < seeds.size(); i++) {
            if (connected.root(chartOf[seeds.get(i)]) != connected.root(chartOf[seeds.get(0)])) {
                return false;
            }
        }
        return true;
    }

    /** Returns the facets that have extent. */
    int[] withExtent() {
        int[] facets = new int[mesh.count];
        int size = 0;
        for (int facet = 0; facet < facets.length; facet++) {
            facets[size] = facet;
            size += facing[facet] == Facing.NONE ? 0 : 1;
        }
        return size == facets.length ? facets : Arrays.copyOf(facets, size);
    }

    private void link(int[] uses, int from, int to) {
        for (int use = from; use < to; use++) {
            twins[ridge(use)] = uses[use] == 0 ? -1 : ridge(uses[use] - 1);
        }
    }

    private int ridge(int opposite) {
        return mesh.d == 3 ? opposite + (opposite % 3 == 2 ? -2 : 1) : opposite / 2 * 3 + 1 - opposite % 2;
    }

    private void face(int from, int to) {
        for (int facet = from; facet < to; facet++) {
            facing[facet] = (byte) mesh.facing(facet);
            chartOf[facet] = hasExtent(facet) ? FREE : NONE;
        }
    }

    private void cover(int from, int to, boolean mayBeStar) {
        int star = mayBeStar && Stars.sense(mesh, from, to) != 0 ? count++ : NONE;
        for (int facet = nextFree(from, to); facet < to; facet = nextFree(facet, to)) {
            if (star == NONE) {
                chart(facet, FREE, Facing.bestView(facing[facet]));
            } else {
                seeds.add(facet);
                for (; facet < to; facet++) {
                    chartOf[facet] = hasExtent(facet) ? star : NONE;
                }
            }
        }
    }

    private int nextFree(int from, int to) {
        int facet = from;
        while (facet < to && chartOf[facet] != FREE) {
            facet++;
        }
        return facet;
    }

    /** Makes a chart of the facets that have one label, are seen well from a view, and are connected to a seed. */
    private void chart(int seed, int label, int view) {
        int chart = count++;
        chartOf[seed] = chart;
        members[0] = seed;
        size = 1;
        rim.truncate(0);
        for (int done = 0; done < size; ) {
            done = grow(done, label, view, chart);
        }
        seeds.add(seed);
        borders.addAll(rim);
        // In 2D the edges advance along one axis, and in 3D two triangles lie on opposite sides of their common edge.
        if (mesh.d == 2 || size <= 2) {
            return;
        }
        if (outlines == null) {
            outlines = new Outlines(mesh, budget);
        }
        if (!outlines.windAtMostOnce(rim, view)) {
            halve(Arrays.copyOf(members, size), view);
        }
    }

    private int grow(int from, int label, int view, int chart) {
        int at = from;
        for (; at < size && at < from + Blocks.SIZE; at++) {
            for (int ridge = 3 * members[at], end = ridge + 3; ridge < end; ridge++) {
                int twin = twins[ridge];
                int other = twin / 3;
                int found = twin < 0 ? NONE : chartOf[other];
                if (found == label && (facing[other] & view) != 0) {
                    chartOf[other] = chart;
                    members[size++] = other;
                } else if (found != chart) {
                    rim.add(ridge);
                }
            }
        }
        return at;
    }

    /** Cuts a region that lies over itself, as a screw thread does, across its longest side, and tries again. */
    private void halve(int[] region, int view) {
        double[] keys = new double[region.length];
        double longest = -1;
        for (int axis = 0; axis < 3; axis++) {
            double[] centers = new double[region.length];
            double least = Double.POSITIVE_INFINITY;
            double greatest = Double.NEGATIVE_INFINITY;
            for (int i = 0; i < region.length; i++) {
                for (int corner = 3 * region[i]; corner < 3 * region[i] + 3; corner++) {
                    centers[i] += mesh.coordinates[3 * mesh.corners[corner] + axis];
                }
                least = Math.min(least, centers[i]);
                greatest = Math.max(greatest, centers[i]);
            }
            if (greatest - least > longest) {
                longest = greatest - least;
                keys = centers;
            }
        }
        double[] sample = new double[Math.min(keys.length, 31)];
        for (int i = 0; i < sample.length; i++) {
            sample[i] = keys[(int) ((long) i * keys.length / sample.length)];
        }
        Arrays.sort(sample);
        double median = sample[sample.length / 2];
        int halves = count;
        count += 2;
        for (int i = 0, ties = 0; i < region.length; i++) {
            boolean lower = keys[i] == median ? ties++ % 2 == 0 : keys[i] < median;
            chartOf[region[i]] = halves + (lower ? 0 : 1);
        }
        for (int facet : region) {
            if (chartOf[facet] < halves + 2) {
                chart(facet, chartOf[facet], view);
            }
        }
    }
}
