package org.bladesmith.mesh.contact;

import org.jspecify.annotations.Nullable;

/** How far each facet of a small node reaches along the three axes, and along three more. It is scratch space. */
final class Extents {
    /** For each facet and direction: the least value, and the greatest. */
    private final int[] ends = new int[12 * HullTree.SMALL];

    private boolean askew;

    /** Takes the items of a tree, one of its nodes, and perhaps {@linkplain Separator#axesAcross more directions}. */
    void measure(int[] items, Hull node, double @Nullable [] axes) {
        askew = axes != null;
        for (int i = 0; i < node.count(); i++) {
            int at = HullTree.WIDTH * (node.from + i);
            for (int axis = 0; axis < 3; axis++) {
                set(12 * i + 2 * axis, items[at + axis], items[at + 3 + axis], items[at + 6 + axis], 0);
            }
            for (int axis = 0; axes != null && axis < 3; axis++) {
                // The margin covers rounding onto the grid, and rounding the products to whole numbers.
                set(
                        12 * i + 6 + 2 * axis,
                        along(axes, 3 * axis, items, at),
                        along(axes, 3 * axis, items, at + 3),
                        along(axes, 3 * axis, items, at + 6),
                        2);
            }
        }
    }

    private static int along(double[] axes, int axis, int[] items, int at) {
        return (int) (axes[axis] * items[at] + axes[axis + 1] * items[at + 1] + axes[axis + 2] * items[at + 2]);
    }

    private void set(int at, int a, int b, int c, int margin) {
        ends[at] = Math.min(a, Math.min(b, c)) - margin;
        ends[at + 1] = Math.max(a, Math.max(b, c)) + margin;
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
