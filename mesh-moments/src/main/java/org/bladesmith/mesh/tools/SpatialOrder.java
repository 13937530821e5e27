package org.bladesmith.mesh.tools;

import java.util.SplittableRandom;
import java.util.concurrent.ForkJoinTask;

/**
 * Orders points so that each node of a balanced tree holds neighbours: every node is split at the median, along the axis
 * where its points spread most. The expected time is n log n.
 *
 * <p>The tree is implicit: the root is node 1, the children of n are 2n and 2n + 1, all leaves are at one level, and
 * the nodes of a level share the points evenly, in order.
 */
public final class SpatialOrder {
    /** A leaf has at most this many points, and at least half as many. */
    private static final int LEAF = 8;

    private static final int SAMPLE = 64;

    /** From so many points on, a node's halves are worth two threads. */
    private static final int SHARED = 1 << 16;

    private final int depth;
    private final int[] order;

    /** For each axis, the points' coordinates, in the order so far. */
    private final double[][] centers;

    private final SplittableRandom pivots = new SplittableRandom(1);

    private SpatialOrder(double[][] centers, int depth, int[] order) {
        this.depth = depth;
        this.centers = centers;
        this.order = order;
    }

    /**
     * Returns the points' numbers, in the order for a tree of this depth. It reorders each axis's coordinates. For many
     * points the common fork-join pool helps, which does not change the order.
     */
    public static int[] of(double[][] centers, int depth) {
        int[] order = new int[centers[0].length];
        for (int i = 0; i < order.length; i++) {
            order[i] = i;
        }
        new SpatialOrder(centers, depth, order).split(0, 1);
        return order;
    }

    /** Returns the level of the leaves, in a tree of so many points. */
    public static int depth(int count) {
        return count <= LEAF ? 0 : Integer.SIZE - Integer.numberOfLeadingZeros((count - 1) / LEAF);
    }

    /** Returns where the points of a level's node start, counted from the tree's first. */
    public static int start(int count, int level, int node) {
        return (int) (((long) (node - (1 << level)) * count) >> level);
    }

    private void split(int level, int node) {
        if (level < depth) {
            int from = start(order.length, level, node);
            int to = start(order.length, level, node + 1);
            select(widest(from, to), from, to - 1, start(order.length, level + 1, 2 * node + 1));
            if (to - from < SHARED) {
                split(level + 1, 2 * node);
                split(level + 1, 2 * node + 1);
            } else {
                ForkJoinTask.invokeAll(task(level + 1, 2 * node), task(level + 1, 2 * node + 1));
            }
        }
    }

    private ForkJoinTask<?> task(int level, int node) {
        return ForkJoinTask.adapt(() -> new SpatialOrder(centers, depth, order).split(level, node));
    }

    /** Judges a large node by a sample, whose stride is odd so as not to fall in step with a grid. */
    private double[] widest(int from, int to) {
        int stride = (to - from) / SAMPLE | 1;
        double[] widest = centers[0];
        double width = 0;
        for (double[] keys : centers) {
            double min = keys[from];
            double max = min;
            for (int i = from + stride; i < to; i += stride) {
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
        int point = order[i];
        order[i] = order[j];
        order[j] = point;
        for (double[] keys : centers) {
            double key = keys[i];
            keys[i] = keys[j];
            keys[j] = key;
        }
    }
}
