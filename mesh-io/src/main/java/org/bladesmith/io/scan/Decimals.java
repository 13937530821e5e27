package org.bladesmith.io.scan;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import java.nio.charset.StandardCharsets;
import java.util.Locale;

/** Turns decimal numerals into correctly rounded doubles, straight from bytes. */
public final class Decimals {
    /** The powers of ten that a double holds exactly. */
    private static final double[] POWERS = {
        1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19,
        1e20, 1e21, 1e22
    };

    private static final int LONG_DIGITS = 18;
    private static final int HUGE_EXPONENT = 100_000;

    /** Where the last numeral ended. */
    int end;

    /** Whether any numeral had a decimal point. */
    boolean sawPoint;

    private int exponent;

    /**
     * Parses the numeral that starts here, or returns NaN if none does. Some byte that is no part of a numeral must
     * follow it.
     */
    double parse(byte[] text, int start) {
        int at = start;
        boolean negative = text[at] == '-';
        if (negative || text[at] == '+') {
            at++;
        }
        int first = at;
        int point = -1;
        long mantissa = 0;
        for (; ; at++) {
            int digit = text[at] - '0';
            if (digit >= 0 && digit <= 9) {
                mantissa = 10 * mantissa + digit;
            } else if (digit == '.' - '0' && point < 0) {
                point = at;
            } else {
                break;
            }
        }
        int digits = at - first;
        exponent = 0;
        if (point >= 0) {
            sawPoint = true;
            digits--;
            exponent = point + 1 - at;
        }
        end = (text[at] | 0x20) == 'e' ? parseExponent(text, at) : at;
        if (digits == 0) {
            return Double.NaN;
        }
        if (digits > LONG_DIGITS || mantissa > 1L << 53 || Math.abs(exponent) >= POWERS.length) {
            return JavaDoubleParser.parseDouble(text, start, end - start);
        }
        // Both operands are exact, so the one operation rounds correctly.
        double value = exponent < 0 ? mantissa / POWERS[-exponent] : mantissa * POWERS[exponent];
        return negative ? -value : value;
    }

    private int parseExponent(byte[] text, int letter) {
        int at = letter + 1;
        boolean negative = text[at] == '-';
        if (negative || text[at] == '+') {
            at++;
        }
        int first = at;
        int power = 0;
        for (; text[at] >= '0' && text[at] <= '9'; at++) {
            power = Math.min(10 * power + text[at] - '0', HUGE_EXPONENT);
        }
        exponent += negative ? -power : power;
        return at == first ? letter : at;
    }

    /** Parses a whole word, with a decimal comma or Fortran's D if it likes, or returns NaN. */
    public static double parse(String word) {
        String plain =
                word.replace(',', '.').replace('\u2212', '-').replace('D', 'e').replace('d', 'e');
        byte[] text = plain.concat(" ").getBytes(StandardCharsets.ISO_8859_1);
        Decimals decimals = new Decimals();
        double value = decimals.parse(text, 0);
        return decimals.end == text.length - 1 ? value : Double.NaN;
    }

    /** Says what is wrong with a word that gave no finite number. */
    public static String complaint(String word) {
        String lower = word.toLowerCase(Locale.ROOT);
        if (lower.contains("nan") || lower.contains("inf") || Double.isInfinite(parse(word))) {
            return Source.quote(word) + " is not a finite number";
        }
        String advice = word.contains(",") ? "; put spaces between numbers, and no separator between thousands" : "";
        return "expected a finite number, but found " + Source.quote(word) + advice;
    }

    /** Tells whether a numeral's one comma could as well separate thousands, as in 1,234. */
    static boolean mayGroupThousands(String numeral) {
        int first = Character.isDigit(numeral.charAt(0)) ? 0 : 1;
        int comma = numeral.indexOf(',');
        if (comma <= first || comma > first + 3 || numeral.length() != comma + 4 || numeral.charAt(first) == '0') {
            return false;
        }
        return Character.isDigit(numeral.charAt(comma + 1)) && Character.isDigit(numeral.charAt(comma + 2));
    }
}
