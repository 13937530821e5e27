package org.bladesmith.benchmarks.opponents;

import static java.lang.Math.fma;

import java.util.Arrays;

/**
 * The energy V (μ/2 (|F|² - 3) - μ log J + λ/2 log² J) of tetrahedra, with its gradient derived by hand. F = E B for the edges
 * E and the inverse B of those at rest, and the forces on three corners are the columns of V μ F Bᵀ + V (λ log J - μ) E⁻ᵀ.
 */
public final class NeoHookean {
    private NeoHookean() {}

    /** Takes for each cell its volume at rest, and the rows of B. */
    public static double gradient(
            double lambda, double mu, double[] volumes, double[] inverses, double[] x, int[] cells, double[] gradient) {
        Arrays.fill(gradient, 0);
        double energy = 0;
        for (int cell = 0; cell < volumes.length; cell++) {
            int p = 3 * cells[4 * cell],
                    q = 3 * cells[4 * cell + 1],
                    r = 3 * cells[4 * cell + 2],
                    s = 3 * cells[4 * cell + 3];
            int at = 9 * cell;
            double b00 = inverses[at], b22 = inverses[at + 8], b01 = inverses[at + 1], b02 = inverses[at + 2];
            double b10 = inverses[at + 3], b11 = inverses[at + 4], b12 = inverses[at + 5];
            double b20 = inverses[at + 6], b21 = inverses[at + 7];
            double volume = volumes[cell];
            double ux = x[q] - x[p], uz = x[q + 2] - x[p + 2], uy = x[q + 1] - x[p + 1];
            double vx = x[r] - x[p], vz = x[r + 2] - x[p + 2], vy = x[r + 1] - x[p + 1];
            double wx = x[s] - x[p], wz = x[s + 2] - x[p + 2], wy = x[s + 1] - x[p + 1];
            double nux = vy * wz - vz * wy, nuy = vz * wx - vx * wz, nuz = vx * wy - vy * wx;
            double nvx = wy * uz - wz * uy, nvy = wz * ux - wx * uz, nvz = wx * uy - wy * ux;
            double nwx = uy * vz - uz * vy, nwy = uz * vx - ux * vz, nwz = ux * vy - uy * vx;
            double det = fma(ux, nux, fma(uy, nuy, uz * nuz));
            double log = Math.log(det / (6 * volume));
            double fx0 = fma(ux, b00, fma(vx, b10, wx * b20));
            double fx1 = fma(ux, b01, fma(vx, b11, wx * b21));
            double fx2 = fma(ux, b02, fma(vx, b12, wx * b22));
            double fy0 = fma(uy, b00, fma(vy, b10, wy * b20));
            double fy1 = fma(uy, b01, fma(vy, b11, wy * b21));
            double fy2 = fma(uy, b02, fma(vy, b12, wy * b22));
            double fz0 = fma(uz, b00, fma(vz, b10, wz * b20));
            double fz1 = fma(uz, b01, fma(vz, b11, wz * b21));
            double fz2 = fma(uz, b02, fma(vz, b12, wz * b22));
            double squares = fma(fx0, fx0, fma(fx1, fx1, fx2 * fx2))
                    + fma(fy0, fy0, fma(fy1, fy1, fy2 * fy2))
                    + fma(fz0, fz0, fma(fz1, fz1, fz2 * fz2));
            double shear = volume * mu, pressure = volume * fma(lambda, log, -mu) / det;
            energy += volume * fma(0.5 * lambda * log, log, mu * (0.5 * (squares - 3) - log));
            double gux = fma(pressure, nux, shear * fma(fx0, b00, fma(fx1, b01, fx2 * b02)));
            double gvx = fma(pressure, nvx, shear * fma(fx0, b10, fma(fx1, b11, fx2 * b12)));
            double gwx = fma(pressure, nwx, shear * fma(fx0, b20, fma(fx1, b21, fx2 * b22)));
            double guy = fma(pressure, nuy, shear * fma(fy0, b00, fma(fy1, b01, fy2 * b02)));
            double gvy = fma(pressure, nvy, shear * fma(fy0, b10, fma(fy1, b11, fy2 * b12)));
            double gwy = fma(pressure, nwy, shear * fma(fy0, b20, fma(fy1, b21, fy2 * b22)));
            double guz = fma(pressure, nuz, shear * fma(fz0, b00, fma(fz1, b01, fz2 * b02)));
            double gvz = fma(pressure, nvz, shear * fma(fz0, b10, fma(fz1, b11, fz2 * b12)));
            double gwz = fma(pressure, nwz, shear * fma(fz0, b20, fma(fz1, b21, fz2 * b22)));
            gradient[p] -= gux + gvx + gwx;
            gradient[p + 2] -= guz + gvz + gwz;
            gradient[p + 1] -= guy + gvy + gwy;
            gradient[q] += gux;
            gradient[q + 2] += guz;
            gradient[q + 1] += guy;
            gradient[r] += gvx;
            gradient[r + 2] += gvz;
            gradient[r + 1] += gvy;
            gradient[s] += gwx;
            gradient[s + 2] += gwz;
            gradient[s + 1] += gwy;
        }
        return energy;
    }

