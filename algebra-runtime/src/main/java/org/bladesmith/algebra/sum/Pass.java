package org.bladesmith.algebra.sum;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.atomic.AtomicLong;
import org.bladesmith.algebra.Sum.Per;
import org.bladesmith.algebra.support.Field;
import org.bladesmith.algebra.support.Job;
import org.jspecify.annotations.Nullable;

/** One thread's part in a sum: it gives each range of cells to the fastest loop that can take it. */
final class Pass {
    private static final int[] NO_INTS = {};
    private static final double[] NO_DOUBLES = {};

    final Vertices vertices;
    final Indices indices;

    /** How many totals there are. */
    final int size;

    private final SumKernel kernel;
    private final Job job;
    private final double[] shared;
    private final double[][] arrays;
    private final List<Field> inputs;
    private final List<Field> outputs;
    private final int corners;

    /** The totals of one block. */
    private final double[] block;

    /** The loops read only arrays of ints and doubles. Other indices and vertices are copied here, a block at a time. */
    private int[] cells = NO_INTS;

    private int[] inOrder = NO_INTS;
    private double[] copied = NO_DOUBLES;
    private final double[][] copies;

    /** Which of the copied outputs this thread owns, and the vertices or cells that they go to. */
    private int[] sources = NO_INTS;

    private int[] targets = NO_INTS;

    /** Where the pass also takes the cells' checksum: its own part, and the total of all threads. */
    private @Nullable Checksum checksum;

    private @Nullable AtomicLong checked;

    /** The arrays and one more, in which a native loop leaves the number of cells that it checked, and their checksum. */
    private final double[][] withCheck;

    /** Takes the job's inputs, and then its outputs. */
    Pass(SumKernel kernel, Job job, double[] shared, Vertices vertices, Indices indices, double[][] arrays) {
        this.kernel = kernel;
        this.job = job;
        this.shared = shared;
        this.vertices = vertices;
        this.indices = indices;
        this.arrays = arrays;
        this.inputs = kernel.fields.inputs(job);
        this.outputs = kernel.fields.outputs(job);
        this.corners = indices.corners();
        this.size = kernel.fields.totals(job);
        this.block = new double[size];
        this.withCheck = SumKernel.joined(arrays, new double[2]);
        this.copies = new double[arrays.length][];
    }

    /** Returns a pass of the same sum, for another thread. */
    Pass twin() {
        Pass twin = new Pass(kernel, job, shared, vertices, indices, arrays);
        twin.checksum = checksum == null ? null : new Checksum(indices);
        twin.checked = checked;
        return twin;
    }

    /** Returns the totals of a job without outputs, and then 1 if the vertex numbers show that the cells are closed, or 0. */
    double[] runAndShowClosed(@Nullable ForkJoinPool pool) {
        Checksum own = new Checksum(indices);
        AtomicLong total = new AtomicLong();
        checksum = own;
        checked = total;
        double[] totals = Arrays.copyOf(run(pool), size + 1);
        totals[size] = own.vanishes(total.get()) ? 1 : 0;
        return totals;
    }

    /** Adds to the outputs, and returns the totals. A bad index stops the loop that meets it. Only then is its place looked for. */
    double[] run(@Nullable ForkJoinPool pool) {
        if (kernel.canOverflow(vertices.count())) {
            indices.requireWithin(vertices);
        }
        try {
            for (Field output : outputs) {
                if (output.per() == Per.VERTEX) {
                    return Scattering.sum(this, pool);
                }
            }
            return Summation.sum(this, pool);
        } catch (IndexOutOfBoundsException e) {
            indices.requireWithin(vertices);
            throw e;
        }
    }

    /** Adds one chunk of cells to the totals from a place on. */
    void addChunk(int chunk, double[] totals, int place) {
        int from = chunk * SumKernel.CHUNK;
        int to = from + Math.min(SumKernel.CHUNK, indices.count() - from);
        if (vertices.isArray() && indices.isArray()) {
            addRange(vertices.array(), indices.array(), from, to, totals, place, checksum == null ? arrays : withCheck);
        } else {
            addCopies(from, to, totals, place);
        }
        if (checksum != null && checked != null) {
            double[] done = withCheck[arrays.length];
            checked.addAndGet((long) done[1] + checksum.of(from + (int) done[0], to, (numbers, used) -> {}));
            Arrays.fill(done, 0);
        }
    }

