package org.bladesmith.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bladesmith.algebra.Algebra;
import org.bladesmith.algebra.Multivector;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MeasureTest {
    @TempDir
    Path folder;

    private Run measure(String obj, String options) {
        Path file = Meshes.write(folder, "part.obj", obj);
        return Run.of(Stream.concat(Stream.of("measure", file), Arrays.stream(options.split(" ")))
                .toArray());
    }

    @Test
    void jsonHasEveryKey() {
        Run run = measure(Meshes.TETRAHEDRON, "--format json").clean();
        assertThat(String.join(" ", run.object().keySet()))
                .isEqualTo("file dimension quantity unit magnitude boundaryMagnitude mass centerOfMass inertia"
                        + " principalMoments principalAxes rotor holes bodies overlap uncertainty findings warnings");
        assertThat(run.object())
                .containsEntry("quantity", "volume")
                .containsEntry("unit", null)
                .containsEntry("holes", 0.0);
        assertThat(run.number("magnitude")).isCloseTo(10, within(1e-14));
        assertThat(run.number("boundaryMagnitude")).isCloseTo(23.5 + Math.sqrt(769) / 2, within(1e-13));
        assertThat(run.numbers("centerOfMass")).containsExactly(new double[] {1.25, 1, 0.75}, within(1e-14));
        assertThat(run.numbers("inertia")).containsExactly(Meshes.TETRAHEDRON_INERTIA, within(1e-13));
    }

    @Test
    void looseSimplicesAreAddedUpUnlessAUnionIsAskedFor() {
        String corners = "{\"vertices\":[[0,0],[2,0],[0,2],[1,0],[3,0],[1,2]],\"cells\":";
        Path loose = Meshes.write(folder, "loose.json", corners + "[[0,1,2],[3,4,5]]}");
        Run added = Run.of("measure", loose, "--format=json");
        assertThat(added.number("magnitude")).isCloseTo(4, within(1e-14));
        assertThat(added.object().get("warnings").toString()).contains("--overlaps union");
        assertThat(Run.of("measure", loose, "--format=json", "--overlaps=union").number("magnitude"))
                .isCloseTo(3.5, within(1e-14));
        Path joined = Meshes.write(folder, "joined.json", corners + "[[0,1,2],[0,4,2]]}");
        assertThat(Run.of("measure", joined, "--format=json").number("magnitude"))
                .isCloseTo(3, within(1e-14));
    }

    @Test
    void theRotorParsesAndTurnsTheFirstAxisOntoX() {
        Run run = measure(Meshes.TETRAHEDRON, "--format=json");
        Algebra<Multivector> pga = Algebra.of(3, 0, 1);
        Multivector axis = pga.direction(Arrays.copyOf(run.numbers("principalAxes"), 3));
        Multivector turned = pga.parse((String) run.object().get("rotor")).apply(axis);
        assertThat(turned.undual().coefficient("e1")).isCloseTo(1, within(1e-14));
    }

    @Test
    void textShowsSiBesideTheFilesUnit() {
        assertThat(measure(Meshes.box(10, 20, 30), "--unit mm --density 2700")
                        .clean()
                        .out())
                .contains("""
                        part.obj: a solid in 3D, bounded by 12 triangles
                          volume                6e-6 m^3  (6000 mm^3)
                          surface area          0.0022 m^2  (2200 mm^2)
                          mass                  0.0162 kg
                          centre of mass        0.005  0.01  0.015 m  (5, 10, 15 mm)
                          inertia               1.755e-6        0        0 kg m^2
                                                       0  1.35e-6        0
                                                       0        0  6.75e-7
                          principal moments     6.75e-7  1.35e-6  1.755e-6 kg m^2
                        """);
    }

    @Test
    void textPlacesTheCentreOfABodyAtMapCoordinates() {
        String far = Meshes.openBox(4_000_000, 0.25, 1, 1) + "f -4 -3 -1 -2\n";
        assertThat(measure(far, "--format text").out()).contains("4000000.125  0.5  0.5");
    }

    @Test
    void aUnitMakesOptionsAndResultsSi() {
        Run run =
                measure(Meshes.box(1, 2, 3), "--unit in --mass 6 --format json").clean();
        assertThat(run.object()).containsEntry("unit", "m");
        assertThat(run.number("magnitude")).isCloseTo(6 * Math.pow(0.0254, 3), within(1e-18));
        assertThat(run.number("boundaryMagnitude")).isCloseTo(22 * 0.0254 * 0.0254, within(1e-16));
        assertThat(run.number("mass")).isEqualTo(6);
        assertThat(run.numbers("inertia")[0]).isCloseTo(6.5 * 0.0254 * 0.0254, within(1e-17));
    }

    @Test
    void aChosenUnitWinsOverAStatedOneWithAWarning() {
        Path model = folder.resolve("part.3mf");
        Run.of("align", Meshes.write(folder, "part.obj", Meshes.box(1, 2, 3)), model, "--unit=mm")
                .clean();
        assertThat(Run.of("measure", model, "--format=json").clean().number("magnitude"))
                .isCloseTo(6e-9, within(1e-20));
        Run.of("measure", model, "--unit=mm").clean();

        Run run = Run.of("measure", model, "--unit=cm", "--format=json");
        assertThat(run.number("magnitude")).isCloseTo(6e-6, within(1e-17));
        assertThat(run.err()).contains("warning", "its unit is mm", "read in cm");
    }

    @Test
    void aSheetIsRefusedUnlessItIsAShell() {
        assertThat(measure(Meshes.SHEET, "--format json").error(1)).contains("part.obj: ", "--shell");
        Run shell = measure(Meshes.SHEET, "--shell --format json").clean();
        assertThat(shell.object()).containsEntry("quantity", "area").containsEntry("boundaryMagnitude", null);
        assertThat(shell.number("magnitude")).isEqualTo(2);
    }

    @Test
    void aHoleIsCappedWithAWarningOrRefusedWhenStrict() {
        String open = Meshes.openBox(0, 2, 2, 4);
        Run run = measure(open, "--unit mm --format json");
        assertThat(run.number("holes")).isEqualTo(1);
        assertThat(run.err()).contains("part.obj: warning: ", "hole at (1, 1, 4)", "lengths in mm");
        assertThat(run.object().get("warnings").toString()).contains("hole at (1, 1, 4)");
        assertThat(measure(open, "--strict").error(1)).contains("hole", "--strict");
    }

    @Test
    void manyHolesAreCountedAndTheLargestNamed() {
        String boxes = IntStream.range(0, 2000)
                .mapToObj(i -> Meshes.openBox(3 * i, i == 1500 ? 2 : 1, 1, 1))
                .collect(Collectors.joining());
        Run run = measure(boxes, "--format json");
        assertThat(run.number("holes")).isEqualTo(2000);
        assertThat(run.err().lines().toList()).hasSize(6).first().asString().contains("(4501, 0.5, 1)");
        assertThat(run.err()).contains("1995 more holes");
    }

    @Test
    void collapsedCellsAreRefused() {
        assertThat(measure("v 0 0 0\nv 1 0 0\nv 2 0 0\nf 1 2 3\n", "--shell").error(1))
                .contains("no area");
    }

    @Test
    void aReadersErrorIsPassedOnWithItsPlace() {
        assertThat(measure("v 0 0 0\nf 1 1 999\n", "--shell").error(1)).contains("part.obj:2: ", "999");
    }

    @Test
    void aDashIsStandardInput() {
        Run run = Run.withInput(Meshes.TETRAHEDRON, false, "measure", "-", "--format=json");
        assertThat(run.clean().number("magnitude")).isCloseTo(10, within(1e-14));
    }

    @ParameterizedTest
    @CsvSource({"section.wkt, area, 2110", "box4d.json, 4-volume, 24"})
    void theExamplesAreClean(String name, String quantity, double magnitude) {
        Run run = Run.of("measure", Meshes.EXAMPLES.resolve(name), "--strict", "--format=json")
                .clean();
        assertThat(run.object()).containsEntry("quantity", quantity);
        assertThat(run.number("magnitude")).isCloseTo(magnitude, within(1e-10));
    }

    @Test
    void momentsThatNoBodyHasAreReported() {
        Run run = measure(Meshes.RECTANGLE.replace("[4,0],[4,2]", "[4,4],[4,0]"), "--format=json --overlaps=sum");
        assertThat(run.number("magnitude")).isCloseTo(16.0 / 3 - 4.0 / 3, within(1e-13));
        assertThat(run.err()).contains("passes through itself");
        measure(Meshes.box(1, 1e-9, 1e-9), "--format=json").clean();
    }

    @Test
    void aMeshWhoseMomentsUnderflowIsRefused() {
        assertThat(measure(Meshes.box(1e-100, 1e-100, 1e-100), "--format=json").error(1))
                .contains("too small");
        Run small = measure(Meshes.box(1e-50, 1e-50, 1e-50), "--format=json").clean();
        assertThat(small.numbers("inertia")[0] * 1e250).isCloseTo(1.0 / 6, within(1e-14));
    }
}
