package org.bladesmith.mesh.sum;

import java.util.concurrent.ForkJoinPool;
import org.bladesmith.algebra.sum.Indices;
import org.bladesmith.algebra.sum.SumKernel;
import org.bladesmith.algebra.sum.Vertices;
import org.bladesmith.mesh.cells.Cells;
import org.bladesmith.mesh.cells.Require;
import org.bladesmith.mesh.formula.FormulasSums;
import org.bladesmith.mesh.tools.CompensatedSum;
import org.bladesmith.mesh.tools.Vectors;
import org.jspecify.annotations.Nullable;

/** The ways from a complex to its moments. */
public final class Integrals {
    /** A body that fills less of its box than this may be nothing but rounding, and gets a closer look. */
    private static final double SUSPECT_FILL = 0x1p-40;

    /** Where a body is this many times longer than a cube of its magnitude, its cones mostly cancel. */
    private static final double SPARSE_REACH = 256;

    private Integrals() {}

    public static Distribution overCells(Cells complex, @Nullable ForkJoinPool pool) {
        return CellSums.moments(FormulasSums.CELL_MOMENTS.kernel(complex.d, complex.k + 1), complex, pool);
    }

    public static Distribution overCellsAt(Cells complex, double[] densities) {
        requireDensities(densities, complex.count);
        SumKernel kernel = FormulasSums.MASS_MOMENTS.kernel(complex.d, complex.k + 1);
        return CellSums.moments(kernel.with(densities), complex, null);
    }

    /** Measures the body inside a caller's boundary, or throws {@link IllegalArgumentException} if that is open. */
    public static Distribution enclosed(Cells boundary, @Nullable ForkJoinPool pool) {
        Require.boundary(boundary.d, boundary.k);
        if (boundary.k < boundary.d - 1) {
            return FlatBody.inside(boundary, pool);
        }
        requireClosed(boundary);
        return inside(boundary, pool);
    }

    private static void requireClosed(Cells facets) {
        if (!facets.showClosed()) {
            Indices indices = Indices.of(facets.d, facets.indices);
            double reach = Vectors.norm(Vectors.difference(facets.max, facets.min)) / 2;
            Leaks.requireNone(
                    Vertices.of(facets.d, facets.coordinates), indices, facets.boxCenter(), reach, () -> facets);
        }
    }

    /** Sums the cones over facets that are known to be closed. */
    public static Distribution inside(Cells boundary, @Nullable ForkJoinPool pool) {
        int d = boundary.d;
        SumKernel kernel = FormulasSums.CONE_MOMENTS.kernel(d);
        Distribution body = CellSums.moments(kernel, boundary, pool);
        double longest = Vectors.largest(Vectors.difference(boundary.max, boundary.min));
        if (isSparse(body, longest)) {
            body = CellSums.moments(CellSums.compensated(kernel), boundary, pool);
        }
        double box = boundary.boxMagnitude();
        return Math.abs(body.weight()) > SUSPECT_FILL * box ? body : unlessFlat(body, overCells(boundary, pool));
    }

    /** Tells whether a body of this length has so little magnitude that its cones mostly cancel. */
    static boolean isSparse(Distribution body, double length) {
        return Math.abs(body.weight()) < Math.pow(length / SPARSE_REACH, body.apex.length);
    }

    /** Returns the body, or nothing if the cones over its surface could have left as much by rounding. */
    static Distribution unlessFlat(Distribution body, Distribution surface) {
        double cones = surface.weight() * Math.sqrt(surface.about(body.apex).spread());
        boolean flat = surface.weight() == 0 || Math.abs(body.weight()) <= CompensatedSum.ROUNDING * cones;
        return flat && body.isFinite() ? Distribution.zero(body.apex.length) : body;
    }

    private static void requireDensities(double[] densities, int cells) {
        if (densities.length != cells) {
            throw new IllegalArgumentException("there are " + densities.length + " densities for " + cells + " cells");
        }
        for (int cell = 0; cell < cells; cell++) {
            if (!(densities[cell] >= 0 && densities[cell] < Double.POSITIVE_INFINITY)) {
                throw new IllegalArgumentException("cell " + cell + " has density " + densities[cell]
                        + ", but it must be finite and not negative");
            }
        }
    }
}
