package org.bladesmith.mesh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.IntBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.ForkJoinPool;
import java.util.function.DoubleSupplier;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.bladesmith.algebra.sum.Indices;
import org.bladesmith.algebra.sum.SumKernel;
import org.bladesmith.algebra.sum.Vertices;
import org.bladesmith.mesh.formula.FormulasSums;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The signed sum refuses a boundary that is open, however its holes balance, and takes every one that is closed. */
class OpenBoundaryTest {
    private static List<DoubleSupplier> volumes(Complex mesh) {
        int d = mesh.dimension();
        double[] x = mesh.coordinates();
        Deformable moving = Deformable.of(mesh);
        return List.of(
                () -> Moments.enclosedBy(mesh).magnitude(),
                () -> Moments.enclosedBy(mesh, ForkJoinPool.commonPool()).magnitude(),
                () -> Moments.enclosedBy(d, x, mesh.indices()).magnitude(),
                () -> Moments.enclosedBy(Vertices.of(d, x), Indices.of(d, IntBuffer.wrap(mesh.indices())))
                        .magnitude(),
                () -> moving.enclosed(x).magnitude(),
                () -> moving.volumeGradient(x, new double[x.length]),
                () -> moving.centerGradient(x, new double[d], new double[x.length])
                        .magnitude());
    }

    private static void assertRefused(Complex mesh) {
        for (DoubleSupplier volume : volumes(mesh)) {
            assertThatIllegalArgumentException().isThrownBy(volume::getAsDouble).withMessageContaining("Solid.of");
        }
        assertThatIllegalStateException().isThrownBy(stored(mesh)::enclosed).withMessageContaining("Solid.of");
    }

    private static void assertMeasured(Complex mesh, double volume, double tolerance) {
        for (DoubleSupplier measured : volumes(mesh).subList(0, 5)) {
            assertThat(measured.getAsDouble()).isCloseTo(volume, within(tolerance));
        }
        assertThat(stored(mesh).enclosed().magnitude()).isCloseTo(volume, within(tolerance));
    }

    private static Complex keeping(Complex mesh, IntPredicate cell) {
        int d = mesh.dimension();
        int[] all = mesh.indices();
        int[] kept = IntStream.range(0, all.length)
                .filter(i -> cell.test(i / d))
                .map(i -> all[i])
                .toArray();
        return Complex.of(d, d - 1, mesh.coordinates(), kept);
    }

    /** A torus of radii 3 and 1 on a grid of n by n, whose last row and column repeat the first up to rounding. */
    private static Complex torus(int n, DoubleUnaryOperator rounding) {
        double[] x = new double[3 * (n + 1) * (n + 1)];
        Arrays.setAll(x, at -> {
            int row = at / 3 / (n + 1);
            double u = rounding.applyAsDouble(2 * Math.PI * row / n);
            double v = rounding.applyAsDouble(2 * Math.PI * (at / 3 % (n + 1)) / n);
            double[] point = {(3 + Math.cos(v)) * Math.cos(u), (3 + Math.cos(v)) * Math.sin(u), Math.sin(v)};
            return rounding.applyAsDouble(point[at % 3]);
        });
        int[] cells = IntStream.range(0, n * n)
                .map(square -> square + square / n)
                .flatMap(a -> IntStream.of(a, a + n + 1, a + n + 2, a, a + n + 2, a + 1))
                .toArray();
        return Complex.of(3, 2, x, cells);
    }

    private static MomentAccumulator stored(Complex mesh) {
        int d = mesh.dimension();
        return MomentAccumulator.fromBytes(
                new MomentAccumulator(d, d - 1).add(mesh).toBytes());
    }

