package org.bladesmith.generator.model;

import static org.bladesmith.generator.model.FlatOperations.coordinate;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.bladesmith.algebra.Geometry;
import org.bladesmith.algebra.internal.symbol.Symbol;
import org.bladesmith.algebra.internal.symbol.SymbolEngine;

/** The ways to make a {@code Motor}, {@code Rotor} or {@code Translator} of R(d,0,1), and to take one apart. */
public final class MotorOperations {
    /** The blades that stand for the quaternion units 1, i, j and k. */
    private static final List<String> QUATERNION_BLADES = List.of("1", "e32", "e13", "e21");

    private final TypeSystem types;
    private final Shape self;
    private final int d;
    private final boolean turns;
    private final boolean shifts;
    private final List<Operation> all = new ArrayList<>();

    private MotorOperations(TypeSystem types, Shape self) {
        this.types = types;
        this.self = self;
        this.d = types.signature().p();
        this.turns = !self.name().equals("Translator");
        this.shifts = !self.name().equals("Rotor");
    }

    /** Lists the operations that belong in the class of {@code a}. */
    public static List<Operation> of(TypeSystem types, Shape a) {
        if (!types.isGeometric() || !a.unit()) {
            return List.of();
        }
        MotorOperations operations = new MotorOperations(types, a);
        operations.motions();
        operations.matrices();
        if (operations.shifts) {
            operations.translations();
        }
        if (operations.turns) {
            operations.rotations();
        }
        if (operations.turns && operations.d == 3) {
            operations.quaternions();
        }
        return operations.all;
    }

    private void motions() {
        all.add(Operation.on(self, "interpolate", "Returns the motion a fraction t along the short screw to another.")
                .with("to", self)
                .with(Parameter.ofDouble("t"))
                .returning(self)
                .of(x -> Geometry.interpolate(x.get(0), x.get(1), x.get(2))));
        for (Shape type : types.shapes()) {
            boolean flat = FlatOperations.isFlat(types, type);
            if ((turns && type.name().equals("Direction")) || (shifts && flat && (turns || type.isGrade(d)))) {
                all.add(factory("between", "Returns the least motion from one to the other; see {@code Geometry}.")
                        .with("from", type)
                        .with("to", type)
                        .binary((from, to) -> Geometry.motorBetween(
                                turns ? from : FlatOperations.unweighted(from),
                                turns ? to : FlatOperations.unweighted(to))));
            }
        }
    }

    private void translations() {
        types.find("Direction").ifPresent(direction -> {
            String doc = "Returns the motion that adds a vector to every point.";
            all.add(factory("fromTranslation", doc).with("shift", direction).unary(Geometry::translation));
            Operation.Builder byCoordinates = factory("fromTranslation", doc);
            direction.slots().forEach(slot -> byCoordinates.with(Parameter.ofDouble(slot.field())));
            all.add(byCoordinates.of(x -> Geometry.translation(direction(x))));
        });
        all.add(Operation.on(self, "translation", "Returns the vector by which the origin moves.")
                .unary(motor -> motor.apply(motor.algebra().origin()).ideal()));
    }

    private void rotations() {
        Parameter angle = Parameter.ofDouble("angle");
        if (shifts) {
            types.find("Rotor")
                    .ifPresent(rotor ->
                            all.add(Operation.on(self, "rotor", "Returns the rotation that precedes the translation.")
                                    .returning(rotor)
                                    .unary(Symbol::euclidean)));
            for (Shape axis : types.shapes()) {
                if (FlatOperations.isFlat(types, axis) && axis.isGrade(2)) {
                    all.add(factory("fromAxisAngle", "Returns the right-handed turn about an axis, in radians.")
                            .with("axis", axis)
                            .with(angle)
                            .binary(Geometry::rotation));
                }
            }
        }
        Optional<Shape> direction = types.find("Direction");
        if (d == 2) {
            all.add(factory("fromAngle", "Returns the counter-clockwise turn about the origin, in radians.")
                    .with(angle)
                    .unary(x -> Geometry.rotation(x.algebra().origin(), x)));
        } else if (d == 3 && direction.isPresent()) {
            all.add(factory("fromAxisAngle", "Returns the right-handed turn about an axis through the origin.")
                    .with("axis", direction.get())
                    .with(angle)
                    .binary((axis, x) -> Geometry.rotation(x.algebra().origin().join(axis), x)));
        }
        direction.ifPresent(type -> all.add(factory(
                        "fromPlaneAngle",
                        "Returns the turn about the origin, in the plane of u and v, from u towards v.")
                .with("u", type)
                .with("v", type)
                .with(angle)
                .of(x -> Geometry.rotation(x.get(0).undual().meet(x.get(1).undual()), x.get(2)))));
    }

