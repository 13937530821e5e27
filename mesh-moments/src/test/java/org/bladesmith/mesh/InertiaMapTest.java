package org.bladesmith.mesh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.bladesmith.algebra.Algebra;
import org.bladesmith.algebra.Multivector;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class InertiaMapTest {
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6})
    void theMomentumAndEnergyAreThoseOfTheBodysPoints(int d) {
        Random random = new Random(d);
        Algebra<Multivector> pga = Algebra.of(d, 0, 1);
        Multivector velocity =
                pga.fromArray(random.doubles(2 << d, -1, 1).toArray()).grade(2);
        Moments body = Moments.empty(d, 0);
        Multivector momentum = pga.scalar(0);
        double energy = 0;
        for (int i = 0; i < 10; i++) {
            double[] position = random.doubles(d, 1, 3).toArray();
            double mass = random.nextDouble(1, 2);
            Multivector point = pga.point(position);
            Multivector rate = point.commutator(velocity);
            body = body.add(Moments.ofPoint(position).withMass(mass));
            momentum = momentum.add(point.join(rate).scale(mass));
            energy += mass * rate.idealNorm().pow(2).scalar() / 2;
        }
        InertiaMap inertia = body.inertiaMap();
        assertThat(inertia.momentum(velocity).toArray()).containsExactly(momentum.toArray(), within(1e-11));
        assertThat(inertia.velocity(momentum).toArray()).containsExactly(velocity.toArray(), within(1e-11));
        assertThat(velocity.join(inertia.momentum(velocity)).scalar() / 2).isCloseTo(energy, within(1e-11));
    }

    @Test
    void aRodDoesNotSpinAboutItsAxis() {
        Algebra<Multivector> pga = Algebra.of(3, 0, 1);
        Moments rod = Moments.of(Complex.of(3, 1, new double[] {-1, -2, -2, 1, 2, 2}, new int[] {0, 1}));
        InertiaMap inertia = rod.inertiaMap();
        assertThat(inertia.bivector().toArray())
                .containsExactly(
                        pga.parse("6 e01 + 6 e02 + 6 e03 + 18 e12 + 18 e13").toArray(), within(1e-13));
        Multivector across = pga.parse("e12 - e31");
        Multivector spin = pga.parse("e23 + 2 e31 + 2 e12");
        assertThat(inertia.velocity(inertia.momentum(across.add(spin))).toArray())
                .containsExactly(across.toArray(), within(1e-13));
    }

    @Test
    void anElementOfAnotherKindIsRefused() {
        InertiaMap inertia = Moments.ofPoint(1, 2, 3, 4).inertiaMap();
        assertThatIllegalArgumentException()
                .isThrownBy(() -> inertia.momentum(Algebra.of(3, 0, 1).parse("e12")))
                .withMessage("the body is in R(4,0,1), but this is R(3,0,1)");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> inertia.velocity(Algebra.of(4, 0, 1).parse("e12")))
                .withMessageContaining("a momentum has grade 3");
    }
}
