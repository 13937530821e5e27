package org.bladesmith.generator.processor;

import static com.google.testing.compile.CompilationSubject.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.lang.reflect.Method;
import java.nio.ByteBuffer;
import java.nio.DoubleBuffer;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.bladesmith.algebra.Algebra;
import org.bladesmith.algebra.Multivector;
import org.bladesmith.algebra.sum.Indices;
import org.bladesmith.algebra.sum.SumKernel;
import org.bladesmith.algebra.sum.Vertices;
import org.bladesmith.algebra.support.Job;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A user's sums, against the same formulas on multivectors. */
class SumTest {
    private static final String PLANE =
            "p = 2, r = 1, types = {\"Point\", \"HomogeneousPoint\", \"Direction\", \"Line\"}";
    private static final int CELLS = 700;
    private static final int VERTICES = 30;
    private static final Algebra<Multivector> PGA = Algebra.of(2, 0, 1);

    private static final String FORMULAS = """
            public class Mesh {
                public record Mass<M>(M size, M center) {}
                static <M extends Element<M>> M signed(List<M> t) { return t.get(0).join(t.get(1)).join(t.get(2)); }
                @Sum(algebras = "geo.plane", parameters = {"Point", "Point[3]"}, gradient = true)
                public static <M extends Element<M>> List<M> eitherSign(M indices, List<M> t) {
                    return List.of(signed(t), signed(t).norm(), t.get(0).add(t.get(1)).add(t.get(2)).join(indices).norm());
                }
                @Sum(algebras = "geo.plane", parameters = {"Point", "Point[3]"}, gradient = true)
                public static <M extends Element<M>> List<M> lopsided(M p, List<M> t) {
                    M far = t.get(0).join(p).norm().sub(p.algebra().scalar(1));
                    return List.of(signed(t), p.algebra().ifPositive(far, far.mul(far), signed(t)));
                }
                @Sum(algebras = "geo.plane", parameters = {"Point", "Point[3]"}, gradient = true)
                public static <M extends Element<M>> List<M> wavy(M p, List<M> t) {
                    M phase = p.algebra().sin(p.join(p.algebra().origin()).norm());
                    return List.of(p.algebra().cos(signed(t).mul(signed(t))).mul(phase), p.algebra().scalar(1), p.scale(0).norm());
                }
                @Sum(algebras = "geo.plane", parameters = {"Point", "Point[3]"}, gradient = true)
                public static <M extends Element<M>> List<M> lengthy(M p, List<M> t) {
                    M sum = signed(t);
                    for (int i = 1; i < 70; i++) {
                        sum = sum.add(t.get(i % 3).join(p.add(p.algebra().direction(i, 1))).norm());
                    }
                    return List.of(sum);
                }
                @Sum(algebras = "geo.plane", parameters = {"Point", "Point[3]"}, gradient = true)
                public static <M extends Element<M>> List<M> stepped(M p, List<M> t) {
                    M one = p.algebra().scalar(1);
                    return List.of(p.algebra().ifPositive(signed(t).mul(t.get(0).join(t.get(1)).join(p)), one, one.scale(2)));
                }
                @Sum(algebras = "geo.plane", parameters = "Point[3]", gradient = true)
                public static <M extends Element<M>> Mass<M> mass(List<M> t) {
                    M size = signed(t).scale(0.5);
                    return new Mass<>(size, t.get(0).add(t.get(1)).add(t.get(2)).mul(size).scale(1.0 / 3));
                }
                @Sum(algebras = "geo.plane", parameters = "Point[3]")
                public static <M extends Element<M>> M skipping(List<M> t) { return t.get(0).join(t.get(2)).norm(); }
                @Sum(algebras = "geo.plane", parameters = "Point[1]")
                public static <M extends Element<M>> M points(List<M> t) { return t.get(0); }
                @Sum(algebras = "geo.plane", parameters = "Point[2..d+1]", vector = false)
                public static <M extends Element<M>> M span(List<M> t) { return Geometry.join(t).norm(); }
                @Sum(algebras = "geo.flat", parameters = {"double", "Vector[2]"}, gradient = true)
                public static <M extends Element<M>> M spring(M stiffness, List<M> ends) {
                    M edge = ends.get(1).sub(ends.get(0));
                    return edge.dot(edge).mul(stiffness);
                }
            }""";

    private static ClassLoader loader;

    private final Random random = new Random(3);

    /** Floats hold these exactly. */
    private final double[] coordinates =
            random.ints(2L * VERTICES, -1000, 1000).mapToDouble(i -> i / 1024.0).toArray();

    private final int[] indices = IntStream.range(0, CELLS)
            .flatMap(cell -> random.ints(0, VERTICES).distinct().limit(3))
            .toArray();
    private final double[] shared = {0.3, -0.2};

