package org.bladesmith.cli.command;

import java.util.List;
import org.bladesmith.measure.options.Amount;
import org.bladesmith.measure.options.CommandLine;
import org.bladesmith.measure.options.Syntax;
import org.bladesmith.measure.options.UsageException;
import org.bladesmith.mesh.Fluid;

/** The levels that {@code tank} is asked for, in whichever way they were given. */
final class Levels {
    static final Syntax SYNTAX = Syntax.options("level", "volume", "mass", "fill", "through", "steps");

    private static final int MOST_STEPS = 100_000;

    private final String option;
    private final List<Amount> amounts;
    private final int steps;

    Levels(CommandLine line) {
        String given = line.atMostOneOf(SYNTAX.valued().toArray(new String[0]));
        if (given == null) {
            throw new UsageException("give one of --level, --volume, --mass, --fill, --through and --steps");
        }
        option = given;
        steps = option.equals("steps") ? line.count(option, MOST_STEPS) : 0;
        amounts = switch (option) {
            case "level" -> line.amounts(option, Amount.Kind.LENGTH);
            case "volume" -> within(line, Amount.Kind.VOLUME, Double.MAX_VALUE, "0 or more");
            case "mass" -> within(line, Amount.Kind.MASS, Double.MAX_VALUE, "0 or more");
            case "fill" -> within(line, Amount.Kind.FRACTION, 1, "a fraction from 0 to 1, or a percentage such as 50%");
            case "through" -> line.point(option);
            default -> List.of();
        };
        if (option.equals("mass") && !line.has("density")) {
            throw new UsageException("--mass needs the fluid's --density");
        }
    }

    private List<Amount> within(CommandLine line, Amount.Kind kind, double most, String wanted) {
        List<Amount> values = line.amounts(option, kind);
        for (Amount amount : values) {
            line.require(amount.value() >= 0 && amount.value() <= most, option, wanted);
        }
        return values;
    }

    /** Returns how many there are at each attitude. */
    int count() {
        return steps > 0 ? steps + 1 : option.equals("through") ? 1 : amounts.size();
    }

    /** Returns the value of {@code --steps}, or 0. */
    int steps() {
        return steps;
    }

    /** Measures the fluid at one of the levels. */
    Fluid fluid(Gauge gauge, int index) {
        return switch (option) {
            case "level" -> gauge.atLevel(amounts.get(index));
            case "volume" -> gauge.atVolume(amounts.get(index));
            case "mass" -> gauge.atMass(amounts.get(index));
            case "fill" -> gauge.atFill(amounts.get(index).value());
            case "through" -> gauge.through(amounts);
            default -> gauge.atStep(index, steps);
        };
    }

    /** Returns the warning that one of the levels is far from the tank, if it is. */
    List<String> warnings(Gauge gauge, int index) {
        return switch (option) {
            case "level" -> gauge.warnIfFar(amounts.get(index));
            case "through" -> gauge.warnIfFar(amounts);
            default -> List.of();
        };
    }
}
