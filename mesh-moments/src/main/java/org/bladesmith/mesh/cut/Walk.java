package org.bladesmith.mesh.cut;

import static org.bladesmith.mesh.cut.FacetTree.CHILDREN;

/**
 * Walks a tree for a {@link Sweep}: hands it the nodes that are wholly wet and the facets of the leaves that the plane
 * crosses. It holds only scratch space, for one thread.
 *
 * <p>Nodes are tested many at a time and without branches, so that the processor fetches many at once instead of
 * waiting for each.
 */
final class Walk {
    /** The most facets that a sweep gets at once. */
    static final int FACET_BATCH = 512;

    private static final int NODE_BATCH = 1024;

    /** The doubles in a cache line. */
    private static final int LINE = 8;

    /** For each level, the nodes that the plane crosses and that are not yet opened. */
    private final int[][] crossed = new int[Integer.SIZE / 2][];

    private final int[] wet = new int[NODE_BATCH];
    private final float[] weights;
    private final int[] facets;
    private int filled;

    /**
     * Where reads end whose only purpose is to fill the cache. In a short loop the processor waits for dozens of nodes
     * at once; in a long one it would wait for each.
     */
    private final double[] prefetched = new double[1];

    Walk(int d) {
        weights = new float[d + 1];
        facets = new int[FACET_BATCH * d];
        for (int level = 0; level < crossed.length; level++) {
            crossed[level] = new int[(int) Math.min(NODE_BATCH, 2L << (2 * level))];
        }
        crossed[0][1] = 1;
    }

    void run(FacetTree tree, Sweep sweep) {
        filled = 0;
        tree.bounds.express(sweep.plane, weights);
        open(tree, sweep, 0, tree.roots);
        flush(tree, sweep);
    }

    private void open(FacetTree tree, Sweep sweep, int level, int count) {
        if (level == tree.depth) {
            gather(tree, sweep, crossed[level], count);
            return;
        }
        for (int from = 0; from < count; from += NODE_BATCH / CHILDREN) {
            int to = Math.min(count, from + NODE_BATCH / CHILDREN);
            open(tree, sweep, level + 1, sortChildren(tree, sweep, level, from, to));
        }
    }

    /** Gives the wet children of some crossed nodes to the sweep, drops the dry ones, and returns how many remain. */
    private int sortChildren(FacetTree tree, Sweep sweep, int level, int from, int to) {
        int[] parents = crossed[level];
        int[] children = crossed[level + 1];
        float touched = 0;
        for (int i = from; i < to; i++) {
            touched += tree.bounds.touch(parents[i]);
        }
        prefetched[0] = touched;
        int mayBeWhole = level < sweep.deepestNode(tree) ? 1 : 0;
        int wetCount = 0;
        int crossedCount = 0;
        for (int i = from; i < to; i++) {
            int bits = tree.bounds.classify(parents[i], weights);
            int first = tree.firstChild(parents[i]);
            for (int child = 0; child < CHILDREN; child++) {
                int whole = bits >> (CHILDREN + child) & mayBeWhole;
                wet[wetCount] = first + child;
                wetCount += whole;
                children[crossedCount] = first + child;
                crossedCount += (bits >> child & 1) - whole;
            }
        }
        sweep.takeNodes(tree, level + 1, wet, wetCount);
        return crossedCount;
    }

    private void gather(FacetTree tree, Sweep sweep, int[] leaves, int count) {
        if (tree.depth > 0) {
            prefetch(tree, leaves, count);
        }
        int d = tree.dimension;
        for (int i = 0; i < count; i++) {
            append(tree, sweep, tree.start(tree.depth, leaves[i]) * d, tree.start(tree.depth, leaves[i] + 1) * d);
        }
    }

    /** A leaf's vertices follow its first. The list of wet nodes is free by now, and holds where those are. */
    private void prefetch(FacetTree tree, int[] leaves, int count) {
        int d = tree.dimension;
        double[] coordinates = tree.coordinates;
        int lasts = 0;
        for (int i = 0; i < count; i++) {
            wet[i] = tree.indices[tree.start(tree.depth, leaves[i]) * d] * d;
            lasts ^= tree.indices[tree.start(tree.depth, leaves[i] + 1) * d - 1];
        }
        double touched = lasts;
        for (int i = 0; i < count; i++) {
            int at = wet[i];
            if (at < coordinates.length - 4 * LINE) {
                touched += (coordinates[at + 4 * LINE] + coordinates[at])
                        + (coordinates[at + LINE] + coordinates[at + 2 * LINE] + coordinates[at + 3 * LINE]);
            }
        }
        prefetched[0] = touched;
    }

    private void append(FacetTree tree, Sweep sweep, int from, int to) {
        int next = from;
        while (next < to) {
            int length = Math.min(to - next, facets.length - filled);
            System.arraycopy(tree.indices, next, facets, filled, length);
            next += length;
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
