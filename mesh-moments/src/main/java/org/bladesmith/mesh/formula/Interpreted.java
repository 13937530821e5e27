package org.bladesmith.mesh.formula;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.bladesmith.algebra.Algebra;
import org.bladesmith.algebra.Multivector;
import org.bladesmith.algebra.sum.SumKernel;

/** A formula run on multivectors, for the dimensions that have no generated kernel. */
final class Interpreted extends SumKernel {
    private final Summand summand;
    private final Algebra<Multivector> pga;

    Interpreted(Summand summand, int d, int corners) {
        super(d, corners, summand.sharedCount * d, size(summand, Algebra.of(d, 0, 1), corners));
        this.summand = summand;
        this.pga = Algebra.of(d, 0, 1);
    }

    private static int size(Summand summand, Algebra<Multivector> pga, int corners) {
        double[][] shared = new double[summand.sharedCount][pga.signature().p()];
        return summand.apply(shared, Collections.nCopies(corners, pga.origin())).size();
    }

    @Override
    protected void addEach(double[] shared, double[] coordinates, int[] indices, int from, int to, double[] totals) {
        for (int cell = from; cell < to; cell++) {
            int total = 0;
            for (Multivector result : apply(shared, vertices(coordinates, indices, cell))) {
                totals[total++] += result.scalar();
            }
        }
    }

    /**
     * A cone's moments are polynomials of degree 3 or less in any one coordinate, and so is the square of a magnitude.
     * Four values of such a polynomial give its slope exactly, so the steps can be as large as the cell.
     */
    @Override
    protected void differentiateEach(
            double[] shared,
            double[] coordinates,
            int[] indices,
            int from,
            int to,
            double[] totals,
            double[] gradient,
            int offset) {
        if (summand != Summand.CONE && summand != Summand.CONE_MOMENTS && summand != Summand.MAGNITUDE) {
            throw new UnsupportedOperationException(summand + " has no derivatives");
        }
        addEach(shared, coordinates, indices, from, to, totals);
        for (int cell = from; cell < to; cell++) {
            double[][] vertices = vertices(coordinates, indices, cell);
            double step = step(vertices);
            double factor = 1;
            if (summand == Summand.MAGNITUDE) {
                double magnitude = apply(shared, vertices).get(0).scalar();
                factor = magnitude > 0 ? 0.5 / magnitude : 0;
            }
            for (int corner = 0; corner < corners(); corner++) {
                int at = offset + dimension() * indices[cell * corners() + corner];
                for (int axis = 0; axis < dimension(); axis++) {
                    double near = change(shared, vertices, corner, axis, step);
                    double far = change(shared, vertices, corner, axis, 2 * step);
                    gradient[at + axis] += factor * (8 * near - far) / (12 * step);
                }
            }
        }
    }

    /** Returns a power of two near the cell's size. */
    private static double step(double[][] vertices) {
        double size = 0;
        for (double[] vertex : vertices) {
            for (int axis = 0; axis < vertex.length; axis++) {
                size = Math.max(size, Math.abs(vertex[axis] - vertices[0][axis]));
            }
        }
        return size > 0 ? Math.scalb(1.0, Math.getExponent(size)) : 1;
    }

    private double change(double[] shared, double[][] vertices, int corner, int axis, double step) {
        double x = vertices[corner][axis];
        vertices[corner][axis] = x + step;
        double after = polynomial(shared, vertices);
        vertices[corner][axis] = x - step;
        double before = polynomial(shared, vertices);
        vertices[corner][axis] = x;
        return after - before;
    }

    private double polynomial(double[] shared, double[][] vertices) {
        double sum = 0;
        int weight = sharedSize();
        for (Multivector result : apply(shared, vertices)) {
            double value = result.scalar();
            sum += shared[weight++] * (summand == Summand.MAGNITUDE ? value * value : value);
        }
        return sum;
    }

    private double[][] vertices(double[] coordinates, int[] indices, int cell) {
        double[][] vertices = new double[corners()][];
        int count = coordinates.length / dimension();
        Arrays.setAll(vertices, i -> point(coordinates, Objects.checkIndex(indices[cell * corners() + i], count)));
        return vertices;
    }

    private List<Multivector> apply(double[] shared, double[][] vertices) {
        double[][] parameters = new double[summand.sharedCount][];
        Arrays.setAll(parameters, i -> point(shared, i));
        List<Multivector> cell = new ArrayList<>();
        for (double[] vertex : vertices) {
            cell.add(pga.point(vertex));
        }
        return summand.apply(parameters, cell);
    }

    private double[] point(double[] numbers, int i) {
        return Arrays.copyOfRange(numbers, i * dimension(), (i + 1) * dimension());
    }
}
