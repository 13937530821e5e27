package org.bladesmith.measure.output;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One named value of a result. Programs see its key and people its label. One with no label is only for programs, and
 * one with a remark is only for people.
 */
public final class Figure {
    /** What kind of value a figure has. */
    public enum Form {
        TEXT,
        /** A list of words. */
        WORDS,
        /** A whole number. */
        COUNT,
        SCALAR,
        /** A number for each coordinate axis. */
        VECTOR,
        /** A number for each principal axis. */
        SERIES,
        /** A symmetric matrix. */
        TENSOR,
        /** A vector for each principal axis. */
        FRAME,
        /** Other figures, under one key. */
        GROUP
    }

    private static final String AXES = "xyzwvutsrqpo";
    private static final double[][] ABSENT = {};

    final String key;
    final String label;
    final Form form;
    final Quantity quantity;

    /** The length of a row. It is known even where the value is absent, so that a table keeps its columns. */
    final int width;

    /** No rows, where the value is absent or not made of numbers. */
    final double[][] rows;

    /** The size against which people judge these numbers: far below it lies rounding, far above it an offset. */
    final double scale;

    // The factories below set these, and nothing changes them afterwards.
    List<String> words = List.of();
    List<Figure> members = List.of();

    @Nullable
    String remark;

    private Figure(String key, String label, Form form, Quantity quantity, int width, double[][] rows, double scale) {
        this.key = key;
        this.label = label;
        this.form = form;
        this.quantity = quantity;
        this.width = width;
        this.rows = rows;
        this.scale = scale;
    }

    private Figure(String key, Form form) {
        this(key, "", form, Quantity.NUMBER, 1, ABSENT, 0);
    }

    /** Returns words for programs, which may be absent. */
    public static Figure text(String key, @Nullable String text) {
        Figure figure = new Figure(key, Form.TEXT);
        figure.words = text == null ? List.of() : List.of(text);
        return figure;
    }

    /** Returns a list of words for programs. */
    public static Figure words(String key, List<String> words) {
        Figure figure = new Figure(key, Form.WORDS);
        figure.words = words;
        return figure;
    }

    /** Returns figures under one key, for programs. The group is absent if they all are. */
    public static Figure group(String key, List<Figure> members) {
        Figure figure = new Figure(key, Form.GROUP);
        figure.members = members;
        return figure;
    }

    /** Returns a whole number, which may be absent. */
    public static Figure count(String key, String label, @Nullable Integer count) {
        return new Figure(
                key, label, Form.COUNT, Quantity.NUMBER, 1, count == null ? ABSENT : new double[][] {{count}}, 1);
    }

    /** Returns one number, which may be absent. */
    public static Figure scalar(String key, String label, @Nullable Double value, Quantity quantity) {
        double[][] rows = value == null ? ABSENT : new double[][] {{value}};
        return new Figure(key, label, Form.SCALAR, quantity, 1, rows, largest(rows));
    }

    /** Returns one number, whose rounding is that of a number of this size. */
    public static Figure scalar(String key, String label, double value, Quantity quantity, double size) {
        return new Figure(key, label, Form.SCALAR, quantity, 1, new double[][] {{value}}, size);
    }

    /** Returns one coordinate of a place on a body of about this size. */
    public static Figure coordinate(String key, String label, double value, double size) {
        return scalar(key, label, value, Quantity.LENGTH, size);
    }

    /** Returns a place, which may be absent, on a body of about this size in d dimensions. */
    public static Figure position(String key, String label, double @Nullable [] place, int d, double size) {
        double[][] rows = place == null ? ABSENT : new double[][] {place};
        return new Figure(key, label, Form.VECTOR, Quantity.LENGTH, d, rows, size);
    }

    /** Returns a unit vector for programs. */
    public static Figure direction(String key, double[] unit) {
        return new Figure(key, "", Form.VECTOR, Quantity.NUMBER, unit.length, new double[][] {unit}, 1);
    }

    /** Returns a number for each principal axis. */
    public static Figure series(String key, String label, double[] values, Quantity quantity) {
        double[][] rows = {values};
        return new Figure(key, label, Form.SERIES, quantity, values.length, rows, largest(rows));
    }

    /** Returns a symmetric matrix. */
    public static Figure tensor(String key, String label, double[][] rows, Quantity quantity) {
        return new Figure(key, label, Form.TENSOR, quantity, rows.length, rows, largest(rows));
    }

    /** Returns a symmetric matrix in d dimensions, which may be absent. */
    public static Figure tensor(String key, String label, double @Nullable [][] rows, int d, Quantity quantity) {
        return rows == null
                ? new Figure(key, label, Form.TENSOR, quantity, d, ABSENT, 0)
                : tensor(key, label, rows, quantity);
    }

    /** Returns unit vectors, one a row. */
    public static Figure frame(String key, String label, double[][] axes) {
        return new Figure(key, label, Form.FRAME, Quantity.NUMBER, axes.length, axes, 1);
    }

    /** Returns the letter of a coordinate axis: x, y, z, then w and on backwards. */
    public static String axisName(int axis) {
        return AXES.substring(axis, axis + 1);
    }

    /** Returns these numbers for people only, with a remark beside them, which may be empty. */
    public Figure forPeople(String newRemark) {
        Figure figure = new Figure(key, label, form, quantity, width, rows, scale);
        figure.remark = newRemark;
        return figure;
    }

    /** Returns the name that programs know it by. */
    public String key() {
        return key;
    }

    /** Returns what kind of value it has. */
    public Form form() {
        return form;
    }

    /**
     * Returns the value as its form says: a {@code String}, a list of them, an {@code Integer}, a {@code Double}, a
     * {@code double[]}, a {@code double[][]} or a list of figures; null where it is absent.
     */
    public @Nullable Object value() {
        return switch (form) {
            case TEXT -> text();
            case WORDS -> words;
            case GROUP -> members.stream().allMatch(member -> member.value() == null) ? null : members;
            case COUNT -> rows.length == 0 ? null : Integer.valueOf((int) rows[0][0]);
            case SCALAR -> rows.length == 0 ? null : Double.valueOf(rows[0][0]);
            case VECTOR, SERIES -> rows.length == 0 ? null : rows[0];
            case TENSOR, FRAME -> rows.length == 0 ? null : rows;
        };
    }

    /** Throws what printing would, if a number has overflowed. */
    public void requireFinite() {
        Digits.requireFinite(largest(rows));
    }

    @Nullable
    String text() {
        return words.isEmpty() ? null : words.get(0);
    }

    boolean isMatrix() {
        return form == Form.TENSOR || form == Form.FRAME;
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
