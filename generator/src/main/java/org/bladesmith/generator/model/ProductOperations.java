package org.bladesmith.generator.model;

import java.util.ArrayList;
import java.util.List;
import org.bladesmith.algebra.Geometry;
import org.bladesmith.algebra.internal.Scalars;
import org.bladesmith.algebra.internal.symbol.Symbol;

/** The sums, products and sign changes that every type has. A new operation is one more entry here. */
public final class ProductOperations {
    /** A sandwich is traced only up to this many terms, which all types of 6 generators stay within. */
    private static final int MOST_SANDWICH_TERMS = 64 * 64 * 64;

    private static final int MOST_GENERATORS_WITH_ALL_PAIRS = 4;
    private static final int FEW_BLADES = 8;

    private ProductOperations() {}

    /** Lists the operations whose receiver is {@code a}. */
    public static List<Operation> of(TypeSystem types, Shape a) {
        List<Operation> all = new ArrayList<>(unary(a));
        all.addAll(gradeParts(a));
        for (Shape b : types.shapes()) {
            all.add(pair(a, b, "mul", "Returns the geometric product this b.").binary(Symbol::mul));
            if (isFullPair(types, a, b)) {
                all.addAll(binary(types, a, b));
            }
            if (hasSandwich(types, a, b)) {
                all.add(sandwich(a, b));
            }
        }
        if (types.isGeometric() && a.name().equals("Point")) {
            for (int count = 3; count <= types.signature().p() + 1; count++) {
                all.add(joinOfPoints(a, count));
            }
        }
        return all;
    }

    /** Lists the operations that get a batch form, in which the receiver is shared. */
    public static List<Operation> batches(TypeSystem types, Shape a) {
        return types
                .find("Point")
                .filter(point -> a.unit() && !(types.isConformal() && a.name().equals("Rotor")))
                .stream()
                .map(point -> Operation.on(a, "apply", "Moves points, given by their coordinates.")
                        .with("points", point)
                        .binary(Symbol::apply))
                .toList();
    }

    private static List<Operation> unary(Shape a) {
        Parameter number = Parameter.ofDouble("scalar");
        return List.of(
                Operation.on(a, "add", "Returns this + scalar.").with(number).binary(Symbol::add),
                Operation.on(a, "sub", "Returns this - scalar.").with(number).binary(Symbol::sub),
                Operation.on(a, "scale", "Returns this times a number.")
                        .with(Parameter.ofDouble("factor"))
                        .binary(Symbol::mul),
                Operation.on(a, "div", "Returns this divided by a number.")
                        .with(Parameter.ofDouble("divisor"))
                        .binary(Scalars::over),
                Operation.on(a, "negate", "Returns -this.").unary(Symbol::negate),
                Operation.on(a, "reverse", "Returns ~this, with the factors of each blade in the opposite order.")
                        .unary(Symbol::reverse),
                Operation.on(a, "involute", "Returns this with its odd grades negated.")
                        .unary(Symbol::involute),
                Operation.on(a, "conjugate", "Returns the reverse of the involute.")
                        .unary(Symbol::conjugate),
                Operation.on(a, "dual", "Returns the complement: a blade times its dual is the pseudoscalar.")
                        .unary(Symbol::dual),
                Operation.on(a, "undual", "Returns the element whose dual is this.")
                        .unary(Symbol::undual),
                Operation.on(a, "polarity", "Returns this times the pseudoscalar.")
                        .unary(Symbol::polarity),
                Operation.on(a.untrusted(), "normSquared", "Returns the scalar part of ~this this.")
                        .unary(Symbol::normSquared),
                Operation.on(a.untrusted(), "norm", "Returns the root of the size of the scalar part of ~this this.")
                        .unary(Symbol::norm),
                Operation.on(a.untrusted(), "idealNorm", "Returns the norm of the dual.")
                        .unary(Symbol::idealNorm));
    }

