package org.bladesmith.algebra.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import org.bladesmith.algebra.Algebra;
import org.bladesmith.algebra.Multivector;

/** A formula summed over cells; see {@link Sum}. A kernel has no state, and a compiled one allocates nothing. */
@FunctionalInterface
public interface SumKernel {
    /**
     * Adds the formula's results for the cells {@code from} (inclusive) to {@code to} (exclusive) onto {@code totals}.
     * The sum is a plain one, so callers keep ranges to some thousands of cells, and add those with more care.
     *
     * @param shared the coefficients of the shared parameters, one after another; for a point, its coordinates
     */
    void add(double[] shared, double[] coordinates, int[] indices, int from, int to, double[] totals);

    /** Runs a formula of one shared point and a cell on {@link Multivector}, in any dimension. */
    static SumKernel interpreted(
            int d, int vertices, BiFunction<Multivector, List<Multivector>, List<Multivector>> formula) {
        Algebra<Multivector> pga = Algebra.of(d, 0, 1);
        return (shared, coordinates, indices, from, to, totals) -> {
            Multivector apex = pga.point(Arrays.copyOf(shared, d));
            for (int cell = from; cell < to; cell++) {
                List<Multivector> points = new ArrayList<>(vertices);
                for (int i = 0; i < vertices; i++) {
                    int at = d * indices[cell * vertices + i];
                    points.add(pga.point(Arrays.copyOfRange(coordinates, at, at + d)));
                }
                int total = 0;
                for (Multivector result : formula.apply(apex, points)) {
                    totals[total++] += result.scalar();
                }
            }
        };
    }
}
