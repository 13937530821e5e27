package org.bladesmith.algebra;

import static org.bladesmith.algebra.internal.Scalars.abs;
import static org.bladesmith.algebra.internal.Scalars.over;
import static org.bladesmith.algebra.internal.Scalars.provided;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.bladesmith.algebra.internal.Engine;

/** How simplices stretch and bend. Their corners are points of weight 1. */
final class Simplices {
    private Simplices() {}

    /** Returns the columns of F = Σ eᵢ ⊗ rᵢ, for the edges e of the cell and the reciprocal frame r of those at rest. */
    static <M extends Element<M>> List<M> deformationGradient(List<M> rest, List<M> cell) {
        List<M> reciprocal = Frames.reciprocal(edges(rest));
        List<M> edges = edges(cell);
        Algebra<M> algebra = cell.get(0).algebra();
        List<M> columns = new ArrayList<>();
        for (int axis = 1; axis <= algebra.signature().p(); axis++) {
            M column = algebra.scalar(0);
            for (int i = 0; i < edges.size(); i++) {
                column = column.add(edges.get(i).mul(reciprocal.get(i).dot(algebra.e(axis))));
            }
            columns.add(column.dual());
        }
        return columns;
    }

    /** Returns the angle between the normals of two facets, whose corners are a ridge and one of two more points. */
    static <M extends Element<M>> M dihedralAngle(List<M> hinge) {
        Algebra<M> algebra = hinge.get(0).algebra();
        List<M> edges = edges(hinge);
        List<M> ridge = edges.subList(0, edges.size() - 2);
        M u = edges.get(ridge.size());
        M v = edges.get(ridge.size() + 1);
        M span = ridge.stream().reduce(algebra.scalar(1), M::meet);
        M space = Frames.space(algebra).reverse();
        M outwards = span.meet(u).leftContract(space);
        M next = span.meet(v).leftContract(space).negate();
        M length = span.norm();
        M sine = outwards.dot(v).mul(length).negate();
        M cosine = outwards.dot(next);
        M angle = provided(abs(sine).add(abs(cosine)), algebra.atan2(sine, cosine));
        return Engine.of(angle)
                .withDifferential(
                        angle,
                        d -> lift(d, ridge, u, outwards)
                                .mul(over(length, outwards.normSquared()))
                                .add(lift(d, ridge, v, next).mul(over(length, next.normSquared())))
                                .negate());
    }

    /** Returns how far the tip of a wing moves along its normal, less what its foot on the ridge does. */
    private static <M extends Element<M>> M lift(UnaryOperator<M> d, List<M> ridge, M wing, M normal) {
        List<M> reciprocal = ridge.isEmpty() ? ridge : Frames.reciprocal(ridge);
        M change = d.apply(wing);
        for (int i = 0; i < ridge.size(); i++) {
            change = change.sub(d.apply(ridge.get(i)).mul(reciprocal.get(i).dot(wing)));
        }
        return normal.dot(change);
    }

    private static <M extends Element<M>> List<M> edges(List<M> corners) {
        M first = Flat.ofPoint(corners.get(0)).vector();
        return corners.stream()
                .skip(1)
                .map(corner -> Flat.ofPoint(corner).vector().sub(first))
                .toList();
    }
}
