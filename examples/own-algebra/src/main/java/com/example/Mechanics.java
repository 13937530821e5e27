package com.example;

import org.bladesmith.algebra.Element;
import org.bladesmith.algebra.Kernel;
import org.bladesmith.algebra.Variable;

/** A formula with two results, and one with a gradient. The build compiles them to MechanicsPga3. */
public final class Mechanics {
    private Mechanics() {}

    /** Where a point would touch a floor, and its signed distance from there. */
    public record Contact<M>(M point, M depth) {}

    /** The contact of a point with a floor whose normal has length 1. */
    @Kernel(
            algebras = "pga3",
            parameters = {"Plane", "Point"})
    public static <M extends Element<M>> Contact<M> contact(M floor, M point) {
        return new Contact<>(point.project(floor), point.join(floor));
    }

    /** The energy of a spring of stiffness 1, from a hook on a body to an anchor in the world. */
    @Kernel(
            algebras = "pga3",
            parameters = {"Motor", "Point", "Point"},
            gradient = true)
    public static <M extends Element<M>> M spring(M pose, M hook, M anchor) {
        M length = pose.apply(hook).join(anchor).norm();
        return length.mul(length).scale(0.5);
    }

    /** A point of a body. Its derivatives are by the body's motion alone. */
    @Kernel(
            algebras = "pga3",
            parameters = {"Motor", "Point"},
            gradient = true)
    public static <M extends Element<M>> M move(@Variable M pose, M point) {
        return pose.apply(point);
    }
}
