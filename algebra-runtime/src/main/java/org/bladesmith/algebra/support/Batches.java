package org.bladesmith.algebra.support;

import java.util.Objects;
import java.util.function.IntPredicate;

/** Argument checks and lane masks for generated methods over arrays. */
public final class Batches {
    private Batches() {}

    /** Returns how many items of {@code size} numbers an array holds, or throws if there is a remainder. */
    public static int count(String name, double[] array, int size) {
        if (array.length % size != 0) {
            throw new IllegalArgumentException(
                    name + " has " + array.length + " numbers, which do not make items of " + size + " each");
        }
        return array.length / size;
    }

    /** Throws unless an array holds exactly {@code count} items of {@code size} numbers. */
    public static void requireCount(String name, double[] array, int size, int count) {
        if (array.length != (long) size * count) {
            throw new IllegalArgumentException(name + " has " + array.length + " numbers, but needs "
                    + (long) size * count + (count == 1 ? "" : ": " + size + " for each of " + count + " items"));
        }
    }

    /** Throws unless the items {@code from} (inclusive) to {@code to} (exclusive) are in an array. */
    public static void requireRange(double[] array, int size, int from, int to) {
        Objects.checkFromToIndex(from, to, array.length / size);
    }

    /** Throws if writing an item could overwrite the input of a later one. */
    public static void requireSeparate(String name, double[] input, double[] out) {
        if (input == out) {
            throw new IllegalArgumentException("out cannot be " + name + " itself, since their items differ in size");
        }
    }

    /** Adds the lanes of a stored vector in order. The Vector API's own sum promises no order, and so no fixed bits. */
    public static double sum(double[] array, int offset, int lanes) {
        double sum = 0;
        for (int lane = 0; lane < lanes; lane++) {
            sum += array[offset + lane];
        }
        return sum;
    }

    /** Returns, for each of {@code lanes} lanes, whether it passes the test. */
    public static boolean[] mask(int lanes, IntPredicate test) {
        boolean[] mask = new boolean[lanes];
        for (int lane = 0; lane < lanes; lane++) {
            mask[lane] = test.test(lane);
        }
        return mask;
    }

    /** Returns the item, among {@code lanes} of odd {@code size}, whose {@code component} falls in a given lane. */
    public static int itemInLane(int lanes, int size, int component, int lane) {
        int item = 0;
        while ((item * size + component) % lanes != lane) {
            item++;
        }
        return item;
    }
}
