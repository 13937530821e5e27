package org.bladesmith.mesh.solid.contact;

import org.jspecify.annotations.Nullable;

/**
 * A node of a {@link CornerTree}. Its facets lie in the convex hull of three boxes, one for each of their corners. Where
 * they are alike, as long thin neighbours or the layers of a stack are, that hull is far smaller than one box.
 */
final class CornerBoxes {
    /** The items that it holds. */
    final int from;

    final int to;

    /** The least of each of the corners' nine coordinates, and then the greatest, on the tree's grid. */
    final int[] bounds;

    /** The chart of all its facets; negative if they have several. */
    final int chart;

    /** Facets that are this far apart still meet. The box around them is so much larger. */
    final int margin;

    final int minX;
    final int minY;
    final int minZ;
    final int maxX;
    final int maxY;
    final int maxZ;

    /** The longest side of the three boxes. */
    final int spread;

    /** Whether the three boxes are small beside the box around them, so that the hull is worth a test. */
    final boolean slender;

    /** Set before the node is shared. */
    @Nullable
    Fan fan;

    volatile CornerBoxes @Nullable [] children;

    private volatile double @Nullable [] shape;

    CornerBoxes(int from, int to, int[] bounds, int chart, int margin) {
        this.from = from;
        this.to = to;
        this.bounds = bounds;
        this.chart = chart;
        this.margin = margin;
        minX = Math.min(bounds[0], Math.min(bounds[3], bounds[6])) - margin;
        minY = Math.min(bounds[1], Math.min(bounds[4], bounds[7])) - margin;
        minZ = Math.min(bounds[2], Math.min(bounds[5], bounds[8])) - margin;
        maxX = Math.max(bounds[9], Math.max(bounds[12], bounds[15])) + margin;
        maxY = Math.max(bounds[10], Math.max(bounds[13], bounds[16])) + margin;
        maxZ = Math.max(bounds[11], Math.max(bounds[14], bounds[17])) + margin;
        int widest = widestCoordinate();
        spread = bounds[9 + widest] - bounds[widest];
        slender = spread < Math.max(maxX - minX, Math.max(maxY - minY, maxZ - minZ)) / 3;
    }

    int count() {
        return to - from;
    }

    /**
     * Returns the centres of the three boxes, their half sizes, and the three edges between the centres. The boxes are
     * a step of the grid larger, which covers the rounding onto it, and the far smaller rounding of any test.
     */
    double[] shape() {
        double[] result = shape;
        if (result == null) {
            result = new double[27];
            for (int i = 0; i < 9; i++) {
                result[i] = 0.5 * ((double) bounds[i] + bounds[9 + i]);
                result[9 + i] = 0.5 * (bounds[9 + i] - bounds[i]) + 1 + margin;
            }
            for (int i = 0; i < 9; i++) {
                result[18 + i] = result[i < 6 ? i + 3 : i - 6] - result[i];
            }
            shape = result;
        }
        return result;
    }

    /** Returns which of the nine coordinates varies most. */
    int widestCoordinate() {
        int widest = 0;
        for (int i = 1; i < 9; i++) {
            if (bounds[9 + i] - bounds[i] > bounds[9 + widest] - bounds[widest]) {
                widest = i;
            }
        }
        return widest;
    }

    boolean boxMeets(CornerBoxes other) {
        return minX <= other.maxX
                && other.minX <= maxX
                && minY <= other.maxY
                && other.minY <= maxY
                && minZ <= other.maxZ
                && other.minZ <= maxZ;
    }

    /** These two take numbers less than 2³¹ apart. They do not branch, which the quick compiler would. */
    static int least(int a, int b, int c) {
        int less = b + ((a - b) & ((a - b) >> 31));
        return c + ((less - c) & ((less - c) >> 31));
    }

    static int greatest(int a, int b, int c) {
        int more = a - ((a - b) & ((a - b) >> 31));
        return more - ((more - c) & ((more - c) >> 31));
    }
}
