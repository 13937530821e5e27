package org.bladesmith.algebra.internal;

import java.util.Locale;

/**
 * The functions of numbers that formulas may call. Each is the method of {@link Math} of the same name.
 */
public enum ScalarFunction {
    ABS,
    SQRT,
    SIN,
    COS,
    TAN,
    ACOS,
    SINH,
    COSH,
    EXP,
    LOG,
    FLOOR,
    ATAN2,
    MAX,
    MIN;

    /** Returns the name of the method in {@link Math}. */
    public String method() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Evaluates the function. One that takes a single argument ignores {@code b}. */
    public double evaluate(double a, double b) {
        // StrictMath, because constants folded at build time must be the same on every machine.
        return switch (this) {
            case ABS -> Math.abs(a);
            case SQRT -> Math.sqrt(a);
            case SIN -> StrictMath.sin(a);
            case COS -> StrictMath.cos(a);
            case TAN -> StrictMath.tan(a);
            case ACOS -> StrictMath.acos(a);
            case SINH -> StrictMath.sinh(a);
            case COSH -> StrictMath.cosh(a);
            case EXP -> StrictMath.exp(a);
            case LOG -> StrictMath.log(a);
            case FLOOR -> Math.floor(a);
            case ATAN2 -> StrictMath.atan2(a + 0.0, b + 0.0);
            case MAX -> Math.max(a, b);
            case MIN -> Math.min(a, b);
        };
    }
}
