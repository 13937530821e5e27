package org.bladesmith.algebra.sum;

import java.util.function.ObjIntConsumer;

/**
 * Sums Π (xᵢ - xⱼ) over cells, where x is a scrambled vertex number. That is the determinant of 1, x, x², …, so it is an
 * alternating sum of minors, one for each face, and those of matched faces cancel. It has at least 28 good bits.
 *
 * <p>Edges and triangles are so cheap to measure that a plain loop would cost as much again. Their loops take every number
 * for a first corner, which lets the JIT vectorise them; only the true ones are added up.
 */
final class Checksum {
    /** A longer product has so many factors of 2 that too few bits are left. */
    private static final int MOST_CORNERS = 6;

    private static final int CELLS = 512;

    private Checksum() {}

    static boolean vanishes(Indices indices, ObjIntConsumer<int[]> rename) {
        int corners = indices.corners();
        if (corners < 2 || corners > MOST_CORNERS) {
            return false;
        }
        int length = corners * Math.min(indices.count(), CELLS);
        int[] x = new int[length + 2];
        int[] y = new int[length];
        int[] z = new int[length];
        int[] sums = new int[length];
        long sum = 0;
        for (int from = 0, to; from < indices.count(); from = to) {
            to = from + Math.min(CELLS, indices.count() - from);
            int used = corners * (to - from);
            indices.read(from, to, x);
            rename.accept(x, used);
            scramble(x, used);
            if (corners == 2) {
                addEnds(x, sums, used);
            } else if (corners == 3) {
                System.arraycopy(x, 1, y, 0, used);
                System.arraycopy(x, 2, z, 0, used);
                addTriangles(x, y, z, sums, used);
            } else {
                sum += products(x, corners, used);
            }
        }
        for (int i = 0; i < length; i += corners) {
            sum += corners == 2 ? sums[i] - sums[i + 1] : sums[i];
        }
        return corners > 3 ? sum == 0 : (int) sum == 0;
    }

    private static void scramble(int[] x, int length) {
        for (int i = 0; i < length; i++) {
            int spread = x[i] * 0x9E3779B9;
            x[i] = spread ^ (spread >>> 15);
        }
    }

    /** The numbers alone are so nearly linear that two gaps of a regular mesh could cancel. Their squares are not. */
    private static void addEnds(int[] x, int[] sums, int length) {
        for (int i = 0; i < length; i++) {
            sums[i] += x[i] * x[i];
        }
    }

    private static void addTriangles(int[] x, int[] y, int[] z, int[] sums, int length) {
        for (int i = 0; i < length; i++) {
            sums[i] += (x[i] - y[i]) * (x[i] - z[i]) * (y[i] - z[i]);
        }
    }

    private static long products(int[] x, int corners, int length) {
        long sum = 0;
        for (int at = 0; at < length; at += corners) {
            long a = x[at];
            long b = x[at + 1];
            long c = x[at + 2];
            long d = x[at + 3];
            long product = ((a - b) * (c - d)) * ((a - c) * (b - d)) * ((a - d) * (b - c));
            if (corners > 4) {
                long e = x[at + 4];
                long f = corners > 5 ? x[at + 5] : 0;
                product *= ((a - e) * (b - e)) * ((c - e) * (d - e));
                product *= corners > 5 ? (a - f) * (b - f) * (c - f) * (d - f) * (e - f) : 1;
            }
            sum += product;
        }
        return sum;
    }
}
