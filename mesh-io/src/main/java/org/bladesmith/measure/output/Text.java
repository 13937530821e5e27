package org.bladesmith.measure.output;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;

/** Plain text for people: figures in aligned columns, and users' words made harmless. */
public final class Text {
    private Text() {}

    /** Spells out control characters, so that a file's name can neither break a line nor steer a terminal. */
    public static String printable(String text) {
        StringBuilder result = new StringBuilder();
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (Character.isISOControl(c)) {
                result.append(escape(c));
            } else {
                result.append(c);
            }
        }
        return result.toString();
    }

    static String escape(char c) {
        return "\\u" + Integer.toHexString(0x10000 | c).substring(1);
    }

    static String heading(Sheet sheet) {
        return printable(sheet.file()) + ": " + sheet.summary() + "\n";
    }

    /** Sets cells flush right in columns, and returns the lines. All rows have the same length. */
    static List<String> columns(List<List<String>> rows) {
        return columns(rows, column -> false);
    }

    /** As {@link #columns(List)}, with some columns flush left. */
    public static List<String> columns(List<List<String>> rows, IntPredicate flushLeft) {
        int[] widths = new int[rows.get(0).size()];
        for (List<String> row : rows) {
            for (int i = 0; i < widths.length; i++) {
                widths[i] = Math.max(widths[i], row.get(i).length());
            }
        }
        List<String> lines = new ArrayList<>();
        for (List<String> row : rows) {
            StringBuilder line = new StringBuilder();
            for (int i = 0; i < widths.length; i++) {
                String cell = row.get(i);
                String padding = " ".repeat(widths[i] - cell.length());
                line.append(i == 0 ? "" : "  ").append(flushLeft.test(i) ? cell + padding : padding + cell);
            }
            lines.add(line.toString().stripTrailing());
        }
        return lines;
    }
}
