package org.bladesmith.io.markup;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.bladesmith.io.scan.FormatException;
import org.bladesmith.io.scan.Place;
import org.bladesmith.io.scan.Source;
import org.jspecify.annotations.Nullable;

/** A JSON value that knows its line and its key, so that asking it for the wrong type gives a full message. */
public final class JsonValue implements Place {
    record Members(Map<String, JsonValue> byKey) {}

    record Items(List<JsonValue> list) {}

    private final Source source;
    private final int line;
    private final String name;
    private final @Nullable Object content;

    JsonValue(Source source, int line, String name, @Nullable Object content) {
        this.source = source;
        this.line = line;
        this.name = name;
        this.content = content;
    }

    /** Tells whether there is a value here other than null. */
    public boolean exists() {
        return content != null;
    }

    public JsonValue required() throws FormatException {
        as(Object.class, "present");
        return this;
    }

    /** Returns a member. One that is missing, or whose object is, does not {@link #exists exist}. */
    public JsonValue get(String key) throws FormatException {
        JsonValue member = members().get(key);
        return member != null ? member : new JsonValue(source, line, key, null);
    }

    private Map<String, JsonValue> members() throws FormatException {
        return content == null ? Map.of() : as(Members.class, "an object").byKey();
    }

    /** Returns an array's items; none if it is missing. */
    public List<JsonValue> items() throws FormatException {
        if (content instanceof double[] numbers) {
            List<JsonValue> items = new ArrayList<>();
            for (double number : numbers) {
                items.add(new JsonValue(source, line, name, number));
            }
            return items;
        }
        return content == null ? List.of() : as(Items.class, "an array").list();
    }

    /** Returns the item of this array that an index elsewhere in the file refers to. */
    public JsonValue at(JsonValue index) throws FormatException {
        List<JsonValue> items = content instanceof Items array ? array.list() : List.of();
        int at = index.natural();
        if (at >= items.size()) {
            throw index.error(Source.quote(index.name) + " refers to item " + at + " of " + Source.quote(name)
                    + ", which has " + items.size());
        }
        return items.get(at);
    }

    public String string() throws FormatException {
        return as(String.class, "a string");
    }

    public boolean isString() {
        return content instanceof String;
    }

    public boolean isNumber() {
        return content instanceof Double;
    }

    public boolean isTrue() {
        return content instanceof Boolean flag && flag;
    }

    public double anyNumber() throws FormatException {
        return as(Double.class, "a number");
    }

    /** Returns a whole number that is not negative. */
    public int natural() throws FormatException {
        double number = anyNumber();
        if (number < 0 || number != (int) number) {
            throw error(Source.quote(name) + " is " + number + ", but must be a whole number from 0 to 2147483647");
        }
        return (int) number;
    }

    public int naturalOr(int missing) throws FormatException {
        return exists() ? natural() : missing;
    }

    /** Returns an array of finite numbers. */
    public double[] numbers() throws FormatException {
        double[] numbers = as(double[].class, "an array of numbers");
        for (double number : numbers) {
            if (!Double.isFinite(number)) {
                throw error(Source.quote(name) + " has a number that is not finite: " + number);
            }
        }
        return numbers;
    }

    /** Returns as many finite numbers as are given, which stand in if the array is missing. */
    public double[] numbersOr(double... missing) throws FormatException {
        double[] numbers = exists() ? numbers() : missing;
        if (numbers.length != missing.length) {
            throw error(Source.quote(name) + " has " + numbers.length + " numbers, but must have " + missing.length);
        }
        return numbers;
    }

    private <T> T as(Class<T> type, String description) throws FormatException {
        if (content == null || !type.isInstance(content)) {
            throw error(Source.quote(name) + (content == null ? " is missing" : " must be " + description + " here"));
        }
        return type.cast(content);
    }

    @Override
    public FormatException error(String cause) {
        return source.errorAtLine(line, cause);
    }
}
