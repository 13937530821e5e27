package org.bladesmith.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class OverlapsTest {
    /** Boxes of volume 2 and 3, which have 1 in common. */
    private static final String PAIR = Meshes.box(2, 1, 1) + Meshes.openBox(1, 3, 1, 1) + "f -4 -3 -1 -2\n";

    private static Run run(String command, String input, String... options) {
        return Run.withInput(
                input,
                false,
                Stream.concat(Stream.of(command, "-", "--format=json"), Stream.of(options))
                        .toArray());
    }

    @Test
    void theUnionIsTheDefaultAndStrictAcceptsIt() {
        Run run = run("measure", PAIR, "--strict");
        assertThat(run.number("magnitude")).isCloseTo(4, within(1e-14));
        assertThat(run.number("boundaryMagnitude")).isCloseTo(18, within(1e-13));
        assertThat(run.number("overlap")).isCloseTo(1, within(1e-14));
        assertThat(run.number("bodies")).isEqualTo(2);
        assertThat(run.err()).contains("an overlap of volume 1 at (1.5, 0.5, 0.5)");
    }

    @Test
    void everyCommandTakesTheRule() {
        Run sum = run("measure", PAIR, "--overlaps=sum").clean();
        assertThat(sum.number("magnitude")).isCloseTo(5, within(1e-14));
        assertThat(sum.object()).containsEntry("overlap", null);
        assertThat(run("measure", PAIR, "--overlaps=even-odd").number("magnitude"))
                .isCloseTo(3, within(1e-14));
        assertThat(run("tank", PAIR, "--level=0.5").number("volume")).isCloseTo(2, within(1e-14));
        assertThat(run("tank", PAIR, "--level=0.5", "--overlaps=sum").number("volume"))
                .isCloseTo(2.5, within(1e-14));
        assertThat(run("measure", PAIR, "--overlaps=xor").error(2)).contains("union, sum, even-odd");
    }

    @Test
    void eachBodyIsListedWholeAtTheDensityOfTheSolid() {
        Run run = run("measure", PAIR, "--bodies", "--mass=8");
        List<Map<String, Object>> lines = run.out().lines().map(Run::parse).toList();
        assertThat(lines).hasSize(2);
        for (int body = 1; body <= 2; body++) {
            assertThat(Run.flat(lines.get(body - 1).get("body"))).containsExactly(body);
            assertThat(Run.flat(lines.get(body - 1).get("mass"))[0]).isCloseTo(2 + 2 * body, within(1e-13));
        }
        assertThat(run.err()).containsOnlyOnce("overlap");
    }

    @Test
    void aSharedFaceIsSurfaceOnlyInASum() {
        String squares = "MULTIPOLYGON(((0 0,1 0,1 1,0 1,0 0)),((1 0,2 0,2 1,1 1,1 0)))";
        assertThat(run("measure", squares).clean().number("boundaryMagnitude")).isCloseTo(6, within(1e-14));
        assertThat(run("measure", squares, "--overlaps=sum").number("boundaryMagnitude"))
                .isCloseTo(8, within(1e-14));
        String cubes = Meshes.box(1, 1, 1) + Meshes.openBox(1, 1, 1, 1) + "f -4 -3 -1 -2";
        assertThat(run("measure", cubes).clean().number("boundaryMagnitude")).isCloseTo(10, within(1e-14));
        assertThat(run("measure", cubes, "--overlaps=sum").number("boundaryMagnitude"))
                .isCloseTo(12, within(1e-14));
    }

    @Test
    void aBowTieCountsBothLobes() {
        Run run = run("measure", "POLYGON((0 0, 2 2, 2 0, 0 2, 0 0))");
        assertThat(run.number("magnitude")).isCloseTo(2, within(1e-14));
        assertThat(run.err()).contains("a ring crosses itself at (1, 1)");
    }
}
