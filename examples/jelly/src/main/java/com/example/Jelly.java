package com.example;

import java.util.List;
import org.bladesmith.algebra.Element;
import org.bladesmith.algebra.Geometry;
import org.bladesmith.algebra.PerCell;
import org.bladesmith.algebra.PerVertex;
import org.bladesmith.algebra.Sum;

/** The energies of an elastic body, written once for every dimension. */
public final class Jelly {
    private Jelly() {}

    /** The neo-Hookean energy V (μ/2 (|F|² - d) - μ log J + λ/2 log² J). A cell that is turned inside out has none. */
    @Sum(
            algebras = {"pga2", "pga3", "pga4"},
            parameters = {"double", "double", "Point[d+1]", "Point[d+1]"},
            hessian = true,
            languages = "c")
    static <M extends Element<M>> M elastic(M lambda, @PerCell M mu, @PerVertex List<M> rest, List<M> cell) {
        M stretch = mu.scale(0);
        for (M column : Geometry.deformationGradient(rest, cell)) {
            stretch = stretch.add(column.dual().normSquared().minus(1));
        }
        M log = Geometry.join(cell).div(Geometry.join(rest)).log();
        M shear = mu.mul(stretch.scale(0.5).sub(log));
        return volume(rest).mul(shear.add(lambda.mul(log.pow(2)).scale(0.5)));
    }

    /** A cell's weight times the height of its centre. The second axis is up. */
    @Sum(
            algebras = {"pga2", "pga3", "pga4"},
            parameters = {"double", "Point[d+1]", "Point[d+1]"},
            hessian = true)
    static <M extends Element<M>> M weight(M g, @PerVertex List<M> rest, List<M> cell) {
        M center = cell.stream().reduce(M::add).orElseThrow();
        return volume(rest).mul(g).mul(Geometry.coordinate(center, 1));
    }

    static <M extends Element<M>> M volume(List<M> simplex) {
        M volume = Geometry.join(simplex).norm();
        for (int k = 2; k < simplex.size(); k++) {
            volume = volume.div(k);
        }
        return volume;
    }
}
