package org.bladesmith.measure.output;

import java.util.function.Consumer;

/** Lays out a run of results in one format. */
public interface Printer {
    /** Prints a result, or keeps it until {@link #finish} where the layout depends on them all. */
    void print(Sheet sheet);

    /** Ends the run. */
    default void finish() {}

    /**
     * Returns the printer for a value of {@code --format}.
     *
     * @param several whether more than one result may come, so that each must be told from the others
     */
    static Printer of(String format, boolean several, Consumer<String> out) {
        return switch (format) {
            case "text" -> new TextPrinter(out);
            case "json" -> sheet -> out.accept(JsonText.object(sheet) + "\n");
            case "csv" -> new CsvPrinter(out);
            default -> sheet -> out.accept(InertialBlock.block(format, sheet, several));
        };
    }
}
