package org.bladesmith.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.bladesmith.io.Reading.assertRefused;
import static org.bladesmith.io.Reading.measure;
import static org.bladesmith.io.Reading.read;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** WKT and GeoJSON. */
class FiguresTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            45 | POLYGON((0 0,8 0,8 6,0 6,0 0),(1 1,3 1,3 2.5,1 2.5,1 1))
            45 | polygon((0 0,0 6,8 6,8 0,0 0),(1 1,3 1,3 2.5,1 2.5,1 1))
            6  | SRID=4326;POLYGONM((0 0 1,4 0 2,0 3 3,0 0 4))
            6  | POLYGON ZM ((0 0 7 1,0 3 7 2,4 0 7 3,0 0 7 4))
            7  | MULTIPOLYGON(((0 0,4 0,0 3,0 0)),EMPTY,((9 9,9 10,11 9,9 9)))
            7  | "POLYGON((0 0,4 0,0 3,0 0))"; TRIANGLE((9 9,9 10,11 9,9 9))
            6  | GEOMETRYCOLLECTION(POINT EMPTY,LINESTRING(5 5,9 7),GEOMETRYCOLLECTION(POLYGON((0 0,4 0,0 3,0 0))))
            6  | MULTILINESTRING((0 0,4 0),(4 0,0 3,0 0))
            3  | MULTIPOINT((0 0),1 1,(2 2))
            6  | {"coordinates":[[[[0,0,5],[0,3,5],[4,0,5],[0,0,5]]]],"type":"MultiPolygon"}
            6  | {"type":"GeometryCollection","geometries":[{"type":"Polygon","coordinates":[[[0,0],[4,0],[0,3],[0,0]]]}]}
            2  | {"type":"Point","coordinates":[1,2]} {"type":"Feature","geometry":null} {"type":"Point","coordinates":[3,4]}
            """)
    void areasWhateverTheWinding(double magnitude, String text) throws IOException {
        Model model = read("a.wkt", text).asLengths();
        assertThat(model.complex().dimension()).isEqualTo(2);
        assertThat(measure(model).magnitude()).isCloseTo(magnitude, within(1e-13));
        assertThat(model.warnings()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "'asset': {'id': 1}",
                "'vertices': 4",
                "'cells': 'B7'",
                "'cells': [[0, {'a': [1]}], 2], 'vertices': [[1], [2, 3]]",
                "'vertices': [[0, 0], [1, 0], [0, 1]], 'cells': [[0, 1, 2], [0]]"
            })
    void foreignMembersOfGeoJsonAreIgnored(String members) throws IOException {
        String collection = "'type': 'FeatureCollection', 'features': [" + Samples.GEOJSON + "]";
        for (String text : List.of("{" + members + "," + collection + "}", "{" + collection + "," + members + "}")) {
            Model model = read("a.json", text.replace('\'', '"')).asLengths();
            assertThat(measure(model).magnitude()).isCloseTo(45, within(1e-13));
            assertThat(model.warnings()).isEmpty();
        }
    }

    @Test
    void anUprightPolygonIsNamed() {
        assertRefused("a.wkt", "POLYGON Z((0.1 0.3 0, 0.7 2.1 0, 0.4 1.2 5, 0.1 0.3 0))", "upright");
    }

    @Test
    void windingIsFoundFarFromTheOrigin() throws IOException {
        String far = "POLYGON((1e9 1e9, 1e9 1000000001, 1000000001 1e9, 1e9 1e9))";
        assertThat(measure(read("a.wkt", far)).magnitude()).isEqualTo(0.5);
    }

    @Test
    void openRingsAndHeightsAreReported() throws IOException {
        Model model = read("a.wkt", "POLYGON Z((0 0 1,4 0 2,0 3 3))");
        assertThat(measure(model).magnitude()).isCloseTo(6, within(1e-14));
        assertThat(model.warnings()).hasSize(2);
    }

    @Test
    void faultsAreNamed() {
        assertRefused("a.wkt", "CURVEPOLYGON(CIRCULARSTRING(0 0,1 1,0 0))", "'CURVEPOLYGON'", "not supported");
        assertRefused("a.wkt", Samples.WKT.replace("2.5", "2,5"), ":2:", "decimals need points");
        assertRefused("a.wkt", Samples.WKT.replace("1))", "1"), "cut short");
        assertRefused("a.wkt", "POLYGON EMPTY", "no geometry");
        assertRefused("a.geojson", Samples.GEOJSON.replace("2.5", "\"2.5\""), ":2:", "array of numbers");
        assertRefused("a.json", "{\"type\": \"Topology\"}", "TopoJSON");
    }

    @Test
    void aPolygonThatCrossesItselfIsReported() throws IOException {
        Model bow = read("a.wkt", "MULTIPOLYGON(((9 9,9 8,7 9,9 9)),((0 0,4 4,4 0,0 2,0 0)))");
        assertThat(measure(bow).magnitude()).isCloseTo(1 + 16.0 / 3 - 4.0 / 3, within(1e-13));
        assertThat(bow.warnings()).singleElement().asString().contains("crosses itself");
        for (String rings : List.of("(0 0,2 2,5 5,4 0,0 4,0 0)", "(0 0,4 0,4 4,0 4,0 0),(1 1,5 1,1 2,1 1)")) {
            assertThat(read("a.wkt", "POLYGON(" + rings + ")").warnings()).hasSize(1);
        }
    }

    @Test
    void ringsThatTouchDoNotCross() throws IOException {
        for (String text : List.of(
                "POLYGON((0 0,4 0,4 4,0 4,0 0),(0 2,2 0,4 2,2 4,0 2))",
                "POLYGON((0 0,0.9 0.3,0 1,0 0),(0.3 0.1,0.3 0.4,0.1 0.4,0.3 0.1))",
                "POLYGON((0 0,4 0,4 4,0 4,0 0,1 1,1 2,2 1,1 1,0 0))",
                "MULTIPOLYGON(((0 0,2 0,0 2,0 0)),((1 -1,3 1,1 3,1 -1)))")) {
            assertThat(read("a.wkt", text).warnings()).as(text).isEmpty();
        }
    }

    @Test
    void aCrossingIsFoundAnywhereInALongRing() throws IOException {
        int count = 101;
        for (int swap = 0; swap < count - 1; swap++) {
            List<String> ring = new ArrayList<>();
            for (int i = 0; i < count; i++) {
                ring.add(i + " " + i * i);
            }
            Collections.swap(ring, swap, swap + 1);
            String text = "POLYGON((" + String.join(",", ring) + "," + ring.get(0) + "))";
            assertThat(read("a.wkt", text).warnings()).hasSize(1);
        }
    }
}
