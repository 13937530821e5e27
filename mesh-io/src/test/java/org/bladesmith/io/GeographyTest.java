package org.bladesmith.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.bladesmith.io.Reading.assertRefused;
import static org.bladesmith.io.Reading.read;

import java.io.IOException;
import org.bladesmith.mesh.Moments;
import org.bladesmith.mesh.Solid;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Regions between meridians and parallels, against the closed forms of the WGS 84 ellipsoid. */
class GeographyTest {
    private static final double A = 6_378_137;
    private static final double E = Math.sqrt((2 - 1 / 298.257223563) / 298.257223563);
    private static final String FIELD =
            "{'type':'Polygon','coordinates':[[[10,60],[10.02,60],[10.02,60.01],[10,60.01],[10,60]]]%s}";

    /** Returns the area from the equator to a latitude, for each radian of longitude. */
    private static double zone(double latitude) {
        double sin = Math.sin(Math.toRadians(latitude));
        return A
                * A
                * (1 - E * E)
                / 2
                * (sin / (1 - E * E * sin * sin) + Math.log1p(2 * E * sin / (1 - E * sin)) / (2 * E));
    }

    private static double radius(double latitude) {
        double sin = Math.sin(Math.toRadians(latitude));
        return A * Math.cos(Math.toRadians(latitude)) / Math.sqrt(1 - E * E * sin * sin);
    }

    private static double meridian(double south, double north) {
        double length = 0;
        for (int i = 0; i < 10_000; i++) {
            double sin = Math.sin(Math.toRadians(south + (north - south) * (i + 0.5) / 10_000));
            length += A * (1 - E * E) / Math.pow(1 - E * E * sin * sin, 1.5) * Math.toRadians(north - south) / 10_000;
        }
        return length;
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0.02 | 60     | 60.01 | 0 | ((10 60, 10.02 60, 10.02 60.01, 10 60.01, 10 60))
            1e-5 | 0      | 1e-5  | 0 | ((0 0, 0 1e-5, 1e-5 1e-5, 1e-5 0, 0 0))
            2    | -1     | 1     | 0 | ((-1 -1, 1 -1, 1 1, -1 1, -1 -1))
            0.02 | 60     | 60.01 | 0 | ((179.99 60, -179.99 60, -179.99 60.01, 179.99 60.01, 179.99 60))
            2    | 60     | 61    | 0 | ((179 60, 180 60, -180 60, -179 60, -179 61, -180 61, 180 61, 179 61, 179 60))
            2    | 60     | 61    | 0 | ((179 60, 181 60, 181 61, 179 61, 179 60))
            20   | -20    | -10   | 1 | ((170 -20, 170 -10, -170 -10, -170 -20, 170 -20))
            20   | 10     | 20    | 0 | ((170 10, 180 10, 180 20, 170 20, 170 10)), ((-180 10, -170 10, -170 13, -180 13, -180 10)), ((-180 13, -170 13, -170 20, -180 20, -180 13))
            160  | 45     | 75    | 0 | ((20 45, 180 45, 180 75, 20 75, 20 45))
            90   | 0      | 90    | 0 | ((0 0, 90 0, 90 90, 0 90, 0 0))
            360  | 80     | 90    | 1 | ((0 80, -120 80, 120 80, 0 80))
            360  | 89.999 | 90    | 0 | ((-180 89.999, 0 89.999, 180 89.999, -180 89.999))
            360  | -90    | -70   | 0 | ((-180 -70, 0 -70, 180 -70, 180 -90, -180 -90, -180 -70))
            360  | 70     | 80    | 1 | ((0 70, 120 70, -120 70, 0 70), (0 80, 120 80, -120 80, 0 80))
            360  | -23    | 23    | 1 | ((-180 -23, 180 -23, 180 23, -180 23, -180 -23))
            340  | -80    | 80    | 0 | ((-170 -80, 0 -80, 170 -80, 170 80, 0 80, -170 80, -170 -80))
            360  | -90    | 90    | 1 | ((-180 -90, 180 -90, 180 90, -180 90, -180 -90))
            """)
    void areasAndPerimetersAreThoseOnTheGround(double width, double south, double north, int doubts, String polygons)
            throws IOException {
        Model model = read("a.wkt", "SRID=4326;MULTIPOLYGON(" + polygons + ")");
        Solid solid = Solid.of(model.complex());
        double turn = Math.toRadians(width);
        double perimeter = turn * (radius(south) + radius(north)) + (width < 360 ? 2 * meridian(south, north) : 0);
        assertThat(solid.moments().magnitude()).isCloseTo(turn * (zone(north) - zone(south)), withinPercentage(1e-3));
        assertThat(model.geography().orElseThrow().length(solid.exposed()))
                .isCloseTo(perimeter, within(perimeter < 1 ? 10 : 1e-5 * perimeter));
        assertThat(solid.findings()).isEmpty();
        assertThat(model.warnings()).hasSize(doubts);
    }

    private static Model field(String members) throws IOException {
        return read("a.geojson", FIELD.formatted(members).replace('\'', '"'));
    }

    @Test
    void theAxesPointEastAndNorth() throws IOException {
        Model model = field("");
        Moments moments = Solid.of(model.complex()).moments();
        assertThat(model.unit()).contains(LengthUnit.METER);
        assertThat(model.geography().orElseThrow().degrees(moments.centerOfMass()))
                .containsExactly(new double[] {10.01, 60.005}, within(1e-6));
        assertThat(Math.sqrt(12 * moments.secondMoment()[0][0] / moments.magnitude()))
                .isCloseTo(Math.toRadians(0.02) * radius(60.005), within(0.01));
        assertThat(model.asLengths().unit()).isEmpty();
        assertThat(model.asLengths().complex().coordinate(1, 0)).isEqualTo(10.02);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            true  | 0 | null
            true  | 0 | {'type':'name','properties':{'name':'urn:ogc:def:crs:OGC:1.3:CRS84'}}
            true  | 0 | {'type':'name','properties':{'name':'urn:ogc:def:crs:EPSG::4269'}}
            true  | 0 | {'type':'EPSG','properties':{'code':4326}}
            false | 0 | {'type':'name','properties':{'name':'EPSG:27700'}}
            false | 1 | {'type':'link','properties':{'href':'a.prj'}}
            true  | 0 | ' WGS 84 '
            false | 1 | 'EPSG:3857'
            """)
    void aCrsSaysWhatTheNumbersAre(boolean degrees, int warnings, String crs) throws IOException {
        String collection = "{'type':'FeatureCollection','features':[" + FIELD.formatted("") + "],'crs':" + crs + "}";
        for (Model model : new Model[] {field(",'crs':" + crs), read("a.json", collection.replace('\'', '"'))}) {
            assertThat(model.geography().isPresent()).isEqualTo(degrees);
            assertThat(model.warnings()).hasSize(warnings);
        }
    }

    @Test
    void otherNumbersAreLengths() throws IOException {
        assertThat(read("a.json", FIELD.formatted("").replace("60", "600").replace('\'', '"'))
                        .geography())
                .isEmpty();
        assertThat(read("a.wkt", "POLYGON((0 0,1 0,0 1,0 0))").geography()).isEmpty();
        assertThat(read("a.wkt", "SRID=4326;POLYGON((0 120,1 120,0 121,0 120))").warnings())
                .singleElement()
                .asString()
                .contains("out of range");
        assertRefused("a.wkt", "SRID=4326;POINT(1 2)\nSRID=27700;POINT(1 2)", ":2:", "mixes");
    }
}
