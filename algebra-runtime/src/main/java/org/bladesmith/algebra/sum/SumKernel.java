package org.bladesmith.algebra.sum;

import java.util.Arrays;
import java.util.Objects;
import java.util.concurrent.ForkJoinPool;
import org.jspecify.annotations.Nullable;

/**
 * A formula marked {@link org.bladesmith.algebra.Sum}, for one algebra and one kind of cell, as an object. It is for
 * what the typed methods do not offer: several threads, a range of cells, or code that serves several dimensions.
 *
 * <p>Its arguments are plain numbers. {@code shared} holds the stored numbers of the shared parameters, one after
 * another, and the totals are those of the results. A kernel has no state, and allocates nothing for a cell.
 */
public abstract class SumKernel {
    /** Equal terms, as a regular grid has, can lose a quarter of an ulp at each addition: 3e-14 over this many. */
    static final int BLOCK = 1024;

    /** Below this many cells, setting up the lanes costs more than they save. */
    static final int FEWEST_FOR_LANES = 64;

    /** Native code holds the arrays while it runs, so it gets at most this many cells at a time. */
    static final int CHUNK = 4 * BLOCK;

    private final int dimension;
    private final int corners;
    private final int sharedSize;
    private final int size;

    /** Takes what the methods of the same names return. */
    protected SumKernel(int dimension, int corners, int sharedSize, int size) {
        this.dimension = dimension;
        this.corners = corners;
        this.sharedSize = sharedSize;
        this.size = size;
    }

    /** Returns how many numbers a vertex has. */
    public final int dimension() {
        return dimension;
    }

    /** Returns how many vertices a cell has. */
    public final int corners() {
        return corners;
    }

    /** Returns how many numbers the shared parameters have. */
    public final int sharedSize() {
        return sharedSize;
    }

    /** Returns how many totals there are. */
    public final int size() {
        return size;
    }

    /**
     * Returns the totals over all cells. They are added in blocks and then pairwise, so rounding hardly grows with the
     * size of the mesh.
     *
     * @throws IllegalArgumentException naming the place, for an index out of range or arguments of the wrong shape
     */
    public final double[] sum(double[] shared, Vertices vertices, Indices indices) {
        requireShapes(shared, vertices, indices);
        return run(shared, vertices, indices, null, null);
    }

    /** As {@link #sum}, with the same bits, on as many threads as the pool has. The calling thread is one of them. */
    public final double[] sum(double[] shared, Vertices vertices, Indices indices, ForkJoinPool pool) {
        requireShapes(shared, vertices, indices);
        return run(shared, vertices, indices, null, Objects.requireNonNull(pool));
    }

    /**
     * Returns the totals, and overwrites {@code gradient} with the derivatives of their weighted sum: one for each
     * coordinate of each vertex. It takes one pass, however many totals there are.
     *
     * @param weights one for each total
     * @throws UnsupportedOperationException if the formula was compiled without {@code gradient = true}
     */
    public final double[] gradient(
            double[] shared, double[] weights, Vertices vertices, Indices indices, double[] gradient) {
        return differentiate(shared, weights, vertices, indices, gradient, null);
    }

    /**
     * As {@link #gradient}, with the same bits, on as many threads as the pool has. Each thread owns a range of vertices, so
     * this is faster only where cells that follow each other use vertices with near numbers.
     */
    public final double[] gradient(
            double[] shared,
            double[] weights,
            Vertices vertices,
            Indices indices,
            double[] gradient,
            ForkJoinPool pool) {
        return differentiate(shared, weights, vertices, indices, gradient, Objects.requireNonNull(pool));
    }

    private double[] differentiate(
            double[] shared,
            double[] weights,
            Vertices vertices,
            Indices indices,
            double[] gradient,
            @Nullable ForkJoinPool pool) {
        requireShapes(shared, vertices, indices);
        requireLength("weights", weights, size, "one for each result");
        requireOutput("gradient", gradient, 1, vertices);
        double[] both = Arrays.copyOf(shared, sharedSize + size);
        System.arraycopy(weights, 0, both, sharedSize, size);
        return run(both, vertices, indices, gradient, pool);
    }

