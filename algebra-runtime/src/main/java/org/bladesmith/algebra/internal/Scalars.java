package org.bladesmith.algebra.internal;

import org.bladesmith.algebra.ring.Operand;

/** Shorthand for arithmetic on scalar elements, so that formulas need not carry their engine about. */
public final class Scalars {
    private Scalars() {}

    /** Returns a number as an element of the algebra of {@code like}. */
    public static <M extends Operand<M>> M constant(M like, double value) {
        return Engine.of(like).scalar(value);
    }

    /** Returns {@link Engine#threshold} in the algebra of {@code like}. */
    public static <M extends Operand<M>> double threshold(M like, double forDoubles) {
        return Engine.of(like).threshold(forDoubles);
    }

    /** Returns x + value. */
    public static <M extends Operand<M>> M plus(M x, double value) {
        return x.add(constant(x, value));
    }

    /** Returns any element divided by a scalar. */
    public static <M extends Operand<M>> M over(M x, M divisor) {
        return Engine.of(x).divide(x, divisor);
    }

    /** Returns √x, which is NaN for a negative x. */
    public static <M extends Operand<M>> M root(M x) {
        return Engine.of(x).call(ScalarFunction.SQRT, x);
    }

    /** Returns |x|. */
    public static <M extends Operand<M>> M abs(M x) {
        return Engine.of(x).abs(x);
    }

    /** Returns the greater of x and a number. */
    public static <M extends Operand<M>> M atLeast(M x, double floor) {
        return Engine.of(x).call(ScalarFunction.MAX, x, constant(x, floor));
    }

    /** See {@link Engine#choose}. */
    public static <M extends Operand<M>> M ifPositive(M test, M then, M otherwise) {
        return Engine.of(test).choose(test, then, otherwise);
    }

    /** Returns -1 for a negative x, else 1. */
    public static <M extends Operand<M>> M sign(M x) {
        return ifPositive(x.negate(), constant(x, -1), constant(x, 1));
    }

    /** Returns the scalar x where {@code test > 0}, else NaN. As a divisor, it marks a result that does not exist. */
    public static <M extends Operand<M>> M provided(M test, M x) {
        return ifPositive(test, x, constant(x, Double.NaN));
    }

    /** Returns the scalar x where it is positive, else NaN. */
    public static <M extends Operand<M>> M positive(M x) {
        return provided(x, x);
    }
}
