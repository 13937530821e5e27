package org.bladesmith.mesh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.bladesmith.mesh.FluidChecks.assertClose;
import static org.bladesmith.mesh.FluidChecks.assertCutIsRight;
import static org.bladesmith.mesh.TankShapes.box;
import static org.bladesmith.mesh.TankShapes.cubes;
import static org.bladesmith.mesh.TankShapes.direction;
import static org.bladesmith.mesh.TankShapes.mapped;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Tanks whose answers are known, and the edges of the contract. */
class TankTest {
    private static final double[] UP = {0, 0, 1};

    @Test
    void aHalfFullBoxHasTheTextbookFreeSurface() {
        Fluid fluid = Tank.of(box(10, 4, 2)).atFill(UP, 0.5);
        assertThat(fluid.level()).isEqualTo(1);
        assertClose(fluid.freeSurfaceArea(), 40);
        assertClose(fluid.wettedArea(), 68);
        assertClose(fluid.freeSurface().centerOfMass(), 5, 2, 1);
        double[][] moment = {{1000.0 / 3, 0, 0}, {0, 160.0 / 3, 0}, {0, 0, 0}};
        Reference.assertClose(fluid.freeSurface().secondMoment(), moment, FluidChecks.TOLERANCE);
    }

    @Test
    void heelingABoxMovesItsFluidSidewaysAndUp() {
        Fluid heeled = Tank.of(box(10, 4, 2)).atFill(new double[] {0, -1, 4}, 0.5);
        assertClose(heeled.moments().centerOfMass(), 5, 2 + 1.0 / 3, 0.5 + 1.0 / 24);
    }

    @Test
    void cavitiesAndSeparatePoolsAreCut() {
        Complex hollow = cubes(new int[] {3, 3, 3}, c -> !Arrays.equals(c, new int[] {1, 1, 1}));
        Complex arch = cubes(new int[] {3, 1, 2}, c -> c[0] != 1 || c[2] == 1);
        for (double level : new double[] {0.5, 1, 1.5, 2}) {
            assertCutIsRight(hollow, UP, level);
            assertCutIsRight(arch, UP, level);
        }
    }

    @Test
    void aPlaneThatMissesTheBodyHasNoSurfaceAtAll() {
        Random random = new Random(1);
        Tank tank = Tank.of(TankShapes.lump(3, random));
        for (double beyond : new double[] {0, 1e-9, 0.1, 1e300}) {
            double[] up = direction(3, random);
            Fluid empty = tank.atLevel(up, tank.lowestLevel(up) - beyond);
            Fluid full = tank.atLevel(up, tank.highestLevel(up) + beyond);
            assertThat(List.of(empty.volume(), empty.wettedArea(), tank.volumeAt(up, empty.level())))
                    .containsOnly(0.0);
            assertThat(List.of(empty.moments(), empty.freeSurface(), full.freeSurface()))
                    .allMatch(Moments::isEmpty);
            assertThat(full.fill()).isEqualTo(1);
            assertThat(tank.volumeAt(up, full.level())).isEqualTo(tank.capacity());
        }
    }

    @Test
    void aRidgeThatTouchesThePlaneIsNoSurface() {
        Complex turned = mapped(box(7, 1, 1), p -> {
            double across = p[1] - p[2];
            return new double[] {0.3 * p[0] - 0.7 * across, 0.7 * p[0] + 0.3 * across, p[1] + p[2]};
        });
        assertThat(Tank.of(turned).atLevel(UP, 2).freeSurface().isEmpty()).isTrue();
    }

    @Test
    void aTiltedPlaneInAFaceGivesTheLimitFromBelow() {
        Complex steps = mapped(cubes(new int[] {3, 3, 2}, c -> c[2] == 0 || c[0] == 0), p ->
                new double[] {5 * p[0], 4 * p[1] + 3 * p[2], 4 * p[2] - 3 * p[1]});
        double[] up = {0, 3, 4};
        assertCutIsRight(steps, up, 5);
        assertCutIsRight(steps, up, 10);
        assertClose(Tank.of(steps).atVolume(up, 9 * 125).freeSurfaceArea(), 9 * 25);
    }

