package org.bladesmith.io.robot;

import org.bladesmith.io.urdf.InertialElement;
import org.bladesmith.mesh.PrincipalFrame;

/**
 * A link's mass, centre of mass and inertia, in SI and in the link's frame. One that a file states may be impossible for
 * any body. Immutable.
 */
public final class Inertial {
    final InertialElement element;

    Inertial(InertialElement element) {
        this.element = element;
    }

    /** Returns the mass, in kg. */
    public double mass() {
        return element.mass();
    }

    /** Returns x, y and z of the centre of mass, in metres. */
    public double[] centerOfMass() {
        return element.center();
    }

    /** Returns the inertia tensor about the centre of mass, along the link's axes, in kg m². */
    public double[][] inertia() {
        return element.inertia();
    }

    PrincipalFrame principalFrame() {
        return PrincipalFrame.of(inertia());
    }

    /** Returns the {@code <inertial>} element, on one line. */
    @Override
    public String toString() {
        return element.toXml("", "");
    }
}
