package org.bladesmith.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.bladesmith.cli.command.AlignCommand;
import org.bladesmith.cli.command.Command;
import org.bladesmith.cli.command.FloatCommand;
import org.bladesmith.cli.command.GenerateCommand;
import org.bladesmith.cli.command.MeasureCommand;
import org.bladesmith.cli.command.MendCommand;
import org.bladesmith.cli.command.RobotCommand;
import org.bladesmith.cli.command.SliceCommand;
import org.bladesmith.cli.command.TankCommand;
import org.bladesmith.cli.report.Resources;
import org.bladesmith.cli.terminal.Terminal;
import org.bladesmith.measure.options.CommandLine;
import org.bladesmith.measure.options.UsageException;
import org.bladesmith.measure.output.Failure;

/** The entry point. It picks a command, and turns whatever goes wrong into one line and an exit status. */
public final class Main {
    static final Map<String, Command> COMMANDS = Map.ofEntries(
            Map.entry("measure", new MeasureCommand()),
            Map.entry("tank", new TankCommand()),
            Map.entry("float", new FloatCommand()),
            Map.entry("robot", new RobotCommand()),
            Map.entry("align", new AlignCommand()),
            Map.entry("mend", new MendCommand()),
            Map.entry("slice", new SliceCommand()),
            Map.entry("generate", new GenerateCommand()));

    private static final String HELP = "org/bladesmith/cli/help/";

    private Main() {}

    /** Runs one command and exits with its status. */
    public static void main(String[] args) {
        System.exit(run(List.of(args), Terminal.system()));
    }

    /** Returns the exit status: 0 when done, 1 for bad input, 2 for bad usage. */
    static int run(List<String> args, Terminal terminal) {
        try {
            return dispatch(args, terminal);
        } catch (Terminal.ClosedPipe e) {
            return 0;
        } catch (UsageException e) {
            String command = !args.isEmpty() && COMMANDS.containsKey(args.get(0)) ? " " + args.get(0) : "";
            terminal.say("bladesmith" + command + ": " + e.getMessage() + "; see bladesmith" + command + " --help");
            return 2;
        } catch (RuntimeException | Error e) {
            terminal.say(Failure.of("bladesmith", e).line());
            return 1;
        } finally {
            terminal.endProgress();
        }
    }

    private static int dispatch(List<String> args, Terminal terminal) {
        if (args.isEmpty()) {
            throw new UsageException("name a command: " + String.join(", ", names()));
        }
        String name = args.get(0);
        List<String> rest = args.subList(1, args.size());
        if (name.equals("help") || name.equals("--help") || name.equals("-h")) {
            return help(rest.isEmpty() ? "bladesmith" : known(rest.get(0)), terminal);
        }
        if (name.equals("--version") || name.equals("-V")) {
            return version(terminal);
        }
        Command command = Objects.requireNonNull(COMMANDS.get(known(name)));
        CommandLine line = CommandLine.parse(rest, command.syntax());
        if (line.has("help")) {
            return help(name, terminal);
        }
        return line.has("version") ? version(terminal) : command.run(line, terminal);
    }

    private static String known(String name) {
        if (!COMMANDS.containsKey(name)) {
            throw new UsageException("'" + name + "' is not a command; the commands are " + String.join(", ", names()));
        }
        return name;
    }

    private static List<String> names() {
        List<String> names = new ArrayList<>(COMMANDS.keySet());
        names.sort(null);
        return names;
    }

    /** A line such as {@code @placing} stands for a text that several commands share. */
    private static int help(String topic, Terminal terminal) {
        StringBuilder help = new StringBuilder();
        for (String line : Resources.text(HELP + topic + ".txt").lines().toList()) {
            help.append(
                    line.startsWith("@") ? Resources.text(HELP + "shared/" + line.substring(1) + ".txt") : line + "\n");
        }
        terminal.print(help.toString());
        return 0;
    }

    private static int version(Terminal terminal) {
        terminal.print("bladesmith " + Resources.version("bladesmith") + "\n");
        return 0;
    }
}
