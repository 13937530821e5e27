package org.bladesmith.generator.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.bladesmith.generator.symbol.Symbol;

/** The operations that are not polynomial. Where one has no straight-line formula, it goes through Multivector. */
public final class FunctionOperations {
    private FunctionOperations() {}

    /** Lists the operations whose receiver is {@code a}. */
    public static List<Operation> of(TypeSystem types, Shape a) {
        List<Operation> all = new ArrayList<>();
        all.add(Operation.on(a, "inverse", "Returns the inverse; NaN where there is none.")
                .unary(Symbol::inverse));
        all.add(Operation.on(a.untrusted(), "normalized", "Returns this made unit; NaN where it cannot be.")
                .unary(Symbol::normalized));
        all.add(Operation.on(a, "sqrt", "Returns a square root; NaN where there is none.")
                .unary(Symbol::sqrt));
        all.add(Operation.on(a, "exp", "Returns the exponential.").unary(Symbol::exp));
        all.add(Operation.on(a, "log", "Returns a logarithm; NaN where there is none.")
                .unary(Symbol::log));
        for (Shape b : types.shapes()) {
            if ((a.isFlat() && b.isFlat()) || (a.equals(b) && !a.hasParity())) {
                all.add(Operation.on(a, "project", "Returns the projection (this . b) / b.")
                        .with("b", b)
                        .binary(Symbol::project));
            }
        }
        return all;
    }

    /** Returns the type that holds the result of an operation that has no formula, if the package has one. */
    public static Optional<Shape> numericResult(TypeSystem types, Operation operation) {
        Shape a = operation.parameters().get(0).shape();
        boolean even = a.grades().stream().allMatch(grade -> grade % 2 == 0);
        Optional<Shape> motor = types.find("Motor").or(() -> types.find("Rotor").filter(r -> !types.isGeometric()));
        Optional<Shape> sameParity = types.find(!a.hasParity() ? "General" : even ? "Even" : "Odd");
        Optional<Shape> best = switch (operation.name()) {
            case "exp" -> a.isGrade(2) ? motor : sameParity.filter(type -> even);
            case "log" -> a.unit() ? types.grade(2) : sameParity.filter(type -> even);
            case "sqrt" -> a.unit() ? Optional.of(a) : sameParity.filter(type -> even);
            case "normalized" -> types.find(a.name()).filter(Shape::unit).or(() -> sameParity);
            default -> sameParity;
        };
        return best.or(() -> types.find("General"));
    }
}
