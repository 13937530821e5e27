package org.bladesmith.measure.output;

import java.util.ArrayList;
import java.util.List;
import org.bladesmith.mesh.Finding;

/**
 * One result, ready for any format.
 *
 * @param file the name of the file it came from
 * @param summary what was measured, in a few words for people
 * @param figures in the user's units
 * @param parts results that are printed in its place, if there are any
 */
public record Sheet(
        String file, String summary, Units units, List<Figure> figures, List<Warning> warnings, List<Sheet> parts) {
    public Sheet(String file, String summary, Units units, List<Figure> figures, List<Warning> warnings) {
        this(file, summary, units, figures, warnings, List.of());
    }

    /** Returns the same result, to be printed part by part. */
    public Sheet withParts(List<Sheet> newParts) {
        return new Sheet(file, summary, units, figures, warnings, newParts);
    }

    /** Returns what is printed for this result. */
    public List<Sheet> printed() {
        return parts.isEmpty() ? List.of(this) : parts;
    }

    /** Returns the text of each warning. */
    public List<String> sentences() {
        List<String> sentences = new ArrayList<>();
        for (Warning warning : warnings) {
            sentences.add(warning.text());
        }
        return sentences;
    }

    /** Returns each kind of finding that the warnings tell of, once. */
    public List<Finding.Kind> kinds() {
        return warnings.stream()
                .flatMap(warning -> warning.kinds().stream())
                .distinct()
                .toList();
    }

    List<String> kindNames() {
        return kinds().stream().map(Enum::name).toList();
    }

    /** Returns the figures that JSON and CSV show. */
    public List<Figure> figuresForPrograms() {
        List<Figure> shown = new ArrayList<>(figures);
        shown.removeIf(figure -> figure.remark != null);
        return shown;
    }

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
