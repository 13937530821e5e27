package org.bladesmith.algebra.internal;

import org.bladesmith.algebra.Element;
import org.jspecify.annotations.Nullable;

/**
 * The operations that are not polynomial, as straight-line formulas for numbers and symbols alike. Each returns null
 * where it has no formula for the blades that its argument has.
 */
public final class Functions {
    private Functions() {}

    /** See {@link Element#inverse}. */
    public static <M extends Element<M>> @Nullable M inverse(M x) {
        return isScalar(x.mul(x.reverse()))
                ? Engine.of(x).divide(x.reverse(), Engine.of(x).normSquared(x))
                : null;
    }

    /** See {@link Element#normalized}. */
    public static <M extends Element<M>> @Nullable M normalized(M x) {
        return isScalar(x.mul(x.reverse())) ? Engine.of(x).divide(x, x.norm()) : null;
    }

    /** See {@link Element#sqrt}. */
    public static <M extends Element<M>> @Nullable M sqrt(M x) {
        return isScalar(x) ? Engine.of(x).call(ScalarFunction.SQRT, x) : null;
    }

    /** See {@link Element#exp}. */
    public static <M extends Element<M>> @Nullable M exp(M x) {
        return isScalar(x) ? Engine.of(x).call(ScalarFunction.EXP, x) : null;
    }

    /** See {@link Element#log}. */
    public static <M extends Element<M>> @Nullable M log(M x) {
        return isScalar(x) ? Engine.of(x).call(ScalarFunction.LOG, x) : null;
    }

    private static <M extends Element<M>> boolean isScalar(M x) {
        int[] support = Engine.of(x).support(x);
        return support.length == 0 || support[support.length - 1] == 0;
    }
}
