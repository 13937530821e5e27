package org.bladesmith.mesh.cut;

/**
 * Walks a tree for a {@link Sweep}: hands it the nodes that are wholly wet and the facets of the leaves that the plane
 * crosses. It holds only scratch space, for one thread.
 *
 * <p>Nodes are tested many at a time, an axis at a time and without branches. The loops are then long in every
 * dimension, and the processor fetches many nodes at once instead of waiting for each.
 */
final class Walk {
    /** The most facets that a sweep gets at once. */
    static final int FACET_BATCH = 512;

    private static final int NODE_BATCH = 512;

    /** For each level, the nodes that the plane crosses and that are not yet opened. */
    private final int[][] crossed = new int[Integer.SIZE][];

    private final int[] wet = new int[2 * NODE_BATCH];
    private final double[] bottoms = new double[2 * NODE_BATCH];
    private final double[] tops = new double[2 * NODE_BATCH];
    private final int[] facets;
    private int filled;

    Walk(int d) {
        facets = new int[FACET_BATCH * d];
        for (int level = 0; level < crossed.length; level++) {
            crossed[level] = new int[Math.min(2 * NODE_BATCH, 1 << Math.min(level, 16))];
        }
    }

    void run(FacetTree tree, Sweep sweep) {
        filled = 0;
        crossed[0][0] = 1;
        open(tree, sweep, 0, 1);
        flush(tree, sweep);
    }

    private void open(FacetTree tree, Sweep sweep, int level, int count) {
        int[] parents = crossed[level];
        if (level == tree.depth) {
            for (int i = 0; i < count; i++) {
                gather(tree, sweep, parents[i]);
            }
            return;
        }
        int[] children = crossed[level + 1];
        for (int from = 0; from < count; from += NODE_BATCH) {
            int size = 2 * Math.min(NODE_BATCH, count - from);
            for (int i = 0; i < size; i++) {
                children[i] = 2 * parents[from + (i >> 1)] + (i & 1);
            }
            measure(tree, sweep.plane, children, size);
            open(tree, sweep, level + 1, sort(tree, sweep, level + 1, size));
        }
    }

    /** Rounds as {@link Plane#elevation} does, so that no vertex in a box comes out beyond the box's corners. */
    private void measure(FacetTree tree, Plane plane, int[] nodes, int count) {
        int size = FacetTree.nodeSize(tree.dimension);
        double[] boxes = tree.nodes;
        for (int axis = 0; axis < tree.dimension; axis++) {
            int low = tree.cornerOffset(plane, axis, false);
            int high = tree.cornerOffset(plane, axis, true);
            double up = plane.up[axis];
            double base = plane.base[axis];
            for (int i = 0; i < count; i++) {
                int at = nodes[i] * size;
                bottoms[i] = (axis == 0 ? 0 : bottoms[i]) + up * (boxes[at + low] - base);
                tops[i] = (axis == 0 ? 0 : tops[i]) + up * (boxes[at + high] - base);
            }
        }
    }

    /** Gives the wet nodes to the sweep, drops the dry ones, and returns how many remain. */
    private int sort(FacetTree tree, Sweep sweep, int level, int count) {
        int[] nodes = crossed[level];
        double limit = sweep.plane.wetLimit();
        double wholeLimit = level <= sweep.deepestNode(tree) ? limit : Double.NEGATIVE_INFINITY;
        int wetCount = 0;
        int crossedCount = 0;
        for (int i = 0; i < count; i++) {
            int node = nodes[i];
            int whole = below(tops[i], wholeLimit);
            wet[wetCount] = node;
            wetCount += whole;
            nodes[crossedCount] = node;
            crossedCount += below(bottoms[i], limit) - whole;
        }
        sweep.takeNodes(tree, level, wet, wetCount);
        return crossedCount;
    }

    /** Returns 1 if x is less than the limit, else 0, without a branch. x is not -0. */
    static int below(double x, double limit) {
        return (int) (Double.doubleToRawLongBits(x - limit) >>> 63);
    }

    private void gather(FacetTree tree, Sweep sweep, int leaf) {
        int from = tree.start(tree.depth, leaf) * tree.dimension;
        int to = tree.start(tree.depth, leaf + 1) * tree.dimension;
        while (from < to) {
            int length = Math.min(to - from, facets.length - filled);
            System.arraycopy(tree.indices, from, facets, filled, length);
            from += length;
            filled += length;
            if (filled == facets.length) {
                flush(tree, sweep);
            }
        }
    }

    private void flush(FacetTree tree, Sweep sweep) {
        sweep.takeFacets(tree.coordinates, facets, filled / tree.dimension);
        filled = 0;
    }
}
