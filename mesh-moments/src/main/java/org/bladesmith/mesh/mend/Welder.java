package org.bladesmith.mesh.mend;

/** Gives vertices at the same position one number. Positions are compared exactly, and -0.0 is 0.0. */
final class Welder {
    /** Vertices are hashed and their slots fetched this many at a time, so that the cache misses overlap. */
    private static final int BATCH = 256;

    private final int d;
    private final double[] coordinates;
    private final int vertices;

    /** The welded number of each vertex. */
    private final int[] numbers;

    private final long[] hashes = new long[BATCH];
    private final int[] fetched = new int[BATCH];

    /** The bits of a slot that hold the first vertex at a position, plus one. The rest hold bits of its hash. */
    private final int vertexBits;

    private int[] slots;
    private int shift;
    private int count;

    private Welder(int d, double[] coordinates, int expected) {
        this.d = d;
        this.coordinates = coordinates;
        this.vertices = coordinates.length / d;
        this.numbers = new int[vertices];
        this.vertexBits = -1 >>> Integer.numberOfLeadingZeros(vertices);
        this.slots = new int[4 * Integer.highestOneBit(Math.max(expected * 3 / 4, BATCH))];
        this.shift = Long.numberOfLeadingZeros(slots.length - 1);
    }

    /** Returns the facets with indices of their own. The coordinates are shared if no position is repeated. */
    static Facets weld(int d, double[] coordinates, int[] indices, FacetKernels kernels) {
        // A closed polygon has a vertex for each edge, a closed surface one for every two triangles, and so on down.
        Welder welder = new Welder(d, coordinates, Math.min(coordinates.length, indices.length / (d - 1)) / d);
        welder.weldAll();
        if (welder.count == welder.vertices) {
            return new Facets(d, coordinates, indices.clone(), kernels);
        }
        return new Facets(d, welder.positions(), welder.renumber(indices), kernels);
    }

    /** Returns the number of each vertex's position. Positions are numbered in the order in which they come. */
    static int[] numbers(int d, double[] coordinates) {
        Welder welder = new Welder(d, coordinates, coordinates.length / d);
        welder.weldAll();
        return welder.numbers;
    }

    private void weldAll() {
        for (int from = 0; from < vertices; from += BATCH) {
            weldBatch(from, Math.min(BATCH, vertices - from));
        }
    }

    private void weldBatch(int from, int size) {
        if (count + size > slots.length / 3 * 2) {
            grow();
        }
        for (int i = 0; i < size; i++) {
            hashes[i] = hash(from + i);
        }
        for (int i = 0; i < size; i++) {
            fetched[i] = slots[(int) (hashes[i] >>> shift)];
        }
        for (int i = 0; i < size; i++) {
            numbers[from + i] = number(from + i, hashes[i], fetched[i]);
        }
    }

    private long hash(int vertex) {
        long hash = 0;
        for (int at = vertex * d, end = at + d; at < end; at++) {
            hash ^= Double.doubleToRawLongBits(coordinates[at] + 0.0);
            hash = (hash ^ (hash >>> 32)) * TupleTable.MIX;
        }
        return (hash ^ (hash >>> 32)) * TupleTable.MIX;
    }

    /** A slot never changes once taken, so only one that was fetched empty has to be read again. */
    private int number(int vertex, long hash, int first) {
        int tag = (int) hash & ~vertexBits;
        int slot = (int) (hash >>> shift);
        for (int taken = first != 0 ? first : slots[slot]; taken != 0; taken = slots[slot]) {
            int other = (taken & vertexBits) - 1;
            if ((taken & ~vertexBits) == tag && samePosition(vertex * d, other * d)) {
                return numbers[other];
            }
            slot = (slot + 1) & (slots.length - 1);
        }
        slots[slot] = tag | (vertex + 1);
        return count++;
    }

    private boolean samePosition(int a, int b) {
        for (int axis = 0; axis < d; axis++) {
            if (coordinates[a + axis] != coordinates[b + axis]) {
                return false;
            }
        }
        return true;
    }

    private void grow() {
        int known = count;
        slots = new int[2 * slots.length];
        shift--;
        count = 0;
        for (int vertex = 0; count < known; vertex++) {
            if (numbers[vertex] == count) {
                number(vertex, hash(vertex), 0);
            }
        }
    }

    private double[] positions() {
        double[] positions = new double[count * d];
        for (int vertex = 0, next = 0; next < count; vertex++) {
            if (numbers[vertex] == next) {
                System.arraycopy(coordinates, vertex * d, positions, next++ * d, d);
            }
        }
        return positions;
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
