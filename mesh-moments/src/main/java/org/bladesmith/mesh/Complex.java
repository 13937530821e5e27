package org.bladesmith.mesh;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.bladesmith.algebra.Multivector;

/**
 * A set of oriented k-simplices in d dimensions: points, edges, triangles, tetrahedra and beyond. Immutable.
 *
 * <p>A triangle mesh has d = 3 and k = 2. A polygon is given by its edges (d = 2, k = 1) or by triangles (d = k = 2).
 */
public final class Complex {
    private static final int MAX_DIMENSION = 12;
    private static final int BLOCK = 256;

    private final int dimension;
    private final int cellDimension;
    private final int cellCount;
    final double[] coordinates;
    final int[] indices;

    /** The corners of the box around the vertices that cells use; the origin where there are no cells. */
    final double[] min;

    final double[] max;

    private Complex(int d, int k, double[] coordinates, int[] indices) {
        requireShape(d, k, coordinates.length, indices.length);
        this.dimension = d;
        this.cellDimension = k;
        this.cellCount = indices.length / (k + 1);
        this.coordinates = coordinates;
        this.indices = indices;
        this.min = new double[d];
        this.max = new double[d];
        findBox();
    }

    /**
     * Makes a complex from copies of the arrays.
     *
     * @param d the dimension of space, from 1 to 12
     * @param k the dimension of a cell, from 0 to d
     * @param coordinates d numbers for each vertex
     * @param indices k + 1 vertex numbers, from 0, for each cell
     * @throws IllegalArgumentException naming the place, for a coordinate that is not finite or an index out of range
     */
    public static Complex of(int d, int k, double[] coordinates, int[] indices) {
        return new Complex(d, k, coordinates.clone(), indices.clone());
    }

    /** As {@link #of}, but keeps the arrays themselves, which the caller must not change afterwards. */
    public static Complex wrap(int d, int k, double[] coordinates, int[] indices) {
        return new Complex(d, k, coordinates, indices);
    }

    /**
     * Makes the edges of a closed polygon in 2D, from x and y of each corner in turn. They face outward if the corners
     * run counter-clockwise; {@link Solid#of} takes either order.
     */
    public static Complex polygon(double... coordinates) {
        int corners = coordinates.length / 2;
        int[] edges = new int[2 * corners];
        Arrays.setAll(edges, i -> (i + 1) / 2 % corners);
        return wrap(2, 1, coordinates.clone(), edges);
    }

    /** Returns d, the dimension of space. */
    public int dimension() {
        return dimension;
    }

    /** Returns k, the dimension of a cell. */
    public int cellDimension() {
        return cellDimension;
    }

    /** Returns the number of vertices, whether cells use them or not. */
    public int vertexCount() {
        return coordinates.length / dimension;
    }

    /** Returns the number of k-simplices. */
    public int cellCount() {
        return cellCount;
    }

    /** Returns one coordinate of a vertex. Axes count from 0. */
    public double coordinate(int vertex, int axis) {
        return coordinates[Objects.checkIndex(vertex, vertexCount()) * dimension + Objects.checkIndex(axis, dimension)];
    }

    /** Returns the vertex at one of a cell's corners, which count from 0 to k. */
    public int index(int cell, int corner) {
        int corners = cellDimension + 1;
        return indices[Objects.checkIndex(cell, cellCount()) * corners + Objects.checkIndex(corner, corners)];
    }

    /** Returns a copy of the coordinates, d for each vertex. */
    public double[] coordinates() {
        return coordinates.clone();
    }

    /** Returns a copy of the indices, k + 1 for each cell. */
    public int[] indices() {
        return indices.clone();
    }

    /**
     * Returns the oriented faces that remain when those shared by neighbouring cells cancel, on the same vertices. It
     * takes linear time. Vertices at the same position count as one.
     *
     * <p>Cells that fill space (k = d) each count positive, as in {@link Moments#of}, so their boundary faces outward.
     * The boundary of edges is their loose ends, without signs. A closed complex has a boundary with no cells.
     *
     * @throws IllegalStateException if the cells are points
     */
    public Complex boundary() {
        if (cellDimension == 0) {
            throw new IllegalStateException("points have no boundary");
        }
        return BoundaryOperator.apply(this);
    }

    /**
     * Returns the connected pieces, in the order of their first cells, each with only the vertices that it uses. Cells
     * are connected by a vertex at the same position. The shell of a cavity is a piece of its own here; {@link
     * Solid#bodies} counts it with the body around it.
     */
    public List<Complex> bodies() {
        return Bodies.of(this);
    }

