package org.bladesmith.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.bladesmith.io.MeshFiles;
import org.bladesmith.mesh.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MendTest {
    @TempDir
    Path folder;

    /** The faces of a cube of side 2, each by itself and of a given half width. Half of them face inward. */
    private Path panels(double half) throws IOException {
        StringBuilder obj = new StringBuilder();
        for (int face = 0; face < 6; face++) {
            for (int corner = 0; corner < 4; corner++) {
                double[] v = new double[3];
                v[face / 2] = face % 2 * 2 - 1;
                v[(face / 2 + 1) % 3] = corner == 1 || corner == 2 ? half : -half;
                v[(face / 2 + 2) % 3] = corner >= 2 ? half : -half;
                obj.append("v " + v[0] + " " + v[1] + " " + v[2] + "\n");
            }
            obj.append("f -4 -3 -2 -1\n");
        }
        return Files.writeString(folder.resolve("panels.obj"), obj);
    }

    @Test
    void panelsAreWrittenAsOneSurfaceThatNeedsNoRepair() throws IOException {
        for (double half : new double[] {0.97, 1.03}) {
            Path out = folder.resolve("closed.obj");
            Run mended = Run.of("mend", panels(half), out, "--format=json");
            assertThat(mended.number("magnitude")).isCloseTo(8, within(0.03));
            assertThat(mended.number("uncertainty")).isBetween(0.003, 0.1);
            assertThat(mended.object()).containsEntry("findings", List.of("HOLE", "FLIPPED_FACETS"));
            Run measured = Run.of("measure", out, "--strict", "--overlaps=sum", "--format=json");
            assertThat(measured.number("magnitude")).isCloseTo(mended.number("magnitude"), within(1e-9));
            assertThat(measured.object()).containsEntry("uncertainty", 0.0).containsEntry("findings", List.of());
        }
    }

    @Test
    void anUncertainMeshSaysSoOrIsRefused() throws IOException {
        assertThat(Run.of("measure", panels(0.9)).out()).contains("uncertainty");
        assertThat(Run.of("mend", panels(0.65), folder.resolve("b.obj")).error(1))
                .contains("too open");
        assertThat(folder.resolve("b.obj")).doesNotExist();
        assertThat(Run.of("mend", panels(0.9), panels(0.9)).error(1)).contains("panels.obj");
    }

    /** A project whose object is the panels less all below a height, placed as often as there are items. */
    private Path project(double half, double reach, String items) throws IOException {
        StringBuilder vertices = new StringBuilder();
        StringBuilder triangles = new StringBuilder();
        int first = 0;
        for (Complex part : List.of(
                MeshFiles.read(panels(half)).complex(),
                Complex.box(new double[] {-2, -2, -2}, new double[] {2, 2, reach}))) {
            for (int i = 0; i < part.vertexCount(); i++) {
                vertices.append("<vertex x='%s' y='%s' z='%s'/>"
                        .formatted(part.coordinate(i, 0), part.coordinate(i, 1), part.coordinate(i, 2)));
            }
            for (int i = 0; i < part.cellCount(); i++) {
                triangles.append("<triangle v1='%s' v2='%s' v3='%s'/>"
                        .formatted(first + part.index(i, 0), first + part.index(i, 1), first + part.index(i, 2)));
            }
            first += part.vertexCount();
        }
        Path file = folder.resolve("cut.3mf");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
            zip.putNextEntry(new ZipEntry("3D/3dmodel.model"));
            zip.write(("<model unit='meter' xmlns='http://schemas.microsoft.com/3dmanufacturing/core/2015/02'>"
                            + "<resources><object id='9'><mesh><vertices>" + vertices + "</vertices><triangles>"
                            + triangles + "</triangles></mesh></object></resources><build>" + items
                            + "</build></model>")
                    .getBytes(UTF_8));
            zip.putNextEntry(new ZipEntry("Metadata/Slic3r_PE_model.config"));
            zip.write(("<config><object id='9'><volume firstid='0' lastid='11'/><volume firstid='12' lastid='23'>"
                            + "<metadata key='volume_type' value='NegativeVolume'/></volume></object></config>")
                    .getBytes(UTF_8));
        }
        return file;
    }

    @Test
    void repairsBeforeASubtractionCountToo() throws IOException {
        String one = "<item objectid='9'/>";
        double whole = Run.of("measure", panels(0.97), "--format=json").number("uncertainty");
        Run half = Run.of("measure", project(0.97, 0, one), "--format=json");
        assertThat(half.number("magnitude")).isCloseTo(4, within(0.03));
        assertThat(half.number("uncertainty")).isPositive().isCloseTo(2 * whole, within(0.2 * whole));
        String more = one + "<item objectid='9' transform='-3 0 0 0 3 0 0 0 3 9 0 0'/>";
        assertThat(Run.of("measure", project(0.97, 0, more), "--format=json").number("uncertainty"))
                .isCloseTo(half.number("uncertainty"), within(1e-9));
        assertThat(Run.of("measure", project(0.97, 0.9, one)).error(1)).contains("could be off");

        // Flipped faces have one reading, but are a repair.
        Path flipped = project(1, 0, one);
        assertThat(Run.of("measure", flipped, "--format=json").object())
                .containsEntry("uncertainty", 0.0)
                .containsEntry("findings", List.of("FLIPPED_FACETS"));
        assertThat(Run.of("measure", flipped, "--strict").error(1)).contains("--strict");
        assertThat(Run.of("tank", flipped, "--strict", "--level=0.5").error(1)).contains("--strict");
    }

    @Test
    void aLinkIsNotRewrittenFromAnUncertainMesh() throws IOException {
        Path robot = Files.writeString(folder.resolve("a.urdf"), """
                <robot name="r"><link name="a">
                  <collision><geometry><mesh filename="panels.obj"/></geometry></collision>
                </link></robot>
                """);
        Path out = folder.resolve("b.urdf");
        for (double half : new double[] {0.98, 0.82}) {
            panels(half);
            Run run = Run.of("robot", robot, "--density=1000", "--write", out, "--format=json");
            assertThat(run.number("uncertainty") > 0.1).isEqualTo(half < 0.9);
            assertThat(Files.readString(out).contains("<inertial>")).isEqualTo(half > 0.9);
            assertThat(run.out().contains("is not rewritten")).isEqualTo(half < 0.9);
        }
    }
}
