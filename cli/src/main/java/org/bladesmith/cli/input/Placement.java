package org.bladesmith.cli.input;

import java.util.List;
import java.util.function.Consumer;
import org.bladesmith.cli.options.CommandLine;
import org.bladesmith.cli.options.Syntax;
import org.bladesmith.cli.output.Units;
import org.bladesmith.io.LengthUnit;
import org.bladesmith.mesh.Complex;
import org.jspecify.annotations.Nullable;

/** The options that say how a file's coordinates are meant: its unit, then a scale, a turn and a mirror, in this order. */
public final class Placement {
    /** The options that move coordinates. */
    public static final Syntax MOVES = Syntax.options("scale", "mirror").withFlags("y-up");

    /** Those, and the unit. */
    public static final Syntax SYNTAX = Syntax.options("unit").and(MOVES);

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
        double[] coordinates = complex.coordinates();
        boolean mirrored = false;
        for (int axis = 0; axis < d; axis++) {
            double factor = scale[axis % scale.length];
            mirrored ^= factor < 0;
            for (int at = axis; at < coordinates.length; at += d) {
                coordinates[at] = coordinates[at] * factor + 0.0; // the sum turns -0.0 into 0.0
            }
        }
        for (int at = 0; yUp && at < coordinates.length; at += d) {
            double y = coordinates[at + 1];
            coordinates[at + 1] = 0 - coordinates[at + 2];
            coordinates[at + 2] = y;
        }
        int[] indices = complex.indices();
        if (mirrored) {
            HalfModel.reverseCells(indices, complex.cellDimension() + 1);
        }
        return Complex.wrap(d, complex.cellDimension(), coordinates, indices);
    }
}
