package org.bladesmith.algebra.sum;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** One thread's part in a sum: it gives each range of cells to the fastest loop that can take it. */
final class Pass {
    private static final int[] NO_INTS = {};
    private static final double[] NO_DOUBLES = {};

    final SumKernel kernel;
    final Vertices vertices;
    final Indices indices;
    private final double[] shared;
    private final int corners;

    /** The totals of one block. */
    private final double[] block;

    /** The loops read only arrays of ints and doubles. Other indices and vertices are copied here, a block at a time. */
    private int[] cells = NO_INTS;

    private int[] inOrder = NO_INTS;
    private double[] copied = NO_DOUBLES;
    private double[] slopes = NO_DOUBLES;

    Pass(SumKernel kernel, double[] shared, Vertices vertices, Indices indices) {
        this.kernel = kernel;
        this.shared = shared;
        this.vertices = vertices;
        this.indices = indices;
        this.corners = indices.corners();
        this.block = new double[kernel.size()];
    }

    /** Returns a pass of the same sum, for another thread. */
    Pass twin() {
        return new Pass(kernel, shared, vertices, indices);
    }

    /** Adds one chunk of cells to the totals from a place on. */
    void addChunk(int chunk, double[] totals, int place) {
        int from = chunk * SumKernel.CHUNK;
        int to = from + Math.min(SumKernel.CHUNK, indices.count() - from);
        if (vertices.isArray() && indices.isArray()) {
            addRange(vertices.array(), indices.array(), from, to, totals, place);
            return;
        }
        int[] numbers = read(from, to);
        if (vertices.isArray()) {
            addRange(vertices.array(), numbers, 0, to - from, totals, place);
        } else if (copyWindow(numbers, (to - from) * corners)) {
            addRange(copied, numbers, 0, to - from, totals, place);
        } else {
            for (int end; from < to; from = end) {
                end = from + Math.min(SumKernel.BLOCK, to - from);
                add(block(from, end, null, 0, vertices.count()), totals, place);
            }
        }
    }

    private void addRange(double[] coordinates, int[] numbers, int from, int to, double[] totals, int place) {
        if (to - from >= SumKernel.FEWEST_FOR_LANES) {
            Arrays.fill(block, 0);
            from = kernel.addMany(shared, coordinates, numbers, from, to, block);
            add(block, totals, place);
        }
        for (int end; from < to; from = end) {
            end = from + Math.min(SumKernel.BLOCK, to - from);
            Arrays.fill(block, 0);
            kernel.addEach(shared, coordinates, numbers, from, end, block);
            add(block, totals, place);
        }
    }

    /** Copies the vertices from the lowest of some numbers to the highest, if they are few, and numbers them from 0. */
    private boolean copyWindow(int[] numbers, int length) {
        int low = Integer.MAX_VALUE;
        int high = -1;
        for (int i = 0; i < length; i++) {
            low = Math.min(low, numbers[i]);
            high = Math.max(high, numbers[i]);
        }
        if (length == 0 || low < 0 || high >= vertices.count() || high - low >= length) {
            return false;
        }
        reserve(high - low + 1);
        vertices.copy(low, high - low + 1, copied);
        for (int i = 0; i < length; i++) {
            numbers[i] -= low;
        }
        return true;
    }

    private int[] read(int from, int to) {
        if (cells.length < (to - from) * corners) {
            cells = new int[(to - from) * corners];
        }
        return indices.read(from, to, cells);
    }

    private void reserve(int count) {
        if (copied.length < count * vertices.dimension()) {
            copied = new double[Math.max(2 * copied.length, count * vertices.dimension())];
        }
    }

    /**
     * Returns the totals of at most a block of cells, until the next call. Their derivatives are added to the vertices
     * {@code first} (inclusive) to {@code last} (exclusive), in the order of the cells and with the same bits whatever the
     * range.
     */
    double[] block(int from, int to, double @Nullable [] gradient, int first, int last) {
        int length = (to - from) * corners;
        int[] numbers = indices.isArray() ? indices.array() : read(from, to);
        int start = indices.isArray() ? from : 0;
        if (vertices.isArray() && last - first == vertices.count()) {
            return run(vertices.array(), numbers, start, start + to - from, gradient);
        }
        int d = vertices.dimension();
        if (inOrder.length < length) {
            inOrder = new int[length];
            Arrays.setAll(inOrder, i -> i);
            slopes = gradient == null ? NO_DOUBLES : new double[length * d];
        }
        reserve(length);
        vertices.gather(numbers, start * corners, length, copied);
        Arrays.fill(slopes, 0);
        run(copied, inOrder, 0, to - from, gradient == null ? null : slopes);
        for (int i = 0; gradient != null && i < length; i++) {
            int vertex = numbers[start * corners + i];
            for (int axis = 0; vertex >= first && vertex < last && axis < d; axis++) {
                gradient[vertex * d + axis] += slopes[i * d + axis];
            }
        }
        return block;
    }

    private double[] run(double[] coordinates, int[] numbers, int from, int to, double @Nullable [] gradient) {
        Arrays.fill(block, 0);
        boolean many = to - from >= SumKernel.FEWEST_FOR_LANES;
        if (gradient == null) {
            from = many ? kernel.addMany(shared, coordinates, numbers, from, to, block) : from;
            kernel.addEach(shared, coordinates, numbers, from, to, block);
        } else {
            from = many ? kernel.differentiateMany(shared, coordinates, numbers, from, to, block, gradient) : from;
            kernel.differentiateEach(shared, coordinates, numbers, from, to, block, gradient);
        }
        return block;
    }

    static void add(double[] part, double[] totals, int place) {
        for (int i = 0; i < part.length; i++) {
            totals[place + i] += part[i];
        }
    }
}
