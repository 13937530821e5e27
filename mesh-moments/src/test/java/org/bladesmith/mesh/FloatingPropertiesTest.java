package org.bladesmith.mesh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.bladesmith.mesh.tools.Vectors.addTo;
import static org.bladesmith.mesh.tools.Vectors.dot;
import static org.bladesmith.mesh.tools.Vectors.norm;
import static org.bladesmith.mesh.tools.Vectors.normalize;

import java.util.Arrays;
import java.util.Random;
import java.util.function.BiConsumer;
import org.bladesmith.floating.Equilibrium;
import org.bladesmith.floating.FloatingBody;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What must hold for any hull and load. A plain tank, which knows nothing of the search, is the judge. */
class FloatingPropertiesTest {
    private static final int HULLS = Integer.getInteger("hulls", 60);

    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Sample(Tank tank, double volume, double[] center, FloatingBody body) {
        double energy(double[] up) {
            double[] unit = normalize(up.clone());
            return dot(unit, center)
                    - dot(unit, tank.atVolume(unit, volume).moments().centerOfMass());
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3})
    void atRestWeightAndBuoyancyBalanceAndLineUpInAMinimum(int d) {
        forHulls(d, (sample, random) -> {
            Equilibrium rest = sample.body.settle();
            double[] up = rest.up();
            Fluid displaced = sample.tank.atLevel(up, rest.displaced().level());
            assertThat(displaced.volume()).isCloseTo(sample.volume, within(1e-10 * sample.volume));
            double[] lever = sample.center.clone();
            addTo(lever, -1, displaced.moments().centerOfMass());
            addTo(lever, -dot(lever, up), up);
            assertThat(norm(lever)).isLessThan(1e-10);
            double energy = sample.energy(up);
            assertThat(energy).isLessThan(sample.energy(TankShapes.axis(d, d - 1)) + 1e-12);
            for (int push = 0; push < 8; push++) {
                double[] pushed = up.clone();
                addTo(pushed, 1e-4, TankShapes.direction(d, random));
                assertThat(sample.energy(pushed)).isGreaterThan(energy - 1e-13);
            }
        });
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3})
    void theRightingArmIsTheSlopeOfTheEnergy(int d) {
        forHulls(d, (sample, random) -> {
            double roll = random.nextDouble(-Math.PI, Math.PI);
            double step = 1e-6;
            Equilibrium held = sample.body.atRoll(roll);
            double rise = sample.energy(sample.body.atRoll(roll + step).up())
                    - sample.energy(sample.body.atRoll(roll - step).up());
            assertThat(held.rightingArm() * Math.abs(Math.cos(held.pitch())))
                    .isCloseTo(rise / (2 * step), within(1e-6));
            assertThat(d == 2 || held.longitudinalMetacentricHeight() > 0).isTrue();
        });
    }

    /** Rough lumps of any proportions, and pairs of them, from nearly empty to nearly awash. */
    private static void forHulls(int d, BiConsumer<Sample, Random> property) {
        Random random = new Random(d);
        for (int hull = 0; hull < HULLS; hull++) {
            double[] sides = random.doubles(d, 0.3, 3).toArray();
            Complex cells = hull(d, sides, 0, random);
            if (hull % 3 == 0) {
                cells = Samples.union(cells, hull(d, sides, 4 * sides[0], random));
            }
            Tank tank = Tank.direct(cells);
            double[] center = tank.solid().moments().centerOfMass();
            Arrays.setAll(center, axis -> center[axis] + 0.2 * sides[axis] * random.nextGaussian());
            double volume = tank.capacity() * new double[] {1e-4, 0.1, 0.35, 0.5, 0.8, 0.999}[random.nextInt(6)];
            property.accept(new Sample(tank, volume, center, FloatingBody.of(cells, volume * 7, center, 7)), random);
        }
    }

    /** The top is flat, so that it holds no pool, which the judge would flood. */
    private static Complex hull(int d, double[] sides, double shift, Random random) {
        int[] counts = new int[d];
        Arrays.fill(counts, 2);
        return TankShapes.mapped(TankShapes.box(counts).boundary(), p -> {
            double[] moved = new double[d];
            for (int axis = 0; axis < d; axis++) {
                boolean deck = axis == d - 1 && p[axis] == 2;
                moved[axis] = (p[axis] + (deck ? 0 : random.nextDouble(-0.2, 0.2))) * sides[axis];
            }
            moved[0] += shift;
            return moved;
        });
    }
}
