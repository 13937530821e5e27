package org.bladesmith.mesh;

import java.util.Arrays;

/** Checks of arguments that several public classes share. */
final class Arguments {
    private Arguments() {}

    static void requirePositive(String name, double value) {
        if (!(value > 0 && value < Double.POSITIVE_INFINITY)) {
            throw new IllegalArgumentException(name + " is " + value + ", but must be positive and finite");
        }
    }

    static void requireCoordinates(String name, double[] coordinates, int count) {
        if (coordinates.length != count || !Distribution.isFinite(coordinates)) {
            throw new IllegalArgumentException(
                    name + " is " + Arrays.toString(coordinates) + ", but must have " + count + " finite coordinates");
        }
    }

    /** Returns a copy of a point, which must have d finite coordinates. */
    static double[] point(String name, double[] point, int d) {
        requireCoordinates(name, point, d);
        return point.clone();
    }

    /** Refuses cells that fill space, and points, which have no orientation to tell inside from outside. */
    static void requireBoundary(int d, int k) {
        if (k == 0 || k == d) {
            throw new IllegalArgumentException(
                    kind(d, k) + " enclose nothing; Moments.of measures the cells themselves");
        }
    }

    static void requireSameKind(int d, int k, int otherD, int otherK) {
        if (d != otherD || k != otherK) {
            throw new IllegalArgumentException(kind(d, k) + " cannot be combined with " + kind(otherD, otherK));
        }
    }

    static String kind(int d, int k) {
        return k + "-cells in " + d + "D";
    }
}
