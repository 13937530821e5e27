package org.bladesmith.mesh.cut;

import java.util.Arrays;

/**
 * A compact copy of a tree's boxes, for telling many nodes quickly from a plane. A box is a centre and half its sides,
 * as floats, in a frame where the whole vessel is the unit cube. Each is widened by more than floats can lose, so a
 * node is never taken for wet or dry wrongly; at worst it is opened for nothing.
 *
 * <p>Axes are stored and summed in groups, padded with zeros, so that the loop over nodes has no loop inside it.
 */
final class Bounds {
    private static final int GROUP = 3;

    /** The floats of one node for one group of axes: centres, then half sides. */
    private static final int SIZE = 2 * GROUP;

    private static final double WIDENING = 0x1p-20;

    private final double[] min;
    private final double[] max;
    private final float[][] groups;

    /** Makes room for boxes that lie within the one from {@code min} to {@code max}. */
    Bounds(double[] min, double[] max, int nodes) {
        this.min = min;
        this.max = max;
        groups = new float[(min.length + GROUP - 1) / GROUP][Math.multiplyExact(nodes, SIZE)];
    }

    /** Sets a node's box from its least and greatest corners, which stand one after the other at {@code at}. */
    void set(int node, double[] corners, int at) {
        for (int axis = 0; axis < min.length; axis++) {
            double low = (corners[at + axis] - min[axis]) / (max[axis] - min[axis]);
            double high = (corners[at + min.length + axis] - min[axis]) / (max[axis] - min[axis]);
            float[] boxes = groups[axis / GROUP];
            boxes[node * SIZE + axis % GROUP] = (float) ((low + high) / 2);
            boxes[node * SIZE + GROUP + axis % GROUP] = (float) ((high - low) / 2 + WIDENING);
        }
    }

    /**
     * Finds, for each node, how high its box's centre is above the plane and how far the box reaches up and down, as
     * shares of the vessel's height.
     */
    void measure(Waterplane plane, int[] nodes, int count, float[] heights, float[] reaches) {
        double height = 0;
        for (int axis = 0; axis < min.length; axis++) {
            height += Math.abs(plane.up[axis]) * (max[axis] - min[axis]);
        }
        Arrays.fill(heights, 0, count, (float) ((plane.elevation(min, 0) - plane.wetLimit()) / height));
        Arrays.fill(reaches, 0, count, 0);
        for (int group = 0; group < groups.length; group++) {
            float[] boxes = groups[group];
            float a = weight(plane, GROUP * group, height);
            float b = weight(plane, GROUP * group + 1, height);
            float c = weight(plane, GROUP * group + 2, height);
            for (int i = 0; i < count; i++) {
                int at = nodes[i] * SIZE;
                float reach = Math.abs(c) * boxes[at + 5];
                heights[i] += a * boxes[at] + b * boxes[at + 1] + c * boxes[at + 2];
                reaches[i] += Math.abs(a) * boxes[at + 3] + Math.abs(b) * boxes[at + 4] + reach;
            }
        }
    }

    private float weight(Waterplane plane, int axis, double height) {
        return axis < min.length ? (float) (plane.up[axis] * (max[axis] - min[axis]) / height) : 0;
    }
}
