package org.bladesmith.mesh.cells;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.IntToDoubleFunction;
import org.bladesmith.mesh.tools.Blocks;
import org.bladesmith.mesh.tools.BoxTree;
import org.bladesmith.mesh.tools.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * Finds the facets that a ray may meet, in any dimension. It misses none, and leaves the test itself to the
 * caller. One thread may use it at a time.
 *
 * <p>The boxes of long thin facets that lie askew nearly all meet. So a node of such facets also gets a box that is
 * turned as they are, once a ray has reached it.
 */
public final class RayCaster {
    /** After so many passes over all facets, a tree of them pays. */
    private static final int PASSES_BEFORE_TREE = 16;

    /** The directions of a turned box, and how far it reaches along each from the least corner of its node. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    private record Slabs(double[][] directions, double[] least, double[] greatest) {}

    private static final Slabs UNTURNED = new Slabs(new double[0][], new double[0], new double[0]);

    private final Facets facets;
    private final int d;
    private @Nullable BoxTree tree;
    private @Nullable Slabs[] slabs = {};
    private int passes;

    private double[] start = {};
    private double[] way = {};
    private double reach;
    private long stepsLeft;

    public RayCaster(Facets facets) {
        this.facets = facets;
        this.d = facets.d;
    }

    /**
     * Follows a ray, and offers facets in roughly the order of their distance.
     *
     * @param way a unit vector
     * @param patience after how many steps through the tree to give up
     * @param visitor takes a facet, and returns how far the ray need still go from its start
     * @return the steps taken, or their complement if the ray was given up
     */
    public long cast(double[] start, double[] way, long patience, IntToDoubleFunction visitor) {
        this.start = start;
        this.way = way;
        this.reach = Double.POSITIVE_INFINITY;
        this.stepsLeft = patience;
        int across = way[0] == 0 ? 0 : 1;
        if (tree == null && (++passes == PASSES_BEFORE_TREE || way[across] != 0)) {
            tree = new BoxTree(d, BoxTree.boxesOf(d, facets.coordinates, facets.indices, d));
            slabs = new Slabs[tree.nodeCount()];
        }
        if (tree == null) {
            Blocks.runAll(facets.count(), Blocks.SIZE, false, (from, to) -> scan(from, to, across, visitor));
            return 0;
        }
        visit(tree, 1, visitor);
        return stepsLeft < 0 ? ~patience : patience - stepsLeft;
    }

    /** Offers a facet only where the run of all corners reaches the ray, or passes it, along an axis that is square to it. */
    private void scan(int from, int to, int across, IntToDoubleFunction visitor) {
        double[] x = facets.coordinates;
        int[] indices = facets.indices;
        double own = start[across];
        int last = -1;
        double before = Double.NaN;
        for (int corner = d * from, end = d * to; corner < end; corner++) {
            double offset = x[d * indices[corner] + across] - own;
            if (!(offset * before > 0) && corner / d != last) {
                last = corner / d;
                offer(last, visitor);
            }
            before = offset;
        }
    }

    /** Passes over a facet that lies wholly to one side of the ray, along such an axis. */
    private void offer(int facet, IntToDoubleFunction visitor) {
        for (int across = 0; across < d; across++) {
            int sides = way[across] != 0 ? 3 : 0;
            for (int corner = d * facet; sides != 3 && corner < d * facet + d; corner++) {
                double x = facets.coordinates[d * facets.indices[corner] + across];
                sides |= (x <= start[across] ? 1 : 0) | (x >= start[across] ? 2 : 0);
            }
            if (sides != 3) {
                return;
            }
        }
        reach = visitor.applyAsDouble(facet);
    }

    private void visit(BoxTree tree, int node, IntToDoubleFunction visitor) {
        if (--stepsLeft < 0 || !meets(tree, node)) {
            return;
        }
        if (tree.isLeaf(node)) {
            for (int at = tree.from(node), end = tree.to(node); at < end; at++) {
                offer(tree.item(at), visitor);
            }
            return;
        }
        double[] boxes = tree.nodes();
        double lead = 0;
        for (int i = 0, at = 4 * d * node; i < d; i++, at++) {
            lead += way[i] * (boxes[at] + boxes[at + d] - boxes[at + 2 * d] - boxes[at + 3 * d]);
        }
        int nearer = 2 * node + (lead <= 0 ? 0 : 1);
        visit(tree, nearer, visitor);
        visit(tree, nearer ^ 1, visitor);
    }

