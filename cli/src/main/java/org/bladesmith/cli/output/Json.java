package org.bladesmith.cli.output;

import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Writes JSON on one line. It is plain ASCII with no {@code <}, so it survives any locale and any HTML around it. */
public final class Json {
    private final StringJoiner members = new StringJoiner(",", "{", "}");

    /** Adds a member whose value is JSON already. */
    public Json with(String key, String json) {
        members.add(string(key) + ":" + json);
        return this;
    }

    /** Returns the object. */
    @Override
    public String toString() {
        return members.toString();
    }

    static String object(Sheet sheet) {
        Json object = new Json().with("file", string(sheet.file()));
        for (Figure figure : sheet.figures()) {
            object.with(figure.key, value(figure));
        }
        return object.with("warnings", strings(sheet.warnings())).toString();
    }

    private static String value(Figure figure) {
        if (figure.rows.length == 0) {
            return string(figure.text);
        }
        if (figure.shape == Figure.Shape.SCALAR) {
            return Digits.exact(figure.rows[0][0]);
        }
        return figure.isMatrix() ? matrix(figure.rows) : numbers(figure.rows[0]);
    }

    /** Returns an array of values that are JSON already. */
    public static String array(List<String> values) {
        return "[" + String.join(",", values) + "]";
    }

    /** Returns an array of numbers. */
    public static String numbers(double[] values) {
        StringJoiner array = new StringJoiner(",", "[", "]");
        for (double value : values) {
            array.add(Digits.exact(value));
        }
        return array.toString();
    }

    /** Returns an array of rows. */
    public static String matrix(double[][] rows) {
        StringJoiner array = new StringJoiner(",", "[", "]");
        for (double[] row : rows) {
            array.add(numbers(row));
        }
        return array.toString();
    }

    /** Returns an array of strings. */
    public static String strings(List<String> texts) {
        StringJoiner array = new StringJoiner(",", "[", "]");
        for (String text : texts) {
            array.add(string(text));
        }
        return array.toString();
    }

    /** Returns a string, or {@code null}. */
    public static String string(@Nullable String text) {
        if (text == null) {
            return "null";
        }
        StringBuilder json = new StringBuilder("\"");
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c < ' ' || c > '~' || c == '<') {
                json.append(Text.escape(c));
            } else {
                json.append(c == '"' || c == '\\' ? "\\" : "").append(c);
            }
        }
        return json.append('"').toString();
    }
}
