package com.example;

import java.util.List;
import java.util.stream.Stream;
import org.bladesmith.algebra.Element;
import org.bladesmith.algebra.Kernel;

/**
 * The sphere that fits some points best. For a dual sphere S of weight 1, the number P · S is half of r² less the
 * squared distance from the centre to P. The fit makes Σ (P · S)² least.
 */
public final class Spheres {
    private Spheres() {}

    /** S is free along e1, e2, e3 and ni. So at the least, S · Σ (P · a) P = 0 for each such a. These are one P's terms. */
    @Kernel(algebras = "com.example.conformal", parameters = "Point")
    public static <M extends Element<M>> List<M> terms(M point) {
        return Stream.of("e1", "e2", "e3", "ni")
                .map(free -> point.mul(point.dot(point.algebra().parse(free))))
                .toList();
    }

    /** The sphere whose dual form is orthogonal to the four sums is their outer product, as if they were its points. */
    @Kernel(algebras = "com.example.conformal", parameters = "Vector[4]")
    public static <M extends Element<M>> M sphere(List<M> sums) {
        return sums.stream().reduce(M::meet).orElseThrow();
    }
}
