package org.bladesmith.mesh.solid.facet;

import org.bladesmith.mesh.cells.Cells;
import org.bladesmith.mesh.solid.exact.Dyadic;

/** {@link ExactFacets} in 2D. Material is on an edge's left, so its front is on the right. */
public final class Edges extends ExactFacets {
    public Edges(Cells cells) {
        super(cells, padded(cells.indices));
    }

    private static int[] padded(int[] indices) {
        int[] corners = new int[indices.length / 2 * 3];
        for (int edge = 0; edge < indices.length / 2; edge++) {
            corners[3 * edge] = indices[2 * edge];
            corners[3 * edge + 1] = indices[2 * edge + 1];
            corners[3 * edge + 2] = indices[2 * edge + 1];
        }
        return corners;
    }

    private double normal(int edge, int axis) {
        int head = corners[3 * edge + 1 - axis];
        int tail = corners[3 * edge + axis];
        return coordinates[3 * head + 1 - axis] - coordinates[3 * tail + 1 - axis];
    }

    @Override
    public int facing(int edge) {
        return Facing.of(normal(edge, 0), normal(edge, 1), 0);
    }

    @Override
    public int side(int edge, int vertex) {
        return -predicates.turn(corners[3 * edge], corners[3 * edge + 1], vertex, 2);
    }

    @Override
    public int sense(int edge, int axis) {
        return (int) Math.signum(normal(edge, axis));
    }

    @Override
    public boolean meet(int edge, int other) {
        int a = corners[3 * edge];
        int b = corners[3 * edge + 1];
        int p = corners[3 * other];
        int q = corners[3 * other + 1];
        boolean joined = a == p || a == q || b == p || b == q;
        int first = side(edge, p);
        int second = side(edge, q);
        if (first != 0 || second != 0) {
            return !joined && first != second && side(other, a) != side(other, b);
        }
        int along = Math.abs(normal(edge, 1)) > Math.abs(normal(edge, 0)) ? 0 : 1;
        double common = commonLength(a, b, p, q, along);
        return joined ? common > 0 : common >= 0;
    }

    @Override
    public boolean overlap(int edge, int other, int facing) {
        int[] c = corners;
        return commonLength(c[3 * edge], c[3 * edge + 1], c[3 * other], c[3 * other + 1], 1 - Facing.axis(facing)) > 0;
    }

    @Override
    public boolean covers(int edge, int axis, int sense, int[] start) {
        int along = 1 - axis;
        double p = coordinates[3 * corners[3 * edge] + along];
        double q = coordinates[3 * corners[3 * edge + 1] + along];
        double x = coordinates[3 * start[0] + along];
        return coordinates[3 * start[1] + along] > x
                ? Math.min(p, q) <= x && x < Math.max(p, q)
                : Math.min(p, q) < x && x <= Math.max(p, q);
    }

    @Override
    public Dyadic exactHeight(int edge, int vertex) {
        return predicates.exactTurn(corners[3 * edge + 1], corners[3 * edge], vertex, 2);
    }

    @Override
    public Dyadic exactNormal(int edge, int axis) {
        return predicates.exactStep(corners[3 * edge + axis], corners[3 * edge + 1 - axis], 1 - axis);
    }

    @Override
    public double distanceBound(int edge, int vertex, int axis, int direction) {
        int a = corners[3 * edge];
        double x = normal(edge, 0) * (coordinates[3 * vertex] - coordinates[3 * a]);
        double y = normal(edge, 1) * (coordinates[3 * vertex + 1] - coordinates[3 * a + 1]);
        return (Math.abs(x + y) + direction * 0x1p-48 * (Math.abs(x) + Math.abs(y))) / Math.abs(normal(edge, axis));
    }
}
