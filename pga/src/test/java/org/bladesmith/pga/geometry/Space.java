package org.bladesmith.pga.geometry;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.InvocationTargetException;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.bladesmith.algebra.Algebra;
import org.bladesmith.algebra.Multivector;

/** One generated package, reached by name, so that a test is written once for all dimensions. */
final class Space {
    static final double TOLERANCE = 1e-12;

    private static final List<String> FLATS = List.of("HomogeneousPoint", "Line", "Plane", "Space");

    final int d;
    final Algebra<Multivector> algebra;
    private final Random random = new Random(3);

    private Space(int d) {
        this.d = d;
        this.algebra = Algebra.of(d, 0, 1);
    }

    static Stream<Space> all() {
        return Stream.of(2, 3, 4, 5).map(Space::new);
    }

    static Stream<Space> withTwoPlanes() {
        return Stream.of(4, 5).map(Space::new);
    }

    Multivector parse(String text) {
        return algebra.parse(text);
    }

    /** Names the type of a grade. */
    String grade(int k) {
        return k == 1 && d > 3 ? "Hyperplane" : FLATS.get(d - k);
    }

    Class<?> type(String name) {
        try {
            return Class.forName("org.bladesmith.pga" + d + "." + name);
        } catch (ClassNotFoundException e) {
            throw new IllegalArgumentException(e);
        }
    }

    Object make(String type, Multivector x) {
        return call(type(type), "from", x);
    }

    /** An element of a type that is not unit, with each coefficient between -1 and 1. */
    Object random(String type) {
        Object x = make(type, type.equals("Point") ? algebra.origin() : algebra.scalar(0));
        int size = ((double[]) call(x, "toArray")).length;
        return call(x, "set", random.doubles(size, -1, 1).toArray(), 0);
    }

    Multivector slide() {
        return value(random(grade(2))).ideal();
    }

    Multivector motor() {
        return value(random(grade(2))).scale(2).exp();
    }

    /** Calls a method of an object, or a static one of a class. */
    static Object call(Object target, String name, Object... arguments) {
        Class<?>[] types = Arrays.stream(arguments)
                .map(x -> x instanceof Double ? double.class : x instanceof Integer ? int.class : x.getClass())
                .toArray(Class<?>[]::new);
        try {
            return (target instanceof Class<?> type ? type : target.getClass())
                    .getMethod(name, types)
                    .invoke(target, arguments);
        } catch (InvocationTargetException e) {
            throw (RuntimeException) e.getCause();
        } catch (ReflectiveOperationException e) {
            throw new IllegalArgumentException(e);
        }
    }

    Multivector value(Object x) {
        return x instanceof Multivector element
                ? element
                : x instanceof Double number ? algebra.scalar(number) : (Multivector) call(x, "toMultivector");
    }

    /** The error is at most 1e-12, or that share of the expected value's size if it is larger than 1. */
    void assertClose(Object actual, Object expected) {
        double error = size(value(actual).sub(value(expected)));
        assertThat(error <= TOLERANCE * Math.max(1, size(value(expected))))
                .withFailMessage(() -> "%s%nis off by %s from%n%s".formatted(value(actual), error, value(expected)))
                .isTrue();
    }

    void assertCloseUpToSign(Object actual, Object expected) {
        Multivector x = value(actual);
        assertClose(size(x.sub(value(expected))) < size(x.add(value(expected))) ? x : x.negate(), expected);
    }

    void assertUnit(Object x) {
        assertClose(value(x).mul(value(x).reverse()), 1.0);
    }

    static double size(Multivector x) {
        return Math.hypot(x.norm().scalar(), x.idealNorm().scalar());
    }

    @Override
    public String toString() {
        return d + "D";
    }
}
