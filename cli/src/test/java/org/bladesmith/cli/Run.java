package org.bladesmith.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.bladesmith.cli.terminal.Terminal;

/** One run of the program in this process, and what it printed. */
record Run(int status, String out, String err) {
    static Run of(Object... args) {
        return withInput("", false, args);
    }

    static Run withInput(String input, boolean watched, Object... args) {
        var out = new ByteArrayOutputStream();
        var err = new ByteArrayOutputStream();
        var terminal = new Terminal(
                new ByteArrayInputStream(input.getBytes(UTF_8)), out, err, UTF_8, watched ? Duration.ZERO : null);
        int status = Main.run(Arrays.stream(args).map(String::valueOf).toList(), terminal);
        return new Run(status, out.toString(UTF_8), err.toString(UTF_8));
    }

    /** Checks that the run succeeded and had nothing to warn of. */
    Run clean() {
        assertThat(err).isEmpty();
        assertThat(status).isZero();
        return this;
    }

    /** Checks that the run printed no result, and returns its one line of error. */
    String error(int expectedStatus) {
        assertThat(status).as(err).isEqualTo(expectedStatus);
        assertThat(out).isEmpty();
        assertThat(err).hasLineCount(1).doesNotContain("Exception");
        return err;
    }

    List<Map<String, Object>> objects() {
        return out.lines().map(Run::parse).toList();
    }

    Map<String, Object> object() {
        assertThat(objects()).as(err).hasSize(1);
        return objects().get(0);
    }

    double number(String key) {
        return (Double) object().get(key);
    }

    /** Returns a vector's numbers, or a matrix's row by row. */
    double[] numbers(String key) {
        return flat(object().get(key));
    }

    static double[] flat(Object value) {
        return value instanceof List<?> list
                ? list.stream()
                        .flatMapToDouble(item -> Arrays.stream(flat(item)))
                        .toArray()
                : new double[] {(Double) value};
    }

    static Map<String, Object> parse(String json) {
        try (JsonParser parser = new JsonFactory().createParser(json)) {
            assertThat(parser.nextToken()).isEqualTo(JsonToken.START_OBJECT);
            return members(parser);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Map<String, Object> members(JsonParser parser) throws IOException {
        Map<String, Object> members = new LinkedHashMap<>();
        for (String key = parser.nextFieldName(); key != null; key = parser.nextFieldName()) {
            parser.nextToken();
            members.put(key, value(parser));
        }
        return members;
    }

    private static List<Object> items(JsonParser parser) throws IOException {
        List<Object> items = new ArrayList<>();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            items.add(value(parser));
        }
        return items;
    }

    private static Object value(JsonParser parser) throws IOException {
        return switch (parser.currentToken()) {
            case START_OBJECT -> members(parser);
            case START_ARRAY -> items(parser);
            case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> parser.getDoubleValue();
            case VALUE_NULL -> null;
            default -> parser.getText();
        };
    }
}
