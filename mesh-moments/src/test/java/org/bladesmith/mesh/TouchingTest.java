package org.bladesmith.mesh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bladesmith.algebra.Multivector;
import org.bladesmith.floating.Equilibrium;
import org.bladesmith.floating.FloatingBody;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Turning an assembly and rounding it changes no figure by more than that rounding. {@code -Dseeds=N} tries more. */
class TouchingTest {
    /** How a file stores numbers, and by what share a figure of a body a few units long may then be off. */
    enum Stored {
        DOUBLE(x -> x, 1e-12),
        FLOAT(x -> (float) x, 1e-5),
        SIX_DECIMALS(x -> Math.rint(x * 1e6) / 1e6, 2e-5),
        SIX_DIGITS(x -> new BigDecimal(x).round(new MathContext(6)).doubleValue(), 2e-4),
        THREE_DECIMALS(x -> Math.rint(x * 1e3) / 1e3, 1e-2);

        @SuppressWarnings("ImmutableEnumChecker") // a pure function
        private final DoubleUnaryOperator rounding;

        final double tolerance;

        Stored(DoubleUnaryOperator rounding, double tolerance) {
            this.rounding = rounding;
            this.tolerance = tolerance;
        }

        Complex of(Complex mesh) {
            double[] rounded = Arrays.stream(mesh.coordinates()).map(rounding).toArray();
            return Complex.of(mesh.dimension(), mesh.cellDimension(), rounded, mesh.indices());
        }
    }

    static Stream<Arguments> trials() {
        return IntStream.range(0, Integer.getInteger("seeds", Boolean.getBoolean("thorough") ? 4 : 3))
                .boxed()
                .flatMap(seed -> Stream.of(Stored.values()).map(stored -> Arguments.of(seed, stored)));
    }

    private static Random random(int seed) {
        return new Random(seed * 0x9E3779B97F4A7C15L);
    }

    private static Soup box(double... corners) {
        int d = corners.length / 2;
        return Soup.box(Arrays.copyOf(corners, d), Arrays.copyOfRange(corners, d, 2 * d));
    }

    private static void assertClose(double actual, double expected, Stored stored) {
        assertThat(actual).isCloseTo(expected, within(stored.tolerance * Math.max(1, expected)));
    }

    /** The boxes overlap, lie flush and share parts of faces. Two of the heaps also need close faces that face one way. */
    @ParameterizedTest
    @MethodSource("trials")
    @CsvSource({"36, FLOAT", "85, DOUBLE"})
    void aHeapOfBoxesKeepsItsFigures(int seed, Stored stored) {
        Random random = random(seed);
        int d = seed % 3 == 0 ? 2 : 3;
        Heap heap = new Heap(random, d, 3 + random.nextInt(3), 2 + random.nextInt(8));
        Complex upright = heap.soup().shuffled(random).complex();
        Multivector motor = Samples.motor(random, d);
        Complex turned = stored.of(upright.moved(motor));
        for (Overlaps overlaps : List.of(Overlaps.UNION, Overlaps.EVEN_ODD)) {
            IntUnaryOperator rule = layers -> overlaps == Overlaps.UNION ? Math.min(layers, 1) : layers % 2;
            Solid solid = Solid.of(turned, overlaps);
            Moments expected = heap.moments(rule).moved(motor);
            assertClose(solid.boundaryMagnitude(), heap.surface(rule), stored);
            assertClose(solid.moments().magnitude(), expected.magnitude(), stored);
            assertThat(solid.moments().centerOfMass())
                    .containsExactly(expected.centerOfMass(), within(4 * stored.tolerance));
            assertClose(
                    Tank.of(solid)
                            .atVolume(Soup.point(d, 1), solid.moments().magnitude())
                            .wettedArea(),
                    heap.surface(rule),
                    stored);
        }
    }

    /** With three decimals, the first seed leaves a small leak at every width of gap. */
    @ParameterizedTest
    @EnumSource(Stored.class)
    void wallsAreSharedBeyond3DToo(Stored stored) {
        for (int seed = 0; seed < Integer.getInteger("seeds", 2); seed++) {
            Random random = random(16 + seed);
            List<Soup> bricks = new ArrayList<>();
            addBricks(Soup.point(4, 0), Soup.point(4, 3), 1, random, bricks);
            bricks.add(box(3, 1, -1, 1, 4, 2, 2, 4));
            Complex upright = Soup.of(bricks.toArray(Soup[]::new)).complex();
            Solid expected = Solid.of(upright);
            Solid solid = Solid.of(stored.of(upright.moved(Samples.motor(random, 4))));
            assertThat(solid.findings()).isEmpty();
            assertClose(solid.boundaryMagnitude(), expected.boundaryMagnitude(), stored);
            assertClose(solid.filled().moments().magnitude(), expected.moments().magnitude(), stored);
            double[] up = Soup.point(4, 1);
            Fluid half = Tank.of(solid).atVolume(up, solid.moments().magnitude() / 2);
            assertClose(
                    Moments.enclosedBy(solid.section(up, half.level()).boundary())
                            .magnitude(),
                    half.freeSurfaceArea(),
                    stored);
        }
    }

