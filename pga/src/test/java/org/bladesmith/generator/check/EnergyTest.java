package org.bladesmith.generator.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.net.URLClassLoader;
import java.nio.IntBuffer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.ForkJoinPool;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.bladesmith.algebra.sum.Energy;
import org.bladesmith.algebra.sum.Indices;
import org.bladesmith.algebra.sum.SparseMatrix;
import org.bladesmith.algebra.sum.SumFamily;
import org.bladesmith.algebra.sum.SumKernel;
import org.bladesmith.algebra.sum.Vertices;
import org.bladesmith.pga3.Line;
import org.bladesmith.pga3.Motor;
import org.bladesmith.pga3.Point;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A user's energies, against differences, closed forms and the conditions that define a projection. */
class EnergyTest {
    private static final String FORMULAS = """
            public class Jelly {
                static <M extends Element<M>> M density(M lambda, M mu, List<M> rest, List<M> cell) {
                    M squares = Geometry.deformationGradient(rest, cell).stream().map(f -> f.dual().normSquared()).reduce(M::add).get();
                    M log = Geometry.join(cell).div(Geometry.join(rest)).log();
                    return squares.minus(cell.size() - 1).scale(0.5).sub(log).mul(mu).add(log.mul(log).mul(lambda).scale(0.5));
                }
                @Sum(algebras = {"pga2", "pga3", "pga4"}, parameters = {"double", "double", "Point[d+1]", "Point[d+1]"}, hessian = true)
                public static <M extends Element<M>> M elastic(M lambda, @PerCell M mu, @PerVertex List<M> rest, List<M> cell) {
                    return density(lambda, mu, rest, cell).mul(Geometry.join(rest).norm());
                }
                @Sum(algebras = "pga3", parameters = {"Point[8]", "Point[8]"}, hessian = true)
                public static <M extends Element<M>> M brick(@PerVertex List<M> rest, List<M> cell) {
                    M one = cell.get(0).algebra().scalar(1), sum = one.scale(0);
                    for (int c = 0; c < 8; c++) {
                        List<Integer> near = List.of(c, c ^ 1, c ^ 2, c ^ 4);
                        sum = sum.add(density(one, one, near.stream().map(rest::get).toList(), near.stream().map(cell::get).toList()));
                    }
                    return sum;
                }
                @Sum(algebras = "pga3", parameters = {"double", "Point[4]"}, hessian = true)
                public static <M extends Element<M>> M weight(M g, List<M> cell) { return Geometry.coordinate(cell.get(1), 2).mul(g); }
                @Sum(algebras = "pga3", parameters = "Point[2]", hessian = true)
                public static <M extends Element<M>> M strut(List<M> ends) {
                    return Geometry.join(ends).norm().add(Geometry.coordinate(ends.get(0), 0).pow(3));
                }
                @Sum(algebras = "pga3", parameters = {"double", "Point", "Point[1]"}, hessian = true)
                public static <M extends Element<M>> M tether(M k, M anchor, List<M> p) {
                    Algebra<M> g = k.algebra();
                    M r = anchor.join(p.get(0)).norm();
                    M ray = p.get(0).sub(g.origin());
                    M cosine = Geometry.coordinate(ray, 0).div(ray.idealNorm());
                    return k.mul(r).mul(r)
                            .add(Geometry.distance(anchor, p.get(0)).pow(2).scale(10))
                            .add(Geometry.distance(g.e(2), p.get(0)).pow(2).scale(100))
                            .add(g.abs(Geometry.coordinate(p.get(0), 2)).pow(2).scale(1000))
                            .add(Geometry.angle(ray, g.direction(1, 0, 0)).pow(2).scale(10000))
                            .add(g.acos(cosine).pow(2).scale(100000));
                }
                @Sum(algebras = "pga3", parameters = {"Motor", "Point", "Point[1]"}, hessian = true)
                public static <M extends Element<M>> M fit(@Variable M motor, @PerCell M target, List<M> point) {
                    return motor.apply(point.get(0)).join(target).normSquared();
                }
                @Sum(algebras = "pga3", parameters = {"double", "double", "Direction[2]", "Point[2]"}, gradient = true)
                public static <M extends Element<M>> M several(@Variable M k, @Variable @PerCell M length, @PerVertex List<M> wind, @Variable List<M> ends) {
                    return Geometry.join(ends).norm().sub(length).pow(2).mul(k).add(Geometry.coordinate(wind.get(1), 0));
                }
                @Sum(algebras = "pga3", parameters = "Point[3]", per = Sum.Per.VERTEX)
                public static <M extends Element<M>> List<M> angles(List<M> t) {
                    return List.of(0, 1, 2).stream().map(i -> Geometry.angle(t.get((i + 1) % 3).sub(t.get(i)), t.get((i + 2) % 3).sub(t.get(i)))).toList();
                }
                @Sum(algebras = "pga2", parameters = {"double", "Point[2]"}, per = Sum.Per.CELL)
                public static <M extends Element<M>> M masses(@PerCell M density, List<M> ends) { return Geometry.join(ends).norm().mul(density); }
                @Sum(algebras = "pga2", parameters = {"double[9]", "Point[1]"}, per = Sum.Per.CELL)
                public static <M extends Element<M>> M logs(List<M> factors, List<M> p) { return Geometry.coordinate(p.get(0), 0).log().mul(factors.get(8)); }
            }""";

