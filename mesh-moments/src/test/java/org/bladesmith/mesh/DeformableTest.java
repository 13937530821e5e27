package org.bladesmith.mesh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.ForkJoinPool;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DeformableTest {
    private final Random random = new Random(14);

    /** A closed boundary with enough cells for a route, where there are generated kernels to follow one. */
    private Complex boundary(int d) {
        Complex boundary = Samples.lump(random, d);
        while (d <= 5 && boundary.cellCount() < 600) {
            boundary = Samples.subdivided(boundary);
        }
        return d <= 5 ? boundary : simplex(d).boundary();
    }

    private Complex simplex(int d) {
        return Complex.wrap(
                d,
                d,
                random.doubles((d + 1L) * d).toArray(),
                IntStream.rangeClosed(0, d).toArray());
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4, 5, 6})
    void movedVerticesGiveTheMomentsOfTheMovedComplex(int d) {
        Complex rest = boundary(d);
        Deformable body = Deformable.of(rest);
        for (Complex moved : new Complex[] {rest, Samples.placed(rest, 1e-6, 1e3), Samples.placed(rest, 1e9, 1e12)}) {
            Reference.of(Moments.enclosedBy(moved)).check(body.enclosed(moved.coordinates()), 1e-13);
            Reference.of(Moments.of(moved)).check(body.moments(moved.coordinates()), 1e-13);
        }
    }

    @Test
    void manyChunksAgreeWithExactArithmeticAndOnAnyPool() {
        Complex polygon = Samples.star(random, 3 * 8192 + 77, 1e-4);
        Deformable body = Deformable.of(polygon);
        Moments moments = body.enclosed(polygon.coordinates());
        Reference.inside(polygon).check(moments, 1e-14);
        assertThat(body.enclosed(polygon.coordinates(), ForkJoinPool.commonPool()))
                .isEqualTo(moments);
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4, 5, 6})
    void gradientsAgreeWithDifferences(int d) {
        Complex rest = boundary(d);
        Deformable body = Deformable.of(rest);
        double[] x = rest.coordinates();
        double[] gradient = random.doubles(x.length).toArray();
        assertThat(body.volumeGradient(x, gradient))
                .isCloseTo(Moments.enclosedBy(rest).magnitude(), within(1e-13));
        assertSlope(rest, gradient, moved -> Moments.enclosedBy(moved).magnitude());
        assertThat(body.areaGradient(x, gradient)).isCloseTo(Moments.of(rest).magnitude(), within(1e-12));
        assertSlope(rest, gradient, moved -> Moments.of(moved).magnitude());
        double[][] weights = new double[d][];
        Arrays.setAll(weights, i -> random.doubles(d, -1, 1).toArray());
        body.centerGradient(x, weights[0], gradient);
        assertSlope(
                rest,
                gradient,
                moved -> dot(weights[0], Moments.enclosedBy(moved).centerOfMass()));
        body.inertiaGradient(x, weights, gradient);
        assertSlope(rest, gradient, moved -> {
            double[][] inertia = Moments.enclosedBy(moved).inertia();
            return IntStream.range(0, d)
                    .mapToDouble(i -> dot(weights[i], inertia[i]))
                    .sum();
        });
    }

    @Test
    void cellsThatFillSpaceHaveAVolumeGradientButNoInside() {
        Complex box = Samples.filledBox(1, 2, 3);
        Deformable body = Deformable.of(box);
        double[] x = box.coordinates();
        double[] gradient = new double[x.length];
        assertThat(body.volumeGradient(x, gradient)).isCloseTo(6, within(1e-14));
        assertSlope(box, gradient, moved -> Moments.of(moved).magnitude());
        assertThatThrownBy(() -> body.centerGradient(x, new double[3], gradient))
                .isInstanceOf(IllegalStateException.class)
                .hasMessageContaining("boundary()");
    }

    @Test
    void aCollapsedMeshHasNoAreaGradientAndNoCenter() {
        Complex rest = boundary(3);
        Deformable body = Deformable.of(rest);
        double[] x = new double[3 * rest.vertexCount()];
        double[] gradient = random.doubles(x.length).toArray();
        assertThat(body.areaGradient(x, gradient)).isZero();
        assertThat(gradient).containsOnly(new double[] {0}, within(0.0));
        assertThat(body.enclosed(x).isEmpty()).isTrue();
        assertThatThrownBy(() -> body.centerGradient(x, new double[3], gradient))
                .hasMessageContaining("enclose nothing");
    }

    @Test
    void badArraysAreNamed() {
        Complex rest = boundary(3);
        Deformable body = Deformable.of(rest);
        double[] x = rest.coordinates();
        assertThatThrownBy(() -> body.enclosed(new double[x.length + 3])).hasMessageContaining("but the complex has");
        assertThatThrownBy(() -> body.volumeGradient(x, new double[3])).hasMessageStartingWith("gradient has 3");
        x[3 * 40 + 1] = Double.NaN;
        assertThatThrownBy(() -> body.enclosed(x)).hasMessageStartingWith("vertex 40 has");
        assertThatThrownBy(() -> body.volumeGradient(x, x.clone())).hasMessageStartingWith("vertex 40 has");
        assertThatThrownBy(() -> body.areaGradient(x, x.clone())).hasMessageStartingWith("vertex 40 has");
    }

    private void assertSlope(Complex rest, double[] gradient, ToDoubleFunction<Complex> measure) {
        double[] direction = random.doubles(gradient.length, -1, 1).toArray();
        double step = 1e-7;
        double change = measure.applyAsDouble(moved(rest, direction, step))
                - measure.applyAsDouble(moved(rest, direction, -step));
        double size = Math.sqrt(dot(gradient, gradient));
        assertThat(size).isPositive();
        assertThat(dot(gradient, direction)).isCloseTo(change / (2 * step), within(1e-6 * size));
    }

    private static Complex moved(Complex rest, double[] direction, double step) {
        double[] x = rest.coordinates();
        Arrays.setAll(x, i -> x[i] + step * direction[i]);
        return Complex.wrap(rest.dimension(), rest.cellDimension(), x, rest.indices());
    }

    private static double dot(double[] a, double[] b) {
        return IntStream.range(0, a.length).mapToDouble(i -> a[i] * b[i]).sum();
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 5})
    void aGradientHasTheSameBitsOnAnyNumberOfThreads(int threads) {
        Complex ring = Samples.star(new Random(threads), 60_001, 1e-3);
        Complex box = TankShapes.box(400, 12, 2).boundary().bodies().get(0).moved(Samples.motor(new Random(1), 3));
        ForkJoinPool pool = new ForkJoinPool(threads);
        for (Complex mesh : new Complex[] {ring, box}) {
            Deformable moving = Deformable.of(mesh);
            double[] x = mesh.coordinates();
            double[] alone = new double[x.length];
            double[] together = new double[x.length];
            Arrays.fill(together, Double.NaN);
            assertThat(moving.areaGradient(x, together, pool)).isEqualTo(moving.areaGradient(x, alone));
            assertThat(Arrays.mismatch(together, alone)).isEqualTo(-1);
            assertThat(moving.volumeGradient(x, together, pool)).isEqualTo(moving.volumeGradient(x, alone));
            assertThat(Arrays.mismatch(together, alone)).isEqualTo(-1);
        }
        pool.shutdown();
    }
}
