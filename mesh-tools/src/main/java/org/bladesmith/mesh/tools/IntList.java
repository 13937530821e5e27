package org.bladesmith.mesh.tools;

import java.util.Arrays;

/** A growing array of {@code int}. */
public final class IntList extends PrimitiveList {
    private int[] values = new int[0];

    public IntList() {
        this("numbers", 1, Integer.MAX_VALUE);
    }

    /** Takes what the list holds, how many entries make one of those, and how many of those there may be. */
    public IntList(String what, int width, int limit) {
        super(what, width, limit);
    }

    public void add(int value) {
        int at = extend(1);
        values[at] = value;
    }

    public void add(int first, int second, int third) {
        int at = extend(3);
        values[at] = first;
        values[at + 1] = second;
        values[at + 2] = third;
    }

    public void addAll(IntList other) {
        int at = extend(other.size());
        System.arraycopy(other.values, 0, values, at, other.size());
    }

    public int get(int index) {
        return values[index];
    }

    /** Returns the array behind the list, which is replaced when the list grows. */
    public int[] array() {
        return values;
    }

    /** Cuts the array to the list's size, and returns it. */
    public int[] trimmed() {
        trim();
        return values;
    }

    public int[] toArray() {
        return Arrays.copyOf(values, size());
    }

    /** Returns each value once, ascending. */
    public int[] toSet() {
        int[] sorted = toArray();
        Arrays.sort(sorted);
        int count = 0;
        for (int value : sorted) {
            if (count == 0 || value != sorted[count - 1]) {
                sorted[count++] = value;
            }
        }
        return Arrays.copyOf(sorted, count);
    }

    @Override
    void resize(int capacity) {
        values = Arrays.copyOf(values, capacity);
    }
}
