package org.bladesmith.io.robot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.bladesmith.io.robot.Urdf.CUBE;
import static org.bladesmith.io.robot.Urdf.inertial;
import static org.bladesmith.io.robot.Urdf.robot;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.bladesmith.io.LengthUnit;
import org.bladesmith.io.MeshFiles;
import org.bladesmith.io.MeshFormatException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Reading and writing the file, and finding its meshes. */
class RobotFileTest {
    private static final String UNTIDY = """

            <?xml version="1.0" encoding="%s"?>
            <!DOCTYPE robot SYSTEM "robot.dtd">
            <!-- é -- <link name="no"><inertial/></link> <xacro:no/> -->
            <robot name='r' xmlns:xacro="x">
            \t<link name = "é &amp; &#x3c;>">
            \t\t<inertial
            \t\t><mass value=" 2 "/><inertia ixx="-1"/></inertial >
            \t\t<drake:tag/><![CDATA[ <inertial> ]]>
            \t\t%s
            \t</link>
            \t<link name="frame"/>
            \t<link name="bare">
            \t\t%s
            \t</link>
            \t<gazebo><plugin file="$(find a)"/><link name="inner"/></gazebo>
            </robot>""";

    @TempDir
    Path folder;

    private Robot read(String text) throws IOException {
        return new RobotReader().read(Urdf.write(folder.resolve("ws/arm/urdf/r.urdf"), text));
    }

    private static String mesh(String attributes) {
        return Urdf.shape("0 0 0", "0 0 0", "mesh " + attributes) + inertial("1 1 1", 1, 1, 1, 1);
    }

