package org.bladesmith.algebra;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.bladesmith.algebra.Checks.assertClose;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.ValueSource;

class ProductsTest {
    /** The table was computed with ganja.js. */
    @ParameterizedTest(name = "{0} {1}")
    @CsvFileSource(resources = "/products.tsv", delimiter = '\t', numLinesToSkip = 1)
    void matchesAnotherImplementation(String signature, String operation, String a, String b, String result) {
        int[] pqr =
                Arrays.stream(signature.split(",")).mapToInt(Integer::parseInt).toArray();
        Algebra<Multivector> algebra = Algebra.of(pqr[0], pqr[1], pqr[2]);
        Multivector x = algebra.parse(a);
        Multivector actual = switch (operation) {
            case "mul" -> x.mul(algebra.parse(b));
            case "meet" -> x.meet(algebra.parse(b));
            case "join" -> x.join(algebra.parse(b));
            case "dot" -> x.dot(algebra.parse(b));
            case "leftContract" -> x.leftContract(algebra.parse(b));
            case "reverse" -> x.reverse();
            case "dual" -> x.dual();
            case "undual" -> x.undual();
            default -> throw new IllegalArgumentException(operation);
        };
        assertThat(actual).isEqualTo(algebra.parse(result));
    }

    @Test
    void commutatorIsHalfTheDifferenceOfTheProducts() {
        Samples samples = new Samples(2, 1, 2);
        Multivector a = samples.general();
        Multivector b = samples.general();
        assertClose(a.commutator(b), a.mul(b).sub(b.mul(a)).scale(0.5));
    }

    @Test
    void involutionsAndPartsGoByBlade() {
        Algebra<Multivector> pga = Algebra.of(2, 0, 1);
        Multivector x = pga.parse("1 + 2 e1 + 3 e01 + 4 e012");
        assertThat(x.involute()).isEqualTo(pga.parse("1 - 2 e1 + 3 e01 - 4 e012"));
        assertThat(x.conjugate()).isEqualTo(pga.parse("1 - 2 e1 - 3 e01 + 4 e012"));
        assertThat(x.euclidean()).isEqualTo(pga.parse("1 + 2 e1"));
        assertThat(x.ideal()).isEqualTo(pga.parse("3 e01 + 4 e012"));
        assertThat(x.grade(2)).isEqualTo(pga.parse("3 e01"));
        assertThat(x.grade(7)).isEqualTo(pga.scalar(0));
        assertThat(x.norm().scalar()).isEqualTo(Math.sqrt(5));
        assertThat(x.idealNorm().scalar()).isEqualTo(5);
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4, 5, 6})
    void motorsKeepTheGradeExactly(int d) {
        Samples samples = Samples.pga(d);
        for (int k = 1; k <= d; k++) {
            Multivector motor = samples.parse("1 + 1E7 e01").mul(samples.motor());
            Multivector x = samples.grade(k);
            assertThat(motor.apply(x))
                    .isEqualTo(motor.mul(x).mul(motor.reverse()).grade(k));
        }
    }

    @Test
    void anyOtherSandwichKeepsEveryGrade() {
        Samples samples = Samples.pga(4);
        Multivector x = samples.grade(1);
        for (Multivector a : new Multivector[] {samples.general(), samples.parse("1 + 1E-9 e1234 + 1E9 e01")}) {
            assertThat(a.apply(x)).isEqualTo(a.mul(x).mul(a.reverse()));
        }
    }

    @Test
    void projectsAPointOntoAFlat() {
        Samples samples = Samples.pga(3);
        Multivector motor = samples.motor();
        Multivector point = motor.apply(samples.algebra.point(1, 2, 3));
        Multivector onLine = point.project(motor.apply(samples.parse("2 e12")));
        assertClose(onLine, motor.apply(samples.algebra.point(0, 0, 3)));
        assertThat(onLine).isEqualTo(onLine.grade(3));
        Checks.assertNoAnswer(point.project(samples.parse("e0")));
    }

    @Test
    void refusesToMixSignatures() {
        assertThatIllegalArgumentException()
                .isThrownBy(
                        () -> Algebra.of(2, 0, 1).e(1).mul(Algebra.of(3, 0, 0).e(1)))
                .withMessageContainingAll("R(2,0,1)", "R(3,0,0)");
    }
}
