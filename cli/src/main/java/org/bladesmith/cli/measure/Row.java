package org.bladesmith.cli.measure;

import java.util.List;
import org.bladesmith.cli.output.Figure;
import org.bladesmith.mesh.Finding;
import org.jspecify.annotations.Nullable;

/**
 * What became of one file, as a row of a table: its figures, or an error.
 *
 * @param figures those of {@code measure --format json}, in the order of {@link Measurer#columns}; none after an error
 * @param findings each kind that was found, once; after an error, the kind for which the mesh was refused, if any
 * @param error the line that the command would print
 */
public record Row(
        String file,
        List<Figure> figures,
        List<String> warnings,
        List<Finding.Kind> findings,
        @Nullable String error) {
    static List<Finding.Kind> kinds(List<Finding> findings) {
        return findings.stream().map(Finding::kind).distinct().toList();
    }
}
