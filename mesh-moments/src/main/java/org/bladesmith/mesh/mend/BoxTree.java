package org.bladesmith.mesh.mend;

import java.util.Arrays;

/**
 * A balanced tree over numbered boxes. In an array of boxes, each is its d least and then its d greatest coordinates.
 */
final class BoxTree {
    private static final int LEAF = 8;

    private final int d;
    private final double[] boxes;

    /** The boxes' numbers. The root, node 1, has them all; nodes 2n and 2n + 1 have the halves of what node n has. */
    private final int[] order;

    private final double[] nodes;

    BoxTree(int d, double[] boxes) {
        this.d = d;
        this.boxes = boxes;
        this.order = new int[boxes.length / (2 * d)];
        Arrays.setAll(order, box -> box);
        this.nodes = emptyBoxes(d, 4 * Integer.highestOneBit(order.length / LEAF + 1));
        build(1, 0, order.length);
    }

    static double[] emptyBoxes(int d, int count) {
        double[] boxes = new double[2 * d * count];
        Arrays.setAll(boxes, at -> at / d % 2 == 0 ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY);
        return boxes;
    }

    /** Widens one of the boxes to hold one of the points. */
    static void include(int d, double[] boxes, int box, double[] points, int point) {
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

    /** Tells whether one of the boxes meets the box from {@code min} to {@code max}. */
    static boolean meets(double[] boxes, int box, double[] min, double[] max) {
        int d = min.length;
        for (int axis = 0, at = 2 * d * box; axis < d; axis++, at++) {
            if (boxes[at] > max[axis] || boxes[at + d] < min[axis]) {
                return false;
            }
        }
        return true;
    }

    /** Returns the boxes that meet the box from {@code min} to {@code max}. */
    int[] meeting(double[] min, double[] max) {
        IntList found = new IntList();
        collect(1, 0, order.length, min, max, found);
        return found.toArray();
    }

    /** Returns the {@code count} boxes nearest a point, or all if there are fewer. */
    int[] nearest(double[] point, int count) {
        int[] best = new int[Math.min(count, order.length)];
        double[] distances = new double[best.length];
        Arrays.fill(distances, Double.POSITIVE_INFINITY);
        search(1, 0, order.length, point, best, distances);
        return best;
    }

    private void build(int node, int from, int to) {
        for (int i = from; i < to; i++) {
            include(d, nodes, node, boxes, 2 * order[i]);
            include(d, nodes, node, boxes, 2 * order[i] + 1);
        }
        if (to - from > LEAF) {
            int middle = (from + to) >>> 1;
            select(from, to - 1, middle, widestSpread(from, to));
            build(2 * node, from, middle);
            build(2 * node + 1, middle, to);
        }
    }

    /** Returns the axis along which the centres, or a sample of them, lie furthest apart. */
    private int widestSpread(int from, int to) {
        int widest = 0;
        double width = 0;
        for (int axis = 0; axis < d; axis++) {
            double least = Double.POSITIVE_INFINITY;
            double greatest = Double.NEGATIVE_INFINITY;
            for (int i = from; i < to; i += 1 + (to - from) / 61) {
                least = Math.min(least, center(i, axis));
                greatest = Math.max(greatest, center(i, axis));
            }
            if (greatest - least > width) {
                width = greatest - least;
                widest = axis;
            }
        }
        return widest;
    }

    /** Hoare's selection: leaves no greater centre before {@code rank}, and no lesser one after it. */
    private void select(int first, int last, int rank, int axis) {
        for (long draw = TupleTable.MIX; first < last; draw *= TupleTable.MIX) {
            double pivot = center(first + (int) (draw >>> 33) % (last - first + 1), axis);
            int i = first;
            int j = last;
            while (i <= j) {
                while (center(i, axis) < pivot) {
                    i++;
                }
                while (center(j, axis) > pivot) {
                    j--;
                }
                if (i <= j) {
                    int swapped = order[i];
                    order[i++] = order[j];
                    order[j--] = swapped;
                }
            }
            first = j < rank ? i : first;
            last = rank < i ? j : last;
        }
    }

    private double center(int position, int axis) {
        int at = 2 * d * order[position] + axis;
        return boxes[at] / 2 + boxes[at + d] / 2;
    }

    private void collect(int node, int from, int to, double[] min, double[] max, IntList found) {
        if (!meets(nodes, node, min, max)) {
            return;
        }
        if (to - from > LEAF) {
            collect(2 * node, from, (from + to) >>> 1, min, max, found);
            collect(2 * node + 1, (from + to) >>> 1, to, min, max, found);
            return;
        }
        for (int i = from; i < to; i++) {
            if (meets(boxes, order[i], min, max)) {
                found.add(order[i]);
            }
        }
    }

    private void search(int node, int from, int to, double[] point, int[] best, double[] distances) {
        if (distance(nodes, node, point) >= distances[best.length - 1]) {
            return;
        }
        if (to - from <= LEAF) {
            for (int i = from; i < to; i++) {
                offer(order[i], distance(boxes, order[i], point), best, distances);
            }
            return;
        }
        int middle = (from + to) >>> 1;
        if (distance(nodes, 2 * node, point) <= distance(nodes, 2 * node + 1, point)) {
            search(2 * node, from, middle, point, best, distances);
            search(2 * node + 1, middle, to, point, best, distances);
        } else {
            search(2 * node + 1, middle, to, point, best, distances);
            search(2 * node, from, middle, point, best, distances);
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
    private double distance(double[] array, int box, double[] point) {
        double sum = 0;
        for (int axis = 0, at = 2 * d * box; axis < d; axis++, at++) {
            double outside = Math.max(0, Math.max(array[at] - point[axis], point[axis] - array[at + d]));
            sum += outside * outside;
        }
        return Math.min(sum, Double.MAX_VALUE);
    }
}
