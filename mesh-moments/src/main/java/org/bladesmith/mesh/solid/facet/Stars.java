package org.bladesmith.mesh.solid.facet;

import org.bladesmith.mesh.tools.Blocks;

/**
 * The quickest proof that a shell keeps clear of itself. If every facet turns the same side to one point, and some ray
 * from that point meets only one facet, then so does every ray. Convex shells pass, however thin their facets are.
 */
public final class Stars {
    private static final int SAMPLES = 1021;

    private Stars() {}

    /** Returns 1 if the facets in a range are such a shell and face outward, -1 if they face inward, else 0. */
    public static int sense(ExactFacets mesh, int from, int to) {
        placeCenter(mesh, from, to);
        int live = from;
        while (live < to - 1 && mesh.isCollapsed(live)) {
            live++;
        }
        int side = mesh.side(live, mesh.spare);
        int met = 0;
        for (int first = from; first < to && met <= 1; first += Blocks.SIZE) {
            met += metByRay(mesh, first, Math.min(first + Blocks.SIZE, to), side);
        }
        return met == 1 ? -side : 0;
    }

    /** Puts the spare vertex at the mean of some of the corners. */
    private static void placeCenter(ExactFacets mesh, int from, int to) {
        double[] sum = new double[3];
        int corners = 0;
        int samples = Math.min(to - from, SAMPLES);
        for (int i = 0; i < samples; i++) {
            int facet = from + (int) ((long) i * (to - from) / samples);
            for (int corner = 3 * facet; corner < 3 * facet + mesh.d; corner++, corners++) {
                for (int axis = 0; axis < 3; axis++) {
                    sum[axis] += mesh.coordinates[3 * mesh.corners[corner] + axis];
                }
            }
        }
        for (int axis = 0; axis < 3; axis++) {
            mesh.coordinates[3 * mesh.spare + axis] = ExactFacets.flushed(sum[axis] / corners);
        }
    }

    /** Counts the facets that a ray along the last axis meets. Returns 2 at once for one that shows another side. */
    private static int metByRay(ExactFacets mesh, int from, int to, int side) {
        int met = 0;
        for (int facet = from; facet < to; facet++) {
            if (!mesh.isCollapsed(facet)) {
                if (side == 0 || mesh.side(facet, mesh.spare) != side) {
                    return 2;
                }
                met += isOverCenter(mesh, facet, -side) ? 1 : 0;
            }
        }
        return met;
    }

    /** The centre counts as moved infinitely little along x, and infinitely less along y. */
    private static boolean isOverCenter(ExactFacets mesh, int facet, int sense) {
        double[] x = mesh.coordinates;
        if (mesh.d == 2) {
            int right = mesh.corners[3 * facet + (sense > 0 ? 0 : 1)];
            int left = mesh.corners[3 * facet + (sense > 0 ? 1 : 0)];
            return x[3 * left] <= x[3 * mesh.spare] && x[3 * mesh.spare] < x[3 * right];
        }
        for (int i = 0; i < 3; i++) {
            int a = mesh.corners[3 * facet + i];
            int b = mesh.corners[3 * facet + (i == 2 ? 0 : i + 1)];
            double turn = mesh.predicates.turn(mesh.spare, a, b, 2);
            if (turn == 0) {
                turn = x[3 * a + 1] != x[3 * b + 1] ? x[3 * a + 1] - x[3 * b + 1] : x[3 * b] - x[3 * a];
            }
            if (turn * sense <= 0) {
                return false;
            }
        }
        return true;
    }
}
