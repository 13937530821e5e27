package org.bladesmith.generator.load;

import java.util.Collection;
import java.util.stream.Collectors;
import javax.tools.JavaFileObject;
import org.bladesmith.generator.code.Javac;

/** Writes the class that stands in a {@link Draft} for whatever does not exist yet, and spells its uses. */
public final class Missing {
    public static final String CLASS = "org.bladesmith.missing.Missing";

    private static final String SOURCE = """
            package org.bladesmith.missing;
            public final class Missing extends java.lang.LinkageError {
                public Missing(java.lang.String reason) { super(reason); }
                public static <T> T value(java.lang.String reason) { throw new Missing(reason); }
                %s
            }""";

    private Missing() {}

    /** Spells a statement that throws. */
    static String statement(String reason) {
        return "throw new " + CLASS + "(" + quoted(reason) + ");";
    }

    /** Spells an expression of any type that throws. */
    static String value(String reason) {
        return CLASS + ".value(" + quoted(reason) + ")";
    }

    /** Returns the class, with an empty interface for each missing type, so that overloads stay apart. */
    static JavaFileObject file(Collection<String> types) {
        return Javac.file(
                "Missing.java",
                SOURCE.formatted(types.stream()
                        .map(name -> "public interface " + name + " {}")
                        .collect(Collectors.joining())));
    }

    private static String quoted(String text) {
        return '"' + text.replaceAll("\\s+", " ").replace("\\", "\\\\").replace("\"", "\\\"") + '"';
    }
}
