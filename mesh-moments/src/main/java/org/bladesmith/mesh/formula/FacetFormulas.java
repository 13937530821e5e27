package org.bladesmith.mesh.formula;

import java.util.ArrayList;
import java.util.List;
import org.bladesmith.algebra.Element;
import org.bladesmith.algebra.Sum;

/** What mending asks about a facet, for any dimension. */
public final class FacetFormulas {
    private FacetFormulas() {}

    /** The outward normal, as long as the facet is large: -(eᵢ* ∨ S) / (d - 1)! for each axis. */
    @Sum(
            algebras = {"pga2", "pga3", "pga4", "pga5"},
            parameters = "Point[d]",
            vector = false)
    static <M extends Element<M>> List<M> facetNormal(List<M> facet) {
        M carrier = Formulas.carrier(facet).scale(-1 / Formulas.factorial(facet.size() - 1));
        List<M> normal = new ArrayList<>();
        for (M axis : Formulas.axes(carrier)) {
            normal.add(axis.dual().join(carrier));
        }
        return normal;
    }

    /**
     * The cone p ∨ v₁ ∨ … ∨ v_d, and then the same with each vertex in turn replaced by the direction of the last axis.
     * The ray from p in that direction passes through the facet where all have one sign.
     */
    @Sum(
            algebras = {"pga2", "pga3", "pga4", "pga5"},
            parameters = {"Point", "Point[d]"},
            vector = false)
    static <M extends Element<M>> List<M> facetSighting(M point, List<M> facet) {
        M up = point.algebra().e(facet.size()).dual();
        List<M> cones = new ArrayList<>();
        for (int replaced = -1; replaced < facet.size(); replaced++) {
            M cone = point.algebra().origin();
            for (int i = 0; i < facet.size(); i++) {
                cone = cone.join(i == replaced ? up : facet.get(i).sub(point));
            }
            cones.add(cone);
        }
        return cones;
    }
}
