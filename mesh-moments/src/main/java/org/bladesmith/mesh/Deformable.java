package org.bladesmith.mesh;

import java.util.Objects;
import java.util.concurrent.ForkJoinPool;
import org.bladesmith.algebra.sum.Indices;
import org.bladesmith.algebra.sum.Vertices;
import org.bladesmith.mesh.cells.Require;
import org.bladesmith.mesh.formula.MomentRow;
import org.bladesmith.mesh.sum.Distribution;
import org.bladesmith.mesh.sum.Unchecked;
import org.jspecify.annotations.Nullable;

/**
 * The cells of a complex whose vertices move, checked once so that they can be measured again and again. Immutable,
 * and safe to share between threads.
 *
 * <p>Each method takes the vertices' present positions, in the complex's own order, and keeps nothing of them. A
 * gradient is overwritten, and has d numbers for each vertex. Arrays of the wrong length, and a coordinate that is not
 * finite at a vertex that a cell uses, throw {@link IllegalArgumentException}. So does an open boundary, where the body
 * inside it is asked for.
 */
public final class Deformable {
    private final int d;
    private final int k;
    private final int vertexCount;
    private final Indices indices;

    /** If not, as for a soup of facets, each call finds out from the positions whether the cells are closed. */
    private final boolean shownClosed;

    private Deformable(Complex complex) {
        this.d = complex.dimension();
        this.k = complex.cellDimension();
        this.vertexCount = complex.vertexCount();
        this.indices = Indices.of(k + 1, complex.cells.indices).laidOut();
        this.shownClosed = complex.cells.showClosed();
    }

    /** Checks the cells, in linear time. The complex's own coordinates play no part. */
    public static Deformable of(Complex complex) {
        return new Deformable(complex);
    }

    /** Returns the cells, for a {@link org.bladesmith.algebra.Sum} of your own. */
    public Indices indices() {
        return indices;
    }

    /** Measures the body inside the cells, as {@link Moments#enclosedBy(Complex)} does. */
    public Moments enclosed(double[] coordinates) {
        return enclosed(Vertices.of(d, coordinates));
    }

    /** As {@link #enclosed(double[])}, with the same bits, on as many threads as the pool has. */
    public Moments enclosed(double[] coordinates, ForkJoinPool pool) {
        return enclosed(Vertices.of(d, coordinates), pool);
    }

    /** As {@link #enclosed(double[])}, from floats or a buffer. */
    public Moments enclosed(Vertices vertices) {
        return new Moments(k + 1, at(vertices).inside(shownClosed, null));
    }

    /** As {@link #enclosed(Vertices)}, with the same bits, on as many threads as the pool has. */
    public Moments enclosed(Vertices vertices, ForkJoinPool pool) {
        return new Moments(k + 1, at(vertices).inside(shownClosed, Objects.requireNonNull(pool)));
    }

    /** Measures the cells themselves, as {@link Moments#of(Complex)} does. */
    public Moments moments(double[] coordinates) {
        return moments(Vertices.of(d, coordinates));
    }

    /** As {@link #moments(double[])}, from floats or a buffer. */
    public Moments moments(Vertices vertices) {
        return new Moments(k, at(vertices).overCells(null));
    }

    /**
     * Returns the volume inside a closed boundary, or that of cells which fill space, and writes its gradient. In 2D it
     * is an area.
     *
     * @throws IllegalStateException for cells of fewer than d - 1 dimensions
     */
    public double volumeGradient(double[] coordinates, double[] gradient) {
        return volumeGradient(Vertices.of(d, coordinates), gradient);
    }

    /** As {@link #volumeGradient(double[], double[])}, from floats or a buffer. */
    public double volumeGradient(Vertices vertices, double[] gradient) {
        return volume(vertices, gradient, null);
    }

    /** As {@link #volumeGradient(double[], double[])}, with the same bits, on as many threads as the pool has. */
    public double volumeGradient(double[] coordinates, double[] gradient, ForkJoinPool pool) {
        return volume(Vertices.of(d, coordinates), gradient, Objects.requireNonNull(pool));
    }

