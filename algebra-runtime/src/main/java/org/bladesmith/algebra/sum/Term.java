package org.bladesmith.algebra.sum;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.IntStream;
import org.bladesmith.algebra.Sum.Per;
import org.bladesmith.algebra.internal.Team;
import org.bladesmith.algebra.support.Field;
import org.bladesmith.algebra.support.Fields;
import org.bladesmith.algebra.support.Job;
import org.jspecify.annotations.Nullable;

/**
 * One sum of an energy, with all its arguments but the variable. A <i>node</i> is one value of that variable: a vertex, a
 * cell, or the only one where it is shared.
 */
final class Term {
    final SumKernel kernel;
    final Field variable;
    final Indices indices;

    /** The nodes of each cell in turn. */
    final int[] nodes;

    private final Fields fields;
    private final double[] shared;
    private final List<Field> given;
    private final double[][] arrays;

    /** Where the variable begins among the shared numbers, or else which of the arrays it is, the coordinates last. */
    private final int place;

    /** The field that tells how many vertices there are, and how many; or x and -1. */
    private String counter = "x";

    private int vertices = -1;
    private final int highest;

    /** Work space that no thread is using. */
    private final Deque<CellHessians> idle = new ArrayDeque<>();

    Term(SumKernel kernel, double[] shared, int[] cells, double[][] arrays) {
        this.kernel = kernel;
        this.fields = kernel.fields;
        this.variable = fields.variables.get(0);
        this.indices = Indices.of(fields.corners, cells.clone()).laidOut();
        this.highest = Arrays.stream(cells).max().orElse(-1);
        this.shared = shared.clone();
        this.arrays = arrays.clone();
        boolean isShared = variable.per() == Per.TOTAL;
        this.given = fields.parameters.stream()
                .filter(each -> each.per() != Per.TOTAL && each.slopes() == 0)
                .toList();
        this.place = fields.parameters.stream()
                .takeWhile(each -> each.slopes() == 0)
                .filter(each -> (each.per() == Per.TOTAL) == isShared)
                .mapToInt(each -> isShared ? each.size() : 1)
                .sum();
        this.nodes = switch (variable.per()) {
            case VERTEX -> indices.array();
            case CELL -> IntStream.range(0, indices.count()).toArray();
            case TOTAL -> new int[indices.count()];
        };
        int others = fields.sharedSize - (isShared ? variable.size() : 0);
        SumKernel.requireLength("shared", shared, others, "those of each shared parameter that is not the variable");
        SumKernel.requireArrays(given, arrays);
        for (int i = 0; i < arrays.length; i++) {
            if (vertices < 0 && given.get(i).per() == Per.VERTEX) {
                counter = given.get(i).name();
                vertices = countVertices(arrays[i], given.get(i).size());
            }
            given.get(i).require(arrays[i], 1, vertices, indices.count());
        }
    }

    /** Throws unless x has the variable for this mesh. */
    void require(double[] x) {
        int count = vertices < 0 ? countVertices(x, variable.size()) : variable.count(vertices, indices.count());
        if (x.length != (long) count * variable.size()) {
            throw new IllegalArgumentException("x has " + x.length + " numbers, but needs "
                    + (long) count * variable.size() + ": " + variable.layout()
                    + (variable.per() == Per.VERTEX ? ", and " + counter + " has " + count + " vertices" : ""));
        }
    }

    private int countVertices(double[] array, int size) {
        if (array.length % size != 0) {
            throw new IllegalArgumentException(
                    counter + " has " + array.length + " numbers, which do not make vertices of " + size + " each");
        }
        if (highest >= array.length / size) {
            indices.requireBelow(array.length / size, counter + " has " + array.length / size + " vertices,");
        }
        return array.length / size;
    }

    void requireSlopes(String name, double[] slopes, int count) {
        variable.derivatives(name).require(slopes, 1, count, count);
    }

    void requireApart(String name, double[] output) {
        for (int i = 0; i < arrays.length; i++) {
            SumKernel.requireApart(name, output, given.get(i).name(), arrays[i]);
        }
    }

    boolean isCurved() {
        return fields.curvature != Fields.Curvature.ZERO;
    }

    /** Puts all arguments where a loop wants them, and returns the coordinates. */
    double[] arrange(double[] x, double[] allShared, double[][] data) {
        boolean isShared = variable.per() == Per.TOTAL;
        System.arraycopy(shared, 0, allShared, 0, shared.length);
        if (isShared) {
            System.arraycopy(x, 0, allShared, place, x.length);
            System.arraycopy(shared, place, allShared, place + x.length, shared.length - place);
        }
        for (int i = 0; ; i++) {
            double[] array = isShared || i < place ? arrays[i] : i == place ? x : arrays[i - 1];
            if (i == fields.data.size()) {
                return array;
            }
            data[i] = array;
        }
    }

    double value(double[] x, @Nullable ForkJoinPool pool) {
        double[] all = new double[fields.sharedSize];
        double[][] data = new double[fields.data.size()][];
        Vertices mesh = Vertices.of(kernel.dimension(), arrange(x, all, data));
        return new Pass(kernel, Job.VALUES, all, mesh, indices, data).run(pool)[0];
    }

    /** Adds a gradient with a weight, or a product with a direction, to some slopes. Returns the other totals. */
    double[] add(Job job, double[] x, double[] factor, double[] slopes, @Nullable ForkJoinPool pool) {
        double[] all = new double[fields.sharedSize];
        double[][] data = new double[fields.data.size()][];
        Vertices mesh = Vertices.of(kernel.dimension(), arrange(x, all, data));
        if (job == Job.GRADIENT || variable.per() == Per.TOTAL) {
            all = SumKernel.joined(all, factor);
        } else {
            data = SumKernel.joined(data, factor);
        }
        return kernel.differentiate(job, all, mesh, indices, data, new double[][] {slopes}, pool);
    }

    /** Hands on each cell's Hessian. Each thread owns the rows of a range of nodes, so the bits are the same on any number. */
    void blocks(double[] x, boolean projected, @Nullable ForkJoinPool pool, CellHessians.Sink sink) {
        int count = x.length / variable.size();
        int threads = pool == null ? 1 : Math.min(Team.size(pool), Math.min(count, indices.count()) / 256);
        if (pool == null || threads < 2) {
            blocks(x, projected, 0, count, sink);
        } else {
            Team.run(pool, sink, () -> sink, threads, (same, thread) -> {
                int first = (int) ((long) count * thread / threads);
                blocks(x, projected, first, (int) (count * (thread + 1L) / threads), same);
            });
        }
    }

    private void blocks(double[] x, boolean projected, int first, int last, CellHessians.Sink sink) {
        if (!isCurved()) {
            return;
        }
        CellHessians work;
        synchronized (idle) {
            work = idle.isEmpty() ? new CellHessians(this) : idle.pop();
        }
        work.run(x, projected, first, last, sink);
        synchronized (idle) {
            idle.push(work);
        }
    }
}
