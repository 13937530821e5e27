package org.bladesmith.mesh;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.bladesmith.algebra.Algebra;
import org.bladesmith.algebra.Geometry;
import org.bladesmith.algebra.Multivector;
import org.bladesmith.algebra.internal.Engine;
import org.bladesmith.mesh.cells.Require;
import org.bladesmith.mesh.formula.CarrierFormulas;
import org.bladesmith.mesh.formula.CarrierFormulasSums;
import org.bladesmith.mesh.formula.Formulas;
import org.bladesmith.mesh.sum.CellSums;

/**
 * The cells of a complex as elements of R(d,0,1), and what their sums measure.
 *
 * <p>The carrier of a k-simplex is S = v₀ ∨ … ∨ vₖ: the oriented flat through it, whose norm is k! times its
 * magnitude. Unlike {@link Moments#of}, everything here keeps the cells' orientation, so opposite cells cancel.
 */
public final class Carriers {
    private Carriers() {}

    /** Returns the carrier of one cell. */
    public static Multivector of(Complex complex, int cell) {
        return Formulas.carrier(points(complex, cell));
    }

    /** Returns Σ S over all cells. */
    public static Multivector sum(Complex complex) {
        double[] apex = complex.cells.boxCenter();
        return Geometry.translation(algebra(complex).direction(apex)).apply(sumAboutCenter(complex));
    }

    /**
     * Returns ‖Σ S‖ / k!, the magnitude of the cells that are missing from a boundary, if they lie in one flat.
     *
     * <p>A closed boundary has no gap, but the converse fails: the two open ends of a tube cancel.
     */
    public static double gapMagnitude(Complex boundary) {
        return Formulas.gap(sumAboutCenter(boundary), boundary.cellDimension());
    }

    /**
     * Returns ‖Σ S‖∞ / (k + 1)!, the magnitude inside a closed boundary of k-cells, whichever way it faces.
     *
     * <p>That is exact for a flat body, such as a polygon in 3D given by its edges. A curved one has more.
     *
     * @throws IllegalArgumentException unless 0 &lt; k &lt; d
     */
    public static double enclosedMagnitude(Complex boundary) {
        Require.boundary(boundary.dimension(), boundary.cellDimension());
        return Formulas.enclosed(sumAboutCenter(boundary), boundary.cellDimension());
    }

    /**
     * Returns Σ f(σ) S(σ) / k! over the cells σ. Where k = d, S / k! is the signed magnitude, so this is the integral of
     * whatever has the mean f(σ) over σ.
     *
     * @param f gets the k + 1 vertices of each cell in turn, as points of R(d,0,1), on the calling thread
     */
    public static Multivector integral(Complex complex, Function<List<Multivector>, Multivector> f) {
        return sum(complex, 0, complex.cellCount(), cell -> {
            List<Multivector> simplex = List.copyOf(points(complex, cell));
            return Formulas.integral(f.apply(simplex), simplex);
        });
    }

    /**
     * As {@link #integral}, over the cones from an apex to the cells of a closed boundary. The apex lies near the body.
     *
     * @param f gets the apex, then the vertices of a cell
     * @throws IllegalArgumentException unless 0 &lt; k &lt; d
     */
    public static Multivector enclosedIntegral(Complex boundary, Function<List<Multivector>, Multivector> f) {
        Require.boundary(boundary.dimension(), boundary.cellDimension());
        return sum(boundary, 0, boundary.cellCount(), cell -> {
            List<Multivector> cone = points(boundary, cell);
            // A vertex, unlike the middle of the box, lies in the flat of a flat body.
            cone.add(0, point(boundary, boundary.index(0, 0)));
            return Formulas.integral(f.apply(List.copyOf(cone)), cone);
        });
    }

    /** Adds the terms of a range of cells pairwise. */
    private static Multivector sum(Complex complex, int from, int to, IntFunction<Multivector> term) {
        if (to - from < 2) {
            return from == to ? algebra(complex).scalar(0) : term.apply(from);
        }
        int middle = (from + to) >>> 1;
        return sum(complex, from, middle, term).add(sum(complex, middle, to, term));
    }

    private static Multivector sumAboutCenter(Complex complex) {
        int d = complex.dimension();
        int k = complex.cellDimension();
        List<Integer> blades = CarrierFormulas.blades(d, k);
        double[] totals = CellSums.sum(
                CarrierFormulasSums.CARRIER.kernel(d, k + 1), complex.cells.boxCenter(), complex.cells, null);
        Multivector sum = algebra(complex).scalar(0);
        for (int i = 0; i < totals.length; i++) {
            sum = sum.add(Engine.of(sum).term(blades.get(i), totals[i]));
        }
        return sum;
    }

    private static List<Multivector> points(Complex complex, int cell) {
        List<Multivector> points = new ArrayList<>();
        for (int corner = 0; corner <= complex.cellDimension(); corner++) {
            points.add(point(complex, complex.index(cell, corner)));
        }
        return points;
    }

    private static Multivector point(Complex complex, int vertex) {
        return algebra(complex).point(complex.cells.position(vertex));
    }

    private static Algebra<Multivector> algebra(Complex complex) {
        return Algebra.of(complex.dimension(), 0, 1);
    }
}
