package org.bladesmith.io.assemble;

import java.util.stream.IntStream;
import org.bladesmith.mesh.tools.BoxTree;

/** The corners of a polygon that may stand in the way of an ear, in a tree that counts them below each node. */
final class Blockers {
    private final double[] xy;
    private final BoxTree tree;
    private final boolean[] marked;
    private final int[] counts;
    private long visits;

    Blockers(double[] xy) {
        this.xy = xy;
        marked = new boolean[xy.length / 2];
        tree = BoxTree.inOrder(
                2, BoxTree.boxesOf(2, xy, IntStream.range(0, marked.length).toArray(), 1));
        counts = new int[tree.nodeCount()];
    }

    void mark(int corner, boolean mark) {
        for (int node = 1; marked[corner] != mark; node = 2 * node + (corner < tree.to(2 * node) ? 0 : 1)) {
            counts[node] += mark ? 1 : -1;
            if (tree.isLeaf(node)) {
                marked[corner] = mark;
            }
        }
    }

    /** Returns how many nodes all searches have looked at. */
    long visits() {
        return visits;
    }

    /** Tells whether a marked corner below a node lies in or on a counter-clockwise triangle, other than at a or c. */
    boolean anyWithin(int node, int a, int b, int c) {
        visits++;
        if (counts[node] == 0 || misses(tree.nodes(), 4 * node, 4 * node + 2, a, b, c)) {
            return false;
        }
        if (!tree.isLeaf(node)) {
            return anyWithin(2 * node, a, b, c) || anyWithin(2 * node + 1, a, b, c);
        }
        for (int i = tree.from(node), end = tree.to(node); i < end; i++) {
            if (marked[i] && !misses(xy, 2 * i, 2 * i, a, b, c) && !coincide(i, a) && !coincide(i, c)) {
                return true;
            }
        }
        return false;
    }

    /** Tells whether the box between the points at two places in an array lies apart from a triangle. */
    private boolean misses(double[] box, int low, int high, int a, int b, int c) {
        for (int axis = 0; axis < 2; axis++) {
            double p = xy[2 * a + axis];
            double q = xy[2 * b + axis];
            double r = xy[2 * c + axis];
            if (Math.max(p, Math.max(q, r)) < box[low + axis] || Math.min(p, Math.min(q, r)) > box[high + axis]) {
                return true;
            }
        }
        return isRightOf(box, low, high, a, b) || isRightOf(box, low, high, b, c) || isRightOf(box, low, high, c, a);
    }

    /** Tells whether a box is wholly to the right of the line from a to b, by its corner furthest left. */
    private boolean isRightOf(double[] box, int low, int high, int a, int b) {
        double x = box[xy[2 * b + 1] > xy[2 * a + 1] ? low : high];
        return Turns.turn(xy, a, b, x, box[1 + (xy[2 * b] > xy[2 * a] ? high : low)]) < 0;
    }

    private boolean coincide(int a, int b) {
        return xy[2 * a] == xy[2 * b] && xy[2 * a + 1] == xy[2 * b + 1];
    }
}
