package org.bladesmith.mesh.cut;

import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Orders facets so that each node of a {@link FacetTree} holds neighbours: every node is split at the median, along the
 * axis where the centres of its facets' boxes spread most. The depth is fixed whatever the facets' shapes, and the
 * expected time is n log n.
 */
final class FacetOrder {
    private final int d;
    private final int depth;
    private final int[] order;

    /** For each axis, the centres of the facets' boxes, in the order so far. */
    private final double[][] centers;

    private final SplittableRandom pivots = new SplittableRandom(1);

    private FacetOrder(FacetTree list, int depth) {
        this.d = list.dimension;
        this.depth = depth;
        int first = list.start(0, 1);
        order = new int[list.start(0, 2) - first];
        Arrays.setAll(order, i -> first + i);
        centers = new double[d][order.length];
        for (int axis = 0; axis < d; axis++) {
            for (int i = 0; i < order.length; i++) {
                centers[axis][i] = boxCenter(list, order[i], axis);
            }
        }
    }

    /** Returns the numbers of a plain list's facets, in the order for a tree of this depth. */
    static int[] of(FacetTree list, int depth) {
        FacetOrder facets = new FacetOrder(list, depth);
        facets.split(0, 1);
        return facets.order;
    }

    private double boxCenter(FacetTree list, int facet, int axis) {
        double min = Double.POSITIVE_INFINITY;
        double max = Double.NEGATIVE_INFINITY;
        for (int i = facet * d; i < (facet + 1) * d; i++) {
            double x = list.coordinates[list.indices[i] * d + axis];
            min = Math.min(min, x);
            max = Math.max(max, x);
        }
        return min / 2 + max / 2;
    }

    private void split(int level, int node) {
        if (level < depth) {
            int from = FacetTree.start(order.length, level, node);
            int to = FacetTree.start(order.length, level, node + 1);
            select(widest(from, to), from, to - 1, FacetTree.start(order.length, level + 1, 2 * node + 1));
            split(level + 1, 2 * node);
            split(level + 1, 2 * node + 1);
        }
    }

    private double[] widest(int from, int to) {
        double[] widest = centers[0];
        double width = 0;
        for (double[] keys : centers) {
            double min = keys[from];
            double max = min;
            for (int i = from + 1; i < to; i++) {
                min = Math.min(min, keys[i]);
                max = Math.max(max, keys[i]);
            }
            if (max - min > width) {
                width = max - min;
                widest = keys;
            }
        }
        return widest;
    }

    /** Hoare's selection, which splits runs of equal keys evenly: no key before {@code rank} exceeds one after it. */
    private void select(double[] keys, int first, int last, int rank) {
        int low = first;
        int high = last;
        while (low < high) {
            double pivot = keys[pivots.nextInt(low, high + 1)];
            int i = low;
            int j = high;
            while (i <= j) {
                while (keys[i] < pivot) {
                    i++;
                }
                while (keys[j] > pivot) {
                    j--;
                }
                if (i <= j) {
                    swap(i++, j--);
                }
            }
            low = j < rank ? i : low;
            high = rank < i ? j : high;
        }
    }

    private void swap(int i, int j) {
        int facet = order[i];
        order[i] = order[j];
        order[j] = facet;
        for (double[] keys : centers) {
            double key = keys[i];
            keys[i] = keys[j];
            keys[j] = key;
        }
    }
}
