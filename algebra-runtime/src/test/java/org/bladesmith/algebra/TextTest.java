package org.bladesmith.algebra;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextTest {
    private final Algebra<Multivector> pga = Algebra.of(3, 0, 1);

    @ParameterizedTest
    @CsvSource({
        "2 - 4*e0 + 5*e31, 2 - 4*e0 - 5*e13",
        "e12 + e3 + e01 + 7, 7 + 1*e3 + 1*e01 + 1*e12",
        "-e1, -1*e1",
        "+.5 e321, -0.5*e123",
        "e1 - e1, 0",
        "2E3*e1 − 1e-9, -1.0E-9 + 2000*e1",
        "-Infinity, -Infinity",
        "NaN*e1 - 2, NaN + NaN*e1"
    })
    void printsInOrderOfGrade(String text, String printed) {
        assertThat(pga.parse(text)).hasToString(printed);
    }

    @Test
    void readsBackExactlyAtAnyScale() {
        for (Samples samples : new Samples[] {Samples.pga(3), new Samples(1, 3, 0), new Samples(11, 0, 1)}) {
            for (int exponent = -300; exponent <= 300; exponent += 30) {
                Multivector x = samples.element(k -> k <= 2).scale(Math.pow(10, exponent));
                assertThat(samples.parse(x.toString())).isEqualTo(x).hasSameHashCodeAs(x);
            }
        }
    }

    @ParameterizedTest
    @CsvSource({
        "'', column 1, expected a number or a blade",
        "1 +, column 4, expected a number or a blade",
        "2 * 3, column 5, expected a blade",
        "e1 e2, column 4, expected + or -",
        "1 + e4, column 5, has no e4",
        "e11, column 1, repeats e1",
        "2e3, column 1, ambiguous"
    })
    void namesTheColumnAndTheCause(String text, String column, String cause) {
        assertThatIllegalArgumentException().isThrownBy(() -> pga.parse(text)).withMessageContainingAll(column, cause);
    }

    @Test
    void coefficientsHeedTheOrderOfGenerators() {
        Multivector x = pga.parse("2 + 5*e31");
        assertThat(x.coefficient("1")).isEqualTo(2);
        assertThat(x.coefficient("e31")).isEqualTo(5);
        assertThat(x.coefficient("e13")).isEqualTo(-5);
        assertThat(x.coefficient("e0")).isZero();
    }
}
