package org.bladesmith.measure.options;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import org.bladesmith.measure.output.Digits;
import org.bladesmith.measure.output.Figure;
import org.bladesmith.measure.output.Quantity;
import org.bladesmith.mesh.tools.Vectors;
import org.jspecify.annotations.Nullable;

/** Which way is up in a tank's coordinates: the upright direction, after angles of roll and pitch. */
public final class Attitude {
    /** Absent for the last axis. */
    private final double @Nullable [] upright;

    /** Whether {@code --up} alone gave it, so that there are no angles to tell. */
    private final boolean vectorAlone;

    private final double roll;
    private final double pitch;

    private Attitude(double @Nullable [] upright, boolean vectorAlone, double roll, double pitch) {
        this.upright = upright;
        this.vectorAlone = vectorAlone;
        this.roll = roll;
        this.pitch = pitch;
    }

    /** Returns the attitude that {@code --up} gives, before any roll or pitch. */
    public static Attitude upright(CommandLine line) {
        double[] vector = line.has("up") ? line.numbers("up") : null;
        line.require(
                vector == null || Vectors.largest(vector) > 0, "up", "a direction, with some component other than 0");
        return new Attitude(vector, vector != null, 0, 0);
    }

    /** Returns each roll with each pitch. */
    public static List<Attitude> all(CommandLine line) {
        Attitude upright = upright(line);
        if (!line.has("roll") && !line.has("pitch")) {
            return List.of(upright);
        }
        List<Attitude> all = new ArrayList<>();
        for (double roll : angles(line, "roll")) {
            for (double pitch : angles(line, "pitch")) {
                all.add(new Attitude(upright.upright, false, roll, pitch));
            }
        }
        return all;
    }

    /** Returns this attitude for a file that may state its up. {@code --up} overrides that. */
    public Attitude in(Optional<double[]> stated) {
        return upright == null ? new Attitude(stated.orElse(null), false, roll, pitch) : this;
    }

    private static double[] angles(CommandLine line, String option) {
        return line.has(option) ? line.angles(option) : new double[] {0};
    }

    /** Returns the up vector in d dimensions, of any length. The angles act on the last three axes. */
    public double[] up(int d) {
        if (upright != null && upright.length != d) {
            throw new UsageException("--up has " + upright.length + " components, but the mesh is in " + d + "D");
        }
        if (upright != null && roll == 0 && pitch == 0) {
            return upright;
        }
        if ((d < 3 && pitch != 0) || (d < 2 && roll != 0)) {
            throw new UsageException("a tank in " + d + "D cannot " + (pitch != 0 ? "pitch" : "roll"));
        }
        double[] last = {0 - sin(pitch), cos(pitch) * sin(roll), cos(pitch) * cos(roll)};
        double[] up = new double[d];
        int count = Math.min(d, last.length);
        System.arraycopy(last, last.length - count, up, d - count, count);
        return upright == null ? up : Vectors.turned(up, Vectors.unit(upright));
    }

    /** Returns the up vector at length 1. */
    public double[] unitUp(int d) {
        return Vectors.unit(up(d));
    }

    /** Returns the angles, which are absent where a vector was given, and the unit vector. */
    public List<Figure> figures(int d) {
        return List.of(
                Figure.scalar("roll", "", vectorAlone ? null : roll, Quantity.NUMBER),
                Figure.scalar("pitch", "", vectorAlone ? null : pitch, Quantity.NUMBER),
                Figure.direction("up", unitUp(d)));
    }

    @Override
    public String toString() {
        if (upright == null || !vectorAlone) {
            return roll == 0 && pitch == 0
                    ? "upright"
                    : "roll " + Digits.rounded(roll) + ", pitch " + Digits.rounded(pitch) + " degrees";
        }
        StringJoiner text = new StringJoiner(", ", "up (", ")");
        for (double component : upright) {
            text.add(Digits.rounded(component));
        }
        return text.toString();
    }

    /** Exact at right angles, so that a tank on its side has level faces. */
    private static double sin(double degrees) {
        return degrees % 180 == 0 ? 0 : Math.sin(Math.toRadians(degrees % 360));
    }

    private static double cos(double degrees) {
        return Math.abs(degrees % 180) == 90 ? 0 : Math.cos(Math.toRadians(degrees % 360));
    }
}
