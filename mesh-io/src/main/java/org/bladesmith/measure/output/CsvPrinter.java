package org.bladesmith.measure.output;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Consumer;

/** Prints one table for spreadsheets. It waits for all results, since the highest dimension decides the columns. */
final class CsvPrinter implements Printer {
    private final Consumer<String> out;
    private final Spool rows = new Spool();

    /** The different lists of columns that rows have had. A waiting row ends with the number of its own. */
    private final List<List<String>> layouts = new ArrayList<>();

    CsvPrinter(Consumer<String> out) {
        this.out = out;
    }

    @Override
    public void print(Sheet sheet) {
        Map<String, String> cells = new LinkedHashMap<>();
        cells.put("file", quoted(sheet.file()));
        addCells("", sheet.figuresForPrograms(), cells);
        cells.put("findings", String.join(" ", sheet.kindNames()));
        cells.put("warnings", quoted(String.join(" | ", sheet.sentences())));
        List<String> layout = List.copyOf(cells.keySet());
        if (!layouts.contains(layout)) {
            layouts.add(layout);
        }
        List<String> row = new ArrayList<>(cells.values());
        row.add(String.valueOf(layouts.indexOf(layout)));
        try {
            rows.add(row);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void finish() {
        if (layouts.isEmpty()) {
            return;
        }
        Set<String> header = new LinkedHashSet<>(Collections.max(layouts, Comparator.comparingInt(List::size)));
        layouts.forEach(header::addAll);
        List<int[]> places = new ArrayList<>();
        for (List<String> layout : layouts) {
            Map<String, Integer> own = new HashMap<>();
            layout.forEach(column -> own.put(column, own.size()));
            places.add(header.stream()
                    .mapToInt(column -> own.getOrDefault(column, -1))
                    .toArray());
        }
        out.accept(String.join(",", header.stream().map(CsvPrinter::quoted).toList()) + "\n");
        try {
            rows.drain(row -> {
                StringJoiner line = new StringJoiner(",", "", "\n");
                for (int place : places.get(Integer.parseInt(row.get(row.size() - 1)))) {
                    line.add(place < 0 ? "" : row.get(place));
                }
                out.accept(line.toString());
            });
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void addCells(String prefix, List<Figure> figures, Map<String, String> cells) {
        for (Figure figure : figures) {
            if (figure.form == Figure.Form.GROUP) {
                addCells(prefix + figure.key + "_", figure.members, cells);
                continue;
            }
            for (int row = 0; row < (figure.isMatrix() ? figure.width : 1); row++) {
                for (int i = figure.form == Figure.Form.TENSOR ? row : 0; i < figure.width; i++) {
                    String cell = figure.rows.length == 0
                            ? quoted(String.join(" ", figure.words))
                            : Digits.exact(figure.rows[row][i]);
                    cells.put(prefix + figure.key + suffix(figure.form, row, i), cell);
                }
            }
        }
    }

    private static String suffix(Figure.Form form, int row, int i) {
        return switch (form) {
            case TEXT, WORDS, COUNT, SCALAR, GROUP -> "";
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
