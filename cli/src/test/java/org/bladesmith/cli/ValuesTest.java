package org.bladesmith.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Values with units, lists and ranges, on a box of 1000 by 400 by 200 mm. */
class ValuesTest {
    @TempDir
    Path folder;

    private Run run(String command, String options) {
        Path file = Meshes.write(folder, "box.obj", Meshes.box(1000, 400, 200));
        return Run.of(Stream.concat(Stream.of(command, file), Arrays.stream(options.split(" ")))
                .toArray());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            tank    | --level 84mm                        | level  | 0.084
            tank    | --level 2in                         | level  | 0.0508
            tank    | --volume 20L                        | level  | 0.05
            tank    | --volume 2e4cm^3                    | level  | 0.05
            tank    | --fill 25%                          | level  | 0.05
            tank    | --mass 16kg --density 0.8g/cm3      | level  | 0.05
            tank    | --mass 16 --density 0.8kg/L         | level  | 0.05
            tank    | --through 0,0,50mm                  | level  | 0.05
            tank    | --through 1m,20cm,100mm --roll 30   | fill   | 0.5
            tank    | --fill 0 --roll 1rad                | roll   | 57.29577951308232
            measure | --mass 350g                         | mass   | 0.35
            measure | --mass 2lb                          | mass   | 0.90718474
            measure | --density 2.7g/cm³                  | mass   | 216
            measure | --density 1t/m3                     | mass   | 80
            measure | --density 100g/m2 --shell           | mass   | 0.136
            """)
    void aValueMayCarryItsUnit(String command, String options, String key, double value) {
        assertThat(run(command, options + " --unit mm --format json").clean().number(key))
                .isCloseTo(value, within(1e-13 * value));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --level 0:0.2:0.05              | level | 0 0.05 0.1 0.15 0.2
            --level 0:100:40mm              | level | 0 0.04 0.08
            --level 0,1cm,0.1m:120mm:1cm    | level | 0 0.01 0.1 0.11 0.12
            --level 0.1 --roll -10:10:10,45 | roll  | -10 0 10 45
            --level 0.1 --pitch 0.3:0:0.1   | pitch | 0.3 0.2 0.1 0
            """)
    void listsAndRangesGiveExactDecimals(String options, String key, String values) {
        assertThat(run("tank", options + " --unit mm --format json").clean().objects())
                .extracting(row -> row.get(key))
                .containsExactlyElementsOf(
                        Arrays.stream(values.split(" ")).map(Double::valueOf).toList());
    }

    @Test
    void aUnitMustSuitTheFile() {
        assertThat(run("tank", "--level 84mm").error(1)).contains("--level has a unit", "--unit");
        assertThat(run("measure", "--unit mm --shell --density 1g/cm3").error(1))
                .contains("kg/m^3", "kg/m^2");
        assertThat(run("tank", "--unit mm --mass 1kg,81kg --density 1000").error(1))
                .contains("capacity of 80 kg");
        assertThat(run("tank", "--through 1,2").error(2)).contains("2 coordinates", "3D");
    }

    @Test
    void aLevelFarOutsideTheBodySuggestsTheFilesUnit() {
        Run run = run("tank", "--unit mm --level 84 --format json");
        assertThat(run.number("fill")).isEqualTo(1);
        assertThat(run.object().get("warnings").toString()).contains("far above", "0 m to 0.2 m", "write 84mm");
        assertThat(run("tank", "--unit mm --level 10:90:10").err()).hasLineCount(2);
        assertThat(run("tank", "--unit mm --through 0,0,-84").err()).contains("far below", "write 0,0,-84mm");
        run("tank", "--unit mm --level 0.25").clean();
    }

    @Test
    void textShowsADensityThatWasNotGiven() {
        assertThat(run("measure", "--unit mm").out()).containsPattern("density +1 kg/m\\^3 +\\(assumed");
        assertThat(run("measure", "--unit mm --mass 40").out())
                .containsPattern("density +500 kg/m\\^3 +\\(from --mass");
        assertThat(run("tank", "--fill 1").out()).containsPattern("density +1 +\\(assumed");
        assertThat(run("measure", "--density 2").out()).doesNotContain("density");
    }
}
