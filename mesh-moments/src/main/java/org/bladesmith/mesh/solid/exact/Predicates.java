package org.bladesmith.mesh.solid.exact;

/**
 * Signs of areas and volumes between numbered vertices, of three coordinates each. No coordinate may be much over 1,
 * or under {@link #LEAST} unless it is zero, so that no product of three differences overflows or underflows.
 */
public final class Predicates {
    public static final double LEAST = 0x1p-200;

    /** Twice what one rounding can lose. */
    static final double ULP = 0x1p-52;

    private final double[] xyz;

    public Predicates(double[] coordinates) {
        this.xyz = coordinates;
    }

    /** Returns the axis after this one, in the cycle x, y, z. */
    public static int next(int axis) {
        return axis == 2 ? 0 : axis + 1;
    }

    public double coordinate(int vertex, int axis) {
        return xyz[3 * vertex + axis];
    }

    /** Returns the sign of one component of (b - a) × (c - a): 1 where a, b, c turn left as seen from that axis. */
    public int turn(int a, int b, int c, int axis) {
        int u = next(axis);
        int v = next(u);
        double left = (xyz[3 * b + u] - xyz[3 * a + u]) * (xyz[3 * c + v] - xyz[3 * a + v]);
        double right = (xyz[3 * b + v] - xyz[3 * a + v]) * (xyz[3 * c + u] - xyz[3 * a + u]);
        double error = 2.5 * ULP * (Math.abs(left) + Math.abs(right));
        if (Math.abs(left - right) > error) {
            return left > right ? 1 : -1;
        }
        return error == 0 || b == c ? 0 : exactTurn(a, b, c, axis).signum();
    }

    /** Returns a number that is no less (for direction 1) or no more (-1) than the size of that component. */
    public double turnBound(int a, int b, int c, int axis, int direction) {
        int u = next(axis);
        int v = next(u);
        double left = (xyz[3 * b + u] - xyz[3 * a + u]) * (xyz[3 * c + v] - xyz[3 * a + v]);
        double right = (xyz[3 * b + v] - xyz[3 * a + v]) * (xyz[3 * c + u] - xyz[3 * a + u]);
        return Math.abs(left - right) + direction * 2.5 * ULP * (Math.abs(left) + Math.abs(right));
    }

    /** Returns 1 if p is in front of the triangle a, b, c, where its normal points; -1 if behind; else 0. */
    public int side(int a, int b, int c, int p) {
        if (p == a || p == b || p == c) {
            return 0;
        }
        double height = height(a, b, c, p);
        double error = heightError(a, b, c, p);
        if (Math.abs(height) > error) {
            return height > 0 ? 1 : -1;
        }
        return error == 0 || isWall(a, b, c, p) ? 0 : exactHeight(a, b, c, p).signum();
    }

    /**
     * Returns the {@link #side}s of three vertices, from {@code vertices[from]} on: each plus 1, in two bits, the first
     * lowest. The normal is computed once, and with it a rougher bound on the error, which nearly always suffices.
     */
    public int sides(int a, int b, int c, int[] vertices, int from) {
        double[] x = xyz;
        double ax = x[3 * a];
        double ay = x[3 * a + 1];
        double az = x[3 * a + 2];
        double ux = x[3 * b] - ax;
        double uy = x[3 * b + 1] - ay;
        double uz = x[3 * b + 2] - az;
        double vx = x[3 * c] - ax;
        double vy = x[3 * c + 1] - ay;
        double vz = x[3 * c + 2] - az;
        double nx = uy * vz - uz * vy;
        double ny = uz * vx - ux * vz;
        double nz = ux * vy - uy * vx;
        double terms = (Math.abs(ux) + Math.abs(uy) + Math.abs(uz)) * (Math.abs(vx) + Math.abs(vy) + Math.abs(vz));
        int sides = 0;
        for (int i = 0; i < 3; i++) {
            int p = vertices[from + i];
            double wx = x[3 * p] - ax;
            double wy = x[3 * p + 1] - ay;
            double wz = x[3 * p + 2] - az;
            double height = wx * nx + wy * ny + wz * nz;
            double error = 4.5 * ULP * terms * (Math.abs(wx) + Math.abs(wy) + Math.abs(wz));
            sides |= (height > error ? 2 : height < -error ? 0 : 1 + side(a, b, c, p)) << (2 * i);
        }
        return sides;
    }

