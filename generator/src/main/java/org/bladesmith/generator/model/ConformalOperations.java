package org.bladesmith.generator.model;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.bladesmith.algebra.Conformal;
import org.bladesmith.algebra.internal.Scalars;

/** What the types of a conformal algebra have beyond the algebra: centres, radii and translations. */
public final class ConformalOperations {
    private ConformalOperations() {}

    /** Lists the operations that belong in the class of {@code a}. */
    public static List<Operation> of(TypeSystem types, Shape a) {
        List<Operation> all = new ArrayList<>();
        if (!types.isConformal()) {
            return all;
        }
        boolean dualSphere = a.name().equals("DualSphere");
        int generators = types.signature().generators();
        if (dualSphere || IntStream.range(1, generators).anyMatch(k -> types.isGrade(a, k))) {
            all.add(Operation.on(a, "center", "Returns the centre; NaN for a flat.")
                    .unary(Conformal::center));
            all.add(Operation.on(a, "radiusSquared", "Returns the squared radius, negative for an imaginary round.")
                    .unary(Conformal::radiusSquared));
            all.add(Operation.on(a, "radius", "Returns the radius; NaN for a flat or an imaginary round.")
                    .unary(round -> Scalars.root(Conformal.radiusSquared(round))));
        }
        types.find("Point")
                .filter(point -> dualSphere)
                .ifPresent(point -> all.add(Operation.named("of", "Returns the sphere with a centre and a radius.")
                        .with("center", point)
                        .with(Parameter.ofDouble("radius"))
                        .returning(a)
                        .binary(Conformal::dualSphere)));
        if (a.unit()) {
            Operation.Builder translation = Operation.named(
                            "fromTranslation", "Returns the motion that adds a vector to every point.")
                    .returning(a);
            new Catalog(types.metric()).axes().forEach(axis -> translation.with(Parameter.ofDouble(axis)));
            all.add(translation.of(x -> Conformal.translation(
                    MotorOperations.sum(x, i -> x.get(0).algebra().e(i + 1)))));
        }
        return all;
    }
}
