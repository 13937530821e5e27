package org.bladesmith.algebra.support;

/** Checks that a row-major matrix is a motion, before generated code turns it into a motor. None allocates. */
public final class Matrices {
    /** Wide enough for a matrix that was kept in single precision, or printed to six digits. */
    private static final double TOLERANCE = 1e-5;

    /** Columns of length 1 that span less volume than this are too near to dependent to be right- or left-handed. */
    private static final double FLAT = 1e-12;

    private Matrices() {}

    /** Throws {@link IllegalArgumentException} unless a d × d matrix is a rotation. */
    public static void requireRotation(double[] matrix) {
        requireNearRotation(matrix);
        requireOrthonormal(matrix, side(matrix), "Rotor");
    }

    /** Throws {@link IllegalArgumentException} unless a (d+1) × (d+1) matrix is a rotation and a translation. */
    public static void requireRigid(double[] matrix) {
        requireNearRigid(matrix);
        requireOrthonormal(matrix, side(matrix) - 1, "Motor");
    }

    /** As {@link #requireRotation}, but allows scale and shear. */
    public static void requireNearRotation(double[] matrix) {
        requireRightHanded(matrix, side(matrix));
    }

    /** As {@link #requireRigid}, but allows scale and shear. */
    public static void requireNearRigid(double[] matrix) {
        int side = side(matrix);
        int d = side - 1;
        for (int column = 0; column <= d; column++) {
            double entry = matrix[d * side + column];
            if (!(Math.abs(entry - (column == d ? 1 : 0)) <= TOLERANCE)) {
                throw new IllegalArgumentException("the matrix is not rigid: its last row must be 0, …, 0, 1, but has "
                        + entry + " in column " + column + "; if it is stored by columns, transpose it");
            }
        }
        requireRightHanded(matrix, d);
    }

    private static void requireRightHanded(double[] matrix, int d) {
        int side = side(matrix);
        for (int i = 0; i < matrix.length; i++) {
            if (!Double.isFinite(matrix[i])) {
                throw new IllegalArgumentException(
                        "the matrix has " + matrix[i] + " in row " + i / side + ", column " + i % side);
            }
        }
        double volume = volumeOfUnitColumns(matrix, side, d);
        if (!(volume > FLAT)) {
            throw new IllegalArgumentException("the matrix is not rigid: "
                    + (volume < -FLAT
                            ? "it is a reflection, which no motor makes; negate one axis"
                            : "it flattens space, since a column is zero or a combination of the others"));
        }
    }

    private static void requireOrthonormal(double[] matrix, int d, String type) {
        int side = side(matrix);
        for (int i = 0; i < d; i++) {
            for (int j = 0; j <= i; j++) {
                double dot = dot(matrix, side, d, i, j);
                if (Math.abs(dot - (i == j ? 1 : 0)) > TOLERANCE) {
                    String cause = i == j
                            ? "column " + i + " has length " + Math.sqrt(dot)
                            : "columns " + j + " and " + i + " have the dot product " + dot;
                    throw new IllegalArgumentException("the matrix is not rigid: " + cause + "; " + type
                            + ".nearest(matrix) takes out rounding, scale and shear");
                }
            }
        }
    }

    private static double dot(double[] matrix, int side, int d, int i, int j) {
        double dot = 0;
        for (int row = 0; row < d; row++) {
            dot += matrix[row * side + i] * matrix[row * side + j];
        }
        return dot;
    }

    /** Plane rotations, which keep the determinant and the columns' lengths, make the matrix triangular. */
    private static double volumeOfUnitColumns(double[] matrix, int side, int d) {
        double[] copy = Scratch.doubles(matrix.length);
        System.arraycopy(matrix, 0, copy, 0, matrix.length);
        double volume = 1;
        for (int k = 0; k < d; k++) {
            for (int i = k + 1; i < d; i++) {
                double x = copy[k * side + k];
                double y = copy[i * side + k];
                double length = Math.sqrt(x * x + y * y);
                for (int j = k; j < d && length > 0; j++) {
                    double upper = copy[k * side + j];
                    copy[k * side + j] = (x * upper + y * copy[i * side + j]) / length;
                    copy[i * side + j] = (x * copy[i * side + j] - y * upper) / length;
                }
            }
            volume *= copy[k * side + k] / Math.sqrt(dot(matrix, side, d, k, k));
        }
        return volume;
    }

    private static int side(double[] matrix) {
        return (int) Math.round(Math.sqrt(matrix.length));
    }
}
