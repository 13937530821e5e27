package org.bladesmith.cli;

import java.math.BigDecimal;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.apache.commons.cli.CommandLine;
import org.apache.commons.cli.DefaultParser;
import org.apache.commons.cli.MissingArgumentException;
import org.apache.commons.cli.Options;
import org.apache.commons.cli.ParseException;
import org.apache.commons.cli.UnrecognizedOptionException;
import org.bladesmith.io.LengthUnit;
import org.jspecify.annotations.Nullable;

/** What follows a command's name. Each accessor checks its value, and throws {@link UsageException}. */
final class Arguments {
    private final CommandLine line;

    private Arguments(CommandLine line) {
        this.line = line;
    }

    static Arguments parse(List<String> args, List<String> flags, List<String> valued) {
        Options options = new Options().addOption("h", "help", false, "").addOption("V", "version", false, "");
        for (String name : flags) {
            options.addOption(null, name, false, "");
        }
        for (String name : valued) {
            options.addOption(null, name, true, "");
        }
        DefaultParser parser = DefaultParser.builder()
                .setAllowPartialMatching(false)
                .setStripLeadingAndTrailingQuotes(false)
                .get();
        try {
            return new Arguments(parser.parse(options, args.toArray(new String[0])));
        } catch (MissingArgumentException e) {
            throw new UsageException("--" + e.getOption().getLongOpt() + " needs a value");
        } catch (UnrecognizedOptionException e) {
            throw new UsageException(unknown(e.getOption(), flags, valued));
        } catch (ParseException e) {
            throw new UsageException(String.valueOf(e.getMessage()));
        }
    }

    private static String unknown(String argument, List<String> flags, List<String> valued) {
        String given = argument.split("=", -1)[0];
        List<String> all = new ArrayList<>(valued);
        all.addAll(flags);
        for (String name : all) {
            if (given.equals("--" + name)) {
                return given + " takes no value";
            }
        }
        return given + " is not one of the options, which are --" + String.join(", --", all);
    }

    /** Returns the arguments that are not options. */
    List<String> operands() {
        return line.getArgList();
    }

    /** Returns the operands, which must be as many as these names for them. */
    List<String> operands(String... names) {
        if (operands().size() != names.length) {
            String given = operands().isEmpty() ? "none" : "'" + String.join("', '", operands()) + "'";
            throw new UsageException("expected " + String.join(" and ", names) + ", but got " + given);
        }
        return operands();
    }

    boolean has(String option) {
        return line.hasOption(option);
    }

    /** Returns which one of these options was given, if any. */
    @Nullable
    String atMostOneOf(String... options) {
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
    List<String> texts(String option) {
        return has(option) ? List.of(line.getOptionValues(option)) : List.of();
    }

    String text(String option) {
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
    String choice(String option, List<String> choices) {
        String value = has(option) ? text(option).toLowerCase(Locale.ROOT) : choices.get(0);
        require(choices.contains(value), option, "one of " + String.join(", ", choices));
        return value;
    }

    /** Returns {@code --unit}, if it was given. */
    @Nullable
    LengthUnit unit() {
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
    static Path path(String name) {
        try {
            return Path.of(name);
        } catch (InvalidPathException e) {
            throw Failure.of(name, e);
        }
    }

    double number(String option) {
        double value = decimal(text(option));
        require(Double.isFinite(value), option, "a number, such as 2.5 or 1e-3");
        return value;
    }

    double positive(String option, double absent) {
        if (!has(option)) {
            return absent;
        }
        double value = number(option);
        require(value > 0, option, "greater than 0");
        return value;
    }

    int count(String option, int most) {
        double value = decimal(text(option));
        require(value >= 1 && value <= most && value == Math.rint(value), option, "a whole number from 1 to " + most);
        return (int) value;
    }

    double[] numbers(String option) {
        String[] parts = text(option).split(",", -1);
        double[] values = new double[parts.length];
        for (int i = 0; i < parts.length; i++) {
            values[i] = decimal(parts[i]);
            require(Double.isFinite(values[i]), option, "numbers with commas between them, such as 0,-2.5,10");
        }
        return values;
    }

    void require(boolean holds, String option, String wanted) {
        if (!holds) {
            throw new UsageException("--" + option + " must be " + wanted + ", not '" + text(option) + "'");
        }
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
