package org.bladesmith.algebra.support;

import java.nio.DoubleBuffer;
import java.nio.FloatBuffer;

/**
 * Generated code that moves numbers between a mesh's arrays and the rows of a {@link RowLoop}, for cells with one number
 * of corners and of coordinates. Row {@code axis * corners + corner} holds one coordinate of one corner.
 *
 * <p>Vertex v begins at {@code offset + v * stride} in its source. The stride is an argument even where it is known,
 * because HotSpot spends three instructions on a small constant factor and one on a variable.
 *
 * <p>{@code cells} copies all corners of {@code count} cells, an even number, and throws
 * {@link IndexOutOfBoundsException} for a vertex number that is not below {@code vertices}.
 *
 * <p>{@code step} turns the cell in each column into another by replacing some corners. It reads a range of
 * {@code moves}: first a vertex for the given corner of each column; then pairs of a vertex and a place in the rows of
 * the first axis.
 */
public interface RowCopier {
    /** Copies whole cells from packed doubles. */
    void cells(double[] source, int stride, int vertices, int[] indices, int from, int count, double[] rows);

    /** Copies whole cells from floats. */
    void cells(float[] source, int offset, int stride, int vertices, int[] indices, int from, int count, double[] rows);

    /** Copies whole cells from a buffer of doubles. */
    void cells(DoubleBuffer source, int stride, int vertices, int[] indices, int from, int count, double[] rows);

    /** Copies whole cells from a buffer of floats. */
    void cells(FloatBuffer source, int stride, int vertices, int[] indices, int from, int count, double[] rows);

    /** Makes a step from packed doubles. */
    void step(double[] source, int stride, int[] moves, int from, int to, int corner, double[] rows);

    /** Makes a step from floats. */
    void step(float[] source, int offset, int stride, int[] moves, int from, int to, int corner, double[] rows);

    /** Makes a step from a buffer of doubles. */
    void step(DoubleBuffer source, int stride, int[] moves, int from, int to, int corner, double[] rows);

    /** Makes a step from a buffer of floats. */
    void step(FloatBuffer source, int stride, int[] moves, int from, int to, int corner, double[] rows);

    /** Adds the derivatives of whole cells onto their vertices' places in {@code gradient}, and clears them. */
    void scatterCells(double[] gradient, int offset, int stride, int[] indices, int from, int count, double[] rows);

    /**
     * Does that for the corners that a step replaces.
     *
     * @param held for each place in the rows of the first axis, where its vertex is in {@code gradient}; kept current
     */
    void scatterStep(
            double[] gradient,
            int offset,
            int stride,
            int[] moves,
            int from,
            int to,
            int corner,
            int[] held,
            double[] rows);
}
