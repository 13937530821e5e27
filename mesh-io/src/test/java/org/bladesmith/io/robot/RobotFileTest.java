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
import java.util.List;
import java.util.regex.Pattern;
import org.bladesmith.io.LengthUnit;
import org.bladesmith.io.MeshFiles;
import org.bladesmith.io.MeshFormatException;
import org.bladesmith.mesh.Solid;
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

    @ParameterizedTest
    @CsvSource({
        "UTF-8, false, LF",
        "UTF-8, true, CRLF",
        "windows-1252, false, CR",
        "UTF-16LE, true, CRLF",
        "UTF-16BE, false, LF",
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
        Link link = read(robot(mesh("scale='2 -1 1' filename='" + name.replace("FOLDER", folder.toString()) + "'")))
                .links()
                .get(0);
        assertThat(link.error()).isEmpty();
        assertThat(link.warnings()).isEmpty();
        assertThat(link.volume().orElseThrow()).isCloseTo(20, within(1e-13));
        assertThat(link.centroid().orElseThrow()).containsExactly(new double[] {2.5, -1, 0.75}, within(1e-14));
    }

    @Test
    void aMeshsOwnUnitIsAppliedAndWhatWasMendedIsTold() throws IOException {
        Path open = Urdf.write(folder.resolve("ws/arm/urdf/open.obj"), Urdf.TETRAHEDRON.replace("f 1 4 3\n", ""));
        MeshFiles.write(
                Solid.of(MeshFiles.read(open).complex()).boundary(),
                open.resolveSibling("a.3mf"),
                LengthUnit.CENTIMETER);
        List<Link> links = read(robot(
                        mesh("filename='a.3mf'"),
                        mesh("filename='a.3mf' scale='.01 .01 .01'"),
                        mesh("filename='open.obj'")))
                .links();
        assertThat(links.get(0).volume().orElseThrow()).isCloseTo(1e-5, within(1e-18));
        assertThat(links.get(1).warnings()).singleElement().asString().contains("both applied");
        assertThat(links.get(2).warnings()).singleElement().asString().contains("open.obj", "hole");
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
        assertThat(robot.links().get(0).faults()).containsExactly(Fault.TRIANGLE);
        robot.write(folder.resolve("out.urdf"));
        assertThat(folder.resolve("out.urdf")).content().contains(bad).doesNotContain("'9.0'");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            <robot><xacro:include filename='a'/></robot>                             | run xacro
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
