package org.bladesmith.measure.output;

import java.util.ArrayList;
import java.util.List;

/**
 * A figure as people read it.
 *
 * @param rows rounded numbers; no rows where the value is absent
 * @param unit the SI unit, where results have one
 * @param aside the same in the file's own unit where that differs, a large volume in litres, or a remark
 */
public record Reading(String key, String label, List<List<String>> rows, String unit, String aside) {
    private static final double LITER = 1e-3;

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
        String unit = units.known() ? figure.quantity.symbol("m") : "";
        return new Reading(figure.key, figure.label, rows, unit, aside(figure, units));
    }

    private static String aside(Figure figure, Units units) {
        if (figure.remark != null && !figure.remark.isEmpty()) {
            return figure.remark;
        }
        Quantity quantity = figure.quantity;
        if (!units.known() || figure.rows.length != 1 || quantity.mass() || quantity.length() == 0) {
            return "";
        }
        double[] values = figure.rows[0];
        if (quantity.length() == 3 && values[0] >= LITER) {
            return Digits.rounded(values[0] / LITER) + " L";
        }
        List<String> own = rounded(values, figure.scale, units.toFile(1, quantity.length()));
        return units.converts() ? String.join(", ", own) + " " + quantity.symbol(units.ownSymbol()) : "";
    }

    private static List<String> rounded(double[] values, double scale, double factor) {
        List<String> cells = new ArrayList<>();
        for (double value : values) {
            cells.add(Digits.rounded(value * factor, scale * factor));
        }
        return cells;
    }
}
