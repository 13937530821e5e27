package org.bladesmith.mesh.formula;

import java.util.ArrayList;
import java.util.List;
import org.bladesmith.algebra.Element;
import org.bladesmith.algebra.Sum;
import org.bladesmith.algebra.internal.Engine;

/** The formulas that are linear in a cell's carrier, and so keep its orientation. */
public final class CarrierFormulas {
    private CarrierFormulas() {}

    /** The carrier of a cell with the origin moved to the apex, as its coefficients on {@link #blades}. */
    @Sum(
            algebras = {"pga2", "pga3", "pga4", "pga5"},
            parameters = {"Point", "Point[1..d+1]"},
            vector = false)
    static <M extends Element<M>> List<M> carrier(M apex, List<M> cell) {
        M carrier = Formulas.carrier(Formulas.about(apex, cell));
        List<M> coefficients = new ArrayList<>();
        for (int blade : blades(apex.algebra().signature().p(), cell.size() - 1)) {
            coefficients.add(Engine.of(apex).coefficient(carrier, blade));
        }
        return coefficients;
    }

    /** The carrier of each cell that fills space, which is a number: its signed magnitude times d!. */
    @Sum(
            algebras = {"pga2", "pga3", "pga4", "pga5"},
            parameters = "Point[d+1]",
            per = Sum.Per.CELL,
            vector = false)
    static <M extends Element<M>> M determinants(List<M> cell) {
        return Formulas.carrier(cell);
    }

    /** The moments of a facet about the apex, weighted by (u ∨ S) / d!: what its cone gains if the apex moves by u. */
    @Sum(
            algebras = {"pga2", "pga3", "pga4", "pga5"},
            parameters = {"Point", "Direction", "Point[d]"},
            vector = false)
    static <M extends Element<M>> List<M> flux(M apex, M u, List<M> facet) {
        M gain = u.join(Formulas.carrier(facet)).scale(1 / Formulas.factorial(facet.size()));
        return Formulas.moments(gain, VertexSums.ofSimplex(apex, facet));
    }

    /** The blades of a k-cell's carrier in d dimensions: those of grade d - k. */
    public static List<Integer> blades(int d, int k) {
        List<Integer> blades = new ArrayList<>();
        for (int blade = 0; blade < 2 << d; blade++) {
            if (Integer.bitCount(blade) == d - k) {
                blades.add(blade);
            }
        }
        return blades;
    }
}
