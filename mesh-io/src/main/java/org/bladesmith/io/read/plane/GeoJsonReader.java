package org.bladesmith.io.read.plane;

import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.bladesmith.io.assemble.Figures;
import org.bladesmith.io.markup.JsonInput;
import org.bladesmith.io.markup.JsonValue;
import org.bladesmith.io.scan.FormatException;
import org.bladesmith.io.scan.Source;
import org.bladesmith.mesh.Complex;

/** GeoJSON, whose coordinates are longitude and latitude unless a {@code crs} or their range says otherwise. */
public final class GeoJsonReader {
    private static final Set<String> TYPES =
            Set.of(("featurecollection geometrycollection feature point multipoint linestring"
                            + " multilinestring polygon multipolygon")
                    .split(" "));

    private final JsonInput json;
    private final Figures figures;
    private boolean streamed;

    public GeoJsonReader(Source source, JsonInput json) {
        this.json = json;
        figures = new Figures(source);
    }

    /** Reads a collection's features one by one, if they are the current member, so that only one is held at a time. */
    public boolean accept(JsonValue before) throws IOException {
        if (!json.text().equals("features") || !type(before).equals("featurecollection")) {
            return false;
        }
        if (streamed || json.next() != JsonToken.START_ARRAY) {
            throw json.error("'features' must be an array, and occur once");
        }
        streamed = true;
        while (json.next() != JsonToken.END_ARRAY) {
            object(json.value("features"));
        }
        return true;
    }

    /** Tells whether a top-level object has a type of GeoJSON, and a member that holds geometry. */
    public boolean recognizes(JsonValue root) throws FormatException {
        boolean holds = streamed;
        for (String key : List.of("features", "geometries", "geometry", "coordinates")) {
            holds |= root.get(key).exists();
        }
        return holds && TYPES.contains(type(root));
    }

    private static String type(JsonValue object) throws FormatException {
        return object.get("type").isString() ? object.get("type").string().toLowerCase(Locale.ROOT) : "";
    }

    /** Reads the top-level object, and any that follow it in a sequence. */
    public Complex finish(JsonValue root) throws IOException {
        if (streamed) {
            system(root);
        } else {
            object(root);
        }
        while (json.next() != null) {
            object(json.value("the next object"));
        }
        return figures.finish(true);
    }

    /** Takes the {@code crs} of the format's older edition, which has a name, or before that a code. */
    private void system(JsonValue object) throws FormatException {
        JsonValue crs = object.get("crs");
        if (crs.exists()) {
            JsonValue name = crs.isString() || crs.isNumber()
                    ? crs
                    : crs.get("properties").get("name");
            JsonValue code = name.exists() ? name : crs.get("properties").get("code");
            figures.system(code.isNumber() ? "EPSG:" + code.natural() : code.isString() ? code.string() : "", crs);
        }
    }

    private void object(JsonValue object) throws FormatException {
        if (!object.exists()) {
            return;
        }
        system(object);
        JsonValue type = object.get("type");
        JsonValue coordinates = object.get("coordinates");
        switch (type.string().toLowerCase(Locale.ROOT)) {
            case "featurecollection" -> each(object.get("features"), this::object);
            case "geometrycollection" -> each(object.get("geometries"), this::object);
            case "feature" -> object(object.get("geometry"));
            case "point" -> point(coordinates);
            case "multipoint" -> each(coordinates, this::point);
            case "linestring" -> line(coordinates);
            case "multilinestring" -> each(coordinates, this::line);
            case "polygon" -> polygon(coordinates);
            case "multipolygon" -> each(coordinates, this::polygon);
            case "topology" -> throw type.error("TopoJSON is not supported; convert it to GeoJSON");
            default -> throw type.error(Source.quote(type.string()) + " is not a type of GeoJSON, and not supported");
        }
    }

    private interface Item {
        void read(JsonValue item) throws FormatException;
    }

    private static void each(JsonValue array, Item reader) throws FormatException {
        for (JsonValue item : array.required().items()) {
            reader.read(item);
        }
    }

    private void point(JsonValue position) throws FormatException {
        if (!position.items().isEmpty()) {
            position(position);
        }
        figures.endPoints();
    }

    private void line(JsonValue positions) throws FormatException {
        each(positions, this::position);
        figures.endLine();
    }

    private void polygon(JsonValue polygon) throws FormatException {
        List<JsonValue> rings = polygon.required().items();
        for (int ring = 0; ring < rings.size(); ring++) {
            each(rings.get(ring), this::position);
            figures.endRing(ring == 0);
        }
    }

    private void position(JsonValue position) throws FormatException {
        double[] numbers = position.numbers();
        if (numbers.length < 2) {
            throw position.error("a position has one coordinate, but needs x and y");
        }
        figures.position(numbers[0], numbers[1], numbers.length > 2 ? numbers[2] : 0);
    }
}
