package org.bladesmith.algebra.sum;

import java.util.Arrays;
import java.util.function.ObjIntConsumer;

/**
 * Sums Π (xᵢ - xⱼ) over cells, where x is a scrambled vertex number. That is the determinant of 1, x, x², …, so it is an
 * alternating sum of minors, one for each face, and those of matched faces cancel. It has at least 28 good bits.
 *
 * <p>Edges and triangles are so cheap to measure that a plain loop would cost as much again. Their loops take every number
 * for a first corner, which lets the JIT vectorise them; only the true ones are added up. {@code loops.c} has the same sum.
 */
final class Checksum {
    /** A longer product has so many factors of 2 that too few bits are left. */
    private static final int MOST_CORNERS = 6;

    private static final int CELLS = 512;

    private final Indices indices;
    private final int corners;
    private final int[] x;
    private final int[] y;
    private final int[] z;
    private final int[] sums;

    /** Starts a checksum for one thread. */
    Checksum(Indices indices) {
        this.indices = indices;
        corners = indices.corners();
        int length = corners * Math.min(indices.count(), CELLS);
        x = new int[length + 2];
        y = new int[corners == 3 ? length : 0];
        z = new int[y.length];
        sums = new int[corners <= 3 ? length : 0];
    }

    /** Tells whether the sum over all cells shows them closed. */
    boolean vanishes(long sum) {
        return corners >= 2 && corners <= MOST_CORNERS && (corners > 3 ? sum : (int) sum) == 0;
    }

    /** Returns the sum over a range of cells, whose first so many numbers a function may change. */
    long of(int start, int end, ObjIntConsumer<int[]> rename) {
        long sum = 0;
        for (int from = start, to; from < end && corners >= 2; from = to) {
            to = from + Math.min(CELLS, end - from);
            int used = corners * (to - from);
            rename.accept(indices.read(from, to, x), used);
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
        int used = Math.min(sums.length, corners * Math.min(CELLS, end - start));
        for (int i = 0; i < used; i += corners) {
            sum += corners == 2 ? sums[i] - sums[i + 1] : sums[i];
        }
        Arrays.fill(sums, 0, used, 0);
        return sum;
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
