package org.bladesmith.measure.options;

import org.bladesmith.measure.output.Quantity;
import org.bladesmith.measure.output.Units;
import org.jspecify.annotations.Nullable;

/**
 * A number that the user gave, perhaps with a unit. Whether that unit suits a file is known only once the file is read.
 *
 * @param option the name of the option that gave it
 * @param value in SI if it had a unit, else as typed; angles are in degrees
 * @param quantity what its unit measures; absent for a bare number, an angle and a fraction
 */
public record Amount(String option, double value, @Nullable Quantity quantity) {
    /** What an option measures, which decides the units that it takes. */
    public enum Kind {
        LENGTH("84mm", "m, cm, mm, um, in or ft"),
        /** A volume, or in other dimensions an area and so on. */
        VOLUME("20L", "L, mL, or a power of a length such as cm3"),
        MASS("350g", "t, kg, g, mg, lb or oz"),
        DENSITY("2.7g/cm3", "a mass over a volume, area or length"),
        ANGLE("0.2rad", "deg or rad"),
        FRACTION("50%", "%");

        private final String example;
        private final String units;

        Kind(String example, String units) {
            this.example = example;
            this.units = units;
        }

        /** Completes "--level must be". */
        String wanted() {
            return "a number, or one with a unit as in " + example + " (" + units + ")";
        }
    }

    /**
     * Returns the value in the units of the results for a file.
     *
     * @param power the power of length in a volume or under a density: 3 for a solid in 3D, 2 for a shell
     * @throws IllegalArgumentException if it has a unit and the file has none, or the unit is of another power
     */
    public double in(Units units, int power) {
        if (quantity == null) {
            return value;
        }
        if (!units.known()) {
            throw new IllegalArgumentException(
                    "--" + option + " has a unit, but the file's unit of length is unknown; state it with --unit");
        }
        if (quantity.length() != 0 && Math.abs(quantity.length()) != power) {
            Quantity wanted = quantity.mass() ? Quantity.density(power) : Quantity.magnitude(power);
            throw new IllegalArgumentException("--" + option + " is in a unit like " + quantity.symbol("m")
                    + ", but what is measured here needs one like " + wanted.symbol("m"));
        }
        return value;
    }
}
