package org.bladesmith.mesh.cells;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.bladesmith.mesh.tools.TupleTable;

/**
 * Gives vertices at the same position one number. Positions are compared exactly, and -0.0 is 0.0.
 *
 * <p>Entering a loop costs more than hashing a coordinate. So the first, middle and last axes, which up to 3D are all
 * there are, are read without one.
 */
public final class Welder {
    /** Vertices are hashed and their slots fetched this many at a time, so that the cache misses overlap. */
    private static final int BATCH = 256;

    private static final int AXES_WITHOUT_LOOP = 3;

    private final int d;
    private final double[] coordinates;
    private final int vertices;
    private final int expected;

    /** The number of each vertex's position. */
    private final int[] numbers;

    private final long[] hashes = new long[BATCH];
    private final int[] fetched = new int[BATCH];

    /** The bits of a slot that hold a position's number plus one. The others hold bits of its hash. */
    private final int numberBits;

    /** The positions so far. Until one is repeated, this is the array of coordinates itself. */
    private double[] positions;

    private int[] slots;
    private int shift;
    private int count;

    private Welder(int d, double[] coordinates, int expected) {
        this.d = d;
        this.coordinates = coordinates;
        this.positions = coordinates;
        this.vertices = coordinates.length / d;
        this.expected = expected;
        this.numbers = new int[vertices];
        this.numberBits = -1 >>> Integer.numberOfLeadingZeros(vertices);
        this.slots = new int[4 * Integer.highestOneBit(Math.max(expected / 4 * 3, BATCH))];
        this.shift = Long.numberOfLeadingZeros(slots.length - 1);
    }

    /** Returns the facets with indices of their own. The coordinates are shared if no position is repeated. */
    public static Facets weld(int d, double[] coordinates, int[] indices) {
        // A closed polygon has a vertex for each edge, a closed surface one for every two triangles, and so on down.
        Welder welder = new Welder(d, coordinates, Math.min(coordinates.length, indices.length / (d - 1)) / d);
        welder.weldAll();
        if (welder.count == welder.vertices) {
            return new Facets(d, coordinates, indices.clone());
        }
        return new Facets(d, Arrays.copyOf(welder.positions, welder.count * d), welder.renumber(indices));
    }

    /** Returns new indices, in which each vertex is replaced by the first at its position. */
    public static int[] firstAtPosition(Cells cells) {
        Welder welder = new Welder(cells.d, cells.coordinates, cells.vertexCount());
        welder.weldAll();
        int[] firsts = new int[welder.count];
        for (int vertex = welder.vertices - 1; vertex >= 0; vertex--) {
            firsts[welder.numbers[vertex]] = vertex;
        }
        return IntStream.of(cells.indices)
                .map(vertex -> firsts[welder.numbers[vertex]])
                .toArray();
    }

    private void weldAll() {
        for (int from = 0; from < vertices; from += BATCH) {
            int size = Math.min(BATCH, vertices - from);
            if (count + size > slots.length / 3 * 2) {
                growSlots();
            }
            hashBatch(coordinates, from, size);
            fetchBatch(size);
            numberBatch(from, size);
        }
    }

    private void hashBatch(double[] points, int from, int size) {
        for (int i = 0, at = from * d; i < size; i++, at += d) {
            long hash = mix(mix(mix(0, points[at]), points[at + (d >> 1)]), points[at + d - 1]);
            for (int axis = 1; d > AXES_WITHOUT_LOOP && axis < d - 1; axis++) {
                hash = mix(hash, points[at + axis]);
            }
            hashes[i] = (hash ^ (hash >>> 32)) * TupleTable.MIX;
        }
    }

    private static long mix(long hash, double x) {
        long bits = hash ^ Double.doubleToRawLongBits(x + 0.0);
        return (bits ^ (bits >>> 32)) * TupleTable.MIX;
    }

    private void fetchBatch(int size) {
        for (int i = 0; i < size; i++) {
            fetched[i] = slots[(int) (hashes[i] >>> shift)];
        }
    }

    private void numberBatch(int from, int size) {
        for (int i = 0; i < size; i++) {
            numbers[from + i] = number((from + i) * d, hashes[i], fetched[i]);
        }
    }

    /** A slot never changes once taken, so only one that was fetched empty has to be read again. */
    private int number(int at, long hash, int first) {
        int tag = (int) hash & ~numberBits;
        int slot = (int) (hash >>> shift);
        for (int taken = first != 0 ? first : slots[slot]; taken != 0; taken = slots[slot]) {
            int number = (taken & numberBits) - 1;
            if ((taken & ~numberBits) == tag && isAt(at, number * d)) {
                return number;
            }
            slot = (slot + 1) & (slots.length - 1);
        }
        if (at != count * d) {
            append(at);
        }
        slots[slot] = tag | ++count;
        return count - 1;
    }

    private boolean isAt(int at, int position) {
        boolean same = coordinates[at] == positions[position]
                && coordinates[at + (d >> 1)] == positions[position + (d >> 1)]
                && coordinates[at + d - 1] == positions[position + d - 1];
        for (int axis = 1; d > AXES_WITHOUT_LOOP && axis < d - 1; axis++) {
            same &= coordinates[at + axis] == positions[position + axis];
        }
        return same;
    }

    private void append(int at) {
        if (positions == coordinates || positions.length == count * d) {
            long room = Math.max(expected + expected / 16, count + count / 2L) + BATCH;
            positions = Arrays.copyOf(positions, (int) Math.min(room, vertices) * d);
        }
        System.arraycopy(coordinates, at, positions, count * d, d);
    }

    private void growSlots() {
        slots = new int[2 * slots.length];
        shift--;
        for (int from = 0; from < count; from += BATCH) {
            int size = Math.min(BATCH, count - from);
            hashBatch(positions, from, size);
            for (int i = 0; i < size; i++) {
                int slot = (int) (hashes[i] >>> shift);
                while (slots[slot] != 0) {
                    slot = (slot + 1) & (slots.length - 1);
                }
                slots[slot] = ((int) hashes[i] & ~numberBits) | (from + i + 1);
            }
        }
    }

    private int[] renumber(int[] indices) {
        if (isSoup(indices)) {
            return numbers;
        }
        int[] welded = new int[indices.length];
        for (int i = 0; i < indices.length; i++) {
            welded[i] = numbers[indices[i]];
        }
        return welded;
    }

    /** Tells whether the facets take the vertices in order, each once. */
    private boolean isSoup(int[] indices) {
        for (int i = 0; i < indices.length; i++) {
            if (indices[i] != i) {
                return false;
            }
        }
        return indices.length == vertices;
    }
}
