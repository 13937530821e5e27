package org.bladesmith.io.robot;

import java.util.EnumSet;
import java.util.Locale;
import java.util.Set;
import org.bladesmith.io.urdf.ConvexCover;

/** What can be wrong with what a link states. A release may add faults. */
public enum Fault {
    /** The mass is not positive. */
    MASS,
    /** A principal moment is negative, or zero up to rounding. */
    NOT_POSITIVE,
    /** All principal moments are positive, but the largest exceeds the sum of the others. */
    TRIANGLE,
    /** The centre of mass lies outside the convex hull of the link's collision and visual shapes. */
    CENTER_OUTSIDE,
    /** The inertia is more than the mass could have even if it all sat at the farthest point of those shapes. */
    TOO_LARGE,
    /**
     * ROS's parser rejects the link's {@code <inertial>}, or one of its shapes. It rejects a missing mass or moment, a
     * number with a comma or with a blank after it, a scale of one number, an unknown shape, and a material without a
     * name. In URDF 1.0 it also rejects a capsule; from 1.1 an origin with both {@code rpy} and {@code quat_xyzw}; and
     * from 1.2 a size that is not positive.
     */
    UNREADABLE;

    /** A moment under this share of the largest is a rounded zero. A rod would be millions of times as long as wide. */
    private static final double ZERO = 1e-12;

    /** Turning a tensor and finding its principal moments changes them by up to this share of the largest. */
    private static final double ROUNDING = 4e-15;

    /** Returns the name that the command line prints, such as {@code not-positive}. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Returns the faults of a stated inertial that no shapes could excuse. */
    static Set<Fault> of(Inertial stated) {
        Set<Fault> faults = EnumSet.noneOf(Fault.class);
        double[] moments = stated.principalFrame().moments();
        if (stated.mass() <= 0) {
            faults.add(MASS);
        }
        if (moments[0] <= ZERO * moments[2]) {
            faults.add(NOT_POSITIVE);
        } else if (moments[2] - moments[1] - moments[0] > ROUNDING * moments[2]) {
            faults.add(TRIANGLE);
        }
        return faults;
    }

    /** Returns the faults by which a stated inertial does not fit some shapes. */
    static Set<Fault> against(Inertial stated, ConvexCover shapes) {
        Set<Fault> faults = EnumSet.noneOf(Fault.class);
        double[] moments = stated.principalFrame().moments();
        if (shapes.excludes(stated.centerOfMass())) {
            faults.add(CENTER_OUTSIDE);
        }
        double trace = moments[0] + moments[1] + moments[2];
        if (stated.mass() > 0
                && Math.sqrt(trace / (2 * stated.mass())) > shapes.reach(stated.centerOfMass()) * (1 + ROUNDING)) {
            faults.add(TOO_LARGE);
        }
        return faults;
    }
}
