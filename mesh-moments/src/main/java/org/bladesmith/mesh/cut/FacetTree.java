package org.bladesmith.mesh.cut;

import org.bladesmith.mesh.cells.Cells;
import org.bladesmith.mesh.tools.SpatialOrder;

/**
 * Facets in a balanced binary tree of boxes, each with the totals of the facets in it. Immutable once built.
 *
 * <p>The nodes are numbered as in {@link SpatialOrder}. A tree of depth 0 is a plain list, whose root is never read.
 */
final class FacetTree {
    /**
     * A {@link Walk} descends this many levels at a time, so as to end on the leaves. A node's grandchildren lie side by
     * side, and cost fewer cache misses than two levels of pairs.
     */
    static final int STRIDE = 2;

    /** The last stride keeps only its carriers: its tables would be most of the tree, and save little. */
    private static final int LEVELS_WITHOUT_TABLES = STRIDE;

    final int dimension;
    final double[] coordinates;
    final int[] indices;
    final int depth;

    /** For each node: its box's least corner, its greatest, and its summed carrier F / d! about the least. */
    final double[] nodes;

    /** For each node down to {@link #tableDepth}: the totals of {@code carrierMoments}, about the least corner. */
    final double[] tables;

    final Bounds bounds;

    private final int first;
    private final int count;

    /**
     * Makes room for the nodes over the facets {@code from} (inclusive) to {@code to} (exclusive), for a {@link
     * TreeBuilder} to fill in. {@code min} and {@code max} are the corners of the whole vessel's box.
     */
    FacetTree(double[] min, double[] max, Cells facets, int from, int to, int depth) {
        this.dimension = min.length;
        this.coordinates = facets.coordinates;
        this.indices = facets.indices;
        this.first = from;
        this.count = to - from;
        this.depth = depth;
        nodes = new double[Math.multiplyExact(2 << depth, nodeSize(dimension))];
        tables = new double[Math.multiplyExact(2 << tableDepth(depth), Tables.size(dimension))];
        bounds = new Bounds(min, max, 2 << depth);
    }

    static int nodeSize(int d) {
        return 3 * d + 1;
    }

    /** Returns the last level that has tables, in a tree of this depth. */
    static int tableDepth(int depth) {
        return Math.max(0, depth - LEVELS_WITHOUT_TABLES);
    }

    /** Returns the first facet of a node. Of the number after a level's last node, it is the end of all facets. */
    int start(int level, int node) {
        return first + SpatialOrder.start(count, level, node);
    }

    /**
     * Finds the lowest vertex whose elevation above the plane's base is at least {@code floor} and under {@code
     * ceiling}, and copies it to {@code found}.
     *
     * @return its elevation, or {@code ceiling} if there is none
     */
    double lowestBetween(Waterplane plane, double floor, double ceiling, double[] found) {
        return lowestUnder(0, 1, plane, floor, ceiling, found);
    }

    private double lowestUnder(int level, int node, Waterplane plane, double floor, double ceiling, double[] found) {
        double lowest = ceiling;
        if (level == depth) {
            int end = start(level, node + 1) * dimension;
            for (int i = start(level, node) * dimension; i < end; i++) {
                double elevation = plane.elevation(coordinates, indices[i]);
                if (elevation >= floor && elevation < lowest) {
                    lowest = elevation;
                    System.arraycopy(coordinates, indices[i] * dimension, found, 0, dimension);
                }
            }
            return lowest;
        }
        int lower = corner(2 * node, plane, false) <= corner(2 * node + 1, plane, false) ? 2 * node : 2 * node + 1;
        for (int turn = 0; turn < 2; turn++) {
            int child = lower ^ turn;
            if (corner(child, plane, false) < lowest && corner(child, plane, true) >= floor) {
                lowest = lowestUnder(level + 1, child, plane, floor, lowest, found);
            }
        }
        return lowest;
    }

    /** Rounds as {@link Waterplane#elevation} does, so no vertex in a box comes out beyond the box's corners. */
    private double corner(int node, Waterplane plane, boolean highest) {
        double elevation = 0;
        for (int axis = 0; axis < dimension; axis++) {
            double x = nodes[node * nodeSize(dimension) + ((plane.up[axis] < 0) == highest ? axis : dimension + axis)];
            elevation += plane.up[axis] * (x - plane.base[axis]);
        }
        return elevation;
    }
}
