package org.bladesmith.cli;

import java.util.List;

/** One of the program's commands. Its help is the resource {@code help/NAME.txt}. */
interface Command {
    /** Returns the names of the options that take no value. */
    List<String> flags();

    /** Returns the names of the options that take one. */
    List<String> options();

    /** Does the work and returns the exit status, or throws {@link UsageException} or {@link Failure}. */
    int run(Arguments arguments, Terminal terminal);
}
