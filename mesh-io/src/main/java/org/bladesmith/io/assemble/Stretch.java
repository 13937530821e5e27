package org.bladesmith.io.assemble;

import org.bladesmith.mesh.Complex;
import org.bladesmith.mesh.tools.Vectors;

/** Scales a complex along each axis by a factor of either sign. A mirror image keeps facing outward. */
public final class Stretch {
    private Stretch() {}

    /** Takes one factor for all axes, or one for each. */
    public static Complex of(Complex complex, double... factors) {
        int d = complex.dimension();
        double[] coordinates = complex.coordinates();
        boolean mirrored = false;
        for (int axis = 0; axis < d; axis++) {
            double factor = factors[axis % factors.length];
            mirrored ^= factor < 0;
            for (int at = axis; at < coordinates.length; at += d) {
                coordinates[at] = coordinates[at] * factor + 0.0; // the sum turns -0.0 into 0.0
            }
        }
        int[] indices = complex.indices();
        if (mirrored) {
            reverseCells(indices, complex.cellDimension() + 1);
        }
        return Complex.wrap(d, complex.cellDimension(), coordinates, indices)
                .withRounding(Vectors.largest(factors) * complex.rounding());
    }

    /** Turns over cells, as their mirror images need. */
    public static void reverseCells(int[] indices, int corners) {
        for (int at = 0; corners > 1 && at < indices.length; at += corners) {
            int first = indices[at];
            indices[at] = indices[at + 1];
            indices[at + 1] = first;
        }
    }
}