    @Test
    void namesInAnUndeclaredCodePageStayApart() throws IOException {
        String text = "<robot name='r'><link name='\u00e4'>%s</link><link name='\u00f6'>%s</link></robot>"
                .formatted(CUBE, CUBE);
        Path file = Files.write(folder.resolve("r.urdf"), text.getBytes(Charset.forName("windows-1252")));
        assertThat(new RobotReader().read(file).links()).extracting(Link::name).containsExactly("\u00e4", "\u00f6");
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8, false, LF",
        "UTF-8, true, CRLF",
        "windows-1252, false, CR",
        "UTF-16LE, true, CRLF",
        "UTF-16BE, true, LF",
        "UTF-32LE, true, LF"
    })
    void writingChangesOnlyInertialsAndLeavesNoFault(String encoding, boolean marked, String ending)
            throws IOException {
        Charset charset = Charset.forName(encoding);
        String lineBreak = ending.replace("CR", "\r").replace("LF", "\n");
        String before = (marked ? "\ufeff" : "")
                + UNTIDY.formatted(encoding, CUBE, CUBE).replace("\n", lineBreak);
        Path file = Files.write(folder.resolve("r.urdf"), before.getBytes(charset));
        Robot robot = new RobotReader().withDensity(6).read(file);
        assertThat(robot.links()).extracting(Link::name).containsExactly("é & <>", "bare");
        robot.write(file);

        String element = String.join(
                lineBreak + "\t\t",
                "<inertial>",
                "\t<origin xyz=\"0 0 0\" rpy=\"0 0 0\"/>",
                "\t<mass value=\"6\"/>",
                "\t<inertia ixx=\"1\" ixy=\"0\" ixz=\"0\" iyy=\"1\" iyz=\"0\" izz=\"1\"/>",
                "</inertial>");
        String after = before.replaceFirst("(?s)<inertial\\s+>.*?</inertial >", element)
                .replace("\"bare\">", "\"bare\">" + element);
        String written = new String(Files.readAllBytes(file), charset);
        assertThat(Pattern.compile("\\d\\.\\d{9,}")
                        .matcher(written)
                        .replaceAll(number -> "" + Math.round(Double.parseDouble(number.group()))))
                .isEqualTo(new String(after.getBytes(charset), charset));
        Robot again = new RobotReader().withDensity(6).read(file);
        assertThat(again.links()).allSatisfy(link -> assertThat(link.faults()).isEmpty());
        again.write(folder.resolve("again.urdf"));
        assertThat(file).hasSameBinaryContentAs(folder.resolve("again.urdf"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "package://arm/m/a b.obj",
                "model://arm/m/a%20b.obj",
                "package://other/b.obj",
                "package:///beside.obj",
                "package://declared/arm/m/a b.obj",
                "package://neighbour/b.obj",
                "../m/a b.obj",
                "..\\m\\a b.obj",
                "file://../m/a b.obj",
                "file://FOLDER/ws/other/b.obj"
            })
    void aMeshIsFoundAndMirrored(String name) throws IOException {
        Urdf.write(folder.resolve("ws/arm/m/a b.obj"), Urdf.TETRAHEDRON);
        Urdf.write(folder.resolve("ws/other/b.obj"), Urdf.TETRAHEDRON);
        Urdf.write(folder.resolve("ws/arm/urdf/beside.obj"), Urdf.TETRAHEDRON);
        Urdf.write(folder.resolve("ws/package.xml"), "<package>\n<name> declared </name></package>");
        Urdf.write(folder.resolve("ws/other/package.xml"), "<package><name>neighbour</name></package>");
        Link link = read(robot(mesh("scale='2 -1 1' filename='" + name.replace("FOLDER", folder.toString()) + "'")))
                .links()
                .get(0);
        assertThat(link.error()).isEmpty();
        assertThat(link.warnings()).isEmpty();
        assertThat(link.volume().orElseThrow()).isCloseTo(20, within(1e-13));
        assertThat(link.centroid().orElseThrow()).containsExactly(new double[] {2.5, -1, 0.75}, within(1e-14));
    }

    @Test
    void aPackageWhoseFolderWasRenamedIsKnownByItsMeshes() throws IOException {
        Urdf.write(folder.resolve("ws/arm/meshes/base.obj"), Urdf.TETRAHEDRON);
        String base = mesh("filename='package://arm_description/meshes/base.obj'");
        Robot robot = read(robot(base, base));
        assertThat(robot.links()).allSatisfy(link -> assertThat(link.volume()).isPresent());
        assertThat(robot.digest()).singleElement().asString().contains("arm_description", "ws/arm");

        for (String own : List.of("arm_description/meshes/base.obj", "arm/meshes/other.obj")) {
            assertThat(read(robot(base.replace("arm_", "gripper_"), mesh("filename='package://" + own + "'")))
                            .links()
                            .get(0)
                            .error()
                            .orElseThrow())
                    .contains("--package gripper_description=DIR");
        }
    }

    @Test
    void meshesArePlacedAsInRos() throws IOException {
        Path obj = Urdf.write(folder.resolve("ws/arm/urdf/a.obj"), Urdf.TETRAHEDRON);
        MeshFiles.write(MeshFiles.read(obj).complex(), obj.resolveSibling("a.3mf"), LengthUnit.CENTIMETER);
        MeshFiles.write(MeshFiles.read(obj).complex(), obj.resolveSibling("a.glb"), LengthUnit.METER);
        Urdf.write(obj.resolveSibling("a.dae"), """
                <COLLADA><asset><unit meter='0.01'/><up_axis>Y_UP</up_axis></asset><library_geometries><geometry><mesh>
                <source id='p'><float_array id='a'>0 0 0 5 0 0 0 4 0 0 0 3</float_array>
                <technique_common><accessor source='#a'/></technique_common></source>
                <triangles><input semantic='VERTEX' source='#p'/><p>0 2 1 0 1 3 0 3 2 1 2 3</p></triangles>
                </mesh></geometry></library_geometries></COLLADA>
                """);
        String small = " scale='.01 .01 .01'";
        List<Link> links = read(robot(Stream.of("3mf'" + small, "dae'", "glb' scale='1 2 1'", "3mf'", "dae'" + small)
                        .map(rest -> Urdf.shape("0 0 0", "0 0 0", "mesh filename='a." + rest))
                        .toArray(String[]::new)))
                .links();
        for (Link link : links.subList(0, 2)) {
            assertThat(link.centroid().orElseThrow())
                    .containsExactly(new double[] {0.0125, 0.01, 0.0075}, within(1e-16));
            assertThat(link.warnings()).isEmpty();
        }
        assertThat(links.get(2).centroid().orElseThrow()).containsExactly(new double[] {1.25, -1.5, 1}, within(1e-14));
        assertThat(links.get(3).warnings()).singleElement().asString().contains("not applied");
        assertThat(links.get(4).warnings()).singleElement().asString().contains("both applied");
    }

    @Test
    void theDigestHasOneWarningForEachLinkAndTheGravestFirst() throws IOException {
        Urdf.write(folder.resolve("ws/arm/urdf/open.obj"), Urdf.TETRAHEDRON.replace("f 1 4 3\n", ""));
        Robot robot = read(robot(mesh("filename='open.obj'"), mesh("filename='open.obj' scale='1'")));
        assertThat(robot.links().get(1).warnings()).hasSize(2);
        assertThat(robot.digest()).hasSize(2);
        assertThat(robot.digest().get(0)).startsWith("link 1: ROS rejects").endsWith("(and 1 more)");
        assertThat(robot.digest().get(1)).startsWith("link 0: open.obj").contains("hole");
    }

    @Test
    void aModelWithoutInertialsIsToldOnce() throws IOException {
        assertThat(read(robot(CUBE, CUBE)).digest()).singleElement().asString().contains("no link has an <inertial>");
    }

    @Test
    void aStrayXacroTagIsPassedOver() throws IOException {
        Robot robot = read(robot(CUBE + inertial("0 0 0", 6, 1, 1, 1))
                .replace(
                        "</robot>", "<xacro:sensors/><xacro:macro name='m'><link name='${a}'/></xacro:macro></robot>"));
        assertThat(robot.links())
                .singleElement()
                .satisfies(link -> assertThat(link.faults()).isEmpty());
        assertThat(robot.digest()).singleElement().asString().contains("<xacro:sensors> on line 3");
    }

    @Test
    void noInputButTheModelIsReplaced() throws IOException {
        Path collision = Urdf.write(folder.resolve("ws/arm/c.obj"), Urdf.TETRAHEDRON);
        Path visual = Urdf.write(folder.resolve("ws/arm/urdf/v.data"), Urdf.TETRAHEDRON);
        Path manifest = Urdf.write(folder.resolve("ws/arm/package.xml"), "<package><name>arm</name></package>");
        Path gltf = visual.resolveSibling("g.gltf");
        MeshFiles.write(MeshFiles.read(collision).complex(), gltf, LengthUnit.METER);
        String json = Files.readString(gltf);
        Path buffer = Files.write(
                gltf.resolveSibling("g.bin"),
                Base64.getDecoder().decode(json.replaceAll("(?s).*base64,([^\"]*).*", "$1")));
        Files.writeString(gltf, json.replaceAll("data:[^\"]*", "g.bin"));
        Robot robot = read(robot(mesh("filename='package://arm/c.obj'")
                + Urdf.visual(Urdf.shape("0 0 0", "0 0 0", "mesh filename='g.gltf'"))
                + Urdf.visual(Urdf.shape("0 0 0", "0 0 0", "mesh filename='v.data'"))));
        for (Path input : List.of(
                collision,
                visual,
                manifest,
                buffer,
                Files.createSymbolicLink(folder.resolve("soft.urdf"), collision),
                Files.createLink(folder.resolve("hard.urdf"), visual))) {
            byte[] before = Files.readAllBytes(input);
            assertThatThrownBy(() -> robot.write(input)).hasMessageContaining("would replace the input");
            assertThat(input).hasBinaryContent(before);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            mesh filename='gone.stl'                    | gone.stl is missing
            mesh filename='..'                          | not a regular file
            mesh filename='r.urdf'                      | r.urdf
            mesh filename='sheet.obj'                   | sheet.obj:
            mesh filename='package://nowhere-1/a.stl'   | --package nowhere-1=DIR
            mesh filename='https://example.invalid/a'   | never opened
            mesh filename='&secret;'                    | entities are never resolved
            mesh                                        | no attribute 'filename'
            box size='1 1'                              | must be 3 numbers, not '1 1'
            box size='1 -1 1'                           | negative
            box size='1e200 1e200 1'                    | too large
            sphere radius='0,5'                         | decimal points
            sphere radius='nan'                         | must be a number
            cone radius='1'                             | 'cone' is not a box
            """)
    void aBadLinkIsReportedAndLeftAsItWasAndTheOthersAreDone(String geometry, String cause) throws IOException {
        Urdf.write(folder.resolve("ws/arm/urdf/sheet.obj"), "v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\n");
        String bad = CUBE + Urdf.shape("0 0 0", "0 0 0", geometry) + inertial("0 0 0", 1, 1, 1, 3);
        Robot robot = read(robot(bad, CUBE + inertial("0 0 0", 6, 9, 9, 9)));
        assertThat(robot.links().get(0).error().orElseThrow())
                .contains("r.urdf:2: ", cause)
                .hasLineCount(1);
        assertThat(robot.links().get(0).faults()).contains(Fault.TRIANGLE).isSubsetOf(Fault.TRIANGLE, Fault.UNREADABLE);
        robot.write(folder.resolve("out.urdf"));
        assertThat(folder.resolve("out.urdf")).content().contains(bad).doesNotContain("'9.0'");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            <robot><xacro:include filename='a'/></robot>                             | run xacro
            <robot><link name='a'/><xacro:macro name='m'/><xacro:m/></robot>         | run xacro
            <robot><link name='a'><xacro:if><inertial/></xacro:if></link></robot>    | run xacro
            <robot version='1.3'><link name='a'/></robot>                            | must be 1.0, 1.1 or 1.2
            <robot version='1'><link name='a'/></robot>                              | must be 1.0, 1.1 or 1.2
            <robot><link name='${side}_arm'/></robot>                                | run xacro
            <robot><link name='a'><inertial><mass value='$(arg m)'/></inertial></link></robot> | run xacro
            <!DOCTYPE robot [<!ENTITY a SYSTEM 'a.txt'>]><robot>&a;</robot>          | never resolved
            <sdf><model/></sdf>                                                      | not URDF
            solid a < b                                                              | not URDF
            ""                                                                       | not URDF
            <robot><link name='a'>                                                   | cut short
            <robot><link name='a></link></robot>                                     | cut short
            <robot><link name='a'></robot>                                           | does not close 'link'
            <robot><link name='a' name='b'/></robot>                                 | given twice
            <robot><link/></robot>                                                   | no attribute 'name'
            <robot/><robot/>                                                         | after the end
            """)
    void whatIsNotUrdfIsRefusedWithItsLine(String text, String cause) {
        assertThatThrownBy(() -> read("\r\n\n" + text))
                .isInstanceOfSatisfying(
                        MeshFormatException.class, e -> assertThat(e.line()).isPresent())
                .hasMessageContaining(cause);
    }

    @Test
    void limitsHold() throws IOException {
        assertThatThrownBy(() -> read("<robot>" + "<a>".repeat(300))).hasMessageContaining("levels of nesting");
        assertThatThrownBy(() -> read("<robot>" + "<a/>".repeat(200_001))).hasMessageContaining("200000 elements");
        assertThat(read(robot(CUBE.repeat(10_001))).links().get(0).error().orElseThrow())
                .contains("10000 shapes");
        String balls = Urdf.shape("0 0 0", "0 0 0", "sphere radius='1'").repeat(621);
        assertThat(read(robot(balls)).links().get(0).error().orElseThrow()).contains("10000000 triangles");
    }

    @Test
    void linksThatCannotBeWeighedOrHaveNoShapeAreMentioned() throws IOException {
        Robot robot = read(robot(
                CUBE,
                CUBE.replace("collision", "visual"),
                inertial("0 0 0", 1, 1, 1, 3),
                inertial("0 0 0", 0, 0, 0, 0),
                Urdf.shape("0 0 0", "0 0 0", "box size='1 1 0'")));
        assertThat(robot.links()).singleElement().satisfies(link -> {
            assertThat(link.measured()).isEmpty();
            assertThat(link.volume()).isPresent();
            assertThat(link.warnings()).singleElement().asString().contains("no positive mass");
        });
        assertThat(robot.warnings()).hasSize(3);
        assertThat(String.join("\n", robot.warnings()))
                .contains("link 2: ", "[triangle]", "link 4: ", "no volume", "not measured: 1");
    }
}
