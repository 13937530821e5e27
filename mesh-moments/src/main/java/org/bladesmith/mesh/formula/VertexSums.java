package org.bladesmith.mesh.formula;

import java.util.ArrayList;
import java.util.List;
import org.bladesmith.algebra.Element;

/**
 * What the moments of a simplex need of its vertices v, as seen with the origin moved to an apex.
 *
 * @param count the number of vertices
 * @param sum the point s = Σv, of that weight
 * @param nodes directions u with Σ u uᵀ = s sᵀ + Σ v vᵀ
 */
record VertexSums<M extends Element<M>>(int count, M sum, List<M> nodes) {
    static <M extends Element<M>> VertexSums<M> ofSimplex(M apex, List<M> vertices) {
        return of(apex, vertices, vertices.size());
    }

    /** The apex is a vertex too, but adds only to the count. */
    static <M extends Element<M>> VertexSums<M> ofCone(M apex, List<M> facet) {
        return of(apex, facet, facet.size() + 1);
    }

    /**
     * The nodes can be s and the n vertices themselves. But u = s (1 + √(n+1)) / n - v does with one node fewer, and is
     * taken where the root is whole, so that it adds no rounding. It is built from the edges, which the carrier has too.
     */
    private static <M extends Element<M>> VertexSums<M> of(M apex, List<M> vertices, int count) {
        M weight = apex.algebra().origin().scale(count);
        int n = vertices.size();
        double root = Math.sqrt(n + 1);
        List<M> nodes = new ArrayList<>();
        if (root % 1 != 0) {
            for (M v : vertices) {
                nodes.add(v.sub(apex));
            }
            M s = Formulas.sum(nodes);
            nodes.add(s);
            return new VertexSums<>(count, weight.add(s), nodes);
        }
        double share = (1 + root) / n;
        M first = vertices.get(0);
        for (int i = 0; i < n; i++) {
            M u = first.sub(apex).scale(root);
            for (int j = 1; j < n; j++) {
                u = u.add(vertices.get(j).sub(first).scale(j == i ? share - 1 : share));
            }
            nodes.add(u);
        }
        return new VertexSums<>(
                count, weight.add(nodes.get(0).add(first.sub(apex)).scale(1 / share)), nodes);
    }
}
