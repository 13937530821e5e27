package org.bladesmith.measure.output;

import java.util.ArrayList;
import java.util.List;
import org.bladesmith.mesh.Finding;

/**
 * A sentence for the user.
 *
 * @param findings what it tells of, which gives its places on the model; none if it is about the file as a whole
 * @param kinds those of the findings, or of all that the reader found
 */
public record Warning(String text, List<Finding> findings, List<Finding.Kind> kinds) {
    public Warning(String text, List<Finding> findings) {
        this(text, findings, findings.stream().map(Finding::kind).toList());
    }

    /** Returns warnings that have no place. */
    public static List<Warning> of(List<String> sentences) {
        List<Warning> warnings = new ArrayList<>();
        for (String sentence : sentences) {
            warnings.add(new Warning(sentence, List.of()));
        }
        return warnings;
    }
}
