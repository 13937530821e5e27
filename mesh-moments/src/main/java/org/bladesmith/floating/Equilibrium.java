package org.bladesmith.floating;

import java.util.List;
import org.bladesmith.mesh.Finding;
import org.bladesmith.mesh.Fluid;

/**
 * A {@link FloatingBody} at rest, freely or held at a roll. Immutable. Angles are in radians, and all places are in the
 * body's own coordinates.
 */
public final class Equilibrium {
    final Position position;

    Equilibrium(Position position) {
        this.position = position;
    }

    /** Returns the angle about the body's x axis; a positive one lifts the +y side, and in 2D the +x side. */
    public double roll() {
        return position.roll;
    }

    /** Returns the angle about the level y axis, after the roll; a positive one lowers the +x end. In 2D it is 0. */
    public double pitch() {
        return position.pitch;
    }

    /**
     * Returns the unit vector (-sin pitch, cos pitch sin roll, cos pitch cos roll), or in 2D (sin roll, cos roll), after the
     * least turn that takes the last axis to the upright hull's up.
     */
    public double[] up() {
        return position.up.clone();
    }

    /** Returns the part under water, with the water's level, the centre of buoyancy, and the waterplane. */
    public Fluid displaced() {
        return position.displaced;
    }

    /**
     * Returns GZ, the level distance between the lines of weight and buoyancy. It is positive where their moment turns
     * the body towards a lower roll, so on the way back to upright it has the sign of the roll.
     */
    public double rightingArm() {
        return position.rightingArm();
    }

    /** Returns GM, the righting arm per radian of a further small roll at a fixed pitch. */
    public double metacentricHeight() {
        return position.curvature[0][0];
    }

    /**
     * Returns the same for a small pitch.
     *
     * @throws IllegalStateException in 2D
     */
    public double longitudinalMetacentricHeight() {
        if (position.up.length == 2) {
            throw new IllegalStateException("a body in 2D cannot pitch, and has no longitudinal metacentric height");
        }
        return position.curvature[1][1];
    }

    /**
     * Tells whether an opening is under water. The figures are then those of the hull with that opening closed, or with
     * vertical sides if it {@linkplain FloatingBody#endsAtWaterline ends at its waterline}.
     */
    public boolean isFlooded() {
        return !position.loading.wetOpenings(position).isEmpty();
    }

    /** Returns what was mended in the mesh, except for openings that are wholly above the water. */
    public List<Finding> findings() {
        return position.loading.findings(position);
    }

    @Override
    public String toString() {
        return "roll " + roll() + ", pitch " + pitch() + ", level "
                + displaced().level() + ", GZ " + rightingArm();
    }
}
