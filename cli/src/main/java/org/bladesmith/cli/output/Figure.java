package org.bladesmith.cli.output;

import org.jspecify.annotations.Nullable;

/** One named value of a result. Programs see its key and people its label; one with no label is only for programs. */
public final class Figure {
    enum Shape {
        TEXT,
        SCALAR,
        /** A number for each coordinate axis. */
        VECTOR,
        /** A number for each principal axis. */
        SERIES,
        /** A symmetric matrix. */
        TENSOR,
        /** A vector for each principal axis. */
        FRAME
    }

    private static final String AXES = "xyzwvutsrqpo";

    final String key;
    final String label;
    final Shape shape;
    final Quantity quantity;

    /** The length of a row. It is known even where the value is absent, so that a table keeps its columns. */
    final int width;

    /** No rows, where the value is absent or text. */
    final double[][] rows;

    final @Nullable String text;

    /** The size against which people judge these numbers: far below it lies rounding, far above it an offset. */
    final double scale;

    private Figure(String key, String label, Shape shape, Quantity quantity, int width, double[][] rows, double scale) {
        this.key = key;
        this.label = label;
        this.shape = shape;
        this.quantity = quantity;
        this.width = width;
        this.rows = rows;
        this.text = null;
        this.scale = scale;
    }

    private Figure(String key, String label, @Nullable String text) {
        this.key = key;
        this.label = label;
        this.shape = Shape.TEXT;
        this.quantity = Quantity.NUMBER;
        this.width = 1;
        this.rows = new double[0][];
        this.text = text;
        this.scale = 0;
    }

    /** Returns words for programs, which may be absent. */
    public static Figure text(String key, @Nullable String text) {
        return new Figure(key, "", text);
    }

    /** Returns one number, which may be absent. */
    public static Figure scalar(String key, String label, @Nullable Double value, Quantity quantity) {
        double[][] rows = value == null ? new double[0][] : new double[][] {{value}};
        return new Figure(key, label, Shape.SCALAR, quantity, 1, rows, largest(rows));
    }

    /** Returns one coordinate of a place on a body of about this size. */
    public static Figure coordinate(String key, String label, double value, double size) {
        return new Figure(key, label, Shape.SCALAR, Quantity.LENGTH, 1, new double[][] {{value}}, size);
    }

    /** Returns a place, which may be absent, on a body of about this size in d dimensions. */
    public static Figure position(String key, String label, double @Nullable [] place, int d, double size) {
        double[][] rows = place == null ? new double[0][] : new double[][] {place};
        return new Figure(key, label, Shape.VECTOR, Quantity.LENGTH, d, rows, size);
    }

    /** Returns a unit vector for programs. */
    public static Figure direction(String key, double[] unit) {
        return new Figure(key, "", Shape.VECTOR, Quantity.NUMBER, unit.length, new double[][] {unit}, 1);
    }

    /** Returns a number for each principal axis. */
    public static Figure series(String key, String label, double[] values, Quantity quantity) {
        double[][] rows = {values};
        return new Figure(key, label, Shape.SERIES, quantity, values.length, rows, largest(rows));
    }

    /** Returns a symmetric matrix. */
    public static Figure tensor(String key, String label, double[][] rows, Quantity quantity) {
        return new Figure(key, label, Shape.TENSOR, quantity, rows.length, rows, largest(rows));
    }

    /** Returns unit vectors, one a row. */
    public static Figure frame(String key, String label, double[][] axes) {
        return new Figure(key, label, Shape.FRAME, Quantity.NUMBER, axes.length, axes, 1);
    }

    /** Returns the letter of a coordinate axis: x, y, z, then w and on backwards. */
    public static String axisName(int axis) {
        return AXES.substring(axis, axis + 1);
    }

    boolean isMatrix() {
        return shape == Shape.TENSOR || shape == Shape.FRAME;
    }

    private static double largest(double[][] rows) {
        double largest = 0;
        for (double[] row : rows) {
            for (double value : row) {
                largest = Math.max(largest, Math.abs(value));
            }
        }
        return largest;
    }
}
