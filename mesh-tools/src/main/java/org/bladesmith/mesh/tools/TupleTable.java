package org.bladesmith.mesh.tools;

import java.util.Arrays;

/** Numbers tuples of one width from 0, in the order in which they are first seen. */
public final class TupleTable {
    /** 2⁶⁴ over the golden ratio: multiplying by it carries every bit of a number into the top ones. */
    public static final long MIX = 0x9E3779B97F4A7C15L;

    /** Unpredictable, so that no file can be made to collide. It changes no result. */
    private final long seed = System.nanoTime() * MIX;

    private final int width;
    private int[] tuples;

    /** A tuple's number plus one, or zero. At most half are taken. */
    private int[] slots = new int[32];

    private int count;

    public TupleTable(int width) {
        this.width = width;
        this.tuples = new int[width * slots.length / 2];
    }

    public int count() {
        return count;
    }

    /** Returns the number of the tuple that starts at {@code from}. */
    public int number(int[] values, int from) {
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

    /** Returns one value of a tuple. */
    public int get(int number, int i) {
        return tuples[number * width + i];
    }

    private int find(int[] values, int from) {
        long hash = seed;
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
