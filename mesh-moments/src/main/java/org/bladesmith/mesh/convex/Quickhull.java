package org.bladesmith.mesh.convex;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.bladesmith.mesh.cells.Cells;
import org.bladesmith.mesh.solid.exact.Hyperplane;
import org.bladesmith.mesh.tools.DoubleList;
import org.bladesmith.mesh.tools.IntList;
import org.bladesmith.mesh.tools.TupleTable;
import org.jspecify.annotations.Nullable;

/**
 * The convex hull of points, by the method of Barber, Dobkin and Huhdanpaa, with exact signs in place of merged facets.
 *
 * <p>Each point outside the hull so far waits at one facet that it sees. The highest over a facet becomes an apex: the facets
 * that it sees give way to a cone from it to their horizon, and their points wait at the cone or are inside. A point in a
 * facet's plane does not see it, so no facet is ever flat.
 */
public final class Quickhull {
    private static final int MAX_DIMENSION = 8;

    /** In {@link #examined}, a vertex that lies between others. */
    private static final int NO_CORNER = Integer.MAX_VALUE;

    private final int d;
    private final double[] coordinates;
    private final Polytope hull;
    private final int[] corners;

    /** For each vertex, the last step that asked whether it is still a corner. */
    private final int[] examined;

    private final IntList visible = new IntList();

    /** A visible facet and a slot, for each ridge that it shares with a facet that is not visible. */
    private final IntList horizon = new IntList();

    private final IntList cone = new IntList();

    /** The rows of the points whose facets are gone. */
    private final DoubleList homeless = new DoubleList();

    /** Where those rows start that no facet has taken yet, and those that one facet takes. */
    private final IntList left = new IntList();

    private final IntList taken = new IntList();

    /** Facets at which points wait. */
    private IntList pending = new IntList();

    private double[] @Nullable [] waiting = new double[0][];

    /** For each facet, four times the last step that asked for the apex's side of it, plus that side, plus 1. */
    private int[] sides = new int[0];

    private int step;
    private double[] apex = {};

    private Quickhull(Cells points) {
        d = points.d;
        coordinates = points.coordinates;
        hull = new Polytope(points);
        corners = new int[d];
        examined = new int[points.vertexCount()];
    }

    /** Returns the outward boundary on the same vertices, of which it uses only the hull's corners. */
    public static Cells of(int d, double[] coordinates) {
        if (d < 2 || d > MAX_DIMENSION) {
            throw new IllegalArgumentException("a convex hull needs 2 to " + MAX_DIMENSION + " dimensions, not " + d);
        }
        Cells points = new Cells(
                d, 0, coordinates, IntStream.range(0, coordinates.length / d).toArray());
        if (points.count == 0) {
            throw new IllegalArgumentException("there are no points to make a convex hull of");
        }
        Quickhull run = new Quickhull(points);
        int[] facets = run.facets(points);
        int[] examined = run.examined;
        if (Arrays.stream(facets).anyMatch(vertex -> examined[vertex] == NO_CORNER)) {
            int[] kept = Arrays.stream(facets)
                    .filter(vertex -> examined[vertex] != NO_CORNER)
                    .distinct()
                    .toArray();
            double[] alone = new double[d * kept.length];
            Arrays.setAll(alone, at -> coordinates[d * kept[at / d] + at % d]);
            facets = Arrays.stream(of(d, alone).indices).map(at -> kept[at]).toArray();
        }
        return new Cells(d, d - 1, coordinates, facets);
    }

    private int[] facets(Cells points) {
        hull.listPoints(homeless);
        start(FirstSimplex.among(points, hull.outermost(homeless)));
        distribute();
        while (pending.size() > 0) {
            IntList round = pending;
            pending = new IntList();
            for (int i = 0; i < round.size(); i++) {
                double[] outside = waiting[round.get(i)];
                if (outside != null) {
                    insert(round.get(i), outside);
                }
            }
        }
        return hull.indices();
    }

    /** Makes the facets of a simplex. Facet i lacks its vertex i. */
    private void start(int[] simplex) {
        int side = simplex.length > d
                ? new Hyperplane(d, coordinates).through(simplex, 1).side(simplex[0])
                : 0;
        if (side == 0) {
            int rank = Math.min(simplex.length, d) - 1;
            String[] flats = {"at one place", "on one line", "in one plane"};
            throw new IllegalArgumentException("the points lie " + (rank < 3 ? flats[rank] : "in one hyperplane")
                    + ", a flat of " + rank + (rank == 1 ? " dimension" : " dimensions") + ", so their convex hull in "
                    + d + "D encloses nothing");
        }
        for (int facet = 0; facet <= d; facet++) {
            boolean turned = (side > 0) == (facet % 2 == 0);
            int[] others = new int[d];
            for (int slot = 0; slot < d; slot++) {
                int i = turned && slot < 2 ? 1 - slot : slot;
                others[slot] = i < facet ? i : i + 1;
                corners[slot] = simplex[others[slot]];
            }
            addFacet();
            for (int slot = 0; slot < d; slot++) {
                hull.setNeighbor(facet, slot, others[slot]);
            }
        }
    }

    private void insert(int facet, double[] outside) {
        step++;
        apex = hull.highest(facet, outside);
        findHorizon(facet);
        raiseCone();
        for (int i = 0; i < visible.size(); i++) {
            evict(visible.get(i));
        }
        distribute();
    }

    private int side(int facet) {
        if (!isAsked(facet)) {
            sides[facet] = 4 * step + hull.side(facet, apex, 0) + 1;
        }
        return (sides[facet] & 3) - 1;
    }

    private boolean isAsked(int facet) {
        return sides[facet] >> 2 == step;
    }

