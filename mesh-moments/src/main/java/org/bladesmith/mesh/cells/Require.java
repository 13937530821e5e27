package org.bladesmith.mesh.cells;

import java.util.Arrays;
import org.bladesmith.mesh.tools.Vectors;

/** Checks of arguments that several public classes share. */
public final class Require {
    private static final int MAX_DIMENSION = 12;

    private Require() {}

    public static void positive(String name, double value) {
        if (!(value > 0 && value < Double.POSITIVE_INFINITY)) {
            throw new IllegalArgumentException(name + " is " + value + ", but must be positive and finite");
        }
    }

    public static void coordinates(String name, double[] coordinates, int count) {
        if (coordinates.length != count || !Vectors.isFinite(coordinates)) {
            throw new IllegalArgumentException(
                    name + " is " + Arrays.toString(coordinates) + ", but must have " + count + " finite coordinates");
        }
    }

    public static void direction(String name, double[] direction, int count) {
        coordinates(name, direction, count);
        positive("the length of " + name, Vectors.largest(direction));
    }

    /** Refuses cells that fill space, and points, which have no orientation to tell inside from outside. */
    public static void boundary(int d, int k) {
        if (k == 0 || k == d) {
            throw new IllegalArgumentException(
                    kind(d, k) + " enclose nothing; Moments.of measures the cells themselves");
        }
    }

    public static void sameKind(int d, int k, int otherD, int otherK) {
        if (d != otherD || k != otherK) {
            throw new IllegalArgumentException(kind(d, k) + " cannot be combined with " + kind(otherD, otherK));
        }
    }

    public static String kind(int d, int k) {
        return k + "-cells in " + d + "D";
    }

    public static void dimensions(int d, int k) {
        if (d < 1 || d > MAX_DIMENSION) {
            throw new IllegalArgumentException("the dimension is " + d + ", but must be from 1 to " + MAX_DIMENSION);
        }
        if (k < 0 || k > d) {
            throw new IllegalArgumentException(
                    "the cells have dimension " + k + ", but in " + d + "D it must be from 0 to " + d);
        }
    }
}
