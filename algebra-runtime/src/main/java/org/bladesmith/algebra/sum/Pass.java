package org.bladesmith.algebra.sum;

import java.util.Arrays;
import org.bladesmith.algebra.support.RowLoop;
import org.jspecify.annotations.Nullable;

/** One thread's part in a sum: it gives each chunk of cells to the fastest loop that can take it. */
final class Pass {
    private static final int[] NO_INTS = {};
    private static final double[] NO_DOUBLES = {};

    private final SumKernel kernel;
    private final double[] shared;
    private final Vertices vertices;
    private final Indices indices;
    private final int corners;

    /** Where the derivatives go, if they are wanted, and from which place on. */
    private final double @Nullable [] gradient;

    private final int offset;

    /** The totals of one block of the plain loop. */
    private final double[] block;

    /** Nobody reads this, but without it the JIT would drop the loads that fill the cache. */
    @SuppressWarnings("UnusedVariable")
    private long preloaded;

    private int[] chunkIndices = NO_INTS;
    private int[] held = NO_INTS;
    private int[] inOrder = NO_INTS;
    private double[] copied = NO_DOUBLES;
    private double[] copiedGradient = NO_DOUBLES;

    Pass(
            SumKernel kernel,
            double[] shared,
            Vertices vertices,
            Indices indices,
            double @Nullable [] gradient,
            int offset) {
        this.kernel = kernel;
        this.shared = shared;
        this.vertices = vertices;
        this.indices = indices;
        this.corners = indices.corners();
        this.gradient = gradient;
        this.offset = offset;
        this.block = new double[kernel.size()];
    }

    /** Returns a pass of the same sum, for another thread. */
    Pass twin() {
        return new Pass(kernel, shared, vertices, indices, gradient, offset);
    }

    void addChunk(int chunk, double[] totals) {
        int from = chunk * Summation.CHUNK;
        int count = Math.min(Summation.CHUNK, indices.count() - from);
        RowLoop loop = null;
        if (indices.count() >= SumKernel.FEWEST_FOR_ROWS) {
            loop = gradient == null ? kernel.rowLoop() : kernel.gradientRowLoop();
        }
        Route route = indices.route();
        if (route != null && loop != null && loop.takesAnyOrder()) {
            addSteps(loop, route, chunk, totals);
            if (from + count == indices.count()) {
                addPlainly(route.rest(), 0, route.rest().length / corners, totals);
            }
        } else if (indices.isArray()) {
            addCells(loop, indices.array(), from, from + count, totals);
        } else {
            if (chunkIndices.length < count * corners) {
                chunkIndices = new int[count * corners];
            }
            addCells(loop, indices.read(from, from + count, chunkIndices), 0, count, totals);
        }
    }

    private void addSteps(RowLoop loop, Route route, int chunk, double[] totals) {
        int first = chunk * Route.STEPS;
        int steps = Math.min(Route.STEPS, route.steps() - first);
        if (steps == 0) {
            return;
        }
        preload(route.landmarks()[chunk]);
        double[] rows = loop.start();
        int[] moves = route.moves();
        for (int step = 0; step < steps; step++) {
            int from = route.starts()[first + step];
            int to = route.starts()[first + step + 1];
            int corner = Route.corner(step, corners);
            if (step > 0 && vertices.isArray()) {
                int stride = vertices.dimension();
                loop.runAndStep(shared, Route.sign(step - 1), vertices.array(), stride, moves, from, to, corner, rows);
            } else {
                if (step > 0) {
                    loop.run(shared, Route.sign(step - 1), rows, RowLoop.CELLS);
                }
                vertices.copyStep(loop.copier(), moves, from, to, corner, rows);
            }
            scatterStep(loop, moves, from, to, corner, rows);
        }
        loop.run(shared, Route.sign(steps - 1), rows, RowLoop.CELLS);
        // A chunk's first step replaces every corner, so it also serves to empty the rows.
        scatterStep(loop, moves, route.starts()[first], route.starts()[first + 1], 0, rows);
        loop.finish(rows, totals);
    }

    private void preload(int[] landmarks) {
        preloaded ^= vertices.touch(landmarks);
        if (gradient != null) {
            preloaded ^= Vertices.touch(gradient, offset, vertices.dimension(), landmarks);
        }
    }

    private void scatterStep(RowLoop loop, int[] moves, int from, int to, int corner, double[] rows) {
        if (gradient != null) {
            if (held.length == 0) {
                held = new int[corners * RowLoop.ROW];
                Arrays.fill(held, offset);
            }
            loop.copier().scatterStep(gradient, offset, vertices.dimension(), moves, from, to, corner, held, rows);
        }
    }

    private void addCells(@Nullable RowLoop loop, int[] cells, int from, int to, double[] totals) {
        if (loop != null && (to - from >= loop.fewestCells() || !vertices.isArray())) {
            from = addRows(loop, cells, from, to, totals);
        }
        addPlainly(cells, from, to, totals);
    }

    /** Gives a row loop as much of a range as it can take, and returns where it stopped. */
    private int addRows(RowLoop loop, int[] cells, int from, int to, double[] totals) {
        double[] rows = loop.start();
        int d = vertices.dimension();
        boolean isFilled = false;
        for (int count; (count = SumKernel.columns(loop, to - from)) > 0; from += count) {
            if (!isFilled) {
                vertices.copyCells(loop.copier(), cells, from, count, rows);
            }
            isFilled = vertices.isArray() && to - from - count >= RowLoop.CELLS;
            if (isFilled) {
                loop.runAndCopy(shared, vertices.array(), d, vertices.count(), cells, from + count, rows);
            } else {
                loop.run(shared, 1, rows, count);
            }
            if (gradient != null) {
                loop.copier().scatterCells(gradient, offset, d, cells, from, count, rows);
            }
        }
        loop.finish(rows, totals);
        return from;
    }

    private void addPlainly(int[] cells, int from, int to, double[] totals) {
        for (int end; from < to; from = end) {
            end = from + Math.min(SumKernel.BLOCK, to - from);
            Arrays.fill(block, 0);
            if (!vertices.isArray()) {
                addCopied(cells, from, end - from, block);
            } else if (gradient == null) {
                kernel.addEach(shared, vertices.array(), cells, from, end, block);
            } else {
                kernel.differentiateEach(shared, vertices.array(), cells, from, end, block, gradient, offset);
            }
            for (int i = 0; i < block.length; i++) {
                totals[i] += block[i];
            }
        }
    }

    /** The plain loops read only arrays of doubles, so other vertices are copied to one, a block at a time. */
    private void addCopied(int[] cells, int from, int count, double[] totals) {
        int d = vertices.dimension();
        int length = count * corners;
        if (inOrder.length < length) {
            inOrder = new int[length];
            Arrays.setAll(inOrder, i -> i);
            copied = new double[length * d];
            copiedGradient = gradient == null ? NO_DOUBLES : new double[length * d];
        }
        for (int i = 0; i < length; i++) {
            for (int axis = 0; axis < d; axis++) {
                copied[i * d + axis] = vertices.coordinate(cells[from * corners + i], axis);
            }
        }
        if (gradient == null) {
            kernel.addEach(shared, copied, inOrder, 0, count, totals);
            return;
        }
        Arrays.fill(copiedGradient, 0);
        kernel.differentiateEach(shared, copied, inOrder, 0, count, totals, copiedGradient, 0);
        for (int i = 0; i < length; i++) {
            for (int axis = 0; axis < d; axis++) {
                gradient[offset + cells[from * corners + i] * d + axis] += copiedGradient[i * d + axis];
            }
        }
    }
}
