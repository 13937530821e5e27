package org.bladesmith.algebra.support;

import org.bladesmith.algebra.TypedElement;

/**
 * What a generated method calls when its root or logarithm came out as NaN. The same function on a multivector throws
 * {@link ArithmeticException} and names the cause, or returns where NaN is the answer.
 */
public final class NoValue {
    private NoValue() {}

    /** Throws if an element has no square root. */
    public static void sqrt(TypedElement<?> x) {
        x.toMultivector().sqrt();
    }

    /** Throws if an element has no logarithm. */
    public static void log(TypedElement<?> x) {
        x.toMultivector().log();
    }
}
