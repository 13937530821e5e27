package org.bladesmith.generator.check;

/**
 * A number as floating point computed it, and a bound on how far any other order of rounding could take it.
 *
 * @param value NaN with a radius of zero means that there is no value, however one rounds
 * @param radius infinite where nothing is known, as after an overflow
 */
record Ball(double value, double radius) {
    /** What one operation may lose, relative to its result. It is 512 roundings, so that it also covers long sums. */
    static final double ROUNDING = 0x1p-44;

    /** What one operation may lose to underflow. */
    private static final double UNDERFLOW = 0x1p-1060;

    static final Ball NO_VALUE = new Ball(Double.NaN, 0);

    static Ball exact(double value) {
        return Double.isInfinite(value) ? unknown(value) : new Ball(value, 0);
    }

    static Ball unknown(double value) {
        return new Ball(value, Double.POSITIVE_INFINITY);
    }

    /** Returns the result of an operation, given how far its operands' errors can move it. */
    static Ball rounded(double value, double inherited) {
        double radius = inherited + ROUNDING * Math.abs(value) + UNDERFLOW;
        return Double.isFinite(Math.abs(value) + radius) ? new Ball(value, radius) : unknown(value);
    }

    boolean hasNoValue() {
        return Double.isNaN(value) && radius == 0;
    }

    boolean isKnown() {
        return Double.isFinite(value) && Double.isFinite(radius);
    }

    /** Tells whether this is a number of a certain sign. */
    boolean excludesZero() {
        return Math.abs(value) > radius;
    }

    /** Returns the greatest size that the number can have. */
    double reach() {
        return Math.abs(value) + radius;
    }

    /** Tells whether no number lies in both. */
    boolean isApartFrom(Ball other) {
        return Math.abs(value - other.value) > radius + other.radius;
    }

    /** Returns this, grown to hold another. */
    Ball covering(Ball other) {
        return rounded(value, Math.max(radius, Math.abs(value - other.value) + other.radius));
    }
}
