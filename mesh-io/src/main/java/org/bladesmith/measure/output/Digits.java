package org.bladesmith.measure.output;

import java.math.BigDecimal;
import java.math.MathContext;
import org.bladesmith.io.write.Numerals;

/** Numbers as text, the same in every locale. */
public final class Digits {
    /** How many digits people are shown. */
    public static final int SIGNIFICANT = 7;

    private static final int MOST = 16;

    /** Results are accurate to about this fraction of their scale; what is smaller is rounding. */
    private static final double NOISE = 1e-13;

    private Digits() {}

    /** Returns digits that parse back to the same number. */
    public static String exact(double value) {
        requireFinite(value);
        return Numerals.exact(value);
    }

    static void requireFinite(double value) {
        if (!Double.isFinite(value)) {
            throw new IllegalArgumentException("a result is too large for double precision; use a larger unit");
        }
    }

    /** Returns a number for people, in seven significant digits. */
    public static String rounded(double value) {
        return significant(value, SIGNIFICANT);
    }

    /**
     * Returns a number for people, as one of a set of this scale. Rounding noise shows as 0, and a coordinate far from
     * the origin gets the further digits that place it on the body.
     */
    static String rounded(double value, double scale) {
        return rounded(value, scale, SIGNIFICANT);
    }

    /** As {@link #rounded(double, double)}, in the four digits that a label has room for. */
    public static String brief(double value, double scale) {
        return rounded(value, scale, 4);
    }

    private static String rounded(double value, double scale, int digits) {
        double size = Math.abs(value);
        if (size <= NOISE * scale) {
            return "0";
        }
        double further = scale > 0 ? Math.max(0, Math.floor(Math.log10(size / scale))) : 0;
        return significant(value, (int) Math.min(MOST, digits + further));
    }

    /** Returns a number in at most so many significant digits, with an exponent where it is very large or small. */
    public static String significant(double value, int digits) {
        BigDecimal number =
                new BigDecimal(exact(value)).round(new MathContext(digits)).stripTrailingZeros();
        int exponent = number.precision() - number.scale() - 1;
        return exponent >= -4 && exponent < Math.max(digits, SIGNIFICANT)
                ? number.toPlainString()
                : number.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
    }
}
