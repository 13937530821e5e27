package org.bladesmith.mesh.mend;

import java.util.Arrays;

/** Numbers tuples of one width from 0, in the order in which they are first seen. */
final class TupleTable {
    /** 2⁶⁴ over the golden ratio: multiplying by it carries every bit of a number into the top ones. */
    static final long MIX = 0x9E3779B97F4A7C15L;

    private final int width;
    private int[] tuples;

    /** A tuple's number plus one, or zero. At most half are taken. */
    private int[] slots = new int[32];

    private int count;

    TupleTable(int width) {
        this.width = width;
        this.tuples = new int[width * slots.length / 2];
    }

    int count() {
        return count;
    }

    /** Returns the number of the tuple that starts at {@code from}. */
    int number(int[] values, int from) {
        int slot = find(values, from);
        if (slots[slot] != 0) {
            return slots[slot] - 1;
        }
        System.arraycopy(values, from, tuples, count * width, width);
        slots[slot] = ++count;
        if (2 * count == slots.length) {
            grow();
        }
        return count - 1;
    }

    private int find(int[] values, int from) {
        long hash = 0;
        for (int i = 0; i < width; i++) {
            hash = ((hash ^ (hash >>> 32)) + values[from + i]) * MIX;
        }
        int mask = slots.length - 1;
        int slot = (int) (hash >>> Long.numberOfLeadingZeros(mask));
        while (slots[slot] != 0
                && !Arrays.equals(tuples, (slots[slot] - 1) * width, slots[slot] * width, values, from, from + width)) {
            slot = (slot + 1) & mask;
        }
        return slot;
    }

    private void grow() {
        tuples = Arrays.copyOf(tuples, 2 * tuples.length);
        slots = new int[2 * slots.length];
        for (int number = 0; number < count; number++) {
            slots[find(tuples, number * width)] = number + 1;
        }
    }
}
