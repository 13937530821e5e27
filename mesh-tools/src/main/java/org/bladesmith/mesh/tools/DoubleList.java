package org.bladesmith.mesh.tools;

import java.util.Arrays;

/** A growing array of {@code double}. */
public final class DoubleList extends PrimitiveList {
    private double[] values = new double[0];

    public DoubleList() {
        this("numbers", 1, Integer.MAX_VALUE);
    }

    /** Takes what the list holds, how many entries make one of those, and how many of those there may be. */
    public DoubleList(String what, int width, int limit) {
        super(what, width, limit);
    }

    public void add(double value) {
        int at = extend(1);
        values[at] = value;
    }

    public void add(double first, double second, double third) {
        int at = extend(3);
        values[at] = first;
        values[at + 1] = second;
        values[at + 2] = third;
    }

    public double get(int index) {
        return values[index];
    }

    /** Returns the array behind the list, which is replaced when the list grows. */
    public double[] array() {
        return values;
    }

    /** Cuts the array to the list's size, and returns it. */
    public double[] trimmed() {
        trim();
        return values;
    }

    @Override
    void resize(int capacity) {
        values = Arrays.copyOf(values, capacity);
    }
}
