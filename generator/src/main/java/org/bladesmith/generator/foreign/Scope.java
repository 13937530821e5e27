package org.bladesmith.generator.foreign;

import java.util.HashSet;
import java.util.Set;
import java.util.stream.Collectors;

/** Gives out the names of one file, struct or function: valid in the language, distinct, and as in Java if they can be. */
final class Scope {
    private final Language language;
    private final Set<String> taken = new HashSet<>();

    Scope(Language language) {
        this.language = language;
    }

    /**
     * Spells a name in ASCII, without what C or GLSL keep for themselves: an underscore at the beginning, two in a row,
     * or the prefix {@code gl_}. A letter beyond ASCII becomes its code, so θ is {@code u03b8}.
     */
    static String plain(String name) {
        return name.codePoints()
                .mapToObj(c -> c < 128 && (c == '_' || Character.isLetterOrDigit(c))
                        ? Character.toString(c)
                        : "u%04x".formatted(c))
                .collect(Collectors.joining())
                .replaceAll("_+", "_")
                .replaceFirst("^(?=_|(web)?gl_|GL_)", "x");
    }

    /** Takes a name. A reserved one gets an underscore at its end, and one that is taken a number. */
    String take(String wanted) {
        String base = plain(wanted);
        String name = language.reserves(base) && !base.endsWith("_") ? base + "_" : base;
        for (int number = 2; !taken.add(name); number++) {
            name = plain(base + "_" + number);
        }
        return name;
    }
}
