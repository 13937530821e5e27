package org.bladesmith.mesh.solid.facet;

import org.bladesmith.mesh.cells.Cells;
import org.bladesmith.mesh.cells.Facets;
import org.bladesmith.mesh.solid.exact.Dyadic;
import org.bladesmith.mesh.solid.exact.Predicates;
import org.bladesmith.mesh.tools.Blocks;
import org.bladesmith.mesh.tools.Vectors;

/**
 * Closed, oriented facets, made ready for exact tests: moved near the origin and scaled to about 1, neither of which
 * rounds. In 2D the third coordinate is zero, and an edge has its second corner twice.
 *
 * <p>Several tests concern a facet's <em>start</em>: the point that lies inside it, infinitely near its first corner,
 * and infinitely nearer still to the way from there to its second. No ridge of any facet passes over that point.
 */
public abstract class ExactFacets {
    public final int d;
    public final Facets given;
    public final int count;
    public final int[] corners;
    public final double[] coordinates;
    public final Facets padded;
    public final Predicates predicates;

    /** A position in the file's numbers is {@code origin + unit * coordinates}. */
    public final double[] origin;

    public final double unit;

    /** The box around the facets, in these coordinates. */
    public final double[] min = new double[3];

    public final double[] max = new double[3];

    /** A vertex that no facet uses, for whoever needs a point of reference. */
    public final int spare;

    ExactFacets(Cells cells, int[] corners) {
        this.d = cells.d;
        this.given = new Facets(d, cells.coordinates, cells.indices);
        this.count = cells.count;
        this.corners = corners;
        this.spare = cells.vertexCount();
        this.origin = originFor(cells.min, cells.max);
        this.unit = Math.scalb(1.0, Math.max(scaleOf(cells.min, cells.max), Double.MIN_EXPONENT));
        this.coordinates = new double[3 * spare + 3];
        this.padded = new Facets(3, coordinates, corners);
        this.predicates = new Predicates(coordinates);
        for (int axis = 0; axis < d; axis++) {
            min[axis] = flushed((cells.min[axis] - origin[axis]) / unit);
            max[axis] = flushed((cells.max[axis] - origin[axis]) / unit);
        }
        Blocks.runAll(spare, Blocks.SIZE, false, (from, to) -> move(cells.coordinates, from, to));
    }

    /** Takes triangles in 3D, or edges in 2D. */
    public static ExactFacets of(Cells cells) {
        return cells.d == 3 ? new Triangles(cells) : new Edges(cells);
    }

    /** Returns a point near a box. Numbers within a factor of two of each other have an exact difference. */
    public static double[] originFor(double[] min, double[] max) {
        double[] origin = new double[min.length];
        for (int axis = 0; axis < origin.length; axis++) {
            double low = min[axis];
            double high = max[axis];
            origin[axis] = low > 0 && high <= 2 * low ? low : high < 0 && low >= 2 * high ? high : 0;
        }
        return origin;
    }

    /** Returns the exponent of the largest coordinate of a box, counted from its {@linkplain #originFor origin}. */
    public static int scaleOf(double[] min, double[] max) {
        double[] origin = originFor(min, max);
        return Math.getExponent(Math.max(
                Vectors.largest(Vectors.difference(min, origin)), Vectors.largest(Vectors.difference(max, origin))));
    }

    static double flushed(double x) {
        return Math.abs(x) < Predicates.LEAST ? 0 : x;
    }

    private void move(double[] given, int from, int to) {
        double scale = 1 / unit;
        for (int vertex = from; vertex < to; vertex++) {
            for (int axis = 0; axis < d; axis++) {
                coordinates[3 * vertex + axis] = flushed((given[d * vertex + axis] - origin[axis]) * scale);
            }
        }
    }

    /** Returns the longest side of the box, which is never quite zero. */
    public final double longestSide() {
        return Math.max(Math.max(max[0] - min[0], max[1] - min[1]), Math.max(max[2] - min[2], Predicates.LEAST));
    }

    /** Tells whether a facet has one vertex twice, so that it can be passed over. */
    public final boolean isCollapsed(int facet) {
        int a = corners[3 * facet];
        int b = corners[3 * facet + 1];
        int c = corners[3 * facet + 2];
        return a == b || c == a || (b == c && d == 3);
    }

    /** Returns a number with the sign of the length that two edges on one line have in common along an axis. */
    final double commonLength(int a, int b, int p, int q, int axis) {
        double[] x = coordinates;
        double end = Math.min(Math.max(x[3 * a + axis], x[3 * b + axis]), Math.max(x[3 * p + axis], x[3 * q + axis]));
        return end - Math.max(Math.min(x[3 * a + axis], x[3 * b + axis]), Math.min(x[3 * p + axis], x[3 * q + axis]));
    }

    /** Tells whether a facet that {@link #covers} a start lies ahead of it, in a direction along the axis. */
    public final boolean isAhead(int facet, int axis, int direction, int[] start) {
        int side = 0;
        for (int i = 0; i < d && side == 0; i++) {
            side = side(facet, start[i]);
        }
        return side * sense(facet, axis) * direction < 0;
    }

    /** Returns how a facet lies, as {@link Facing} codes it. */
    public abstract int facing(int facet);

    /** Returns 1 for a vertex in front of a facet, which is outside its shell; -1 for one behind it; else 0. */
    public abstract int side(int facet, int vertex);

    /** Returns the sign of a facet's outward normal along an axis. */
    public abstract int sense(int facet, int axis);

    /**
     * Tells whether two facets, neither without extent, have more in common than shared vertices and a shared ridge.
     * In 3D a single common point does not count.
     */
    public abstract boolean meet(int facet, int other);

    /** Tells whether two facets overlap, or run along each other, in the best view of the first, which has this {@link Facing}. */
    public abstract boolean overlap(int facet, int other, int facing);

    /**
     * Tells whether a facet, seen along an axis, covers the start of the facet with these corners.
     *
     * @param sense the facet's {@link #sense} along the axis, which must not be zero
     */
    public abstract boolean covers(int facet, int axis, int sense, int[] start);

    /** Returns the product of the normal, at any one scale for the facet, and a vertex's offset from the facet. */
    public abstract Dyadic exactHeight(int facet, int vertex);

    /** Returns a component of the normal, at the scale of {@link #exactHeight}. */
    public abstract Dyadic exactNormal(int facet, int axis);

    /** Bounds the distance along an axis from a vertex to a facet's plane: from above (direction 1) or below (-1). */
    public abstract double distanceBound(int facet, int vertex, int axis, int direction);
}
