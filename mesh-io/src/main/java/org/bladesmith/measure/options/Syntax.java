package org.bladesmith.measure.options;

import java.util.ArrayList;
import java.util.List;

/**
 * The options that a command takes, or a group that several commands share.
 *
 * @param flags the names of those without a value
 * @param valued the names of those with one
 */
public record Syntax(List<String> flags, List<String> valued) {
    /** Returns options that each take a value. */
    public static Syntax options(String... names) {
        return new Syntax(List.of(), List.of(names));
    }

    /** Returns these options and some flags. */
    public Syntax withFlags(String... names) {
        return and(new Syntax(List.of(names), List.of()));
    }

    /** Returns the options of both. */
    public Syntax and(Syntax other) {
        return new Syntax(joined(flags, other.flags), joined(valued, other.valued));
    }

    /** Returns every name, those with a value first. */
    public List<String> names() {
        return joined(valued, flags);
    }

    private static List<String> joined(List<String> first, List<String> second) {
        List<String> both = new ArrayList<>(first);
        both.addAll(second);
        return both;
    }
}
