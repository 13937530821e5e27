package org.bladesmith.pga;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.bladesmith.algebra.Algebra;
import org.bladesmith.algebra.Multivector;

/** The generated classes of one dimension, reached by reflection, with random instances. */
final class Types {
    private static final List<String> FLATS = List.of("HomogeneousPoint", "Line", "Plane", "Space");
    private static final List<String> UNIT = List.of("Motor", "Rotor");

    final Algebra<Multivector> pga;
    private final int d;

    Types(int d) {
        this.d = d;
        this.pga = Algebra.of(d, 0, 1);
    }

    List<Class<?>> all() throws ClassNotFoundException {
        List<String> names = new ArrayList<>(FLATS.subList(0, d <= 3 ? d : d - 1));
        names.addAll(d <= 3 ? List.of() : List.of("Hyperplane"));
        names.addAll(List.of("Pseudoscalar", "Point", "Direction", "Translator", "Even", "Odd", "General"));
        names.addAll(UNIT);
        List<Class<?>> classes = new ArrayList<>();
        for (String name : names) {
            classes.add(named(name));
        }
        return classes;
    }

    Class<?> named(String name) throws ClassNotFoundException {
        return Class.forName("org.bladesmith.pga" + d + "." + name);
    }

    /** Draws a number, a grade, or an element. A motor is a product of reflections, which needs no exponential. */
    Object random(Class<?> type, Random random) throws ReflectiveOperationException {
        if (type == double.class) {
            return random.nextDouble(-2, 2);
        }
        if (type == int.class) {
            return random.nextInt(d + 2);
        }
        if (!UNIT.contains(type.getSimpleName())) {
            return of(
                    type,
                    random.doubles(type.getField("SIZE").getInt(null), -1, 1).toArray());
        }
        Multivector motor = pga.scalar(1);
        for (int i = 0; i < 6; i++) {
            Multivector mirror =
                    pga.direction(random.doubles(d, -1, 1).toArray()).undual();
            double offset = type.getSimpleName().equals("Motor") ? random.nextDouble(-1, 1) : 0;
            motor = motor.mul(
                    mirror.scale(1 / mirror.norm().scalar()).add(pga.e(0).scale(offset)));
        }
        return type.getMethod("from", Multivector.class).invoke(null, motor);
    }

    Multivector multivector(Object element) throws ReflectiveOperationException {
        return element instanceof Double number
                ? pga.scalar(number)
                : (Multivector) element.getClass().getMethod("toMultivector").invoke(element);
    }

    static Object of(Class<?> type, double[] stored) throws ReflectiveOperationException {
        return type.getMethod("set", double[].class, int.class)
                .invoke(type.getConstructor().newInstance(), stored, 0);
    }

    static double[] stored(Object element) throws ReflectiveOperationException {
        return (double[]) element.getClass().getMethod("toArray").invoke(element);
    }

    static Object copy(Object element) throws ReflectiveOperationException {
        return element instanceof Number ? element : of(element.getClass(), stored(element));
    }

    /** Asserts that both have no answer, or that they differ by rounding. */
    static void assertClose(Multivector actual, Multivector expected, String what) {
        if (Double.isFinite(size(expected))) {
            assertThat(size(actual.sub(expected)))
                    .as("%s gave %s, not %s", what, actual, expected)
                    .isLessThanOrEqualTo(1e-12 * Math.max(1, size(expected)));
        } else {
            assertThat(size(actual))
                    .as("%s gave %s, not %s", what, actual, expected)
                    .isNotFinite();
        }
    }

    private static double size(Multivector x) {
        return x.norm().scalar() + x.idealNorm().scalar();
    }
}
