package org.bladesmith.io;

import java.util.Arrays;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A unit of length in which a mesh is drawn. */
public enum LengthUnit {
    METER("m", 1),
    CENTIMETER("cm", 1e-2),
    MILLIMETER("mm", 1e-3),
    MICROMETER("um", 1e-6),
    INCH("in", 0.0254),
    FOOT("ft", 0.3048);

    private final String symbol;
    private final double meters;

    LengthUnit(String symbol, double meters) {
        this.symbol = symbol;
        this.meters = meters;
    }

    /** Returns the length of this unit in metres. */
    public double meters() {
        return meters;
    }

    /** Returns m, cm, mm, um, in or ft. */
    public String symbol() {
        return symbol;
    }

    static @Nullable LengthUnit ofMeters(double meters) {
        return Arrays.stream(values())
                .filter(unit -> unit.meters == meters)
                .findAny()
                .orElse(null);
    }

    /**
     * Finds a unit by its symbol, in either letter case.
     *
     * @throws IllegalArgumentException listing the symbols, if this is none of them
     */
    public static LengthUnit ofSymbol(String symbol) {
        String plain =
                symbol.strip().toLowerCase(Locale.ROOT).replace('\u00b5', 'u').replace('\u03bc', 'u');
        for (LengthUnit unit : values()) {
            if (unit.symbol.equals(plain)) {
                return unit;
            }
        }
        throw new IllegalArgumentException("'" + symbol + "' is not a unit of length; use m, cm, mm, um, in or ft");
    }
}
