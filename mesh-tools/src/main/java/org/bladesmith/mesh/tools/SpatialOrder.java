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

    private static final int SAMPLE = 32;

    /** From so many points on, a node's halves are worth two threads. */
    private static final int SHARED = 1 << 16;

    /** Among fewer points than this, looking for a good pivot costs more than it saves. */
    private static final int FEW = 24;

    private static final int NUMBER_BITS = Integer.SIZE - 1;

    private final int depth;

    /** For each axis, the points' coordinates. */
    private final double[][] centers;

    /** The points in the order so far: a key for the latest split in the high bits, the point's number in the low. */
    private final long[] points;

    private final SplittableRandom pivots = new SplittableRandom(1);

    private SpatialOrder(double[][] centers, int depth, long[] points) {
        this.depth = depth;
        this.centers = centers;
        this.points = points;
    }

    /**
     * Returns the points' numbers, in the order for a tree of this depth. For many points the common fork-join pool
     * helps, which does not change the order.
     */
    public static int[] of(double[][] centers, int depth) {
        long[] points = new long[centers[0].length];
        for (int i = 0; i < points.length; i++) {
            points[i] = i;
        }
        SpatialOrder sorter = new SpatialOrder(centers, depth, points);
        sorter.split(0, 1);
        int[] order = new int[points.length];
        for (int i = 0; i < order.length; i++) {
            order[i] = sorter.number(i);
        }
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
            int from = start(points.length, level, node);
            int to = start(points.length, level, node + 1);
            keyByWidestAxis(from, to);
            select(from, to - 1, start(points.length, level + 1, 2 * node + 1));
            if (to - from < SHARED) {
                split(level + 1, 2 * node);
                split(level + 1, 2 * node + 1);
            } else {
                ForkJoinTask.invokeAll(task(level + 1, 2 * node), task(level + 1, 2 * node + 1));
            }
        }
    }

    private ForkJoinTask<?> task(int level, int node) {
        return ForkJoinTask.adapt(() -> new SpatialOrder(centers, depth, points).split(level, node));
    }

    private int number(int place) {
        return (int) points[place] & Integer.MAX_VALUE;
    }

    /** A key is a float, taken about the node's first point and in units of its width so that it keeps its digits. */
    private void keyByWidestAxis(int from, int to) {
        double[] widest = centers[0];
        double width = 0;
        for (double[] axis : centers) {
            double extent = extent(axis, from, to);
            if (extent > width) {
                width = extent;
                widest = axis;
            }
        }
        double origin = widest[number(from)];
        double scale = width > 0 ? 1 / width : 1;
        for (int i = from; i < to; i++) {
            int number = number(i);
            int bits = Float.floatToRawIntBits((float) ((widest[number] - origin) * scale));
            int ascending = bits ^ (bits >> NUMBER_BITS >>> 1);
            points[i] = (long) ascending << NUMBER_BITS | number;
        }
    }

    /** Judges a large node by a sample, whose stride is odd so as not to fall in step with a grid. */
    private double extent(double[] axis, int from, int to) {
        int stride = (to - from) / SAMPLE | 1;
        double min = axis[number(from)];
        double max = min;
        for (int i = from + stride; i < to; i += stride) {
            min = Math.min(min, axis[number(i)]);
            max = Math.max(max, axis[number(i)]);
        }
        return max - min;
    }

    /** Leaves no key before {@code rank} that exceeds one after it. The numbers break ties. */
    private void select(int first, int last, int rank) {
        int low = first;
        int high = last;
        while (low < rank && rank <= high) {
            swap(high - low < FEW ? rank : middleOfThree(low, high + 1), high);
            int place = partition(low, high);
            if (place < rank) {
                low = place + 1;
            } else {
                high = place - 1;
            }
        }
    }

    private int middleOfThree(int from, int to) {
        int a = pivots.nextInt(from, to);
        int b = pivots.nextInt(from, to);
        int c = pivots.nextInt(from, to);
        boolean rises = points[a] < points[b];
        if (rises == (points[b] < points[c])) {
            return b;
        }
        return rises == (points[a] < points[c]) ? c : a;
    }

    /** Puts the last point in its place, and returns that. A branch in this loop would be mispredicted half the time. */
    private int partition(int first, int last) {
        long pivot = points[last];
        int place = first;
        for (int i = first; i < last; i++) {
            long point = points[i];
            points[i] = points[place];
            points[place] = point;
            place += (int) ((point - pivot) >>> (Long.SIZE - 1));
        }
        swap(place, last);
        return place;
    }

    private void swap(int i, int j) {
        long point = points[i];
        points[i] = points[j];
        points[j] = point;
    }
}
