package org.bladesmith.algebra;

import java.util.List;

/** Euclidean geometry in R(d,0,1), as formulas that run on {@link Multivector} and inside a user's own kernels. */
public final class Geometry {
    private Geometry() {}

    /**
     * Returns v₀ ∨ … ∨ vₖ, the flat through points of weight 1. It is built from the edges vᵢ - v₀, which lose no
     * digits far from the origin. Its norm is k! times the magnitude of the simplex.
     */
    public static <M extends Element<M>> M join(List<M> points) {
        if (points.isEmpty()) {
            throw new IllegalArgumentException("a join needs at least one point");
        }
        M first = points.get(0);
        M span = first.algebra().scalar(1).dual();
        for (M point : points.subList(1, points.size())) {
            span = span.join(point.sub(first));
        }
        return first.join(span);
    }
}
