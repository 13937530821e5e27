package org.bladesmith.mesh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.bladesmith.mesh.FluidChecks.assertClose;
import static org.bladesmith.mesh.FluidChecks.assertCutIsRight;
import static org.bladesmith.mesh.FluidChecks.assertSameBody;
import static org.bladesmith.mesh.TankShapes.axis;
import static org.bladesmith.mesh.TankShapes.blocks;
import static org.bladesmith.mesh.TankShapes.direction;
import static org.bladesmith.mesh.TankShapes.lump;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What must hold for any solid and plane, on seeded random ones. */
class TankPropertiesTest {
    private static final int SOLIDS = 4;
    private static final int PLANES = Integer.getInteger("planes", 8);

    private interface Property {
        void check(Complex cells, Tank tank, double[] up, double level);
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4, 5})
    void belowAndAboveMakeTheWhole(int d) {
        forSolidsAndPlanes(d, (cells, tank, up, level) -> {
            Fluid below = tank.atLevel(up, level);
            Fluid above = tank.atLevel(Arrays.stream(up).map(x -> -x).toArray(), -level);
            assertSameBody(below.moments().add(above.moments()), Moments.of(cells));
            assertSameBody(below.freeSurface(), above.freeSurface());
            assertClose(
                    below.wettedArea() + above.wettedArea(),
                    Moments.of(cells.boundary()).magnitude());
        });
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4, 5})
    void theVolumeOfALevelLeadsBackToIt(int d) {
        forSolidsAndPlanes(d, (cells, tank, up, level) -> {
            double volume = tank.volumeAt(up, level);
            Fluid found = tank.atVolume(up, volume);
            assertClose(found.volume(), volume);
            if (tank.atLevel(up, level).freeSurfaceArea() > 0) {
                assertThat(found.level()).isCloseTo(level, within(1e-10));
            } else {
                assertThat(found.level()).isLessThan(level);
            }
        });
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4, 5})
    void theTreeAgreesWithThePlainPass(int d) {
        forSolidsAndPlanes(d, (cells, tank, up, level) -> assertAgree(tank, Tank.direct(tank.solid()), up, level));
    }

    @Test
    void theTreeAgreesWhereThousandsOfNodesAreCrossed() {
        Random random = new Random(1);
        Tank tank = Tank.of(TankShapes.mapped(TankShapes.box(60, 60, 1).boundary(), p ->
                new double[] {p[0], p[1], 9 * p[2] + random.nextDouble()}));
        for (double level : new double[] {0.3, 0.5, 9.6}) {
            assertAgree(tank, Tank.direct(tank.solid()), new double[] {0.001, -0.002, 1}, level);
        }
    }

    @Test
    void theTreeAgreesOnLongThinTriangles() {
        Random random = new Random(1);
        Tank tank = Tank.of(TankShapes.mapped(TankShapes.box(1, 2000, 1).boundary(), p ->
                new double[] {50 * p[0], p[1] / 2000 + p[0], p[2]}));
        for (int plane = 0; plane < PLANES; plane++) {
            double[] up = direction(3, random);
            assertAgree(tank, Tank.direct(tank.solid()), up, levelAt(tank, up, random.nextDouble(0.05, 0.95)));
        }
    }

    private static void assertAgree(Tank tank, Tank direct, double[] up, double level) {
        Fluid expected = direct.atLevel(up, level);
        Fluid fluid = tank.atLevel(up, level);
        assertSameBody(fluid.moments(), expected.moments());
        assertSameBody(fluid.freeSurface(), expected.freeSurface());
        assertClose(fluid.wettedArea(), expected.wettedArea());
        assertClose(tank.volumeAt(up, level), direct.volumeAt(up, level));
        assertClose(tank.volumeAt(up, level), expected.volume());
        assertThat(tank.lowestLevel(up)).isEqualTo(direct.lowestLevel(up));
        assertThat(tank.highestLevel(up)).isEqualTo(direct.highestLevel(up));
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4, 5})
    void matchesTheReferenceAtAnyPlaceAndSize(int d) {
        Random random = new Random(d);
        for (double[] sizeAndPlace : new double[][] {{1, 5e6}, {1e-9, 0}, {1e9, -1e9}}) {
            Complex cells = Samples.placed(lump(d, random), sizeAndPlace[0], sizeAndPlace[1]);
            double[] up = direction(d, random);
            assertCutIsRight(cells, up, levelAt(Tank.direct(cells), up, random.nextDouble(0.2, 0.5)));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4, 5})
    void planesInFacesGiveTheLimitFromBelow(int d) {
        Complex cells = blocks(d, new Random(d));
        for (int level = 0; level <= 2; level++) {
            assertCutIsRight(cells, axis(d, 0), level);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4, 5})
    void tiltedPlanesThroughVerticesAreRight(int d) {
        double[] up = new double[d];
        up[0] = 3;
        up[d - 1] = -3;
        assertCutIsRight(blocks(d, new Random(d)), up, 0);
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4, 5})
    void aSliverKeepsItsRelativeAccuracy(int d) {
        Random random = new Random(d);
        Complex cells = lump(d, random);
        double[] up = direction(d, random);
        assertCutIsRight(cells, up, levelAt(Tank.direct(cells), up, 1e-9));
        assertCutIsRight(blocks(d, random), axis(d, 0), 1e-20);
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4, 5})
    void aTinyVolumeIsFoundAtMapCoordinates(int d) {
        Random random = new Random(d);
        Tank tank = Tank.of(Samples.placed(lump(d, random), 1, 5e6));
        for (double fill : new double[] {1e-6, 1e-20, 1e-60}) {
            assertClose(tank.atFill(direction(d, random), fill).fill(), fill);
            assertClose(tank.atFill(axis(d, 1), fill).fill(), fill);
        }
    }

    private static void forSolidsAndPlanes(int d, Property property) {
        Random random = new Random(d);
        for (int solid = 0; solid < SOLIDS; solid++) {
            Complex cells = solid % 2 == 0 ? lump(d, random) : blocks(d, random);
            Tank tank = Tank.of(cells);
            for (int plane = 0; plane < PLANES; plane++) {
                double[] up = direction(d, random);
                property.check(cells, tank, up, levelAt(tank, up, random.nextDouble(0.02, 0.95)));
            }
        }
    }

    private static double levelAt(Tank tank, double[] up, double share) {
        return tank.lowestLevel(up) + share * (tank.highestLevel(up) - tank.lowestLevel(up));
    }
}
