package org.bladesmith.benchmarks.opponents;

import static java.lang.Math.fma;

/** Points, planes, lines and rigid motions in 3D, in vector algebra: a motor is a dual quaternion. */
public final class Rigid {
    private Rigid() {}

    /** A point or a direction. */
    public static final class Vec {
        public double x, y, z;

        /** The line through two points. */
        public Ray join(Vec b, Ray out) {
            double dx = b.x - x, dy = b.y - y, dz = b.z - z;
            return out.set(dx, dy, dz, y * dz - z * dy, z * dx - x * dz, x * dy - y * dx);
        }

        /** The plane through three points. */
        public Flat join(Vec b, Vec c, Flat out) {
            double ux = b.x - x, uy = b.y - y, uz = b.z - z;
            double vx = c.x - x, vy = c.y - y, vz = c.z - z;
            double nx = vy * uz - vz * uy, ny = vz * ux - vx * uz, nz = vx * uy - vy * ux;
            return out.set(-nx, -ny, -nz, fma(nx, x, fma(ny, y, nz * z)));
        }

        /** Six times the volume of a tetrahedron. */
        public double join(Vec b, Vec c, Vec d) {
            double ux = b.x - x, uy = b.y - y, uz = b.z - z;
            double vx = c.x - x, vy = c.y - y, vz = c.z - z;
            return fma(d.x - x, uy * vz - uz * vy, fma(d.y - y, uz * vx - ux * vz, (d.z - z) * (ux * vy - uy * vx)));
        }

        public Vec set(double newX, double newY, double newZ) {
            x = newX;
            y = newY;
            z = newZ;
            return this;
        }
    }

    /** The plane ax + by + cz + d = 0. */
    public static final class Flat {
        public double a, b, c, d;

        public Flat set(double newA, double newB, double newC, double newD) {
            a = newA;
            b = newB;
            c = newC;
            d = newD;
            return this;
        }
    }

    /** A line in Plücker coordinates: direction, then moment. */
    public static final class Ray {
        public double x, y, z, mx, my, mz;

        public Ray set(double newX, double newY, double newZ, double newMx, double newMy, double newMz) {
            x = newX;
            y = newY;
            z = newZ;
            mx = newMx;
            my = newMy;
            mz = newMz;
            return this;
        }
    }

    /** The unit motor s + x e23 + y e31 + z e12 + tx e01 + ty e02 + tz e03 + p e0123. */
    public static final class Motion {
        public double s, x, y, z, tx, ty, tz, p;

        public Motion mul(Motion b, Motion out) {
            double s = this.s, x = this.x, y = this.y, z = this.z;
            double tx = this.tx, ty = this.ty, tz = this.tz, p = this.p;
            double bs = b.s, bx = b.x, by = b.y, bz = b.z, btx = b.tx, bty = b.ty, btz = b.tz, bp = b.p;
            out.s = fma(s, bs, fma(-x, bx, fma(-y, by, -z * bz)));
            out.x = fma(s, bx, fma(x, bs, fma(z, by, -y * bz)));
            out.y = fma(s, by, fma(y, bs, fma(x, bz, -z * bx)));
            out.z = fma(s, bz, fma(z, bs, fma(y, bx, -x * by)));
            out.tx = fma(s, btx, fma(tx, bs, fma(z, bty, tz * by))) - fma(y, btz, fma(ty, bz, fma(x, bp, p * bx)));
            out.ty = fma(s, bty, fma(ty, bs, fma(x, btz, tx * bz))) - fma(z, btx, fma(tz, bx, fma(y, bp, p * by)));
            out.tz = fma(s, btz, fma(tz, bs, fma(y, btx, ty * bx))) - fma(x, bty, fma(tx, by, fma(z, bp, p * bz)));
            out.p = fma(s, bp, fma(p, bs, fma(x, btx, tx * bx))) + fma(y, bty, fma(ty, by, fma(z, btz, tz * bz)));
            return out;
        }

        public Vec moveDirection(Vec v, Vec out) {
            double vx = v.x, vy = v.y, vz = v.z;
            double ax = vy * z - vz * y, ay = vz * x - vx * z, az = vx * y - vy * x;
            return out.set(
                    fma(2, fma(s, ax, ay * z - az * y), vx),
                    fma(2, fma(s, ay, az * x - ax * z), vy),
                    fma(2, fma(s, az, ax * y - ay * x), vz));
        }

        public Vec movePoint(Vec v, Vec out) {
            double x = this.x, y = this.y, z = this.z, vx = v.x, vy = v.y, vz = v.z;
            double ax = vy * z - fma(vz, y, tx), ay = vz * x - fma(vx, z, ty), az = vx * y - fma(vy, x, tz);
            return out.set(
                    fma(2, fma(s, ax, ay * z) - fma(az, y, p * x), vx),
                    fma(2, fma(s, ay, az * x) - fma(ax, z, p * y), vy),
                    fma(2, fma(s, az, ax * y) - fma(ay, x, p * z), vz));
        }

        public Flat move(Flat f, Flat out) {
            double x = this.x, y = this.y, z = this.z, a = f.a, b = f.b, c = f.c;
            double hx = fma(s, a, b * z - c * y), hy = fma(s, b, c * x - a * z), hz = fma(s, c, a * y - b * x);
            double shift = fma(tx, hx, fma(ty, hy, fma(tz, hz, p * fma(a, x, fma(b, y, c * z)))));
            return out.set(
                    fma(2, hy * z - hz * y, a),
                    fma(2, hz * x - hx * z, b),
                    fma(2, hx * y - hy * x, c),
                    fma(2, shift, f.d));
        }

        public Ray move(Ray l, Ray out) {
            double s = this.s, x = this.x, y = this.y, z = this.z, tx = this.tx, ty = this.ty, tz = this.tz;
            double lx = l.x, ly = l.y, lz = l.z, mx = l.mx, my = l.my, mz = l.mz;
            double ax = ly * z - lz * y, ay = lz * x - lx * z, az = lx * y - ly * x;
            double bx = fma(my, z, ly * tz) - fma(mz, y, lz * ty);
            double by = fma(mz, x, lz * tx) - fma(mx, z, lx * tz);
            double bz = fma(mx, y, lx * ty) - fma(my, x, ly * tx);
            return out.set(
                    fma(2, fma(s, ax, ay * z - az * y), lx),
                    fma(2, fma(s, ay, az * x - ax * z), ly),
                    fma(2, fma(s, az, ax * y - ay * x), lz),
                    fma(2, fma(s, bx, fma(by, z, ay * tz)) - fma(bz, y, fma(az, ty, p * ax)), mx),
                    fma(2, fma(s, by, fma(bz, x, az * tx)) - fma(bx, z, fma(ax, tz, p * ay)), my),
                    fma(2, fma(s, bz, fma(bx, y, ax * ty)) - fma(by, x, fma(ay, tx, p * az)), mz));
        }
    }
}
