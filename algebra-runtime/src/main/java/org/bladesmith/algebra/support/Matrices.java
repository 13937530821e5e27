package org.bladesmith.algebra.support;

/** Checks that a row-major matrix is a motion, before generated code turns it into a motor. None allocates. */
public final class Matrices {
    /** Wide enough for a matrix that was kept in single precision, or printed to six digits. */
    private static final double TOLERANCE = 1e-5;

    private Matrices() {}

    /** Throws {@link IllegalArgumentException} unless a d × d matrix is a rotation. */
    public static void requireRotation(double[] matrix) {
        int d = side(matrix);
        requireRotation(matrix, d, d);
    }

    /** Throws {@link IllegalArgumentException} unless a (d+1) × (d+1) matrix is a rotation and a translation. */
    public static void requireRigid(double[] matrix) {
        int side = side(matrix);
        int d = side - 1;
        for (int column = 0; column <= d; column++) {
            double entry = matrix[d * side + column];
            if (!(Math.abs(entry - (column == d ? 1 : 0)) <= TOLERANCE)) {
                throw new IllegalArgumentException("the matrix is not rigid: its last row must be 0, …, 0, 1, but has "
                        + entry + " in column " + column + "; if it is stored by columns, transpose it");
            }
        }
        requireRotation(matrix, side, d);
    }

    private static void requireRotation(double[] matrix, int side, int d) {
        for (int i = 0; i < matrix.length; i++) {
            if (!Double.isFinite(matrix[i])) {
                throw new IllegalArgumentException(
                        "the matrix has " + matrix[i] + " in row " + i / side + ", column " + i % side);
            }
        }
        for (int i = 0; i < d; i++) {
            for (int j = 0; j <= i; j++) {
                requireOrthonormal(matrix, side, d, i, j);
            }
        }
        if (isMirrored(matrix, side, d)) {
            throw new IllegalArgumentException(
                    "the matrix is not rigid: it is a reflection, which no motor makes; negate one axis");
        }
    }

    private static void requireOrthonormal(double[] matrix, int side, int d, int i, int j) {
        double dot = 0;
        for (int row = 0; row < d; row++) {
            dot += matrix[row * side + i] * matrix[row * side + j];
        }
        if (Math.abs(dot - (i == j ? 1 : 0)) > TOLERANCE) {
            String cause = i == j
                    ? "column " + i + " has length " + Math.sqrt(dot) + "; take out the scale"
                    : "columns " + j + " and " + i + " have the dot product " + dot + "; take out the shear";
            throw new IllegalArgumentException("the matrix is not rigid: " + cause);
        }
    }

    /** Plane rotations, which keep the determinant, make the matrix triangular with all but its last pivot positive. */
    private static boolean isMirrored(double[] matrix, int side, int d) {
        double[] copy = Scratch.doubles(matrix.length);
        System.arraycopy(matrix, 0, copy, 0, matrix.length);
        for (int k = 0; k < d; k++) {
            for (int i = k + 1; i < d; i++) {
                double x = copy[k * side + k];
                double y = copy[i * side + k];
                double length = Math.sqrt(x * x + y * y);
                for (int j = k; j < d && length > TOLERANCE; j++) {
                    double upper = copy[k * side + j];
                    copy[k * side + j] = (x * upper + y * copy[i * side + j]) / length;
                    copy[i * side + j] = (x * copy[i * side + j] - y * upper) / length;
                }
            }
        }
        return copy[(d - 1) * (side + 1)] < 0;
    }

    private static int side(double[] matrix) {
        return (int) Math.round(Math.sqrt(matrix.length));
    }
}
