package org.bladesmith.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.bladesmith.io.Reading.assertRefused;
import static org.bladesmith.io.Reading.assertTetrahedron;
import static org.bladesmith.io.Reading.measure;
import static org.bladesmith.io.Reading.read;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.bladesmith.mesh.Moments;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ColladaTest {
    private static final String INSTANCE = "<instance_geometry url='#g'/>";
    private static final String VERTEX = "<input semantic='VERTEX' source='#v' offset='0'/>";

    static String withPrimitives(String primitives) {
        return Samples.COLLADA.replaceAll("(?s)<triangles.*</triangles>", primitives);
    }

    private static Model placed(String nodes) throws IOException {
        return read("a.dae", Samples.COLLADA.replace(INSTANCE, nodes));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<polylist count='4'>IN<vcount>3 3 3 3</vcount><p>0 2 1 0 1 3 0 3 2 1 2 3</p></polylist>",
                "<polygons>IN<p>0 2 1</p><p>0 1 3</p><p>0 3 2</p><ph><p>1 2 3</p></ph></polygons>",
                "<trifans count='2'>IN<p>0 2 1 3 2</p><p>1 2 3</p></trifans>",
                "<tristrips>IN<p>0 2 1 3 0 2</p></tristrips><lines>IN<p>0 1</p></lines><linestrips>IN<p>0 1 2</p></linestrips>",
                "<triangles count='0'/><triangles>IN<p>0 2 1 0 1 3</p></triangles><trifans>IN<p>3 2 0</p><p>3 1 2</p></trifans>"
            })
    void everyPrimitive(String primitives) throws IOException {
        assertTetrahedron(read("a.dae", withPrimitives(primitives.replace("IN", VERTEX))));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            <translate>1 2 3</translate><rotate>0 0 2 90</rotate><scale>-2 1 1</scale> | 22 | 0 | -0.75 | 3.75
            <matrix>0 -1 0 5 1 0 0 6 0 0 3 7 0 0 0 1</matrix>                          | 33 | 4 | 7.375 | 9.25
            <lookat>1 1 1 0 1 1 0 0 5</lookat>                                         | 11 | 1.75 | 2.375 | 2
            <skew>45 0 1 0 1 0 0</skew>                                                | 11 | 2.375 | 1 | 0.75
            """)
    void transformsActLastFirst(String transforms, double volume, double x, double y, double z) throws IOException {
        Moments moments = measure(placed(transforms + INSTANCE));
        assertThat(moments.magnitude()).isCloseTo(volume, within(1e-12));
        assertThat(moments.centerOfMass()).containsExactly(new double[] {x, y, z}, within(1e-13));
    }

    @Test
    void eachInstanceOfANodeCounts() throws IOException {
        Model model = placed("<node id='a b'><scale>2 1 1</scale>" + INSTANCE
                + "</node><node><translate>0 10 0</translate><instance_node url='#a%20b'/></node>");
        assertThat(measure(model).magnitude()).isCloseTo(44, within(1e-12));
        assertThat(measure(model).centerOfMass()).containsExactly(new double[] {2.75, 6, 0.75}, within(1e-13));
    }

    @Test
    void theUnitIsAppliedAndTheUpAxisIsNot() throws IOException {
        Model inches = read("a.dae", Samples.COLLADA.replace("meter='1'", "meter='0.0254'"));
        assertTetrahedron(inches);
        assertThat(inches.unit()).contains(LengthUnit.INCH);
        assertThat(inches.isYUp()).isFalse();
        assertThat(inches.up().orElseThrow()).containsExactly(0, 1, 0);
        assertThat(read("a.dae", Samples.COLLADA.replace("Y_UP", " X_UP\n"))
                        .up()
                        .orElseThrow())
                .containsExactly(1, 0, 0);
        Model odd = read("a.dae", Samples.COLLADA.replace("meter='1'", "meter='2'"));
        assertThat(odd.unit()).contains(LengthUnit.METER);
        assertThat(measure(odd).magnitude()).isCloseTo(88, within(1e-12));
        Model nested = read("a.dae", Samples.COLLADA.replace("<mesh>", "<asset><unit meter='2'/></asset><mesh>"));
        assertThat(measure(nested).magnitude()).isCloseTo(88, within(1e-12));
        assertThat(nested.warnings()).hasSize(1);
    }

    @Test
    void accessorsPickTheirNumbers() throws IOException {
        assertTetrahedron(read(
                "a.dae",
                Samples.COLLADA
                        .replace("count='12'>" + Samples.POINTS, "count='17'>9 0 9 0 0 5.5 9 0 0 0 nan 4 0 0 9 0 3")
                        .replace("stride='3'><param name='X'/>", "stride='4' offset='1'><param name='X'/><param/>")));
    }

    @Test
    void aUnitAndAnUpAxisReachAllThatTheirElementPlaces() throws IOException {
        Model scene = read("a.dae", Samples.COLLADA.replace("<node>", "<asset><unit meter='10'/></asset><node>"));
        assertThat(measure(scene).magnitude()).isCloseTo(11_000, within(1e-9));
        String part = "<node><asset><unit meter='2'/><up_axis>Z_UP</up_axis></asset><translate>9 0 0</translate>";
        Moments both = measure(placed(INSTANCE + part + INSTANCE + "</node>"));
        assertThat(both.magnitude()).isCloseTo(11 + 88, within(1e-12));
        assertThat(both.centerOfMass())
                .containsExactly(
                        new double[] {(1.375 + 8 * 20.75) / 9, (1 + 8 * 1.5) / 9, (0.75 - 8 * 2) / 9}, within(1e-13));
    }

    private static Model controlled(String controller, String nodes) throws IOException {
        String library =
                "<library_controllers><controller id='c'>" + controller + "</controller></library_controllers>";
        return read("a.dae", Samples.COLLADA.replace(INSTANCE, nodes).replace("<scene>", library + "<scene>"));
    }

    /** The bind shape doubles x, and the last vertex, at z = 3, follows a joint of its own. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2  | 1 | \u9aa8 | 3 |                             | 22 | 2.75  | 0.75
            -2 | 1 | \u9aa8 | 6 |                             | 44 | -2.75 | 1.5
            2  | 1 | \u9aa8 | 3 | <instance_node url='#rig'/> | 44 | 2.75  | 5.75
            2  | 3 | \u9aa8 | 3 |                             | 66 | 8.25  | 0.75
            1  | 2 | \u9aa8 | 6 |                             | 22 | 1.375 | 1.5
            2  | 1 | lost   | 6 |                             | 22 | 2.75  | 0.75
            """)
    void aSkinHasEachTransformOnce(
            int rig, int own, String sid, int height, String copy, double volume, double x, double z)
            throws IOException {
        String skin = """
                <skin source='#g'><bind_shape_matrix>2 0 0 0 0 1 0 0 0 0 1 0 0 0 0 1</bind_shape_matrix>
                <source id='j'><Name_array>\u6839 \u9aa8</Name_array></source><source id='w'><float_array>1</float_array></source>
                <source id='b'><float_array>.5 0 0 0 0 1 0 0 0 0 1 0 0 0 0 1 .5 0 0 0 0 1 0 0 0 0 1 -3 0 0 0 1</float_array></source>
                <joints><input semantic='JOINT' source='#j'/><input semantic='INV_BIND_MATRIX' source='#b'/></joints>
                <vertex_weights><input semantic='JOINT' source='#j' offset='0'/><input semantic='WEIGHT' source='#w' offset='1'/>
                <vcount>1 1 1 1</vcount><v>0 0 0 0 0 0 1 0</v></vertex_weights></skin>""";
        Model model = controlled(skin, """
                <node id='rig'><scale>%d 1 1</scale><node id='root' sid='\u6839'><node sid='%s'><translate>0 0 %d</translate></node></node>
                <node><scale>%d 1 1</scale><instance_controller url='#c'><skeleton>#root</skeleton></instance_controller></node>
                </node><node><translate>0 0 10</translate>%s</node>""".formatted(rig, sid, height, own, copy == null ? "" : copy));
        assertThat(measure(model).magnitude()).isCloseTo(volume, within(1e-12));
        assertThat(measure(model).centerOfMass()).containsExactly(new double[] {x, 1, z}, within(1e-13));
        assertThat(model.warnings()).hasSize(sid.equals("lost") ? 1 : 0);
    }

    @ParameterizedTest
    @CsvSource({"NORMALIZED, 11", "RELATIVE, 37.125"})
    void aMorphHasItsWeights(String method, double volume) throws IOException {
        Model model = controlled("""
                <morph source='#g' method='%s'><source id='t'><IDREF_array>g</IDREF_array></source>
                <source id='w'><float_array>0.5</float_array></source><targets>
                <input semantic='MORPH_TARGET' source='#t'/><input semantic='MORPH_WEIGHT' source='#w'/></targets></morph>""".formatted(method), "<instance_controller url='#c'/>");
        assertThat(measure(model).magnitude()).isCloseTo(volume, within(1e-12));
    }

    /** Square holes on a grid, so that rays from one hole meet the corners and the slits of others. */
    @Test
    void polygonsWithHolesHaveTheirArea() throws IOException {
        Random random = new Random(1);
        for (int round = 0; round < 200; round++) {
            StringBuilder points = new StringBuilder("0 0 0 30 0 0 30 14 0 25 15 0 30 30 0 0 30 0");
            StringBuilder holes = new StringBuilder();
            double area = 900 - 40;
            for (int cell = 0, next = 6; cell < 42; cell++) {
                if (random.nextInt(3) == 0) {
                    int x = 1 + 4 * (cell % 6) + random.nextInt(2);
                    int y = 1 + 4 * (cell / 6) + random.nextInt(2);
                    int size = random.nextBoolean() ? 2 : 1;
                    points.append(" %d %d 0 %d %d 0 %d %d 0 %d %d 0"
                            .formatted(x, y, x + size, y, x + size, y + size, x, y + size));
                    int way = random.nextBoolean() ? 1 : 3;
                    holes.append("<h>%d %d %d %d</h>".formatted(next, next + way, next + 2, next + 4 - way));
                    next += 4;
                    area -= size * size;
                }
            }
            Model model = read(
                    "a.dae",
                    withPrimitives("<polygons>" + VERTEX + "<ph><p>0 1 2 3 4 5</p>" + holes + "</ph></polygons>")
                            .replace(" count='12'>" + Samples.POINTS, ">" + points)
                            .replace("count='4' stride", "stride"));
            assertThat(Moments.of(model.complex()).magnitude())
                    .as("round " + round)
                    .isCloseTo(area, within(1e-10));
            assertThat(model.warnings()).isEmpty();
        }
    }

    @Test
    void namesInACodePageStayApartWhateverIsDeclared() throws IOException {
        String text = Samples.COLLADA
                .replace("utf-8", "ISO-8859-1")
                .replace("'g'", "'\u00e4'")
                .replace("'#g'", "'#\u00e4'")
                .replace("</library_geometries>", "<geometry id='\u00fc'/></library_geometries>");
        for (String declared : List.of("ISO-8859-1", "utf-8", "utf-16", "ANSI")) {
            assertTetrahedron(
                    read("a.dae", text.replace("ISO-8859-1", declared).getBytes(StandardCharsets.ISO_8859_1)));
        }
    }

    @Test
    void faultsAreNamed() {
        String file = Samples.COLLADA;
        assertRefused("a.dae", file.replace(INSTANCE, "<node id='n'><instance_node url='#n'/></node>"), "itself");
        assertRefused("a.dae", file.replace("'#g'", "'#h'"), "'#h'", "no <geometry>");
        assertRefused("a.dae", file.replace("</geometry>", "</geometry><geometry id='g'/>"), "2 <geometry>");
        assertRefused("a.dae", file.replace("0 3</p>", "0 4</p>"), ":14:", "vertex 4");
        assertRefused("a.dae", file.replace("0 3</p>", "0</p>"), ":14:", "each corner needs 2");
        assertRefused("a.dae", file.replace("0 4 0", "0 4x 0"), ":7:", "'4x'");
        assertRefused("a.dae", file.replace("meter='1'", "meter='0'"), ":3:", "positive");
        assertRefused("a.dae", file.replace("mesh>", "brep>"), "<brep>");
        assertRefused(
                "a.dae", file.replace(INSTANCE, "<matrix>1 0 0 0 0 1 0 0 0 0 1 0 5 6 7 1</matrix>"), "row by row");
        assertRefused("a.dae", "<?xml version='1.0'?>\n<robot/>", ":2:", "<robot>", "bladesmith robot");
        assertRefused("a.stl", "<catalog/>", "XML", "<catalog>");
    }

    @Test
    void aSmallFileCannotPlaceAHugeScene() {
        StringBuilder nodes = new StringBuilder("<node id='n0'>" + INSTANCE + "</node>");
        for (int i = 1; i < 40; i++) {
            nodes.append("<node id='n" + i + "'>" + ("<instance_node url='#n" + (i - 1) + "'/>").repeat(2) + "</node>");
        }
        assertRefused("a.dae", Samples.COLLADA.replace(INSTANCE, nodes), "1000000 instances");
        assertRefused("a.dae", Samples.COLLADA.replace(INSTANCE, "<node>".repeat(100_000)), "nesting");
    }

    @Test
    void nothingOutsideTheFileIsOpened(@TempDir Path folder) throws IOException {
        Path other = Files.writeString(folder.resolve("other.dae"), Samples.COLLADA);
        assertRefused("a.dae", Samples.COLLADA.replace("'#g'", "'" + other.toUri() + "#g'"), "never opened");
        Path number = Files.writeString(folder.resolve("number.txt"), "5.5");
        String doctype = "<!DOCTYPE COLLADA [<!ENTITY x SYSTEM '" + number.toUri() + "'>]><COLLADA ";
        assertRefused("a.dae", Samples.COLLADA.replace("<COLLADA ", doctype).replace("5.5", "&x;"), "DOCTYPE");
    }
}
