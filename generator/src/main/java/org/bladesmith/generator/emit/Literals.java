package org.bladesmith.generator.emit;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.function.Predicate;
import org.bladesmith.algebra.internal.graph.Precision;

/** The shortest decimals that read back exactly. Unlike the JDK's own, they are the same on every JDK. */
public final class Literals {
    private Literals() {}

    /** Spells a finite number, with a point or an exponent. */
    public static String of(double value) {
        return shortest(value, text -> Double.parseDouble(text) == value);
    }

    /** Spells a finite number with the digits that a precision needs, and no suffix. */
    public static String of(double value, Precision precision) {
        double rounded = precision.round(value);
        return precision == Precision.DOUBLE ? of(value) : shortest(rounded, text -> Float.parseFloat(text) == rounded);
    }

    private static String shortest(double value, Predicate<String> readsBack) {
        BigDecimal exact = new BigDecimal(value);
        for (int digits = 1; ; digits++) {
            BigDecimal rounded = exact.round(new MathContext(digits));
            String text = Math.abs(rounded.scale()) < 7 ? rounded.toPlainString() : rounded.toString();
            if (readsBack.test(text)) {
                return text.contains(".") || text.contains("E") ? text : text + ".0";
            }
        }
    }
}
