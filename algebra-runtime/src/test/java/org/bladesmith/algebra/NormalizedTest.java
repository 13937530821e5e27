package org.bladesmith.algebra;

import static org.assertj.core.api.Assertions.assertThat;
import static org.bladesmith.algebra.Checks.TOLERANCE;
import static org.bladesmith.algebra.Checks.assertClose;
import static org.bladesmith.algebra.Checks.assertMotor;
import static org.bladesmith.algebra.Checks.assertNoAnswer;
import static org.bladesmith.algebra.Checks.assertWithin;
import static org.bladesmith.algebra.Checks.largest;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NormalizedTest {
    @ParameterizedTest
    @CsvSource({
        "3, 2 e3 + 4 e0, e3 + 2 e0",
        "3, -2 e123 + 4 e012, -e123 + 2 e012",
        "3, 2 e12 + 6 e03 + 4 e01, e12 + 2 e01",
        "3, 3 e012 + 4 e013, 0.6 e012 + 0.8 e013",
        "3, 2 e0, e0",
        "4, 3 e12 + e34, e12",
        "4, 2 + e1234, 1",
        "5, 2 + 2 e012345 + 4 e01, 1 + 2 e01"
    })
    void knownValues(int d, String x, String expected) {
        Samples pga = Samples.pga(d);
        assertClose(pga.parse(x).normalized(), pga.parse(expected));
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4, 5})
    void evenElementsBecomeMotors(int d) {
        Samples pga = Samples.pga(d);
        for (int i = 0; i < 100; i++) {
            assertMotor(pga.even().normalized());
            Multivector motor = pga.motor();
            assertClose(motor.scale(Math.pow(10, i - 50)).normalized(), motor);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 4, 5})
    void itIsTheUnitFactorOfThePolarDecomposition(int d) {
        Samples pga = Samples.pga(d);
        for (int i = 0; i < 50; i++) {
            Multivector motor = pga.motor();
            assertClose(pga.parse("3").add(pga.grade(4)).mul(motor).normalized(), motor);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4, 5})
    void gradesBecomeFlats(int d) {
        Samples pga = Samples.pga(d);
        for (int i = 0; i < 50 * d; i++) {
            int k = 1 + i % d;
            Multivector flat = pga.grade(k).normalized();
            assertThat(flat).isEqualTo(flat.grade(k));
            assertMotor(k % 2 == 0 ? flat : flat.mul(pga.parse("e1")));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {4, 5})
    void nearlyEqualPlanesStillGiveAUnit(int d) {
        Samples pga = Samples.pga(d);
        for (int exponent = -8; exponent < 0; exponent++) {
            Multivector x = pga.parse("e12 + e01").add(pga.parse("e34").scale(1 - Math.pow(10, exponent)));
            assertMotor(pga.motor().apply(x).normalized());
            assertMotor(pga.motor().mul(x).normalized());
        }
    }

    @ParameterizedTest
    @CsvSource({"3,0,0", "4,0,0", "1,3,0", "4,1,0", "2,2,0", "0,4,0", "3,1,1", "2,0,2", "6,0,1", "3,3,0"})
    void otherSignatures(int p, int q, int r) {
        Samples samples = new Samples(p, q, r);
        for (int i = 0; i < 5; i++) {
            for (Multivector x : new Multivector[] {samples.even(), samples.general()}) {
                assertUnit(x.scale(0.1).add(samples.parse("2")).normalized());
            }
            assertUnit(samples.grade(1).normalized());
        }
    }

    private static void assertUnit(Multivector x) {
        Multivector square = x.mul(x.reverse());
        double bound = TOLERANCE * largest(x) * largest(x);
        assertWithin(square, x.algebra().scalar(Math.signum(square.scalar())), bound);
        assertThat(square.scalar()).isNotZero();
    }

    @ParameterizedTest
    @CsvSource({
        "3,0,1, 0",
        "4,0,1, e12 + e34",
        "5,0,1, 1 + e1234",
        "3,0,1, 1 + e1",
        "1,3,0, e1 + e2",
        "6,0,1, e12 + e34"
    })
    void aNullElementGivesNaN(int p, int q, int r, String text) {
        assertNoAnswer(Algebra.of(p, q, r).parse(text).normalized());
    }
}