    /**
     * Returns the totals, and overwrites {@code jacobian} with the gradient of each in turn. It takes a pass for each.
     *
     * @throws UnsupportedOperationException if the formula was compiled without {@code gradient = true}
     */
    public final double[] jacobian(double[] shared, Vertices vertices, Indices indices, double[] jacobian) {
        requireShapes(shared, vertices, indices);
        requireOutput("jacobian", jacobian, size, vertices);
        int length = vertices.count() * dimension;
        double[] totals = {};
        // Each row is summed in the place of the first, and then moved to its own.
        for (int row = size - 1; row >= 0; row--) {
            double[] both = Arrays.copyOf(shared, sharedSize + size);
            both[sharedSize + row] = 1;
            totals = run(both, vertices, indices, jacobian, null);
            System.arraycopy(jacobian, 0, jacobian, row * length, length);
        }
        return totals;
    }

    /**
     * Adds the results for the cells {@code from} (inclusive) to {@code to} (exclusive) onto {@code totals}. It
     * allocates nothing at all. Rounding grows with the length of the range, so keep that to some thousands.
     *
     * @throws IndexOutOfBoundsException for a cell or a vertex that is not there, or an array that is too short
     */
    public final void add(double[] shared, double[] coordinates, int[] indices, int from, int to, double[] totals) {
        if (from < 0 || (long) to * corners > indices.length) {
            throw new IndexOutOfBoundsException("the indices do not have the cells " + from + " to " + to);
        }
        for (int start = -1; to - from >= FEWEST_FOR_LANES && from > start; ) {
            start = from;
            from = addMany(shared, coordinates, indices, from, from + Math.min(CHUNK, to - from), totals);
        }
        addEach(shared, coordinates, indices, from, to, totals);
    }

    /** Does what {@link #add} does, one cell at a time. */
    protected abstract void addEach(
            double[] shared, double[] coordinates, int[] indices, int from, int to, double[] totals);

    /**
     * As {@link #addEach}, and adds the derivatives onto {@code gradient}.
     *
     * @param shared the shared numbers, and then the weights of the totals
     */
    protected void differentiateEach(
            double[] shared,
            double[] coordinates,
            int[] indices,
            int from,
            int to,
            double[] totals,
            double[] gradient) {
        throw new UnsupportedOperationException("this sum has no derivatives; compile it with gradient = true");
    }

    /** Does the work of {@link #addEach} many cells at a time, as far as this JVM can, and returns where it stopped. */
    protected int addMany(double[] shared, double[] coordinates, int[] indices, int from, int to, double[] totals) {
        return from;
    }

    /** The same for {@link #differentiateEach}. */
    protected int differentiateMany(
            double[] shared,
            double[] coordinates,
            int[] indices,
            int from,
            int to,
            double[] totals,
            double[] gradient) {
        return from;
    }

    /** A bad index stops the loop that meets it. Only then is its place looked for. */
    private double[] run(
            double[] shared,
            Vertices vertices,
            Indices indices,
            double @Nullable [] gradient,
            @Nullable ForkJoinPool pool) {
        try {
            Pass pass = new Pass(this, shared, vertices, indices);
            return gradient == null ? Summation.sum(pass, pool) : Scattering.sum(pass, gradient, pool);
        } catch (IndexOutOfBoundsException e) {
            indices.requireWithin(vertices);
            throw e;
        }
    }

    private void requireShapes(double[] shared, Vertices vertices, Indices indices) {
        requireLength("shared", shared, sharedSize, "those of each shared parameter in turn");
        if (vertices.dimension() != dimension) {
            throw new IllegalArgumentException(
                    "the vertices have " + vertices.dimension() + " coordinates, but this sum takes " + dimension);
        }
        if (indices.corners() != corners) {
            throw new IllegalArgumentException(
                    "the cells have " + indices.corners() + " corners, but this sum takes " + corners);
        }
    }

    private void requireOutput(String name, double[] output, int rows, Vertices vertices) {
        String each = rows == 1 ? "one for each coordinate" : "one for each coordinate, in a row for each result";
        requireLength(name, output, (long) rows * vertices.count() * dimension, each);
        if (vertices.isArray() && vertices.array() == output && output.length > 0) {
            throw new IllegalArgumentException(name + " cannot be the array of coordinates itself");
        }
    }

    private static void requireLength(String name, double[] array, long length, String meaning) {
        if (array.length != length) {
            throw new IllegalArgumentException(
                    name + " has " + array.length + " numbers, but needs " + length + ": " + meaning);
        }
    }
}
