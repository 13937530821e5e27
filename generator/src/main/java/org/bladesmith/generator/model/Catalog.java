package org.bladesmith.generator.model;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.bladesmith.algebra.Signature;
import org.bladesmith.algebra.internal.Blades;
import org.bladesmith.algebra.internal.Metric;

/** The standard types of a signature: their names, their blades and the order of those. */
final class Catalog {
    static final List<String> GRADE_NAMES = List.of(
            "Vector",
            "Bivector",
            "Trivector",
            "Quadvector",
            "Pentavector",
            "Hexavector",
            "Heptavector",
            "Octavector",
            "Nonavector");
    private static final List<String> FLAT_NAMES = List.of("HomogeneousPoint", "Line", "Plane", "Space");
    private static final List<String> AXES = List.of("x", "y", "z", "w", "v");

    private final Signature signature;
    private final Metric metric;
    private final int n;
    private final List<Slot> slots = new ArrayList<>();

    Catalog(Signature signature) {
        this.signature = signature;
        this.metric = metricOf(signature);
        this.n = signature.generators();
        for (int grade = 0; grade <= n; grade++) {
            slots.addAll(slotsOfGrade(grade));
        }
    }

    static Metric metricOf(Signature signature) {
        return new Metric(signature.p(), signature.q(), signature.r());
    }

    /** Tells whether a signature gets the geometric types: points, directions and motors. */
    static boolean isGeometric(Signature signature) {
        return signature.isPga() && signature.p() >= 2;
    }

    List<Shape> shapes() {
        List<Shape> shapes = new ArrayList<>();
        for (int grade = 1; grade <= n; grade++) {
            shapes.add(grade(grade));
        }
        Predicate<Slot> even = slot -> slot.grade() % 2 == 0;
        if (isGeometric(signature)) {
            List<Slot> coordinates = coordinates();
            shapes.add(new Shape("Point", "A point of weight 1", coordinates, weight(), false));
            shapes.add(new Shape("Direction", "An ideal point, of weight 0", coordinates, null, false));
            shapes.add(new Shape("Motor", "A rigid motion: a unit even element", where(even), null, true));
            shapes.add(new Shape(
                    "Rotor", "A rotation about the origin", where(even.and(slot -> !isIdeal(slot))), null, true));
            shapes.add(new Shape(
                    "Translator",
                    "The translation 1 - e0 t by 2t",
                    where(slot -> slot.grade() == 2 && isIdeal(slot)),
                    slots.get(0),
                    true));
        } else if (n >= 2) {
            shapes.add(new Shape("Rotor", "A unit even element", where(even), null, true));
        }
        if (n >= 2) {
            shapes.add(new Shape("Even", "Any element of even grades", where(even), null, false));
            shapes.add(new Shape("Odd", "Any element of odd grades", where(even.negate()), null, false));
        }
        shapes.add(new Shape("General", "Any element", slots, null, false));
        return shapes;
    }

    Shape grade(int grade) {
        return new Shape(
                gradeName(grade), "An element of grade " + grade, where(slot -> slot.grade() == grade), null, false);
    }

    private String gradeName(int grade) {
        if (grade == n && (n > 3 || isGeometric(signature))) {
            return "Pseudoscalar";
        }
        if (isGeometric(signature)) {
            int flat = signature.p() - grade;
            if (grade == 1 && flat > 2) {
                return "Hyperplane";
            }
            if (flat < FLAT_NAMES.size()) {
                return FLAT_NAMES.get(flat);
            }
        }
        return GRADE_NAMES.get(grade - 1);
    }

    /** Euclidean blades come first, as in (a, b, c, d) for a plane; a point has (x, y, z, weight). */
    private List<Slot> slotsOfGrade(int grade) {
        if (isGeometric(signature) && grade == signature.p()) {
            return IntStream.rangeClosed(1, n).mapToObj(i -> dualOf(i % n)).toList();
        }
        if (signature.equals(new Signature(3, 0, 1)) && grade == 2) {
            // The paper's order, in which a line is its direction and then its moment.
            return List.of("e23", "e31", "e12", "e01", "e02", "e03").stream()
                    .map(name -> Slot.named(metric, name))
                    .toList();
        }
        return IntStream.range(0, 1 << n)
                .filter(blade -> Blades.grade(blade) == grade)
                .boxed()
                .sorted(Comparator.comparing((Integer blade) -> Blades.isIdeal(metric, blade))
                        .thenComparing(Blades::compare))
                .map(blade -> Slot.named(metric, Blades.name(metric, blade)))
                .toList();
    }

    /** The blade that is a generator's dual, named with its last two generators swapped where the sign needs it. */
    private Slot dualOf(int generator) {
        String name = Blades.name(metric, Blades.pseudoscalar(metric) ^ (1 << generator));
        int last = name.length() - 1;
        return Slot.named(
                metric,
                Blades.dualSign(metric, 1 << generator) > 0
                        ? name
                        : name.substring(0, last - 1) + name.charAt(last) + name.charAt(last - 1));
    }

    private List<Slot> coordinates() {
        int d = signature.p();
        return IntStream.rangeClosed(1, d)
                .mapToObj(i -> dualOf(i).as(d <= AXES.size() ? AXES.get(i - 1) : "x" + i))
                .toList();
    }

    private Slot weight() {
        return dualOf(0);
    }

    private boolean isIdeal(Slot slot) {
        return Blades.isIdeal(metric, slot.blade());
    }

    private List<Slot> where(Predicate<Slot> test) {
        return slots.stream().filter(test).toList();
    }
}
