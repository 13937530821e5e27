package org.bladesmith.benchmarks.opponents;

import static java.lang.Math.fma;

/**
 * The cone formula, unrolled by hand for each dimension. Each method takes an indexed closed boundary, and returns its
 * magnitude, then ∫ xᵢ, then ∫ xᵢ xⱼ for j ≥ i. All sum about the origin, which saves them the subtractions that keep
 * the generated kernels accurate far from it.
 */
public final class Cones {
    private Cones() {}

    /** The shoelace formula and its moments, in 2D. */
    public static double[] shoelace(double[] coordinates, int[] indices) {
        double size = 0, x = 0, y = 0;
        double xx = 0, xy = 0, yy = 0;
        for (int i = 0; i < indices.length; i += 2) {
            int a = 2 * indices[i];
            int b = 2 * indices[i + 1];
            double ax = coordinates[a], ay = coordinates[a + 1];
            double bx = coordinates[b], by = coordinates[b + 1];
            double det = ax * by - ay * bx;
            double sx = ax + bx, sy = ay + by;
            size += det;
            x = fma(det, sx, x);
            y = fma(det, sy, y);
            xx = fma(det, fma(ax, ax, fma(bx, bx, sx * sx)), xx);
            xy = fma(det, fma(ax, ay, fma(bx, by, sx * sy)), xy);
            yy = fma(det, fma(ay, ay, fma(by, by, sy * sy)), yy);
        }
        return scaled(2, size, x, y, xx, xy, yy);
    }

    /** Signed tetrahedra, in 3D. */
    public static double[] tripleProduct(double[] coordinates, int[] indices) {
        double size = 0, x = 0, y = 0, z = 0;
        double xx = 0, xy = 0, xz = 0, yy = 0, yz = 0, zz = 0;
        for (int i = 0; i < indices.length; i += 3) {
            int a = 3 * indices[i];
            int b = 3 * indices[i + 1];
            int c = 3 * indices[i + 2];
            double ax = coordinates[a], az = coordinates[a + 2], ay = coordinates[a + 1];
            double bx = coordinates[b], bz = coordinates[b + 2], by = coordinates[b + 1];
            double cx = coordinates[c], cz = coordinates[c + 2], cy = coordinates[c + 1];
            double det = fma(ax, by * cz - bz * cy, fma(ay, bz * cx - bx * cz, az * (bx * cy - by * cx)));
            double sx = ax + bx + cx, sy = ay + by + cy, sz = az + bz + cz;
            size += det;
            x = fma(det, sx, x);
            y = fma(det, sy, y);
            z = fma(det, sz, z);
            xx = fma(det, fma(ax, ax, fma(bx, bx, fma(cx, cx, sx * sx))), xx);
            xy = fma(det, fma(ax, ay, fma(bx, by, fma(cx, cy, sx * sy))), xy);
            xz = fma(det, fma(ax, az, fma(bx, bz, fma(cx, cz, sx * sz))), xz);
            yy = fma(det, fma(ay, ay, fma(by, by, fma(cy, cy, sy * sy))), yy);
            yz = fma(det, fma(ay, az, fma(by, bz, fma(cy, cz, sy * sz))), yz);
            zz = fma(det, fma(az, az, fma(bz, bz, fma(cz, cz, sz * sz))), zz);
        }
        return scaled(3, size, x, y, z, xx, xy, xz, yy, yz, zz);
    }

