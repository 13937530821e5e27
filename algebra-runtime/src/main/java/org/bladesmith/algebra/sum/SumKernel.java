package org.bladesmith.algebra.sum;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ForkJoinPool;
import org.bladesmith.algebra.Sum.Per;
import org.bladesmith.algebra.support.Field;
import org.bladesmith.algebra.support.Fields;
import org.bladesmith.algebra.support.Job;
import org.jspecify.annotations.Nullable;

/**
 * A formula marked {@link org.bladesmith.algebra.Sum}, for one algebra and one kind of cell, as an object. It is for
 * what the typed methods do not offer: several threads, a range of cells, or code that serves several dimensions.
 *
 * <p>Its arguments are plain numbers. {@code shared} holds the stored numbers of the shared parameters, one after
 * another, and the totals are those of the results. Those of each cell or vertex are given by {@link #with}. A kernel is
 * immutable, and allocates nothing for a cell.
 */
@SuppressWarnings("InvalidBlockTag") // Error Prone does not know @hidden
public abstract class SumKernel {
    /** Equal terms, as a regular grid has, can lose a quarter of an ulp at each addition: 3e-14 over this many. */
    static final int BLOCK = 1024;

    /** Below this many cells, setting up the lanes costs more than they save. */
    static final int FEWEST_FOR_LANES = 64;

    /** Native code holds the arrays while it runs, so it gets at most this many cells at a time. */
    static final int CHUNK = 4 * BLOCK;

    final Fields fields;
    private final double[][] data;

    /** For generated code. Starts a kernel whose loops are those that the fields describe. */
    protected SumKernel(Fields fields) {
        this(fields, new double[0][]);
    }

    /** For generated code. Starts a kernel that only gives totals, from shared numbers and coordinates. */
    protected SumKernel(int dimension, int corners, int sharedSize, int size) {
        this(new Fields(
                corners,
                Fields.Curvature.UNKNOWN,
                new Field("out", Per.TOTAL, size, 0),
                new Field("shared", Per.TOTAL, sharedSize, 0),
                new Field("coordinates", Per.VERTEX, dimension, 0)));
    }

    private SumKernel(Fields fields, double[][] data) {
        this.fields = fields;
        this.data = data;
    }

    /** Returns how many numbers a vertex has. */
    public final int dimension() {
        return fields.coordinates.size();
    }

    /** Returns how many vertices a cell has. */
    public final int corners() {
        return fields.corners;
    }

    /** Returns how many numbers the shared parameters have. */
    public final int sharedSize() {
        return fields.sharedSize;
    }

    /** Returns how many totals there are, or how many numbers each cell or vertex gets. */
    public final int size() {
        return fields.result.size();
    }

    /** Returns this sum on an array for each {@code @PerCell} and {@code @PerVertex} parameter. They are not copied. */
    public final SumKernel with(double[]... arrays) {
        requireArrays(fields.data, arrays);
        SumKernel loops = this;
        return new SumKernel(fields, arrays.clone()) {
            @Override
            protected void each(
                    Job job,
                    double[] shared,
                    double[] x,
                    int[] cells,
                    int from,
                    int to,
                    double[] sums,
                    double[][] all) {
                loops.each(job, shared, x, cells, from, to, sums, all);
            }

            @Override
            protected int many(
                    Job job,
                    double[] shared,
                    double[] x,
                    int[] cells,
                    int from,
                    int to,
                    double[] sums,
                    double[][] all) {
                return loops.many(job, shared, x, cells, from, to, sums, all);
            }
        };
    }

    /**
     * Returns the totals over all cells. They are added in blocks and then pairwise, so rounding hardly grows with the
     * size of the mesh.
     *
     * @throws IllegalArgumentException naming the place, for an index out of range or arguments of the wrong shape
     */
    public final double[] sum(double[] shared, Vertices vertices, Indices indices) {
        return values(shared, vertices, indices, null);
    }

    /** As {@link #sum}, with the same bits, on as many threads as the pool has. The calling thread is one of them. */
    public final double[] sum(double[] shared, Vertices vertices, Indices indices, ForkJoinPool pool) {
        return values(shared, vertices, indices, Objects.requireNonNull(pool));
    }

    /**
     * As {@link #sum}, with one more number: 1 if {@link Indices#showClosed()} holds, and else 0. That costs less here than
     * in a pass of its own.
     */
    public final double[] sumAndShowClosed(
            double[] shared, Vertices vertices, Indices indices, @Nullable ForkJoinPool pool) {
        requireTotals(true);
        requireShapes(shared, vertices, indices);
        return new Pass(this, Job.VALUES, shared, vertices, indices, data).runAndShowClosed(pool);
    }

    /** Overwrites {@code out} with the results of a sum that has one for each cell or vertex, and returns it. */
    public final double[] results(double[] shared, Vertices vertices, Indices indices, double[] out) {
        values(shared, vertices, indices, null, out);
        return out;
    }

    /** As {@link #results}, with the same bits, on as many threads as the pool has. */
    public final double[] results(
            double[] shared, Vertices vertices, Indices indices, double[] out, ForkJoinPool pool) {
        values(shared, vertices, indices, Objects.requireNonNull(pool), out);
        return out;
    }

