package org.bladesmith.mesh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;

/** Comparisons for the tank's tests. An error is relative to the largest entry of what is compared. */
final class FluidChecks {
    static final double TOLERANCE = 1e-12;

    private FluidChecks() {}

    /** Checks every value of the fluid under a level, with the tree and without, against the reference. */
    static void assertCutIsRight(Complex cells, double[] up, double level) {
        ReferenceCut expected = new ReferenceCut(cells, up, level);
        for (Tank tank : new Tank[] {Tank.of(cells), Tank.direct(cells)}) {
            Fluid fluid = tank.atLevel(up, level);
            assertClose(tank.volumeAt(up, level), expected.fluid.magnitude());
            assertClose(fluid.wettedArea(), expected.wetted.magnitude());
            assertBody(fluid.moments(), expected.fluid);
            assertBody(fluid.freeSurface(), expected.surface);
        }
    }

    static void assertSameBody(Moments actual, Moments expected) {
        assertClose(actual.magnitude(), expected.magnitude());
        if (!expected.isEmpty()) {
            Reference.of(expected).check(actual, TOLERANCE);
        }
    }

    static void assertClose(double actual, double expected) {
        assertThat(actual).isCloseTo(expected, within(TOLERANCE * Math.abs(expected)));
    }

    static void assertClose(double[] actual, double... expected) {
        assertThat(actual).containsExactly(expected, within(TOLERANCE * largest(expected)));
    }

    private static void assertBody(Moments actual, ReferenceCut.Body expected) {
        assertClose(actual.magnitude(), expected.magnitude());
        if (expected.magnitude() > 0) {
            expected.moments().check(actual, TOLERANCE);
        }
    }

    private static double largest(double[] values) {
        return Arrays.stream(values).map(Math::abs).max().orElseThrow();
    }
}
