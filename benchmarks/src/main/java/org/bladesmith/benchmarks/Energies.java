package org.bladesmith.benchmarks;

import java.util.List;
import org.bladesmith.algebra.Element;
import org.bladesmith.algebra.Geometry;
import org.bladesmith.algebra.Sum;

/** A sum as a user would write it. */
final class Energies {
    private Energies() {}

    @Sum(algebras = "pga3", parameters = "Point[3]", gradient = true)
    static <M extends Element<M>> M area(List<M> triangle) {
        return Geometry.join(triangle).norm().scale(0.5);
    }
}
