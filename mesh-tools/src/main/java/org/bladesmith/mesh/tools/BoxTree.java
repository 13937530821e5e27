package org.bladesmith.mesh.tools;

import java.util.Arrays;
import java.util.function.IntConsumer;

/**
 * A balanced tree over numbered boxes. In an array of boxes, each is its d least and then its d greatest coordinates.
 *
 * <p>A search of one's own starts at node 1. The children of node n are 2n and 2n + 1.
 */
public final class BoxTree {
    /** A test of one of an array of boxes, which a box must pass if any within it does. */
    public interface Filter {
        boolean passes(double[] boxes, int box);
    }

    private final int d;
    private final double[] boxes;

    private final int depth;
    private final int[] order;

    private final double[] nodes;

    /** Makes a tree that keeps the array. */
    public BoxTree(int d, double[] boxes) {
        this(d, boxes, true);
    }

    private BoxTree(int d, double[] boxes, boolean sort) {
        this.d = d;
        this.boxes = boxes;
        this.depth = SpatialOrder.depth(boxes.length / (2 * d));
        this.order = SpatialOrder.of(centers(d, boxes), sort ? depth : 0);
        this.nodes = emptyBoxes(d, nodeCount());
        for (int node = nodeCount() - 1; node > 0; node--) {
            for (int i = from(node), end = isLeaf(node) ? to(node) : 0; i < end; i++) {
                include(d, nodes, node, boxes, 2 * order[i]);
                include(d, nodes, node, boxes, 2 * order[i] + 1);
            }
            include(d, nodes, node / 2, nodes, 2 * node);
            include(d, nodes, node / 2, nodes, 2 * node + 1);
        }
    }

    /** Makes a tree that leaves the boxes in their order, for those that follow a path. */
    public static BoxTree inOrder(int d, double[] boxes) {
        return new BoxTree(d, boxes, false);
    }

    /** Returns the box of each cell, whose vertices stand one after another in the indices. */
    public static double[] boxesOf(int d, double[] coordinates, int[] indices, int corners) {
        double[] boxes = emptyBoxes(d, indices.length / corners);
        for (int i = 0; i < indices.length; i++) {
            include(d, boxes, i / corners, coordinates, indices[i]);
        }
        return boxes;
    }

    /** Returns the centres of boxes, in an array for each axis. */
    private static double[][] centers(int d, double[] boxes) {
        double[][] centers = new double[d][boxes.length / (2 * d)];
        for (int axis = 0; axis < d; axis++) {
            for (int box = 0, at = axis; at < boxes.length; box++, at += 2 * d) {
                centers[axis][box] = boxes[at] / 2 + boxes[at + d] / 2;
            }
        }
        return centers;
    }

    public static double[] emptyBoxes(int d, int count) {
        double[] boxes = new double[2 * d * count];
        for (int at = 0; at < boxes.length; at += 2 * d) {
            Arrays.fill(boxes, at, at + d, Double.POSITIVE_INFINITY);
            Arrays.fill(boxes, at + d, at + 2 * d, Double.NEGATIVE_INFINITY);
        }
        return boxes;
    }

    /** Widens one of the boxes to hold one of the points. */
    public static void include(int d, double[] boxes, int box, double[] points, int point) {
        for (int axis = 0, at = 2 * d * box; axis < d; axis++, at++) {
            double x = points[point * d + axis];
            if (x < boxes[at]) {
                boxes[at] = x;
            }
            if (x > boxes[at + d]) {
                boxes[at + d] = x;
            }
        }
    }

    /** Tells whether a segment passes through a box that is widened by a margin. */
    public static boolean passes(double[] start, double[] way, double margin, double[] boxes, int box) {
        double enters = 0;
        double leaves = 1;
        for (int axis = 0; axis < start.length; axis++) {
            double low = (boxes[2 * box * start.length + axis] - start[axis] - margin) / way[axis];
            double high = (boxes[(2 * box + 1) * start.length + axis] - start[axis] + margin) / way[axis];
            enters = Math.max(enters, Math.min(low, high));
            leaves = Math.min(leaves, Math.max(low, high));
        }
        return !(enters > leaves);
    }