    /** A block is cut in two again and again, and some of the bricks are taken out. */
    @ParameterizedTest
    @MethodSource("trials")
    void bricksThatOnlyTouchGetNoWarning(int seed, Stored stored) {
        Random random = random(seed);
        int d = seed % 3 == 0 ? 2 : 3;
        List<Soup> bricks = new ArrayList<>();
        addBricks(Soup.point(d, 0), Soup.point(d, 6), 5, random, bricks);
        Complex upright = Soup.of(bricks.toArray(Soup[]::new)).shuffled(random).complex();
        Solid expected = Solid.of(upright);
        Solid solid = Solid.of(stored.of(upright.moved(Samples.motor(random, d))));
        assertThat(expected.findings()).isEmpty();
        assertThat(solid.findings()).isEmpty();
        assertClose(solid.boundaryMagnitude(), expected.boundaryMagnitude(), stored);
        assertClose(solid.moments().magnitude(), expected.moments().magnitude(), stored);
        assertClose(solid.overlap().orElseThrow(), 0, stored);
    }

    @ParameterizedTest
    @MethodSource("trials")
    void theRoundingStaysWithAMeshThatIsScaledAndMoved(int seed, Stored stored) {
        Random random = random(seed);
        Complex file = stored.of(planks(true).complex().moved(Samples.motor(random, 3)));
        double area = Solid.of(planks(true).complex()).boundaryMagnitude();
        double factor = seed % 2 == 0 ? 25.4 : 1e-3 / 3;
        Complex placed = file.scaled(factor).moved(Samples.motor(random, 3));
        Complex mended = Solid.of(placed, Overlaps.SUM).boundary();
        for (Complex mesh : List.of(placed, placed.welded(), mended)) {
            assertClose(Solid.of(mesh).boundaryMagnitude() / factor / factor, area, stored);
        }
    }

    @ParameterizedTest
    @MethodSource("trials")
    void bricksThatShareEdgesKeepTheirCount(int seed, Stored stored) {
        Random random = random(seed);
        for (int d = 2; d <= 3; d++) {
            List<Soup> bricks = new ArrayList<>();
            addBricks(Soup.point(d, 0), Soup.point(d, 6), 5, random, bricks);
            Complex upright =
                    Soup.of(bricks.toArray(Soup[]::new)).shuffled(random).complex();
            assertThat(Solid.of(stored.of(upright.moved(Samples.motor(random, d))))
                            .bodies())
                    .hasSameSizeAs(Solid.of(upright).bodies());
        }
    }

    @ParameterizedTest
    @MethodSource("trials")
    void boxesThatOverlapAndShareCornersStayTheSameBodies(int seed, Stored stored) {
        Random random = random(seed);
        int d = seed % 3 == 0 ? 2 : 3;
        Complex upright = new Heap(random, d, 3, 2 + random.nextInt(8))
                .soup()
                .shuffled(random)
                .complex();
        List<Moments> expected = Solid.of(upright).bodies();
        List<Moments> bodies =
                Solid.of(stored.of(upright.moved(Samples.motor(random, d)))).bodies();
        assertThat(bodies).hasSameSizeAs(expected);
        for (int i = 0; i < bodies.size(); i++) {
            assertClose(bodies.get(i).magnitude(), expected.get(i).magnitude(), stored);
        }
    }

    private static void addBricks(double[] min, double[] max, int cuts, Random random, List<Soup> bricks) {
        int axis = random.nextInt(min.length);
        if (cuts > 0 && max[axis] - min[axis] > 1) {
            double[] lower = max.clone();
            double[] upper = min.clone();
            lower[axis] = min[axis] + 1 + random.nextInt((int) (max[axis] - min[axis]) - 1);
            upper[axis] = lower[axis];
            addBricks(min, lower, cuts - 1, random, bricks);
            addBricks(upper, max, cuts - 1, random, bricks);
        } else if (bricks.isEmpty() || random.nextInt(5) > 0) {
            bricks.add(
                    random.nextBoolean()
                            ? Soup.box(min, max)
                            : Soup.box(min, max).starred());
        }
    }

