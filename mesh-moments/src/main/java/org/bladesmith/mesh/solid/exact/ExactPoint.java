package org.bladesmith.mesh.solid.exact;

import static org.bladesmith.mesh.solid.exact.Predicates.ULP;

import org.jspecify.annotations.Nullable;

/**
 * A point of a {@link Drawing}. It holds its coordinates to within a known error, and remembers how it was made, so
 * that it can work them out exactly if a sign depends on it.
 */
public abstract class ExactPoint {
    double x;
    double y;
    double error;

    /** Where it lies in space, once that has been asked. */
    double @Nullable [] position;

    private Dyadic @Nullable [] exact;

    ExactPoint(double x, double y, double error) {
        this.x = x;
        this.y = y;
        this.error = error;
    }

    /** Returns the point with exactly these coordinates. */
    public static ExactPoint at(double x, double y) {
        return new ExactPoint(x, y, 0) {
            @Override
            Dyadic[] compute() {
                return new Dyadic[] {Dyadic.of(x), Dyadic.of(y), Dyadic.ONE};
            }
        };
    }

    /** Returns homogeneous coordinates x, y, w, with w of either sign. */
    abstract Dyadic[] compute();

    /** Lessens the error, if that is cheaper than to work the point out exactly. */
    void improve() {}

    /** Tells whether the coordinates are, or can cheaply be made, better than a tolerance. */
    final boolean isWithin(double tolerance) {
        if (error >= tolerance && tolerance > 0 && exact == null) {
            improve();
            sharpened();
        }
        return error < tolerance;
    }

    /** Tells whether the point was made as a point of this line. */
    boolean wasMadeOn(ExactLine line) {
        return false;
    }

    /** Returns the vertex of the mesh that the point stands for, or -1. */
    int vertex() {
        return -1;
    }

    /** Returns the first coordinate, approximately. */
    public final double x() {
        return x;
    }

    /** Returns the second coordinate, approximately. */
    public final double y() {
        return y;
    }

    /** Orders points of one line by their first coordinate (axis 0) or their second. */
    public final int compareAlong(int axis, ExactPoint other) {
        double difference = axis == 0 ? x - other.x : y - other.y;
        if (Math.abs(difference) > 2 * (error + other.error)) {
            return difference > 0 ? 1 : -1;
        }
        Dyadic[] a = exact();
        Dyadic[] b = other.exact();
        return Dyadic.determinant(a[axis], a[2], b[axis], b[2]).signum();
    }

    /** Returns homogeneous coordinates with w positive. The approximate ones become as good as doubles can be. */
    final Dyadic[] exact() {
        Dyadic[] result = exact;
        if (result == null) {
            result = compute();
            if (result[2].signum() < 0) {
                result = new Dyadic[] {result[0].negate(), result[1].negate(), result[2].negate()};
            }
            if (!(error <= 2 * ULP * (Math.abs(x) + Math.abs(y)))) {
                x = result[0].over(result[2]);
                y = result[1].over(result[2]);
                error = ULP * (Math.abs(x) + Math.abs(y)) + Double.MIN_NORMAL;
            }
            exact = result;
        }
        return result;
    }

    /** Replaces coordinates that are too rough to be of use. */
    final ExactPoint sharpened() {
        if (!(error < 0x1p-20 * (Math.abs(x) + Math.abs(y)))) {
            error = Double.NaN;
            exact();
        }
        return this;
    }
}
