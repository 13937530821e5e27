package org.bladesmith.algebra;

import static java.lang.Math.PI;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.bladesmith.algebra.Checks.assertClose;
import static org.bladesmith.algebra.Checks.assertWithin;
import static org.bladesmith.algebra.Checks.largest;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.bladesmith.algebra.internal.Engine;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Roots and logarithms of rotors where generators square to -1 or 0: half turns, large boosts, and both at once. */
class MixedSignaturesTest {
    private static final int MOST_GENERATORS = Integer.getInteger("generators", 5);
    private static final int ROTORS = Integer.getInteger("rotors", 8);

    private static final double[] ANGLES = {PI / 2, PI / 2, PI / 2 - 1e-3, PI / 2 + 1e-7, PI / 2 - 1e-12, PI, 1, 0};
    private static final double[] RAPIDITIES = {0, 1e-9, 0.7, -3, 8, 20, -40, 100};

    static Stream<Signature> signatures() {
        List<Signature> all = new ArrayList<>();
        for (int n = 2; n <= MOST_GENERATORS; n++) {
            for (int r = 0; r <= Math.min(n, 2); r++) {
                for (int q = 0; q <= n - r; q++) {
                    all.add(new Signature(n - q - r, q, r));
                }
            }
        }
        all.addAll(List.of(new Signature(4, 2, 0), new Signature(3, 3, 0), new Signature(5, 1, 0)));
        return all.stream().distinct();
    }

    /** Each rotor is a product of cos + sin or cosh + sinh in planes of the basis, so it owes nothing to exp. */
    @ParameterizedTest
    @MethodSource("signatures")
    void everyProductOfCommutingTurnsAndBoostsHasALogarithmAndARoot(Signature signature) {
        Samples samples = new Samples(signature.p(), signature.q(), signature.r());
        for (int i = 0; i < ROTORS; i++) {
            Multivector rotor = samples.parse("1");
            List<Integer> order = samples.shuffled(signature.generators());
            for (int j = 1; j < order.size(); j += 2) {
                Multivector plane = Engine.of(rotor).term(1 << order.get(j - 1) | 1 << order.get(j), 1);
                rotor = rotor.mul(simpleRotor(plane, samples));
            }
            assertLogAndRoot(
                    i % 2 == 0 ? rotor : samples.grade(2).scale(0.5).exp().apply(rotor));
        }
    }

    @ParameterizedTest
    @MethodSource("signatures")
    void everyExponentialHasALogarithmAndARoot(Signature signature) {
        Samples samples = new Samples(signature.p(), signature.q(), signature.r());
        for (int i = 0; i < ROTORS / 2; i++) {
            assertLogAndRoot(samples.grade(2).scale(1 + i % 4).exp());
        }
    }

    @ParameterizedTest
    @CsvSource({"2,2,0, e1234", "2,2,0, -e1234", "2,2,1, e1234", "4,0,2, e2345", "4,2,0, e123456", "0,6,0, e123456"})
    void severalHalfTurnsAtOnce(int p, int q, int r, String rotor) {
        assertLogAndRoot(Algebra.of(p, q, r).parse(rotor));
    }

    @ParameterizedTest
    @CsvSource({"1,1,0, e12", "1,3,0, e12", "3,1,0, e14", "4,1,0, e45", "2,2,0, e13", "3,1,1, e24", "4,2,0, e16"})
    void aLargeBoostKeepsItsRapidity(int p, int q, int r, String plane) {
        Multivector unit = Algebra.of(p, q, r).parse(plane);
        for (double rapidity : new double[] {1, 5, 10, 15, 18, 19, 20, -20, 50, 300}) {
            Multivector boost = unit.scale(rapidity).exp();
            assertClose(boost.log(), unit.scale(rapidity));
            assertClose(boost.sqrt(), unit.scale(rapidity / 2).exp());
            assertWithin(boost.inverse(), boost.reverse(), 1e-10 * largest(boost));
            assertWithin(boost.normalized(), boost, 1e-10 * largest(boost));
        }
    }

    @ParameterizedTest
    @CsvSource({"1,3,0, 20 e12 + e34", "4,1,0, 0.5 e12 + 30 e45", "4,2,0, e12 + 20 e35 + 2 e46", "2,2,0, 20 e13 + e24"})
    void aLargeBoostLeavesTheOtherPlanesTheirAngles(int p, int q, int r, String text) {
        Multivector bivector = Algebra.of(p, q, r).parse(text);
        assertClose(bivector.exp().log(), bivector);
    }

    /** The rotors of R(2,2,0) are pairs of 2 × 2 matrices. Here one has the trace -2 cosh 1, and the other 2 cosh 2. */
    @Test
    void aRotorThatIsNoExponentialIsRefused() {
        Algebra<Multivector> algebra = Algebra.of(2, 2, 0);
        Multivector rotor = algebra.parse("1.5 e13 + 0.5 e24").exp().mul(algebra.parse("e1234"));
        assertThatExceptionOfType(ArithmeticException.class)
                .isThrownBy(rotor::log)
                .withMessageContaining("no logarithm")
                .withMessageContaining("exponential of a bivector");
        assertThatExceptionOfType(ArithmeticException.class).isThrownBy(rotor::sqrt);
    }

    /** With equal rapidities one of the matrices is -1, which has logarithms, though none is the principal one. */
    @Test
    void halfTurnsThatCommuteWithBoostsAreFound() {
        Samples samples = new Samples(2, 2, 0);
        Multivector rotor = samples.parse("e13 + e24").exp().mul(samples.parse("e1234"));
        for (int i = 0; i < 10; i++) {
            assertLogAndRoot(samples.grade(2).scale(0.1 * i).exp().apply(rotor));
        }
    }

    @Test
    void aNullElementIsNoLargeBoost() {
        Algebra<Multivector> algebra = Algebra.of(4, 1, 0);
        assertThat(algebra.parse("1E9 e14 + 1E9 e15").inverse().scalar()).isNaN();
        assertThat(algebra.parse("1000 + 1000 e45").inverse().scalar()).isNaN();
    }

    private static Multivector simpleRotor(Multivector plane, Samples samples) {
        double square = plane.mul(plane).scalar();
        double x = samples.oneOf(square < 0 ? ANGLES : RAPIDITIES);
        double cos = square < 0 ? Math.cos(x) : square > 0 ? Math.cosh(x) : 1;
        double sin = square < 0 ? Math.sin(x) : square > 0 ? Math.sinh(x) : x;
        return plane.scale(sin).add(plane.algebra().scalar(cos));
    }

    private static void assertLogAndRoot(Multivector rotor) {
        Multivector log = rotor.log();
        assertWithin(log, log.grade(2), 1e-15);
        assertSameMotion(log.exp(), rotor);
        assertSameMotion(rotor.sqrt().mul(rotor.sqrt()), rotor);
    }

    /** An error of 1e-12 in a rapidity of 100 is one of 1e-10 in the rotor. */
    private static void assertSameMotion(Multivector actual, Multivector expected) {
        assertWithin(
                largest(actual.add(expected)) < largest(actual.sub(expected)) ? actual.negate() : actual,
                expected,
                1e-10 * largest(expected));
    }
}
