package org.bladesmith.mesh.cut;

import java.util.Arrays;
import org.bladesmith.mesh.cells.Pieces;
import org.bladesmith.mesh.formula.Summand;
import org.bladesmith.mesh.tools.BoxTree;
import org.bladesmith.mesh.tools.SpatialOrder;

/** Builds a {@link FacetTree}: orders the facets and their vertices, then sums boxes and totals from the leaves up. */
final class TreeBuilder {

    private final Tables tables;
    private final FacetTree tree;
    private final int d;
    private final double[] point;

    /** The table of each level's latest left node, and of its latest right one. */
    private final double[][] pending;

    private TreeBuilder(FacetTree list, double[] min, double[] max, int depth) {
        d = list.dimension;
        tables = new Tables(d);
        point = new double[d];
        pending = new double[2 * depth + 2][Tables.size(d)];
        int[] indices = Arrays.copyOfRange(list.indices, list.start(0, 1) * d, list.start(0, 2) * d);
        int[] order = SpatialOrder.of(BoxTree.centers(d, BoxTree.boxesOf(d, list.coordinates, indices, d)), depth);
        // Vertices are numbered in the order of their first use, so a leaf's lie together.
        tree = new FacetTree(
                min, max, new Pieces(d, d - 1, list.coordinates, indices).take(order), 0, order.length, depth);
    }

    /** Returns the tree over a plain list within a box, or the list itself if it would be one leaf. */
    static FacetTree build(FacetTree list, double[] min, double[] max) {
        int depth = SpatialOrder.depth(list.start(0, 2) - list.start(0, 1));
        if (depth == 0) {
            return list;
        }
        TreeBuilder builder = new TreeBuilder(list, min, max, depth);
        builder.sum(0, 1);
        return builder.tree;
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
        Summand.CARRIER_MOMENTS.kernel(d).add(point, tree.coordinates, tree.indices, from, to, table);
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
                point[axis] = tree.nodes[child * size + axis] - tree.nodes[node * size + axis];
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
