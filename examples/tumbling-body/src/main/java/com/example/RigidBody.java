package com.example;

import org.bladesmith.algebra.Element;
import org.bladesmith.algebra.Kernel;
import org.bladesmith.mesh.InertiaMap;

/** The motion of a free rigid body, written once. The build compiles it to RigidBodyPga2 to RigidBodyPga5. */
public final class RigidBody {
    private RigidBody() {}

    /**
     * Returns the pose after a short time. The pose takes the body's principal frame to the world, where the momentum
     * never changes. The body moves at the velocity of its mean momentum over the step, which keeps its energy.
     */
    @Kernel(
            algebras = {"pga2", "pga3", "pga4", "pga5"},
            parameters = {"Bivector", "Motor", "Line", "double"})
    public static <M extends Element<M>> M step(M inertia, M pose, M momentum, M time) {
        M before = pose.reverse().apply(momentum);
        M move = pose.algebra().scalar(1);
        for (int i = 0; i < 4; i++) {
            M mean = before.add(move.reverse().apply(before)).div(2);
            move = InertiaMap.velocity(inertia, mean).mul(time).div(-2).exp();
        }
        return pose.mul(move).normalized();
    }
}