    private void findHorizon(int first) {
        visible.truncate(0);
        horizon.truncate(0);
        visible.add(first);
        side(first);
        boolean coplanar = false;
        for (int i = 0; i < visible.size(); i++) {
            for (int slot = 0; slot < d; slot++) {
                int neighbor = hull.neighbor(visible.get(i), slot);
                boolean known = isAsked(neighbor);
                if (side(neighbor) <= 0) {
                    horizon.add(visible.get(i));
                    horizon.add(slot);
                    coplanar |= side(neighbor) == 0;
                } else if (!known) {
                    visible.add(neighbor);
                }
            }
        }
        if (coplanar) {
            // Most corners are settled by a facet just beyond the horizon, which spares a search around them.
            examineCorners(-1);
            examineCorners(0);
        }
    }

    /** Examines the corners of those facets beyond the horizon that have the apex on this side. */
    private void examineCorners(int side) {
        for (int i = 0; i < horizon.size(); i += 2) {
            int beyond = hull.neighbor(horizon.get(i), horizon.get(i + 1));
            for (int slot = 0; side(beyond) == side && slot < d; slot++) {
                int vertex = hull.corner(beyond, slot);
                if (examined[vertex] < step) {
                    examined[vertex] = side < 0 || staysCorner(vertex, beyond) ? step : NO_CORNER;
                }
            }
        }
    }

    /** A corner stays one if the apex is inside the plane of some facet around it. If not, it is between the apex and others. */
    private boolean staysCorner(int vertex, int facet) {
        int[] next = {facet};
        TupleTable star = new TupleTable(1);
        star.number(next, 0);
        for (int i = 0; i < star.count(); i++) {
            for (int slot = 0; slot < d; slot++) {
                if (hull.corner(star.get(i, 0), slot) != vertex) {
                    next[0] = hull.neighbor(star.get(i, 0), slot);
                    if (side(next[0]) < 0) {
                        return true;
                    }
                    star.number(next, 0);
                }
            }
        }
        return false;
    }

    /** A new facet is a visible one with the apex for its corner off the horizon, so it has the same orientation. */
    private void raiseCone() {
        cone.truncate(0);
        for (int i = 0; i < horizon.size(); i += 2) {
            int old = horizon.get(i);
            int slot = horizon.get(i + 1);
            int beyond = hull.neighbor(old, slot);
            for (int j = 0; j < d; j++) {
                corners[j] = j == slot ? (int) apex[d] : hull.corner(old, j);
            }
            int facet = addFacet();
            for (int j = 0; j < d; j++) {
                hull.setNeighbor(facet, j, j == slot ? beyond : -1);
            }
            hull.setNeighbor(beyond, hull.slotOfNeighbor(beyond, old), facet);
            hull.setNeighbor(old, slot, facet);
        }
        for (int i = 0; i < cone.size(); i++) {
            for (int slot = 0; slot < d; slot++) {
                if (hull.neighbor(cone.get(i), slot) < 0) {
                    link(cone.get(i), slot, horizon.get(2 * i), horizon.get(2 * i + 1));
                }
            }
        }
    }

    /** Finds a neighbour in the cone, by turning through the visible facets about the d - 2 corners that both have of them. */
    private void link(int facet, int slot, int old, int behind) {
        int at = old;
        int ahead = slot;
        int next = hull.neighbor(at, ahead);
        while (side(next) > 0) {
            ahead = hull.slotOfCorner(next, hull.corner(at, behind));
            behind = hull.slotOfNeighbor(next, at);
            at = next;
            next = hull.neighbor(at, ahead);
        }
        hull.setNeighbor(facet, slot, next);
        hull.setNeighbor(next, behind, facet);
    }

    private int addFacet() {
        int facet = hull.add(corners);
        if (facet == sides.length) {
            sides = Arrays.copyOf(sides, hull.capacity());
            waiting = Arrays.copyOf(waiting, hull.capacity());
        }
        sides[facet] = 4 * step + 1;
        cone.add(facet);
        return facet;
    }

    private void evict(int facet) {
        double[] rows = waiting[facet];
        if (rows != null) {
            int at = homeless.extend(rows.length);
            System.arraycopy(rows, 0, homeless.array(), at, rows.length);
        }
        waiting[facet] = null;
        hull.remove(facet);
    }

    /** Gives each homeless point to the first facet of the cone that it sees. One that sees none is inside. */
    private void distribute() {
        double[] rows = homeless.array();
        left.truncate(0);
        for (int at = 0; at < homeless.size(); at += d + 1) {
            if (step == 0 || !isAtApex(rows, at)) {
                left.add(at);
            }
        }
        for (int i = 0; i < cone.size() && left.size() > 0; i++) {
            take(cone.get(i), rows);
        }
        homeless.truncate(0);
    }

    /** Rows are rounded, so they only hint that a point is the apex or a copy, which would be in doubt at every facet. */
    private boolean isAtApex(double[] rows, int at) {
        int point = d * (int) rows[at + d];
        int top = d * (int) apex[d];
        return rows[at] == apex[0] && Arrays.equals(coordinates, point, point + d, coordinates, top, top + d);
    }

    private void take(int facet, double[] rows) {
        int[] starts = left.array();
        int count = 0;
        taken.truncate(0);
        for (int i = 0; i < left.size(); i++) {
            if (hull.side(facet, rows, starts[i]) > 0) {
                taken.add(starts[i]);
            } else {
                starts[count++] = starts[i];
            }
        }
        left.truncate(count);
        if (taken.size() > 0) {
            double[] own = new double[taken.size() * (d + 1)];
            for (int i = 0; i < taken.size(); i++) {
                System.arraycopy(rows, taken.get(i), own, i * (d + 1), d + 1);
            }
            waiting[facet] = own;
            pending.add(facet);
        }
    }
}
