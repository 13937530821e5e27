package org.bladesmith.mesh.cut;

import org.bladesmith.mesh.tools.SpatialOrder;

/**
 * Facets in a balanced tree of boxes, each with the totals of the facets in it. Immutable once built.
 *
 * <p>It is every other level of a {@link SpatialOrder}, so a node has four children, and there are one or two roots.
 * Siblings lie side by side, which costs a query fewer cache misses than two levels of pairs. Nodes are numbered level
 * by level from 0. A tree of depth 0 is a plain list: its roots are its leaves, and are never read.
 */
final class FacetTree {
    static final int CHILDREN = 4;

    final int dimension;
    final double[] coordinates;
    final int[] indices;
    final int roots;
    final int depth;

    /** For each node: its box's least corner, then its summed carrier F / d! about that. */
    final double[] nodes;

    /** For each node: its box's greatest corner. */
    final double[] tops;

    /** For each node but the leaves, whose tables would be most of the tree: {@code carrierMoments} about its corner. */
    final double[] tables;

    final Bounds bounds;

    private final int first;
    private final int count;

    /**
     * Makes room for the nodes over the facets {@code from} (inclusive) to {@code to} (exclusive), for a {@link
     * TreeBuilder} to fill in. {@code min} and {@code max} are the corners of the whole vessel's box.
     *
     * @param halvings how often the facets are halved on the way to a leaf
     */
    FacetTree(double[] min, double[] max, double[] coordinates, int[] indices, int from, int to, int halvings) {
        this.dimension = min.length;
        this.coordinates = coordinates;
        this.indices = indices;
        this.first = from;
        this.count = to - from;
        roots = 1 + halvings % 2;
        depth = halvings / 2;
        nodes = new double[Math.multiplyExact(firstNode(depth + 1), nodeSize(dimension))];
        tops = new double[firstNode(depth + 1) * dimension];
        tables = new double[Math.multiplyExact(firstNode(depth), Tables.size(dimension))];
        bounds = new Bounds(min, max, firstNode(depth));
    }

    static int nodeSize(int d) {
        return 2 * d + 1;
    }

    int firstNode(int level) {
        return (0x55555555 & ((1 << (2 * level)) - 1)) * roots;
    }

    int firstChild(int node) {
        return CHILDREN * node + roots;
    }

    /** Returns the first facet of a node. Of the number after a level's last node, it is the end of all facets. */
    int start(int level, int node) {
        int halvings = 2 * level + roots - 1;
        return first + SpatialOrder.start(count, halvings, (1 << halvings) + node - firstNode(level));
    }

    /**
     * Finds the lowest vertex whose elevation above the plane's base is at least {@code floor} and under {@code
     * ceiling}, and copies it to {@code found}.
     *
     * @return its elevation, or {@code ceiling} if there is none
     */
    double lowestBetween(Waterplane plane, double floor, double ceiling, double[] found) {
        double lowest = ceiling;
        for (int root = 0; root < roots; root++) {
            lowest = lowestUnder(0, root, plane, floor, lowest, found);
        }
        return lowest;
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
        int children = firstChild(node);
        int likeliest = 0;
        for (int i = 1; i < CHILDREN; i++) {
            likeliest = corner(children + i, plane, false) < corner(children + likeliest, plane, false) ? i : likeliest;
        }
        for (int turn = 0; turn < CHILDREN; turn++) {
            int child = children + (likeliest ^ turn);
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
            double x = (plane.up[axis] < 0) == highest
                    ? nodes[node * nodeSize(dimension) + axis]
                    : tops[node * dimension + axis];
            elevation += plane.up[axis] * (x - plane.base[axis]);
        }
        return elevation;
    }
}
