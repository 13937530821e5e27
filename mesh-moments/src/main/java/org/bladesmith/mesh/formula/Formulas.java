package org.bladesmith.mesh.formula;

import java.util.ArrayList;
import java.util.List;
import org.bladesmith.algebra.Element;
import org.bladesmith.algebra.Multivector;
import org.bladesmith.algebra.PerCell;
import org.bladesmith.algebra.Sum;
import org.bladesmith.algebra.internal.Joins;

/**
 * The moments of one simplex, for any dimension. The generator traces the methods marked {@link Sum} into kernels for
 * d = 2..5; beyond that their graphs are interpreted.
 */
public final class Formulas {
    private Formulas() {}

    /** The carrier S = v₀ ∨ … ∨ vₖ, from the edges vᵢ - v₀, which lose no digits far from the origin. */
    public static <M extends Element<M>> M carrier(List<M> simplex) {
        return Joins.ofEdges(simplex);
    }

    /** The magnitude of a k-simplex: ‖S‖ / k!. */
    @Sum(
            algebras = {"pga2", "pga3", "pga4", "pga5"},
            parameters = "Point[2..d+1]",
            gradient = true)
    static <M extends Element<M>> M magnitude(List<M> simplex) {
        return carrier(simplex).norm().scale(1 / factorial(simplex.size() - 1));
    }

    /**
     * The signed magnitude of the cone from an apex over a facet: (o ∨ S) / d!. The apex is joined last, for a sign, so
     * that the edges are the facet's own, which stay short however far away the apex is.
     */
    static <M extends Element<M>> M cone(M apex, List<M> facet) {
        List<M> simplex = new ArrayList<>(facet);
        simplex.add(apex);
        return carrier(simplex).scale(Math.pow(-1, facet.size()) / factorial(facet.size()));
    }

    /**
     * {@link #cone} again, as (o - c) ∨ S / d! with c the facet's centre. The carrier S is held fixed, so each corner's
     * derivative is only a share of the facet's normal. On a closed boundary the rest cancels: d times these add up to the
     * gradient of the volume.
     */
    @Sum(
            algebras = {"pga2", "pga3", "pga4", "pga5"},
            parameters = {"Point", "Point[d]"},
            gradient = true)
    static <M extends Element<M>> M sweptCone(M apex, List<M> facet) {
        M toApex = apex.sub(facet.get(0)).scale(facet.size());
        for (M corner : facet.subList(1, facet.size())) {
            toApex = toApex.sub(corner.sub(facet.get(0)));
        }
        return toApex.join(apex.algebra().fixed(carrier(facet))).scale(1 / (facet.size() * factorial(facet.size())));
    }

    /** The centre of a k-simplex of magnitude m, as a point of weight m: m Σv / (k + 1). */
    static <M extends Element<M>> M firstMoment(M magnitude, VertexSums<M> simplex) {
        return simplex.sum().mul(magnitude).scale(1.0 / simplex.count());
    }

    /** ∫ (p ∨ x)(q ∨ x) over a k-simplex, for hyperplanes p and q through the apex: m Σ u uᵀ / ((k+1)(k+2)). */
    static <M extends Element<M>> M secondMoment(M magnitude, VertexSums<M> simplex, M p, M q) {
        M products = p.algebra().scalar(0);
        for (M u : simplex.nodes()) {
            products = products.add(p.join(u).mul(q.join(u)));
        }
        return products.mul(magnitude).scale(1.0 / (simplex.count() * (simplex.count() + 1)));
    }

    /** The moments of a cell about the apex, laid out as {@link #moments} says. */
    @Sum(
            algebras = {"pga2", "pga3", "pga4", "pga5"},
            parameters = {"Point", "Point[1..d+1]"})
    static <M extends Element<M>> List<M> cellMoments(M apex, List<M> cell) {
        return moments(magnitude(cell), VertexSums.ofSimplex(apex, cell));
    }

    /** {@link #cellMoments} of a cell with a density of its own. */
    @Sum(
            algebras = {"pga2", "pga3", "pga4", "pga5"},
            parameters = {"Point", "double", "Point[1..d+1]"},
            vector = false)
    static <M extends Element<M>> List<M> massMoments(M apex, @PerCell M density, List<M> cell) {
        return moments(magnitude(cell).mul(density), VertexSums.ofSimplex(apex, cell));
    }

    /** The moments, about the apex, of the cone from the apex over a facet, laid out as {@link #moments} says. */
    @Sum(
            algebras = {"pga2", "pga3", "pga4", "pga5"},
            parameters = {"Point", "Point[d]"},
            gradient = true)
    static <M extends Element<M>> List<M> coneMoments(M apex, List<M> facet) {
        return moments(cone(apex, facet), VertexSums.ofCone(apex, facet));
    }

    /** The magnitude; ∫ xᵢ for each axis; then ∫ xᵢ xⱼ for j ≥ i, row by row. */
    static <M extends Element<M>> List<M> moments(M magnitude, VertexSums<M> simplex) {
        List<M> axes = axes(magnitude);
        List<M> moments = new ArrayList<>(List.of(magnitude));
        M center = firstMoment(magnitude, simplex);
        for (M axis : axes) {
            moments.add(axis.join(center));
        }
        for (int i = 0; i < axes.size(); i++) {
            for (int j = i; j < axes.size(); j++) {
                moments.add(secondMoment(magnitude, simplex, axes.get(i), axes.get(j)));
            }
        }
        return moments;
    }

    /** The magnitude that a boundary of k-cells lacks, from its summed carriers: ‖Σ S‖ / k!. */
    public static double gap(Multivector carriers, int k) {
        return carriers.norm().scalar() / factorial(k);
    }

    /** The magnitude of the flat body inside a boundary of k-cells, from its summed carriers: ‖Σ S‖∞ / (k + 1)!. */
    public static double enclosed(Multivector carriers, int k) {
        return carriers.idealNorm().scalar() / factorial(k + 1);
    }

    /** What a k-simplex adds to the integral of something that has the mean f over it: f S / k!. */
    public static <M extends Element<M>> M integral(M f, List<M> simplex) {
        return f.mul(carrier(simplex).scale(1 / factorial(simplex.size() - 1)));
    }

    /** The points as seen with the origin moved to the apex. */
    static <M extends Element<M>> List<M> about(M apex, List<M> points) {
        M origin = apex.algebra().origin();
        List<M> moved = new ArrayList<>();
        for (M point : points) {
            moved.add(point.sub(apex).add(origin));
        }
        return moved;
    }

    /** The coordinate hyperplanes e1 … ed of an element's algebra. Joined with a point, each gives a coordinate. */
    static <M extends Element<M>> List<M> axes(M element) {
        List<M> axes = new ArrayList<>();
        for (int i = 1; i <= element.algebra().signature().p(); i++) {
            axes.add(element.algebra().e(i));
        }
        return axes;
    }

    /** Returns the coordinates of a point or a direction, divided by a weight. */
    public static double[] coordinates(Multivector point, double weight) {
        List<Multivector> axes = axes(point);
        double[] coordinates = new double[axes.size()];
        for (int i = 0; i < coordinates.length; i++) {
            coordinates[i] = axes.get(i).join(point).scalar() / weight;
        }
        return coordinates;
    }

    public static <M extends Element<M>> M sum(List<M> elements) {
        M sum = elements.get(0);
        for (M element : elements.subList(1, elements.size())) {
            sum = sum.add(element);
        }
        return sum;
    }

    public static double factorial(int n) {
        return n < 2 ? 1 : n * factorial(n - 1);
    }
}