    /** Tells whether one of the boxes meets the box from {@code min} to {@code max}. */
    public static boolean meets(double[] boxes, int box, double[] min, double[] max) {
        int d = min.length;
        for (int axis = 0, at = 2 * d * box; axis < d; axis++, at++) {
            if (boxes[at] > max[axis] || boxes[at + d] < min[axis]) {
                return false;
            }
        }
        return true;
    }

    /** Hands over the number of each box that passes a filter. */
    public void search(Filter filter, IntConsumer found) {
        search(1, filter, found);
    }

    /** Returns the boxes that meet the box from {@code min} to {@code max}. */
    public int[] meeting(double[] min, double[] max) {
        IntList found = new IntList();
        search((array, box) -> meets(array, box, min, max), found::add);
        return found.toArray();
    }

    /** Returns the boxes that a segment passes through, once they are widened by a margin. */
    public int[] along(double[] start, double[] way, double margin) {
        IntList found = new IntList();
        search((array, box) -> passes(start, way, margin, array, box), found::add);
        return found.toArray();
    }

    /** Returns the {@code count} boxes nearest a point, or all if there are fewer. */
    public int[] nearest(double[] point, int count) {
        int[] best = new int[Math.min(count, order.length)];
        double[] distances = new double[best.length];
        Arrays.fill(distances, Double.POSITIVE_INFINITY);
        search(1, point, best, distances);
        return best;
    }

    /** Returns one more than the number of the last node. */
    public int nodeCount() {
        return 2 << depth;
    }

    public boolean isLeaf(int node) {
        return node >= 1 << depth;
    }

    /** Returns the position of a node's first box. */
    public int from(int node) {
        return SpatialOrder.start(order.length, 31 - Integer.numberOfLeadingZeros(node), node);
    }

    /** Returns the position after a node's last box. */
    public int to(int node) {
        return SpatialOrder.start(order.length, 31 - Integer.numberOfLeadingZeros(node), node + 1);
    }

    /** Returns the number of the box at a position. */
    public int item(int position) {
        return order[position];
    }

    /** Returns the box of each node, in the array itself. */
    public double[] nodes() {
        return nodes;
    }

    private void search(int node, Filter test, IntConsumer found) {
        if (!test.passes(nodes, node)) {
            return;
        }
        if (!isLeaf(node)) {
            search(2 * node, test, found);
            search(2 * node + 1, test, found);
            return;
        }
        for (int i = from(node), end = to(node); i < end; i++) {
            if (test.passes(boxes, order[i])) {
                found.accept(order[i]);
            }
        }
    }

    private void search(int node, double[] point, int[] best, double[] distances) {
        if (distance(nodes, node, point) >= distances[best.length - 1]) {
            return;
        }
        if (!isLeaf(node)) {
            int nearer = 2 * node + (distance(nodes, 2 * node, point) <= distance(nodes, 2 * node + 1, point) ? 0 : 1);
            search(nearer, point, best, distances);
            search(nearer ^ 1, point, best, distances);
            return;
        }
        for (int i = from(node), end = to(node); i < end; i++) {
            offer(order[i], distance(boxes, order[i], point), best, distances);
        }
    }

    private static void offer(int box, double distance, int[] best, double[] distances) {
        for (int at = best.length - 1; at >= 0 && distance < distances[at]; at--) {
            if (at + 1 < best.length) {
                best[at + 1] = best[at];
                distances[at + 1] = distances[at];
            }
            best[at] = box;
            distances[at] = distance;
        }
    }

    /** Returns the square of the distance from a point to one of the boxes, or the largest double if that is less. */
    public double distance(double[] array, int box, double[] point) {
        double sum = 0;
        for (int axis = 0, at = 2 * d * box; axis < d; axis++, at++) {
            double outside = Math.max(0, Math.max(array[at] - point[axis], point[axis] - array[at + d]));
            sum += outside * outside;
        }
        return Math.min(sum, Double.MAX_VALUE);
    }
}
