package org.bladesmith.mesh.solid.facet;

import org.bladesmith.mesh.cells.Cells;
import org.bladesmith.mesh.solid.exact.Dyadic;
import org.bladesmith.mesh.solid.exact.Predicates;

/** {@link ExactFacets} in 3D. */
final class Triangles extends ExactFacets {
    private static final int CLEAR = -1;
    private static final int COPLANAR = -2;

    Triangles(Cells cells) {
        super(cells, cells.indices);
    }

    @Override
    public int facing(int facet) {
        double[] x = coordinates;
        int a = 3 * corners[3 * facet];
        int b = 3 * corners[3 * facet + 1];
        int c = 3 * corners[3 * facet + 2];
        double ux = x[b] - x[a];
        double uy = x[b + 1] - x[a + 1];
        double uz = x[b + 2] - x[a + 2];
        double vx = x[c] - x[a];
        double vy = x[c + 1] - x[a + 1];
        double vz = x[c + 2] - x[a + 2];
        double nx = uy * vz - uz * vy;
        double ny = uz * vx - ux * vz;
        double nz = ux * vy - uy * vx;
        double terms = (Math.abs(ux) + Math.abs(uy) + Math.abs(uz)) * (Math.abs(vx) + Math.abs(vy) + Math.abs(vz));
        if (Math.abs(nx) + Math.abs(ny) + Math.abs(nz) > 0x1p-45 * terms) {
            return Facing.of(nx, ny, nz);
        }
        if (isCollapsed(facet)) {
            return Facing.NONE;
        }
        double[] normal = predicates.roundedNormal(a / 3, b / 3, c / 3);
        return Facing.of(normal[0], normal[1], normal[2]);
    }

    @Override
    public int side(int facet, int vertex) {
        return predicates.side(corners[3 * facet], corners[3 * facet + 1], corners[3 * facet + 2], vertex);
    }

    @Override
    public int sense(int facet, int axis) {
        return predicates.turn(corners[3 * facet], corners[3 * facet + 1], corners[3 * facet + 2], axis);
    }

    /** Guigue and Devillers' test, with strict inequalities so that one common point is not enough. */
    @Override
    public boolean meet(int facet, int other) {
        int theirs = loneCorner(facet, other);
        if (theirs == CLEAR) {
            return false;
        }
        if (theirs == COPLANAR) {
            return overlap(facet, other, facing(facet));
        }
        int ours = sharedVertices(facet, other) == 2 ? CLEAR : loneCorner(other, facet);
        if (ours == CLEAR) {
            return false;
        }
        // Each triangle is listed from its lone corner, and turned so that the other's lone corner is in front of it.
        int p1 = corner(facet, ours, 0);
        int q1 = corner(facet, ours, theirs < 3 ? 1 : 2);
        int r1 = corner(facet, ours, theirs < 3 ? 2 : 1);
        int p2 = corner(other, theirs, 0);
        int q2 = corner(other, theirs, ours < 3 ? 1 : 2);
        int r2 = corner(other, theirs, ours < 3 ? 2 : 1);
        return predicates.side(p1, q1, p2, q2) < 0 && predicates.side(p1, r1, r2, p2) < 0;
    }

    @Override
    public boolean overlap(int facet, int other, int facing) {
        int axis = Facing.axis(facing);
        return !fences(facet, other, axis, Facing.sense(facing)) && !fences(other, facet, axis, sense(other, axis));
    }

    /**
     * Returns the corner of a triangle that is alone on its side of a facet's plane, plus 3 if it is behind. Returns
     * {@link #CLEAR} if at most one point of the triangle lies in the plane.
     */
    private int loneCorner(int facet, int triangle) {
        int sides = predicates.sides(
                corners[3 * facet], corners[3 * facet + 1], corners[3 * facet + 2], corners, 3 * triangle);
        int a = (sides & 3) - 1;
        int b = (sides >> 2 & 3) - 1;
        int c = (sides >> 4) - 1;
        if (a != 0 && a != b && a != c) {
            return a > 0 ? 0 : 3;
        }
        if (b != 0 && b != a && b != c) {
            return b > 0 ? 1 : 4;
        }
        if (c != 0 && c != a && c != b) {
            return c > 0 ? 2 : 5;
        }
        return a == 0 && b == 0 && c == 0 ? COPLANAR : CLEAR;
    }

    private int corner(int facet, int first, int step) {
        return corners[3 * facet + (first + step) % 3];
    }

    private int sharedVertices(int facet, int other) {
        int shared = 0;
        for (int i = 0; i < 3; i++) {
            int vertex = corners[3 * facet + i];
            if (vertex == corners[3 * other] || vertex == corners[3 * other + 1] || vertex == corners[3 * other + 2]) {
                shared++;
            }
        }
        return shared;
    }

    /** Tells whether an edge of a facet keeps a triangle of its plane out, but for a point or that very edge. */
    private boolean fences(int facet, int triangle, int axis, int sense) {
        for (int i = 0; i < 3; i++) {
            int a = corner(facet, i, 0);
            int b = corner(facet, i, 1);
            int first = -1;
            int second = -1;
            int j = 0;
            for (; j < 3; j++) {
                int vertex = corners[3 * triangle + j];
                int turn = sense * predicates.turn(a, b, vertex, axis);
                if (turn > 0) {
                    break;
                }
                if (turn == 0) {
                    second = first;
                    first = vertex;
                }
            }
            if (j == 3 && (second < 0 || !runsAlong(a, b, first, second, axis))) {
                return true;
            }
        }
        return false;
    }

    /** Tells whether two edges on one line have a stretch in common without being the same edge. */
    private boolean runsAlong(int a, int b, int p, int q, int axis) {
        int u = Predicates.next(axis);
        return !(a == p && b == q)
                && !(a == q && b == p)
                && (commonLength(a, b, p, q, u) > 0 || commonLength(a, b, p, q, Predicates.next(u)) > 0);
    }

    @Override
    public boolean covers(int facet, int axis, int sense, int[] start) {
        for (int i = 0; i < 3; i++) {
            int turn = 0;
            for (int j = 0; j < 3 && turn == 0; j++) {
                turn = predicates.turn(corner(facet, i, 0), corner(facet, i, 1), start[j], axis);
            }
            if (turn != sense) {
                return false;
            }
        }
        return true;
    }

    @Override
    public Dyadic exactHeight(int facet, int vertex) {
        return predicates.exactHeight(corners[3 * facet], corners[3 * facet + 1], corners[3 * facet + 2], vertex);
    }

    @Override
    public Dyadic exactNormal(int facet, int axis) {
        return predicates.exactTurn(corners[3 * facet], corners[3 * facet + 1], corners[3 * facet + 2], axis);
    }

    @Override
    public double distanceBound(int facet, int vertex, int axis, int direction) {
        int a = corners[3 * facet];
        int b = corners[3 * facet + 1];
        int c = corners[3 * facet + 2];
        double normal = predicates.turnBound(a, b, c, axis, -direction);
        double height =
                Math.abs(predicates.height(a, b, c, vertex)) + direction * predicates.heightError(a, b, c, vertex);
        return normal > 0 ? height / normal * (1 + direction * 0x1p-48) : Double.POSITIVE_INFINITY;
    }
}
