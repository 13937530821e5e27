package org.bladesmith.io.assemble;

import java.util.List;
import org.bladesmith.io.scan.FormatException;
import org.bladesmith.io.scan.Source;
import org.bladesmith.mesh.Complex;
import org.bladesmith.mesh.Finding;
import org.bladesmith.mesh.InvalidMeshException;
import org.bladesmith.mesh.Solid;
import org.bladesmith.mesh.tools.DoubleList;
import org.bladesmith.mesh.tools.IntList;

/** Adds and subtracts what closed, oriented boundaries enclose. */
final class Regions {
    private Regions() {}

    /** Returns the cells of one complex after another. There must be at least one. */
    static Complex join(List<Complex> parts) {
        int d = parts.get(0).dimension();
        DoubleList coordinates = new DoubleList();
        IntList indices = new IntList();
        for (Complex part : parts) {
            for (int index : part.indices()) {
                indices.add(coordinates.size() / d + index);
            }
            for (double x : part.coordinates()) {
                coordinates.add(x);
            }
        }
        return Complex.wrap(d, d - 1, coordinates.trimmed(), indices.trimmed());
    }

    static Complex reversed(Complex boundary) {
        int[] indices = boundary.indices();
        Stretch.reverseCells(indices, boundary.dimension());
        return Complex.wrap(boundary.dimension(), boundary.cellDimension(), boundary.coordinates(), indices);
    }

    /** Returns the boundary of what the first encloses and the second does not. */
    static Complex minus(Complex material, Complex taken) {
        return join(List.of(material.resolved(), reversed(taken.resolved()))).resolved();
    }

    /** Tells whether a {@link Solid} takes a boundary as it faces, so that it need not be resolved beforehand. */
    static boolean needsNoMending(Complex boundary) {
        try {
            return Solid.strict(boundary).findings().stream()
                    .noneMatch(finding -> finding.kind() == Finding.Kind.NEGATIVE_REGION);
        } catch (InvalidMeshException e) {
            return false;
        }
    }

    /** Words why a subtraction failed. */
    static FormatException refusal(Source source, String what, IllegalArgumentException cause) {
        String why = cause instanceof InvalidMeshException ? cause.getMessage() : "its numbers are too large";
        return source.error(
                what + " cannot be subtracted: " + String.valueOf(why).split(";", -1)[0]);
    }
}
