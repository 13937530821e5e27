package org.bladesmith.algebra.internal.graph;

/** The numbers that generated code computes with. The graph itself always folds its constants as doubles. */
public enum Precision {
    DOUBLE,
    SINGLE;

    private static final double SHARE_OF_BITS = 24.0 / 53;

    /** Turns a threshold that was chosen for doubles into one that stands for the same share of these digits. */
    public double threshold(double forDoubles) {
        return this == DOUBLE
                ? forDoubles
                : Math.max((float) StrictMath.pow(forDoubles, SHARE_OF_BITS), Float.MIN_NORMAL);
    }

    /** Rounds a constant, or throws {@link IllegalArgumentException} if that would make it infinite. */
    public double round(double constant) {
        if (this == DOUBLE) {
            return constant;
        }
        if (Float.isInfinite((float) constant) && Double.isFinite(constant)) {
            throw new IllegalArgumentException("the formula has the constant " + constant
                    + ", which is too large for single precision; choose units in which it is smaller");
        }
        return (float) constant;
    }
}
