package org.bladesmith.mesh.cells;

import java.util.Arrays;
import org.bladesmith.algebra.sum.Indices;
import org.jspecify.annotations.Nullable;

/** Checked arrays of k-simplices in d dimensions, and the box around them. It shares its arrays with its maker. */
public final class Cells {
    private static final int BLOCK = 256;

    public final int d;
    public final int k;
    public final int count;
    public final double[] coordinates;
    public final int[] indices;

    /** The corners of the box around the vertices that cells use; the origin where there are no cells. */
    public final double[] min;

    public final double[] max;

    private volatile @Nullable Boolean closed;

    /** The rounding of the numbers that these were computed from, or NaN if it is to be read from these. */
    private final double inherited;

    private volatile double read = Double.NaN;

    public Cells(int d, int k, double[] coordinates, int[] indices) {
        requireShape(d, k, coordinates.length, indices.length);
        this.d = d;
        this.k = k;
        this.count = indices.length / (k + 1);
        this.coordinates = coordinates;
        this.indices = indices;
        this.min = new double[d];
        this.max = new double[d];
        this.inherited = Double.NaN;
        findBox();
    }

    private Cells(Cells same, double inherited) {
        this.d = same.d;
        this.k = same.k;
        this.count = same.count;
        this.coordinates = same.coordinates;
        this.indices = same.indices;
        this.min = same.min;
        this.max = same.max;
        this.closed = same.closed;
        this.inherited = inherited;
    }

    /** Returns how far apart rounding may have left two faces that touched. It looks once. */
    public double rounding() {
        double known = read;
        if (Double.isNaN(known)) {
            known = Double.isNaN(inherited) ? Precision.gap(this) : Math.max(inherited, Precision.ofDoubles(this));
            read = known;
        }
        return known;
    }

    /** Returns the same cells, with a {@link #rounding} that their coordinates no longer show. */
    public Cells withRounding(double gap) {
        return new Cells(this, gap);
    }

    /** Returns the same cells, whose vertices are some of a source's, with what that has inherited. */
    public Cells takenFrom(Cells source) {
        return new Cells(this, source.inherited);
    }

    /** Tells whether the vertex numbers {@linkplain Indices#showClosed show} that the cells are closed. It looks once. */
    public boolean showClosed() {
        Boolean known = closed;
        if (known == null) {
            known = Indices.of(k + 1, indices).showClosed();
            closed = known;
        }
        return known;
    }

    public int vertexCount() {
        return coordinates.length / d;
    }

    /** Returns a copy of a vertex's coordinates. */
    public double[] position(int vertex) {
        return Arrays.copyOfRange(coordinates, vertex * d, (vertex + 1) * d);
    }

    /** Returns the middle of the box around the cells: an apex that keeps sums small. */
    public double[] boxCenter() {
        double[] center = new double[d];
        for (int axis = 0; axis < d; axis++) {
            center[axis] = min[axis] / 2 + max[axis] / 2;
        }
        return center;
    }

    public boolean boxHolds(double[] point) {
        for (int axis = 0; axis < point.length; axis++) {
            if (point[axis] < min[axis] || point[axis] > max[axis]) {
                return false;
            }
        }
        return true;
    }

    /** Returns the volume of the box. */
    public double boxMagnitude() {
        double box = 1;
        for (int axis = 0; axis < d; axis++) {
            box *= max[axis] - min[axis];
        }
        return box;
    }

    private static void requireShape(int d, int k, int coordinates, int indices) {
        Require.dimensions(d, k);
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
        if (count > 0) {
            Arrays.fill(min, Double.POSITIVE_INFINITY);
            Arrays.fill(max, Double.NEGATIVE_INFINITY);
        }
        for (int from = 0, to; from < used.length; from = to) {
            to = from + Math.min(BLOCK, used.length - from);
            for (int axis = 0; axis < d; axis++) {
                widenBox(axis, from, to, used);
            }
        }
    }

    private void markUsed(int from, int to, boolean[] used) {
        for (int i = from; i < to; i++) {
            int vertex = indices[i];
            if (vertex < 0 || vertex >= used.length) {
                throw new IllegalArgumentException("cell " + i / (k + 1) + " uses vertex " + vertex + ", but there are "
                        + used.length + " vertices, numbered from 0");
            }
            used[vertex] = true;
        }
    }

    private void widenBox(int axis, int from, int to, boolean[] used) {
        double low = min[axis];
        double high = max[axis];
        for (int vertex = from; vertex < to; vertex++) {
            double x = coordinates[vertex * d + axis];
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
