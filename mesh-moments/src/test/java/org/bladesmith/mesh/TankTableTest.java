package org.bladesmith.mesh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.bladesmith.mesh.TankShapes.axis;
import static org.bladesmith.mesh.TankShapes.blocks;
import static org.bladesmith.mesh.TankShapes.box;
import static org.bladesmith.mesh.TankShapes.direction;
import static org.bladesmith.mesh.TankShapes.lump;
import static org.bladesmith.mesh.TankShapes.mapped;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The table against closed forms, and against the cut, which is held to a reference in 70 digits. */
class TankTableTest {
    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4, 5})
    void aCubeOnItsCornerFillsAsTheSumOfUniformNumbersIsDistributed(int d) {
        int[] sides = new int[d];
        double[] up = new double[d];
        double factorial = 1;
        for (int axis = 0; axis < d; axis++) {
            sides[axis] = 1;
            up[axis] = 1;
            factorial *= axis + 1;
        }
        TankTable table = Tank.direct(box(sides)).table(up);
        for (double sum = 0.125; sum < d; sum += 0.125) {
            double volume = 0;
            double area = 0;
            for (int k = 0, binomial = 1; k < sum; binomial = -binomial * (d - k) / (k + 1), k++) {
                volume += binomial * Math.pow(sum - k, d) / factorial;
                area += binomial * Math.pow(sum - k, d - 1) * d * Math.sqrt(d) / factorial;
            }
            assertThat(table.volumeAt(sum / Math.sqrt(d))).isCloseTo(volume, within(1e-13));
            assertThat(table.levelAt(volume)).isCloseTo(sum / Math.sqrt(d), within(1e-13 / area));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4, 5})
    void agreesWithTheCutAtAnyPlaceAndSize(int d) {
        Random random = new Random(d);
        for (double[] sizeAndPlace : new double[][] {{1, 0}, {1, 5e6}, {1e-9, 0}, {1e9, -1e9}}) {
            Tank tank = Tank.of(Samples.placed(lump(d, random), sizeAndPlace[0], sizeAndPlace[1]));
            assertAgrees(tank, direction(d, random), random);
            assertAgrees(tank, axis(d, 0), random);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4})
    void nearlyLevelFacetsCostNoDigits(int d) {
        Random random = new Random(d);
        Tank tank = Tank.of(blocks(d, random));
        for (double tilt : new double[] {0, 1e-300, 1e-18, 1e-16, 1e-14, 1e-10, 1e-6, 1e-3}) {
            double[] up = direction(d, random);
            for (int axis = 0; axis < d; axis++) {
                up[axis] = axis == 0 ? 1 : up[axis] * tilt;
            }
            assertAgrees(tank, up, random);
        }
    }

    @Test
    void aRoughFloorUnderTallWallsCostsNoDigits() {
        Random random = new Random(1);
        Tank tank = Tank.of(mapped(box(40, 40, 1).boundary(), p ->
                new double[] {p[0], p[1], 30 * p[2] + Math.pow(10, -16 * random.nextDouble())}));
        assertAgrees(tank, axis(3, 2), random);
    }

    @Test
    void betweenBodiesTheVolumeIsLevelAndItsLevelTheLowest() {
        Complex lower = mapped(box(3, 2, 1), p -> new double[] {p[0] / 3 + p[2] / 7, p[1] / 2, p[2]});
        Complex upper = mapped(lower, p -> new double[] {p[0], p[1], p[2] + 1e6});
        TankTable table = Tank.of(Samples.union(lower, upper)).table(axis(3, 2));
        assertThat(table.volumeAt(999_999)).isEqualTo(table.volumeAt(2)).isCloseTo(1, within(1e-15));
        assertThat(table.volumeAt(1e6 + 0.5)).isCloseTo(1.5, within(1e-14));
        assertThat(table.levelAt(1)).isEqualTo(1);
    }

    @Test
    void emptyAndFullAreExactAndAllElseIsRefused() {
        Tank tank = Tank.of(lump(3, new Random(1)));
        double[] up = {1, 2, 3};
        TankTable table = tank.table(up);
        assertThat(table.volumeAt(tank.lowestLevel(up))).isZero();
        assertThat(table.volumeAt(tank.highestLevel(up))).isEqualTo(tank.capacity());
        assertThat(table.volumeAt(-1e300)).isZero();
        assertThat(table.levelAt(0)).isEqualTo(tank.lowestLevel(up));
        assertThat(table.levelAt(tank.capacity())).isEqualTo(tank.highestLevel(up));
        assertThatIllegalArgumentException().isThrownBy(() -> table.volumeAt(Double.NaN));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> table.levelAt(1000))
                .withMessageContaining("capacity");
        assertThatIllegalArgumentException().isThrownBy(() -> tank.table(new double[3]));
    }

    private static void assertAgrees(Tank tank, double[] up, Random random) {
        TankTable table = tank.table(up);
        double low = tank.lowestLevel(up);
        double height = tank.highestLevel(up) - low;
        for (int i = 0; i < 60; i++) {
            double level = low + height * (i % 3 == 0 ? Math.pow(10, -i / 4.0) : random.nextDouble());
            double volume = tank.volumeAt(up, level);
            assertThat(table.volumeAt(level)).isCloseTo(volume, within(1e-13 * tank.capacity()));
            double found = table.levelAt(volume);
            assertThat(volume)
                    .isBetween(
                            tank.volumeAt(up, Math.nextDown(found)) - 1e-13 * tank.capacity(),
                            tank.volumeAt(up, Math.nextUp(found)) + 1e-13 * tank.capacity());
        }
    }
}