    /** Tells whether four points lie on two lines along one axis, as in every wall of an extruded part. */
    private boolean isWall(int a, int b, int c, int p) {
        for (int axis = 0; axis < 3; axis++) {
            if ((isOver(a, b, axis) && isOver(c, p, axis))
                    || (isOver(a, c, axis) && isOver(b, p, axis))
                    || (isOver(a, p, axis) && isOver(b, c, axis))) {
                return true;
            }
        }
        return false;
    }

    private boolean isOver(int a, int b, int axis) {
        int u = next(axis);
        int v = next(u);
        return xyz[3 * a + u] == xyz[3 * b + u] && xyz[3 * a + v] == xyz[3 * b + v];
    }

    /** Returns (p - a) · (b - a) × (c - a), to within {@link #heightError}. */
    public double height(int a, int b, int c, int p) {
        double ux = xyz[3 * b] - xyz[3 * a];
        double uy = xyz[3 * b + 1] - xyz[3 * a + 1];
        double uz = xyz[3 * b + 2] - xyz[3 * a + 2];
        double vx = xyz[3 * c] - xyz[3 * a];
        double vy = xyz[3 * c + 1] - xyz[3 * a + 1];
        double vz = xyz[3 * c + 2] - xyz[3 * a + 2];
        return (xyz[3 * p] - xyz[3 * a]) * (uy * vz - uz * vy)
                + (xyz[3 * p + 1] - xyz[3 * a + 1]) * (uz * vx - ux * vz)
                + (xyz[3 * p + 2] - xyz[3 * a + 2]) * (ux * vy - uy * vx);
    }

    /** Each term of the height passes through at most eight roundings. */
    public double heightError(int a, int b, int c, int p) {
        double ux = Math.abs(xyz[3 * b] - xyz[3 * a]);
        double uy = Math.abs(xyz[3 * b + 1] - xyz[3 * a + 1]);
        double uz = Math.abs(xyz[3 * b + 2] - xyz[3 * a + 2]);
        double vx = Math.abs(xyz[3 * c] - xyz[3 * a]);
        double vy = Math.abs(xyz[3 * c + 1] - xyz[3 * a + 1]);
        double vz = Math.abs(xyz[3 * c + 2] - xyz[3 * a + 2]);
        double terms = Math.abs(xyz[3 * p] - xyz[3 * a]) * (uy * vz + uz * vy)
                + Math.abs(xyz[3 * p + 1] - xyz[3 * a + 1]) * (uz * vx + ux * vz)
                + Math.abs(xyz[3 * p + 2] - xyz[3 * a + 2]) * (ux * vy + uy * vx);
        return 4.5 * ULP * terms;
    }

    public Dyadic exactHeight(int a, int b, int c, int p) {
        return Dyadic.dot(exactEdge(a, p), exactNormal(a, b, c));
    }

    /** Returns the component whose sign {@link #turn} gives. */
    public Dyadic exactTurn(int a, int b, int c, int axis) {
        int u = next(axis);
        int v = next(u);
        return Dyadic.determinant(exactStep(a, b, u), exactStep(a, b, v), exactStep(a, c, u), exactStep(a, c, v));
    }

    public Dyadic exactStep(int from, int to, int axis) {
        return Dyadic.difference(xyz[3 * to + axis], xyz[3 * from + axis]);
    }

    /** Returns (b - a) × (c - a) with each component rounded only once, for a triangle too thin to trust doubles. */
    public double[] roundedNormal(int a, int b, int c) {
        Dyadic[] normal = exactNormal(a, b, c);
        return new double[] {normal[0].over(Dyadic.ONE), normal[1].over(Dyadic.ONE), normal[2].over(Dyadic.ONE)};
    }

    Dyadic[] exactNormal(int a, int b, int c) {
        return Dyadic.cross(exactEdge(a, b), exactEdge(a, c));
    }

    Dyadic[] exactEdge(int from, int to) {
        return new Dyadic[] {exactStep(from, to, 0), exactStep(from, to, 1), exactStep(from, to, 2)};
    }
}
