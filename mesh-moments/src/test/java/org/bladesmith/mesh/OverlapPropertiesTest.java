package org.bladesmith.mesh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bladesmith.algebra.Multivector;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/** The union against counting cells, inclusion and exclusion, and JTS. {@code -Dseeds=N} tries more. */
class OverlapPropertiesTest {
    private static final double TOLERANCE = 1e-12;

    private static int any(int layers) {
        return Math.min(layers, 1);
    }

    private static int odd(int layers) {
        return layers % 2;
    }

    static IntStream seeds() {
        // With the last ones, rings that share vertices are joined into one with a backward lobe.
        return IntStream.concat(
                IntStream.range(0, Integer.getInteger("seeds", 12)), IntStream.of(138, 1314, 3390, 4724, 6989));
    }

    private static Random random(int seed) {
        return new Random(seed * 0x9E3779B97F4A7C15L);
    }

    private static Heap heap(Random random, int seed) {
        return new Heap(random, seed % 3 == 0 || seed > 1000 ? 2 : 3, 3 + random.nextInt(3), 2 + random.nextInt(8));
    }

    /** A frame keeps the heap in one cluster with a bow tie, whose backward lobe is real and touches a square. */
    @ParameterizedTest
    @ValueSource(ints = {138, 1314, 3390, 4724, 6989})
    void aRealLobeElsewhereMakesNoFalseOneCount(int seed) {
        Random random = random(seed);
        Heap heap = heap(random, seed);
        Soup boxes = heap.soup().shuffled(random);
        Soup tie = Soup.of(Soup.path(0, 0, 0, 2, 3, -1, 3, 3, 0, 0), Soup.cube(2, 3, 4))
                .placed(1, 20, 20);
        Soup frame = Soup.of(Soup.cube(2, -9, 41), Soup.cube(2, -8, 40).insideOut());
        assertThat(Soup.of(boxes, tie, frame).solid().moments().magnitude())
                .isCloseTo(heap.moments(OverlapPropertiesTest::any).magnitude() + 5 + 1 + 196, within(1e-10));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void boxesOnAGridMatchTheirCells(int seed) {
        Random random = random(seed);
        Heap heap = heap(random, seed);
        Complex mesh = heap.soup().shuffled(random).complex();
        double sum = heap.moments(layers -> layers).magnitude();
        for (Overlaps overlaps : List.of(Overlaps.UNION, Overlaps.EVEN_ODD)) {
            IntUnaryOperator rule =
                    overlaps == Overlaps.UNION ? OverlapPropertiesTest::any : OverlapPropertiesTest::odd;
            Solid solid = Solid.strict(mesh, overlaps);
            assertSame(solid.moments(), heap.moments(rule));
            assertClose(solid.boundaryMagnitude(), heap.surface(rule));
            assertClose(solid.overlap().orElseThrow() + solid.moments().magnitude(), sum);
        }
        assertClose(Solid.of(mesh, Overlaps.SUM).moments().magnitude(), sum);
    }

    /** Rounding leaves faces that coincided a hair apart, or crossing at a hair's angle. */
    @ParameterizedTest
    @MethodSource("seeds")
    void boxesMatchAfterARigidMotion(int seed) {
        Random random = random(seed);
        Heap heap = heap(random, seed);
        Complex mesh = heap.soup().shuffled(random).complex();
        Multivector motor = Samples.motor(random, mesh.dimension());
        assertSame(
                Solid.of(mesh.moved(motor)).moments(),
                heap.moments(OverlapPropertiesTest::any).moved(motor));
        assertSame(
                Solid.of(mesh.moved(motor), Overlaps.EVEN_ODD).moments(),
                heap.moments(OverlapPropertiesTest::odd).moved(motor));
    }

    /** The map has small whole numbers, so faces still coincide exactly, but in planes that lie askew. */
    @ParameterizedTest
    @MethodSource("seeds")
    void skewWallsAreSharedTooAndFarFromTheOrigin(int seed) {
        Random random = random(seed);
        Heap heap = new Heap(random, 3, 4, 2 + random.nextInt(6));
        Soup turned = heap.soup().mapped(v -> new double[] {
            2 * v[0] + 3 * v[1] + 6 * v[2] + 4e6, 3 * v[0] - 6 * v[1] + 2 * v[2] - 7e8, 6 * v[0] + 2 * v[1] - 3 * v[2]
        });
        Solid solid = turned.shuffled(random).solid();
        Moments expected = heap.moments(OverlapPropertiesTest::any).scaled(7);
        assertClose(solid.moments().magnitude(), expected.magnitude());
        assertClose(solid.boundaryMagnitude(), 49.0 * heap.surface(OverlapPropertiesTest::any));
        double[] principal = expected.principalFrame().moments();
        assertThat(solid.moments().principalFrame().moments())
                .containsExactly(principal, within(TOLERANCE * principal[2]));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void convexBodiesObeyInclusionAndExclusion(int seed) {
        Random random = random(seed);
        List<Soup> bodies = Stream.generate(() -> convex(random)).limit(3).toList();
        List<Moments> added = new ArrayList<>();
        List<Moments> removed = new ArrayList<>();
        double surface = 0;
        for (int set = 1; set < 8; set++) {
            List<double[][]> common = intersection(bodies, set);
            if (!common.isEmpty()) {
                boolean odd = Integer.bitCount(set) % 2 == 1;
                (odd ? added : removed).add(Moments.enclosedBy(new Soup(common).complex()));
                surface +=
                        (odd ? 1 : -1) * Moments.of(new Soup(common).complex()).magnitude();
            }
        }
        Moments expected = added.stream().reduce(Moments::add).orElseThrow();
        for (Moments part : removed) {
            expected = expected.sub(part);
        }
        Solid solid = Soup.of(bodies.toArray(Soup[]::new)).shuffled(random).solid();
        assertSame(solid.moments(), expected);
        assertClose(solid.boundaryMagnitude(), surface);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void polygonsMatchJts(int seed) {
        Random random = random(seed);
        GeometryFactory factory = new GeometryFactory();
        Geometry any = factory.createPolygon();
        Geometry odd = factory.createPolygon();
        List<Soup> rings = new ArrayList<>();
        for (int count = 2 + random.nextInt(4); rings.size() < count; ) {
            double[] xy = star(random, 4 + random.nextInt(60));
            rings.add(Soup.path(xy));
            Geometry polygon = factory.createPolygon(IntStream.range(0, xy.length / 2)
                    .mapToObj(i -> new Coordinate(xy[2 * i], xy[2 * i + 1]))
                    .toArray(Coordinate[]::new));
            any = OverlayNGRobust.overlay(any, polygon, OverlayNG.UNION);
            odd = OverlayNGRobust.overlay(odd, polygon, OverlayNG.SYMDIFFERENCE);
        }
        Complex mesh = Soup.of(rings.toArray(Soup[]::new)).shuffled(random).complex();
        assertMatches(Solid.of(mesh), any);
        assertMatches(Solid.of(mesh, Overlaps.EVEN_ODD), odd);
    }

    /** A crumpled ball passes through itself in every way, and its charts lie over each other. */
    @ParameterizedTest
    @MethodSource("seeds")
    void aCrumpledShellDependsOnNeitherOrderNorAttitude(int seed) {
        Random random = random(seed);
        Complex ball = Samples.subdivided(Samples.subdivided(Samples.subdivided(Samples.crossPolytope(3))));
        Soup crumpled = Soup.of(ball).mapped(noise(seed, 0.03 + 0.2 * random.nextDouble()));
        Solid solid = crumpled.solid();
        Solid shuffled = crumpled.shuffled(random).solid();
        assertSame(shuffled.moments(), solid.moments());
        assertClose(shuffled.boundaryMagnitude(), solid.boundaryMagnitude());
        Multivector motor = Samples.motor(random, 3);
        Solid moved = Solid.of(crumpled.complex().moved(motor));
        assertSame(moved.moments(), solid.moments().moved(motor));
        assertClose(moved.boundaryMagnitude(), solid.boundaryMagnitude());
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aTankCutsTheUnionAlsoFarFromTheOrigin(int seed) {
        Random random = random(seed);
        List<Soup> bodies = Stream.generate(() -> convex(random).mapped(OverlapPropertiesTest::coarse))
                .limit(2)
                .toList();
        Soup both = Soup.of(bodies.toArray(Soup[]::new));
        double[] up = {0, 0, 1};
        double level = 0.2 * random.nextGaussian();
        double expected = 0;
        for (int set = 1; set < 4; set++) {
            List<double[][]> common =
                    clipped(intersection(bodies, set), new double[][] {{0, 0, level}, {1, 0, level}, {0, 1, level}});
            double volume = common.isEmpty()
                    ? 0
                    : Moments.enclosedBy(new Soup(common).complex()).magnitude();
            expected += set == 3 ? -volume : volume;
        }
        Tank near = Tank.of(both.complex());
        Tank far = Tank.of(both.placed(1, 5e8, -3e7, 0).complex());
        double error = TOLERANCE * near.capacity();
        assertThat(near.volumeAt(up, level)).isCloseTo(expected, within(error));
        assertThat(far.volumeAt(up, level)).isCloseTo(expected, within(error));
        double[] east = {1, 0, 0};
        Fluid fluid = far.atLevel(east, 5e8 + 0.125);
        assertClose(fluid.wettedArea(), near.atLevel(east, 0.125).wettedArea());
        assertThat(far.atVolume(east, fluid.volume()).level()).isCloseTo(5e8 + 0.125, within(1e-6));
        assertThat(fluid.moments().centerOfMass()[0] - 5e8)
                .isCloseTo(near.atLevel(east, 0.125).moments().centerOfMass()[0], within(1e-6));
    }

    /** Rounds to a grid on which a shift to map coordinates is exact. */
    private static double[] coarse(double[] vertex) {
        return Arrays.stream(vertex).map(x -> Math.rint(x * 1024) / 1024).toArray();
    }

    /** Moves each position by its own random step, which is the same wherever that position is used. */
    private static UnaryOperator<double[]> noise(int seed, double size) {
        return vertex -> {
            double[] position = Arrays.stream(vertex).map(x -> x + 0.0).toArray();
            Random random = random(seed + Arrays.toString(position).hashCode());
            return Arrays.stream(position)
                    .map(x -> x + size * random.nextGaussian())
                    .toArray();
        };
    }

    /** An octahedron with its corners shaken too little to dent it, stretched and moved a little. */
    private static Soup convex(Random random) {
        double[] stretch = random.doubles(3, 0.7, 1.5).toArray();
        double[] shift = random.doubles(3, -0.3, 0.3).toArray();
        return Soup.crossPolytope(3).mapped(noise(random.nextInt(), 0.07)).mapped(v -> new double[] {
            stretch[0] * v[0] + 0.3 * v[1] + shift[0], stretch[1] * v[1] + shift[1], stretch[2] * v[2] + shift[2]
        });
    }

    private static double[] star(Random random, int corners) {
        double x = random.nextGaussian();
        double y = random.nextGaussian();
        double[] xy = new double[2 * corners + 2];
        for (int i = 0; i < corners; i++) {
            double radius = 0.3 + 2 * random.nextDouble();
            xy[2 * i] = x + radius * Math.cos(2 * Math.PI * i / corners);
            xy[2 * i + 1] = y + radius * Math.sin(2 * Math.PI * i / corners);
        }
        System.arraycopy(xy, 0, xy, 2 * corners, 2);
        return xy;
    }

    private static List<double[][]> intersection(List<Soup> bodies, int set) {
        List<double[][]> common = bodies.get(Integer.numberOfTrailingZeros(set)).facets();
        for (int other = Integer.numberOfTrailingZeros(set) + 1; other < bodies.size(); other++) {
            for (double[][] plane : (set >> other & 1) == 0
                    ? List.<double[][]>of()
                    : bodies.get(other).facets()) {
                common = clipped(common, plane);
            }
        }
        return common;
    }

    /** Keeps what of a convex body is behind the plane of a triangle, and closes it with a fan. */
    private static List<double[][]> clipped(List<double[][]> body, double[][] plane) {
        List<double[][]> kept = new ArrayList<>();
        double[] hub = null;
        for (double[][] facet : body) {
            List<double[]> outline = new ArrayList<>();
            double[][] cut = new double[2][];
            for (int i = 0; i < 3; i++) {
                double[] p = facet[i];
                double[] q = facet[(i + 1) % 3];
                double hp = height(plane, p);
                double hq = height(plane, q);
                if (hp < 0) {
                    outline.add(p);
                }
                if ((hp < 0) != (hq < 0)) {
                    double[] point = new double[3];
                    Arrays.setAll(point, axis -> (hp * q[axis] - hq * p[axis]) / (hp - hq));
                    outline.add(point);
                    cut[hp < 0 ? 1 : 0] = point;
                }
            }
            for (int i = 2; i < outline.size(); i++) {
                kept.add(new double[][] {outline.get(0), outline.get(i - 1), outline.get(i)});
            }
            if (cut[0] != null) {
                hub = hub == null ? cut[0] : hub;
                kept.add(new double[][] {hub, cut[0], cut[1]});
            }
        }
        return kept;
    }

    private static double height(double[][] plane, double[] point) {
        double height = 0;
        for (int x = 0; x < 3; x++) {
            int y = (x + 1) % 3;
            int z = (x + 2) % 3;
            height += (point[x] - plane[0][x])
                    * ((plane[1][y] - plane[0][y]) * (plane[2][z] - plane[0][z])
                            - (plane[1][z] - plane[0][z]) * (plane[2][y] - plane[0][y]));
        }
        return height;
    }

    private static void assertMatches(Solid solid, Geometry expected) {
        assertClose(solid.moments().magnitude(), expected.getArea());
        assertClose(solid.boundaryMagnitude(), expected.getLength());
        double[] center = {expected.getCentroid().getX(), expected.getCentroid().getY()};
        assertThat(solid.moments().centerOfMass()).containsExactly(center, within(TOLERANCE));
    }

    private static void assertClose(double actual, double expected) {
        assertThat(actual).isCloseTo(expected, within(TOLERANCE * expected));
    }

    private static void assertSame(Moments actual, Moments expected) {
        assertClose(actual.magnitude(), expected.magnitude());
        assertThat(actual.centerOfMass()).containsExactly(expected.centerOfMass(), within(TOLERANCE));
        double[][] inertia = expected.inertia();
        for (int row = 0; row < inertia.length; row++) {
            assertThat(actual.inertia()[row]).containsExactly(inertia[row], within(TOLERANCE * inertia[0][0]));
        }
    }
}
