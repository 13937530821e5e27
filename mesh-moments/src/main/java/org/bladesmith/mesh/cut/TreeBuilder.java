package org.bladesmith.mesh.cut;

import static org.bladesmith.mesh.cut.FacetTree.CHILDREN;

import java.util.Arrays;
import org.bladesmith.algebra.sum.SumKernel;
import org.bladesmith.mesh.formula.TankFormulasSums;
import org.bladesmith.mesh.tools.Blocks;
import org.bladesmith.mesh.tools.SpatialOrder;

/** Builds a {@link FacetTree}: orders the facets and their vertices, then sums boxes and totals from the leaves up. */
final class TreeBuilder {
    private final Tables tables;
    private final SumKernel carrierMoments;
    private final FacetTree tree;
    private final int d;
    private final double[] point;

    /** For each level, the tables of the latest four nodes. */
    private final double[][][] pending;

    private TreeBuilder(FacetTree tree) {
        this.tree = tree;
        d = tree.dimension;
        tables = new Tables(d);
        carrierMoments = TankFormulasSums.CARRIER_MOMENTS.kernel(d);
        point = new double[d];
        pending = new double[tree.depth + 1][CHILDREN][Tables.size(d)];
    }

    /** Returns the tree over a plain list within a box, or the list itself if it is too short for one. */
    static FacetTree build(FacetTree list, double[] min, double[] max) {
        int d = list.dimension;
        int count = list.start(0, 1) - list.start(0, 0);
        int halvings = SpatialOrder.depth(count);
        if (halvings < 2) {
            return list;
        }
        int[] given = Arrays.copyOfRange(list.indices, list.start(0, 0) * d, list.start(0, 1) * d);
        int[] order = SpatialOrder.of(centers(d, list.coordinates, given), halvings);
        int[] indices = new int[given.length];
        for (int i = 0; i < count; i++) {
            System.arraycopy(given, order[i] * d, indices, i * d, d);
        }
        double[] coordinates = giveLeavesTheirVertices(d, list.coordinates, indices, halvings, given);
        FacetTree tree = new FacetTree(min, max, coordinates, indices, 0, count, halvings);
        TreeBuilder builder = new TreeBuilder(tree);
        for (int root = 0; root < tree.roots; root++) {
            builder.sum(0, root);
        }
        return tree;
    }

    /** Returns the centre of each facet's box, in an array for each axis. The boxes would take twice the room, so none is kept. */
    private static double[][] centers(int d, double[] coordinates, int[] indices) {
        int count = indices.length / d;
        double[][] centers = new double[d][count];
        Blocks.runAll(count, Blocks.SIZE, count >= Blocks.LARGE, (from, to) -> {
            for (int axis = 0; axis < d; axis++) {
                for (int facet = from; facet < to; facet++) {
                    double min = coordinates[indices[facet * d] * d + axis];
                    double max = min;
                    for (int i = facet * d + 1; i < (facet + 1) * d; i++) {
                        min = Math.min(min, coordinates[indices[i] * d + axis]);
                        max = Math.max(max, coordinates[indices[i] * d + axis]);
                    }
                    centers[axis][facet] = min / 2 + max / 2;
                }
            }
        });
        return centers;
    }

    /**
     * Renumbers the indices so that each leaf has its own copy of its vertices, which a query then finds in a few
     * adjacent cache lines, and returns the copies. {@code sources} is scratch space as long as the indices.
     */
    private static double[] giveLeavesTheirVertices(
            int d, double[] coordinates, int[] indices, int halvings, int[] sources) {
        int[] copies = new int[coordinates.length / d];
        Arrays.fill(copies, -1);
        int used = 0;
        for (int leaf = 1 << halvings, i = 0; i < indices.length; leaf++) {
            int firstCopy = used;
            for (int end = SpatialOrder.start(indices.length / d, halvings, leaf + 1) * d; i < end; i++) {
                if (copies[indices[i]] < firstCopy) {
                    sources[used] = indices[i];
                    copies[indices[i]] = used++;
                }
                indices[i] = copies[indices[i]];
            }
        }
        double[] copied = new double[Math.multiplyExact(used, d)];
        for (int copy = 0; copy < used; copy++) {
            System.arraycopy(coordinates, sources[copy] * d, copied, copy * d, d);
        }
        return copied;
    }

    /** Fills in a node and those under it, and leaves its table in {@link #pending}. */
    private void sum(int level, int node) {
        double[] table = pending[level][node % CHILDREN];
        Arrays.fill(table, 0);
        int at = node * FacetTree.nodeSize(d);
        Arrays.fill(tree.nodes, at, at + d, Double.POSITIVE_INFINITY);
        Arrays.fill(tree.tops, node * d, (node + 1) * d, Double.NEGATIVE_INFINITY);
        if (level == tree.depth) {
            sumFacets(node, tree.start(level, node), tree.start(level, node + 1), table);
        } else {
            sumChildren(level, node, table);
            System.arraycopy(table, 0, tree.tables, node * table.length, table.length);
        }
        tables.copyCarrier(table, tree.nodes, at + d);
    }

    private void sumFacets(int node, int from, int to, double[] table) {
        int end = to * d < tree.indices.length ? tree.indices[to * d] * d : tree.coordinates.length;
        for (int at = tree.indices[from * d] * d; at < end; at += d) {
            include(node, tree.coordinates, at);
        }
        System.arraycopy(tree.nodes, node * FacetTree.nodeSize(d), point, 0, d);
        carrierMoments.add(point, tree.coordinates, tree.indices, from, to, table);
    }

    private void sumChildren(int level, int node, double[] table) {
        int size = FacetTree.nodeSize(d);
        int first = tree.firstChild(node);
        if (level == 0) {
            sumBranches(first);
        } else {
            for (int child = first; child < first + CHILDREN; child++) {
                sum(level + 1, child);
            }
        }
        for (int child = first; child < first + CHILDREN; child++) {
            include(node, tree.nodes, child * size);
            include(node, tree.tops, child * d);
        }
        for (int child = first; child < first + CHILDREN; child++) {
            for (int axis = 0; axis < d; axis++) {
                double low = tree.nodes[child * size + axis];
                point[axis] = low - tree.nodes[node * size + axis];
                tree.bounds.set(node, child - first, axis, low, tree.tops[child * d + axis]);
            }
            tables.addTable(pending[level + 1][child % CHILDREN], point, table);
        }
    }

    /** Gives each child of a root a builder of its own, so that they can share the cores. */
    private void sumBranches(int first) {
        Blocks.runAll(CHILDREN, 1, tree.indices.length / d >= Blocks.LARGE, (from, to) -> {
            int child = first + from;
            TreeBuilder branch = new TreeBuilder(tree);
            branch.sum(1, child);
            pending[1][child % CHILDREN] = branch.pending[1][child % CHILDREN];
        });
    }

    /** Widens a node's box to hold a point. */
    private void include(int node, double[] points, int start) {
        for (int axis = 0, at = node * FacetTree.nodeSize(d); axis < d; axis++, at++) {
            tree.nodes[at] = Math.min(tree.nodes[at], points[start + axis]);
            tree.tops[node * d + axis] = Math.max(tree.tops[node * d + axis], points[start + axis]);
        }
    }
}
