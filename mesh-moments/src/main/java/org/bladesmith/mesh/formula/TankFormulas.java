package org.bladesmith.mesh.formula;

import static org.bladesmith.algebra.internal.Scalars.abs;
import static org.bladesmith.algebra.internal.Scalars.over;
import static org.bladesmith.algebra.internal.Scalars.plus;
import static org.bladesmith.mesh.formula.Formulas.about;
import static org.bladesmith.mesh.formula.Formulas.axes;
import static org.bladesmith.mesh.formula.Formulas.carrier;
import static org.bladesmith.mesh.formula.Formulas.cone;
import static org.bladesmith.mesh.formula.Formulas.coneMoments;
import static org.bladesmith.mesh.formula.Formulas.factorial;
import static org.bladesmith.mesh.formula.Formulas.magnitude;
import static org.bladesmith.mesh.formula.Formulas.moments;

import java.util.ArrayList;
import java.util.List;
import org.bladesmith.algebra.Element;
import org.bladesmith.algebra.Sum;
import org.bladesmith.algebra.internal.Engine;
import org.bladesmith.algebra.internal.ScalarFunction;

/**
 * What one facet adds to the part of a solid below a hyperplane, for any dimension.
 *
 * <p>The apex of every cone lies in the plane, so the free surface adds no volume and needs no facets. Far from the
 * origin no point of doubles lies in the plane, so the apex is given as seen from an anchor, which is a wet vertex.
 */
public final class TankFormulas {
    private TankFormulas() {}

    /** The volume of the cone over the wet part of a facet: its wet share of apex ∨ F / d!. */
    @Sum(
            algebras = {"pga2", "pga3", "pga4", "pga5"},
            parameters = {"Point", "Point", "Direction", "Point[d]"})
    static <M extends Element<M>> List<M> wetCone(M anchor, M apex, M up, List<M> facet) {
        List<M> local = about(anchor, facet);
        M cone = apex.sub(local.get(0)).join(carrier(facet)).scale(1 / factorial(facet.size()));
        return List.of(cone.mul(wetShare(heights(apex, up, local))));
    }

    /**
     * {@link #wetCone} with care for slivers, and the wet part's share of the gap, up ∨ F / (d-1)!. Any vertex v has v ∨
     * F = 0, so apex - v serves for the apex. With a wet v, a sliver's volume is no difference of large numbers.
     */
    @Sum(
            algebras = {"pga2", "pga3", "pga4", "pga5"},
            parameters = {"Point", "Point", "Direction", "Point[d]"})
    static <M extends Element<M>> List<M> wetConeAndGap(M anchor, M apex, M up, List<M> facet) {
        List<M> local = about(anchor, facet);
        List<M> heights = heights(apex, up, local);
        M wetVertex = local.get(0);
        for (int i = 1; i < local.size(); i++) {
            wetVertex = up.algebra().ifPositive(heights.get(i).negate(), local.get(i), wetVertex);
        }
        M wet = wetShare(heights);
        return List.of(
                apex.sub(wetVertex).join(carrier(facet)).mul(wet).scale(1 / factorial(facet.size())),
                up.join(carrier(facet)).mul(wet).scale(1 / factorial(facet.size() - 1)));
    }

    /** The moments of the cone over a wet facet, about the apex; then the facet's own magnitude. */
    @Sum(
            algebras = {"pga2", "pga3", "pga4", "pga5"},
            parameters = {"Point", "Point", "Point[d]"})
    static <M extends Element<M>> List<M> fluidMoments(M anchor, M apex, List<M> facet) {
        List<M> totals = new ArrayList<>(coneMoments(apex, about(anchor, facet)));
        totals.add(magnitude(about(apex, about(anchor, facet))));
        return totals;
    }

    /**
     * The moments of the cone from a point of the plane over a ridge of the waterline. Its signed magnitude is (up ∨ S)
     * / (d-1)!, so pools add up and islands are taken away.
     */
    @Sum(
            algebras = {"pga2", "pga3", "pga4", "pga5"},
            parameters = {"Point", "Direction", "Point[d]"},
            vector = false)
    static <M extends Element<M>> List<M> gapMoments(M apex, M up, List<M> cone) {
        List<M> local = about(apex, cone);
        return moments(up.join(carrier(local)).scale(1 / factorial(cone.size() - 1)), VertexSums.ofSimplex(apex, cone));
    }

    /**
     * What a node of the tree keeps of a facet: each coefficient of its carrier F / d! times the facet's mean moments
     * about a corner, a row for each; then its magnitude. The rows belong to the corner and to the d axes' directions,
     * so their sum with the weights (1, x, y, …) is the row for an apex at (x, y, …).
     */
    @Sum(
            algebras = {"pga2", "pga3", "pga4", "pga5"},
            parameters = {"Point", "Point[d]"},
            vector = false)
    static <M extends Element<M>> List<M> carrierMoments(M corner, List<M> facet) {
        List<M> totals = new ArrayList<>(moments(cone(corner, facet), VertexSums.ofSimplex(corner, facet)));
        for (M axis : axes(corner)) {
            totals.addAll(CarrierFormulas.flux(corner, axis.dual(), facet));
        }
        totals.add(magnitude(facet));
        return totals;
    }

    /** The points' heights p ∨ v over the hyperplane p through the apex. */
    private static <M extends Element<M>> List<M> heights(M apex, M up, List<M> points) {
        M normal = up.undual();
        M plane = normal.sub(up.algebra().e(0).mul(normal.join(apex)));
        List<M> heights = new ArrayList<>();
        for (M point : points) {
            heights.add(plane.join(point));
        }
        return heights;
    }

    /**
     * The share of a simplex that lies below zero, from its vertices' heights. The wet part has the simplex's carrier,
     * so this share is all that tells them apart.
     *
     * <p>Cutting the edge from the lowest vertex to the highest, at t, splits a simplex into two whose shares are those
     * of the faces without either end. Each step is a weighted mean, so nothing cancels.
     */
    private static <M extends Element<M>> M wetShare(List<M> unsorted) {
        List<M> heights = ascending(unsorted);
        List<M> shares = new ArrayList<>();
        for (int i = 0; i + 1 < heights.size(); i++) {
            shares.add(edgeShare(heights.get(i), heights.get(i + 1)));
        }
        for (int span = 2; span < heights.size(); span++) {
            for (int i = 0; i + span < heights.size(); i++) {
                M t = edgeShare(heights.get(i), heights.get(i + span));
                shares.set(i, shares.get(i + 1).add(t.mul(shares.get(i).sub(shares.get(i + 1)))));
            }
        }
        return shares.get(0);
    }

    /**
     * The wet share of an edge, without the branches that a processor could not predict here. The least normal double
     * changes no divisor but zero, and so makes an edge in the plane dry.
     */
    private static <M extends Element<M>> M edgeShare(M low, M high) {
        M wet = abs(low).sub(low);
        M dry = abs(high).add(high);
        return over(wet, plus(wet.add(dry), Double.MIN_NORMAL));
    }

    /** The scalars in ascending order, by a fixed network of exchanges. */
    private static <M extends Element<M>> List<M> ascending(List<M> scalars) {
        Engine<M> engine = Engine.of(scalars.get(0));
        List<M> sorted = new ArrayList<>(scalars);
        for (int end = 1; end < sorted.size(); end++) {
            for (int i = end; i > 0; i--) {
                M a = sorted.get(i - 1);
                M b = sorted.get(i);
                sorted.set(i - 1, engine.call(ScalarFunction.MIN, a, b));
                sorted.set(i, engine.call(ScalarFunction.MAX, a, b));
            }
        }
        return sorted;
    }
}
