package org.bladesmith.generator.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.bladesmith.algebra.internal.Blades;
import org.bladesmith.algebra.internal.symbol.Symbol;

/** The operations that are not polynomial. Where one has no straight-line formula, it goes through Multivector. */
public final class FunctionOperations {
    private FunctionOperations() {}

    /** Lists the operations whose receiver is {@code a}. */
    public static List<Operation> of(TypeSystem types, Shape a) {
        List<Operation> all = new ArrayList<>();
        all.add(inverse(a));
        all.add(Operation.on(a, "exp", "Returns the exponential.").unary(Symbol::exp));
        all.addAll(a.unit() ? ofMotor(types, a) : ofAnyElement(types, a));
        for (Shape b : types.shapes()) {
            if ((a.isFlat() && b.isFlat() && !isNull(types, b)) || (a.equals(b) && !a.hasParity())) {
                all.add(project(types, a, b));
            }
        }
        return all;
    }

    public static Operation inverse(Shape a) {
        return Operation.on(a, "inverse", "Returns the inverse; NaN where there is none.")
                .unary(Symbol::inverse);
    }

    /** Projection keeps a point's weight, which the generator cannot see through an iterated inverse. */
    private static Operation project(TypeSystem types, Shape a, Shape b) {
        Operation.Builder project = Operation.on(a, "project", "Returns (this . b) / b, in the grades of this.")
                .with("b", b);
        return (types.isGeometric() && a.name().equals("Point") ? project.returning(a) : project)
                .binary(Symbol::project);
    }

    private static List<Operation> ofMotor(TypeSystem types, Shape a) {
        Operation.Builder log =
                Operation.on(a, "log", "Returns the least bivector whose exponential is this or -this.");
        // Left to itself, the logarithm of a 2D translator would be a Direction.
        types.grade(2).ifPresent(log::returning);
        return List.of(
                Operation.on(a.untrusted(), "normalized", "Returns this made unit again, after rounding let it drift.")
                        .returning(a)
                        .unary(Symbol::normalized),
                Operation.on(a, "sqrt", "Returns half the motion, the short way round. Its square is this or -this.")
                        .returning(a)
                        .unary(Symbol::sqrt),
                log.unary(Symbol::log));
    }

    private static List<Operation> ofAnyElement(TypeSystem types, Shape a) {
        Operation normalized = Operation.on(a, "normalized", "Returns this made unit; NaN where it cannot be.")
                .unary(Symbol::normalized);
        if (isNull(types, a)) {
            return List.of(normalized);
        }
        return List.of(
                normalized,
                Operation.on(
                                a,
                                "sqrt",
                                "Returns a square root, as {@code Element.sqrt} does, or throws where there is none.")
                        .unary(Symbol::sqrt),
                Operation.on(
                                a,
                                "log",
                                "Returns a logarithm, as {@code Element.log} does, or throws where there is none.")
                        .unary(Symbol::log));
    }

    /** No element of such a type has an inverse, a principal root or a logarithm. */
    public static boolean isNull(TypeSystem types, Shape a) {
        return a.conformalPoint()
                || Stream.concat(a.slots().stream(), Stream.ofNullable(a.fixed()))
                        .allMatch(slot -> Blades.isIdeal(types.metric(), slot.blade()));
    }

    /**
     * Returns the type that holds the result of an operation that has no formula. There is none if the package lacks
     * such a type, or if Multivector lacks the operation.
     */
    public static Optional<Shape> numericResult(TypeSystem types, Operation operation) {
        if (operation.isStatic()) {
            return Optional.empty();
        }
        Shape a = operation.parameters().get(0).shape();
        Optional<Shape> general = types.find("General");
        boolean even = a.grades().stream().allMatch(grade -> grade % 2 == 0);
        Optional<Shape> sameParity =
                types.find(!a.hasParity() ? "General" : even ? "Even" : "Odd").or(() -> general);
        Optional<Shape> powers = even ? sameParity : general;
        Optional<Shape> declared = Optional.ofNullable(operation.result()).map(Parameter::shape);
        return switch (operation.name()) {
            case "exp" ->
                types.find(types.isGeometric() ? "Motor" : "Rotor")
                        .filter(motor -> a.isGrade(2))
                        .or(() -> powers);
            case "sqrt", "log" -> declared.or(() -> powers);
            case "inverse", "normalized" -> declared.or(() -> sameParity);
            case "project" -> Optional.of(a);
            default -> Optional.empty();
        };
    }
}
