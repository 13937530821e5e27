package org.bladesmith.algebra.internal;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.bladesmith.algebra.ring.Operand;

/** The join v₀ ∨ … ∨ vₖ of points of weight 1. */
public final class Joins {
    private Joins() {}

    /**
     * Returns the points of weight 1 whose join is A ∨ B, or none. A chain such as a ∨ b ∨ c is taken {@link #of} its points,
     * since the rounded line a ∨ b no longer goes through them.
     *
     * @param joined gives the points that an element is known to be the join of, or none
     */
    public static <M extends Operand<M>> List<M> points(M a, M b, Function<M, List<M>> joined) {
        List<M> first = isPoint(a) ? List.of(a) : joined.apply(a);
        List<M> second = first.isEmpty() ? first : isPoint(b) ? List.of(b) : joined.apply(b);
        return second.isEmpty()
                        || first.size() + second.size() > Engine.of(a).metric().generators()
                ? List.of()
                : Stream.concat(first.stream(), second.stream()).toList();
    }

    private static <M extends Operand<M>> boolean isPoint(M x) {
        Engine<M> engine = Engine.of(x);
        return engine.metric().isPga()
                && Parts.grades(x) == 1 << engine.dimension()
                && Parts.isZero(x.euclidean().sub(engine.e(0).dual()));
    }

    /** Builds it from the edges vᵢ - v₀, which lose no digits far from the origin. */
    public static <M extends Operand<M>> M ofEdges(List<M> points) {
        M first = points.get(0);
        M span = Scalars.constant(first, 1).dual();
        for (M point : points.subList(1, points.size())) {
            span = span.join(point.sub(first));
        }
        return first.join(span);
    }

    /**
     * As {@link #ofEdges}, and exactly zero where a point is repeated. The edges see to that where one is zero or the
     * first two are equal. A later edge meets a product that is rounded already, so its point must be compared.
     */
    public static <M extends Operand<M>> M of(List<M> points) {
        M join = ofEdges(points);
        int grade = Engine.of(join).metric().generators() - 1;
        boolean arePoints = points.stream().allMatch(point -> Parts.hasOnly(point, k -> k == grade));
        for (int j = 3; arePoints && j < points.size(); j++) {
            for (int i = 1; i < j; i++) {
                join = Engine.of(join).zeroWhereEqual(join, points.get(i), points.get(j));
            }
        }
        return join;
    }
}
