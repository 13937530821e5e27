package org.bladesmith.measure.output;

import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Writes JSON on one line. It is plain ASCII with no {@code <}, so it survives any locale and any HTML around it. */
public final class JsonText {
    private final StringJoiner members = new StringJoiner(",", "{", "}");

    /** Adds a member whose value is JSON already. */
    public JsonText with(String key, String json) {
        members.add(string(key) + ":" + json);
        return this;
    }

    /** Returns the object. */
    @Override
    public String toString() {
        return members.toString();
    }

    static String object(Sheet sheet) {
        JsonText object = new JsonText().with("file", string(sheet.file()));
        return object.with(sheet.figuresForPrograms())
                .with("findings", strings(sheet.kindNames()))
                .with("warnings", strings(sheet.sentences()))
                .toString();
    }

    private JsonText with(List<Figure> figures) {
        for (Figure figure : figures) {
            with(figure.key, figure.value() == null ? "null" : value(figure));
        }
        return this;
    }

    private static String value(Figure figure) {
        return switch (figure.form) {
            case TEXT -> string(figure.text());
            case WORDS -> strings(figure.words);
            case COUNT, SCALAR -> Digits.exact(figure.rows[0][0]);
            case VECTOR, SERIES -> numbers(figure.rows[0]);
            case TENSOR, FRAME -> matrix(figure.rows);
            case GROUP -> new JsonText().with(figure.members).toString();
        };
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
