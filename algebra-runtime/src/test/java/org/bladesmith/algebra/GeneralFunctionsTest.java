package org.bladesmith.algebra;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.bladesmith.algebra.Checks.assertClose;
import static org.bladesmith.algebra.Checks.assertCloseUpToSign;
import static org.bladesmith.algebra.Checks.assertNoAnswer;
import static org.bladesmith.algebra.Checks.assertWithin;
import static org.bladesmith.algebra.Checks.powerSeries;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** exp, log and sqrt in other signatures, and of elements that are not motors. */
class GeneralFunctionsTest {
    @ParameterizedTest
    @CsvSource({
        "2,0,0", "3,0,0", "4,0,0", "5,0,0", "1,1,0", "1,3,0", "3,1,0", "4,1,0", "1,4,0", "0,4,0", "2,2,0", "3,1,1",
        "2,0,2", "4,2,0"
    })
    void rotors(int p, int q, int r) {
        Samples samples = new Samples(p, q, r);
        for (int i = 0; i < 20; i++) {
            Multivector bivector = samples.grade(2).scale(i < 10 ? Math.pow(10, -i - 1) : 0.4);
            Multivector rotor = powerSeries(bivector);
            assertClose(bivector.exp(), rotor);
            assertWithin(rotor.log(), bivector, Checks.TOLERANCE);
            assertClose(rotor.sqrt(), bivector.scale(0.5).exp());
        }
    }

    /** In R(4,1,0), e4 + e5 is the point at infinity. */
    @ParameterizedTest
    @CsvSource({
        "5 e14 + 5 e15, e12",
        "5 e34 + 5 e35, e12",
        "e12 + e34, e34",
        "2 e45, e12",
        "1.5707963267948966 e12, e45",
        "1.5707963267948966 e12 + e45, e13",
        "1.5707963267948966 e12 + 1.5707963267948966 e34, e12",
        "3 e12, e15"
    })
    void conformalEdges(String base, String nudge) {
        Samples cga = new Samples(4, 1, 0);
        for (int exponent = -18; exponent <= 0; exponent++) {
            Multivector along = cga.parse(base).add(cga.parse(nudge).scale(Math.pow(10, exponent)));
            Multivector bivector = cga.grade(2).scale(0.3).exp().apply(along);
            Multivector rotor = powerSeries(bivector);
            assertClose(bivector.exp(), rotor);
            assertCloseUpToSign(rotor.log().exp(), rotor);
            assertCloseUpToSign(rotor.sqrt().mul(rotor.sqrt()), rotor);
        }
    }

    @ParameterizedTest
    @CsvSource({"0,1,0", "1,0,0", "0,0,1", "2,0,1", "3,0,1", "4,0,1", "5,0,1", "1,3,0", "4,1,0", "2,0,2"})
    void anyElement(int p, int q, int r) {
        Samples samples = new Samples(p, q, r);
        Multivector first = samples.general();
        assertClose(first.exp(), powerSeries(first));
        for (int i = 0; i < 5; i++) {
            Multivector x = samples.general().scale(0.3);
            assertClose(x.exp().log(), x);
            assertClose(x.exp().sqrt(), x.scale(0.5).exp());
        }
    }

    @ParameterizedTest
    @CsvSource({"-3 + 4 e12", "-1000 + 0.001 e12", "2 e12 + e03", "4 + e0", "5 + 3 e1", "2 + 10 e01", "3 e123"})
    void aMultipleOfAMotorKeepsItsSignAndScale(String text) {
        Multivector x = Algebra.of(3, 0, 1).parse(text);
        assertClose(x.sqrt().mul(x.sqrt()), x);
        assertClose(x.log().exp(), x);
    }

    @Test
    void scalarsAreRealNumbers() {
        Algebra<Multivector> pga = Algebra.of(3, 0, 1);
        for (double x : new double[] {0, 1e-300, 1 + 1e-11, 2, 1e300, Double.POSITIVE_INFINITY}) {
            assertThat(pga.scalar(x).sqrt().scalar()).isEqualTo(Math.sqrt(x));
            assertThat(pga.scalar(x).log().scalar()).isEqualTo(StrictMath.log(x));
            assertThat(pga.scalar(-x).exp().scalar()).isEqualTo(StrictMath.exp(-x));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "3,0,1, e0, no inverse",
        "3,0,1, e01, no inverse",
        "3,0,1, e1, negative eigenvalue",
        "3,0,1, 1 + 3 e1 + e012, negative eigenvalue",
        "1,1,0, e12, negative eigenvalue",
        "3,0,1, 1E200 + 1E200 e12, do not fit in a double"
    })
    void withoutAPrincipalValueTheCauseIsNamed(int p, int q, int r, String text, String cause) {
        Multivector x = Algebra.of(p, q, r).parse(text);
        assertThatExceptionOfType(ArithmeticException.class).isThrownBy(x::sqrt).withMessageContaining(cause);
        assertThatExceptionOfType(ArithmeticException.class).isThrownBy(x::log).withMessageContaining(cause);
    }

    @ParameterizedTest
    @CsvSource({"-4", "NaN + e12"})
    void aNegativeScalarOrNaNGivesNaN(String text) {
        Multivector x = Algebra.of(3, 0, 1).parse(text);
        assertNoAnswer(x.sqrt());
        assertNoAnswer(x.log());
    }
}