    /** Takes the vertices at rest, and inverts each cell's edges on the way. */
    public static double gradient(double lambda, double mu, double[] rest, double[] x, int[] cells, double[] gradient) {
        Arrays.fill(gradient, 0);
        double energy = 0;
        for (int at = 0; at < cells.length; at += 4) {
            int p = 3 * cells[at], q = 3 * cells[at + 1], r = 3 * cells[at + 2], s = 3 * cells[at + 3];
            double ax = rest[q] - rest[p], az = rest[q + 2] - rest[p + 2], ay = rest[q + 1] - rest[p + 1];
            double bx = rest[r] - rest[p], bz = rest[r + 2] - rest[p + 2], by = rest[r + 1] - rest[p + 1];
            double cx = rest[s] - rest[p], cz = rest[s + 2] - rest[p + 2], cy = rest[s + 1] - rest[p + 1];
            double nx = by * cz - bz * cy, ny = bz * cx - bx * cz, nz = bx * cy - by * cx;
            double six = fma(ax, nx, fma(ay, ny, az * nz));
            double over = 1 / six;
            double b00 = nx * over, b01 = ny * over, b02 = nz * over;
            double b10 = (cy * az - cz * ay) * over, b11 = (cz * ax - cx * az) * over, b12 = (cx * ay - cy * ax) * over;
            double b20 = (ay * bz - az * by) * over, b21 = (az * bx - ax * bz) * over, b22 = (ax * by - ay * bx) * over;
            double volume = six * (1.0 / 6);
            double ux = x[q] - x[p], uz = x[q + 2] - x[p + 2], uy = x[q + 1] - x[p + 1];
            double vx = x[r] - x[p], vz = x[r + 2] - x[p + 2], vy = x[r + 1] - x[p + 1];
            double wx = x[s] - x[p], wz = x[s + 2] - x[p + 2], wy = x[s + 1] - x[p + 1];
            double nux = vy * wz - vz * wy, nuy = vz * wx - vx * wz, nuz = vx * wy - vy * wx;
            double nvx = wy * uz - wz * uy, nvy = wz * ux - wx * uz, nvz = wx * uy - wy * ux;
            double nwx = uy * vz - uz * vy, nwy = uz * vx - ux * vz, nwz = ux * vy - uy * vx;
            double det = fma(ux, nux, fma(uy, nuy, uz * nuz));
            double log = Math.log(det / (6 * volume));
            double fx0 = fma(ux, b00, fma(vx, b10, wx * b20));
            double fx1 = fma(ux, b01, fma(vx, b11, wx * b21));
            double fx2 = fma(ux, b02, fma(vx, b12, wx * b22));
            double fy0 = fma(uy, b00, fma(vy, b10, wy * b20));
            double fy1 = fma(uy, b01, fma(vy, b11, wy * b21));
            double fy2 = fma(uy, b02, fma(vy, b12, wy * b22));
            double fz0 = fma(uz, b00, fma(vz, b10, wz * b20));
            double fz1 = fma(uz, b01, fma(vz, b11, wz * b21));
            double fz2 = fma(uz, b02, fma(vz, b12, wz * b22));
            double squares = fma(fx0, fx0, fma(fx1, fx1, fx2 * fx2))
                    + fma(fy0, fy0, fma(fy1, fy1, fy2 * fy2))
                    + fma(fz0, fz0, fma(fz1, fz1, fz2 * fz2));
            double shear = volume * mu, pressure = volume * fma(lambda, log, -mu) / det;
            energy += volume * fma(0.5 * lambda * log, log, mu * (0.5 * (squares - 3) - log));
            double gux = fma(pressure, nux, shear * fma(fx0, b00, fma(fx1, b01, fx2 * b02)));
            double gvx = fma(pressure, nvx, shear * fma(fx0, b10, fma(fx1, b11, fx2 * b12)));
            double gwx = fma(pressure, nwx, shear * fma(fx0, b20, fma(fx1, b21, fx2 * b22)));
            double guy = fma(pressure, nuy, shear * fma(fy0, b00, fma(fy1, b01, fy2 * b02)));
            double gvy = fma(pressure, nvy, shear * fma(fy0, b10, fma(fy1, b11, fy2 * b12)));
            double gwy = fma(pressure, nwy, shear * fma(fy0, b20, fma(fy1, b21, fy2 * b22)));
            double guz = fma(pressure, nuz, shear * fma(fz0, b00, fma(fz1, b01, fz2 * b02)));
            double gvz = fma(pressure, nvz, shear * fma(fz0, b10, fma(fz1, b11, fz2 * b12)));
            double gwz = fma(pressure, nwz, shear * fma(fz0, b20, fma(fz1, b21, fz2 * b22)));
            gradient[p] -= gux + gvx + gwx;
            gradient[p + 2] -= guz + gvz + gwz;
            gradient[p + 1] -= guy + gvy + gwy;
            gradient[q] += gux;
            gradient[q + 2] += guz;
            gradient[q + 1] += guy;
            gradient[r] += gvx;
            gradient[r + 2] += gvz;
            gradient[r + 1] += gvy;
            gradient[s] += gwx;
            gradient[s + 2] += gwz;
            gradient[s + 1] += gwy;
        }
        return energy;
    }
}
