package org.bladesmith.measure.input;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.bladesmith.measure.options.Amount;
import org.bladesmith.measure.options.CommandLine;
import org.bladesmith.measure.options.UsageException;
import org.bladesmith.mesh.Complex;

/** A right-handed turn about a coordinate axis. Right angles are exact, which a rotor's half angles would not be. */
record Rotation(int axis, double degrees) {
    /** Takes y to z. */
    static final Rotation Y_TO_Z = new Rotation(0, 90);

    /** Returns the turns of each {@code --rotate}, in their order. */
    static List<Rotation> all(CommandLine line) {
        List<Rotation> all = new ArrayList<>();
        for (String list : line.texts("rotate")) {
            for (String turn : list.split(",", -1)) {
                String[] parts = turn.split(":", -1);
                int axis = Placement.AXES.indexOf(parts[0].strip().toLowerCase(Locale.ROOT));
                if (axis < 0 || parts.length != 2) {
                    throw new UsageException(
                            "--rotate must be x, y or z and an angle, such as z:90, not '" + list + "'");
                }
                CommandLine angle = CommandLine.of(Map.of("rotate", parts[1]), Placement.MOVES);
                all.add(new Rotation(
                        axis, angle.amount("rotate", Amount.Kind.ANGLE).value()));
            }
        }
        return all;
    }

    Complex apply(Complex complex) {
        int d = complex.dimension();
        if (d != 3 && !(d == 2 && axis == 2)) {
            throw new IllegalArgumentException(
                    "--rotate turns a mesh in 3D, or one in 2D about z, but this is in " + d + "D");
        }
        double[] coordinates = complex.coordinates();
        turn(coordinates, d);
        return Complex.wrap(d, complex.cellDimension(), coordinates, complex.indices())
                .withRounding(complex.rounding());
    }

    /** Turns points of d coordinates where they stand. */
    void turn(double[] coordinates, int d) {
        double radians = Math.toRadians(degrees % 360);
        double cos = degrees % 90 == 0 ? Math.rint(Math.cos(radians)) : Math.cos(radians);
        double sin = degrees % 90 == 0 ? Math.rint(Math.sin(radians)) : Math.sin(radians);
        for (int at = 0; at < coordinates.length; at += d) {
            double from = coordinates[at + (axis + 1) % 3];
            double to = coordinates[at + (axis + 2) % 3];
            coordinates[at + (axis + 1) % 3] = cos * from - sin * to + 0.0; // the sum turns -0.0 into 0.0
            coordinates[at + (axis + 2) % 3] = sin * from + cos * to + 0.0;
        }
    }
}
