package org.bladesmith.algebra;

import static java.lang.Math.PI;
import static org.assertj.core.api.Assertions.assertThat;
import static org.bladesmith.algebra.Checks.assertClose;
import static org.bladesmith.algebra.Checks.assertCloseUpToSign;
import static org.bladesmith.algebra.Checks.assertMotor;
import static org.bladesmith.algebra.Checks.assertWithin;
import static org.bladesmith.algebra.Checks.powerSeries;

import java.util.Arrays;
import java.util.function.Consumer;
import org.bladesmith.algebra.internal.Engine;
import org.bladesmith.algebra.internal.function.Motors;
import org.bladesmith.algebra.internal.numeric.Iterations;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** exp, log and sqrt in R(d,0,1). An angle here is the bivector's, so π/2 is a half turn. */
class MotorFunctionsTest {
    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4, 5, 6})
    void identityAndTranslationsAreExact(int d) {
        Samples pga = Samples.pga(d);
        assertThat(pga.parse("0").exp()).isEqualTo(pga.parse("1"));
        assertThat(pga.parse("5 e01").exp()).isEqualTo(pga.parse("1 + 5 e01"));
        assertThat(pga.parse("1").log()).isEqualTo(pga.parse("0"));
        assertThat(pga.parse("1").sqrt()).isEqualTo(pga.parse("1"));
        assertThat(pga.parse("-1").log().scalar()).isNaN();
        assertThat(pga.parse("-1").sqrt().scalar()).isNaN();
        for (int sign : new int[] {1, -1}) {
            assertThat(pga.parse("1 + 5 e01").scale(sign).log()).isEqualTo(pga.parse("5 e01"));
            assertThat(pga.parse("1 + 5 e01").scale(sign).sqrt()).isEqualTo(pga.parse("1 + 2.5 e01"));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4, 5})
    void singleRotationsAndScrews(int d) {
        Samples pga = Samples.pga(d);
        for (double angle : new double[] {0, PI / 4, PI / 2, PI, 20 * PI}) {
            inAnyPosition(pga, pga.parse("e12").scale(angle), MotorFunctionsTest::assertAgainstSeries);
            for (int exponent = -17; exponent <= 0; exponent++) {
                for (double offset : new double[] {Math.pow(10, exponent), -Math.pow(10, exponent)}) {
                    inAnyPosition(pga, pga.parse("e12").scale(angle + offset), MotorFunctionsTest::assertRoundTrip);
                }
            }
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4, 5})
    void tinyAnglesKeepTheirDigits(int d) {
        Samples pga = Samples.pga(d);
        for (int exponent = -24; exponent < 0; exponent++) {
            Multivector turn = pga.grade(2).euclidean().scale(Math.pow(10, exponent));
            assertClose(turn.exp().log(), turn);
            assertClose(turn.exp().sqrt().grade(2), turn.scale(0.5).exp().grade(2));
            assertAgainstSeries(turn.add(pga.grade(2).ideal()));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {4, 5})
    void doubleRotations(int d) {
        Samples pga = Samples.pga(d);
        double[][] pairs = {{0, 0}, {1, 0}, {1, 1}, {1, -1}, {PI / 2, 0}, {PI / 2, PI / 2}, {2, PI - 2}, {PI, PI}};
        for (double[] pair : pairs) {
            inAnyPosition(pga, planes(pga, pair), MotorFunctionsTest::assertAgainstSeries);
            for (int exponent = -17; exponent <= 0; exponent++) {
                double offset = Math.pow(10, exponent);
                for (double share : new double[] {0, 1, -1}) {
                    Multivector turn = planes(pga, pair[0] + share * offset, pair[1] - offset);
                    inAnyPosition(pga, turn, MotorFunctionsTest::assertRoundTrip);
                }
            }
        }
        inAnyPosition(pga, planes(pga, 20 * PI, 20 * PI + 1e-7), MotorFunctionsTest::assertAgainstSeries);
    }

    @ParameterizedTest
    @CsvSource({
        "2, e12",
        "3, e12 + 3 e0123",
        "4, e1234",
        "4, -e1234",
        "5, e1234",
        "5, e2345",
        "5, -e1245",
        "5, e1345",
        "6, e1234",
        "6, e123456",
        "7, e234567",
        "8, e12345678"
    })
    void exactHalfTurns(int d, String motor) {
        Samples pga = Samples.pga(d);
        assertLogAndRoot(pga.parse(motor));
        assertLogAndRoot(pga.grade(2).ideal().exp().mul(pga.parse(motor)));
        assertLogAndRoot(pga.motor().apply(pga.parse(motor)));
    }

    @ParameterizedTest
    @CsvSource({"2,200", "3,200", "4,100", "5,50", "6,5", "7,2", "8,1"})
    void randomMotors(int d, int count) {
        Samples pga = Samples.pga(d);
        for (int i = 0; i < count; i++) {
            assertLogAndRoot(pga.motor());
            assertRoundTrip(pga.grade(2).scale(3));
        }
        assertAgainstSeries(pga.grade(2));
    }

    @Test
    void threePlanesNearHalfTurns() {
        Samples pga = Samples.pga(6);
        for (int exponent = -16; exponent <= 0; exponent++) {
            double offset = Math.pow(10, exponent);
            assertRoundTrip(pga.motor().apply(planes(pga, PI / 2 - offset, PI / 2 + 2 * offset, PI / 2)));
            assertRoundTrip(pga.motor().apply(planes(pga, PI / 2 - offset, 1, 1 + offset)));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4, 5})
    void farTranslationsCostNoDigitsOfTheRotation(int d) {
        Samples pga = Samples.pga(d);
        Multivector motor = pga.grade(2).ideal().scale(1e9).exp().mul(pga.motor());
        assertLogAndRoot(motor);
        assertCloseUpToSign(motor.log().exp().euclidean(), motor.euclidean());
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4, 5})
    void noiseInOtherGradesChangesNothing(int d) {
        Samples pga = Samples.pga(d);
        for (String half : new String[] {"1", "-1", "e12", d < 4 ? "-e12" : "e1234"}) {
            Multivector motor = pga.motor().apply(pga.parse(half));
            assertLogAndRoot(motor.add(pga.general().scale(1e-15)));
        }
        Multivector bivector = pga.grade(2);
        assertClose(bivector.add(pga.general().scale(1e-15)).exp(), powerSeries(bivector));
    }

    /** The sign of a half turn's scalar is rounding, so those may go either way round. */
    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4, 5, 6})
    void aMotorReadFromFloatsGoesTheShortWay(int d) {
        Samples pga = Samples.pga(d);
        for (double angle : new double[] {0, 1e-4, 0.5, 1.3, PI / 2 - 1e-3, PI / 2}) {
            double[] angles = new double[d / 2];
            Arrays.fill(angles, angle);
            Multivector screw =
                    pga.motor().apply(planes(pga, angles).add(pga.grade(2).ideal()));
            for (int sign : new int[] {1, -1}) {
                Multivector read = throughFloats(screw.exp().scale(sign));
                Multivector log = read.log();
                assertWithin(log, log.grade(2), 1e-3);
                assertWithin(Motors.shortWay(log.exp().mul(read.reverse())), pga.parse("1"), 1e-5);
                assertWithin(read.sqrt(), log.scale(0.5).exp(), 1e-5);
                if (angle < 1.5) {
                    assertWithin(log, screw, 1e-5);
                }
            }
        }
    }

    @Test
    void aScaleWithinTheDriftOfFloatsIsKept() {
        Multivector log = Samples.pga(3).parse("1e-6 + 0.4 e12 + e03");
        assertClose(log.exp().log(), log);
    }

    private static Multivector throughFloats(Multivector x) {
        return Arrays.stream(x.stored().blades())
                .mapToObj(blade -> Engine.of(x).term(blade, (float) x.stored().get(blade)))
                .reduce(Multivector::add)
                .orElseThrow();
    }

    private static Multivector planes(Samples pga, double... angles) {
        Multivector sum = pga.parse("0");
        for (int i = 0; i < angles.length; i++) {
            sum = sum.add(
                    pga.algebra.e(2 * i + 1).meet(pga.algebra.e(2 * i + 2)).scale(angles[i]));
        }
        return sum;
    }

    /** Along the axes, then with a slide, then turned and moved so that it is simple only up to rounding. */
    private static void inAnyPosition(Samples pga, Multivector turn, Consumer<Multivector> check) {
        check.accept(turn);
        Multivector screw = turn.add(pga.grade(2).ideal());
        check.accept(screw);
        check.accept(pga.motor().apply(screw));
    }

    private static void assertAgainstSeries(Multivector bivector) {
        assertClose(bivector.exp(), powerSeries(bivector));
        assertLogAndRoot(bivector.exp());
    }

    /** Scaling and squaring, which shares nothing with the closed forms, stands in for the slow series. */
    private static void assertRoundTrip(Multivector bivector) {
        assertClose(bivector.exp(), Iterations.exp(bivector));
        assertLogAndRoot(bivector.exp());
    }

    private static void assertLogAndRoot(Multivector motor) {
        Multivector log = motor.log();
        assertWithin(log, log.grade(2), 0);
        assertCloseUpToSign(log.exp(), motor);
        int planes = motor.algebra().signature().p() / 2;
        assertThat(log.norm().scalar()).isLessThan(Math.sqrt(planes) * PI / 2 + 1e-12);
        Multivector root = motor.sqrt();
        assertMotor(root);
        assertCloseUpToSign(root.mul(root), motor);
    }
}
