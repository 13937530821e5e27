package org.bladesmith.measure.output;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OutputTest {
    @Test
    void exactDigitsParseBackToTheSameNumber() {
        new Random(1)
                .longs(5000)
                .mapToDouble(Double::longBitsToDouble)
                .filter(Double::isFinite)
                .forEach(value ->
                        assertThat(Double.parseDouble(Digits.exact(value))).isEqualTo(value));
        assertThat(Digits.exact(-0.0)).isEqualTo("0");
    }

    @ParameterizedTest
    @CsvSource({
        "1234.56789, 1000, 1234.568",
        "1.23456789e-27, 1e-27, 1.234568e-27",
        "-12345678, 2e7, -1.234568e7",
        "0.99999999999, 1, 1",
        "3e-17, 1, 0",
        "3e-10, 1, 3e-10",
        "5000000.1234567, 1, 5000000.123457"
    })
    void roundedDigitsFollowTheScale(double value, double scale, String text) {
        assertThat(Digits.rounded(value, scale)).isEqualTo(text);
    }

    @Test
    void csvRowsThatWaitedOnDiskComeBackInOrderUnderALaterHeader() {
        List<String> lines = new ArrayList<>();
        Printer printer = Printer.of("csv", true, lines::add);
        String name = "\u00e9".repeat(1000);
        for (int i = 0; i <= 1500; i++) {
            double[] place = i < 1500 ? new double[] {i} : new double[] {i, 7};
            List<Figure> figures = List.of(Figure.position("at", "", place, place.length, 1));
            printer.print(new Sheet(name, "", new Units(null), figures, List.of()));
        }
        printer.finish();
        assertThat(lines)
                .hasSize(1502)
                .startsWith("file,at_x,at_y,findings,warnings\n")
                .endsWith(name + ",1500,7,,\n");
        for (int i = 0; i < 1500; i++) {
            assertThat(lines.get(i + 1)).isEqualTo(name + "," + i + ",,,\n");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            plain.stl     | plain.stl
            a,"b".stl     | "a,""b"".stl"
            =1+1.stl      | '=1+1.stl
            ~ @x;y.stl~   | "' @x;y.stl"
            -2.stl        | '-2.stl
            """)
    void csvKeepsNamesAsTextAndNegativeNumbersAsNumbers(String name, String cell) {
        StringBuilder out = new StringBuilder();
        Printer printer = Printer.of("csv", false, out::append);
        printer.print(new Sheet(name, "", new Units(null), List.of(Figure.coordinate("level", "", -2, 1)), List.of()));
        printer.finish();
        assertThat(out).hasToString("file,level,findings,warnings\n" + cell + ",-2,,\n");
    }
}
