package org.bladesmith.mesh.solid.contact;

import java.util.function.IntPredicate;
import org.bladesmith.mesh.solid.exact.Dyadic;
import org.bladesmith.mesh.solid.facet.ExactFacets;
import org.bladesmith.mesh.solid.facet.Facing;
import org.bladesmith.mesh.tools.Blocks;
import org.bladesmith.mesh.tools.IntList;
import org.jspecify.annotations.Nullable;

/**
 * A ray that leaves the {@linkplain ExactFacets start} of a facet on its front, along an axis. It meets no ridge, so the
 * facets that it passes through tell the winding number there. It ends early at a facet where that number is known.
 */
public final class Ray {
    /** The result of a ray that was given up, since one from a neighbouring facet may be far shorter. */
    public static final int TOO_LONG = Integer.MIN_VALUE;

    /** A ray may take this many steps, and more with each that is given up. */
    private static final int PATIENCE = 1024;

    /** After so many passes over all facets, a tree of them pays. */
    private static final int PASSES_BEFORE_TREE = 16;

    private final Charts charts;
    private final ExactFacets skin;
    private final Budget budget;
    private final IntPredicate known;
    private final Separator separator = new Separator();
    private final IntList hits = new IntList();
    private final int[] start = new int[3];
    private int axis;
    private int sense;
    private int steps;

    /** The steps of the rays that were given up since the last that was not. */
    private long wasted;

    /** The facet that ends the ray, or -1; a bound on how far away it is; and the ray up to there. */
    private int stop;

    private double reach;
    private @Nullable CornerBoxes path;
    private @Nullable CornerTree tree;
    private int passes;

    /** Takes a test for the facets at which a ray may end. */
    public Ray(Charts charts, Budget budget, IntPredicate known) {
        this.charts = charts;
        this.skin = charts.skin;
        this.budget = budget;
        this.known = known;
    }

    /**
     * Follows the ray from a facet whose corners are counted from {@code first}.
     *
     * @return how much greater the winding number is at the start than just before the {@link #stop}, or at infinity;
     *     or {@link #TOO_LONG}
     */
    public int cast(int facet, int first, int facing) {
        for (int i = 0; i < 3; i++) {
            start[i] = skin.corners[3 * facet + (first + i) % skin.d];
        }
        axis = Facing.axis(facing);
        sense = Facing.sense(facing);
        stop = -1;
        steps = 0;
        hits.truncate(0);
        if (++passes == PASSES_BEFORE_TREE) {
            tree = new CornerTree(charts, charts.withExtent());
        }
        reach = Double.POSITIVE_INFINITY;
        path = null;
        if (tree != null) {
            visit(tree, tree.root);
        } else {
            for (int from = 0; from < skin.count; from += Blocks.SIZE) {
                scan(from, Math.min(from + Blocks.SIZE, skin.count));
            }
        }
        budget.addSteps(steps);
        if (tree != null && steps > PATIENCE + wasted / 4) {
            wasted += steps;
            return TOO_LONG;
        }
        wasted = 0;
        int winding = 0;
        for (int i = 0; i < hits.size(); i++) {
            int hit = hits.get(i);
            if (hit != stop && (stop < 0 || isBeforeStop(hit))) {
                winding += sense * skin.sense(hit, axis);
            }
        }
        return winding;
    }

    /** Returns the facet at which the last ray ended, or -1. */
    public int stop() {
        return stop;
    }

    /** Tells whether the last ray came to the front of that facet, and not to its back. */
    public boolean stoppedInFront() {
        return skin.sense(stop, axis) != sense;
    }

    /** Passes over facets that lie wholly to one side of the ray, along one other axis. */
    private void scan(int from, int to) {
        double[] x = skin.coordinates;
        int[] corners = skin.corners;
        int across = axis == 0 ? 1 : 0;
        double own = x[3 * start[0] + across];
        for (int facet = from; facet < to; facet++) {
            double a = x[3 * corners[3 * facet] + across];
            double b = x[3 * corners[3 * facet + 1] + across];
            double c = x[3 * corners[3 * facet + 2] + across];
            if ((a <= own || b <= own || c <= own) && (a >= own || b >= own || c >= own)) {
                test(facet);
            }
        }
    }

    private CornerBoxes path(CornerTree tree) {
        int[] bounds = new int[18];
        for (int i = 0; i < 18; i++) {
            double x = skin.coordinates[3 * start[0] + i % 3];
            if (i % 3 == axis && i % 9 >= 3) {
                // The sum is rounded outward.
                x = sense > 0
                        ? Math.min(Math.nextUp(x + reach), skin.max[axis])
                        : Math.max(Math.nextDown(x - reach), skin.min[axis]);
            }
            bounds[i] = tree.onGrid(x, i % 3);
        }
        return new CornerBoxes(0, 0, bounds, -1);
    }

    private void visit(CornerTree tree, CornerBoxes node) {
        if (++steps > PATIENCE + wasted / 4) {
            return;
        }
        if (path == null) {
            path = path(tree);
        }
        if (!node.boxMeets(path) || (node.slender && separator.areApart(node, path))) {
            return;
        }
        if (node.count() <= CornerTree.SMALL) {
            for (int item = node.from; item < node.to; item++) {
                test(tree.items[CornerTree.WIDTH * item + CornerTree.FACET]);
            }
            return;
        }
        CornerBoxes[] halves = tree.children(node);
        int nearer = sense * (middle(halves[0]) - middle(halves[1])) <= 0 ? 0 : 1;
        visit(tree, halves[nearer]);
        visit(tree, halves[1 - nearer]);
    }

    private long middle(CornerBoxes node) {
        int[] x = node.bounds;
        return (long) x[axis] + x[axis + 3] + x[axis + 6] + x[axis + 9] + x[axis + 12] + x[axis + 15];
    }

    private void test(int facet) {
        steps++;
        int facing = skin.sense(facet, axis);
        if (facing == 0 || !skin.covers(facet, axis, facing, start)) {
            return;
        }
        int side = 0;
        for (int i = 0; i < skin.d && side == 0; i++) {
            side = skin.side(facet, start[i]);
        }
        if (side * facing * sense < 0) {
            hits.add(facet);
            double distance = known.test(facet) ? skin.distanceBound(facet, start[0], axis, 1) : reach;
            if (distance < reach) {
                stop = facet;
                reach = distance;
                path = null;
            }
        }
    }

    /** The distance to a facet is its height over its normal's component. Ties at one corner go to the next. */
    private boolean isBeforeStop(int facet) {
        if (skin.distanceBound(facet, start[0], axis, -1) > reach) {
            return false;
        }
        if (skin.distanceBound(facet, start[0], axis, 1) < skin.distanceBound(stop, start[0], axis, -1)) {
            return true;
        }
        Dyadic normal = skin.exactNormal(facet, axis);
        Dyadic otherNormal = skin.exactNormal(stop, axis);
        int order = 0;
        for (int i = 0; i < skin.d && order == 0; i++) {
            Dyadic height = skin.exactHeight(facet, start[i]);
            order = Dyadic.determinant(height, skin.exactHeight(stop, start[i]), normal, otherNormal)
                    .signum();
        }
        return order * normal.signum() * otherNormal.signum() * sense > 0;
    }
}
