package org.bladesmith.io.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.bladesmith.io.MeshFormatException;
import org.bladesmith.io.scan.Source;
import org.jspecify.annotations.Nullable;

/** A JSON value that knows its line and its key, so that asking it for the wrong type gives a full message. */
final class Json {
    record Members(Map<String, Json> byKey) {}

    record Items(List<Json> list) {}

    private final Source source;
    private final int line;
    private final String name;
    private final @Nullable Object content;

    Json(Source source, int line, String name, @Nullable Object content) {
        this.source = source;
        this.line = line;
        this.name = name;
        this.content = content;
    }

    /** Tells whether there is a value here other than null. */
    boolean exists() {
        return content != null;
    }

    Json required() throws MeshFormatException {
        as(Object.class, "present");
        return this;
    }

    /** Returns a member. One that is missing, or whose object is, does not {@link #exists exist}. */
    Json get(String key) throws MeshFormatException {
        Json member = members().get(key);
        return member != null ? member : new Json(source, line, key, null);
    }

    Set<String> keys() throws MeshFormatException {
        return members().keySet();
    }

    private Map<String, Json> members() throws MeshFormatException {
        return content == null ? Map.of() : as(Members.class, "an object").byKey();
    }

    /** Returns an array's items; none if it is missing. */
    List<Json> items() throws MeshFormatException {
        if (content instanceof double[] numbers) {
            List<Json> items = new ArrayList<>();
            for (double number : numbers) {
                items.add(new Json(source, line, name, number));
            }
            return items;
        }
        return content == null ? List.of() : as(Items.class, "an array").list();
    }

    /** Returns the item of this array that an index elsewhere in the file refers to. */
    Json at(Json index) throws MeshFormatException {
        List<Json> items = content instanceof Items array ? array.list() : List.of();
        int at = index.natural();
        if (at >= items.size()) {
            throw index.error(Source.quote(index.name) + " refers to item " + at + " of " + Source.quote(name)
                    + ", which has " + items.size());
        }
        return items.get(at);
    }

    String string() throws MeshFormatException {
        return as(String.class, "a string");
    }

    boolean isNumber() {
        return content instanceof Double;
    }

    boolean isTrue() {
        return content instanceof Boolean flag && flag;
    }

    double anyNumber() throws MeshFormatException {
        return as(Double.class, "a number");
    }

    /** Returns a whole number that is not negative. */
    int natural() throws MeshFormatException {
        double number = anyNumber();
        if (number < 0 || number != (int) number) {
            throw error(Source.quote(name) + " is " + number + ", but must be a whole number from 0 to 2147483647");
        }
        return (int) number;
    }

    int naturalOr(int missing) throws MeshFormatException {
        return exists() ? natural() : missing;
    }

    /** Returns an array of finite numbers. */
    double[] numbers() throws MeshFormatException {
        double[] numbers = as(double[].class, "an array of numbers");
        for (double number : numbers) {
            if (!Double.isFinite(number)) {
                throw error(Source.quote(name) + " has a number that is not finite: " + number);
            }
        }
        return numbers;
    }

    /** Returns as many finite numbers as are given, which stand in if the array is missing. */
    double[] numbersOr(double... missing) throws MeshFormatException {
        double[] numbers = exists() ? numbers() : missing;
        if (numbers.length != missing.length) {
            throw error(Source.quote(name) + " has " + numbers.length + " numbers, but must have " + missing.length);
        }
        return numbers;
    }

    private <T> T as(Class<T> type, String description) throws MeshFormatException {
        if (content == null || !type.isInstance(content)) {
            throw error(Source.quote(name) + (content == null ? " is missing" : " must be " + description + " here"));
        }
        return type.cast(content);
    }

    MeshFormatException error(String cause) {
        return source.errorAtLine(line, cause);
    }
}
