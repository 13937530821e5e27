package org.bladesmith.measure.output;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Prints results for people, one a row. A change of summary starts a new table. */
public final class TablePrinter implements Printer {
    /** A figure's key, and a heading that is short enough for a column. A vector takes a column for each axis. */
    public record Column(String key, String heading) {}

    private final List<Column> columns;
    private final Consumer<String> out;
    private final List<List<String>> rows = new ArrayList<>();
    private String heading = "";

    public TablePrinter(List<Column> columns, Consumer<String> out) {
        this.columns = columns;
        this.out = out;
    }

    @Override
    public void print(Sheet sheet) {
        if (!rows.isEmpty() && !heading.equals(Text.heading(sheet))) {
            finish();
            out.accept("\n");
        }
        List<String> names = new ArrayList<>();
        List<String> units = new ArrayList<>();
        List<String> cells = new ArrayList<>();
        for (Column column : columns) {
            Figure figure = sheet.figure(column.key());
            Reading reading = Reading.of(figure, sheet.units());
            for (int i = 0; i < figure.width; i++) {
                names.add(column.heading() + (figure.form == Figure.Form.VECTOR ? " " + Figure.axisName(i) : ""));
                units.add(reading.unit());
                cells.add(reading.rows().isEmpty() ? "-" : reading.rows().get(0).get(i));
            }
        }
        if (rows.isEmpty()) {
            heading = Text.heading(sheet);
            rows.addAll(sheet.units().known() ? List.of(names, units) : List.of(names));
        }
        rows.add(cells);
    }

    @Override
    public void finish() {
        if (!rows.isEmpty()) {
            out.accept(heading + "  " + String.join("\n  ", Text.columns(rows)) + "\n");
            rows.clear();
        }
    }
}
