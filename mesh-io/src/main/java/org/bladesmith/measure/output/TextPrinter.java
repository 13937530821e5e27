package org.bladesmith.measure.output;

import java.util.List;
import java.util.function.Consumer;

/** Prints each result as a heading and a labelled line, or a few, for each figure. */
final class TextPrinter implements Printer {
    private static final int LABEL_WIDTH = 24;

    private final Consumer<String> out;
    private boolean first = true;

    TextPrinter(Consumer<String> out) {
        this.out = out;
    }

    @Override
    public void print(Sheet sheet) {
        StringBuilder text = new StringBuilder(first ? "" : "\n").append(Text.heading(sheet));
        for (Reading reading : Reading.of(sheet)) {
            append(reading, text);
        }
        first = false;
        out.accept(text.toString());
    }

    private static void append(Reading reading, StringBuilder text) {
        boolean absent = reading.rows().isEmpty();
        List<String> lines = absent ? List.of("none") : Text.columns(reading.rows());
        for (int i = 0; i < lines.size(); i++) {
            String label = "  " + (i == 0 ? reading.label() : "");
            text.append(label)
                    .append(" ".repeat(Math.max(1, LABEL_WIDTH - label.length())))
                    .append(lines.get(i));
            if (i == 0 && !absent) {
                text.append(reading.unit().isEmpty() ? "" : " " + reading.unit());
                text.append(reading.aside().isEmpty() ? "" : "  (" + reading.aside() + ")");
            }
            text.append('\n');
        }
    }
}