    /** Gives each facet corners of its own, drawn towards its centre by a share of the way. */
    private static Complex loose(Complex mesh, double share) {
        int d = mesh.dimension();
        double[] x = new double[mesh.cellCount() * d * d];
        Arrays.setAll(x, at -> {
            double own = mesh.coordinate(mesh.index(at / (d * d), at / d % d), at % d);
            return own
                    + share
                            * IntStream.range(0, d)
                                    .mapToDouble(i -> mesh.coordinate(mesh.index(at / (d * d), i), at % d) - own)
                                    .average()
                                    .orElseThrow();
        });
        return Complex.of(d, d - 1, x, IntStream.range(0, x.length / d).toArray());
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4, 5})
    void aHoleATubeAndAFlippedFacetAreRefusedAnywhere(int d) {
        Soup cube = Soup.cube(d, 0, 1);
        Soup tube = cube.without(p -> p[0] == 0).without(p -> p[0] == 1);
        Random random = new Random(d);
        for (Soup open : List.of(cube.without(0), tube, cube.flipped(1))) {
            Complex turned = open.complex().moved(Samples.motor(random, d));
            for (Complex mesh : List.of(
                    open.complex(),
                    loose(turned, 0),
                    Samples.placed(turned, 1e-9, 0),
                    Samples.placed(turned, 1, 5e6))) {
                assertRefused(mesh);
            }
        }
    }

    @Test
    void holesThatBalanceExactlyAreRefused() {
        assertRefused(loose(Samples.crossPolytope(3), 0.1));
        assertRefused(loose(Samples.crossPolytope(2), 0.1));
        double phi = (1 + Math.sqrt(5)) / 2;
        List<double[][]> faces = new ArrayList<>();
        for (int signs = 0; signs < 8; signs++) {
            double[] s = {(signs & 1) * 2 - 1, (signs & 2) - 1, (signs & 4) / 2.0 - 1};
            double[][] face = {{0, s[1], phi * s[2]}, {s[0], phi * s[1], 0}, {phi * s[0], 0, s[2]}};
            faces.add(face);
            for (int i = 0; i < 3; i++) {
                int axis = (3 - i) % 3;
                int along = (axis + 1) % 3;
                if (s[along] > 0) {
                    double[] twin = face[i].clone();
                    twin[along] = -twin[along];
                    faces.add(new double[][] {face[i], twin, face[(i + 2) % 3]});
                }
            }
        }
        Solid icosahedron = Solid.of(Soup.polygons(faces).complex());
        assertThat(icosahedron.capCount()).isZero();
        assertThat(icosahedron.moments().magnitude()).isCloseTo(20 * phi * phi / 3, within(1e-13));
        assertRefused(loose(icosahedron.boundary(), 0.1));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 30, 1e4, 1e8})
    void regularPatternsOfHolesAreRefusedAnywhere(double distance) {
        Complex torus = torus(80, x -> x);
        int dashes = 20_000;
        double[] circle = new double[4 * dashes];
        Arrays.setAll(circle, at -> Math.cos(Math.PI * (at - at % 2) / (2 * dashes) - at % 2 * Math.PI / 2));
        List<Complex> meshes = new ArrayList<>(List.of(
                keeping(torus, cell -> cell % 2 == 0),
                keeping(torus, cell -> cell / 160 % 2 == 0),
                keeping(torus, cell -> (cell / 160 + cell / 2) % 2 == 0),
                Complex.of(2, 1, circle, IntStream.range(0, 2 * dashes).toArray())));
        for (int d = 2; d <= 6; d++) {
            meshes.add(loose(Samples.crossPolytope(d), 0.01));
        }
        meshes.forEach(mesh -> assertRefused(Samples.placed(mesh, 1, distance)));
    }

    @Test
    void seamsThatRoundingOpenedAreClosed() {
        int n = 80;
        double volume = 3 * n * n * Math.pow(Math.sin(2 * Math.PI / n), 2) / 2;
        assertMeasured(torus(n, x -> x), volume, 1e-11);
        assertMeasured(Samples.placed(torus(n, x -> x), 1, 1e5), volume, 1e-8);
        assertMeasured(torus(n, x -> (float) x), volume, 1e-5);
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 4, 5})
    void cornersOnNeighboursEdgesLeaveNoGapInAnyDimension(int d) {
        Random random = new Random(d);
        Complex whole = loose(Samples.crossPolytope(d), 0).moved(Samples.motor(random, d));
        double[] x = whole.coordinates();
        double[] halves = Arrays.copyOf(x, 2 * x.length);
        System.arraycopy(x, 0, halves, x.length, x.length);
        for (int at = 0; at < x.length; at += d * d) {
            double share = random.nextDouble();
            for (int i = at; i < at + d; i++) {
                halves[i] = x[i] + share * (x[i + d] - x[i]);
                halves[x.length + i + d] = halves[i];
            }
        }
        Complex split = Complex.of(
                d, d - 1, halves, IntStream.range(0, halves.length / d).toArray());
        double volume = Moments.enclosedBy(whole).magnitude();
        assertMeasured(split, volume, 1e-12);
        assertMeasured(Samples.placed(split, 1, 1e6), volume, 1e-8);
    }

    /** A release must add to what an earlier one stored, so this half of a tetrahedron is never rewritten. */
    @Test
    void aStoredHalfClosesWithANewOne() throws IOException {
        double[] x = {0.1, 0.2, 0.3, 5.1, 0.2, 0.3, 0.1, 4.2, 0.3, 0.1, 0.2, 3.3};
        MomentAccumulator half =
                MomentAccumulator.fromBytes(Files.readAllBytes(Path.of("src/test/resources/half.bin")));
        assertThatIllegalStateException().isThrownBy(half::enclosed);
        half.add(Complex.of(3, 2, x, new int[] {0, 3, 2, 1, 2, 3}));
        assertThat(half.enclosed().magnitude()).isCloseTo(10, within(1e-12));
    }

    /** The chunks' checksums come from different loops and threads, which must agree, or a closed mesh takes the slow way. */
    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4})
    void aSumShowsWhatTheChecksumAloneDoes(int d) {
        Random random = new Random(d);
        int[] simplex = IntStream.range(0, (d + 1) * d)
                .map(i -> i / d % 2 == 1 && i % d < 2 ? i / d * d + 1 - i % d : i)
                .map(i -> i % d < i / d ? i % d : i % d + 1)
                .toArray();
        int[] cells = IntStream.range(0, 3001)
                .map(copy -> random.nextInt(900))
                .flatMap(first -> Arrays.stream(simplex).map(corner -> first + corner))
                .toArray();
        Vertices vertices = Vertices.of(d, random.doubles(1000L * d).toArray());
        SumKernel kernel = FormulasSums.CONE_MOMENTS.kernel(d);
        for (int missing = 0; missing < 2; missing++) {
            int[] kept = Arrays.copyOfRange(cells, missing * d, cells.length);
            for (Indices indices : List.of(Indices.of(d, kept), Indices.of(d, IntBuffer.wrap(kept)))) {
                assertThat(indices.showClosed()).isEqualTo(missing == 0);
                assertThat(indices.showClosed(vertices, 1e-9)).isEqualTo(missing == 0);
                for (ForkJoinPool pool : Arrays.asList(null, ForkJoinPool.commonPool())) {
                    assertThat(kernel.sumAndShowClosed(new double[d], vertices, indices, pool))
                            .startsWith(kernel.sum(new double[d], vertices, indices))
                            .endsWith(1.0 - missing);
                }
            }
        }
    }

    @Test
    void oneMissingTriangleOfManyIsNoticed() {
        Complex box = TankShapes.box(20, 20, 20).boundary();
        assertThat(box.cellCount()).isGreaterThan(4096);
        assertRefused(Samples.slice(box, 1, box.cellCount()));
        Complex longer = TankShapes.box(40, 20, 20).boundary();
        assertRefused(TankShapes.without(TankShapes.without(longer, p -> p[2] == 0), p -> p[2] == 20));
        for (DoubleSupplier volume : volumes(loose(box, 0).moved(Samples.motor(new Random(2), 3)))) {
            assertThat(volume.getAsDouble()).isCloseTo(8000, within(1e-9));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4, 5, 6})
    void aSoupIsClosedWhereverItLies(int d) {
        Complex soup = loose(Samples.crossPolytope(d), 0).moved(Samples.motor(new Random(d), d));
        double volume = Moments.enclosedBy(Samples.crossPolytope(d)).magnitude();
        for (Complex mesh : List.of(soup, Samples.placed(soup, 1, 1e3))) {
            assertMeasured(mesh, volume, 1e-11);
        }
    }

    @Test
    void aCornerOnAnEdgeLeavesNoGap() {
        double[] x = {0, 0, 0, 5, 0, 0, 0, 4, 0, 0, 0, 3, 2, 0, 0};
        Complex mesh = Complex.of(3, 2, x, new int[] {0, 2, 1, 0, 4, 3, 4, 1, 3, 0, 3, 2, 1, 2, 3})
                .moved(Samples.motor(new Random(1), 3));
        for (DoubleSupplier volume : volumes(mesh)) {
            assertThat(volume.getAsDouble()).isCloseTo(10, within(1e-12));
        }
    }

    @Test
    void anOpenOutlineInSpaceIsRefused() {
        Complex path = Complex.of(3, 1, new double[] {0, 0, 0, 3, 0, 4, 3, 2, 4}, new int[] {0, 1, 1, 2});
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Moments.enclosedBy(path))
                .withMessageContaining("not closed");
    }
}
