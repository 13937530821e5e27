package org.bladesmith.io.read.surface;

import org.bladesmith.io.scan.Limits;
import org.bladesmith.mesh.Complex;
import org.bladesmith.mesh.tools.IntList;

/**
 * The triangles of a binary STL, whose file repeats each vertex about six times. A vertex that was seen a short while
 * ago is shared. That is no full weld, but it needs only a table that fits the processor's cache, and it spares later
 * stages most of the memory that they would have to touch.
 */
final class StlMesh {
    private static final int FIRST_SLOTS = 1 << 15;
    private static final int MOST_SLOTS = 1 << 24;
    private static final int EXPONENT = 0x7f800000;

    /** Each slot has the bits of x, y and z, and the vertex's number plus one. */
    private int[] recent = new int[4 * FIRST_SLOTS];

    private int shift = Long.numberOfLeadingZeros(FIRST_SLOTS - 1);

    private final IntList floats = new IntList("vertices", 3, Limits.VERTICES);
    private final IntList corners = new IntList("cells", 3, Limits.CELLS);
    private final int expected;

    /** Takes the number of triangles that the file has room for. */
    StlMesh(int expected) {
        this.expected = expected;
        corners.reserve(3L * expected);
        floats.reserve(2L * expected);
    }

    int triangleCount() {
        return corners.size() / 3;
    }

    /** Adds the triangle whose nine floats start here, or returns false if one of them is not finite. */
    boolean add(int[] bits, int at) {
        int a = number(bits[at], bits[at + 1], bits[at + 2]);
        int b = number(bits[at + 3], bits[at + 4], bits[at + 5]);
        int c = number(bits[at + 6], bits[at + 7], bits[at + 8]);
        if ((a | b | c) < 0) {
            return false;
        }
        corners.add(a, b, c);
        return true;
    }

    private int number(int x, int y, int z) {
        long hash = x * 0x9e3779b97f4a7c15L + y * 0xc2b2ae3d27d4eb4fL + z * 0x165667b19e3779f9L;
        int slot = (int) (hash >>> shift) << 2;
        int known = recent[slot + 3];
        if (((recent[slot] ^ x) | (recent[slot + 1] ^ y) | (recent[slot + 2] ^ z)) == 0 && known != 0) {
            return known - 1;
        }
        return addVertex(slot, x, y, z);
    }

    private int addVertex(int slot, int x, int y, int z) {
        if ((x & EXPONENT) == EXPONENT || (y & EXPONENT) == EXPONENT || (z & EXPONENT) == EXPONENT) {
            return -1;
        }

        floats.add(x, y, z);
        recent[slot] = x;
        recent[slot + 1] = y;
        recent[slot + 2] = z;
        recent[slot + 3] = floats.size() / 3;
        if (floats.size() == 3 * FIRST_SLOTS && triangleCount() < FIRST_SLOTS / 2 && expected > FIRST_SLOTS) {
            enlarge();
        }
        return floats.size() / 3 - 1;
    }

    /** Little has been shared, so the triangles come in no order, and only a table for the whole mesh will do. */
    private void enlarge() {
        int slots = Math.min(2 * Integer.highestOneBit(expected), MOST_SLOTS);
        recent = new int[4 * slots];
        shift = Long.numberOfLeadingZeros(slots - 1);
    }

    /** Makes a complex of the first triangles. */
    Complex finish(int triangles) {
        corners.truncate(3 * triangles);
        int[] bits = floats.array();
        double[] coordinates = new double[floats.size()];
        for (int i = 0; i < coordinates.length; i++) {
            coordinates[i] = Float.intBitsToFloat(bits[i]);
        }
        return Complex.wrap(3, 2, coordinates, corners.trimmed());
    }
}
