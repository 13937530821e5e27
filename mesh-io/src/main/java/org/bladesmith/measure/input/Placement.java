package org.bladesmith.measure.input;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.bladesmith.io.LengthUnit;
import org.bladesmith.io.Model;
import org.bladesmith.io.assemble.Stretch;
import org.bladesmith.measure.options.CommandLine;
import org.bladesmith.measure.options.Syntax;
import org.bladesmith.measure.output.Units;
import org.bladesmith.mesh.Complex;
import org.jspecify.annotations.Nullable;

/** The options that say how a file's coordinates are meant: its unit, then a scale, turns, a mirror and the convex hull, in this order. */
public final class Placement {
    /** The options that move coordinates. */
    public static final Syntax MOVES =
            Syntax.options("scale", "rotate", "mirror").withFlags("y-up");

    /** Those, and the unit. */
    public static final Syntax SYNTAX = Syntax.options("unit").and(MOVES);

    /** For a simulator's figures from a mesh that has y up. */
    public static final String Y_UP_WARNING =
            "in glTF y is up, but in simulators z is; the figures are along the file's own axes, unless you give --y-up";

    static final List<String> AXES = List.of("x", "y", "z");

    /** The cosine of 45 degrees: a model whose top is nearer z than this has been stood up, perhaps with a tilt. */
    private static final double UPRIGHT = Math.sqrt(0.5);

    private final @Nullable LengthUnit unit;
    private final double[] scale;
    private final boolean yUp;
    private final List<Rotation> rotations;
    private final int mirrorAxis;
    private final boolean shell;
    private final boolean hull;

    /** Checks the options. */
    public Placement(CommandLine line) {
        unit = line.unit();
        scale = line.has("scale") ? line.numbers("scale") : new double[] {1};
        for (double factor : scale) {
            line.require(factor != 0, "scale", "one factor, or one for each axis, and none of them 0");
        }
        yUp = line.has("y-up");
        rotations = Rotation.all(line);
        mirrorAxis = line.has("mirror") ? AXES.indexOf(line.choice("mirror", AXES)) : -1;
        hull = line.has("hull");
        shell = line.has("shell") && !hull;
    }

    /** Tells whether the convex hull of a file's vertices stands in for its cells. */
    boolean takesHull() {
        return hull;
    }

    /** Tells whether the file is turned from y up to z up. */
    public boolean turnsYUp() {
        return yUp;
    }

    /**
     * Returns the axis that is up after placing. It is z where the options stand the model upright. Otherwise it is the
     * stated one, against which they tip the model, as they tip one that states nothing against z.
     */
    double[] up(double[] stated) {
        double[] carried = new double[3];
        Arrays.setAll(carried, axis -> stated[axis] * Math.signum(scale[axis % scale.length]));
        rotations.forEach(rotation -> rotation.turn(carried, 3));
        return yUp || carried[2] > UPRIGHT ? new double[] {0, 0, 1} : stated;
    }

    /** Returns the model as the options mean it: with a unit, its numbers are lengths, and never degrees. */
    Model meant(Model model) {
        if (unit != null) {
            return model.asLengths();
        }
        boolean moves = Arrays.stream(scale).anyMatch(factor -> factor != 1) || !rotations.isEmpty() || mirrorAxis >= 0;
        if (moves && model.geography().isPresent()) {
            throw new IllegalArgumentException("longitudes and latitudes cannot be scaled, turned or mirrored;"
                    + " if the coordinates are lengths, say so with --unit");
        }
        return model;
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
        for (Rotation rotation : rotations) {
            placed = rotation.apply(placed);
        }
        placed = mirrorAxis < 0 ? placed : new HalfModel(placed, mirrorAxis).completed(shell, warnings);
        return hull ? Complex.convexHull(placed.dimension(), placed.coordinates()) : placed;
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
        return yUp ? Rotation.Y_TO_Z.apply(scaled) : scaled;
    }
}
