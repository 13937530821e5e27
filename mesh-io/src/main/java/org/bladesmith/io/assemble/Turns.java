package org.bladesmith.io.assemble;

/** Which way a face or a ring turns, if at all. */
public final class Turns {
    private Turns() {}

    /** Tells whether a triangle names a vertex twice. */
    public static boolean isCollapsed(int[] corners, int triangle) {
        int at = 3 * triangle;
        return corners[at] == corners[at + 1] || corners[at + 1] == corners[at + 2] || corners[at + 2] == corners[at];
    }

    /** Sets {@code normal} to (b - a) × (c - a), for vertices of three coordinates each. */
    public static void areaNormal(double[] xyz, int a, int b, int c, double[] normal) {
        double ux = xyz[3 * b] - xyz[3 * a];
        double uy = xyz[3 * b + 1] - xyz[3 * a + 1];
        double uz = xyz[3 * b + 2] - xyz[3 * a + 2];
        double vx = xyz[3 * c] - xyz[3 * a];
        double vy = xyz[3 * c + 1] - xyz[3 * a + 1];
        double vz = xyz[3 * c + 2] - xyz[3 * a + 2];
        normal[0] = uy * vz - uz * vy;
        normal[1] = uz * vx - ux * vz;
        normal[2] = ux * vy - uy * vx;
    }

    /** Returns twice the signed area of a, b and (x, y), for vertices of two coordinates each. */
    public static double turn(double[] xy, int a, int b, double x, double y) {
        return (xy[2 * b] - xy[2 * a]) * (y - xy[2 * a + 1]) - (xy[2 * b + 1] - xy[2 * a + 1]) * (x - xy[2 * a]);
    }

    /** Returns twice the signed area of three vertices: positive if they run counter-clockwise. */
    public static double turn(double[] xy, int a, int b, int c) {
        return turn(xy, a, b, xy[2 * c], xy[2 * c + 1]);
    }

    /** Returns twice the signed area of the ring through the first vertices. */
    public static double turn(double[] xy, int vertices) {
        double sum = 0;
        for (int i = 2; i < vertices; i++) {
            sum += turn(xy, 0, i - 1, i);
        }
        return sum;
    }
}
