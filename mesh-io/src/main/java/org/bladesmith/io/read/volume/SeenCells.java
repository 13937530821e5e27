package org.bladesmith.io.read.volume;

import java.util.Arrays;
import java.util.concurrent.ThreadLocalRandom;
import org.bladesmith.io.assemble.IntList;
import org.bladesmith.io.scan.Limits;

/** A set of cells of up to four vertices, in any order. */
final class SeenCells {
    private static final int WIDTH = 4;

    private final IntList keys = new IntList("cells", WIDTH, Limits.CELLS);
    private final int[] key = new int[WIDTH];

    /** Random, so that no file can be made to collide. It changes no result. */
    private final long multiplier = ThreadLocalRandom.current().nextLong() | 1;

    /** Where each key ends in {@link #keys}; 0 is a free slot. */
    private int[] slots = new int[64];

    /** Adds a cell, and tells whether it is new. Cells of under four vertices also differ by their owner. */
    boolean add(IntList corners, int owner) {
        Arrays.fill(key, ~(owner & Integer.MAX_VALUE));
        System.arraycopy(corners.array(), 0, key, 0, corners.size());
        Arrays.sort(key);
        int slot = find(key, 0);
        if (slots[slot] != 0) {
            return false;
        }
        for (int part : key) {
            keys.add(part);
        }
        slots[slot] = keys.size();
        if (keys.size() / WIDTH > slots.length / 2) {
            slots = new int[2 * slots.length];
            for (int at = 0; at < keys.size(); at += WIDTH) {
                slots[find(keys.array(), at)] = at + WIDTH;
            }
        }
        return true;
    }

    private int find(int[] array, int at) {
        long hash = 0;
        for (int i = at; i < at + WIDTH; i++) {
            hash = ((hash ^ hash >>> 29) + array[i]) * multiplier;
        }
        int mask = slots.length - 1;
        int slot = (int) (hash >>> 32) & mask;
        while (slots[slot] != 0
                && !Arrays.equals(array, at, at + WIDTH, keys.array(), slots[slot] - WIDTH, slots[slot])) {
            slot = (slot + 1) & mask;
        }
        return slot;
    }
}
