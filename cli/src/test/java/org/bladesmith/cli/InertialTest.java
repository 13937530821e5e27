package org.bladesmith.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.StringReader;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Element;
import org.xml.sax.InputSource;

/** Each simulator's block, read back with an XML parser. */
class InertialTest {
    private static final List<String> ENTRIES = List.of("ixx", "ixy", "ixz", "ixy", "iyy", "iyz", "ixz", "iyz", "izz");
    private static final double[] CENTER = {1.25, 1, 0.75};

    @TempDir
    Path folder;

    @Test
    void urdfHoldsTheTensorAboutTheCentre() throws Exception {
        Element block = export(Meshes.TETRAHEDRON, "--format=urdf");
        Element inertia = child(block, "inertia");
        assertThat(numbers(child(block, "origin").getAttribute("xyz"))).containsExactly(CENTER, within(1e-14));
        assertThat(numbers(child(block, "mass").getAttribute("value"))[0]).isCloseTo(10, within(1e-14));
        assertThat(ENTRIES.stream()
                        .mapToDouble(name -> numbers(inertia.getAttribute(name))[0])
                        .toArray())
                .containsExactly(Meshes.TETRAHEDRON_INERTIA, within(1e-13));
    }

    @Test
    void sdfHoldsTheTensorAboutTheCentre() throws Exception {
        Element block = export(Meshes.TETRAHEDRON, "--format=sdf");
        assertThat(numbers(child(block, "pose").getTextContent()))
                .containsExactly(Arrays.copyOf(CENTER, 6), within(1e-14));
        assertThat(numbers(child(block, "mass").getTextContent())[0]).isCloseTo(10, within(1e-14));
        assertThat(ENTRIES.stream()
                        .mapToDouble(name -> numbers(child(block, name).getTextContent())[0])
                        .toArray())
                .containsExactly(Meshes.TETRAHEDRON_INERTIA, within(1e-13));
    }

    @Test
    void mjcfRebuildsTheTensorFromItsQuaternion() throws Exception {
        Element block = export(Meshes.TETRAHEDRON, "--format=mjcf");
        double[][] turn = matrix(numbers(block.getAttribute("quat")));
        double[] moments = numbers(block.getAttribute("diaginertia"));
        double[] tensor = new double[9];
        for (int entry = 0; entry < 9; entry++) {
            for (int k = 0; k < 3; k++) {
                tensor[entry] += turn[entry / 3][k] * moments[k] * turn[entry % 3][k];
            }
        }
        assertThat(tensor).containsExactly(Meshes.TETRAHEDRON_INERTIA, within(1e-13));
        assertThat(numbers(block.getAttribute("pos"))).containsExactly(CENTER, within(1e-14));
        assertThat(numbers(block.getAttribute("mass"))[0]).isCloseTo(10, within(1e-14));
    }

    @Test
    void flatPlatesKeepTheTriangleInequalityExactly() throws Exception {
        Random random = new Random(1);
        for (int plate = 0; plate < 100; plate++) {
            StringBuilder obj = new StringBuilder();
            for (int corner = 0; corner < 3; corner++) {
                obj.append("v " + random.nextDouble() + " " + random.nextDouble() + " " + random.nextDouble() + "\n");
            }
            double[] moments = numbers(
                    export(obj + "f 1 2 3\n", "--format=mjcf", "--shell").getAttribute("diaginertia"));
            assertThat(moments).isSorted();
            assertThat(moments[0] + moments[1]).isBetween(moments[2], moments[2] * (1 + 1e-13));
        }
    }

    @Test
    void anUnknownUnitIsWarnedOfAndAPolygonRefused() {
        Run run = Run.of("measure", Meshes.write(folder, "a.obj", Meshes.TETRAHEDRON), "--format=urdf");
        assertThat(run.status()).isZero();
        assertThat(run.err()).contains("metres are assumed", "--unit");
        Path polygon = Meshes.write(folder, "a.json", Meshes.RECTANGLE);
        assertThat(Run.of("measure", polygon, "--format=sdf").error(1)).contains("needs a body in 3D");
    }

    @ParameterizedTest
    @ValueSource(strings = {"urdf", "sdf", "mjcf"})
    void aBlockWithoutAMassSaysSoItself(String format) throws Exception {
        Path file = Meshes.write(folder, "a.obj", Meshes.TETRAHEDRON);
        for (String option : List.of("--bodies", "--shell")) {
            Run run = Run.of("measure", file, "--unit=m", "--format", format, option);
            assertThat(run.err()).contains("no real mass", "--mass or --density");
            assertThat(run.out()).containsPattern("<inertial.* <!-- this is no real mass");
            assertThat(parse(run.out()).getTagName()).isEqualTo("inertial");
        }
        assertThat(Run.of("measure", file, "--unit=m", "--format", format, "--mass=10")
                        .clean()
                        .out())
                .doesNotContain("<!--");
    }

    @Test
    void severalBlocksAreNamedInCommentsThatStayComments() throws Exception {
        Meshes.write(folder, "a---><b>.obj", Meshes.TETRAHEDRON);
        Meshes.write(folder, "c.obj", Meshes.TETRAHEDRON);
        String out = Run.of("measure", folder, "--unit=m", "--mass=1", "--format=mjcf")
                .clean()
                .out();
        assertThat(parse("<all>" + out + "</all>").getElementsByTagName("*").getLength())
                .isEqualTo(2);
        assertThat(out).contains("c.obj");
    }

    private Element export(String obj, String... options) throws Exception {
        Object[] args = Stream.concat(
                        Stream.of("measure", Meshes.write(folder, "a.obj", obj), "--unit=m", "--density=1"),
                        Arrays.stream(options))
                .toArray();
        Element block = parse(Run.of(args).clean().out());
        assertThat(block.getTagName()).isEqualTo("inertial");
        return block;
    }

    private static Element parse(String xml) throws Exception {
        return DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new InputSource(new StringReader(xml)))
                .getDocumentElement();
    }

    private static Element child(Element parent, String name) {
        return (Element) parent.getElementsByTagName(name).item(0);
    }

    private static double[] numbers(String text) {
        return Arrays.stream(text.split(" ")).mapToDouble(Double::parseDouble).toArray();
    }

    private static double[][] matrix(double[] quaternion) {
        double w = quaternion[0];
        double x = quaternion[1];
        double y = quaternion[2];
        double z = quaternion[3];
        return new double[][] {
            {1 - 2 * (y * y + z * z), 2 * (x * y - w * z), 2 * (x * z + w * y)},
            {2 * (x * y + w * z), 1 - 2 * (x * x + z * z), 2 * (y * z - w * x)},
            {2 * (x * z - w * y), 2 * (y * z + w * x), 1 - 2 * (x * x + y * y)}
        };
    }
}
