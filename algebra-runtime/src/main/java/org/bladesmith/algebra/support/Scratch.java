package org.bladesmith.algebra.support;

/** One working array for each thread. Generated methods call nothing else that uses it, so they can all share it. */
public final class Scratch {
    private static final ThreadLocal<double[]> ARRAY = new ThreadLocal<>();

    private Scratch() {}

    /** Returns this thread's array, with at least the given length and any contents. */
    public static double[] doubles(int length) {
        double[] array = ARRAY.get();
        if (array == null || array.length < length) {
            array = new double[length];
            ARRAY.set(array);
        }
        return array;
    }
}
