package org.bladesmith.cli.output;

import java.util.ArrayList;
import java.util.List;

/**
 * A figure as people read it.
 *
 * @param rows rounded numbers; no rows where the value is absent
 * @param unit the SI unit, where results have one
 * @param aside the same in the file's own unit, where that differs
 */
public record Reading(String key, String label, List<List<String>> rows, String unit, String aside) {
    /** Returns the figures that have a label. */
    public static List<Reading> of(Sheet sheet) {
        List<Reading> readings = new ArrayList<>();
        for (Figure figure : sheet.figures()) {
            if (!figure.label.isEmpty()) {
                readings.add(of(figure, sheet.units()));
            }
        }
        return readings;
    }

    static Reading of(Figure figure, Units units) {
        List<List<String>> rows = new ArrayList<>();
        for (double[] row : figure.rows) {
            rows.add(rounded(row, figure.scale, 1));
        }
        Quantity quantity = figure.quantity;
        String aside = "";
        if (units.converts() && rows.size() == 1 && !quantity.mass() && quantity.length() > 0) {
            List<String> own = rounded(figure.rows[0], figure.scale, units.toFile(1, quantity.length()));
            aside = String.join(", ", own) + " " + quantity.symbol(units.ownSymbol());
        }
        return new Reading(figure.key, figure.label, rows, units.known() ? quantity.symbol("m") : "", aside);
    }

    private static List<String> rounded(double[] values, double scale, double factor) {
        List<String> cells = new ArrayList<>();
        for (double value : values) {
            cells.add(Digits.rounded(value * factor, scale * factor));
        }
        return cells;
    }
}
