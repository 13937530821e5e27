package org.bladesmith.io.scan;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The file being read: its name for messages, and what the reader learns beside the geometry. */
public final class Source {
    private static final int QUOTED_LENGTH = 60;

    private final String name;
    private final @Nullable Path file;
    private final Map<String, String> warnings = new LinkedHashMap<>();
    private double unit = Double.NaN;

    public Source(String name, @Nullable Path file) {
        this.name = name;
        this.file = file;
    }

    public String name() {
        return name;
    }

    /** Returns the file on disk, or null for a stream. */
    public @Nullable Path file() {
        return file;
    }

    /** Returns the file's unit in metres, or NaN if it states none. */
    public double unit() {
        return unit;
    }

    public void stateUnit(double meters) {
        unit = meters;
    }

    public List<String> warnings() {
        return new ArrayList<>(warnings.values());
    }

    /** Keeps the first warning on each topic, so that a fault repeated through a file is told once. */
    public void warn(String topic, String sentence) {
        warnings.putIfAbsent(topic, sentence);
    }

    public FormatException error(String cause) {
        return new FormatException(name + ": " + printable(cause));
    }

    public FormatException errorAtLine(long line, String cause) {
        return new FormatException(name + ":" + line + ": " + printable(cause));
    }

    /** Quotes a piece of the file for a message: short, and with nothing that a terminal would act on. */
    public static String quote(String text) {
        return "'" + printable(text.length() > QUOTED_LENGTH ? text.substring(0, QUOTED_LENGTH) + "..." : text) + "'";
    }

    private static String printable(String text) {
        StringBuilder line = new StringBuilder(text);
        for (int i = 0; i < line.length(); i++) {
            if (Character.isISOControl(line.charAt(i))) {
                line.setCharAt(i, '?');
            }
        }
        return line.toString();
    }
}
