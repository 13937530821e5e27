package org.bladesmith.measure.options;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.bladesmith.io.LengthUnit;
import org.bladesmith.measure.output.Quantity;
import org.jspecify.annotations.Nullable;

/**
 * A unit that may follow a number. Its factor is decimal, so that 84mm is the same double as 0.084.
 *
 * @param factor to SI, to degrees or to a fraction
 * @param quantity absent where no file's unit is involved
 */
record Unit(BigDecimal factor, @Nullable Quantity quantity) {
    static final Unit NONE = new Unit(BigDecimal.ONE, null);

    private static final Pattern POWER = Pattern.compile("(\\p{L}+)(?:\\^?([1-9]\\d?))?");

    /** Returns the unit with this symbol, if it is one of that kind. */
    static @Nullable Unit of(String symbol, Amount.Kind kind) {
        if (symbol.isEmpty()) {
            return NONE;
        }
        return switch (kind) {
            case LENGTH -> length(symbol, 1);
            case VOLUME -> magnitude(symbol);
            case MASS -> mass(symbol);
            case DENSITY -> density(symbol);
            case ANGLE -> angle(symbol);
            case FRACTION -> symbol.equals("%") ? of(0.01, null) : null;
        };
    }

    private static Unit of(double factor, @Nullable Quantity quantity) {
        return new Unit(BigDecimal.valueOf(factor), quantity);
    }

    private static @Nullable Unit length(String symbol, int power) {
        try {
            double meters =
                    symbol.equals("dm") ? 0.1 : LengthUnit.ofSymbol(symbol).meters();
            return new Unit(BigDecimal.valueOf(meters).pow(power), Quantity.magnitude(power));
        } catch (IllegalArgumentException e) {
            return null;
        }
    }

    private static @Nullable Unit magnitude(String symbol) {
        Matcher power = POWER.matcher(symbol.replace('\u00b2', '2').replace('\u00b3', '3'));
        return switch (symbol) {
            case "L", "l" -> length("dm", 3);
            case "mL", "ml", "cc" -> length("cm", 3);
            default ->
                power.matches()
                        ? length(power.group(1), power.group(2) == null ? 1 : Integer.parseInt(power.group(2)))
                        : null;
        };
    }

    private static @Nullable Unit mass(String symbol) {
        return switch (symbol) {
            case "t" -> of(1000, Quantity.MASS);
            case "kg" -> of(1, Quantity.MASS);
            case "g" -> of(1e-3, Quantity.MASS);
            case "mg" -> of(1e-6, Quantity.MASS);
            case "lb" -> of(0.45359237, Quantity.MASS);
            case "oz" -> of(0.028349523125, Quantity.MASS);
            default -> null;
        };
    }

    private static @Nullable Unit density(String symbol) {
        String[] parts = symbol.split("/", -1);
        Unit mass = mass(parts[0].strip());
        Unit per = parts.length == 2 ? magnitude(parts[1].strip()) : null;
        if (mass == null || per == null || per.quantity == null) {
            return null;
        }
        return new Unit(
                mass.factor.divide(per.factor, MathContext.DECIMAL128), Quantity.density(per.quantity.length()));
    }

    private static @Nullable Unit angle(String symbol) {
        return switch (symbol) {
            case "deg", "\u00b0" -> of(1, null);
            case "rad" -> of(Math.toDegrees(1), null);
            default -> null;
        };
    }
}
