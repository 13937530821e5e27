package org.bladesmith.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.bladesmith.cli.output.Figure;
import org.bladesmith.cli.output.Quantity;
import org.bladesmith.cli.output.Sheet;
import org.bladesmith.cli.output.Units;
import org.bladesmith.io.LengthUnit;
import org.bladesmith.io.Model;
import org.bladesmith.mesh.Complex;
import org.bladesmith.mesh.Finding;
import org.bladesmith.mesh.InvalidMeshException;
import org.bladesmith.mesh.Moments;
import org.jspecify.annotations.Nullable;

/**
 * A file that has been read. It is measured in its own numbers, and only results are converted, so a unit costs no
 * accuracy.
 *
 * @param warnings those that reading gave
 */
record Mesh(String name, Complex complex, Units units, List<String> warnings) {
    /** A product below this is too near underflow for its terms to keep their digits. */
    private static final double LEAST_PRODUCT = 0x1p52 * Double.MIN_NORMAL;

    /** A {@code chosen} unit wins over the file's, since exporters often state the wrong one. */
    static Mesh read(Input input, @Nullable LengthUnit chosen) {
        Model model;
        try {
            model = input.reader().read();
        } catch (IOException | IllegalArgumentException e) {
            throw Failure.of(input.name(), e);
        }
        if (underflows(model.complex())) {
            throw new Failure(input.name(), "the mesh is too small for double precision; use a smaller unit");
        }
        List<String> warnings = new ArrayList<>(model.warnings());
        LengthUnit stated = model.unit().orElse(null);
        if (chosen != null && stated != null && chosen != stated) {
            warnings.add("the file states that its unit is " + stated.symbol() + ", but it was read in "
                    + chosen.symbol() + ", as --unit asks");
        }
        return new Mesh(input.name(), model.complex(), new Units(chosen == null ? stated : chosen), warnings);
    }

    /** Tells whether the mesh has a size, but one whose power in the moments, or in a squared magnitude, is lost. */
    private static boolean underflows(Complex complex) {
        int k = complex.cellDimension();
        double least = Math.pow(LEAST_PRODUCT, 1.0 / Math.max(k + 3, 2 * k));
        double size = 0;
        for (int vertex = 1; vertex < complex.vertexCount() && size < least; vertex++) {
            for (int axis = 0; axis < complex.dimension(); axis++) {
                size = Math.max(size, Math.abs(complex.coordinate(vertex, axis) - complex.coordinate(0, axis)));
            }
        }
        return size > 0 && size < least;
    }

    int dimension() {
        return complex.dimension();
    }

    /** Returns such as "12 triangles". */
    String cells() {
        int k = complex.cellDimension();
        boolean one = complex.cellCount() == 1;
        String noun = switch (k) {
            case 0 -> one ? "point" : "points";
            case 1 -> one ? "edge" : "edges";
            case 2 -> one ? "triangle" : "triangles";
            case 3 -> one ? "tetrahedron" : "tetrahedra";
            default -> k + (one ? "-simplex" : "-simplices");
        };
        return complex.cellCount() + " " + noun;
    }

    /** Converts moments from the file's numbers to the user's. */
    Moments toUser(Moments moments) {
        return units.converts() ? moments.scaled(units.meters()) : moments;
    }

    /** Returns the figure that says whether a result is SI. */
    Figure unitFigure() {
        return Figure.text("unit", units.known() ? "m" : null);
    }

    /** Returns a length to the power k, given in the file's numbers, as a figure in the user's. */
    Figure magnitudeFigure(String key, String label, double value, int k) {
        return Figure.scalar(key, label, units.fromFile(value, k), Quantity.magnitude(k));
    }

    /** Returns a result for this file, with the warnings of reading, of the findings, and any others. */
    Sheet sheet(String summary, List<Figure> figures, List<Finding> findings, List<String> others) {
        List<String> all = new ArrayList<>(warnings);
        all.addAll(Findings.sentences(findings, units));
        all.addAll(others);
        return new Sheet(name, summary, units, figures, all);
    }

    /** Words a refusal. The advice is for a mesh that no mending could make a solid of. */
    Failure refusal(InvalidMeshException refused, String advice) {
        String wayOut = Findings.canBeMended(refused.finding()) ? "leave out --strict to have it mended" : advice;
        return new Failure(name, refused.getMessage() + Findings.unitNote(units) + "; " + wayOut);
    }
}
