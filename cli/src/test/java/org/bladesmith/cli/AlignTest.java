package org.bladesmith.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AlignTest {
    @TempDir
    Path folder;

    @Test
    void theResultIsCentredWithAscendingDiagonalInertia() {
        Path out = folder.resolve("aligned.obj");
        Run before = Run.of("align", Meshes.write(folder, "a.obj", Meshes.TETRAHEDRON), out, "--format=json")
                .clean();
        Run after = Run.of("measure", out, "--strict", "--format=json").clean();
        double[] moments = before.numbers("principalMoments");
        assertThat(before.numbers("centerOfMass")).containsExactly(new double[] {1.25, 1, 0.75}, within(1e-14));
        assertThat(after.number("magnitude")).isCloseTo(10, within(1e-13));
        assertThat(after.numbers("centerOfMass")).containsExactly(new double[3], within(1e-14));
        assertThat(after.numbers("inertia"))
                .containsExactly(new double[] {moments[0], 0, 0, 0, moments[1], 0, 0, 0, moments[2]}, within(1e-12));
    }

    @Test
    void aFormatThatCannotHoldTheMeshLeavesNoFile() {
        Path out = folder.resolve("box.stl");
        assertThat(Run.of("align", Meshes.EXAMPLES.resolve("box4d.json"), out).error(1))
                .contains("box.stl");
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void aFormatThatStatesAUnitAsksForOne() {
        Path in = Meshes.write(folder, "a.obj", Meshes.TETRAHEDRON);
        for (String name : new String[] {"b.3mf", "b.GLB", "b.gltf.gz"}) {
            Path out = folder.resolve(name);
            assertThat(Run.of("align", in, out).error(1)).contains("--unit");
            Run.of("align", in, out, "--unit=cm").clean();
            assertThat(Run.of("measure", out, "--format=json").number("magnitude"))
                    .isCloseTo(1e-5, within(1e-11));
        }
    }
}
