package org.bladesmith.benchmarks;

import java.util.ArrayList;
import java.util.List;
import org.bladesmith.algebra.Element;
import org.bladesmith.algebra.Geometry;
import org.bladesmith.algebra.PerCell;
import org.bladesmith.algebra.PerVertex;
import org.bladesmith.algebra.Sum;

/** The neo-Hookean energy as a user would write it: from the shape at rest, and from what is prepared for each cell. */
final class Elasticity {
    private Elasticity() {}

    @Sum(
            algebras = "pga3",
            parameters = {"double", "double", "Point[4]", "Point[4]"},
            hessian = true)
    static <M extends Element<M>> M fromRest(M lambda, M mu, @PerVertex List<M> rest, List<M> cell) {
        M before = span(rest);
        return density(
                        lambda,
                        mu,
                        Geometry.deformationGradient(rest, cell),
                        span(cell).div(before))
                .mul(before.scale(1.0 / 6));
    }

    @Sum(
            algebras = "pga3",
            parameters = {"double", "double", "double", "Direction[3]", "Point[4]"},
            hessian = true)
    static <M extends Element<M>> M prepared(
            M lambda, M mu, @PerCell M volume, @PerCell List<M> inverse, List<M> cell) {
        List<M> columns = new ArrayList<>();
        for (int axis = 0; axis < 3; axis++) {
            M column = mu.scale(0);
            for (int i = 0; i < 3; i++) {
                column = column.add(cell.get(i + 1).sub(cell.get(0)).mul(Geometry.coordinate(inverse.get(i), axis)));
            }
            columns.add(column);
        }
        return density(lambda, mu, columns, span(cell).div(volume.scale(6))).mul(volume);
    }

    @Sum(algebras = "pga3", parameters = "Point[4]", per = Sum.Per.CELL, vector = false)
    static <M extends Element<M>> M volumes(List<M> rest) {
        return span(rest).div(6);
    }

    @Sum(algebras = "pga3", parameters = "Point[4]", per = Sum.Per.CELL, vector = false)
    static <M extends Element<M>> List<M> inverses(List<M> rest) {
        List<M> edges =
                rest.stream().skip(1).map(corner -> corner.sub(rest.get(0))).toList();
        return Geometry.reciprocalFrame(edges).stream().map(M::dual).toList();
    }

    /** Six times a tetrahedron's volume. */
    private static <M extends Element<M>> M span(List<M> cell) {
        return cell.stream()
                .skip(1)
                .map(corner -> corner.sub(cell.get(0)))
                .reduce(cell.get(0).algebra().origin(), M::join);
    }

    private static <M extends Element<M>> M density(M lambda, M mu, List<M> columns, M ratio) {
        M squares = columns.stream()
                .map(column -> column.dual().normSquared())
                .reduce(M::add)
                .orElseThrow();
        M log = ratio.log();
        return squares.minus(3)
                .scale(0.5)
                .sub(log)
                .mul(mu)
                .add(log.mul(log).mul(lambda).scale(0.5));
    }
}
