package org.bladesmith.floating;

/** Thrown for a body that sinks. */
public final class TooHeavyException extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    private final double largestMass;

    TooHeavyException(double mass, double largestMass) {
        super("the body is too heavy to float: its mass is " + mass + ", but it can carry at most " + largestMass);
        this.largestMass = largestMass;
    }

    /** Returns the most that the body could weigh, its own mass included, and stay afloat. */
    public double largestMass() {
        return largestMass;
    }
}