    private double[] values(
            double[] shared, Vertices vertices, Indices indices, @Nullable ForkJoinPool pool, double[]... out) {
        requireTotals(out.length == 0);
        requireShapes(shared, vertices, indices);
        if (out.length > 0) {
            requireOutputs(List.of(fields.result), out, 1, vertices, indices);
            Scattering.clear(out[0], pool);
        }
        return new Pass(this, Job.VALUES, shared, vertices, indices, joined(data, out)).run(pool);
    }

    /**
     * Returns the totals, and overwrites {@code gradient} with the derivatives of their weighted sum: one for each
     * coordinate of each vertex. It takes one pass, however many totals there are.
     *
     * @param weights one for each total
     * @param gradient an array for each {@code @Variable} parameter, or one for the coordinates where none is marked
     * @throws UnsupportedOperationException if the formula was compiled without {@code gradient = true}
     */
    public final double[] gradient(
            double[] shared, double[] weights, Vertices vertices, Indices indices, double[]... gradient) {
        return weighted(shared, weights, vertices, indices, gradient, null);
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
        return gradient(shared, weights, vertices, indices, new double[][] {gradient}, pool);
    }

    /** The same for several variables. */
    public final double[] gradient(
            double[] shared,
            double[] weights,
            Vertices vertices,
            Indices indices,
            double[][] gradients,
            ForkJoinPool pool) {
        return weighted(shared, weights, vertices, indices, gradients, Objects.requireNonNull(pool));
    }

    private double[] weighted(
            double[] shared,
            double[] weights,
            Vertices vertices,
            Indices indices,
            double[][] gradients,
            @Nullable ForkJoinPool pool) {
        requireShapes(shared, vertices, indices);
        requireLength("weights", weights, size(), "one for each result");
        requireOutputs(derivatives("gradient"), gradients, 1, vertices, indices);
        Arrays.stream(gradients).forEach(gradient -> Scattering.clear(gradient, pool));
        return differentiate(Job.GRADIENT, joined(shared, weights), vertices, indices, data, gradients, pool);
    }

    /**
     * Returns the totals, and overwrites {@code jacobian} with the gradient of each in turn. It takes a pass for each.
     *
     * @param jacobian an array for each variable, as for {@link #gradient}
     * @throws UnsupportedOperationException if the formula was compiled without {@code gradient = true}
     */
    public final double[] jacobian(double[] shared, Vertices vertices, Indices indices, double[]... jacobian) {
        requireShapes(shared, vertices, indices);
        requireOutputs(derivatives("jacobian"), jacobian, size(), vertices, indices);
        double[] totals = {};
        // Each row is summed in the place of the first, and then moved to its own.
        for (int row = size() - 1; row >= 0; row--) {
            double[] both = Arrays.copyOf(shared, sharedSize() + size());
            both[sharedSize() + row] = 1;
            Arrays.stream(jacobian).forEach(rows -> Arrays.fill(rows, 0, rows.length / size(), 0));
            totals = differentiate(Job.GRADIENT, both, vertices, indices, data, jacobian, null);
            for (double[] rows : jacobian) {
                System.arraycopy(rows, 0, rows, rows.length / size() * row, rows.length / size());
            }
        }
        return totals;
    }

    /**
     * Returns this sum as a function of its variable: the coordinates, unless a parameter is marked {@code @Variable}.
     *
     * @param shared the numbers of the other shared parameters
     * @param arrays those of the other parameters that are not shared, in order
     * @throws UnsupportedOperationException if the formula was compiled without {@code hessian = true}
     */
    public final Energy energy(double[] shared, int[] indices, double[]... arrays) {
        if (fields.curvature == Fields.Curvature.UNKNOWN) {
            throw new UnsupportedOperationException("this sum has no Hessian; compile it with hessian = true");
        }
        return new Energy(new Term(this, shared, indices, arrays));
    }

    /**
     * Adds the results for the cells {@code from} (inclusive) to {@code to} (exclusive) onto {@code totals}. It
     * allocates nothing at all. Rounding grows with the length of the range, so keep that to some thousands.
     *
     * @throws IndexOutOfBoundsException for a cell or a vertex that is not there, or an array that is too short
     */
    public final void add(double[] shared, double[] coordinates, int[] indices, int from, int to, double[] totals) {
        requireTotals(true);
        requireArrays(fields.data, data);
        if (from < 0 || (long) to * corners() > indices.length) {
            throw new IndexOutOfBoundsException("the indices do not have the cells " + from + " to " + to);
        }
        for (int i = from * corners(); canOverflow(coordinates.length / dimension()) && i < to * corners(); i++) {
            Objects.checkIndex(indices[i], coordinates.length / dimension());
        }
        for (int start = -1; to - from >= FEWEST_FOR_LANES && from > start; ) {
            start = from;
            from = many(
                    Job.VALUES, shared, coordinates, indices, from, from + Math.min(CHUNK, to - from), totals, data);
        }
        each(Job.VALUES, shared, coordinates, indices, from, to, totals, data);
    }

