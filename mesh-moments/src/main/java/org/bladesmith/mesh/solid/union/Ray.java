package org.bladesmith.mesh.solid.union;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.bladesmith.mesh.cells.RayCaster;
import org.bladesmith.mesh.solid.contact.Budget;
import org.bladesmith.mesh.solid.exact.Dyadic;
import org.bladesmith.mesh.solid.facet.ExactFacets;
import org.bladesmith.mesh.solid.facet.Facing;
import org.bladesmith.mesh.tools.IntList;

/**
 * A ray that leaves the {@linkplain ExactFacets start} of a facet on its front, along an axis. It meets no ridge, so the
 * facets that it passes through tell the winding number there. It ends early at a facet where that number is known.
 */
final class Ray {
    /** The result of a ray that was given up, since one from a neighbouring facet may be far shorter. */
    static final int TOO_LONG = Integer.MIN_VALUE;

    /** A ray may take this many steps, and more with each that is given up. */
    private static final int PATIENCE = 1024;

    private final ExactFacets mesh;
    private final Budget budget;
    private final IntPredicate known;
    private final RayCaster caster;
    private final IntList hits = new IntList();
    private final int[] start = new int[3];
    private int axis;
    private int sense;

    /** The steps of the rays that were given up since the last that was not. */
    private long wasted;

    /** The facet that ends the ray, or -1, and a bound on how far away it is. */
    private int stop;

    private double reach;

    /** Takes a test for the facets at which a ray may end. */
    Ray(ExactFacets mesh, Budget budget, IntPredicate known) {
        this.mesh = mesh;
        this.caster = new RayCaster(mesh.padded);
        this.budget = budget;
        this.known = known;
    }

    /**
     * Follows the ray from a facet whose corners are counted from {@code first}.
     *
     * @return how much greater the winding number is at the start than just before the {@link #stop}, or at infinity;
     *     or {@link #TOO_LONG}
     */
    int cast(int facet, int first, int facing) {
        for (int i = 0; i < 3; i++) {
            start[i] = mesh.corners[3 * facet + (first + i) % mesh.d];
        }
        axis = Facing.axis(facing);
        sense = Facing.sense(facing);
        stop = -1;
        reach = Double.POSITIVE_INFINITY;
        hits.truncate(0);
        double[] from = Arrays.copyOfRange(mesh.coordinates, 3 * start[0], 3 * start[0] + 3);
        double[] way = new double[3];
        way[axis] = sense;
        long steps = caster.cast(from, way, PATIENCE + wasted / 4, this::test);
        budget.addSteps(Math.abs(steps));
        if (steps < 0) {
            wasted -= steps;
            return TOO_LONG;
        }
        wasted = 0;
        int winding = 0;
        for (int i = 0; i < hits.size(); i++) {
            int hit = hits.get(i);
            if (hit != stop && (stop < 0 || isBeforeStop(hit))) {
                winding += sense * mesh.sense(hit, axis);
            }
        }
        return winding;
    }

    /** Returns the facet at which the last ray ended, or -1. */
    int stop() {
        return stop;
    }

    /** Tells whether the last ray came to the front of that facet, and not to its back. */
    boolean stoppedInFront() {
        return mesh.sense(stop, axis) != sense;
    }

    /** Notes a facet that the ray passes through. Returns how far the ray must still go. */
    private double test(int facet) {
        int facing = mesh.sense(facet, axis);
        if (facing != 0 && mesh.covers(facet, axis, facing, start) && mesh.isAhead(facet, axis, sense, start)) {
            hits.add(facet);
            double distance = known.test(facet) ? mesh.distanceBound(facet, start[0], axis, 1) : reach;
            if (distance < reach) {
                stop = facet;
                reach = distance;
            }
        }
        return reach;
    }

    /** The distance to a facet is its height over its normal's component. Ties at one corner go to the next. */
    private boolean isBeforeStop(int facet) {
        if (mesh.distanceBound(facet, start[0], axis, -1) > reach) {
            return false;
        }
        if (mesh.distanceBound(facet, start[0], axis, 1) < mesh.distanceBound(stop, start[0], axis, -1)) {
            return true;
        }
        Dyadic normal = mesh.exactNormal(facet, axis);
        Dyadic otherNormal = mesh.exactNormal(stop, axis);
        int order = 0;
        for (int i = 0; i < mesh.d && order == 0; i++) {
            Dyadic height = mesh.exactHeight(facet, start[i]);
            order = Dyadic.determinant(height, mesh.exactHeight(stop, start[i]), normal, otherNormal)
                    .signum();
        }
        return order * normal.signum() * otherNormal.signum() * sense > 0;
    }
}
