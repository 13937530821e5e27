package org.bladesmith.algebra.sum;

import java.nio.IntBuffer;
import java.nio.ShortBuffer;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A view of a mesh's cells in the caller's own array or buffer: for each cell in turn, the numbers of its vertices, from
 * 0. Nothing is copied. A sum checks each number as it uses it.
 */
public final class Indices {
    /** An {@code int[]}, or a buffer that begins with the first cell. */
    private final Object source;

    private final int corners;
    private final int count;
    private final @Nullable Route route;

    private Indices(Object source, int corners, int length, @Nullable Route route) {
        if (corners < 1) {
            throw new IllegalArgumentException("a cell needs at least 1 corner, not " + corners);
        }
        if (length % corners != 0) {
            throw new IllegalArgumentException(length + " indices do not make cells of " + corners + " each");
        }
        this.source = source;
        this.corners = corners;
        this.count = length / corners;
        this.route = route;
    }

    /** Views an array with so many vertex numbers for each cell: 3 for triangles. */
    public static Indices of(int corners, int[] indices) {
        return new Indices(indices, corners, indices.length, null);
    }

    /** Views a buffer from its present position to its limit, which it does not move. */
    public static Indices of(int corners, IntBuffer indices) {
        return new Indices(indices.slice(), corners, indices.remaining(), null);
    }

    /** Views a buffer of unsigned 16-bit numbers from its present position to its limit, which it does not move. */
    public static Indices of(int corners, ShortBuffer indices) {
        return new Indices(indices.slice(), corners, indices.remaining(), null);
    }

    /**
     * Returns the same cells, prepared for many sums. Each cell then follows a neighbour, and costs little more than one
     * vertex to fetch instead of all its corners. The vertices may move between sums; the indices must not change.
     *
     * <p>That serves each formula whose results stay the same, or only change sign, when two corners are exchanged. The
     * generator finds out which those are, and the others are summed as before.
     *
     * @throws IllegalArgumentException naming the cell, for a negative index
     */
    public Indices laidOut() {
        if (route != null || !Route.suits(corners, count)) {
            return this;
        }
        requireBelow(Integer.MAX_VALUE, "vertices are");
        int[] all = isArray() ? array() : read(0, count, new int[count * corners]);
        return new Indices(source, corners, count * corners, new RouteBuilder(corners, all).build());
    }

    /** Returns the number of vertices in a cell. */
    public int corners() {
        return corners;
    }

    /** Returns the number of cells. */
    public int count() {
        return count;
    }

    /** Returns the vertex at one corner of a cell. Both count from 0. */
    public int vertex(int cell, int corner) {
        return get(Objects.checkIndex(cell, count) * corners + Objects.checkIndex(corner, corners));
    }

    /**
     * Checks all indices at once, as a sum does on its way.
     *
     * @throws IllegalArgumentException naming the first cell that uses a vertex that is not there
     */
    public void requireWithin(Vertices vertices) {
        requireBelow(vertices.count(), "there are " + vertices.count() + " vertices,");
    }

    @Nullable
    Route route() {
        return route;
    }

    boolean isArray() {
        return source instanceof int[];
    }

    int[] array() {
        return (int[]) source;
    }

    /** Copies a range of cells to the beginning of an array, and returns that. */
    int[] read(int from, int to, int[] into) {
        int length = (to - from) * corners;
        if (source instanceof IntBuffer ints) {
            ints.get(from * corners, into, 0, length);
        } else {
            for (int i = 0; i < length; i++) {
                into[i] = get(from * corners + i);
            }
        }
        return into;
    }

    private int get(int i) {
        if (source instanceof int[] array) {
            return array[i];
        }
        return source instanceof IntBuffer ints ? ints.get(i) : Short.toUnsignedInt(((ShortBuffer) source).get(i));
    }

    private void requireBelow(int vertices, String fact) {
        for (int i = 0; i < count * corners; i++) {
            int vertex = get(i);
            if (vertex < 0 || vertex >= vertices) {
                throw new IllegalArgumentException(
                        "cell " + i / corners + " uses vertex " + vertex + ", but " + fact + " numbered from 0");
            }
        }
    }
}
