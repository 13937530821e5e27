package com.example;

import java.util.List;
import org.bladesmith.algebra.Element;
import org.bladesmith.algebra.Geometry;
import org.bladesmith.algebra.Kernel;

/** Formulas written once. The build compiles them to ShapesPga2, ShapesPga3, ShapesPga4 and ShapesCga. */
public final class Shapes {
    private Shapes() {}

    /** The area of a triangle, in any dimension. */
    @Kernel(
            algebras = {"pga2", "pga3", "pga4"},
            parameters = {"Point", "Point", "Point"})
    public static <M extends Element<M>> M area(M a, M b, M c) {
        return Geometry.join(List.of(a, b, c)).norm().scale(0.5);
    }

    /** The foot of a point on a hyperplane. The batch form takes one hyperplane and many points. */
    @Kernel(
            algebras = {"pga2", "pga3", "pga4"},
            parameters = {"Hyperplane", "Point"},
            shared = 1)
    public static <M extends Element<M>> M foot(M floor, M point) {
        return point.project(floor);
    }

    /** The sphere through four conformal points. */
    @Kernel(algebras = "com.example.cga", parameters = "Vector[4]")
    public static <M extends Element<M>> M sphere(List<M> points) {
        return points.stream().reduce(M::meet).orElseThrow();
    }
}
