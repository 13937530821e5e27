package org.bladesmith.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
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