    private static List<Operation> gradeParts(Shape a) {
        List<Operation> parts = new ArrayList<>();
        parts.add(Operation.on(a, "grade", "Returns the part of grade k, in a type that holds it for any k.")
                .with(Parameter.ofInt("k"))
                .binary((x, k) -> anyGrade(a, x, k)));
        if (!a.isFlat()) {
            for (int k : a.grades().tailSet(1)) {
                parts.add(Operation.on(a, "grade" + k, "Returns the part of grade " + k + ".")
                        .unary(x -> x.grade(k)));
            }
        }
        return parts;
    }

    private static Symbol anyGrade(Shape a, Symbol x, Symbol k) {
        Symbol zero = x.algebra().scalar(0);
        Symbol sum = zero;
        for (int grade : a.grades()) {
            Symbol differs = x.algebra().abs(k.sub(x.algebra().scalar(grade)));
            sum = sum.add(x.algebra().ifPositive(differs, zero, x.grade(grade)));
        }
        return sum;
    }

    private static List<Operation> binary(TypeSystem types, Shape a, Shape b) {
        boolean points = types.isGeometric() && a.name().equals("Point") && b.equals(a);
        return List.of(
                pair(a, b, "add", "Returns this + b.").binary(Symbol::add),
                pair(a, b, "sub", "Returns this - b.").binary(Symbol::sub),
                pair(a, b, "meet", "Returns the outer product this ^ b.").binary(Symbol::meet),
                points
                        ? joinOfPoints(a, 2)
                        : pair(a, b, "join", "Returns the regressive product this v b.")
                                .binary(Symbol::join),
                pair(a, b, "dot", "Returns the inner product this . b.").binary(Symbol::dot),
                pair(a, b, "leftContract", "Returns the left contraction of this onto b.")
                        .binary(Symbol::leftContract),
                pair(a, b, "rightContract", "Returns the right contraction of this by b.")
                        .binary(Symbol::rightContract),
                pair(a, b, "scalarProduct", "Returns the scalar part of this b.")
                        .binary(Symbol::scalarProduct),
                pair(a, b, "commutator", "Returns (this b - b this) / 2.").binary(Symbol::commutator));
    }

    private static Operation.Builder pair(Shape a, Shape b, String name, String doc) {
        return Operation.on(a, name, doc).with("b", b);
    }

    /**
     * Tells whether two types get all the binary operations. In a large algebra, pairs of different types of mixed grade
     * would be most of the output and are rarely wanted; {@code set} widens one of them for a caller who does.
     */
    private static boolean isFullPair(TypeSystem types, Shape a, Shape b) {
        return types.signature().generators() <= MOST_GENERATORS_WITH_ALL_PAIRS
                || a.equals(b)
                || (a.isFlat() && b.isFlat())
                || (a.size() <= FEW_BLADES && b.size() <= FEW_BLADES);
    }

    /** An element of mixed parity is no transformation, so it acts only on its own type. */
    private static boolean hasSandwich(TypeSystem types, Shape a, Shape b) {
        int generators = types.signature().generators();
        return (a.hasParity() || a.equals(b))
                && (a.unit() || a.isGrade(1) || b.isFlat() || isFullPair(types, a, b))
                && (long) a.size() * b.size() * Math.max(a.size(), generators) <= MOST_SANDWICH_TERMS;
    }

    private static Operation sandwich(Shape a, Shape x) {
        return Operation.on(a, "apply", "Returns x moved or mirrored by this.")
                .with("x", x)
                .binary(Symbol::move);
    }

    private static Operation joinOfPoints(Shape point, int count) {
        Operation.Builder join = Operation.on(
                point, "join", "Returns the join of " + count + " points, computed from the edges at this one.");
        for (int i = 1; i < count; i++) {
            join.with(String.valueOf((char) ('a' + i)), point);
        }
        return join.of(Geometry::join);
    }
}
