package org.bladesmith.cli.command;

import org.bladesmith.cli.terminal.Terminal;
import org.bladesmith.measure.options.CommandLine;
import org.bladesmith.measure.options.Syntax;

/** One of the program's commands. Its help is the resource {@code help/NAME.txt}. */
public interface Command {
    /** Returns the options that it takes. */
    Syntax syntax();

    /** Does the work and returns the exit status, or throws a {@code UsageException} or a {@code Failure}. */
    int run(CommandLine line, Terminal terminal);
}
