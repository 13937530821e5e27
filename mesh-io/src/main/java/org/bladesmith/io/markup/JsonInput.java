package org.bladesmith.io.markup;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.bladesmith.io.scan.Encodings;
import org.bladesmith.io.scan.FormatException;
import org.bladesmith.io.scan.Limits;
import org.bladesmith.io.scan.Source;
import org.jspecify.annotations.Nullable;

/** JSON tokens and values, with errors in our words. Comments, trailing commas and stray code pages are let through. */
public final class JsonInput {
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS, JsonReadFeature.ALLOW_YAML_COMMENTS)
            .enable(JsonReadFeature.ALLOW_TRAILING_COMMA, JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .enable(JsonReadFeature.ALLOW_LEADING_DECIMAL_POINT_FOR_NUMBERS)
            .enable(JsonReadFeature.ALLOW_TRAILING_DECIMAL_POINT_FOR_NUMBERS)
            .enable(JsonReadFeature.ALLOW_UNESCAPED_CONTROL_CHARS, JsonReadFeature.ALLOW_RS_CONTROL_CHAR)
            .enable(StreamReadFeature.USE_FAST_DOUBLE_PARSER)
            .disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(Limits.NESTING)
                    .maxStringLength(Limits.BUFFER_BYTES)
                    .maxNumberLength(Limits.WORD_BYTES)
                    .build())
            .build();

    private final Source source;
    private final JsonParser parser;
    private boolean broken;

    public JsonInput(Source source, InputStream stream) throws IOException {
        this.source = source;
        this.parser = FACTORY.createParser(new Unpadded(stream));
    }

    /** UTF-8 in which padding is blank: the NULs of some GLB writers, DOS's end mark, a pasted no-break space. */
    private static final class Unpadded extends InputStreamReader {
        Unpadded(InputStream stream) {
            super(stream, Encodings.decoder(StandardCharsets.UTF_8));
        }

        @Override
        public int read(char[] into, int at, int wanted) throws IOException {
            int count = super.read(into, at, wanted);
            for (int i = at; i < at + count; i++) {
                if (into[i] == 0 || into[i] == 0x1a || into[i] == 0xa0) {
                    into[i] = ' ';
                }
            }
            return count;
        }
    }

    /** Moves to the next token, or returns null after the last value. */
    public @Nullable JsonToken next() throws IOException {
        try {
            broken = true;
            JsonToken token = parser.nextToken();
            parser.finishToken();
            broken = false;
            return token;
        } catch (StreamConstraintsException e) {
            throw error(
                    "the JSON is past the limit of " + Limits.NESTING + " levels of nesting, or of a value's length");
        } catch (JsonProcessingException e) {
            String cause = String.valueOf(e.getOriginalMessage());
            throw source.errorAtLine(
                    parser.currentLocation().getLineNr(),
                    cause.contains("end-of-input")
                            ? "the file is cut short: it ends inside a JSON value"
                            : "not valid JSON at column "
                                    + parser.currentLocation().getColumnNr() + ": "
                                    + cause.split(" \\(for |: enable | \\(JSON String|\n", 2)[0]);
        }
    }

    /** Returns the current token as it is written, or a key's or string's content. */
    public String text() throws IOException {
        return parser.getText();
    }

    /** Returns the current token's value, or NaN if it is no number. */
    public double number() throws IOException {
        return parser.currentToken().isNumeric() ? parser.getDoubleValue() : Double.NaN;
    }

    public int line() {
        return parser.currentTokenLocation().getLineNr();
    }

    /** Reads the value that starts at the current token. The name is what messages call it. */
    public JsonValue value(String name) throws IOException {
        if (parser.currentToken() == JsonToken.START_OBJECT) {
            return object(name, before -> false);
        }
        int line = line();
        Object content = switch (parser.currentToken()) {
            case START_ARRAY -> items(name);
            case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> number();
            case VALUE_TRUE, VALUE_FALSE -> parser.getBooleanValue();
            case VALUE_STRING -> text();
            default -> null;
        };
        return new JsonValue(source, line, name, content);
    }

    /** Reads the members that are too large to hold, as they stream past. */
    public interface Streamer {
        /** Reads the member whose key is the current token, or returns false to have it held with those before. */
        boolean accept(JsonValue before) throws IOException;
    }

    /** Reads the object that starts at the current token, without the members that the streamer takes. */
    public JsonValue object(String name, Streamer streamer) throws IOException {
        Map<String, JsonValue> members = new LinkedHashMap<>();
        JsonValue object = new JsonValue(source, line(), name, new JsonValue.Members(members));
        while (next() == JsonToken.FIELD_NAME) {
            if (!streamer.accept(object)) {
                member(name, members);
            }
        }
        return object;
    }

    /** Reads the member whose key is the current token. Users' own data, which may be large, is passed over. */
    private void member(String owner, Map<String, JsonValue> members) throws IOException {
        String key = text();
        if ((key.equals("properties") && !owner.equals("crs")) || key.equals("extras")) {
            skipValue();
            return;
        }
        next();
        if (members.put(key, value(key)) != null) {
            throw error("the key " + Source.quote(key) + " occurs twice in one object");
        }
    }

    /** Passes over the rest of a top-level member whose content was faulty. A fault in the JSON itself is thrown. */
    public void abandonMember(FormatException fault) throws IOException {
        if (broken) {
            throw fault;
        }
        while (parser.getParsingContext().getNestingDepth() > 1) {
            next();
        }
    }

    /** Passes over the value of the member whose key is the current token. */
    public void skipValue() throws IOException {
        int depth = 0;
        do {
            next();
            depth += parser.currentToken().isStructStart() ? 1 : 0;
            depth -= parser.currentToken().isStructEnd() ? 1 : 0;
        } while (depth > 0);
    }

    /** An array of numbers alone, as most are, is kept as a {@code double[]}. */
    private Object items(String name) throws IOException {
        List<JsonValue> items = new ArrayList<>();
        boolean numeric = true;
        while (next() != JsonToken.END_ARRAY) {
            numeric &= parser.currentToken().isNumeric();
            items.add(value(name));
        }
        if (!numeric || items.isEmpty()) {
            return new JsonValue.Items(items);
        }
        double[] numbers = new double[items.size()];
        for (int i = 0; i < numbers.length; i++) {
            numbers[i] = items.get(i).anyNumber();
        }
        return numbers;
    }

    public FormatException error(String cause) {
        return source.errorAtLine(line(), cause);
    }
}
