package org.bladesmith.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SliceTest {
    @TempDir
    Path folder;

    @Test
    void aSectionIsMeasuredAndCutAgainDownToALine() {
        Path in = Meshes.EXAMPLES.resolve("box4d.json");
        for (String[] step : new String[][] {{"a.obj", "1,2,3,4"}, {"b.wkt", "1,-1,1"}, {"c.json", "1,1"}}) {
            Path out = folder.resolve(step[0]);
            Run cut = Run.of("slice", in, out, "--up", step[1], "--format=json").clean();
            Run measured = Run.of("measure", out, "--strict", "--format=json").clean();
            assertThat(measured.number("magnitude")).isPositive().isCloseTo(cut.number("magnitude"), within(1e-12));
            in = out;
        }
    }

    @Test
    void levelsHaveUnitsAndTheFileKeepsItsOwn() {
        Path in = Meshes.write(folder, "a.obj", Meshes.box(20, 30, 40));
        Path out = folder.resolve("b.wkt");
        Run cut = Run.of("slice", in, out, "--unit=mm", "--level=10mm", "--format=json")
                .clean();
        assertThat(cut.number("magnitude")).isCloseTo(6e-4, within(1e-18));
        assertThat(cut.numbers("center")).containsExactly(new double[] {0.01, 0.015, 0.01}, within(1e-17));
        assertThat(Run.of("measure", out, "--format=json").number("magnitude")).isCloseTo(600, within(1e-12));
        assertThat(Run.of("slice", in, out, "--unit=mm", "--level=10").error(1)).contains("write 10mm");
    }

    @Test
    void anEmptySectionSaysWhereTheBodyIsAndWritesNothing() {
        Path in = Meshes.write(folder, "a.obj", Meshes.box(2, 3, 4));
        assertThat(Run.of("slice", in, folder.resolve("b.wkt"), "--through=0,0,5")
                        .error(1))
                .contains("the section is empty", "from 0 to 4");
        assertThat(folder.resolve("b.wkt")).doesNotExist();
        assertThat(Run.of("slice", in, in).error(1)).contains("a.obj");
    }
}