    @BeforeAll
    static void compile() {
        loader = new Project()
                .algebra("geo.plane", PLANE)
                .algebra("geo.flat", "p = 2, grades = 1")
                .withVectors()
                .type("Mesh", FORMULAS)
                .type("Main", """
                        public class Main implements java.util.function.Supplier<Object> {
                            public Object get() {
                                double[] square = {0, 0, 2, 0, 2, 2, 0, 2};
                                int[] triangles = {0, 1, 2, 0, 2, 3};
                                double[] jacobian = new double[4 * 8];
                                MeshPlane.Mass mass = MeshPlane.massJacobian(square, triangles, jacobian);
                                geo.plane.HomogeneousPoint points = MeshPlane.points(square, new int[] {1, 2, 2});
                                double[] force = new double[8];
                                double energy = MeshFlat.springGradient(3, square, new int[] {0, 2}, force);
                                return List.of(
                                        new double[] {mass.size(), energy, MeshPlane.spanKernel(2).corners()},
                                        mass.center().toArray(), jacobian, points.toArray(), force);
                            }
                        }""")
                .load();
    }

    @Test
    void typedMethodsGiveTypesThatHoldSums() throws ReflectiveOperationException {
        List<?> results = (List<?>)
                ((Supplier<?>) loader.loadClass("app.Main").getConstructor().newInstance()).get();
        assertThat((double[]) results.get(0)).containsExactly(4, 24, 2);
        assertThat((double[]) results.get(1)).containsExactly(new double[] {4, 4, 4}, within(1e-14));
        double[] jacobian = (double[]) results.get(2);
        assertThat(Arrays.copyOf(jacobian, 8)).containsExactly(-1, -1, 1, -1, 1, 1, -1, 1);
        assertThat(Arrays.copyOfRange(jacobian, 24, 32)).containsExactly(Arrays.copyOf(jacobian, 8), within(1e-14));
        assertThat((double[]) results.get(3)).containsExactly(6, 4, 3);
        assertThat((double[]) results.get(4)).containsExactly(new double[] {-12, -12, 0, 0, 12, 12, 0, 0}, within(0.0));
    }

    @ParameterizedTest
    @ValueSource(strings = {"eitherSign", "lopsided", "wavy", "lengthy", "stepped"})
    void everyLoopAndEveryViewGivesTheFormulaAndItsSlope(String name) throws ReflectiveOperationException {
        SumKernel kernel = kernel(name);
        double[] expected = onMultivectors(name, coordinates);
        double[] weights = random.doubles(kernel.size(), 1, 2).toArray();
        double[] direction = random.doubles(coordinates.length, -1, 1).toArray();
        double step = 1e-7;
        double slope = (dot(weights, onMultivectors(name, moved(direction, step)))
                        - dot(weights, onMultivectors(name, moved(direction, -step))))
                / (2 * step);
        double size = Math.sqrt(dot(expected, expected));
        double[] gradient = new double[coordinates.length];
        for (Vertices vertices : views()) {
            for (Indices cells : List.of(
                    Indices.of(3, IntBuffer.wrap(indices)),
                    Indices.of(3, indices).laidOut())) {
                assertThat(kernel.sum(shared, vertices, cells)).containsExactly(expected, within(1e-13 * size));
                assertThat(kernel.gradient(shared, weights, vertices, cells, gradient))
                        .containsExactly(expected, within(1e-13 * size));
                assertThat(dot(gradient, direction)).isCloseTo(slope, within(1e-6 * size));
            }
        }
    }

    /** Twice the last index overflows to 4, which is a place in the array. */
    @ParameterizedTest
    @ValueSource(ints = {-1, VERTICES, Integer.MIN_VALUE + 2})
    void aBadIndexIsNamedByEveryLoop(int bad) throws ReflectiveOperationException {
        SumKernel kernel = kernel("eitherSign");
        for (int cell : new int[] {5, CELLS - 1}) {
            int[] spoiled = indices.clone();
            spoiled[3 * cell + 1] = bad;
            String message = "cell " + cell + " uses vertex " + bad + ", but there are 30 vertices, numbered from 0";
            for (Vertices vertices : views()) {
                Indices cells = bad > 0 ? Indices.of(3, spoiled).laidOut() : Indices.of(3, spoiled);
                assertThatThrownBy(() -> kernel.sum(shared, vertices, cells)).hasMessage(message);
                assertThatThrownBy(() -> kernel.jacobian(shared, vertices, cells, new double[3 * coordinates.length]))
                        .hasMessage(message);
            }
        }
    }

    @Test
    void aBadIndexIsNamedAtACornerThatTheFormulaIgnores() throws ReflectiveOperationException {
        SumKernel kernel = kernel("skipping");
        indices[3 * CELLS - 2] = VERTICES;
        assertThatThrownBy(() -> kernel.sum(new double[0], Vertices.of(2, coordinates), Indices.of(3, indices)))
                .hasMessageContaining("cell 699 uses vertex 30");
    }

