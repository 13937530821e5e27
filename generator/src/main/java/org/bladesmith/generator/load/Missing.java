package org.bladesmith.generator.load;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import javax.tools.JavaFileObject;
import org.bladesmith.generator.code.Javac;

/** Writes the class that stands in an excerpt for whatever does not exist yet, and spells its uses. */
final class Missing {
    static final String CLASS = "org.bladesmith.missing.Missing";

    private static final String SOURCE = """
            package org.bladesmith.missing;
            public final class Missing extends LinkageError {
                public Missing(String reason) { super(reason); }
                public static <T> T value(String reason) { throw new Missing(reason); }
                %s
            }""";

    private final Map<String, String> placeholders = new LinkedHashMap<>();

    /** Spells a statement that throws. */
    static String statement(String reason) {
        return "throw new " + CLASS + "(" + quoted(reason) + ");";
    }

    /** Spells an expression of any type that throws. */
    static String value(String reason) {
        return CLASS + ".value(" + quoted(reason) + ")";
    }

    /** Names an empty interface for a type of this simple name, so that overloads stay apart. */
    String type(String simpleName) {
        return CLASS + "." + placeholders.computeIfAbsent(simpleName, unused -> "T" + placeholders.size());
    }

    JavaFileObject file() {
        String types = placeholders.values().stream()
                .map(name -> "public interface " + name + " {}")
                .collect(Collectors.joining(" "));
        return Javac.file("Missing.java", SOURCE.formatted(types));
    }

    private static String quoted(String text) {
        return '"' + text.replaceAll("\\s+", " ").replace("\\", "\\\\").replace("\"", "\\\"") + '"';
    }
}