    /** A determinant from two sets of 2 × 2 minors, in 4D. */
    public static double[] determinant4(double[] coordinates, int[] indices) {
        double size = 0, x = 0, y = 0, z = 0, w = 0;
        double xx = 0, xy = 0, xz = 0, xw = 0, yy = 0, yz = 0, yw = 0, zz = 0, zw = 0, ww = 0;
        for (int i = 0; i < indices.length; i += 4) {
            int a = 4 * indices[i];
            int b = 4 * indices[i + 1];
            int c = 4 * indices[i + 2];
            int d = 4 * indices[i + 3];
            double ax = coordinates[a], aw = coordinates[a + 3], ay = coordinates[a + 1], az = coordinates[a + 2];
            double bx = coordinates[b], bw = coordinates[b + 3], by = coordinates[b + 1], bz = coordinates[b + 2];
            double cx = coordinates[c], cw = coordinates[c + 3], cy = coordinates[c + 1], cz = coordinates[c + 2];
            double dx = coordinates[d], dw = coordinates[d + 3], dy = coordinates[d + 1], dz = coordinates[d + 2];
            double abxy = ax * by - ay * bx;
            double abxz = ax * bz - az * bx;
            double abxw = ax * bw - aw * bx;
            double abyz = ay * bz - az * by;
            double abyw = ay * bw - aw * by;
            double abzw = az * bw - aw * bz;
            double cdxy = cx * dy - cy * dx;
            double cdxz = cx * dz - cz * dx;
            double cdxw = cx * dw - cw * dx;
            double cdyz = cy * dz - cz * dy;
            double cdyw = cy * dw - cw * dy;
            double cdzw = cz * dw - cw * dz;
            double det =
                    fma(-abxz, cdyw, fma(-abyw, cdxz, fma(abxy, cdzw, fma(abxw, cdyz, fma(abyz, cdxw, abzw * cdxy)))));
            double sx = ax + bx + cx + dx, sy = ay + by + cy + dy, sz = az + bz + cz + dz, sw = aw + bw + cw + dw;
            size += det;
            x = fma(det, sx, x);
            y = fma(det, sy, y);
            z = fma(det, sz, z);
            w = fma(det, sw, w);
            xx = fma(det, fma(ax, ax, fma(bx, bx, fma(cx, cx, fma(dx, dx, sx * sx)))), xx);
            xy = fma(det, fma(ax, ay, fma(bx, by, fma(cx, cy, fma(dx, dy, sx * sy)))), xy);
            xz = fma(det, fma(ax, az, fma(bx, bz, fma(cx, cz, fma(dx, dz, sx * sz)))), xz);
            xw = fma(det, fma(ax, aw, fma(bx, bw, fma(cx, cw, fma(dx, dw, sx * sw)))), xw);
            yy = fma(det, fma(ay, ay, fma(by, by, fma(cy, cy, fma(dy, dy, sy * sy)))), yy);
            yz = fma(det, fma(ay, az, fma(by, bz, fma(cy, cz, fma(dy, dz, sy * sz)))), yz);
            yw = fma(det, fma(ay, aw, fma(by, bw, fma(cy, cw, fma(dy, dw, sy * sw)))), yw);
            zz = fma(det, fma(az, az, fma(bz, bz, fma(cz, cz, fma(dz, dz, sz * sz)))), zz);
            zw = fma(det, fma(az, aw, fma(bz, bw, fma(cz, cw, fma(dz, dw, sz * sw)))), zw);
            ww = fma(det, fma(aw, aw, fma(bw, bw, fma(cw, cw, fma(dw, dw, sw * sw)))), ww);
        }
        return scaled(4, size, x, y, z, w, xx, xy, xz, xw, yy, yz, yw, zz, zw, ww);
    }

