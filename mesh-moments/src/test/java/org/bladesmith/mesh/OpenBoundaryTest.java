package org.bladesmith.mesh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.within;

import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.ForkJoinPool;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import org.bladesmith.algebra.sum.Indices;
import org.bladesmith.algebra.sum.Vertices;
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
                assertThatIllegalStateException()
                        .isThrownBy(stored(mesh)::enclosed)
                        .withMessageContaining("Solid.of");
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
            for (DoubleSupplier measured : volumes(mesh).subList(0, 5)) {
                assertThat(measured.getAsDouble()).isCloseTo(volume, within(1e-11));
            }
            assertThat(stored(mesh).enclosed().magnitude()).isCloseTo(volume, within(1e-11));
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
