package org.bladesmith.benchmarks;

import java.util.List;
import org.bladesmith.algebra.Element;
import org.bladesmith.algebra.Geometry;
import org.bladesmith.algebra.Kernel;
import org.bladesmith.algebra.Sum;

/** Formulas as a user would write them. */
final class Energies {
    private Energies() {}

    @Sum(algebras = "pga3", parameters = "Point[3]", gradient = true)
    static <M extends Element<M>> M area(List<M> triangle) {
        return Geometry.join(triangle).norm().scale(0.5);
    }

    /** The sum of a point's distances from some lines, each times the line's weight. */
    @Kernel(
            algebras = "pga3",
            parameters = {"Line[4]", "Point"},
            shared = 1)
    static <M extends Element<M>> M distances(List<M> lines, M point) {
        return lines.stream()
                .map(line -> line.join(point).norm())
                .reduce(M::add)
                .orElseThrow();
    }
}
