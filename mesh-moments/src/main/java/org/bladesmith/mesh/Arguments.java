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

    /** Returns a copy of a point, which must have d finite coordinates. */
    static double[] point(String name, double[] point, int d) {
        boolean fits = point.length == d;
        for (double x : point) {
            fits &= Double.isFinite(x);
        }
        if (!fits) {
            throw new IllegalArgumentException(
                    name + " is " + Arrays.toString(point) + ", but must have " + d + " finite coordinates");
        }
        return point.clone();
    }
}
