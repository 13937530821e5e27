package org.bladesmith.cli.output;

import java.util.List;

/**
 * One result, ready for any format.
 *
 * @param file the name of the file it came from
 * @param summary what was measured, in a few words for people
 * @param figures in the user's units
 * @param warnings sentences
 */
public record Sheet(String file, String summary, Units units, List<Figure> figures, List<String> warnings) {
    Figure figure(String key) {
        for (Figure figure : figures) {
            if (figure.key.equals(key)) {
                return figure;
            }
        }
        throw new IllegalStateException("no figure is called " + key);
    }

    /** Returns a figure's numbers, or their first row. */
    public double[] numbers(String key) {
        return figure(key).rows[0].clone();
    }

    /** Returns a figure's number. */
    public double number(String key) {
        return figure(key).rows[0][0];
    }
}
