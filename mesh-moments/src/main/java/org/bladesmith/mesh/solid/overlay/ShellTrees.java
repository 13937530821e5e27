package org.bladesmith.mesh.solid.overlay;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntConsumer;
import org.bladesmith.mesh.cells.Cells;
import org.bladesmith.mesh.cells.Pieces;
import org.bladesmith.mesh.tools.Blocks;
import org.bladesmith.mesh.tools.BoxTree;
import org.bladesmith.mesh.tools.IntList;

/** Closed shells of facets, with a tree over each and one over all. Safe to share between threads. */
final class ShellTrees {
    private static final int SAMPLES = 4096;

    final FacetPlanes planes;

    /** The first facet of each shell, and then the number of all. */
    final int[] starts;

    /** For each shell, {@link #star}. */
    final int[] senses;

    final BoxTree[] trees;
    private final BoxTree all;

    /** The facets in the order of the trees, and a copy of them in that order, in which neighbours are near in memory. */
    final int[] order;

    final Cells ordered;

    /** In the same order, the normal of each facet and then its distance from the origin along that. */
    final double[] equations;

    ShellTrees(FacetPlanes planes, int[] starts, int[] senses) {
        int d = planes.d;
        this.planes = planes;
        this.starts = starts;
        this.senses = senses;
        this.trees = new BoxTree[senses.length];
        this.order = new int[planes.count];
        double[] boxes = new double[2 * d * trees.length];
        for (int shell = 0; shell < trees.length; shell++) {
            trees[shell] =
                    new BoxTree(d, Arrays.copyOfRange(planes.boxes, 2 * d * starts[shell], 2 * d * starts[shell + 1]));
            System.arraycopy(trees[shell].nodes(), 2 * d, boxes, 2 * d * shell, 2 * d);
            for (int at = starts[shell]; at < starts[shell + 1]; at++) {
                order[at] = starts[shell] + trees[shell].item(at - starts[shell]);
            }
        }
        this.ordered = new Pieces(d, d - 1, planes.coordinates, planes.indices).take(order);
        this.equations = new double[(d + 1) * order.length];
        double[] zero = new double[d];
        for (int at = 0; at < order.length; at++) {
            System.arraycopy(planes.normals, d * order[at], equations, (d + 1) * at, d);
            equations[(d + 1) * at + d] = -planes.height(order[at], zero, 0);
        }
        this.all = new BoxTree(d, boxes);
    }

    static int[] stars(FacetPlanes planes, int[] starts) {
        int[] senses = new int[starts.length - 1];
        Arrays.setAll(senses, shell -> star(planes, starts[shell], starts[shell + 1]));
        return senses;
    }

    /**
     * The quickest proof that a shell keeps clear of itself: it winds once round a point, to which all its facets turn the
     * same side, but for slivers that rounding has flipped. Returns 1 if it so faces outward, -1 if inward, else 0.
     */
    private static int star(FacetPlanes planes, int from, int to) {
        int d = planes.d;
        SplittableRandom random = new SplittableRandom(1);
        double[] center = new double[d];
        double total = 0;
        for (int at = d * from, stride = (to - from) / SAMPLES | 1; at < d * to; at += stride) {
            double weight = 1 + random.nextDouble();
            total += weight;
            for (int axis = 0; axis < d; axis++) {
                center[axis] += weight * planes.coordinates[d * planes.indices[at] + axis];
            }
        }
        for (int axis = 0; axis < d; axis++) {
            center[axis] /= total;
        }
        double[] end = center.clone();
        double[] direction = new double[d];
        end[0] = Double.POSITIVE_INFINITY;
        direction[0] = 1;
        double[] areas = new double[3];
        int winding = 0;
        for (int facet = from; facet < to; facet++) {
            double height = planes.height(facet, center, 0);
            areas[Math.abs(height) > 2 * d * planes.errors[facet] ? height < 0 ? 2 : 0 : 1] += planes.sizes[facet];
            if (Math.min(areas[0], areas[2]) > d * planes.rounding * (to - from)) {
                return 0;
            }
            if (BoxTree.meets(planes.boxes, facet, center, end) && height * planes.facing(facet, direction) <= 0) {
                int crossing = planes.crossing(facet, center, direction, height, FacetPlanes.NOISE);
                if (crossing == FacetPlanes.DOUBT) {
                    return 0;
                }
                winding += crossing;
            }
        }
        return Math.abs(winding) == 1 && areas[1] + areas[1 - winding] <= d * planes.rounding * areas[1 + winding]
                ? winding
                : 0;
    }

    int shellOf(int facet) {
        int found = Arrays.binarySearch(starts, facet);
        return found < 0 ? ~found - 1 : found;
    }

    /** Hands over the facets whose boxes pass a filter, of all shells but one whose boxes pass another. */
    void search(BoxTree.Filter shells, int except, BoxTree.Filter facets, IntConsumer found) {
        all.search(shells, shell -> {
            if (shell != except) {
                trees[shell].search(facets, facet -> found.accept(starts[shell] + facet));
            }
        });
    }

    /** Hands over the places in {@link #order} of each leaf that passes a filter. */
    void leaves(BoxTree.Filter filter, Blocks found) {
        all.search(filter, shell -> leaves(shell, 1, filter, found));
    }

    private void leaves(int shell, int node, BoxTree.Filter filter, Blocks found) {
        BoxTree tree = trees[shell];
        if (!filter.passes(tree.nodes(), node)) {
            return;
        }
        // To test the last two leaves apart costs more than it saves.
        if (tree.isLeaf(2 * node)) {
            found.run(starts[shell] + tree.from(node), starts[shell] + tree.to(node));
        } else {
            leaves(shell, 2 * node, filter, found);
            leaves(shell, 2 * node + 1, filter, found);
        }
    }

    /** Returns a filter for the boxes within a distance of one of some others. */
    BoxTree.Filter near(double[] boxes, int box, double distance) {
        int d = planes.d;
        double[] min = new double[d];
        double[] max = new double[d];
        for (int axis = 0; axis < d; axis++) {
            min[axis] = boxes[2 * d * box + axis] - distance;
            max[axis] = boxes[2 * d * box + d + axis] + distance;
        }
        return (others, other) -> BoxTree.meets(others, other, min, max);
    }

    /** Returns the facets that a ray along an axis may meet, of all shells but one that may wind round its start. */
    int[] along(double[] start, double[] direction, int except) {
        int d = planes.d;
        double[] box = Arrays.copyOf(start, 2 * d);
        System.arraycopy(start, 0, box, d, d);
        BoxTree.Filter around = near(box, 0, 4 * d * planes.rounding);
        for (int axis = 0; axis < d; axis++) {
            box[direction[axis] > 0 ? d + axis : axis] += 4 * direction[axis];
        }
        IntList found = new IntList();
        search(around, except, near(box, 0, 4 * d * planes.rounding), found::add);
        return found.toArray();
    }
}