    /** Clips the ray to a node's box, and to its slabs. The margin covers all rounding. */
    private boolean meets(BoxTree tree, int node) {
        double[] boxes = tree.nodes();
        int at = 2 * d * node;
        double margin = 0;
        for (int i = 0; i < d; i++) {
            if (way[i] == 0 && (start[i] < boxes[at + i] || start[i] > boxes[at + d + i])) {
                return false;
            }
            margin += 0x1p-44 * (boxes[at + d + i] - boxes[at + i] + Math.abs(start[i] - boxes[at + i]));
        }
        double enter = 0;
        double leave = reach;
        for (int i = 0; i < d; i++) {
            if (way[i] != 0) {
                double first = (boxes[at + i] - start[i] - margin) / way[i];
                double second = (boxes[at + d + i] - start[i] + margin) / way[i];
                enter = Math.max(enter, Math.min(first, second));
                leave = Math.min(leave, Math.max(first, second));
            }
        }
        Slabs own = enter > leave ? UNTURNED : slabs[node];
        if (own == null) {
            own = slabsOf(tree, node);
            slabs[node] = own;
        }
        for (int i = 0; i < own.directions.length && enter <= leave; i++) {
            double offset = along(own.directions[i], start, 0, boxes, at);
            double rate = Vectors.dot(own.directions[i], way);
            double first = (own.least[i] - margin - offset) / rate;
            double second = (own.greatest[i] + margin - offset) / rate;
            enter = Math.max(enter, Math.min(first, second));
            leave = Math.min(leave, Math.max(first, second));
        }
        return !(enter > leave);
    }

    /** Turns a box as the longest of a few facets lies, unless that is short beside the node. */
    private Slabs slabsOf(BoxTree tree, int node) {
        double[] boxes = tree.nodes();
        int from = tree.from(node);
        int count = tree.to(node) - from;
        int longest = tree.item(from);
        double length = 0;
        for (int i = 0; i < count; i += 1 + count / 8) {
            double own = span(tree.item(from + i));
            longest = own > length ? tree.item(from + i) : longest;
            length = Math.max(length, own);
        }
        for (int i = 2 * d * node; i < 2 * d * node + d; i++) {
            if (boxes[i + d] - boxes[i] > 2 * length) {
                return UNTURNED;
            }
        }
        Slabs turned = new Slabs(frame(longest), new double[d], new double[d]);
        for (int i = 0; i < d; i++) {
            double least = Double.POSITIVE_INFINITY;
            double greatest = Double.NEGATIVE_INFINITY;
            for (int at = from; at < from + count; at++) {
                for (int corner = d * tree.item(at), end = corner + d; corner < end; corner++) {
                    double x = along(
                            turned.directions[i], facets.coordinates, d * facets.indices[corner], boxes, 2 * d * node);
                    least = x < least ? x : least;
                    greatest = x > greatest ? x : greatest;
                }
            }
            turned.least[i] = least;
            turned.greatest[i] = greatest;
        }
        return turned;
    }

    /** Returns the most that a facet reaches from its first corner along an axis. */
    private double span(int facet) {
        double[] x = facets.coordinates;
        double span = 0;
        for (int corner = d * facet + 1; corner < d * facet + d; corner++) {
            for (int i = 0; i < d; i++) {
                span = Math.max(
                        span, Math.abs(x[d * facets.indices[corner] + i] - x[d * facets.indices[d * facet] + i]));
            }
        }
        return span;
    }

    /** Returns unit directions at right angles: along a facet's edges, the longest first, and then off it. */
    private double[][] frame(int facet) {
        double[][] candidates = new double[2 * d - 1][d];
        for (int i = 0; i < d; i++) {
            if (i > 0) {
                candidates[i - 1] = facets.edge(facets.indices[d * facet], facets.indices[d * facet + i]);
            }
            candidates[d - 1 + i][i] = 1;
        }
        Arrays.sort(candidates, 0, d - 1, Comparator.comparingDouble(edge -> -Vectors.largest(edge)));
        double[][] frame = new double[d][d];
        for (int i = 0, found = 0; i < candidates.length && found < d; i++) {
            double[] rest = Vectors.reject(Vectors.unit(candidates[i]), frame);
            if (Vectors.norm(rest) > 1e-7) {
                frame[found++] = Vectors.normalize(rest);
            }
        }
        return frame;
    }

    private double along(double[] direction, double[] points, int point, double[] origins, int origin) {
        double sum = 0;
        for (int i = 0; i < d; i++) {
            sum += direction[i] * (points[point + i] - origins[origin + i]);
        }
        return sum;
    }
}