    /** A determinant from 3 × 3 and 2 × 2 minors, in 5D. */
    public static double[] determinant5(double[] coordinates, int[] indices) {
        double size = 0, x = 0, y = 0, z = 0, w = 0, v = 0;
        double xx = 0,
                xy = 0,
                xz = 0,
                xw = 0,
                xv = 0,
                yy = 0,
                yz = 0,
                yw = 0,
                yv = 0,
                zz = 0,
                zw = 0,
                zv = 0,
                ww = 0,
                wv = 0,
                vv = 0;
        for (int i = 0; i < indices.length; i += 5) {
            int a = 5 * indices[i];
            int b = 5 * indices[i + 1];
            int c = 5 * indices[i + 2];
            int d = 5 * indices[i + 3];
            int e = 5 * indices[i + 4];
            double ax = coordinates[a],
                    av = coordinates[a + 4],
                    ay = coordinates[a + 1],
                    az = coordinates[a + 2],
                    aw = coordinates[a + 3];
            double bx = coordinates[b],
                    bv = coordinates[b + 4],
                    by = coordinates[b + 1],
                    bz = coordinates[b + 2],
                    bw = coordinates[b + 3];
            double cx = coordinates[c],
                    cv = coordinates[c + 4],
                    cy = coordinates[c + 1],
                    cz = coordinates[c + 2],
                    cw = coordinates[c + 3];
            double dx = coordinates[d],
                    dv = coordinates[d + 4],
                    dy = coordinates[d + 1],
                    dz = coordinates[d + 2],
                    dw = coordinates[d + 3];
            double ex = coordinates[e],
                    ev = coordinates[e + 4],
                    ey = coordinates[e + 1],
                    ez = coordinates[e + 2],
                    ew = coordinates[e + 3];
            double abxy = ax * by - ay * bx;
            double abxz = ax * bz - az * bx;
            double abxw = ax * bw - aw * bx;
            double abxv = ax * bv - av * bx;
            double abyz = ay * bz - az * by;
            double abyw = ay * bw - aw * by;
            double abyv = ay * bv - av * by;
            double abzw = az * bw - aw * bz;
            double abzv = az * bv - av * bz;
            double abwv = aw * bv - av * bw;
            double dexy = dx * ey - dy * ex;
            double dexz = dx * ez - dz * ex;
            double dexw = dx * ew - dw * ex;
            double dexv = dx * ev - dv * ex;
            double deyz = dy * ez - dz * ey;
            double deyw = dy * ew - dw * ey;
            double deyv = dy * ev - dv * ey;
            double dezw = dz * ew - dw * ez;
            double dezv = dz * ev - dv * ez;
            double dewv = dw * ev - dv * ew;
            double abcxyz = fma(abxy, cz, abyz * cx - abxz * cy);
            double abcxyw = fma(abxy, cw, abyw * cx - abxw * cy);
            double abcxyv = fma(abxy, cv, abyv * cx - abxv * cy);
            double abcxzw = fma(abxz, cw, abzw * cx - abxw * cz);
            double abcxzv = fma(abxz, cv, abzv * cx - abxv * cz);
            double abcxwv = fma(abxw, cv, abwv * cx - abxv * cw);
            double abcyzw = fma(abyz, cw, abzw * cy - abyw * cz);
            double abcyzv = fma(abyz, cv, abzv * cy - abyv * cz);
            double abcywv = fma(abyw, cv, abwv * cy - abyv * cw);
            double abczwv = fma(abzw, cv, abwv * cz - abzv * cw);
            double positive = fma(
                    abcxyz,
                    dewv,
                    fma(abcxyv, dezw, fma(abcxzw, deyv, fma(abcxwv, deyz, fma(abcyzv, dexw, abczwv * dexy)))));
            double det = positive - fma(abcxyw, dezv, fma(abcxzv, deyw, fma(abcyzw, dexv, abcywv * dexz)));
            double sx = ax + bx + cx + dx + ex,
                    sy = ay + by + cy + dy + ey,
                    sz = az + bz + cz + dz + ez,
                    sw = aw + bw + cw + dw + ew,
                    sv = av + bv + cv + dv + ev;
            size += det;
            x = fma(det, sx, x);
            y = fma(det, sy, y);
            z = fma(det, sz, z);
            w = fma(det, sw, w);
            v = fma(det, sv, v);
            xx = fma(det, fma(ax, ax, fma(bx, bx, fma(cx, cx, fma(dx, dx, fma(ex, ex, sx * sx))))), xx);
            xy = fma(det, fma(ax, ay, fma(bx, by, fma(cx, cy, fma(dx, dy, fma(ex, ey, sx * sy))))), xy);
            xz = fma(det, fma(ax, az, fma(bx, bz, fma(cx, cz, fma(dx, dz, fma(ex, ez, sx * sz))))), xz);
            xw = fma(det, fma(ax, aw, fma(bx, bw, fma(cx, cw, fma(dx, dw, fma(ex, ew, sx * sw))))), xw);
            xv = fma(det, fma(ax, av, fma(bx, bv, fma(cx, cv, fma(dx, dv, fma(ex, ev, sx * sv))))), xv);
            yy = fma(det, fma(ay, ay, fma(by, by, fma(cy, cy, fma(dy, dy, fma(ey, ey, sy * sy))))), yy);
            yz = fma(det, fma(ay, az, fma(by, bz, fma(cy, cz, fma(dy, dz, fma(ey, ez, sy * sz))))), yz);
            yw = fma(det, fma(ay, aw, fma(by, bw, fma(cy, cw, fma(dy, dw, fma(ey, ew, sy * sw))))), yw);
            yv = fma(det, fma(ay, av, fma(by, bv, fma(cy, cv, fma(dy, dv, fma(ey, ev, sy * sv))))), yv);
            zz = fma(det, fma(az, az, fma(bz, bz, fma(cz, cz, fma(dz, dz, fma(ez, ez, sz * sz))))), zz);
            zw = fma(det, fma(az, aw, fma(bz, bw, fma(cz, cw, fma(dz, dw, fma(ez, ew, sz * sw))))), zw);
            zv = fma(det, fma(az, av, fma(bz, bv, fma(cz, cv, fma(dz, dv, fma(ez, ev, sz * sv))))), zv);
            ww = fma(det, fma(aw, aw, fma(bw, bw, fma(cw, cw, fma(dw, dw, fma(ew, ew, sw * sw))))), ww);
            wv = fma(det, fma(aw, av, fma(bw, bv, fma(cw, cv, fma(dw, dv, fma(ew, ev, sw * sv))))), wv);
            vv = fma(det, fma(av, av, fma(bv, bv, fma(cv, cv, fma(dv, dv, fma(ev, ev, sv * sv))))), vv);
        }
        return scaled(5, size, x, y, z, w, v, xx, xy, xz, xw, xv, yy, yz, yw, yv, zz, zw, zv, ww, wv, vv);
    }

    static double[] scaled(int d, double... sums) {
        double factorial = 1;
        for (int i = 2; i <= d; i++) {
            factorial *= i;
        }
        double first = 1 / (factorial * (d + 1));
        double second = first / (d + 2);
        sums[0] /= factorial;
        for (int i = 1; i < sums.length; i++) {
            sums[i] *= i <= d ? first : second;
        }
        return sums;
    }
}
