package org.bladesmith.benchmarks.opponents;

import static java.lang.Math.fma;

import java.util.Arrays;

/** The area and the volume of a triangle mesh with their gradients, derived by hand. */
public final class TriangleSums {
    private TriangleSums() {}

    public static double area(double[] coordinates, int[] indices) {
        double sum = 0;
        for (int i = 0; i < indices.length; i += 3) {
            int a = 3 * indices[i], b = 3 * indices[i + 1], c = 3 * indices[i + 2];
            double ax = coordinates[a], az = coordinates[a + 2], ay = coordinates[a + 1];
            double ux = coordinates[b] - ax, uz = coordinates[b + 2] - az, uy = coordinates[b + 1] - ay;
            double vx = coordinates[c] - ax, vz = coordinates[c + 2] - az, vy = coordinates[c + 1] - ay;
            double nx = uy * vz - uz * vy, ny = uz * vx - ux * vz, nz = ux * vy - uy * vx;
            sum += Math.sqrt(fma(nx, nx, fma(ny, ny, nz * nz)));
        }
        return sum / 2;
    }

    /** A corner gains half the unit normal crossed with the opposite edge. A triangle without area gives NaN. */
    public static double areaGradient(double[] coordinates, int[] indices, double[] gradient) {
        Arrays.fill(gradient, 0);
        double sum = 0;
        for (int i = 0; i < indices.length; i += 3) {
            int a = 3 * indices[i], b = 3 * indices[i + 1], c = 3 * indices[i + 2];
            double ax = coordinates[a], az = coordinates[a + 2], ay = coordinates[a + 1];
            double ux = coordinates[b] - ax, uz = coordinates[b + 2] - az, uy = coordinates[b + 1] - ay;
            double vx = coordinates[c] - ax, vz = coordinates[c + 2] - az, vy = coordinates[c + 1] - ay;
            double nx = uy * vz - uz * vy, ny = uz * vx - ux * vz, nz = ux * vy - uy * vx;
            double length = Math.sqrt(fma(nx, nx, fma(ny, ny, nz * nz)));
            double half = 0.5 / length;
            double hx = half * nx, hy = half * ny, hz = half * nz;
            double bx = vy * hz - vz * hy, by = vz * hx - vx * hz, bz = vx * hy - vy * hx;
            double cx = hy * uz - hz * uy, cy = hz * ux - hx * uz, cz = hx * uy - hy * ux;
            sum += length;
            add(gradient, b, bx, by, bz);
            add(gradient, c, cx, cy, cz);
            gradient[a] -= bx + cx;
            gradient[a + 2] -= bz + cz;
            gradient[a + 1] -= by + cy;
        }
        return sum / 2;
    }

    /** On a closed mesh, each corner gains a sixth of the triangle's cross product: one product serves all three. */
    public static double volumeGradient(double[] coordinates, int[] indices, double[] gradient) {
        Arrays.fill(gradient, 0);
        double sum = 0;
        for (int i = 0; i < indices.length; i += 3) {
            int a = 3 * indices[i], b = 3 * indices[i + 1], c = 3 * indices[i + 2];
            double ax = coordinates[a], az = coordinates[a + 2], ay = coordinates[a + 1];
            double ux = coordinates[b] - ax, uz = coordinates[b + 2] - az, uy = coordinates[b + 1] - ay;
            double vx = coordinates[c] - ax, vz = coordinates[c + 2] - az, vy = coordinates[c + 1] - ay;
            double nx = (uy * vz - uz * vy) * (1.0 / 6);
            double ny = (uz * vx - ux * vz) * (1.0 / 6);
            double nz = (ux * vy - uy * vx) * (1.0 / 6);
            sum += fma(ax, nx, fma(ay, ny, az * nz));
            add(gradient, a, nx, ny, nz);
            add(gradient, b, nx, ny, nz);
            add(gradient, c, nx, ny, nz);
        }
        return sum;
    }

    private static void add(double[] gradient, int at, double x, double y, double z) {
        gradient[at] += x;
        gradient[at + 2] += z;
        gradient[at + 1] += y;
    }
}
