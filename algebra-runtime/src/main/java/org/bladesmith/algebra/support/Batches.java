package org.bladesmith.algebra.support;

import java.util.Objects;
import java.util.function.IntPredicate;

/** Argument checks and lane masks for generated methods over arrays. */
public final class Batches {
    /** It is not final, so that the JIT does not know it. */
    @SuppressWarnings("NonFinalStaticField")
    private static int one = 1;

    private Batches() {}

    /** Returns a size as a number that the JIT cannot see. With a constant one, a loop over cells takes half as long again. */
    public static int stride(int size) {
        return one * size;
    }

    /** Returns how many items of {@code size} numbers an array holds, or throws if there is a remainder. */
    public static int count(String name, double[] array, int size) {
        return count(name, array.length, size);
    }

    /** As {@link #count(String, double[], int)}. */
    public static int count(String name, float[] array, int size) {
        return count(name, array.length, size);
    }

    /** Throws unless an array holds exactly {@code count} items of {@code size} numbers. */
    public static void requireCount(String name, double[] array, int size, int count) {
        requireCount(name, array.length, size, count);
    }

    /** As {@link #requireCount(String, double[], int, int)}. */
    public static void requireCount(String name, float[] array, int size, int count) {
        requireCount(name, array.length, size, count);
    }

    /** Throws unless the items {@code from} (inclusive) to {@code to} (exclusive) are in an array. */
    public static void requireRange(double[] array, int size, int from, int to) {
        Objects.checkFromToIndex(from, to, array.length / size);
    }

    /** As {@link #requireRange(double[], int, int, int)}. */
    public static void requireRange(float[] array, int size, int from, int to) {
        Objects.checkFromToIndex(from, to, array.length / size);
    }

    /** Throws if writing an item could overwrite the input of a later one. */
    public static void requireSeparate(String name, double[] input, double[] out) {
        requireSeparate(name, input != out);
    }

    /** As {@link #requireSeparate(String, double[], double[])}. */
    public static void requireSeparate(String name, float[] input, float[] out) {
        requireSeparate(name, input != out);
    }

    /** Adds stored lanes, four at a time. The Vector API's own sum promises no order, and so no fixed bits. */
    public static double sum(double[] array, int offset, int lanes) {
        double sum = 0;
        for (int i = offset; i < offset + lanes; i += 4) {
            sum += (array[i] + array[i + 1]) + (array[i + 2] + array[i + 3]);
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

    private static int count(String name, int length, int size) {
        if (length % size != 0) {
            throw new IllegalArgumentException(
                    name + " has " + length + " numbers, which do not make items of " + size + " each");
        }
        return length / size;
    }

    private static void requireCount(String name, int length, int size, int count) {
        if (length != (long) size * count) {
            throw new IllegalArgumentException(name + " has " + length + " numbers, but needs " + (long) size * count
                    + (count == 1 ? "" : ": " + size + " for each of " + count + " items"));
        }
    }

    private static void requireSeparate(String name, boolean isSeparate) {
        if (!isSeparate) {
            throw new IllegalArgumentException("out cannot be " + name + " itself, since their items differ in size");
        }
    }
}
