package org.bladesmith.measure.output;

import java.math.BigDecimal;
import java.math.MathContext;
import org.bladesmith.io.LengthUnit;
import org.jspecify.annotations.Nullable;

/**
 * Goes between a file's numbers and the user's, which are SI where the file's unit is known and else the same.
 *
 * <p>Conversion is decimal, so a level of 0.3 m lies exactly in a face at 300 mm.
 *
 * @param own the unit of the file's coordinates
 */
public record Units(@Nullable LengthUnit own) {
    /** Tells whether the file's unit is known, and so whether results are SI. */
    public boolean known() {
        return own != null;
    }

    /** Tells whether the file's numbers differ from the user's. */
    public boolean converts() {
        return meters() != 1;
    }

    /** Returns the factor from the file's lengths to the user's. */
    public double meters() {
        return own == null ? 1 : own.meters();
    }

    /** Returns the symbol of the file's unit, or nothing. */
    public String ownSymbol() {
        return own == null ? "" : own.symbol();
    }

    /** Converts a length to this power from the file's numbers to the user's. */
    public double fromFile(double value, int power) {
        return converts() ? BigDecimal.valueOf(value).multiply(factor(power)).doubleValue() : value;
    }

    /** Converts a length to this power from the user's numbers to the file's. */
    public double toFile(double value, int power) {
        return converts()
                ? BigDecimal.valueOf(value)
                        .divide(factor(power), MathContext.DECIMAL128)
                        .doubleValue()
                : value;
    }

    /** Returns a result in so many digits, with its unit if that is known. */
    public String written(double value, Quantity quantity, int digits) {
        return Digits.significant(value, digits) + (known() ? " " + quantity.symbol("m") : "");
    }

    private BigDecimal factor(int power) {
        return BigDecimal.valueOf(meters()).pow(power);
    }
}
