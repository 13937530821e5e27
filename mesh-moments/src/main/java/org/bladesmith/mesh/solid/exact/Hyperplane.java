package org.bladesmith.mesh.solid.exact;

import org.jspecify.annotations.Nullable;

/**
 * The hyperplane through d numbered vertices v₀, v₁, … in d dimensions, and the exact side of it on which a vertex p lies:
 * the sign of det(p - v₀, v₁ - v₀, …). That is 1 outside an outward facet. Any finite coordinates will do.
 *
 * <p>The normal is the outer product of the edges, built up one edge at a time, which needs no division. One object is
 * laid {@link #through} facet after facet, by one thread.
 */
public final class Hyperplane {
    private final int d;
    private final double[] coordinates;
    private final int[] corners;

    /** For each set of n axes, as bits: the determinant of the last n edges in those axes. */
    private final double[] minors;

    /** The same sums, over the {@link #size}s of their terms. */
    private final double[] terms;

    /** Twice what the roundings of one term of a determinant can lose. */
    private final double rounding;

    /** No product of d such numbers underflows. */
    private final double least;

    private final double[] edges;
    private final double[] sizes;
    private Dyadic @Nullable [] exactMinors;

    public Hyperplane(int d, double[] coordinates) {
        this.d = d;
        this.coordinates = coordinates;
        this.corners = new int[d];
        this.minors = new double[1 << d];
        this.terms = new double[1 << d];
        this.edges = new double[d * d];
        this.sizes = new double[d * d];
        this.rounding = Predicates.ULP * d * (d + 3) / 2;
        this.least = Math.scalb(1.0, -960 / d);
        minors[0] = 1;
        terms[0] = 1;
    }

    /** Lays this through the d vertices from {@code vertices[from]} on, and returns it. */
    public Hyperplane through(int[] vertices, int from) {
        for (int i = 0; i < d; i++) {
            corners[i] = vertices[from + i];
            for (int axis = 0; axis < d; axis++) {
                edges[i * d + axis] = step(corners[i], axis);
                sizes[i * d + axis] = size(edges[i * d + axis]);
            }
        }
        for (int axes = 1; axes < minors.length - 1; axes++) {
            int edge = (d - Integer.bitCount(axes)) * d;
            double minor = 0;
            double sum = 0;
            double sign = 1;
            for (int rest = axes; rest != 0; rest &= rest - 1, sign = -sign) {
                int at = edge + Integer.numberOfTrailingZeros(rest);
                int others = axes ^ (rest & -rest);
                minor += sign * edges[at] * minors[others];
                sum += sizes[at] * terms[others];
            }
            minors[axes] = minor;
            terms[axes] = sum;
        }
        exactMinors = null;
        return this;
    }

    /** Returns a component of the normal, whose length is (d - 1)! times the facet's magnitude. */
    public double normal(int axis) {
        return axis % 2 == 0 ? minors[without(axis)] : -minors[without(axis)];
    }

    /** Returns a bound on what one component adds to the error of normal · (p - v₀), for each unit of |p - v₀| in it. */
    public double error(int axis) {
        return rounding * terms[without(axis)];
    }

    /** Returns the exact sign of a component of the normal. All are zero if the corners span no hyperplane. */
    public int normalSign(int axis) {
        return Math.abs(normal(axis)) > error(axis) || error(axis) == 0
                ? (int) Math.signum(normal(axis))
                : exactNormal(axis).signum();
    }

    /** Returns 1 if a vertex is in front, where the normal points; -1 if behind; else 0. */
    public int side(int vertex) {
        double height = 0;
        double error = 0;
        for (int axis = 0; axis < d; axis++) {
            double x = step(vertex, axis);
            height += normal(axis) * x;
            error += error(axis) * size(x);
        }
        if (Math.abs(height) > error && Double.isFinite(height)) {
            return height > 0 ? 1 : -1;
        }
        if (error == 0 || isCorner(vertex)) {
            return 0;
        }
        return error < Math.scalb(rounding, Math.min(52 + grain(vertex), 1000))
                ? (int) Math.signum(height)
                : exactHeight(vertex).signum();
    }

    /**
     * Returns the exponent of a power of two that divides every term of the determinant. Where the terms total under 2⁵²
     * of those, as on a lattice, nothing was rounded.
     */
    private int grain(int vertex) {
        int sum = 0;
        for (int axis = 0; axis < d; axis++) {
            int grain = grain(coordinates[vertex * d + axis]);
            for (int corner : corners) {
                grain = Math.min(grain, grain(coordinates[corner * d + axis]));
            }
            sum += grain < Math.getExponent(least) ? Short.MIN_VALUE : grain;
        }
        return sum;
    }

    private static int grain(double x) {
        return x == 0
                ? 64
                : Math.getExponent(x) - 52 + Long.numberOfTrailingZeros(Double.doubleToRawLongBits(x) | (1L << 52));
    }

    /** Returns the determinant itself. */
    public Dyadic exactHeight(int vertex) {
        Dyadic height = Dyadic.ZERO;
        for (int axis = 0; axis < d; axis++) {
            height = height.plus(exactNormal(axis).times(exactStep(vertex, axis)));
        }
        return height;
    }

    public Dyadic exactNormal(int axis) {
        if (exactMinors == null) {
            exactMinors = exactMinors();
        }
        return axis % 2 == 0 ? exactMinors[without(axis)] : exactMinors[without(axis)].negate();
    }

    private Dyadic[] exactMinors() {
        Dyadic[] steps = new Dyadic[d * d];
        for (int at = d; at < steps.length; at++) {
            steps[at] = exactStep(corners[at / d], at % d);
        }
        Dyadic[] exact = new Dyadic[minors.length - 1];
        exact[0] = Dyadic.ONE;
        for (int axes = 1; axes < exact.length; axes++) {
            int edge = (d - Integer.bitCount(axes)) * d;
            Dyadic minor = Dyadic.ZERO;
            for (int rest = axes, i = 0; rest != 0; rest &= rest - 1, i++) {
                Dyadic term = steps[edge + Integer.numberOfTrailingZeros(rest)].times(exact[axes ^ (rest & -rest)]);
                minor = i % 2 == 0 ? minor.plus(term) : minor.minus(term);
            }
            exact[axes] = minor;
        }
        return exact;
    }

    private boolean isCorner(int vertex) {
        for (int corner : corners) {
            if (corner == vertex) {
                return true;
            }
        }
        return false;
    }

    private int without(int axis) {
        return (minors.length - 1) ^ (1 << axis);
    }

    /** Returns |x|, but so large that a bound made of such sizes is zero only where every term is. */
    private double size(double x) {
        double size = Math.abs(x);
        return size >= least || size == 0 ? size : least;
    }

    private double step(int vertex, int axis) {
        return coordinates[vertex * d + axis] - coordinates[corners[0] * d + axis];
    }

    private Dyadic exactStep(int vertex, int axis) {
        return Dyadic.difference(coordinates[vertex * d + axis], coordinates[corners[0] * d + axis]);
    }
}
