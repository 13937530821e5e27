package org.bladesmith.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FloatTest {
    /** A pontoon of 10 × 4 × 2 that draws 1, with its centre of mass at the waterline. */
    private static final String[] LOAD = {"--mass=40000", "--density=1000", "--center=5,2,1"};

    private static final double GM = 0.5 + 16 / 12.0 - 1;

    @TempDir
    Path folder;

    private Run run(String name, String content, String[] load, String... options) {
        Stream<Object> first = Stream.of("float", Meshes.write(folder, name, content));
        return Run.of(Stream.concat(first, Stream.of(load, options).flatMap(Stream::of))
                .toArray());
    }

    @Test
    void aPontoonHasItsClosedForms() {
        Run run = run("box.obj", Meshes.box(10, 4, 2), LOAD, "--format=json").clean();
        assertThat(run.number("roll")).isZero();
        assertThat(run.number("level")).isCloseTo(1, within(1e-13));
        assertThat(run.numbers("centerOfBuoyancy")).containsExactly(new double[] {5, 2, 0.5}, within(1e-13));
        assertThat(run.number("metacentricHeight")).isCloseTo(GM, within(1e-13));
        assertThat(run.number("longitudinalMetacentricHeight")).isCloseTo(100 / 12.0 - 0.5, within(1e-12));
        assertThat(run.number("wettedArea")).isCloseTo(68, within(1e-12));
    }

    @Test
    void unitsGiveTheSamePontoon() {
        String[] load = {"--mass=40t", "--density=1g/cm3", "--center=5000mm,2m,100cm"};
        Run run = run("box.obj", Meshes.box(10_000, 4000, 2000), load, "--unit=mm", "--format=json")
                .clean();
        assertThat(run.number("volume")).isCloseTo(40, within(1e-12));
        assertThat(run.number("metacentricHeight")).isCloseTo(GM, within(1e-13));
    }

    @Test
    void heldAnglesComeBackAsTyped() {
        Run run = run("box.obj", Meshes.box(10, 4, 2), LOAD, "--heel=0:60:15", "--format=json")
                .clean();
        assertThat(run.objects()).extracting(row -> row.get("roll")).containsExactly(0.0, 15.0, 30.0, 45.0, 60.0);
        double roll = Math.toRadians(15);
        assertThat((Double) run.objects().get(1).get("rightingArm"))
                .isCloseTo(Math.sin(roll) * (GM + 2 / 3.0 * Math.pow(Math.tan(roll), 2)), within(1e-13));
    }

    @Test
    void anOpenHullIsToldTheAngleAtWhichItFloods() {
        String trough = "{\"vertices\": [[0,2],[0,0],[4,0],[4,2]], \"cells\": [[0,1],[1,2],[2,3]]}";
        String[] load = {"--mass=4", "--density=1", "--center=2,1"};
        Run dry = run("trough.json", trough, load, "--roll=26", "--format=json").clean();
        assertThat(dry.object()).containsEntry("longitudinalMetacentricHeight", null);
        Run wet = run("trough.json", trough, load, "--roll=-27,27");
        assertThat(wet.status()).isZero();
        assertThat(wet.err()).contains("at a roll of -26.565 degrees", "at a roll of 26.565 degrees");
    }

    @Test
    void aBodyThatSinksIsToldWhatItCouldCarry() {
        String[] load = {"--mass=81t", "--density=1000", "--center=5,2,1"};
        assertThat(run("box.obj", Meshes.box(10, 4, 2), load, "--unit=m").error(1))
                .contains("too heavy", "at most 80000 kg");
    }

    @Test
    void theLoadMustBeWhole() {
        assertThat(run("box.obj", Meshes.box(10, 4, 2), new String[] {"--mass=1"})
                        .error(2))
                .contains("--center", "--density");
        assertThat(run("box.obj", Meshes.box(10, 4, 2), new String[] {"--mass=1", "--density=1", "--center=1,2"})
                        .error(2))
                .contains("2 coordinates");
    }

    @Test
    void theMarksOfTheCurveAreInEveryFormat() {
        String trough = "{\"vertices\": [[0,2],[0,0],[2,0],[2,2]], \"cells\": [[0,1],[1,2],[2,3]]}";
        String[] load = {"--mass=2", "--density=1", "--center=1,0.5"};
        Run json = run("trough.json", trough, load, "--format=json").clean();
        assertThat(json.number("floodingAngle")).isCloseTo(45, within(1e-7));
        assertThat(json.number("vanishingAngle")).isCloseTo(180, within(1e-7));
        assertThat(json.number("areaUnderCurve")).isCloseTo(1, within(1e-12));
        assertThat(json.number("largestArm")).isGreaterThan(0.5);
        for (String rolls : new String[] {"--roll=0", "--roll=0,10"}) {
            assertThat(run("trough.json", trough, load, rolls).out())
                    .containsPattern("GZ vanishes.* 180 .*past flooding");
        }
    }

    @Test
    void upMayBeAnotherAxis() {
        String[] load = {"--mass=40000", "--density=1000", "--center=5,1,2", "--up=0,1,0"};
        Run run = run("box.obj", Meshes.box(10, 2, 4), load, "--format=json").clean();
        assertThat(run.numbers("up")).containsExactly(0, 1, 0);
        assertThat(run.number("metacentricHeight")).isCloseTo(GM, within(1e-13));
    }
}