    /**
     * Does a job for a range of cells, one at a time.
     *
     * @param arrays the job's inputs and outputs, as {@link Fields} lists them
     * @hidden only generated code has a use for it
     */
    protected abstract void each(
            Job job,
            double[] shared,
            double[] coordinates,
            int[] indices,
            int from,
            int to,
            double[] totals,
            double[][] arrays);

    /**
     * Does the work of {@link #each} many cells at a time, as far as this JVM can, and returns where it stopped.
     *
     * @hidden only generated code has a use for it
     */
    protected int many(
            Job job,
            double[] shared,
            double[] coordinates,
            int[] indices,
            int from,
            int to,
            double[] totals,
            double[][] arrays) {
        return from;
    }

    /** Tells whether there are so many vertices that a bad index could pass a loop's own check, and overflow to a good place. */
    final boolean canOverflow(int vertices) {
        return (vertices + 1L) * dimension() * dimension() > 1L << 32;
    }

    /** Adds a job's derivatives to an array for each variable, and returns the totals that come before them. */
    final double[] differentiate(
            Job job,
            double[] shared,
            Vertices vertices,
            Indices indices,
            double[][] inputs,
            double[][] slopes,
            @Nullable ForkJoinPool pool) {
        double[][] arrays = inputs;
        for (int i = 0; i < slopes.length; i++) {
            arrays = fields.variables.get(i).per() == Per.TOTAL ? arrays : joined(arrays, slopes[i]);
        }
        double[] totals = new Pass(this, job, shared, vertices, indices, arrays).run(pool);
        int end = totals.length;
        for (int i = slopes.length - 1; i >= 0; i--) {
            Field variable = fields.variables.get(i);
            for (int j = variable.slopes() - 1; variable.per() == Per.TOTAL && j >= 0; j--) {
                slopes[i][j] += totals[--end];
            }
        }
        return Arrays.copyOf(totals, end);
    }

    static double[] joined(double[] first, double[] second) {
        double[] both = Arrays.copyOf(first, first.length + second.length);
        System.arraycopy(second, 0, both, first.length, second.length);
        return both;
    }

    static double[][] joined(double[][] first, double[]... second) {
        double[][] both = Arrays.copyOf(first, first.length + second.length);
        System.arraycopy(second, 0, both, first.length, second.length);
        return both;
    }

    private List<Field> derivatives(String name) {
        if (fields.variables.isEmpty()) {
            throw new UnsupportedOperationException("this sum has no derivatives; compile it with gradient = true");
        }
        return fields.variables.stream()
                .map(each -> each.derivatives(fields.variables.size() == 1 ? name : name + " by " + each.name()))
                .toList();
    }

    private void requireTotals(boolean wanted) {
        if (wanted != (fields.result.per() == Per.TOTAL)) {
            throw new UnsupportedOperationException(
                    wanted ? "this sum has no totals; call results" : "this sum has only totals; call sum");
        }
    }

    private void requireShapes(double[] shared, Vertices vertices, Indices indices) {
        requireLength("shared", shared, sharedSize(), "those of each shared parameter in turn");
        if (vertices.dimension() != dimension()) {
            throw new IllegalArgumentException(
                    "the vertices have " + vertices.dimension() + " coordinates, but this sum takes " + dimension());
        }
        if (indices.corners() != corners()) {
            throw new IllegalArgumentException(
                    "the cells have " + indices.corners() + " corners, but this sum takes " + corners());
        }
        requireArrays(fields.data, data);
        for (int i = 0; i < data.length; i++) {
            fields.data.get(i).require(data[i], 1, vertices.count(), indices.count());
        }
    }

    private void requireOutputs(List<Field> wanted, double[][] outputs, int rows, Vertices vertices, Indices indices) {
        requireArrays(wanted, outputs);
        for (int i = 0; i < outputs.length; i++) {
            String name = wanted.get(i).name();
            wanted.get(i).require(outputs[i], rows, vertices.count(), indices.count());
            if (vertices.isArray()) {
                requireApart(name, outputs[i], "coordinates", vertices.array());
            }
            for (int j = 0; j < data.length; j++) {
                requireApart(name, outputs[i], fields.data.get(j).name(), data[j]);
            }
            for (int j = 0; j < i; j++) {
                requireApart(name, outputs[i], wanted.get(j).name(), outputs[j]);
            }
        }
    }

    static void requireApart(String name, double[] output, String otherName, double[] other) {
        if (output == other && output.length > 0) {
            throw new IllegalArgumentException(name + " cannot be the array of " + otherName + " itself");
        }
    }

    static void requireArrays(List<Field> wanted, double[][] arrays) {
        if (arrays.length != wanted.size()) {
            throw new IllegalArgumentException("this sum takes an array for each of "
                    + wanted.stream().map(Field::name).toList() + ", but was given " + arrays.length);
        }
    }

    static void requireLength(String name, double[] array, long length, String meaning) {
        if (array.length != length) {
            throw new IllegalArgumentException(
                    name + " has " + array.length + " numbers, but needs " + length + ": " + meaning);
        }
    }
}