    @Test
    void betweenStackedBodiesTheLowestLevelIsTaken() {
        Random random = new Random(2);
        for (int gap : new int[] {1, 30, 3000}) {
            Complex stack = cubes(new int[] {1, 1, 3}, c -> c[2] != 1);
            Tank tank = Tank.of(mapped(stack, p -> new double[] {p[0], p[1], p[2] < 2 ? p[2] : p[2] - 1 + gap}));
            assertThat(tank.atVolume(UP, 1).level()).isEqualTo(1);
            assertClose(tank.atVolume(UP, 1).freeSurfaceArea(), 1);
            assertThat(tank.atVolume(UP, 1.001).level()).isCloseTo(1.001 + gap, within(1e-10));
            for (int i = 0; i < 20; i++) {
                double[] up = {random.nextDouble(0.4), random.nextDouble(0.4), 1};
                double corner = (up[0] + up[1] + 1) / Math.sqrt(up[0] * up[0] + up[1] * up[1] + 1);
                assertClose(tank.atVolume(up, 1).level(), corner);
            }
        }
    }

    @Test
    void emptyAndFullStandAtTheLowestAndHighestPoints() {
        Tank tank = Tank.of(box(3, 4, 2));
        double[] up = {3, -4, 0};
        assertThat(tank.atFill(up, 0).level()).isEqualTo(tank.lowestLevel(up)).isCloseTo(-3.2, within(1e-15));
        assertThat(tank.atFill(up, 1).level()).isEqualTo(tank.highestLevel(up)).isCloseTo(1.8, within(1e-15));
        assertThat(tank.atFill(up, 0).moments().isEmpty()).isTrue();
        assertClose(tank.atVolume(UP, 24 * (1 + 1e-14)).freeSurfaceArea(), 12);
    }

    @Test
    void upMayHaveAnyLength() {
        Tank tank = Tank.of(box(3, 4, 2));
        for (double scale : new double[] {1e-310, 1e-200, 7, 1e300}) {
            assertClose(tank.volumeAt(new double[] {0, scale, scale}, Math.sqrt(2)), 6);
        }
    }

    @Test
    void badQueriesAreRefusedInPlainWords() {
        Tank tank = Tank.of(box(1, 1, 2));
        assertRefused(() -> tank.atVolume(UP, 2.0001), "capacity, " + tank.capacity());
        assertRefused(() -> tank.atVolume(UP, -1), "from 0");
        assertRefused(() -> tank.atVolume(UP, Double.NaN), "NaN");
        assertRefused(() -> tank.atFill(UP, 50), "from 0 to 1");
        assertRefused(() -> tank.volumeAt(UP, Double.NaN), "level");
        assertRefused(() -> tank.atLevel(new double[3], 1), "not zero");
        assertRefused(() -> tank.atFill(new double[] {0, Double.NaN, 1}, 1), "finite");
        assertRefused(() -> tank.lowestLevel(new double[] {0, 1}), "2 components");
        assertRefused(() -> Tank.of(Complex.of(3, 1, new double[6], new int[] {0, 1})), "dimension 2 or 3");
        assertRefused(() -> Tank.of(box(3)), "at least 2");
    }

    private static void assertRefused(Runnable query, String words) {
        assertThatIllegalArgumentException().isThrownBy(query::run).withMessageContaining(words);
    }

    @Test
    void sixDimensionsRunOnMultivectors() {
        double[] corners = new double[7 * 6];
        for (int axis = 0; axis < 6; axis++) {
            corners[(axis + 1) * 6 + axis] = 1 + axis;
        }
        Complex simplex = Complex.of(6, 6, corners, IntStream.range(0, 7).toArray());
        assertCutIsRight(simplex, new double[] {1, -1, 1, -1, 1, -1}, 0.1);
    }

    @Test
    void manyThreadsGetTheSameBits() {
        Tank tank = Tank.of(box(12, 9, 7));
        Random random = new Random(3);
        List<double[]> ups =
                IntStream.range(0, 200).mapToObj(i -> direction(3, random)).toList();
        List<Double> alone =
                ups.stream().map(up -> tank.atFill(up, 0.3).level()).toList();
        assertThat(ups.parallelStream().map(up -> tank.atFill(up, 0.3).level()).toList())
                .isEqualTo(alone);
    }
}
