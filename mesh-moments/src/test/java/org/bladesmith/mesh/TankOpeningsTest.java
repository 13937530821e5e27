package org.bladesmith.mesh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.bladesmith.mesh.FluidChecks.assertClose;
import static org.bladesmith.mesh.FluidChecks.assertSameBody;
import static org.bladesmith.mesh.TankShapes.box;
import static org.bladesmith.mesh.TankShapes.mapped;
import static org.bladesmith.mesh.TankShapes.without;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Hulls and tanks that are not closed. */
class TankOpeningsTest {
    private static final double[] UP = {0, 0, 1};

    @Test
    void anOpenWigleyHullConvergesToItsClosedForms() {
        double[] coarse = wigleyErrors(16);
        double[] fine = wigleyErrors(64);
        for (int i = 0; i < 2; i++) {
            assertThat(fine[i]).isLessThan(3e-4).isLessThan(coarse[i] / 15);
        }
    }

    /** The relative errors of V = 4LBT/9 and KB = 5T/8, on n panels over the draught and 2n along the length. */
    private static double[] wigleyErrors(int n) {
        double length = 100;
        double beam = 10;
        double draught = 6.25;
        int rows = n * 5 / 4;
        Complex hull = mapped(without(box(2 * n, 1, rows).boundary(), p -> p[2] == rows), p -> {
            double along = p[0] / n - 1;
            double down = Math.max(0, 1 - p[2] / n);
            double breadth = beam * (1 - along * along) * (1 - down * down);
            return new double[] {along * length / 2, (p[1] - 0.5) * breadth, draught * p[2] / n};
        });
        Fluid displaced = Tank.of(hull).atLevel(UP, draught);
        assertThat(displaced.findings()).isEmpty();
        return new double[] {
            Math.abs(displaced.volume() / (4 * length * beam * draught / 9) - 1),
            Math.abs(displaced.moments().centerOfMass()[2] / (5 * draught / 8) - 1)
        };
    }

    @Test
    void aShallowOpenTrayIsMeasuredWithoutComplaintUpToItsRim() {
        Tank tray = Tank.of(without(box(10, 10, 1).boundary(), p -> p[2] == 1));
        assertClose(tray.capacity(), 100);
        for (double level : new double[] {0.25, 1}) {
            Fluid fluid = tray.atLevel(UP, level);
            assertThat(fluid.findings()).isEmpty();
            assertClose(fluid.volume(), 100 * level);
            assertClose(fluid.wettedArea(), 100 + 40 * level);
            assertClose(fluid.freeSurfaceArea(), 100);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4, 5})
    void takingTheTopOffChangesNothingBelowIt(int d) {
        int[] counts = new int[d];
        Arrays.setAll(counts, axis -> axis == 0 ? 3 : axis == d - 1 ? 2 : 1);
        Complex prongs = TankShapes.cubes(counts, c -> c[0] != 1 || c[d - 1] == 0);
        double[] up = TankShapes.axis(d, d - 1);
        up[0] = 0.1;
        Fluid closed = Tank.of(prongs).atLevel(up, 1.7);
        Complex open = without(prongs.boundary(), p -> p[d - 1] == 2);
        Fluid fluid = Tank.of(open).atVolume(up, closed.volume());
        assertThat(fluid.findings()).isEmpty();
        assertSameBody(fluid.moments(), closed.moments());
        assertSameBody(fluid.freeSurface(), closed.freeSurface());
        assertClose(fluid.wettedArea(), closed.wettedArea());
        Fluid inward = Tank.of(Samples.reversed(open)).atLevel(up, 1.7);
        assertThat(inward.findings()).extracting(Finding::kind).containsExactly(Finding.Kind.INSIDE_OUT);
        assertSameBody(inward.moments(), closed.moments());
    }

    @Test
    void anOpeningUnderTheLevelIsClosedAndReportedButNotWetted() {
        Tank tray = Tank.of(without(box(10, 10, 1).boundary(), p -> p[2] == 1));
        double[] onItsSide = {1, 0, 0};
        Fluid fluid = tray.atLevel(onItsSide, 2.5);
        assertThat(fluid.findings()).extracting(Finding::kind).containsExactly(Finding.Kind.HOLE);
        assertClose(fluid.wettedArea(), 10 + 25 + 2 * 2.5);
        assertSameBody(
                fluid.moments(), Tank.of(box(10, 10, 1)).atLevel(onItsSide, 2.5).moments());
        assertClose(tray.atLevel(UP, 7).wettedArea(), 140);
    }

    @Test
    void onlyTheOpeningsUnderTheLevelAreReported() {
        Complex holed = without(box(1, 1, 9).boundary(), p -> (p[0] == 0 && p[2] >= 1 && p[2] <= 2) || p[2] == 9);
        Tank tank = Tank.of(holed);
        assertThat(tank.atLevel(UP, 1).findings()).isEmpty();
        assertThat(tank.atLevel(UP, 5).findings())
                .singleElement()
                .satisfies(hole -> assertClose(hole.place(), 0, 0.5, 1.5));
        assertThat(tank.atLevel(UP, 10).findings()).hasSize(2);
    }
}