    /** With so many numbers for a vertex, a small array has what otherwise takes gigabytes: 61,357 × 70,000 is 22,704. */
    @Test
    void anIndexThatIsBelowTheLengthAndOverflowsReachesNoLoop() {
        SumKernel wide = new SumKernel(70_000, 1, 0, 1) {
            @Override
            protected void each(
                    Job job, double[] none, double[] x, int[] cells, int from, int to, double[] sum, double[][] more) {
                sum[0] += x[70_000 * Objects.checkIndex(cells[from], x.length)];
            }
        };
        double[] x = new double[70_000];
        int[] cell = {61_357};
        assertThatThrownBy(() -> wide.sum(new double[0], Vertices.of(x.length, x), Indices.of(1, cell)))
                .hasMessageContaining("uses vertex 61357");
        assertThatThrownBy(() -> wide.add(new double[0], x, cell, 0, 1, new double[1]))
                .isInstanceOf(IndexOutOfBoundsException.class);
    }

    @Test
    void arraysOfTheWrongLengthAreNamed() throws ReflectiveOperationException {
        SumKernel kernel = kernel("lengthy");
        Vertices vertices = Vertices.of(2, coordinates);
        Indices cells = Indices.of(3, indices);
        double[] one = {1};
        assertThatThrownBy(() -> Vertices.of(2, new double[7])).hasMessageContaining("7 coordinates");
        assertThatThrownBy(() -> Vertices.of(3, new float[9], 0, 2)).hasMessageContaining("stride is 2");
        assertThatThrownBy(() -> Indices.of(3, new int[4])).hasMessageContaining("4 indices");
        assertThatThrownBy(() -> kernel.sum(one, vertices, cells)).hasMessageContaining("shared has 1");
        assertThatThrownBy(() -> kernel.sum(shared, Vertices.of(3, coordinates), cells))
                .hasMessageContaining("have 3 coordinates");
        assertThatThrownBy(() -> kernel.sum(shared, vertices, Indices.of(2, indices)))
                .hasMessageContaining("have 2 corners");
        assertThatThrownBy(() -> kernel.gradient(shared, one, vertices, cells, one))
                .hasMessageStartingWith("gradient has 1 numbers, but needs 60");
        assertThatThrownBy(() -> kernel.gradient(shared, one, vertices, cells, coordinates))
                .hasMessageContaining("coordinates itself");
        assertThat(kernel.sum(shared, vertices, Indices.of(3, new int[0]))).containsExactly(0);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "\"Point\"         | M p       | p        | the last parameter of a sum is the cell",
                "\"Point[3..2]\"   | List<M> p | p.get(0) | from 3 to 2 corners",
                "\"Point[2]\"      | List<M> p | p.get(0).mul(p.get(1)) | which no type of geo.plane holds"
            })
    void aMistakeIsAnErrorOnTheMethod(String type, String parameter, String result, String message) {
        Project project = new Project()
                .algebra("geo.plane", PLANE)
                .type(
                        "Mesh",
                        "class Mesh { @Sum(algebras = \"geo.plane\", parameters = " + type
                                + ") static <M extends Element<M>> M f(" + parameter + ") { return " + result
                                + "; } }");
        assertThat(project.compile()).hadErrorContaining(message);
    }

    private List<Vertices> views() {
        float[] interleaved = new float[1 + 5 * VERTICES - 3];
        Arrays.fill(interleaved, Float.NaN);
        IntStream.range(0, coordinates.length)
                .forEach(i -> interleaved[1 + i / 2 * 5 + i % 2] = (float) coordinates[i]);
        FloatBuffer direct =
                ByteBuffer.allocateDirect(Float.BYTES * interleaved.length).asFloatBuffer();
        return List.of(
                Vertices.of(2, coordinates),
                Vertices.of(2, DoubleBuffer.wrap(coordinates), 2),
                Vertices.of(2, interleaved, 1, 5),
                Vertices.of(2, FloatBuffer.wrap(interleaved).position(1).slice(), 5),
                Vertices.of(2, direct.put(interleaved).position(1), 5));
    }

    private static SumKernel kernel(String name) throws ReflectiveOperationException {
        return (SumKernel)
                loader.loadClass("app.MeshPlane").getMethod(name + "Kernel").invoke(null);
    }

    private double[] onMultivectors(String name, double[] x) throws ReflectiveOperationException {
        Method formula = loader.loadClass("app.Mesh").getMethod(name, org.bladesmith.algebra.Element.class, List.class);
        double[] totals = new double[kernel(name).size()];
        for (int cell = 0; cell < CELLS; cell++) {
            List<Multivector> points = new ArrayList<>();
            Arrays.stream(indices, 3 * cell, 3 * cell + 3).forEach(v -> points.add(PGA.point(x[2 * v], x[2 * v + 1])));
            List<?> results = (List<?>) formula.invoke(null, PGA.point(shared), points);
            Arrays.setAll(totals, i -> totals[i] + ((Multivector) results.get(i)).scalar());
        }
        return totals;
    }

    private double[] moved(double[] direction, double step) {
        return IntStream.range(0, coordinates.length)
                .mapToDouble(i -> coordinates[i] + step * direction[i])
                .toArray();
    }

    private static double dot(double[] a, double[] b) {
        return IntStream.range(0, a.length).mapToDouble(i -> a[i] * b[i]).sum();
    }
}
