package org.bladesmith.algebra.sum;

import java.util.Arrays;
import java.util.Objects;
import java.util.concurrent.ForkJoinPool;
import org.bladesmith.algebra.support.RowLoop;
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

    /** No row loop is worth loading for fewer cells. */
    static final int FEWEST_FOR_ROWS = 64;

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
        return run(shared, vertices, indices, null, 0, null);
    }

    /** As {@link #sum}, with the same bits, on as many threads as the pool has. The calling thread is one of them. */
    public final double[] sum(double[] shared, Vertices vertices, Indices indices, ForkJoinPool pool) {
        requireShapes(shared, vertices, indices);
        return run(shared, vertices, indices, null, 0, Objects.requireNonNull(pool));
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
        requireShapes(shared, vertices, indices);
        requireLength("weights", weights, size, "one for each result");
        requireOutput("gradient", gradient, 1, vertices);
        double[] both = Arrays.copyOf(shared, sharedSize + size);
        System.arraycopy(weights, 0, both, sharedSize, size);
        Arrays.fill(gradient, 0);
        return run(both, vertices, indices, gradient, 0, null);
    }

    /**
     * Returns the totals, and overwrites {@code jacobian} with the gradient of each in turn. It takes a pass for each.
     *
     * @throws UnsupportedOperationException if the formula was compiled without {@code gradient = true}
     */
    public final double[] jacobian(double[] shared, Vertices vertices, Indices indices, double[] jacobian) {
        requireShapes(shared, vertices, indices);
        requireOutput("jacobian", jacobian, size, vertices);
        Arrays.fill(jacobian, 0);
        double[] totals = {};
        for (int row = 0; row < size; row++) {
            double[] both = Arrays.copyOf(shared, sharedSize + size);
            both[sharedSize + row] = 1;
            totals = run(both, vertices, indices, jacobian, row * vertices.count() * dimension, null);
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
        RowLoop loop = to - from >= FEWEST_FOR_ROWS ? rowLoop() : null;
        if (loop != null && to - from >= loop.fewestCells()) {
            from = addRows(loop, shared, coordinates, indices, from, to, totals);
        }
        addEach(shared, coordinates, indices, from, to, totals);
    }

    /** Gives a row loop as much as it can take, as a {@link Pass} would, but with no object to allocate. */
    private int addRows(
            RowLoop loop, double[] shared, double[] coordinates, int[] indices, int from, int to, double[] totals) {
        double[] rows = loop.start();
        int vertices = coordinates.length / dimension;
        for (int count; (count = columns(loop, to - from)) > 0; ) {
            loop.copier().cells(coordinates, dimension, vertices, indices, from, count, rows);
            for (from += count; to - from >= RowLoop.CELLS; from += RowLoop.CELLS) {
                loop.runAndCopy(shared, coordinates, dimension, vertices, indices, from, rows);
            }
            loop.run(shared, 1, rows, count);
        }
        loop.finish(rows, totals);
        return from;
    }

    /** Does what {@link #add} does, one cell at a time. */
    protected abstract void addEach(
            double[] shared, double[] coordinates, int[] indices, int from, int to, double[] totals);

    /**
     * As {@link #addEach}, and adds the derivatives onto {@code gradient}, where vertex 0 is at {@code offset}.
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
            double[] gradient,
            int offset) {
        throw new UnsupportedOperationException("this sum has no derivatives; compile it with gradient = true");
    }

    /** Returns the loop that does the work of {@link #addEach} for many cells at once, if this JVM can run one. */
    protected @Nullable RowLoop rowLoop() {
        return null;
    }

    /** Returns such a loop for {@link #differentiateEach}. */
    protected @Nullable RowLoop gradientRowLoop() {
        return null;
    }

    /** Returns how many of the cells that are left a loop takes next. */
    static int columns(RowLoop loop, int left) {
        return Math.min(RowLoop.CELLS, left & -loop.multiple());
    }

    /** A bad index stops the loop that meets it. Only then is its place looked for. */
    private double[] run(
            double[] shared,
            Vertices vertices,
            Indices indices,
            double @Nullable [] gradient,
            int offset,
            @Nullable ForkJoinPool pool) {
        Route route = indices.route();
        if (route != null && route.highest() >= vertices.count()) {
            indices.requireWithin(vertices);
        }
        try {
            Pass pass = new Pass(this, shared, vertices, indices, gradient, offset);
            return Summation.sum(pass, indices.count(), size, pool);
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