    @TempDir
    static Path folder;

    private static URLClassLoader loader;

    private final Random random = new Random(5);

    @BeforeAll
    static void compile() throws IOException {
        Workbench bench = new Workbench(folder);
        assertThat(bench.compileClass("Jelly", FORMULAS)).isEmpty();
        loader = bench.open();
    }

    @AfterAll
    static void close() throws IOException {
        loader.close();
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4})
    void derivativesAreThoseOfTheValue(int d) {
        double[] rest = curve(d, 700 + d);
        Energy energy = elastic(d, rest, strip(d + 1, 700));
        assertThat(energy.value(rest)).isCloseTo(0, within(1e-12));
        assertDerivatives(energy, shaken(rest, 0.02));
    }

    @Test
    void cellsOfEightCornersAndEnergiesOnOtherCellsAddUp() {
        double[] rest = IntStream.range(0, 3 * 4 * 11)
                .mapToDouble(i -> i % 3 == 2 ? i / 12 : ((i / 3) >> (i % 3)) % 2)
                .toArray();
        int[] bricks = IntStream.range(0, 8 * 9).map(i -> i / 8 * 4 + i % 8).toArray();
        Energy brick = (Energy) call(3, "brickEnergy", rest, bricks);
        Energy all = brick.plus((Energy) call(3, "strutEnergy", new int[] {0, 39, 7, 20}))
                .plus((Energy) call(3, "weightEnergy", 9.0, strip(4, 5)));
        double[] x = shaken(rest, 0.1);
        assertDerivatives(all, x);
        SparseMatrix matrix = all.hessian(x);
        assertThat(matrix.get(0, 3 * 39)).isNotZero();
        assertThat(matrix.rowStarts()[3 * 44] - matrix.rowStarts()[3 * 43])
                .as("an unused vertex keeps its diagonal")
                .isEqualTo(9);
        assertThat(brick.hessian(x, matrix).get(0, 3 * 39)).isZero();
        assertProjects((Energy) call(3, "brickEnergy", Arrays.copyOf(rest, 24), strip(8, 1)), Arrays.copyOf(x, 24));
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4})
    void aProjectedHessianIsTheNearestThatIsSemidefinite(int d) {
        double[] rest = curve(d, d + 1);
        Energy energy = elastic(d, rest, strip(d + 1, 1));
        for (double size : new double[] {1, 0.5, 0.9, 1.1, 3, 1e-6}) {
            for (double shake : new double[] {0, 0.01, 0.05}) {
                assertProjects(
                        energy,
                        DoubleStream.of(shaken(rest, shake)).map(x -> size * x).toArray());
            }
        }
        assertProjects((Energy) call(3, "strutEnergy", strip(2, 1)), new double[] {-1, 0, 0, d, 1, 2});
    }

    @Test
    void aPoolGivesTheSameBitsAndRefillingAllocatesNothing() {
        int cells = 20_000;
        double[] rest = curve(2, cells + 2);
        double[] x = shaken(rest, 0.02);
        Energy alone = elastic(2, rest, strip(3, cells));
        ForkJoinPool pool = new ForkJoinPool(3);
        for (Energy energy : List.of(alone, alone.projected())) {
            Energy shared = energy.on(pool);
            double[] first = new double[x.length];
            double[] second = new double[x.length];
            assertThat(shared.value(x)).isEqualTo(energy.value(x));
            assertThat(shared.gradient(x, first)).isEqualTo(energy.gradient(x, second));
            assertThat(first).isEqualTo(second);
            assertThat(shared.hessianTimes(x, rest, first)).isEqualTo(energy.hessianTimes(x, rest, second));
            SparseMatrix matrix = energy.hessian(x);
            assertThat(shared.hessian(x).values()).isEqualTo(matrix.values());
            ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
            long before = threads.getCurrentThreadAllocatedBytes();
            energy.hessian(x, matrix);
            assertThat(threads.getCurrentThreadAllocatedBytes() - before).isZero();
        }
        pool.shutdown();
    }

    @Test
    void aMotorIsDifferentiatedByItsBivector() {
        double[] points = random.doubles(3 * 70, -1, 1).toArray();
        double[] targets = shaken(points, 1);
        int[] each = strip(1, 70);
        Motor motor = new Line().set(random.doubles(6).toArray(), 0).exp();
        double[] b = random.doubles(6, -1, 1).toArray();
        DoubleFunction<Double> along =
                t -> (Double) call(3, "fit", new Line().set(b, 0).scale(t).exp().mul(motor), targets, points, each);
        double[] gradient = new double[6];
        call(3, "fitGradient", motor, targets, points, each, gradient);
        double h = 1e-4;
        assertThat(dot(gradient, b)).isCloseTo((along.apply(h) - along.apply(-h)) / (2 * h), within(1e-4));
        Energy energy = (Energy) call(3, "fitEnergy", targets, points, each);
        double[] product = energy.hessianTimes(motor.toArray(), b, new double[6]);
        assertThat(dot(product, b))
                .isCloseTo((along.apply(h) - 2 * along.apply(0) + along.apply(-h)) / (h * h), within(1e-3));
        assertThat(times(energy.hessian(motor.toArray()), b)).containsExactly(product, within(1e-10));
    }

    @Test
    void eachVariableGetsAnArrayFromEveryViewOnAnyThreads() {
        int cells = 20_000;
        double[] x = IntStream.range(0, 3 * cells + 3)
                .mapToDouble(i -> i % 3 == 0 ? i : 0)
                .toArray();
        double[] lengths = IntStream.range(0, cells).mapToDouble(i -> i % 4).toArray();
        double[][] wanted = {new double[1], new double[cells], new double[x.length]};
        for (int i = 0; i < cells; i++) {
            wanted[0][0] += (3 - lengths[i]) * (3 - lengths[i]);
            wanted[1][i] = -10 * (3 - lengths[i]);
            wanted[2][3 * i] += wanted[1][i];
            wanted[2][3 * i + 3] -= wanted[1][i];
        }
        double total = 5 * wanted[0][0] + 1.5 * cells * (cells + 1);
        double[][] given = {new double[1], new double[cells], new double[x.length]};
        int[] chain = strip(2, cells);
        assertThat(call(3, "severalGradient", 5.0, lengths, x, x, chain, given[0], given[1], given[2]))
                .isEqualTo(total);
        SumKernel kernel = ((SumKernel) call(3, "severalKernel")).with(lengths, x);
        float[] floats = new float[x.length];
        IntStream.range(0, x.length).forEach(i -> floats[i] = (float) x[i]);
        ForkJoinPool pool = new ForkJoinPool(2);
        for (Vertices vertices : List.of(Vertices.of(3, x), Vertices.of(3, floats))) {
            for (Indices indices : List.of(Indices.of(2, chain), Indices.of(2, IntBuffer.wrap(chain)))) {
                IntStream.range(0, 3).forEach(i -> assertThat(given[i]).containsExactly(wanted[i], within(1e-13)));
                assertThat(kernel.sum(new double[] {5}, vertices, indices, pool))
                        .containsExactly(total);
                kernel.gradient(new double[] {5}, new double[] {1}, vertices, indices, given, pool);
            }
        }
        IntStream.range(0, 3).forEach(i -> assertThat(given[i]).containsExactly(wanted[i], within(1e-13)));
        pool.shutdown();
    }

    @Test
    void resultsGoToTheirVerticesAndCellsInAnyDimension() throws ReflectiveOperationException {
        double[] corner = {0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 1, 5, 5, 5};
        int[] triangles = {0, 2, 1, 0, 1, 3, 0, 3, 2, 1, 2, 3};
        double[] angles = (double[]) call(3, "angles", corner, triangles, new double[] {9, 9, 9, 9, 9});
        double tip = Math.PI * 5 / 6;
        assertThat(angles).containsExactly(new double[] {1.5 * Math.PI, tip, tip, tip, 0}, within(1e-15));
        SumFamily masses =
                (SumFamily) loader.loadClass("app.JellySums").getField("MASSES").get(null);
        for (int d : new int[] {2, 7}) {
            double[] x = new double[3 * d];
            x[d] = 3;
            x[3 * d - 1] = 4;
            SumKernel kernel = masses.kernel(d, 2).with(new double[] {2, 10});
            assertThat(kernel.results(new double[0], Vertices.of(d, x), Indices.of(2, strip(2, 2)), new double[2]))
                    .containsExactly(6, 50);
        }
    }

    /** The native loops have a logarithm of their own. */
    @Test
    void logarithmsAreRightOverTheirWholeRange() {
        double[] x = DoubleStream.concat(
                        DoubleStream.of(0, -1, 1, Double.MIN_VALUE, Double.MAX_VALUE, Double.NaN, 1e-310, 1 + 1e-15),
                        random.doubles(4000, -1, 1).map(t -> Math.exp(700 * Math.pow(t, 9))))
                .flatMap(value -> DoubleStream.of(value, 0))
                .toArray();
        double[] factors = {0, 0, 0, 0, 0, 0, 0, 0, 1};
        double[] logs = (double[]) call(2, "logs", factors, x, strip(1, x.length / 2), new double[x.length / 2]);
        for (int i = 0; i < logs.length; i++) {
            double wanted = Math.log(x[2 * i]);
            assertThat(logs[i]).isCloseTo(wanted, within(Double.isFinite(wanted) ? 2 * Math.ulp(wanted) : 0));
        }
        assertThatThrownBy(() -> call(2, "logs", new double[10], x, new int[0], new double[0]))
                .hasMessageContaining("factors has 10");
    }

    @Test
    void theSquareOfALengthOrAnAngleIsCurvedAtZeroToo() {
        Energy tether = (Energy) call(3, "tetherEnergy", 1.0, new Point(1, 0, 0), strip(1, 1));
        double[] x = {1, 0, 0};
        double[] wanted = {22, 0, 0, 0, 220_222, 0, 0, 0, 222_022};
        assertThat(tether.hessian(x).values()).containsExactly(wanted, within(1e-9));
        assertThat(tether.hessianTimes(x, new double[] {1, 1, 1}, new double[3]))
                .containsExactly(new double[] {22, 220_222, 222_022}, within(1e-9));
    }

    @Test
    void aCollapsedCellHasNoValue() {
        double[] rest = curve(2, 4);
        double[] flat = rest.clone();
        System.arraycopy(rest, 2, flat, 0, 2);
        Energy energy = elastic(2, flat, strip(3, 2)).projected();
        double[] gradient = new double[8];
        assertThat(energy.gradient(rest, gradient)).isNaN();
        assertThat(gradient[0]).isNaN();
        assertThat(gradient[6]).isFinite();
        assertThat(energy.hessian(rest).get(0, 0)).isNaN();
        double[] mirrored = IntStream.range(0, 8).mapToDouble(i -> rest[i ^ 1]).toArray();
        assertThat(elastic(2, rest, strip(3, 2)).value(mirrored)).isNaN();
        Energy strut = (Energy) call(3, "strutEnergy", new int[] {0, 0});
        assertThat(strut.hessian(new double[] {1, 2, 3}).values())
                .containsExactly(new double[] {6, 0, 0, 0, 0, 0, 0, 0, 0}, within(0.0));
    }

    @Test
    void badArraysAreNamed() {
        double[] rest = curve(2, 4);
        int[] cells = strip(3, 2);
        double[] mu = {1, 1};
        Energy energy = elastic(2, rest, cells);
        Energy strut = (Energy) call(3, "strutEnergy", new int[] {0, 1, 1, 2});
        Map.<String, Runnable>ofEntries(
                        Map.entry(
                                "mu has 3 numbers, but needs 2: 1 for each of 2 cells",
                                () -> call(2, "elastic", 1.0, new double[3], rest, rest, cells)),
                        Map.entry("mu has 1 numbers", () -> call(2, "elasticEnergy", 1.0, new double[1], rest, cells)),
                        Map.entry(
                                "rest has 6 numbers, but needs 8",
                                () -> call(2, "elastic", 1.0, mu, new double[6], rest, cells)),
                        Map.entry(
                                "cell 1 uses vertex 3, but rest has 3 vertices",
                                () -> elastic(2, new double[6], cells)),
                        Map.entry("cell 0 uses vertex -1", () -> elastic(2, rest, new int[] {0, -1, 2})),
                        Map.entry("cell 1 uses vertex 2, but x has 2 vertices", () -> strut.hessian(new double[6])),
                        Map.entry("x has 10 numbers, but needs 8", () -> energy.value(new double[10])),
                        Map.entry("gradient has 2 numbers", () -> energy.gradient(rest, mu)),
                        Map.entry("direction has 2 numbers", () -> energy.hessianTimes(rest, mu, new double[8])),
                        Map.entry("gradient cannot be the array of rest", () -> energy.gradient(rest.clone(), rest)),
                        Map.entry(
                                "out cannot be the array of density",
                                () -> call(2, "masses", mu, rest, strip(2, 2), mu)),
                        Map.entry(
                                "made for other cells",
                                () -> energy.hessian(
                                        rest, elastic(2, rest, strip(3, 1)).hessian(rest))),
                        Map.entry("the other's has 3 numbers for each vertex", () -> energy.plus(strut)),
                        Map.entry(
                                "an array for each of [mu, rest]",
                                () -> ((SumKernel) call(2, "elasticKernel")).add(mu, rest, cells, 0, 1, mu)))
                .forEach((message, mistake) -> assertThatThrownBy(mistake::run).hasMessageContaining(message));
    }

    @Test
    void mistakesInMarksAreErrorsOnTheMethod(@TempDir Path other) throws IOException {
        String[][] mistakes = {
            {"", "@PerVertex List<M> a, List<M> c", "c.get(0)", "a List as long as the cell"},
            {"", "List<M> a, @PerCell List<M> c", "c.get(0)", "cannot be @PerCell"},
            {"", "@Variable List<M> a, List<M> c", "c.get(0)", "add gradient = true"},
            {", hessian = true", "List<M> a, List<M> c", "c.get(0)", "one scalar"},
            {", hessian = true", "@Variable List<M> a, @Variable List<M> c", "c.get(0).norm()", "one variable"},
            {", per = Sum.Per.VERTEX", "List<M> a, List<M> c", "c.get(0)", "each of the 3 corners"},
            {", per = Sum.Per.CELL, gradient = true", "List<M> a, List<M> c", "c.get(0)", "only a total"}
        };
        StringBuilder source = new StringBuilder("class Bad {");
        for (int i = 0; i < mistakes.length; i++) {
            source.append(("\n@Sum(algebras = \"pga2\", parameters = {\"Point[2]\", \"Point[3]\"}%s)"
                            + " static <M extends Element<M>> M f%d(%s) { return %s; }")
                    .formatted(mistakes[i][0], i, mistakes[i][1], mistakes[i][2]));
        }
        Map<Integer, String> errors = new Workbench(other).compileClass("Bad", source + "}");
        IntStream.range(0, mistakes.length)
                .forEach(i -> assertThat(errors.get(i + 2)).contains(mistakes[i][3]));
    }

    private void assertDerivatives(Energy energy, double[] x) {
        double[] v = random.doubles(x.length, -1, 1).toArray();
        double h = 1e-6;
        double[] gradient = new double[x.length];
        double[] ahead = new double[x.length];
        double[] behind = new double[x.length];
        double value = energy.value(x);
        assertThat(energy.gradient(x, gradient)).isCloseTo(value, within(1e-11 * Math.abs(value)));
        double rise = energy.gradient(moved(x, v, h), ahead) - energy.gradient(moved(x, v, -h), behind);
        assertThat(dot(gradient, v)).isCloseTo(rise / (2 * h), within(1e-6 * largest(gradient) * x.length));
        double[] product = energy.hessianTimes(x, v, new double[x.length]);
        Arrays.setAll(ahead, i -> (ahead[i] - behind[i]) / (2 * h));
        assertThat(product).containsExactly(ahead, within(1e-6 * largest(ahead)));
        assertThat(times(energy.hessian(x), v)).containsExactly(product, within(1e-12 * largest(product)));
        Energy projected = energy.projected();
        assertThat(times(projected.hessian(x), v))
                .containsExactly(projected.hessianTimes(x, v, product), within(1e-12 * largest(product)));
    }

    /** P is the projection of H exactly if P and P - H are both semidefinite, and their product is zero. */
    private static void assertProjects(Energy cell, double[] x) {
        int n = x.length;
        SparseMatrix plain = cell.hessian(x);
        double[] p = cell.projected().hessian(x).values();
        double[] rest = moved(p, plain.values(), -1);
        double size = largest(plain.values());
        assertThat(size).isPositive();
        assertThat(dot(p, rest)).isCloseTo(0, within(1e-12 * size * size));
        for (double[] matrix : List.of(p, rest)) {
            for (int k = 0; k < n; k++) {
                double pivot = matrix[k * n + k] + 1e-12 * size;
                assertThat(pivot).isPositive();
                for (int i = (k + 1) * n; i < n * n; i++) {
                    matrix[i] -= i % n > k ? matrix[i / n * n + k] * matrix[k * n + i % n] / pivot : 0;
                }
            }
        }
    }

    private Energy elastic(int d, double[] rest, int[] cells) {
        double[] mu = random.doubles(cells.length / (d + 1), 1, 2).toArray();
        return (Energy) call(d, "elasticEnergy", 3.0, mu, rest, cells);
    }

    private static Object call(int d, String name, Object... arguments) {
        try {
            return Typed.call(loader.loadClass("app.JellyPga" + d), name, arguments);
        } catch (ClassNotFoundException e) {
            throw new LinkageError("it was compiled", e);
        }
    }

    /** Returns points that each lie one step further along the next axis, so that any d + 1 in a row span a simplex. */
    private static double[] curve(int d, int count) {
        return IntStream.range(0, d * count)
                .map(i -> (i / d + i % d) / d)
                .asDoubleStream()
                .toArray();
    }

    private static int[] strip(int corners, int cells) {
        return IntStream.range(0, corners * cells)
                .map(i -> i / corners + i % corners)
                .toArray();
    }

    private double[] shaken(double[] x, double size) {
        return moved(x, random.doubles(x.length, -1, 1).toArray(), size);
    }

    private static double[] moved(double[] x, double[] v, double step) {
        return IntStream.range(0, x.length).mapToDouble(i -> x[i] + step * v[i]).toArray();
    }

    static double[] times(SparseMatrix matrix, double[] v) {
        return IntStream.range(0, matrix.size())
                .mapToDouble(row -> IntStream.range(matrix.rowStarts()[row], matrix.rowStarts()[row + 1])
                        .mapToDouble(at -> matrix.values()[at] * v[matrix.columns()[at]])
                        .sum())
                .toArray();
    }

    static double dot(double[] a, double[] b) {
        return IntStream.range(0, a.length).mapToDouble(i -> a[i] * b[i]).sum();
    }

    static double largest(double[] x) {
        return DoubleStream.of(x).map(Math::abs).reduce(0, Math::max);
    }
}
