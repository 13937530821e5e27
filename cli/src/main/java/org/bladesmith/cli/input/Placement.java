package org.bladesmith.cli.input;

import java.util.List;
import java.util.function.Consumer;
import org.bladesmith.cli.options.CommandLine;
import org.bladesmith.cli.options.Syntax;
import org.bladesmith.cli.output.Units;
import org.bladesmith.io.LengthUnit;
import org.bladesmith.io.assemble.Stretch;
import org.bladesmith.mesh.Complex;
import org.jspecify.annotations.Nullable;

/** The options that say how a file's coordinates are meant: its unit, then a scale, a turn and a mirror, in this order. */
public final class Placement {
    /** The options that move coordinates. */
    public static final Syntax MOVES = Syntax.options("scale", "mirror").withFlags("y-up");

    /** Those, and the unit. */
    public static final Syntax SYNTAX = Syntax.options("unit").and(MOVES);

    /** For a simulator's figures from a mesh that has y up. */
    public static final String Y_UP_WARNING =
            "in glTF y is up, but in simulators z is; the figures are along the file's own axes, unless you give --y-up";

    private static final List<String> AXES = List.of("x", "y", "z");

    private final @Nullable LengthUnit unit;
    private final double[] scale;
    private final boolean yUp;
    private final int mirrorAxis;
    private final boolean shell;

    /** Checks the options. */
    public Placement(CommandLine line) {
        unit = line.unit();
        scale = line.has("scale") ? line.numbers("scale") : new double[] {1};
        for (double factor : scale) {
            line.require(factor != 0, "scale", "one factor, or one for each axis, and none of them 0");
        }
        yUp = line.has("y-up");
        mirrorAxis = line.has("mirror") ? AXES.indexOf(line.choice("mirror", AXES)) : -1;
        shell = line.has("shell");
    }

    /** Tells whether the file is turned from y up to z up. */
    public boolean turnsYUp() {
        return yUp;
    }

    /** A chosen unit wins over the file's, since exporters often state the wrong one. */
    Units units(@Nullable LengthUnit stated, Consumer<String> warnings) {
        if (unit != null && stated != null && unit != stated) {
            warnings.accept("the file states that its unit is " + stated.symbol() + ", but it was read in "
                    + unit.symbol() + ", as --unit asks");
        }
        return new Units(unit == null ? stated : unit);
    }

    /**
     * Returns the cells in their place.
     *
     * @throws IllegalArgumentException if an option does not suit them
     */
    public Complex place(Complex complex, Consumer<String> warnings) {
        Complex placed = scale.length == 1 && scale[0] == 1 && !yUp ? complex : scaledAndTurned(complex);
        return mirrorAxis < 0 ? placed : new HalfModel(placed, mirrorAxis).completed(shell, warnings);
    }

    private Complex scaledAndTurned(Complex complex) {
        int d = complex.dimension();
        if (scale.length != 1 && scale.length != d) {
            throw new IllegalArgumentException(
                    "--scale has " + scale.length + " factors, but the mesh is in " + d + "D");
        }
        if (yUp && d != 3) {
            throw new IllegalArgumentException("--y-up turns a mesh in 3D, but this is in " + d + "D");
        }
        Complex scaled = Stretch.of(complex, scale);
        return yUp ? turned(scaled) : scaled;
    }

    /** By exchanging coordinates, which a rotor's sines and cosines would not keep exact. */
    private static Complex turned(Complex complex) {
        double[] coordinates = complex.coordinates();
        for (int at = 0; at < coordinates.length; at += 3) {
            double y = coordinates[at + 1];
            coordinates[at + 1] = 0 - coordinates[at + 2];
            coordinates[at + 2] = y;
        }
        return Complex.wrap(3, complex.cellDimension(), coordinates, complex.indices());
    }
}
