package org.bladesmith.io.assemble;

/**
 * Finds whether a triangle holds any marked corner of a polygon. It is a binary tree of boxes over runs of consecutive
 * corners, which lie near each other because they are joined. Node i has children 2i and 2i + 1.
 */
final class CornerTree {
    private final double[] xy;
    private final int firstLeaf;

    /** Least x, least y, greatest x and greatest y of each node. */
    private final double[] boxes;

    /** The number of marked corners below each node. */
    private final int[] marked;

    private long visits;

    CornerTree(double[] xy) {
        int corners = xy.length / 2;
        this.xy = xy;
        firstLeaf = Integer.highestOneBit(2 * corners - 1);
        boxes = new double[8 * firstLeaf];
        marked = new int[2 * firstLeaf];
        for (int node = 2 * firstLeaf - 1; node > 0; node--) {
            for (int axis = 0; axis < 2; axis++) {
                int low = 4 * node + axis;
                if (node >= firstLeaf) {
                    boxes[low] = xy[2 * Math.min(node - firstLeaf, corners - 1) + axis];
                    boxes[low + 2] = boxes[low];
                } else {
                    int child = 8 * node + axis;
                    boxes[low] = Math.min(boxes[child], boxes[child + 4]);
                    boxes[low + 2] = Math.max(boxes[child + 2], boxes[child + 6]);
                }
            }
        }
    }

    void mark(int corner, boolean mark) {
        int change = (mark ? 1 : 0) - marked[firstLeaf + corner];
        for (int node = firstLeaf + corner; change != 0 && node > 0; node /= 2) {
            marked[node] += change;
        }
    }

    /** Returns how many nodes all searches have looked at. */
    long visits() {
        return visits;
    }

    /** Tells whether a marked corner lies in or on a counter-clockwise triangle, other than at a or c. */
    boolean anyWithin(int a, int b, int c) {
        return search(1, a, b, c);
    }

    private boolean search(int node, int a, int b, int c) {
        visits++;
        if (marked[node] == 0 || isBeside(node, 0, a, b, c) || isBeside(node, 1, a, b, c)) {
            return false;
        }
        if (isRightOf(node, a, b) || isRightOf(node, b, c) || isRightOf(node, c, a)) {
            return false;
        }
        if (node >= firstLeaf) {
            return !coincide(node - firstLeaf, a) && !coincide(node - firstLeaf, c);
        }
        return search(2 * node, a, b, c) || search(2 * node + 1, a, b, c);
    }

    private boolean isBeside(int node, int axis, int a, int b, int c) {
        double low = boxes[4 * node + axis];
        double high = boxes[4 * node + axis + 2];
        double p = xy[2 * a + axis];
        double q = xy[2 * b + axis];
        double r = xy[2 * c + axis];
        return (p < low && q < low && r < low) || (p > high && q > high && r > high);
    }

    /** Tells whether a node's box is wholly to the right of the line from a to b, by its corner furthest left. */
    private boolean isRightOf(int node, int a, int b) {
        double x = boxes[4 * node + (xy[2 * b + 1] > xy[2 * a + 1] ? 0 : 2)];
        double y = boxes[4 * node + (xy[2 * b] > xy[2 * a] ? 3 : 1)];
        return Turns.turn(xy, a, b, x, y) < 0;
    }

    private boolean coincide(int a, int b) {
        return xy[2 * a] == xy[2 * b] && xy[2 * a + 1] == xy[2 * b + 1];
    }
}