    private void addCopies(int from, int to, double[] totals, int place) {
        // A copy has other numbers for its cells and vertices, by which no further array could be read.
        boolean isPlain = arrays.length == 0;
        int[] numbers = isPlain ? read(from, to) : NO_INTS;
        if (isPlain && vertices.isArray()) {
            addRange(vertices.array(), numbers, 0, to - from, totals, place, arrays);
        } else if (isPlain && copyWindow(numbers, (to - from) * corners)) {
            addRange(copied, numbers, 0, to - from, totals, place, arrays);
        } else {
            for (int end; from < to; from = end) {
                end = from + Math.min(SumKernel.BLOCK, to - from);
                add(block(from, end, 0, vertices.count()), totals, place);
            }
        }
    }

    private void addRange(
            double[] coordinates, int[] numbers, int from, int to, double[] totals, int place, double[][] all) {
        if (to - from >= SumKernel.FEWEST_FOR_LANES) {
            Arrays.fill(block, 0);
            from = kernel.many(job, shared, coordinates, numbers, from, to, block, all);
            add(block, totals, place);
        }
        for (int end; from < to; from = end) {
            end = from + Math.min(SumKernel.BLOCK, to - from);
            Arrays.fill(block, 0);
            kernel.each(job, shared, coordinates, numbers, from, end, block, arrays);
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
     * Returns the totals of at most a block of cells, until the next call. Their outputs are added to the vertices {@code
     * first} (inclusive) to {@code last} (exclusive), and to the cells that begin at one of those: in the order of the
     * cells, and with the same bits whatever the range.
     */
    double[] block(int from, int to, int first, int last) {
        int length = (to - from) * corners;
        int[] numbers = indices.isArray() ? indices.array() : read(from, to);
        int start = indices.isArray() ? from : 0;
        if (vertices.isArray() && last - first == vertices.count() && (indices.isArray() || !hasCellArrays())) {
            return run(vertices.array(), numbers, start, start + to - from, arrays);
        }
        if (inOrder.length == 0) {
            int most = Math.min(SumKernel.BLOCK, indices.count());
            inOrder = new int[most * corners];
            sources = new int[inOrder.length];
            targets = new int[inOrder.length];
            Arrays.setAll(inOrder, i -> i);
            Arrays.setAll(copies, p -> new double[field(p).size() * field(p).count(most * corners, most)]);
            reserve(inOrder.length);
        }
        vertices.gather(numbers, start * corners, length, copied);
        for (int p = 0; p < arrays.length; p++) {
            int each = field(p).size();
            if (p >= inputs.size()) {
                Arrays.fill(copies[p], 0);
            } else if (field(p).per() == Per.CELL) {
                System.arraycopy(arrays[p], from * each, copies[p], 0, (to - from) * each);
            } else {
                Vertices.of(each, arrays[p]).gather(numbers, start * corners, length, copies[p]);
            }
        }
        run(copied, inOrder, 0, to - from, copies);
        for (int p = inputs.size(); p < arrays.length; p++) {
            boolean ofCells = field(p).per() == Per.CELL;
            int count = 0;
            for (int i = 0, at = start * corners; i < (ofCells ? to - from : length); i++) {
                int vertex = numbers[at + (ofCells ? i * corners : i)];
                sources[count] = i;
                targets[count] = ofCells ? from + i : vertex;
                count += vertex >= first && vertex < last ? 1 : 0;
            }
            scatter(copies[p], field(p).size(), count, arrays[p]);
        }
        return block;
    }

    /** It takes an axis at a time, as {@link Vertices#gather} does. */
    private void scatter(double[] gains, int size, int count, double[] output) {
        for (int axis = 0; axis < size; axis++) {
            for (int i = 0; i < count; i++) {
                output[targets[i] * size + axis] += gains[sources[i] * size + axis];
            }
        }
    }

    private Field field(int array) {
        return array < inputs.size() ? inputs.get(array) : outputs.get(array - inputs.size());
    }

    private boolean hasCellArrays() {
        for (int p = 0; p < arrays.length; p++) {
            if (field(p).per() == Per.CELL) {
                return true;
            }
        }
        return false;
    }

    private double[] run(double[] coordinates, int[] numbers, int from, int to, double[][] all) {
        Arrays.fill(block, 0);
        if (to - from >= SumKernel.FEWEST_FOR_LANES) {
            from = kernel.many(job, shared, coordinates, numbers, from, to, block, all);
        }
        kernel.each(job, shared, coordinates, numbers, from, to, block, all);
        return block;
    }

    static void add(double[] part, double[] totals, int place) {
        for (int i = 0; i < part.length; i++) {
            totals[place + i] += part[i];
        }
    }
}
