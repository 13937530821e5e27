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

    private static final int FRACTION_BITS = 52;
    private static final long HIDDEN_BIT = 1L << FRACTION_BITS;
    private static final int LONG_DIGITS = 18;
    private static final int HUGE_EXPONENT = 100_000;

    /** Where the last numeral ended. */
    public int end;

    /** Whether any numeral had a decimal point. */
    public boolean sawPoint;

    private int exponent;

    /**
     * Parses the numeral that starts here, or returns NaN if none does. Some byte that is no part of a numeral must
     * follow it.
     */
    public double parse(byte[] text, int start) {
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
        double value = digits > LONG_DIGITS ? Double.NaN : scale(mantissa, exponent);
        if (Double.isNaN(value)) {
            return JavaDoubleParser.parseDouble(text, start, end - start);
        }
        return negative ? -value : value;
    }

    /** Returns mantissa · 10^exponent for the numerals that meshes are full of, and NaN for the hard ones. */
    private static double scale(long mantissa, int exponent) {
        if (Math.abs(exponent) >= POWERS.length) {
            return Double.NaN;
        }
        double value = exponent < 0 ? mantissa / POWERS[-exponent] : mantissa * POWERS[exponent];
        if (mantissa <= 2 * HIDDEN_BIT) {
            // Both operands are exact, so the one operation rounds correctly.
            return value;
        }
        return exponent < 0 ? correct(value, mantissa, -exponent) : Double.NaN;
    }

    /**
     * Rounds mantissa / 10^places correctly, from an estimate within two ulps. The remainder is a whole number below
     * 2^53, so arithmetic that wraps at 2^64 finds it exactly; and the divisor 5^places is odd and below 2^52, so the
     * quotient cannot round to a tie.
     */
    private static double correct(double estimate, long mantissa, int places) {
        long bits = Double.doubleToRawLongBits(estimate);
        long fraction = bits & (HIDDEN_BIT - 1);
        int shift = FRACTION_BITS - Math.getExponent(estimate) - places;
        if (shift < 0 || fraction < 4 || fraction > HIDDEN_BIT - 4) {
            return Double.NaN;
        }
        long divisor = (long) (POWERS[places] / (1 << places));
        long remainder = (mantissa << shift) - (HIDDEN_BIT + fraction) * divisor;
        return Double.longBitsToDouble(bits + (long) Math.rint((double) remainder / divisor));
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

    /** Makes the error for a word that gave no finite number. */
    public static FormatException complaint(String word, Place place) {
        String lower = word.toLowerCase(Locale.ROOT);
        if (lower.contains("nan")
                || lower.contains("inf")
                || lower.contains("#ind")
                || Double.isInfinite(parse(word))) {
            return place.error(Source.quote(word) + " is not a finite number").notFinite(true);
        }
        String advice = word.contains(",") ? "; put spaces between numbers, and no separator between thousands" : "";
        return place.error("expected a finite number, but found " + Source.quote(word) + advice);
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
