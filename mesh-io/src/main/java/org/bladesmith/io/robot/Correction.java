package org.bladesmith.io.robot;

/** The {@code <inertial>} that {@link Robot#write} gives a link, and what it was made from. */
public record Correction(Inertial inertial, Basis basis) {
    /** What a correction is made from. */
    public enum Basis {
        /** The link's collision shapes, filled evenly. */
        COLLISION,
        /** Its visual shapes, filled evenly. */
        VISUAL,
        /** The values that it states, which are sound but not in a form that ROS reads. */
        STATED
    }
}