    /** Returns the complex with every coordinate multiplied by a positive factor. */
    public Complex scaled(double factor) {
        return mapped(AffineMap.scaling(dimension, factor));
    }

    /** Returns the complex moved by a motor of R(d,0,1). */
    public Complex moved(Multivector motor) {
        return mapped(AffineMap.of(motor, dimension));
    }

    /** As {@link #moved(Multivector)}, in 2D. */
    public Complex moved(org.bladesmith.pga2.Motor motor) {
        return moved(motor.toMultivector());
    }

    /** As {@link #moved(Multivector)}, in 3D. */
    public Complex moved(org.bladesmith.pga3.Motor motor) {
        return moved(motor.toMultivector());
    }

    /** As {@link #moved(Multivector)}, in 4D. */
    public Complex moved(org.bladesmith.pga4.Motor motor) {
        return moved(motor.toMultivector());
    }

    /** As {@link #moved(Multivector)}, in 5D. */
    public Complex moved(org.bladesmith.pga5.Motor motor) {
        return moved(motor.toMultivector());
    }

    private Complex mapped(AffineMap map) {
        return new Complex(dimension, cellDimension, map.apply(coordinates), indices);
    }

    /** Returns the middle of the box around the cells: an apex that keeps sums small. */
    double[] boxCenter() {
        double[] center = new double[dimension];
        for (int axis = 0; axis < dimension; axis++) {
            center[axis] = min[axis] / 2 + max[axis] / 2;
        }
        return center;
    }

    @Override
    public String toString() {
        return cellCount() + " " + cellDimension + "-cells on " + vertexCount() + " vertices in " + dimension + "D";
    }

    static void requireDimensions(int d, int k) {
        if (d < 1 || d > MAX_DIMENSION) {
            throw new IllegalArgumentException("the dimension is " + d + ", but must be from 1 to " + MAX_DIMENSION);
        }
        if (k < 0 || k > d) {
            throw new IllegalArgumentException(
                    "the cells have dimension " + k + ", but in " + d + "D it must be from 0 to " + d);
        }
    }

    private static void requireShape(int d, int k, int coordinates, int indices) {
        requireDimensions(d, k);
        if (coordinates % d != 0) {
            throw new IllegalArgumentException(coordinates + " coordinates do not make vertices of " + d + " each");
        }
        if (indices % (k + 1) != 0) {
            throw new IllegalArgumentException(indices + " indices do not make cells of " + (k + 1) + " each");
        }
    }

    /** Checks the arrays on the way. It goes block by block, since the JIT compiles a short method far sooner. */
    private void findBox() {
        boolean[] used = new boolean[vertexCount()];
        for (int from = 0, to; from < indices.length; from = to) {
            to = from + Math.min(BLOCK, indices.length - from);
            markUsed(from, to, used);
        }
        if (cellCount > 0) {
            Arrays.fill(min, Double.POSITIVE_INFINITY);
            Arrays.fill(max, Double.NEGATIVE_INFINITY);
        }
        for (int from = 0, to; from < used.length; from = to) {
            to = from + Math.min(BLOCK, used.length - from);
            for (int axis = 0; axis < dimension; axis++) {
                widenBox(axis, from, to, used);
            }
        }
    }

    private void markUsed(int from, int to, boolean[] used) {
        for (int i = from; i < to; i++) {
            int vertex = indices[i];
            if (vertex < 0 || vertex >= used.length) {
                throw new IllegalArgumentException("cell " + i / (cellDimension + 1) + " uses vertex " + vertex
                        + ", but there are " + used.length + " vertices, numbered from 0");
            }
            used[vertex] = true;
        }
    }

    private void widenBox(int axis, int from, int to, boolean[] used) {
        double low = min[axis];
        double high = max[axis];
        for (int vertex = from; vertex < to; vertex++) {
            double x = coordinates[vertex * dimension + axis];
            if (x >= low && x <= high) {
                continue;
            }
            if (!Double.isFinite(x)) {
                throw new IllegalArgumentException("vertex " + vertex + " has a coordinate that is not finite: " + x);
            }
            if (used[vertex]) {
                low = Math.min(low, x);
                high = Math.max(high, x);
            }
        }
        min[axis] = low;
        max[axis] = high;
    }
}
