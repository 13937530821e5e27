package org.bladesmith.generator.model;

import static org.bladesmith.algebra.internal.Scalars.over;
import static org.bladesmith.algebra.internal.Scalars.provided;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.bladesmith.algebra.Geometry;
import org.bladesmith.algebra.internal.symbol.Symbol;

/** What the flats of R(d,0,1) have beyond the algebra: distance, angle, and accessors that speak geometry. */
public final class FlatOperations {
    private FlatOperations() {}

    /** Lists the operations whose receiver is {@code a}. */
    public static List<Operation> of(TypeSystem types, Shape a) {
        List<Operation> all = new ArrayList<>();
        if (!types.isGeometric()) {
            return all;
        }
        for (Shape b : types.shapes()) {
            if (isFlat(types, a) && isFlat(types, b)) {
                all.add(Operation.on(a, "distance", "Returns the shortest distance to b, which is 0 where they meet.")
                        .with("b", b)
                        .binary(Geometry::distance));
            }
            if (hasAttitude(types, a) && hasAttitude(types, b)) {
                all.add(Operation.on(a, "angle", "Returns the angle to b in radians; see {@code Geometry.angle}.")
                        .with("b", b)
                        .binary(Geometry::angle));
            }
        }
        if (types.isGrade(a, 1)) {
            all.addAll(ofHyperplane(a));
        }
        if (types.isGrade(a, types.signature().p() - 1)) {
            all.addAll(ofLine(types, a));
        }
        if (types.isGrade(a, types.signature().p())) {
            all.addAll(ofHomogeneousPoint(types, a));
        }
        if (a.name().equals("Point")) {
            all.addAll(ofPoint(a));
        }
        if (a.name().equals("Direction")) {
            all.addAll(ofDirection(types, a));
        }
        return all;
    }

    private static List<Operation> ofDirection(TypeSystem types, Shape a) {
        Operation length = Operation.on(a, "length", "Returns the Euclidean length, which is the ideal norm.")
                .unary(Symbol::idealNorm);
        int d = types.signature().p();
        if (d > 3) {
            return List.of(length);
        }
        String doc = d == 3 ? "Returns the cross product." : "Returns the signed area that this and b span.";
        return List.of(length, Operation.on(a, "cross", doc).with("b", a).binary((u, v) -> {
            Symbol area = u.undual().meet(v.undual());
            Symbol normal = u.algebra().e(0).meet(area).dual();
            return d == 3 ? normal.dual() : normal;
        }));
    }

    /** Tells whether a type holds points, lines, planes or the like that have a place. */
    static boolean isFlat(TypeSystem types, Shape a) {
        return a.name().equals("Point")
                || IntStream.rangeClosed(1, types.signature().p()).anyMatch(k -> types.isGrade(a, k));
    }

    private static boolean hasAttitude(TypeSystem types, Shape a) {
        return a.name().equals("Direction")
                || (isFlat(types, a) && !a.isGrade(types.signature().p()));
    }

    private static List<Operation> ofHyperplane(Shape a) {
        return List.of(
                Operation.on(a, "normal", "Returns n in the equation n . x + offset = 0. Its length is the norm.")
                        .unary(plane -> plane.euclidean().dual()),
                Operation.on(a, "offset", "Returns the constant term of the equation n . x + offset = 0.")
                        .unary(plane -> plane.join(plane.algebra().origin())));
    }

    private static List<Operation> ofLine(TypeSystem types, Shape a) {
        Operation direction = Operation.on(a, "direction", "Returns q - p, for the line p.join(q).")
                .unary(FlatOperations::direction);
        Operation moment = Operation.on(a, "moment", "Returns the cross product of p and q, for the line p.join(q).")
                .unary(line -> direction(line.dual()));
        return types.signature().p() == 3 ? List.of(direction, moment) : List.of(direction);
    }

    /** A line's direction is where it meets the hyperplane at infinity. */
    private static Symbol direction(Symbol line) {
        return line.algebra().e(0).meet(line).negate();
    }

    /** With these, code reads a result in the same way whether or not its weight is known to be 1. */
    private static List<Operation> ofPoint(Shape a) {
        return List.of(
                Operation.on(a, "weight", "Returns the weight, which is 1.").unary(point -> coordinate(point, 0)),
                Operation.on(a, "toPoint", "Returns a copy, since the weight is 1.")
                        .unary(point -> point));
    }

    private static List<Operation> ofHomogeneousPoint(TypeSystem types, Shape a) {
        List<Operation> all = new ArrayList<>();
        all.add(Operation.on(a, "weight", "Returns the weight: 1 for a point, 0 for a direction.")
                .unary(point -> coordinate(point, 0)));
        types.find("Point").ifPresent(type -> {
            all.add(Operation.on(a, "toPoint", "Returns this divided by its weight; NaN if that is 0.")
                    .returning(type)
                    .unary(FlatOperations::unweighted));
            for (int i = 0; i < type.size(); i++) {
                int axis = i + 1;
                String name = type.slots().get(i).field();
                all.add(Operation.on(a, name, "Returns " + name + ", divided by the weight; NaN if that is 0.")
                        .unary(point -> coordinate(unweighted(point), axis)));
            }
        });
        return all;
    }

    static Symbol unweighted(Symbol point) {
        Symbol weight = coordinate(point, 0);
        return over(point, provided(point.algebra().abs(weight), weight));
    }

    /** Returns a coordinate of a point or direction, counted from 1; number 0 is the weight. */
    static Symbol coordinate(Symbol point, int axis) {
        return point.algebra().e(axis).join(point);
    }
}
