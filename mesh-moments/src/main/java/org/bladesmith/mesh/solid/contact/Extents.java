package org.bladesmith.mesh.solid.contact;

/**
 * How far some facets of a small node reach along the three axes, and along three more directions. It is scratch space
 * for testing two nodes facet by facet.
 */
final class Extents {
    /** For each facet and direction: the least value, and the greatest. */
    private final int[] ends = new int[12 * CornerTree.SMALL];

    /** Where each facet's item starts. */
    final int[] items = new int[CornerTree.SMALL];

    int count;
    private boolean askew;
    private int margin;

    /** Takes those facets of a node that could meet another node's: their boxes meet, and their charts differ. */
    void select(int[] all, CornerBoxes node, CornerBoxes other) {
        count = 0;
        askew = false;
        margin = node.margin;
        for (int at = CornerTree.WIDTH * node.from; at < CornerTree.WIDTH * node.to; at += CornerTree.WIDTH) {
            int first = 12 * count;
            if (all[at + CornerTree.CHART] != other.chart
                    && set(first, all[at], all[at + 3], all[at + 6], other.minX, other.maxX)
                    && set(first + 2, all[at + 1], all[at + 4], all[at + 7], other.minY, other.maxY)
                    && set(first + 4, all[at + 2], all[at + 5], all[at + 8], other.minZ, other.maxZ)) {
                items[count++] = at;
            }
        }
    }

    /** Adds the {@linkplain Separator#axesAcross other directions}. Two more steps cover rounding, onto the grid and here. */
    void measureAlong(int[] all, double[] axes) {
        askew = true;
        for (int axis = 0; axis < 3; axis++) {
            double x = axes[3 * axis];
            double y = axes[3 * axis + 1];
            double z = axes[3 * axis + 2];
            for (int i = 0; i < count; i++) {
                int at = items[i];
                int a = (int) (x * all[at] + y * all[at + 1] + z * all[at + 2]);
                int b = (int) (x * all[at + 3] + y * all[at + 4] + z * all[at + 5]);
                int c = (int) (x * all[at + 6] + y * all[at + 7] + z * all[at + 8]);
                ends[12 * i + 6 + 2 * axis] = CornerBoxes.least(a, b, c) - 2;
                ends[12 * i + 7 + 2 * axis] = CornerBoxes.greatest(a, b, c) + 2 + margin;
            }
        }
    }

    private boolean set(int at, int a, int b, int c, int min, int max) {
        ends[at] = CornerBoxes.least(a, b, c);
        ends[at + 1] = CornerBoxes.greatest(a, b, c) + margin;
        return ends[at] <= max && ends[at + 1] >= min;
    }

    /** Tells whether one of these facets and one of another node overlap in every direction. */
    boolean meets(int facet, Extents other, int otherFacet) {
        return (!askew || overlap(12 * facet + 6, other.ends, 12 * otherFacet + 6))
                && overlap(12 * facet, other.ends, 12 * otherFacet);
    }

    /** A gap in any of three directions sets the sign bit. No two values are 2³¹ apart. */
    private boolean overlap(int p, int[] y, int q) {
        int[] x = ends;
        int below = (y[q + 1] - x[p]) | (y[q + 3] - x[p + 2]) | (y[q + 5] - x[p + 4]);
        return (below | (x[p + 1] - y[q]) | (x[p + 3] - y[q + 2]) | (x[p + 5] - y[q + 4])) >= 0;
    }
}
