package org.bladesmith.mesh.solid.polygon;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.bladesmith.mesh.cells.Facets;
import org.bladesmith.mesh.tools.Buckets;
import org.bladesmith.mesh.tools.IntList;
import org.jspecify.annotations.Nullable;

/**
 * Cuts a polygon with islands into triangles, in time n log n. Its outlines may share corners, but must not cross.
 *
 * <p>A line sweeps over the corners from left to right. Between two edges that have the inside between them, it leaves
 * behind a chain of corners, from the lower edge to the upper, to whose left all is cut already.
 */
public final class Triangulation {
    /** A corner whose angle is within this of a straight one gives no triangle of its own. */
    private static final double STRAIGHT = 1e-9;

    private static final class Link {
        final int corner;

        @Nullable
        Link up;

        @Nullable
        Link down;

        Link(int corner, @Nullable Link down, @Nullable Link up) {
            this.corner = corner;
            connect(down, this);
            connect(this, up);
        }
    }

    private static final class Edge {
        final int left;
        final int right;
        final boolean insideAbove;

        /** The rightmost link of the chain above the edge, if the inside is there. */
        @Nullable
        Link chain;

        Edge(int from, int to) {
            left = Math.min(from, to);
            right = Math.max(from, to);
            insideAbove = from < to;
        }
    }

    /** The corners, numbered from left to right. */
    private final double[] xy;

    private final TreeSet<Edge> crossed = new TreeSet<>(this::compare);
    private final IntList triangles = new IntList();
    private double area;
    private double overlap;

    private Triangulation(double[] xy) {
        this.xy = xy;
    }

    /**
     * Returns the corners of counter-clockwise triangles, or null if the edges cross or do not bound a polygon.
     *
     * @param edges in 2D, with the inside on their left
     */
    public static int @Nullable [] of(Facets edges) {
        int[] sorted = edges.byPosition(IntStream.of(edges.indices).distinct().toArray());
        int[] ranks = new int[edges.vertexCount()];
        double[] xy = new double[2 * sorted.length];
        for (int rank = 0; rank < sorted.length; rank++) {
            ranks[sorted[rank]] = rank;
            System.arraycopy(edges.coordinates, 2 * sorted[rank], xy, 2 * rank, 2);
        }
        Buckets ends = new Buckets(
                IntStream.of(edges.indices).map(vertex -> ranks[vertex]).toArray(), sorted.length);
        Triangulation sweep = new Triangulation(xy);
        for (int corner = 0; corner < sorted.length; corner++) {
            List<Edge> starting = new ArrayList<>();
            for (int end : ends.get(corner)) {
                if (ranks[edges.indices[end ^ 1]] > corner) {
                    starting.add(new Edge(ranks[edges.indices[end & ~1]], ranks[edges.indices[end | 1]]));
                }
            }
            if (!sweep.pass(corner, ends.size(corner) - starting.size(), starting)) {
                return null;
            }
        }
        return sweep.overlap > STRAIGHT * sweep.area
                ? null
                : IntStream.of(sweep.triangles.toArray())
                        .map(rank -> sorted[rank])
                        .toArray();
    }

    /** Moves the line over a corner, and tells whether the edges there are as those of a polygon must be. */
    private boolean pass(int corner, int ending, List<Edge> starting) {
        Edge below = crossed.lower(new Edge(corner, corner));
        Link under = below == null ? null : below.chain;
        Link over = under;
        for (int i = 0; i < ending; i++) {
            Edge edge = below == null
                    ? crossed.pollFirst()
                    : crossed.tailSet(below, false).pollFirst();
            if (edge == null || edge.right != corner || edge.insideAbove == (over != null)) {
                return false;
            }
            if (i > 0 && over != null) {
                fanUp(over, corner);
                fanDown(over, corner);
            }
            over = edge.chain;
        }
        Link lower = under == null ? null : extendDown(ending == 0 ? split(under) : fanUp(under, corner), corner);
        Link upper = over == null ? null : extendUp(ending == 0 ? over : fanDown(over, corner), corner);
        if (below != null) {
            below.chain = lower;
        }
        if (starting.isEmpty() && lower != null && upper != null) {
            connect(lower, upper.up);
        }
        return start(corner, starting, below, upper);
    }

    private boolean start(int corner, List<Edge> starting, @Nullable Edge below, @Nullable Link upper) {
        boolean inside = below != null && below.insideAbove;
        Edge last = below;
        while (!starting.isEmpty()) {
            Edge edge = Collections.min(starting, this::compare);
            starting.remove(edge);
            if (edge.insideAbove == inside || !crossed.add(edge) || crossed.lower(edge) != last) {
                return false;
            }
            inside = edge.insideAbove;
            edge.chain = !inside ? null : starting.isEmpty() ? upper : new Link(corner, null, null);
            last = edge;
        }
        return inside == (upper != null);
    }

    /** Cuts a chain in two at a link, which stays in the upper part, and returns its copy in the lower. */
    private static Link split(Link link) {
        Link copy = new Link(link.corner, link.down, null);
        link.down = null;
        return copy;
    }

    /** Cuts all triangles from a corner to the chain above a link, and returns that link, now the top of the chain. */
    private Link fanUp(Link link, int corner) {
        for (Link at = link; at.up != null; at = at.up) {
            add(at.corner, corner, at.up.corner);
        }
        link.up = null;
        return link;
    }

    private Link fanDown(Link link, int corner) {
        for (Link at = link; at.down != null; at = at.down) {
            add(at.down.corner, corner, at.corner);
        }
        link.down = null;
        return link;
    }

    /** Puts a corner on top of a chain, and cuts the triangles that it sees from there. */
    private Link extendDown(Link top, int corner) {
        Link at = top;
        for (; at.down != null && isConvex(at.down.corner, corner, at.corner); at = at.down) {
            add(at.down.corner, corner, at.corner);
        }
        return new Link(corner, at, null);
    }

    private Link extendUp(Link bottom, int corner) {
        Link at = bottom;
        for (; at.up != null && isConvex(at.corner, corner, at.up.corner); at = at.up) {
            add(at.corner, corner, at.up.corner);
        }
        return new Link(corner, null, at);
    }

    private static void connect(@Nullable Link lower, @Nullable Link upper) {
        if (lower != null) {
            lower.up = upper;
        }
        if (upper != null) {
            upper.down = lower;
        }
    }

    private void add(int a, int b, int c) {
        triangles.add(a, b, c);
        area += turn(a, b, c);
        overlap -= Math.min(0, turn(a, b, c));
    }

    private boolean isConvex(int a, int b, int c) {
        return turn(a, b, c) > STRAIGHT * distance(a, b) * distance(b, c);
    }

    /** Orders edges from the bottom up, where the later one starts. A mere corner comes before the edges through it. */
    private int compare(Edge a, Edge b) {
        if (a.left < b.left) {
            return -compare(b, a);
        }
        double side = turn(b.left, b.right, a.left);
        if (a.left == a.right) {
            return side > 0 ? 1 : -1;
        }
        return (int) Math.signum(side != 0 ? side : turn(b.left, b.right, a.right));
    }

    private double turn(int a, int b, int c) {
        return (xy[2 * b] - xy[2 * a]) * (xy[2 * c + 1] - xy[2 * a + 1])
                - (xy[2 * b + 1] - xy[2 * a + 1]) * (xy[2 * c] - xy[2 * a]);
    }

    private double distance(int a, int b) {
        return Math.abs(xy[2 * b] - xy[2 * a]) + Math.abs(xy[2 * b + 1] - xy[2 * a + 1]);
    }
}
