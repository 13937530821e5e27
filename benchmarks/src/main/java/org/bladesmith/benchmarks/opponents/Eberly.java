package org.bladesmith.benchmarks.opponents;

import static java.lang.Math.fma;

/** Eberly's method for polyhedral mass properties, in one loop, on local variables, with fused multiply-adds. */
public final class Eberly {
    private Eberly() {}

    /** Returns the integrals in the order of {@link Cones}. */
    public static double[] integrals(double[] coordinates, int[] indices) {
        double size = 0, x = 0, y = 0, z = 0;
        double xx = 0, yy = 0, zz = 0, xy = 0, yz = 0, zx = 0;
        for (int i = 0; i < indices.length; i += 3) {
            int a = 3 * indices[i];
            int b = 3 * indices[i + 1];
            int c = 3 * indices[i + 2];
            double ax = coordinates[a], az = coordinates[a + 2], ay = coordinates[a + 1];
            double bx = coordinates[b], bz = coordinates[b + 2], by = coordinates[b + 1];
            double cx = coordinates[c], cz = coordinates[c + 2], cy = coordinates[c + 1];
            double ux = bx - ax, uy = by - ay, uz = bz - az;
            double vx = cx - ax, vy = cy - ay, vz = cz - az;
            double nx = uy * vz - uz * vy, ny = uz * vx - ux * vz, nz = ux * vy - uy * vx;

            double pairX = ax + bx, squareX = ax * ax, partX = fma(bx, pairX, squareX);
            double f1x = pairX + cx, f2x = fma(cx, f1x, partX);
            size = fma(nx, f1x, size);
            x = fma(nx, f2x, x);
            xx = fma(nx, fma(cx, f2x, fma(bx, partX, ax * squareX)), xx);
            double gax = fma(ax, f1x + ax, f2x), gbx = fma(bx, f1x + bx, f2x), gcx = fma(cx, f1x + cx, f2x);
            xy = fma(nx, fma(ay, gax, fma(by, gbx, cy * gcx)), xy);

            double pairY = ay + by, squareY = ay * ay, partY = fma(by, pairY, squareY);
            double f1y = pairY + cy, f2y = fma(cy, f1y, partY);
            y = fma(ny, f2y, y);
            yy = fma(ny, fma(cy, f2y, fma(by, partY, ay * squareY)), yy);
            double gay = fma(ay, f1y + ay, f2y), gby = fma(by, f1y + by, f2y), gcy = fma(cy, f1y + cy, f2y);
            yz = fma(ny, fma(az, gay, fma(bz, gby, cz * gcy)), yz);

            double pairZ = az + bz, squareZ = az * az, partZ = fma(bz, pairZ, squareZ);
            double f1z = pairZ + cz, f2z = fma(cz, f1z, partZ);
            z = fma(nz, f2z, z);
            zz = fma(nz, fma(cz, f2z, fma(bz, partZ, az * squareZ)), zz);
            double gaz = fma(az, f1z + az, f2z), gbz = fma(bz, f1z + bz, f2z), gcz = fma(cz, f1z + cz, f2z);
            zx = fma(nz, fma(ax, gaz, fma(bx, gbz, cx * gcz)), zx);
        }
        return new double[] {size / 6, x / 24, y / 24, z / 24, xx / 60, xy / 120, zx / 120, yy / 60, yz / 120, zz / 60};
    }
}
