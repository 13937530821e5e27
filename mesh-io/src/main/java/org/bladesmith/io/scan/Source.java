package org.bladesmith.io.scan;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.bladesmith.io.LengthUnit;
import org.bladesmith.io.MeshFormatException;
import org.jspecify.annotations.Nullable;

/** The file being read: its name for messages, and what the reader learns beside the geometry. */
public final class Source {
    private static final int QUOTED_LENGTH = 60;

    private final String name;
    private final @Nullable Path file;
    private final Map<String, String> warnings = new LinkedHashMap<>();
    private @Nullable LengthUnit unit;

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

    public @Nullable LengthUnit unit() {
        return unit;
    }

    public void stateUnit(LengthUnit stated) {
        unit = stated;
    }

    public List<String> warnings() {
        return new ArrayList<>(warnings.values());
    }

    /** Keeps the first warning on each topic, so that a fault repeated through a file is told once. */
    public void warn(String topic, String sentence) {
        warnings.putIfAbsent(topic, sentence);
    }

    public MeshFormatException error(String cause) {
        return new MeshFormatException(name + ": " + printable(cause));
    }

    public MeshFormatException errorAtLine(long line, String cause) {
        return new MeshFormatException(name + ":" + line + ": " + printable(cause));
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
