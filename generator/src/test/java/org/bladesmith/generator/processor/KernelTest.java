package org.bladesmith.generator.processor;

import static com.google.testing.compile.CompilationSubject.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.testing.compile.Compilation;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Method;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.bladesmith.algebra.Multivector;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class KernelTest {
    private static final String PLANE = "p = 2, r = 1, types = {\"Point\", \"Direction\", \"Line\", \"Motor\"}";

    private static Project plane() {
        return new Project().algebra("geo.plane", PLANE);
    }

    @Test
    void emitsCodeThatAPersonCanRead() throws IOException {
        Compilation compilation = plane().withVectors().type("Shapes", """
                        class Shapes {
                            @Kernel(algebras = "geo.plane", parameters = {"Point", "Point", "Point"}, shared = 2)
                            static <M extends Element<M>> M side(M a, M b, M c) { return a.join(b).grade(1).join(c); }
                        }""").compile();
        assertThat(compilation).succeeded();
        try (InputStream golden = KernelTest.class.getResourceAsStream("/golden/ShapesPlane.txt")) {
            assertThat(compilation
                            .generatedSourceFile("app.ShapesPlane")
                            .orElseThrow()
                            .getCharContent(true)
                            .toString())
                    .isEqualToNormalizingNewlines(new String(golden.readAllBytes(), StandardCharsets.UTF_8));
        }
    }

    @Test
    void aFormulaMayUseHelpersBesideCodeThatUsesWhatIsGenerated() throws ReflectiveOperationException {
        Project project = plane().file("util.Sums", """
                        package util;
                        import org.bladesmith.algebra.Element;
                        public final class Sums {
                            private static final double[] WEIGHTS;
                            static final int FIRST = 0, SECOND = 1;
                            static { WEIGHTS = new double[] {0.25, 0.75}; }
                            private record Pair<M>(M a, M b) {}
                            public static <M extends Element<M>> M mix(M a, M b) {
                                Pair<M> pair = new Pair<>(a, b);
                                return pair.a().scale(WEIGHTS[FIRST]).add(pair.b().scale(WEIGHTS[SECOND]));
                            }
                            public static geo.plane.Point mix(geo.plane.Point a) { return a; }
                        }""").file("app.Main", """
                        package app;
                        import static util.Sums.mix;
                        import geo.plane.*;
                        import java.util.List;
                        import org.bladesmith.algebra.*;
                        import org.jspecify.annotations.Nullable;
                        public class Main implements java.util.function.Supplier<Object> {
                            static final Point START = new Point(4, 0);
                            static class Inner {
                                @Kernel(algebras = "geo.plane", parameters = {"Motor", "Point[d]", "double"})
                                private static <M extends Element<M>> @Nullable M moved(M out, List<M> t, M from) {
                                    M point = out.mul(mix(t.get(0), t.get(1))).mul(out.reverse());
                                    return point.add(point.algebra().direction(0, 1).mul(from));
                                }
                            }
                            @Override public Object get() {
                                Point p = MainInnerPlane.moved(new Motor(0, 0, 0, 1), START, new Point(8, 4), 10);
                                return p.toString();
                            }
                        }""");
        assertThat(project.run()).isEqualTo("Point(x=-7.0, y=7.0)");
    }

    @Test
    void aTurnAboutALineIsKnownToKeepAPointsWeight() throws ReflectiveOperationException {
        Project project = new Project()
                .algebra("geo.space", "p = 3, r = 1, types = {\"Point\", \"Line\"}")
                .file("app.Main", """
                        package app;
                        import geo.space.*;
                        import org.bladesmith.algebra.*;
                        public class Main implements java.util.function.Supplier<Object> {
                            @Kernel(algebras = "geo.space", parameters = {"Line", "double", "Point"})
                            static <M extends Element<M>> M turned(M axis, M angle, M point) {
                                return Geometry.rotation(axis, angle).apply(point);
                            }
                            @Override public Object get() {
                                Line axis = new Point(1, 0, 0).join(new Point(1, 0, 5));
                                return MainSpace.turned(axis, Math.PI / 2, new Point(3, 0, 7)).toArray();
                            }
                        }""");
        assertThat((double[]) project.run()).containsExactly(new double[] {1, 2, 7}, within(1e-14));
    }

    @Test
    void aMotorTimesAConstantTurnIsAMotor() throws ReflectiveOperationException {
        Project project = new Project().algebra("geo.plane", "p = 2, r = 1").type("Main", """
                        import geo.plane.*;
                        public class Main implements java.util.function.Supplier<Object> {
                            @Kernel(algebras = "geo.plane", parameters = "Motor")
                            static <M extends Element<M>> M mounted(M pose) {
                                return pose.mul(pose.algebra().parse("0.8 - 0.6 e12"));
                            }
                            @Kernel(algebras = "geo.plane", parameters = {"Motor", "Point"})
                            static <M extends Element<M>> M moved(M pose, M point) {
                                return mounted(pose).apply(point);
                            }
                            @Override public Object get() {
                                Motor pose = Motor.fromTranslation(1, 0);
                                Point p = new Point(25, 0);
                                Motor mounted = MainPlane.mounted(pose);
                                Point q = MainPlane.moved(pose, p);
                                return new double[] {mounted.e12(), q.x(), q.y()};
                            }
                        }""");
        assertThat((double[]) project.run()).containsExactly(new double[] {-0.6, 8, 24}, within(1e-14));
    }

    @Test
    void aTurnAboutAConstantAxisTakesAPointToAPoint() throws ReflectiveOperationException {
        Project project = new Project()
                .algebra("geo.space", "p = 3, r = 1, types = {\"Point\", \"HomogeneousPoint\"}")
                .type("Main", """
                        import geo.space.*;
                        public class Main implements java.util.function.Supplier<Object> {
                            @Kernel(algebras = "geo.space", parameters = {"double", "Point"})
                            static <M extends Element<M>> M joint(M t, M point) {
                                return t.algebra().parse("0.6 e12 + 0.8 e23 + e01").mul(t).exp().apply(point);
                            }
                            @Override public Object get() {
                                Point q = MainSpace.joint(0.5, new Point(1, 2, 3));
                                Algebra<Multivector> pga = Algebra.of(3, 0, 1);
                                return q.toMultivector().isCloseTo(joint(pga.scalar(0.5), pga.point(1, 2, 3)), 1e-14);
                            }
                        }""");
        assertThat(project.run()).isEqualTo(true);
    }

    @Test
    void aParameterMayHaveTheNameOfAClassThatGeneratedCodeUses() throws ReflectiveOperationException {
        Project project = plane().withVectors().type("Main", """
                public class Main implements java.util.function.Supplier<Object> {
                    @Kernel(algebras = "geo.plane", parameters = {"double", "double", "double"}, shared = 1)
                    static <M extends Element<M>> M f(M Scratch, M Batches, M DoubleVector) {
                        return Scratch.mul(Batches).add(DoubleVector);
                    }
                    @Override public Object get() {
                        return MainPlane.f(2, new double[] {3}, new double[] {4}, new double[1]);
                    }
                }""");
        assertThat((double[]) project.run()).containsExactly(10);
    }

    /** The sizes are odd and even, and the last two formulas are too long for one method, before and in the loop. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            p = 3 | Vector | Bivector | 0 | a.commutator(b).mul(a.norm())
            p = 4 | Vector | Vector   | 0 | a.meet(b)
            p = 4 | Vector | Bivector | 1 | a.algebra().ifPositive(b.dot(b).add(a.dot(a)), b, a.dot(b).meet(a))
            p = 3, q = 1 | Bivector | Vector | 1 | a.commutator(b).mul(a.algebra().sin(b.norm()))
            p = 2 | Vector | Vector   | 1 | b.sub(a).normalized()
            p = 3 | Bivector | Vector | 0 | a.scale(-0.5).exp().apply(b)
            p = 1, q = 3 | Bivector | Vector | 0 | a.scale(-0.5).exp().apply(b)
            p = 4 | Vector | Vector   | 1 | b.mul(a).normalized().sqrt().apply(a)
            p = 3, r = 1 | Plane | Plane | 0 | b.mul(a).normalized().log()
            p = 5, q = 1 | Bivector | Trivector | 0 | b.mul(a).mul(b).mul(a).mul(b).mul(b).grade(2)
            p = 6 | Trivector | Vector | 1 | a.mul(a).mul(a).mul(a).mul(a).mul(a).mul(a).mul(b).grade(2)
            """)
    void theSingleAndBatchFormsAgreeWithTheFormula(String signature, String a, String b, int shared, String formula)
            throws ReflectiveOperationException {
        ClassLoader classes = new Project()
                .withVectors()
                .algebra(
                        "geo.space",
                        signature
                                + (a.equals(b) || !formula.contains("grade")
                                        ? ", grades = {1, 2}"
                                        : ", grades = {1, 2, 3}"))
                .type(
                        "F",
                        "public class F { @Kernel(algebras = \"geo.space\", parameters = {\"%s\", \"%s\"}, shared = %d)"
                                        .formatted(a, b, shared)
                                + " public static <M extends Element<M>> M f(M a, M b) { return " + formula + "; } }")
                .load();
        Class<?> typeA = classes.loadClass("geo.space." + a);
        Class<?> typeB = classes.loadClass("geo.space." + b);
        Class<?> kernels = classes.loadClass("app.FSpace");
        Method reference = classes.loadClass("app.F").getDeclaredMethods()[0];
        Random random = new Random(3);
        List<Object> first = elements(typeA, random);
        List<Object> second = elements(typeB, random);
        List<Object> as = shared == 1 ? Collections.nCopies(first.size(), first.get(0)) : first;
        List<Object> results = new ArrayList<>();
        for (int i = 0; i < as.size(); i++) {
            Object result = kernels.getMethod("f", typeA, typeB).invoke(null, as.get(i), second.get(i));
            Multivector expected = (Multivector) reference.invoke(null, value(as.get(i)), value(second.get(i)));
            Object typed =
                    result.getClass().getMethod("from", Multivector.class).invoke(null, expected);
            assertThat(numbers(List.of(result))).containsExactly(numbers(List.of(typed)), within(1e-12));
            results.add(result);
        }
        double[] expected = numbers(results);
        Object batch = kernels.getMethod("f", shared == 1 ? typeA : double[].class, double[].class, double[].class)
                .invoke(null, shared == 1 ? as.get(0) : numbers(as), numbers(second), new double[expected.length]);
        assertThat((double[]) batch).containsExactly(expected, within(1e-12));
        Object planar = kernels.getMethod(
                        "fPlanar", shared == 1 ? typeA : double[].class, double[].class, double[].class)
                .invoke(null, shared == 1 ? as.get(0) : planar(as), planar(second), new double[expected.length]);
        assertThat((double[]) planar).containsExactly(planar(results), within(1e-12));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            parameters = "Point" | <M extends Element<M>> M f(M a) { return a; } | must be static
            parameters = "Point" | static Multivector f(Multivector a) { return a; } | must be generic
            parameters = "Point" | static <M extends Element<M>> double f(M a) { return 1; } | must return M, not double
            parameters = "Point" | static <M extends Element<M>> List<M> f(M a) { return List.of(); } | an empty list
            parameters = "double" | static <M extends Element<M>> M f(double a) { return null; } | declare it as M
            parameters = "Point" | static <M extends Element<M>> M f(M a, M b) { return a; } | has 2 parameters
            parameters = "Pont" | static <M extends Element<M>> M f(M a) { return a; } | no type "Pont"; it has Line,
            parameters = "Point" | static <M extends Element<M>> M f(List<M> a) { return a.get(0); } | needs a length
            parameters = "Point[n]" | static <M extends Element<M>> M f(List<M> a) { return a.get(0); } | not a length
            parameters = "Point", shared = 1 | static <M extends Element<M>> M f(M a) { return a; } | shared is 1
            parameters = "Point" | static <M extends Element<M>> M f(M a) { return null; } | returned null
            parameters = "Point[2]" | static <M extends Element<M>> M f(List<M> a) { return a.get(2); } | at F.java:3
            parameters = "Point" | static <M extends Element<M>> M f(M a) { return a.algebra().e(7); } | no generator
            parameters = "Point" | static <M extends Element<M>> M f(M a) { return a.add(a.dual()); } | no type of geo
            parameters = "Point" | static <M extends Element<M>> M f(M a) { new geo.plane.Line(); return a; } | on its own
            parameters = "Point" | static <M extends Element<M>> M f(M a) { return a.scale(((Multivector) a).scalar()); } | runs on symbols
            """)
    void aMistakeIsAnErrorOnTheMethod(String members, String method, String message) {
        Compilation compilation = plane().type(
                        "F", "class F {\n@Kernel(algebras = \"geo.plane\", " + members + ")\n" + method + "\n}")
                .compile();
        assertThat(compilation)
                .hadErrorContaining(message)
                .inFile(compilation.sourceFiles().get(1))
                .onLine(3);
    }

    @ParameterizedTest
    @CsvSource({"pga3, needs org.bladesmith:bladesmith-pga", "app, there is no algebra"})
    void anUnknownAlgebraIsNamed(String algebra, String message) {
        String kernel = "@Kernel(algebras = \"" + algebra + "\", parameters = \"Point\")";
        assertThat(new Project()
                        .type("F", "class F { " + kernel + " static <M extends Element<M>> M f(M a) { return a; } }")
                        .compile())
                .hadErrorContaining(message);
    }

    private static List<Object> elements(Class<?> type, Random random) throws ReflectiveOperationException {
        List<Object> elements = new ArrayList<>();
        for (int i = 0; i < 19; i++) {
            double[] stored = random.doubles(type.getField("SIZE").getInt(null), -0.6, 0.6)
                    .toArray();
            elements.add(type.getMethod("set", double[].class, int.class)
                    .invoke(type.getConstructor().newInstance(), stored, 0));
        }
        return elements;
    }

    private static Object value(Object element) throws ReflectiveOperationException {
        return element.getClass().getMethod("toMultivector").invoke(element);
    }

    private static double[] planar(List<Object> elements) throws ReflectiveOperationException {
        double[] interleaved = numbers(elements);
        int count = elements.size();
        double[] planar = new double[interleaved.length];
        Arrays.setAll(planar, i -> interleaved[i % count * (planar.length / count) + i / count]);
        return planar;
    }

    private static double[] numbers(List<Object> elements) throws ReflectiveOperationException {
        List<double[]> rows = new ArrayList<>();
        for (Object element : elements) {
            rows.add((double[]) element.getClass().getMethod("toArray").invoke(element));
        }
        return rows.stream().flatMapToDouble(Arrays::stream).toArray();
    }
}