    private void matrices() {
        int side = shifts ? d + 1 : d;
        String matrix = "the " + side + " by " + side + " matrix, row by row, that acts on column vectors";
        all.add(Operation.on(self, "toMatrix", "Returns " + matrix + ".").array(side * side, x -> toMatrix(x.get(0))));
        if (turns) {
            all.add(factory("fromMatrix", "Converts " + matrix + ", and refuses one that is not rigid.")
                    .with(Parameter.ofMatrix("matrix", side, shifts ? "requireRigid" : "requireRotation"))
                    .of(entries -> fromMatrix(entries, side, Geometry::motorToFrame)));
            all.add(factory("nearest", "As {@code fromMatrix}, but takes out rounding, scale and shear.")
                    .with(Parameter.ofMatrix("matrix", side, shifts ? "requireNearRigid" : "requireNearRotation"))
                    .of(entries -> fromMatrix(entries, side, Geometry::nearestMotor)));
        }
    }

    /** The columns are the images of the coordinate directions, and then of the origin, whose last row is the weight. */
    private List<Symbol> toMatrix(Symbol motor) {
        int side = shifts ? d + 1 : d;
        List<Symbol> columns = IntStream.rangeClosed(1, side)
                .mapToObj(i -> motor.apply(motor.algebra().e(i % (d + 1)).dual()))
                .toList();
        return IntStream.range(0, side * side)
                .mapToObj(i -> coordinate(columns.get(i % side), (i / side + 1) % (d + 1)))
                .toList();
    }

    private Symbol fromMatrix(List<Symbol> entries, int side, BiFunction<Symbol, List<Symbol>, Symbol> toFrame) {
        List<Symbol> columns = IntStream.range(0, side)
                .mapToObj(column -> direction(IntStream.range(0, d)
                        .mapToObj(row -> entries.get(row * side + column))
                        .toList()))
                .toList();
        Symbol origin = entries.get(0).algebra().origin();
        return toFrame.apply(shifts ? origin.add(columns.get(d)) : origin, columns.subList(0, d));
    }

    private void quaternions() {
        all.add(Operation.on(self, "toQuaternion", "Returns the rotation as the quaternion w, x, y, z.")
                .array(
                        4,
                        x -> QUATERNION_BLADES.stream()
                                .map(blade -> x.get(0).algebra().coefficient(x.get(0), blade))
                                .toList()));
        Operation.Builder from = factory("fromQuaternion", "Returns the rotation of a quaternion, normalised first.");
        List.of("w", "x", "y", "z").forEach(name -> from.with(Parameter.ofDouble(name)));
        all.add(from.of(parts -> {
            SymbolEngine engine = parts.get(0).algebra();
            return sum(parts, i -> engine.parse(QUATERNION_BLADES.get(i))).normalized();
        }));
    }

    private Operation.Builder factory(String name, String doc) {
        return Operation.named(name, doc).returning(self);
    }

    private static Symbol direction(List<Symbol> coordinates) {
        return sum(coordinates, i -> coordinates.get(0).algebra().e(i + 1).dual());
    }

    static Symbol sum(List<Symbol> coefficients, IntFunction<Symbol> blade) {
        return IntStream.range(0, coefficients.size())
                .mapToObj(i -> coefficients.get(i).mul(blade.apply(i)))
                .reduce(Symbol::add)
                .orElseThrow();
    }
}
