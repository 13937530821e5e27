package org.bladesmith.algebra.sum;

import java.nio.IntBuffer;
import java.nio.ShortBuffer;
import java.util.Arrays;
import java.util.Objects;
import java.util.concurrent.ForkJoinPool;
import org.bladesmith.algebra.internal.Team;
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

    /** The lowest and the highest vertex of each block, once {@link #laidOut} has fixed them. */
    private final int @Nullable [] spans;

    private Indices(Object source, int corners, int length) {
        this(source, corners, length, null);
    }

    private Indices(Object source, int corners, int length, int @Nullable [] spans) {
        this.spans = spans;
        if (corners < 1) {
            throw new IllegalArgumentException("a cell needs at least 1 corner, not " + corners);
        }
        if (length % corners != 0) {
            throw new IllegalArgumentException(length + " indices do not make cells of " + corners + " each");
        }
        this.source = source;
        this.corners = corners;
        this.count = length / corners;
    }

    /** Views an array with so many vertex numbers for each cell: 3 for triangles. */
    public static Indices of(int corners, int[] indices) {
        return new Indices(indices, corners, indices.length);
    }

    /** Views a buffer from its present position to its limit, which it does not move. */
    public static Indices of(int corners, IntBuffer indices) {
        return new Indices(indices.slice(), corners, indices.remaining());
    }

    /** Views a buffer of unsigned 16-bit numbers from its present position to its limit, which it does not move. */
    public static Indices of(int corners, ShortBuffer indices) {
        return new Indices(indices.slice(), corners, indices.remaining());
    }

    /**
     * Returns the same cells, prepared for many sums: those of a buffer are copied to an array, and a gradient on a pool
     * need not find out which vertices they reach. The vertices may move between sums; the indices must not change.
     *
     * @throws IllegalArgumentException naming the cell, for a negative index
     */
    public Indices laidOut() {
        if (spans != null) {
            return this;
        }
        requireBelow(Integer.MAX_VALUE, "vertices are");
        int[] all = isArray() ? array() : read(0, count, new int[count * corners]);
        Indices laidOut = new Indices(all, corners, all.length, new int[2 * blocks()]);
        for (int block = 0; block < blocks(); block++) {
            laidOut.findSpan(block, Objects.requireNonNull(laidOut.spans));
        }
        return laidOut;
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

    /**
     * Tells whether the vertex numbers alone show that the cells are closed: each of their faces is met as often in one
     * direction as in the other. Cells that share positions but not numbers may be closed although this is false, and
     * so may cells of over six corners. It takes one pass, and a few kilobytes.
     */
    public boolean showClosed() {
        Checksum checksum = new Checksum(this);
        return checksum.vanishes(checksum.of(0, count, (numbers, used) -> {}));
    }

    /**
     * As {@link #showClosed()}, with vertices taken as one where they have the same position, as in a soup of facets. Those
     * that are far closer than the resolution nearly always count as one too.
     */
    public boolean showClosed(Vertices vertices, double resolution) {
        double[] slope = new double[vertices.dimension()];
        Arrays.setAll(slope, axis -> (1.5 + Math.cos(Math.PI * Math.sqrt(2 + 3.0 * axis))) / resolution);
        Checksum checksum = new Checksum(this);
        return checksum.vanishes(checksum.of(0, count, (numbers, used) -> vertices.name(numbers, used, slope)));
    }

    /** Returns the lowest and the highest vertex of each block. */
    int[] spans(Pass pass, ForkJoinPool pool) {
        if (spans != null) {
            return spans;
        }
        int[] found = new int[2 * blocks()];
        Team.run(pool, pass, pass::twin, blocks(), (own, block) -> findSpan(block, found));
        return found;
    }

    private int blocks() {
        return (count + SumKernel.BLOCK - 1) / SumKernel.BLOCK;
    }

    private void findSpan(int block, int[] found) {
        int from = block * SumKernel.BLOCK * corners;
        int to = from + Math.min(SumKernel.BLOCK * corners, count * corners - from);
        int low = Integer.MAX_VALUE;
        int high = Integer.MIN_VALUE;
        for (int i = from; i < to; i++) {
            int vertex = get(i);
            low = Math.min(low, vertex);
            high = Math.max(high, vertex);
        }
        found[2 * block] = low;
        found[2 * block + 1] = high;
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
        if (source instanceof int[] array) {
            System.arraycopy(array, from * corners, into, 0, length);
        } else if (source instanceof IntBuffer ints) {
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

    void requireBelow(int vertices, String fact) {
        for (int i = 0; i < count * corners; i++) {
            int vertex = get(i);
            if (vertex < 0 || vertex >= vertices) {
                throw new IllegalArgumentException(
                        "cell " + i / corners + " uses vertex " + vertex + ", but " + fact + " numbered from 0");
            }
        }
    }
}
