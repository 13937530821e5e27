package org.bladesmith.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import org.bladesmith.io.LengthUnit;
import org.bladesmith.io.MeshFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TankTest {
    @TempDir
    Path folder;

    private Path box() {
        return Meshes.write(folder, "box.obj", Meshes.box(10, 4, 2));
    }

    @Test
    void aHalfFullBoxHasItsClosedForms() {
        Run run = Run.of("tank", box(), "--fill", 0.5, "--density", 800, "--format", "json")
                .clean();
        assertThat(run.number("level")).isCloseTo(1, within(1e-13));
        assertThat(run.number("volume")).isCloseTo(40, within(1e-12));
        assertThat(run.number("mass")).isCloseTo(32000, within(1e-9));
        assertThat(run.number("wettedArea")).isCloseTo(68, within(1e-12));
        assertThat(run.numbers("freeSurfaceCenter")).containsExactly(new double[] {5, 2, 1}, within(1e-13));
        assertThat(run.numbers("freeSurfaceMoment"))
                .containsExactly(new double[] {1000 / 3.0, 0, 0, 0, 160 / 3.0, 0, 0, 0, 0}, within(1e-11));
    }

    @Test
    void rollLiftsThePlusYSideAndPitchLowersThePlusXEnd() {
        Run rolled = Run.of("tank", box(), "--volume=40", "--roll", Math.toDegrees(Math.atan(0.25)), "--format=json");
        assertThat(rolled.numbers("centerOfMass"))
                .containsExactly(new double[] {5, 2 - 1 / 3.0, 0.5 + 1 / 24.0}, within(1e-12));
        Run upended = Run.of("tank", box(), "--fill=0.5", "--pitch=90", "--format=json");
        assertThat(upended.numbers("up")).containsExactly(-1, 0, 0);
        assertThat(upended.numbers("centerOfMass")).containsExactly(new double[] {7.5, 2, 1}, within(1e-12));
    }

    @Test
    void upIsNormalisedAndMayBeginWithAMinus() {
        Run run = Run.of("tank", box(), "--up", "-3,0,0", "--level", -9, "--format=json")
                .clean();
        assertThat(run.number("volume")).isCloseTo(8, within(1e-12));
    }

    @Test
    void theCentreOfNothingIsNull() {
        assertThat(Run.of("tank", box(), "--level=-1", "--format=json").clean().object())
                .containsEntry("volume", 0.0)
                .containsEntry("centerOfMass", null)
                .containsEntry("freeSurfaceCenter", null);
    }

    @ParameterizedTest
    @CsvSource({"mm, 700, 0.7", "mm, 9, 0.009", "in, 3, 0.0762", "ft, 11, 3.3528"})
    void aLevelInMetresLiesExactlyInAFace(String unit, double height, double level) {
        Path box = Meshes.write(folder, "box.obj", Meshes.box(1, 1, height));
        Run run = Run.of("tank", box, "--unit", unit, "--level", level, "--format=json")
                .clean();
        assertThat(run.number("level")).isEqualTo(level);
        assertThat(run.number("fill")).isCloseTo(1, within(1e-15));
        assertThat(run.number("freeSurfaceArea")).isCloseTo(Math.pow(level / height, 2), within(1e-15));
    }

    @Test
    void tooMuchVolumeIsAnErrorThatStatesTheCapacityInSi() {
        assertThat(Run.of("tank", box(), "--unit=cm", "--volume=1").error(1)).contains("capacity of 8e-5 m^3");
        assertThat(Run.of("tank", box(), "--unit=cm", "--volume=8e-5", "--format=json")
                        .number("fill"))
                .isCloseTo(1, within(1e-14));
    }

    @Test
    void stepsMakeATableForEachAttitude() {
        Run run = Run.of("tank", box(), "--steps=4", "--roll=-10,0,10", "--pitch=0,5", "--format=json")
                .clean();
        assertThat(run.objects()).hasSize(30);
        assertThat(run.objects().subList(10, 15))
                .allMatch(row -> row.get("roll").equals(0.0) && row.get("pitch").equals(0.0));
        assertThat(run.objects().get(29)).containsEntry("fill", 1.0);
        assertThat(Run.of("tank", box(), "--steps=4", "--roll=0,10", "--format=csv")
                        .out())
                .hasLineCount(11);
    }

    @Test
    void aTableForPeopleLinesUp() {
        Path section = Meshes.write(folder, "section.json", Meshes.RECTANGLE);
        assertThat(Run.of("tank", section, "--steps=2", "--unit=m").clean().out())
                .endsWith("""
                section.json: upright, capacity 8 m^2
                  level  depth  area  fill  centre x  centre y  wetted  free surface
                      m      m   m^2               m         m       m             m
                      0      0     0     0         -         -       0             0
                      1      1     4   0.5         2       0.5       6             4
                      2      2     8     1         2         1       8             4
                """);
    }

    @Test
    void anOpeningAboveTheLevelIsNoComplaintAndOneBelowItIsSaidOnce() {
        Path tray = Meshes.write(folder, "tray.obj", Meshes.openBox(0, 10, 10, 1));
        assertThat(Run.of("tank", tray, "--level=0.5", "--format=json").clean().number("volume"))
                .isCloseTo(50, within(1e-12));
        assertThat(Run.of("tank", tray, "--steps=10", "--roll=30").err())
                .hasLineCount(1)
                .contains("hole");
        assertThat(Run.of("tank", tray, "--level=0.5", "--strict").error(1)).contains("tray.obj");
    }

    @Test
    void anAttitudeMustSuitTheDimension() {
        Path section = Meshes.write(folder, "section.json", Meshes.RECTANGLE);
        assertThat(Run.of("tank", section, "--level=1", "--up=0,0,1").error(2)).contains("3 components", "2D");
        assertThat(Run.of("tank", section, "--level=1", "--pitch=5").error(2)).contains("cannot pitch");
    }

    @Test
    void aVesselsWallsDrawAWarningUnlessItsInsideIsAskedFor() {
        Path cup = Meshes.write(folder, "cup.wkt", "POLYGON ((0 0, 10 0, 10 9, 9 9, 9 1, 1 1, 1 9, 0 9, 0 0))");
        assertThat(Run.of("tank", cup, "--fill=1").err()).contains("holds 64", "--inside");
        Run run = Run.of("tank", cup, "--fill=1", "--inside", "--roll=0,45", "--format=json")
                .clean();
        assertThat((Double) run.objects().get(0).get("capacity")).isCloseTo(64, within(1e-12));
        assertThat((Double) run.objects().get(1).get("capacity")).isCloseTo(32, within(1e-12));
        assertThat(Run.of("tank", cup, "--fill=1", "--inside", "--roll=180").error(1))
                .contains("holds nothing");
    }

    @Test
    void upIsAsTheFileStatesIt() throws IOException {
        Path barge = folder.resolve("barge.glb");
        MeshFiles.write(
                MeshFiles.read(Meshes.write(folder, "a.obj", Meshes.box(6, 1, 2)))
                        .complex(),
                barge,
                LengthUnit.METER);
        assertThat(Run.of("tank", barge, "--level=0.25", "--format=json")
                        .clean()
                        .number("volume"))
                .isCloseTo(3, within(1e-12));
        assertThat(Run.of("tank", barge, "--level=0.25", "--up=0,0,1", "--format=json")
                        .number("volume"))
                .isCloseTo(1.5, within(1e-12));
        assertThat(Run.of("tank", barge, "--fill=0.5", "--roll=90", "--format=json")
                        .numbers("up"))
                .containsExactly(0, 0, -1);
    }
}
