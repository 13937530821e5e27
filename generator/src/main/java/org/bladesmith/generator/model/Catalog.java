package org.bladesmith.generator.model;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bladesmith.algebra.internal.Blades;
import org.bladesmith.algebra.internal.Metric;

/** The standard types of an algebra: their names, their blades and the order of those. */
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
    private static final List<String> ROUND_NAMES = List.of("PointPair", "Circle", "Sphere");
    private static final List<String> CONFORMAL_FLATS = List.of("FlatPoint", "Line", "Plane");
    private static final Predicate<Slot> EVEN = slot -> slot.grade() % 2 == 0;
    private static final List<String> AXES = List.of("x", "y", "z", "w", "v");

    private final Metric metric;
    private final int n;

    /** The dimension of the space, in a plane-based or a conformal algebra. */
    private final int d;

    private final List<Slot> slots = new ArrayList<>();

    Catalog(Metric metric) {
        this.metric = metric;
        this.n = metric.generators();
        this.d = isConformal(metric) ? n - 2 : metric.p();
        for (int grade = 0; grade <= n; grade++) {
            slots.addAll(slotsOfGrade(grade));
        }
    }

    /** Tells whether an algebra gets the geometric types: points, directions and motors. */
    static boolean isGeometric(Metric metric) {
        return metric.isPga() && metric.p() >= 2;
    }

    /** Tells whether an algebra gets the conformal types: points, rounds and flats. */
    static boolean isConformal(Metric metric) {
        return metric.isConformal() && metric.generators() >= 4;
    }

    List<Shape> shapes() {
        List<Shape> shapes = new ArrayList<>();
        if (isConformal(metric)) {
            shapes.addAll(conformalShapes());
        }
        for (int grade = 1; grade <= n; grade++) {
            shapes.add(grade(grade));
        }
        if (isGeometric(metric)) {
            shapes.addAll(planeBasedShapes());
        } else if (n >= 2) {
            shapes.add(unit("Rotor", "A rotation or other motion, such as the exponential of a bivector", EVEN));
        }
        if (n >= 2) {
            shapes.add(plain(
                    "Even", "A sum of even grades that need not be unit, such as a product of two vectors", EVEN));
            shapes.add(plain("Odd", "A sum of odd grades, such as a reflection followed by a rotation", EVEN.negate()));
        }
        shapes.add(plain("General", "Any element, for results that fit no smaller type", slot -> true));
        return shapes;
    }

    private List<Shape> planeBasedShapes() {
        List<Slot> coordinates = coordinates(this::dualOf);
        return List.of(
                new Shape(
                        "Point",
                        "A position, given by its coordinates: a point of weight 1",
                        coordinates,
                        dualOf(0),
                        false),
                new Shape(
                        "Direction",
                        "A displacement, such as the difference of two points; translations leave it as it is",
                        coordinates,
                        null,
                        false),
                unit("Motor", "A rigid motion, such as a pose: a rotation and a translation", EVEN),
                unit(
                        "Rotor",
                        "A rotation about the origin, as a unit quaternion is in 3D",
                        EVEN.and(slot -> !isIdeal(slot))),
                translator("A translation: 1 - e0 t moves every point by 2t", this::isIdeal));
    }

    /** They come before the whole grades, and so win where both store equally many numbers. */
    private List<Shape> conformalShapes() {
        Slot no = Slot.named(metric, "no");
        Slot ni = Slot.named(metric, "ni");
        Predicate<Slot> flat = slot -> (slot.blade() & ni.blade()) != 0;
        Predicate<Slot> withoutOrigin = slot -> (slot.blade() & no.blade()) == 0;
        List<Slot> coordinates = coordinates(axis -> Slot.named(metric, "e" + axis));
        List<Slot> sphere = Stream.concat(coordinates.stream(), Stream.of(ni)).toList();
        List<Shape> shapes = new ArrayList<>(List.of(
                new Shape(
                        "Point",
                        "A position v, given by its coordinates: the null vector v + no + v v ni / 2",
                        coordinates,
                        no,
                        false,
                        true),
                new Shape(
                        "DualSphere",
                        "A sphere, or in 2D a circle, by its centre c and radius r: the vector c - r r ni / 2",
                        sphere,
                        no,
                        false),
                plain(
                        "DualPlane",
                        "A plane, or in 2D a line, by its normal n and distance s from the origin: the vector n + s ni",
                        withoutOrigin.and(ofGrade(1))),
                translator("A translation: 1 - t ni / 2 moves every point by t", flat.and(withoutOrigin)),
                unit(
                        "Motor",
                        "A rigid motion, such as a pose: a rotor that keeps distances",
                        EVEN.and(withoutOrigin))));
        for (int k = 2; k <= Math.min(d + 1, 4); k++) {
            shapes.add(plain(
                    CONFORMAL_FLATS.get(k - 2),
                    "The outer product of ni and "
                            + (k == 2
                                    ? "a point, as where a line meets a plane"
                                    : k - 1 + " points: the flat through them"),
                    flat.and(ofGrade(k))));
        }
        return shapes;
    }

    private Shape plain(String name, String doc, Predicate<Slot> stored) {
        return new Shape(name, doc, where(stored), null, false);
    }

    private Shape unit(String name, String doc, Predicate<Slot> stored) {
        return new Shape(name, doc, where(stored), null, true);
    }

    private Shape translator(String doc, Predicate<Slot> planes) {
        return new Shape("Translator", doc, where(planes.and(ofGrade(2))), slots.get(0), true);
    }

    private static Predicate<Slot> ofGrade(int grade) {
        return slot -> slot.grade() == grade;
    }

    Shape grade(int grade) {
        return plain(gradeName(grade), gradeDoc(grade) + ". It holds any element of grade " + grade, ofGrade(grade));
    }

    private String gradeName(int grade) {
        if (grade == n && (n > 3 || isGeometric(metric))) {
            return "Pseudoscalar";
        }
        if (isGeometric(metric)) {
            int flat = d - grade;
            if (grade == 1 && flat > 2) {
                return "Hyperplane";
            }
            if (flat < FLAT_NAMES.size()) {
                return FLAT_NAMES.get(flat);
            }
        }
        return isConformal(metric) && grade >= 2 && grade - 2 < ROUND_NAMES.size()
                ? ROUND_NAMES.get(grade - 2)
                : GRADE_NAMES.get(grade - 1);
    }

    private String gradeDoc(int grade) {
        if (grade == n) {
            return "A signed volume: the outer product of " + n + " vectors";
        }
        String motion = grade == 2 ? "; also a velocity, or the logarithm of a motion" : "";
        if (isGeometric(metric) && grade == 1) {
            return "The points x with n . x + offset = 0, and the mirror in them";
        }
        if (isGeometric(metric)) {
            return (grade == d
                            ? "A point with a weight, such as a sum of points or an intersection"
                            : "The flat through " + (d - grade + 1) + " points, or where " + grade
                                    + " hyperplanes meet")
                    + motion;
        }
        if (isConformal(metric)) {
            return (grade == 1
                            ? "A point, dual sphere or dual plane of any weight"
                            : "The round through " + grade + " points, which is their outer product")
                    + motion;
        }
        return grade == 1
                ? "A direction with a length, and the mirror that it is normal to"
                : "The oriented " + (grade == 2 ? "area" : "volume") + " that " + grade + " vectors span" + motion;
    }

    /** Euclidean blades come first, as in (a, b, c, d) for a plane; a point has (x, y, z, weight). */
    private List<Slot> slotsOfGrade(int grade) {
        if (isGeometric(metric) && grade == d) {
            return IntStream.rangeClosed(1, n).mapToObj(i -> dualOf(i % n)).toList();
        }
        if (isGeometric(metric) && d == 3 && grade == 2) {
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

    private List<Slot> coordinates(IntFunction<Slot> axis) {
        return IntStream.rangeClosed(1, d)
                .mapToObj(i -> axis.apply(i).as(axes().get(i - 1)))
                .toList();
    }

    /** Returns the names of the coordinates. */
    List<String> axes() {
        return d <= AXES.size()
                ? AXES.subList(0, d)
                : IntStream.rangeClosed(1, d).mapToObj(i -> "x" + i).toList();
    }

    private boolean isIdeal(Slot slot) {
        return Blades.isIdeal(metric, slot.blade());
    }

    private List<Slot> where(Predicate<Slot> test) {
        return slots.stream().filter(test).toList();
    }
}
