package org.bladesmith.mesh.cut;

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

    /** For each level, the nodes that the plane crosses and that are not yet opened. */
    private final int[][] crossed = new int[Integer.SIZE][];

    private final int[] wet = new int[NODE_BATCH];
    private final float[] heights = new float[NODE_BATCH];
    private final float[] reaches = new float[NODE_BATCH];
    private final int[] facets;
    private int filled;

    /**
     * Where reads end whose only purpose is to fill the cache. In a short loop the processor waits for dozens of leaves
     * at once; in a kernel's long one it would wait for each.
     */
    private final long[] prefetched = new long[1];

    Walk(int d) {
        facets = new int[FACET_BATCH * d];
        for (int level = 0; level < crossed.length; level++) {
            crossed[level] = new int[Math.min(NODE_BATCH, 1 << Math.min(level, 16))];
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
            gather(tree, sweep, parents, count);
            return;
        }
        int step = (tree.depth - level - 1) % FacetTree.STRIDE + 1;
        int[] descendants = crossed[level + step];
        int batch = NODE_BATCH >> step;
        for (int from = 0; from < count; from += batch) {
            int size = Math.min(batch, count - from) << step;
            for (int i = 0; i < size; i++) {
                descendants[i] = (parents[from + (i >> step)] << step) + (i & ((1 << step) - 1));
            }
            tree.bounds.measure(sweep.plane, descendants, size, heights, reaches);
            open(tree, sweep, level + step, sort(tree, sweep, level + step, size));
        }
    }

    /** Gives the wet nodes to the sweep, drops the dry ones, and returns how many remain. */
    private int sort(FacetTree tree, Sweep sweep, int level, int count) {
        int[] nodes = crossed[level];
        int mayBeWhole = level <= sweep.deepestNode(tree) ? 1 : 0;
        int wetCount = 0;
        int crossedCount = 0;
        for (int i = 0; i < count; i++) {
            int node = nodes[i];
            int whole = mayBeWhole & signBit(heights[i] + reaches[i]);
            wet[wetCount] = node;
            wetCount += whole;
            nodes[crossedCount] = node;
            crossedCount += signBit(heights[i] - reaches[i]) - whole;
        }
        sweep.takeNodes(tree, level, wet, wetCount);
        return crossedCount;
    }

    private static int signBit(float x) {
        return Float.floatToRawIntBits(x) >>> 31;
    }

    private void gather(FacetTree tree, Sweep sweep, int[] leaves, int count) {
        int d = tree.dimension;
        for (int i = 0; tree.depth > 0 && i < count; i++) {
            int first = tree.start(tree.depth, leaves[i]) * d;
            int last = tree.start(tree.depth, leaves[i] + 1) * d - 1;
            prefetched[0] ^= tree.indices[first] ^ tree.indices[last];
        }
        for (int i = 0; i < count; i++) {
            append(tree, sweep, tree.start(tree.depth, leaves[i]) * d, tree.start(tree.depth, leaves[i] + 1) * d);
        }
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
        long bits = 0;
        for (int i = 0; tree.depth > 0 && i < filled; i += 2) {
            bits ^= Double.doubleToRawLongBits(tree.coordinates[facets[i] * tree.dimension]);
        }
        prefetched[0] ^= bits;
        sweep.takeFacets(tree.coordinates, facets, filled / tree.dimension);
        filled = 0;
    }
}
