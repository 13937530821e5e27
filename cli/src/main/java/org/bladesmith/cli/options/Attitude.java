package org.bladesmith.cli.options;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.bladesmith.cli.output.Digits;
import org.bladesmith.cli.output.Figure;
import org.bladesmith.cli.output.Quantity;
import org.jspecify.annotations.Nullable;

/** Which way is up in a tank's coordinates: a vector, or angles of roll and pitch from the last axis. */
public final class Attitude {
    private final double @Nullable [] vector;
    private final double roll;
    private final double pitch;

    private Attitude(double @Nullable [] vector, double roll, double pitch) {
        this.vector = vector;
        this.roll = roll;
        this.pitch = pitch;
    }

    /** Returns the attitude at these angles, in degrees. */
    public static Attitude of(double roll, double pitch) {
        return new Attitude(null, roll, pitch);
    }

    /** Returns the one that {@code --up} gives, or each roll with each pitch. */
    public static List<Attitude> all(CommandLine line) {
        line.atMostOneOf("up", "roll");
        line.atMostOneOf("up", "pitch");
        if (line.has("up")) {
            double[] vector = line.numbers("up");
            line.require(largest(vector) > 0, "up", "a direction, with some component other than 0");
            return List.of(new Attitude(vector, 0, 0));
        }
        List<Attitude> all = new ArrayList<>();
        for (double roll : angles(line, "roll")) {
            for (double pitch : angles(line, "pitch")) {
                all.add(new Attitude(null, roll, pitch));
            }
        }
        return all;
    }

    private static double[] angles(CommandLine line, String option) {
        return line.has(option) ? line.angles(option) : new double[] {0};
    }

    /** Returns the up vector in d dimensions, of any length. The angles act on the last three axes. */
    public double[] up(int d) {
        if (vector != null) {
            if (vector.length != d) {
                throw new UsageException("--up has " + vector.length + " components, but the tank is in " + d + "D");
            }
            return vector;
        }
        if ((d < 3 && pitch != 0) || (d < 2 && roll != 0)) {
            throw new UsageException("a tank in " + d + "D cannot " + (pitch != 0 ? "pitch" : "roll"));
        }
        double[] last = {0 - sin(pitch), cos(pitch) * sin(roll), cos(pitch) * cos(roll)};
        double[] up = new double[d];
        int count = Math.min(d, last.length);
        System.arraycopy(last, last.length - count, up, d - count, count);
        return up;
    }

    /** Returns the up vector at length 1. */
    public double[] unitUp(int d) {
        double[] unit = up(d).clone();
        double largest = largest(unit);
        double length = 0;
        for (double component : unit) {
            length = Math.hypot(length, component / largest);
        }
        for (int axis = 0; axis < d; axis++) {
            unit[axis] = unit[axis] / largest / length;
        }
        return unit;
    }

    /** Returns the angles, which are absent where a vector was given, and the unit vector. */
    public List<Figure> figures(int d) {
        return List.of(
                Figure.scalar("roll", "", vector == null ? roll : null, Quantity.NUMBER),
                Figure.scalar("pitch", "", vector == null ? pitch : null, Quantity.NUMBER),
                Figure.direction("up", unitUp(d)));
    }

    @Override
    public String toString() {
        if (vector == null) {
            return roll == 0 && pitch == 0
                    ? "upright"
                    : "roll " + Digits.rounded(roll) + ", pitch " + Digits.rounded(pitch) + " degrees";
        }
        StringJoiner text = new StringJoiner(", ", "up (", ")");
        for (double component : vector) {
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

    private static double largest(double[] vector) {
        double largest = 0;
        for (double component : vector) {
            largest = Math.max(largest, Math.abs(component));
        }
        return largest;
    }
}
