package org.bladesmith.mesh.cut;

import java.util.Arrays;

/** Builds a {@link FacetTree}: orders the facets and their vertices, then sums boxes and totals from the leaves up. */
final class TreeBuilder {
    /** A leaf has at most this many facets, and more than half as many. */
    private static final int LEAF_SIZE = 8;

    private final CutKernels kernels;
    private final Tables tables;
    private final FacetTree tree;
    private final int d;
    private final double[] point;

    /** The table of each level's latest left node, and of its latest right one. */
    private final double[][] pending;

    private TreeBuilder(CutKernels kernels, FacetTree list, double[] min, double[] max, int depth) {
        this.kernels = kernels;
        tables = new Tables(kernels.dimension());
        d = kernels.dimension();
        point = new double[d];
        pending = new double[2 * depth + 2][Tables.size(d)];
        int[] order = FacetOrder.of(list, depth);
        int[] indices = new int[order.length * d];
        for (int i = 0; i < order.length; i++) {
            System.arraycopy(list.indices, order[i] * d, indices, i * d, d);
        }
        tree = new FacetTree(min, max, renumber(list.coordinates, indices), indices, 0, order.length, depth);
    }

    /** Returns the tree over a plain list within a box, or the list itself if it would be one leaf. */
    static FacetTree build(CutKernels kernels, FacetTree list, double[] min, double[] max) {
        int count = list.start(0, 2) - list.start(0, 1);
        int depth = 0;
        while (count > (long) LEAF_SIZE << depth) {
            depth++;
        }
        if (depth == 0) {
            return list;
        }
        TreeBuilder builder = new TreeBuilder(kernels, list, min, max, depth);
        builder.sum(0, 1);
        return builder.tree;
    }

    /** Numbers the vertices in the order of their first use, so that a leaf's lie together, and returns them. */
    private double[] renumber(double[] coordinates, int[] indices) {
        int[] numbers = new int[coordinates.length / d];
        Arrays.fill(numbers, -1);
        int used = 0;
        for (int i = 0; i < indices.length; i++) {
            if (numbers[indices[i]] < 0) {
                numbers[indices[i]] = used++;
            }
            indices[i] = numbers[indices[i]];
        }
        double[] renumbered = new double[used * d];
        for (int vertex = 0; vertex < numbers.length; vertex++) {
            if (numbers[vertex] >= 0) {
                System.arraycopy(coordinates, vertex * d, renumbered, numbers[vertex] * d, d);
            }
        }
        return renumbered;
    }

    /** Fills in a node and those under it, and leaves its table in {@link #pending}. */
    private void sum(int level, int node) {
        double[] table = pending[2 * level + (node & 1)];
        Arrays.fill(table, 0);
        int at = node * FacetTree.nodeSize(d);
        Arrays.fill(tree.nodes, at, at + d, Double.POSITIVE_INFINITY);
        Arrays.fill(tree.nodes, at + d, at + 2 * d, Double.NEGATIVE_INFINITY);
        if (level == tree.depth) {
            sumFacets(at, tree.start(level, node), tree.start(level, node + 1), table);
        } else {
            sumChildren(level, node, table);
        }
        tree.bounds.set(node, tree.nodes, at);
        tables.copyCarrier(table, tree.nodes, at + 2 * d);
        if (level <= FacetTree.tableDepth(tree.depth)) {
            System.arraycopy(table, 0, tree.tables, node * table.length, table.length);
        }
    }

    private void sumFacets(int at, int from, int to, double[] table) {
        for (int i = from * d; i < to * d; i++) {
            include(at, tree.coordinates, tree.indices[i] * d);
        }
        System.arraycopy(tree.nodes, at, point, 0, d);
        kernels.carrierMoments().add(point, tree.coordinates, tree.indices, from, to, table);
    }

    private void sumChildren(int level, int node, double[] table) {
        int size = FacetTree.nodeSize(d);
        for (int child = 2 * node; child <= 2 * node + 1; child++) {
            sum(level + 1, child);
            include(node * size, tree.nodes, child * size);
            include(node * size, tree.nodes, child * size + d);
        }
        for (int child = 2 * node; child <= 2 * node + 1; child++) {
            for (int axis = 0; axis < d; axis++) {
                point[axis] = tree.nodes[node * size + axis] - tree.nodes[child * size + axis];
            }
            tables.addTable(pending[2 * (level + 1) + (child & 1)], point, table);
        }
    }

    /** Widens the box at {@code at} to hold a point. */
    private void include(int at, double[] points, int start) {
        for (int axis = 0; axis < d; axis++) {
            tree.nodes[at + axis] = Math.min(tree.nodes[at + axis], points[start + axis]);
            tree.nodes[at + d + axis] = Math.max(tree.nodes[at + d + axis], points[start + axis]);
        }
    }
}
