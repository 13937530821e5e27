package org.bladesmith.cli.output;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Consumer;

/** Prints one table for spreadsheets. It waits for all results, since the highest dimension decides the columns. */
final class CsvPrinter implements Printer {
    private final Consumer<String> out;
    private final List<Sheet> sheets = new ArrayList<>();

    CsvPrinter(Consumer<String> out) {
        this.out = out;
    }

    @Override
    public void print(Sheet sheet) {
        sheets.add(sheet);
    }

    @Override
    public void finish() {
        List<String> header = List.of();
        for (Sheet sheet : sheets) {
            Map<String, String> cells = cells(sheet);
            if (cells.size() > header.size()) {
                header = List.copyOf(cells.keySet());
            }
        }
        if (!header.isEmpty()) {
            out.accept(String.join(",", header) + "\n");
        }
        for (Sheet sheet : sheets) {
            Map<String, String> cells = cells(sheet);
            StringJoiner line = new StringJoiner(",", "", "\n");
            for (String column : header) {
                line.add(cells.getOrDefault(column, ""));
            }
            out.accept(line.toString());
        }
    }

    private static Map<String, String> cells(Sheet sheet) {
        Map<String, String> cells = new LinkedHashMap<>();
        cells.put("file", quoted(sheet.file()));
        for (Figure figure : sheet.figures()) {
            for (int row = 0; row < (figure.isMatrix() ? figure.width : 1); row++) {
                for (int i = figure.shape == Figure.Shape.TENSOR ? row : 0; i < figure.width; i++) {
                    cells.put(figure.key + suffix(figure.shape, row, i), cell(figure, row, i));
                }
            }
        }
        cells.put("warnings", quoted(String.join(" | ", sheet.warnings())));
        return cells;
    }

    private static String cell(Figure figure, int row, int i) {
        if (figure.text != null) {
            return quoted(figure.text);
        }
        return figure.rows.length == 0 ? "" : Digits.exact(figure.rows[row][i]);
    }

    private static String suffix(Figure.Shape shape, int row, int i) {
        return switch (shape) {
            case TEXT, SCALAR -> "";
            case VECTOR -> "_" + Figure.axisName(i);
            case SERIES -> "_" + (i + 1);
            case TENSOR -> "_" + Figure.axisName(row) + Figure.axisName(i);
            case FRAME -> "_" + (row + 1) + Figure.axisName(i);
        };
    }

    /** Quotes as RFC 4180 does, and puts an apostrophe before what a spreadsheet would run as a formula. */
    private static String quoted(String text) {
        String bare = text.stripLeading();
        boolean formula = !bare.isEmpty() && "=+-@".indexOf(bare.charAt(0)) >= 0;
        String safe = formula ? "'" + text : text;
        boolean plain = safe.chars().noneMatch(c -> c < ' ' || c == ',' || c == ';' || c == '"');
        return plain ? safe : '"' + safe.replace("\"", "\"\"") + '"';
    }
}
