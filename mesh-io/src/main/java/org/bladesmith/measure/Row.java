package org.bladesmith.measure;

import java.util.List;
import org.bladesmith.measure.output.Failure;
import org.bladesmith.measure.output.Figure;
import org.bladesmith.mesh.Finding;
import org.bladesmith.mesh.Moments;
import org.jspecify.annotations.Nullable;

/**
 * What became of one file, as a row of a table: its figures, or an error.
 *
 * @param figures those of {@code measure --format json}, in the order of {@link Measurer#columns}; none after an error
 * @param findings each kind that was found, once; after an error, the kind for which the mesh was refused, if any
 * @param moments in the user's units, with the mass that was asked for; null after an error, and for longitudes and
 *     latitudes, whose maps differ from file to file
 * @param error the line that the command would print
 */
public record Row(
        String file,
        List<Figure> figures,
        List<String> warnings,
        List<Finding.Kind> findings,
        @Nullable Moments moments,
        @Nullable String error) {
    /** Returns the row of a file that was not measured. */
    public static Row failed(String file, Failure failure) {
        List<Finding.Kind> cause =
                failure.findings().stream().limit(1).map(Finding::kind).toList();
        return new Row(file, List.of(), List.of(), cause, null, failure.line());
    }
}
