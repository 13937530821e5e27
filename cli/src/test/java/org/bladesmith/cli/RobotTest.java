package org.bladesmith.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.bladesmith.io.LengthUnit;
import org.bladesmith.io.MeshFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RobotTest {
    private static final Path ARM = Meshes.EXAMPLES.resolve("arm.urdf");

    @TempDir
    Path folder;

    private Path robot(String filename) {
        return Meshes.write(folder, "r.urdf", """
                <robot name="r">
                  <link name="=a&#27;"><visual><geometry><mesh filename="%s"/></geometry></visual></link>
                  <link name="b"><visual><geometry><box size="1 2 3"/></geometry></visual></link>
                </robot>
                """.formatted(filename));
    }

    @Test
    void jsonHasALineForEachLink() {
        List<Map<String, Object>> links =
                Run.of("robot", ARM, "--format=json").clean().objects();
        assertThat(String.join(" ", links.get(0).keySet()))
                .isEqualTo("file link volume uncertainty mass centerOfMass inertia stated faults findings warnings");
        assertThat(links)
                .extracting(link -> link.get("faults").toString())
                .containsExactly("[]", "[too-large]", "[triangle, center-outside]");
        assertThat(Run.flat(((Map<?, ?>) links.get(0).get("stated")).get("inertia")))
                .containsExactly(Run.flat(links.get(0).get("inertia")), within(1e-17));
    }

    @Test
    void strictFailsOnFaultsUntilTheModelIsRewritten() throws IOException {
        Files.copy(Meshes.EXAMPLES.resolve("bracket.stl"), folder.resolve("bracket.stl"));
        Path fixed = folder.resolve("fixed.urdf");
        Run run = Run.of("robot", ARM, "--strict", "--write", fixed);
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).contains("shoulder, forearm");
        assertThat(run.out())
                .contains("3 links, 2 with faults")
                .containsPattern("! shoulder .* 1000x larger +too-large");
        assertThat(Run.of("robot", fixed, "--strict").clean().out())
                .contains("none with faults")
                .doesNotContain("larger", "smaller");
    }

    @Test
    void writingTellsWhichLinksChangedAndThatMeshPathsBreak() {
        Path fixed = folder.resolve("fixed.urdf");
        Run run = Run.of("robot", ARM, "--write", fixed);
        assertThat(run.out()).endsWith("in 2 links\n  from collision shapes: shoulder, forearm\n");
        assertThat(run.err()).hasLineCount(1).contains("fixed.urdf: warning: ", "bracket.stl");
        assertThat(Run.of("robot", ARM, "--write", fixed, "--all").out()).contains("in 3 links");
        assertThat(Run.of("robot", ARM, "--write", fixed, "--link=base").out()).contains("in 3 links");
        assertThat(Run.of("robot", ARM, "--write", fixed, "--link=bass").err()).contains("no link is called 'bass'");
        assertThat(Run.of("robot", ARM, "--all").status()).isEqualTo(2);
    }

    @Test
    void aMeshIsNotReplacedThroughALink() throws IOException {
        Path mesh = Meshes.write(folder, "a.obj", Meshes.TETRAHEDRON);
        Path link = Files.createSymbolicLink(folder.resolve("fixed.urdf"), mesh);
        Run run = Run.of("robot", robot("a.obj"), "--density=1", "--write", link);
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).contains("would replace the input");
        assertThat(mesh).hasContent(Meshes.TETRAHEDRON);
    }

    @Test
    void gltfIsTurnedUprightOnce() throws IOException {
        Path obj = Meshes.write(folder, "a.obj", Meshes.TETRAHEDRON);
        MeshFiles.write(MeshFiles.read(obj).complex(), folder.resolve("a.glb"), LengthUnit.METER);
        for (String option : List.of("--strict", "--y-up")) {
            Run run = Run.of("robot", robot("a.glb"), "--from=visual", "--density=1", "--format=json", option);
            assertThat(Run.flat(run.clean().objects().get(0).get("centerOfMass")))
                    .containsExactly(new double[] {1.25, -0.75, 1}, within(1e-14));
        }
    }

    @Test
    void aMissingMeshFailsItsLinkOnly() {
        Run run = Run.of("robot", robot("gone.stl"), "--from=visual", "--format=json");
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).contains("r.urdf:2: ", "gone.stl is missing").doesNotContain("\u001b");
        assertThat(run.objects().get(0)).containsEntry("volume", null);
        assertThat(run.objects().get(1))
                .containsEntry("mass", null)
                .containsEntry("inertia", null)
                .containsEntry("stated", null);
        assertThat((Double) run.objects().get(1).get("volume")).isCloseTo(6, within(1e-14));
        assertThat(Run.of("robot", robot("gone.stl")).err()).contains("no link has a <collision>");
    }

    @Test
    void meshesArePlacedAndPackagesNamed() {
        Path meshes =
                Meshes.write(folder, "elsewhere/a.obj", Meshes.TETRAHEDRON).getParent();
        Run run = Run.of(
                "robot",
                robot("package://p/a.obj"),
                "--from=visual",
                "--package",
                "p=" + meshes,
                "--y-up",
                "--density=2g/cm3",
                "--format=json");
        assertThat(Run.flat(run.clean().objects().get(0).get("centerOfMass")))
                .containsExactly(new double[] {1.25, -0.75, 1}, within(1e-14));
        assertThat((Double) run.objects().get(0).get("mass")).isCloseTo(20000, within(1e-10));
    }

    @Test
    void namesStayTextInCsvAndInTheTable() {
        Meshes.write(folder, "a.obj", Meshes.TETRAHEDRON);
        assertThat(Run.of("robot", robot("a.obj"), "--from=visual", "--density=1", "--format=csv")
                        .clean()
                        .out())
                .contains(",stated_mass,stated_centerOfMass_x,", "\"'=a");
        assertThat(Run.of("robot", robot("a.obj"), "--from=visual", "--density=1")
                        .clean()
                        .out())
                .contains("=a\\u001b");
    }
}
