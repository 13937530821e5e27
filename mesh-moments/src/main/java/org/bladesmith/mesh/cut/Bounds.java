package org.bladesmith.mesh.cut;

import static org.bladesmith.mesh.cut.FacetTree.CHILDREN;

/**
 * A compact copy of a tree's boxes, for telling a node's four children quickly from a plane. A box is a centre and half
 * its sides, as floats, in a frame where the whole vessel is the unit cube. Each is widened by more than floats can
 * lose, so a node is never taken for wet or dry wrongly; at worst it is opened for nothing.
 */
final class Bounds {
    /** The floats of one parent for one axis: its children's centres, then their half sides. */
    private static final int ROW = 2 * CHILDREN;

    private static final double WIDENING = 0x1p-20;

    private final double[] min;
    private final double[] max;
    private final float[] boxes;

    /** Makes room for the children of so many nodes, within the box from {@code min} to {@code max}. */
    Bounds(double[] min, double[] max, int parents) {
        this.min = min;
        this.max = max;
        boxes = new float[Math.multiplyExact(parents, ROW * min.length)];
    }

    /** Sets how far a node's first, second, third or fourth child reaches along an axis. */
    void set(int parent, int child, int axis, double from, double to) {
        double low = (from - min[axis]) / (max[axis] - min[axis]);
        double high = (to - min[axis]) / (max[axis] - min[axis]);
        int at = (parent * min.length + axis) * ROW + child;
        boxes[at] = (float) ((low + high) / 2);
        boxes[at + CHILDREN] = (float) ((high - low) / 2 + WIDENING);
    }

    /**
     * Writes a plane in this frame: a weight for each axis, then the height of the frame's origin above the plane, all
     * as shares of the vessel's height.
     */
    void express(Waterplane plane, float[] weights) {
        double height = 0;
        for (int axis = 0; axis < min.length; axis++) {
            height += Math.abs(plane.up[axis]) * (max[axis] - min[axis]);
        }
        for (int axis = 0; axis < min.length; axis++) {
            weights[axis] = (float) (plane.up[axis] * (max[axis] - min[axis]) / height);
        }
        weights[min.length] = (float) ((plane.elevation(min, 0) - plane.wetLimit()) / height);
    }

    /** Reads both ends of a node's record, so that it comes into the cache. The value means nothing. */
    float touch(int parent) {
        return boxes[parent * min.length * ROW] + boxes[(parent + 1) * min.length * ROW - 1];
    }

    /** Returns, without branches, bit i if child i reaches under a plane, and bit 4 + i if it is wholly under it. */
    int classify(int parent, float[] weights) {
        int d = min.length;
        float height0 = weights[d];
        float height1 = height0;
        float height2 = height0;
        float height3 = height0;
        float reach0 = 0;
        float reach1 = 0;
        float reach2 = 0;
        float reach3 = 0;
        for (int axis = 0, at = parent * d * ROW; axis < d; axis++, at += ROW) {
            float weight = weights[axis];
            float size = Math.abs(weight);
            reach3 += size * boxes[at + 7];
            height0 += weight * boxes[at];
            height1 += weight * boxes[at + 1];
            height2 += weight * boxes[at + 2];
            height3 += weight * boxes[at + 3];
            reach0 += size * boxes[at + 4];
            reach1 += size * boxes[at + 5];
            reach2 += size * boxes[at + 6];
        }
        return bits(height0, reach0)
                | bits(height1, reach1) << 1
                | bits(height2, reach2) << 2
                | bits(height3, reach3) << 3;
    }

    private static int bits(float height, float reach) {
        return signBit(height - reach) | signBit(height + reach) << CHILDREN;
    }

    private static int signBit(float x) {
        return Float.floatToRawIntBits(x) >>> 31;
    }
}
