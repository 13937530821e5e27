package org.bladesmith.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.bladesmith.io.Reading.assertRefused;
import static org.bladesmith.io.Reading.read;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Numbers against the JDK's parser, in a file long enough for them to fall across the reader's window. */
class NumbersTest {
    @Test
    void everyNumeralIsRoundedCorrectly() throws IOException {
        Random random = new Random(1);
        List<String> numerals = new ArrayList<>(List.of(
                "9007199254740993",
                "9007199254740992.5",
                "1e23",
                "8.41e21",
                "4.9e-324",
                "1e-400",
                "-0",
                "5.",
                ".5",
                "1.7976931348623157e308",
                "0." + "0".repeat(40) + "1",
                "18446744073709551617",
                "0.99999999999999994",
                "1.00000000000000011",
                "4503599627370496.5"));
        while (numerals.size() < 90_000) {
            StringBuilder digits = new StringBuilder();
            random.ints(1 + random.nextInt(22), 0, 10).forEach(digits::append);
            digits.insert(random.nextInt(digits.length() + 1), '.');
            numerals.add((random.nextBoolean() ? "-" : "")
                    + digits
                    + (random.nextBoolean() ? "e" + (random.nextInt(60) - 30) : ""));
        }
        StringBuilder file = new StringBuilder("p 1");
        for (int i = 0; i < numerals.size(); i++) {
            file.append(i % 3 == 0 ? "\r\nv " : " ").append(numerals.get(i));
        }
        double[] expected = numerals.stream().mapToDouble(Double::parseDouble).toArray();
        assertThat(read("a.obj", file.toString()).complex().coordinates()).isEqualTo(expected);
        assertRefused("a.obj", file + "\r\nv 1f 0 0\r\n", ":30002:", "'1f'");
    }
}
