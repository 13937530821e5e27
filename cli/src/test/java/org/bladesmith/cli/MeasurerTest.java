package org.bladesmith.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.Map;
import org.bladesmith.io.MeshFiles;
import org.bladesmith.measure.Measurer;
import org.bladesmith.measure.Row;
import org.bladesmith.measure.input.Input;
import org.bladesmith.measure.options.UsageException;
import org.bladesmith.measure.output.Figure;
import org.bladesmith.mesh.Finding;
import org.junit.jupiter.api.Test;

class MeasurerTest {
    private static Input input(String text) {
        return new Input(
                "standard input",
                () -> MeshFiles.read(new ByteArrayInputStream(text.getBytes(UTF_8)), "standard input"));
    }

    @Test
    void aRowHasTheCommandsKeysAndValues() {
        String open = Meshes.openBox(0, 2, 2, 4);
        Row row = Measurer.of(Map.of("unit", "mm", "mass", "3g", "y-up", "true", "strict", "false"))
                .row(input(open));
        Map<String, Object> printed = Run.withInput(
                        open, false, "measure", "-", "--unit=mm", "--mass=3g", "--y-up", "--format=json")
                .object();
        assertThat(row.error()).isNull();
        assertThat(row.findings()).containsExactly(Finding.Kind.HOLE);
        assertThat(printed.remove("findings")).isEqualTo(List.of("HOLE"));
        assertThat(row.warnings()).isEqualTo(printed.remove("warnings"));
        assertThat(row.file()).isEqualTo(printed.remove("file"));
        assertThat(row.figures().stream().map(Figure::key)).containsExactlyElementsOf(printed.keySet());
        assertThat(Measurer.columns().stream().map(Figure::key)).containsExactlyElementsOf(printed.keySet());
        assertThat(row.figures().stream().map(Figure::value))
                .contains(3, "volume", 0.003, Run.flat(printed.get("centerOfMass")));
    }

    @Test
    void aBadFileCostsOnlyItsRowAndABadOptionIsRefusedAtOnce() {
        Row row = Measurer.of(Map.of("strict", "true")).row(input(Meshes.openBox(0, 2, 2, 4)));
        assertThat(row.error()).contains("hole");
        assertThat(row.findings()).containsExactly(Finding.Kind.HOLE);
        assertThat(Measurer.of(Map.of()).row(input("v 0 0 0\nf 1 1 9\n")).error())
                .contains("input:2");
        assertThatThrownBy(() -> Measurer.of(Map.of("shell", "maybe"))).isInstanceOf(UsageException.class);
        assertThatThrownBy(() -> Measurer.of(Map.of("weight", "1"))).hasMessageContaining("weight");
    }
}