    private double volume(Vertices vertices, double[] gradient, @Nullable ForkJoinPool pool) {
        if (k == d) {
            return at(vertices).magnitudeGradient(gradient, pool);
        }
        requireFacets();
        if (!shownClosed) {
            enclosed(vertices);
        }
        return at(vertices).enclosedGradient(gradient, pool);
    }

    /**
     * Returns the magnitude of the cells themselves, which is an area for triangles and a length for edges, and writes
     * its gradient. A cell of magnitude zero has no derivative, and adds nothing.
     */
    public double areaGradient(double[] coordinates, double[] gradient) {
        return areaGradient(Vertices.of(d, coordinates), gradient);
    }

    /** As {@link #areaGradient(double[], double[])}, from floats or a buffer. */
    public double areaGradient(Vertices vertices, double[] gradient) {
        return at(vertices).magnitudeGradient(gradient, null);
    }

    /** As {@link #areaGradient(double[], double[])}, with the same bits, on as many threads as the pool has. */
    public double areaGradient(double[] coordinates, double[] gradient, ForkJoinPool pool) {
        return at(Vertices.of(d, coordinates)).magnitudeGradient(gradient, Objects.requireNonNull(pool));
    }

    /**
     * Returns the moments of the body inside a closed boundary, and writes the gradient of Σ wᵢ cᵢ, where c is its centre
     * of mass. With the weights {0, 0, 1}, that is the gradient of the centre's height.
     *
     * @throws IllegalStateException unless the cells have d - 1 dimensions and enclose something
     */
    public Moments centerGradient(double[] coordinates, double[] weights, double[] gradient) {
        return centerGradient(Vertices.of(d, coordinates), weights, gradient);
    }

    /** As {@link #centerGradient(double[], double[], double[])}, from floats or a buffer. */
    public Moments centerGradient(Vertices vertices, double[] weights, double[] gradient) {
        Require.coordinates("the weights", weights, d);
        Unchecked mesh = at(vertices);
        Distribution body = body(mesh);
        mesh.totalsGradient(body, MomentRow.centerSlopes(body.totals, weights), gradient);
        return new Moments(d, body);
    }

    /**
     * Returns the moments of the body inside a closed boundary, and writes the gradient of Σ wᵢⱼ Iᵢⱼ, where I is its
     * {@linkplain Moments#inertia inertia} at density 1. With one weight of 1, that is the gradient of one entry.
     *
     * @throws IllegalStateException unless the cells have d - 1 dimensions and enclose something
     */
    public Moments inertiaGradient(double[] coordinates, double[][] weights, double[] gradient) {
        return inertiaGradient(Vertices.of(d, coordinates), weights, gradient);
    }

    /** As {@link #inertiaGradient(double[], double[][], double[])}, from floats or a buffer. */
    public Moments inertiaGradient(Vertices vertices, double[][] weights, double[] gradient) {
        if (weights.length != d) {
            throw new IllegalArgumentException("the weights have " + weights.length + " rows, but need " + d);
        }
        for (double[] row : weights) {
            Require.coordinates("a row of the weights", row, d);
        }
        Unchecked mesh = at(vertices);
        Distribution body = body(mesh);
        mesh.totalsGradient(body, MomentRow.inertiaSlopes(body.totals, weights), gradient);
        return new Moments(d, body);
    }

    private Distribution body(Unchecked mesh) {
        requireFacets();
        Distribution body = mesh.inside(shownClosed, null);
        if (body.weight() == 0) {
            throw new IllegalStateException("the cells enclose nothing, so there is no centre to move");
        }
        return body;
    }

    private void requireFacets() {
        if (k != d - 1 || k == 0) {
            throw new IllegalStateException(Require.kind(d, k) + " are not the boundary of a body that fills space"
                    + (k == d && k > 1 ? "; use the complex's boundary(), which has the same vertices" : ""));
        }
    }

    private Unchecked at(Vertices vertices) {
        if (vertices.dimension() != d || vertices.count() != vertexCount) {
            throw new IllegalArgumentException("there are " + vertices.count() + " vertices in " + vertices.dimension()
                    + "D, but the complex has " + vertexCount + " in " + d + "D");
        }
        return new Unchecked(vertices, indices);
    }
}
