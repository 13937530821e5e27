package org.bladesmith.algebra.support;

/**
 * A generated loop that evaluates a formula on up to {@link #CELLS} cells at once, and adds up the results.
 *
 * <p>It works in an array of rows, with a column for each cell. The first rows hold the vertices, one row for each
 * coordinate of each corner, and a {@link RowCopier} fills them. In a loop that differentiates, as many rows follow for
 * the derivatives. The rest belong to the loop.
 */
public abstract class RowLoop {
    /** The number of columns. */
    public static final int CELLS = 128;

    /** The distance between rows. The cache line between them keeps them out of each other's cache sets. */
    public static final int ROW = CELLS + 8;

    private final RowCopier copier;
    private final int multiple;
    private final int fewestCells;
    private final boolean takesAnyOrder;

    /** Takes what the methods of the same names return. */
    protected RowLoop(RowCopier copier, int multiple, int fewestCells, boolean takesAnyOrder) {
        this.copier = copier;
        this.multiple = multiple;
        this.fewestCells = fewestCells;
        this.takesAnyOrder = takesAnyOrder;
    }

    /** Returns the copier for this loop's kind of cell. */
    public final RowCopier copier() {
        return copier;
    }

    /** Returns the power of two of which the number of columns in use must be a multiple. */
    public final int multiple() {
        return multiple;
    }

    /** Returns from how many cells on this loop beats the plain one, if all their corners have to be copied. */
    public final int fewestCells() {
        return fewestCells;
    }

    /** Tells whether exchanging two corners of a cell changes, at most, the signs of the formula's results. */
    public final boolean takesAnyOrder() {
        return takesAnyOrder;
    }

    /** Returns this thread's rows, with all sums and derivatives at zero. */
    public abstract double[] start();

    /**
     * Adds the cells in the first {@code count} columns onto the sums and derivatives.
     *
     * @param sign 1, or -1 if the corners of every cell are in an odd permutation of their own order
     */
    public abstract void run(double[] shared, double sign, double[] rows, int count);

    /**
     * Runs on all columns with the sign 1, and refills them as {@link RowCopier#cells} does. Copying keeps the load and
     * store units busy and the formula the arithmetic ones, so a loop gains by doing both at once.
     */
    public void runAndCopy(
            double[] shared, double[] source, int stride, int vertices, int[] indices, int from, double[] rows) {
        run(shared, 1, rows, CELLS);
        copier.cells(source, stride, vertices, indices, from, CELLS, rows);
    }

    /** Runs on all columns, and makes a step as {@link RowCopier#step} does. */
    public void runAndStep(
            double[] shared,
            double sign,
            double[] source,
            int stride,
            int[] moves,
            int from,
            int to,
            int corner,
            double[] rows) {
        run(shared, sign, rows, CELLS);
        copier.step(source, stride, moves, from, to, corner, rows);
    }

    /** Adds the sums onto {@code totals}. */
    public abstract void finish(double[] rows, double[] totals);

    /** Returns the sum of a run of numbers, which is taken in a fixed order. */
    protected static double total(double[] rows, int from, int count) {
        if (count % 4 != 0) {
            return Batches.sum(rows, from, count);
        }
        double sum = 0;
        for (int i = from; i < from + count; i += 4) {
            sum += (rows[i] + rows[i + 1]) + (rows[i + 2] + rows[i + 3]);
        }
        return sum;
    }
}
