package org.bladesmith.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The commands on longitudes and latitudes. */
class GlobeTest {
    private static final double AREA = 1_243_174.487;

    @TempDir
    Path folder;

    private Path field() {
        return Meshes.write(
                folder,
                "field.geojson",
                "{\"type\": \"Polygon\", \"coordinates\": [[[10, 60], [10.02, 60], [10.02, 60.01], [10, 60.01], [10, 60]]]}");
    }

    @Test
    void resultsAreInMetersWithTheCenterInDegrees() {
        Run run = Run.of("measure", field(), "--format=json", "--bodies").clean();
        assertThat(run.number("magnitude")).isCloseTo(AREA, within(2.0));
        assertThat(run.numbers("centerOfMass")).containsExactly(new double[] {10.01, 60.005}, within(1e-6));
        assertThat(Run.of("measure", field()).clean().out()).contains("m^2", "longitude 10.01, latitude 60.00");
        Run tank = Run.of("tank", field(), "--fill=0.5", "--format=json");
        assertThat(tank.number("volume")).isCloseTo(AREA / 2, within(1.0));
        assertThat(tank.err()).contains("longitude 10.01", "--unit");
    }

    @Test
    void aLongLineHasItsLengthOnTheGround() {
        Path equator = Meshes.write(folder, "a.wkt", "SRID=4326;LINESTRING(0 0, 150 0)");
        Run run = Run.of("measure", equator, "--shell", "--format=json").clean();
        assertThat(run.number("magnitude")).isCloseTo(6_378_137 * Math.toRadians(150), within(1.0));
        assertThat(run.numbers("centerOfMass")).containsExactly(new double[] {75, 0}, within(1e-6));
    }

    @Test
    void aUnitMakesThemLengthsAndAnAlignedCopyStaysInMeters() {
        assertThat(Run.of("measure", field(), "--unit=m", "--format=json")
                        .clean()
                        .number("magnitude"))
                .isCloseTo(2e-4, within(1e-15));
        assertThat(Run.of("measure", field(), "--scale=2").error(1)).contains("--unit");
        Path small = Meshes.write(folder, "a.wkt", "SRID=4326;POLYGON((0 0, 1e-4 0, 0 1e-4, 0 0))");
        Path copy = folder.resolve("copy.geojson");
        Run.of("align", small, copy);
        assertThat(Run.of("measure", copy, "--format=json").clean().number("magnitude"))
                .isCloseTo(11.131949 * 11.057428 / 2, within(1e-3));
    }
}