    /** A punt of 4 by 2 by 1. Its ends stand between its sides, or overlap them. */
    private static Soup planks(boolean butted) {
        double end = butted ? 0.9 : 1;
        return Soup.of(
                box(-2, -1, 0, 2, 1, 0.1),
                box(-2, -1, 0.1, 2, -0.9, 1),
                box(-2, 0.9, 0.1, 2, 1, 1),
                box(-2, -end, 0.1, -1.9, end, 1),
                box(1.9, -end, 0.1, 2, end, 1));
    }

    @ParameterizedTest
    @MethodSource("trials")
    void aPlankedBoatStaysDry(int seed, Stored stored) {
        Random random = random(seed);
        double yaw = 2 * Math.PI * random.nextDouble();
        double tilt = seed % 2 == 0 ? 0 : random.nextDouble();
        double[] up = {0, -Math.sin(tilt), Math.cos(tilt)};
        Complex boat = stored.of(planks(seed % 4 < 2)
                .mapped(p -> {
                    double y = p[0] * Math.sin(yaw) + p[1] * Math.cos(yaw);
                    return new double[] {
                        p[0] * Math.cos(yaw) - p[1] * Math.sin(yaw), y * up[2] + p[2] * up[1], p[2] * up[2] - y * up[1]
                    };
                })
                .complex());
        Solid solid = Solid.of(boat);
        Equilibrium rest = FloatingBody.of(solid, up, 4, new double[] {0, 0.3 * up[1], 0.3 * up[2]}, 1)
                .settle();
        assertClose(rest.displaced().level(), 0.5, stored);
        assertClose(rest.displaced().wettedArea(), 14, stored);
        assertThat(rest.isFlooded()).isFalse();
        assertClose(solid.inside(up).orElseThrow().moments().magnitude(), 3.8 * 1.8 * 0.9, stored);
    }

    @ParameterizedTest
    @MethodSource("trials")
    void aLidSealsTheVoidUnderIt(int seed, Stored stored) {
        Complex chest =
                Soup.of(planks(seed % 2 == 0), box(-2, -1, 1, 2, 1, 1.5)).complex();
        Solid filled =
                Solid.of(stored.of(chest.moved(Samples.motor(random(seed), 3)))).filled();
        assertClose(filled.moments().magnitude(), 12, stored);
        assertClose(filled.boundaryMagnitude(), 34, stored);
    }

    /** The pocket is an inward shell that ends flush with the block, so three faces lie in one place. */
    @ParameterizedTest
    @MethodSource("trials")
    void aLidOverAPocketKeepsItsUnderside(int seed, Stored stored) {
        Complex mesh = Soup.of(box(0, 0, 0, 4, 4, 2), box(1, 1, 1, 2, 3, 2).insideOut(), box(0.5, 0.5, 2, 3, 3.5, 3))
                .complex();
        Solid solid = Solid.of(stored.of(mesh.moved(Samples.motor(random(seed), 3))));
        assertClose(solid.boundaryMagnitude(), 64 + 10 + 11, stored);
    }

    @Test
    void aGapThatTheNumbersCanTellStaysOpen() {
        Complex typed = Soup.of(box(0, 0, 0, 100, 100, 100), box(100.01, 0, 0, 200.01, 100, 100))
                .complex();
        assertThat(Solid.of(typed).boundaryMagnitude()).isCloseTo(12e4, within(1e-8));
        Multivector motor = Samples.motor(random(1), 3);
        assertThat(Solid.of(typed.moved(motor)).boundaryMagnitude()).isCloseTo(12e4, within(1e-8));
        for (Stored stored : Stored.values()) {
            Complex apart = Soup.of(box(0, 0, 0, 1, 1, 1), box(1 + stored.tolerance, 0, 0, 2 + stored.tolerance, 1, 1))
                    .complex();
            assertClose(Solid.of(stored.of(apart.moved(motor))).boundaryMagnitude(), 12, stored);
        }
    }

    @Test
    void aFoilThinnerThanTheRoundingKeepsItsVolume() {
        float thickness = 0x1p-26f;
        Complex mesh = Soup.of(box(0, 0, 0, 1, 1, thickness), box(0.5, 0.5, -1, 2, 2, 0))
                .complex();
        assertThat(Solid.of(mesh).moments().magnitude()).isCloseTo(2.25 + thickness, within(1e-14));
    }
}
