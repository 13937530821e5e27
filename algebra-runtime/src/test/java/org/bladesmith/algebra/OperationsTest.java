package org.bladesmith.algebra;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.entry;
import static org.bladesmith.algebra.Checks.assertClose;
import static org.bladesmith.algebra.Checks.assertNoAnswer;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The operations that are built from the others, each against its definition, and the ways in and out of arrays. */
class OperationsTest {
    private final Algebra<Multivector> pga = Algebra.of(3, 0, 1);

    @ParameterizedTest
    @CsvSource({"3,0,0", "3,0,1", "1,3,0", "2,2,1"})
    void productsPickTheirGradeOfTheGeometricProduct(int p, int q, int r) {
        Samples samples = new Samples(p, q, r);
        for (int j = 0; j <= p + q + r; j++) {
            for (int k = 0; k <= p + q + r; k++) {
                Multivector a = samples.grade(j);
                Multivector b = samples.grade(k);
                assertClose(a.rightContract(b), a.mul(b).grade(j - k));
                assertClose(a.scalarProduct(b), a.mul(b).grade(0));
            }
        }
        Multivector x = samples.general();
        assertClose(x.normSquared(), x.reverse().mul(x).grade(0));
    }

    @ParameterizedTest
    @CsvSource({"3,0,0", "3,0,1", "1,3,0"})
    void divisionAndPowersUndoProducts(int p, int q, int r) {
        Samples samples = new Samples(p, q, r);
        Multivector a = samples.general();
        Multivector b = samples.general().scale(0.2).plus(1);
        assertClose(a.mul(b).div(b), a);
        Multivector power = samples.parse("1");
        for (int n = 0; n < 12; n++) {
            assertClose(b.pow(n), power);
            assertClose(b.pow(-n), power.inverse());
            power = power.mul(b);
        }
    }

    @Test
    void edgesOfDivisionAndPowers() {
        assertThat(pga.parse("49 e1").div(pga.scalar(49))).isEqualTo(pga.e(1));
        assertThat(pga.parse("49 e1").div(49)).isEqualTo(pga.e(1));
        assertNoAnswer(pga.scalar(1).div(pga.e(0)));
        assertNoAnswer(pga.scalar(1).div(pga.scalar(0)));
        assertThat(pga.parse("e12").pow(Integer.MIN_VALUE)).isEqualTo(pga.scalar(1));
        assertThat(pga.parse("e12").pow(Integer.MAX_VALUE)).isEqualTo(pga.parse("e21"));
        assertThat(pga.scalar(0).pow(0)).isEqualTo(pga.scalar(1));
    }

    @Test
    void polarityAndRejection() {
        assertThat(pga.parse("e3 + 7 e0").polarity()).isEqualTo(pga.direction(0, 0, 1));
        assertThat(pga.point(1, 2, 5).reject(pga.parse("2 e3 - 4 e0"))).isEqualTo(pga.direction(0, 0, 3));
        Algebra<Multivector> space = Algebra.of(3, 0, 0);
        assertThat(space.parse("e1 + 2 e3").reject(space.parse("4 e12"))).isEqualTo(space.parse("2 e3"));
    }

    @Test
    void kotlinsOperators() {
        Multivector a = pga.e(1);
        Multivector b = pga.e(2);
        assertThat(a.plus(b).times(a.minus(b)).times(3).plus(5).minus(1).unaryMinus())
                .isEqualTo(pga.parse("-4 + 6 e12"));
    }

    @Test
    void scalarFunctions() {
        Multivector x = pga.parse("-0.5 + e1");
        assertThat(pga.tan(x).scalar()).isEqualTo(StrictMath.tan(-0.5));
        assertThat(pga.acos(x).scalar()).isEqualTo(StrictMath.acos(-0.5));
        assertThat(pga.floor(x)).isEqualTo(pga.scalar(-1));
        assertThat(pga.min(x, pga.scalar(2))).isEqualTo(pga.scalar(-0.5));
        assertThat(pga.max(x, pga.scalar(2))).isEqualTo(pga.scalar(2));
    }

    @Test
    void arraysAndTerms() {
        Algebra<Multivector> plane = Algebra.of(2, 0, 1);
        assertThat(plane.blades()).containsExactly("1", "e0", "e1", "e2", "e01", "e02", "e12", "e012");
        Multivector x = plane.parse("3 e21 + 2 - e2");
        assertThat(x.toArray()).containsExactly(2, 0, 0, -1, 0, 0, -3, 0);
        assertThat(plane.fromArray(x.toArray())).isEqualTo(x);
        assertThat(x.terms()).containsExactly(entry("1", 2.0), entry("e2", -1.0), entry("e12", -3.0));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> plane.fromArray(1, 2))
                .withMessage("R(2,0,1) has 8 blades, but 2 numbers are given");
        assertThatIllegalArgumentException().isThrownBy(Algebra.of(30, 0, 0).e(1)::toArray);
    }

    @Test
    void latex() {
        assertThat(pga.parse("1 - e0 + 11 e1 + 1.5E-7 e12 + 1E20 e123").toLatex())
                .isEqualTo("1 - \\mathbf{e}_{0} + 11\\,\\mathbf{e}_{1} + 1.5 \\times 10^{-7}\\,\\mathbf{e}_{12}"
                        + " + 1 \\times 10^{20}\\,\\mathbf{e}_{123}");
        assertThat(Algebra.conformal(2).parse("-e12^ni").toLatex())
                .isEqualTo("-\\mathbf{e}_{12} \\wedge \\mathbf{n}_{\\infty}");
    }

    @Test
    void aQuotientWithoutAValueHasNanInItsScalarPart() {
        for (String dividend : List.of("0", "e1", "e0")) {
            for (String divisor : List.of("0", "e0", "1 + e1", "NaN")) {
                assertThat(pga.parse(dividend).div(pga.parse(divisor)).scalar())
                        .as("%s / %s", dividend, divisor)
                        .isNaN();
            }
        }
    }

    @Test
    void aResultWithoutAValueHasNanInEachBladeThatItCouldHave() {
        assertThat(pga.coefficient(pga.e(1).div(pga.parse("e012")), "e02").scalar())
                .isNaN();
        assertThat(pga.coefficient(pga.e(1).project(pga.parse("e01")), "e0").scalar())
                .isNaN();
    }

    @Test
    void closeness() {
        assertThat(pga.parse("e1 + 0.25 e0").isCloseTo(pga.e(1), 0.25)).isTrue();
        assertThat(pga.parse("e1 + 0.25 e0").isCloseTo(pga.e(1), 0.2)).isFalse();
        assertThat(pga.parse("NaN").isCloseTo(pga.parse("NaN"), 1)).isFalse();
        assertThatIllegalArgumentException().isThrownBy(() -> pga.e(1).isCloseTo(pga.e(1), -1));
    }
}
