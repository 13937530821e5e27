package org.bladesmith.measure.options;

import java.math.BigDecimal;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.apache.commons.cli.DefaultParser;
import org.apache.commons.cli.MissingArgumentException;
import org.apache.commons.cli.Options;
import org.apache.commons.cli.ParseException;
import org.apache.commons.cli.UnrecognizedOptionException;
import org.bladesmith.io.LengthUnit;
import org.bladesmith.measure.output.Failure;
import org.jspecify.annotations.Nullable;

/** What follows a command's name. Each accessor checks its value, and throws {@link UsageException}. */
public final class CommandLine {
    private final org.apache.commons.cli.CommandLine line;

    private CommandLine(org.apache.commons.cli.CommandLine line) {
        this.line = line;
    }

    /** Takes options by their names, as a program gives them. A flag's value is {@code true} or {@code false}. */
    public static CommandLine of(Map<String, String> options, Syntax syntax) {
        List<String> args = new ArrayList<>();
        options.forEach((name, value) -> {
            if (!syntax.flags().contains(name)) {
                args.add("--" + name + "=" + value);
            } else if (value.equalsIgnoreCase("true")) {
                args.add("--" + name);
            } else if (!value.equalsIgnoreCase("false")) {
                throw new UsageException(name + " must be true or false, not '" + value + "'");
            }
        });
        return parse(args, syntax);
    }

    /** Sorts the words into options and operands. */
    public static CommandLine parse(List<String> args, Syntax syntax) {
        Options options = new Options().addOption("h", "help", false, "").addOption("V", "version", false, "");
        for (String name : syntax.flags()) {
            options.addOption(null, name, false, "");
        }
        for (String name : syntax.valued()) {
            options.addOption(null, name, true, "");
        }
        DefaultParser parser = DefaultParser.builder()
                .setAllowPartialMatching(false)
                .setStripLeadingAndTrailingQuotes(false)
                .get();
        try {
            return new CommandLine(parser.parse(options, args.toArray(new String[0])));
        } catch (MissingArgumentException e) {
            throw new UsageException("--" + e.getOption().getLongOpt() + " needs a value");
        } catch (UnrecognizedOptionException e) {
            throw new UsageException(unknown(e.getOption(), syntax));
        } catch (ParseException e) {
            throw new UsageException(String.valueOf(e.getMessage()));
        }
    }

    private static String unknown(String argument, Syntax syntax) {
        String given = argument.split("=", -1)[0];
        List<String> all = syntax.names();
        for (String name : all) {
            if (given.equals("--" + name)) {
                return given + " takes no value";
            }
        }
        return given + " is not one of the options, which are --" + String.join(", --", all);
    }

    /** Returns the arguments that are not options. */
    public List<String> operands() {
        return line.getArgList();
    }

    /** Returns the operands, which must be as many as these names for them. */
    public List<String> operands(String... names) {
        if (operands().size() != names.length) {
            String given = operands().isEmpty() ? "none" : "'" + String.join("', '", operands()) + "'";
            throw new UsageException("expected " + String.join(" and ", names) + ", but got " + given);
        }
        return operands();
    }

    /** Returns the options as they could be typed again, but for some. */
    public List<String> typedExcept(String... left) {
        return Arrays.stream(line.getOptions())
                .filter(option -> !List.of(left).contains(option.getLongOpt()))
                .map(option -> "--" + option.getLongOpt() + (option.hasArg() ? " " + option.getValue() : ""))
                .toList();
    }

    public boolean has(String option) {
        return line.hasOption(option);
    }

    /** Returns which one of these options was given, if any. */
    public @Nullable String atMostOneOf(String... options) {
        String found = null;
        for (String option : options) {
            if (has(option)) {
                if (found != null) {
                    throw new UsageException("give --" + found + " or --" + option + ", not both");
                }
                found = option;
            }
        }
        return found;
    }

    /** Returns the value of each use of an option. */
    public List<String> texts(String option) {
        return has(option) ? List.of(line.getOptionValues(option)) : List.of();
    }

    public String text(String option) {
        List<String> values = texts(option);
        if (values.isEmpty()) {
            throw new UsageException("--" + option + " is missing");
        }
        if (values.size() > 1) {
            throw new UsageException("--" + option + " is given more than once");
        }
        if (values.get(0).isEmpty()) {
            throw new UsageException("--" + option + " needs a value");
        }
        return values.get(0);
    }

    /** Returns one of the choices in any letter case, or the first of them where the option is absent. */
    public String choice(String option, List<String> choices) {
        String value = has(option) ? text(option).toLowerCase(Locale.ROOT) : choices.get(0);
        require(choices.contains(value), option, "one of " + String.join(", ", choices));
        return value;
    }

    /** Returns {@code --unit}, if it was given. */
    public @Nullable LengthUnit unit() {
        if (!has("unit")) {
            return null;
        }
        try {
            return LengthUnit.ofSymbol(text("unit"));
        } catch (IllegalArgumentException e) {
            throw new UsageException("--unit " + e.getMessage());
        }
    }

    /** Returns a path to write to. */
    public static Path path(String name) {
        try {
            return Path.of(name);
        } catch (InvalidPathException e) {
            throw Failure.of(name, e);
        }
    }

    /** Returns one value, such as {@code 2.5} or {@code 84mm}. */
    public Amount amount(String option, Amount.Kind kind) {
        return new Amounts(this, option, kind).one();
    }

    /** Returns one value above 0, if the option was given. */
    public @Nullable Amount positive(String option, Amount.Kind kind) {
        if (!has(option)) {
            return null;
        }
        Amount amount = amount(option, kind);
        require(amount.value() > 0, option, "greater than 0");
        return amount;
    }

    /** Returns a list of values, in which a range such as {@code 0:60:5} stands for all of its own. */
    public List<Amount> amounts(String option, Amount.Kind kind) {
        return new Amounts(this, option, kind).list();
    }

    /** Returns a list of angles, in degrees. */
    public double[] angles(String option) {
        return amounts(option, Amount.Kind.ANGLE).stream()
                .mapToDouble(Amount::value)
                .toArray();
    }

    /** Returns the coordinates of a point, such as {@code 0,20,35mm}. */
    public List<Amount> point(String option) {
        return new Amounts(this, option, Amount.Kind.LENGTH).point();
    }

    public int count(String option, int most) {
        double value = decimal(text(option));
        require(value >= 1 && value <= most && value == Math.rint(value), option, "a whole number from 1 to " + most);
        return (int) value;
    }

    public double[] numbers(String option) {
        String[] parts = text(option).split(",", -1);
        double[] values = new double[parts.length];
        for (int i = 0; i < parts.length; i++) {
            values[i] = decimal(parts[i]);
            require(Double.isFinite(values[i]), option, "numbers with commas between them, such as 0,-2.5,10");
        }
        return values;
    }

    public void require(boolean holds, String option, String wanted) {
        if (!holds) {
            throw wrong(option, wanted);
        }
    }

    UsageException wrong(String option, String wanted) {
        return new UsageException("--" + option + " must be " + wanted + ", not '" + text(option) + "'");
    }

    /** Returns NaN for what is no plain decimal. {@code Double.parseDouble} would take {@code 1f} and {@code 2d}. */
    private static double decimal(String text) {
        try {
            return new BigDecimal(text.strip()).doubleValue();
        } catch (NumberFormatException e) {
            return Double.NaN;
        }
    }
}
