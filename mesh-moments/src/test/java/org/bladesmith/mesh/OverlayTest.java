package org.bladesmith.mesh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.bladesmith.mesh.Finding.Kind.NEGATIVE_REGION;
import static org.bladesmith.mesh.Finding.Kind.NESTED_SHELL;
import static org.bladesmith.mesh.Finding.Kind.OVERLAP;
import static org.bladesmith.mesh.Soup.cube;
import static org.bladesmith.mesh.Soup.point;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.bladesmith.algebra.Multivector;
import org.bladesmith.mesh.tools.Vectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The union beyond 3D, and sections of unions. For more trials, set the property {@code unions}. */
class OverlayTest {
    private static final int MORE = Integer.getInteger("unions", 0);

    static IntStream dimensions() {
        return IntStream.rangeClosed(4, MORE > 0 || Boolean.getBoolean("thorough") ? 5 : 4);
    }

    /** Boxes on a lattice, which touch and share planes, or else anywhere. No two are the same. */
    private static List<double[][]> boxes(Random random, int d, int count, boolean lattice) {
        List<double[][]> boxes = new ArrayList<>();
        while (boxes.size() < count) {
            double[][] box = new double[2][d];
            for (int axis = 0; axis < d; axis++) {
                box[0][axis] = lattice ? random.nextInt(2) : random.nextDouble();
                box[1][axis] = box[0][axis] + 1 + (lattice ? random.nextInt(2) : random.nextDouble());
            }
            if (boxes.stream().noneMatch(other -> Arrays.deepEquals(box, other))) {
                boxes.add(box);
            }
        }
        return boxes;
    }

    private static Complex together(List<double[][]> boxes) {
        return boxes.stream()
                .map(box -> Complex.box(box[0], box[1]))
                .reduce(Samples::union)
                .orElseThrow();
    }

    /** Returns the union's volume and the magnitude of its boundary, which is the rate at which it grows with the boxes. */
    private static double[] byInclusionAndExclusion(List<double[][]> boxes) {
        double[] totals = new double[2];
        for (int set = 1; set < 1 << boxes.size(); set++) {
            double volume = Integer.bitCount(set) % 2 == 1 ? 1 : -1;
            double rate = 0;
            for (int axis = 0; axis < boxes.get(0)[0].length; axis++) {
                double low = Double.NEGATIVE_INFINITY;
                double high = Double.POSITIVE_INFINITY;
                for (int rest = set; rest != 0; rest &= rest - 1) {
                    low = Math.max(low, boxes.get(Integer.numberOfTrailingZeros(rest))[0][axis]);
                    high = Math.min(high, boxes.get(Integer.numberOfTrailingZeros(rest))[1][axis]);
                }
                rate = high < low ? 0 : rate * (high - low) + 2 * volume;
                volume *= Math.max(0, high - low);
            }
            totals[0] += volume;
            totals[1] += rate;
        }
        return totals;
    }

    @ParameterizedTest
    @CsvSource({"2, 12", "3, 12", "4, 8", "5, 2"})
    void turnedBoxesAgreeWithInclusionAndExclusionAndSoDoTheirSections(int d, int trials) {
        for (int trial = 0; trial < trials + MORE; trial++) {
            Random random = new Random(100L * trial + d);
            List<double[][]> boxes = boxes(random, d, 2 + trial / 2 % 3, trial % 2 == 0);
            double[] expected = byInclusionAndExclusion(boxes);
            Solid plain = Solid.of(together(boxes));
            Solid turned = Solid.of(together(boxes).moved(Samples.motor(random, d)));
            for (Solid solid : List.of(plain, turned)) {
                assertThat(solid.moments().magnitude()).isCloseTo(expected[0], withinPercentage(1e-10));
                if (d > 3) {
                    assertThat(solid.boundaryMagnitude()).isCloseTo(expected[1], withinPercentage(1e-10));
                }
            }
            double[] up = Vectors.unit(TankShapes.direction(d, random));
            SectionTest.assertFreeSurface(
                    turned, up, Vectors.dot(up, turned.moments().centerOfMass()));
            SectionTest.assertFreeSurface(plain, TankShapes.axis(d, trial % d), 1 + trial / 2 % 2);
            boxes.forEach(box -> box[1][0] = Math.min(box[1][0], 1.25));
            assertThat(Tank.of(plain).volumeAt(TankShapes.axis(d, 0), 1.25))
                    .isCloseTo(byInclusionAndExclusion(boxes)[0], withinPercentage(1e-10));
        }
    }

    /** Around the tolerance for coinciding, some pairs of facets do and their neighbours do not. */
    @ParameterizedTest
    @ValueSource(doubles = {1e-14, 1e-13, 1e-12, 1e-9})
    void facesThatNearlyCoincideLeaveNoLeak(double noise) {
        for (int trial = 0; trial < 2 + MORE; trial++) {
            Random random = new Random(trial);
            List<double[][]> boxes = boxes(random, 4, 2 + trial % 2, true);
            Complex shaken = TankShapes.mapped(
                    together(boxes).moved(Samples.motor(random, 4)),
                    p -> Arrays.stream(p).map(x -> Math.rint(x / noise) * noise).toArray());
            assertThat(Solid.of(shaken).moments().magnitude())
                    .isCloseTo(byInclusionAndExclusion(boxes)[0], within(1e-11 + 50 * noise));
        }
    }

    /** A bar that is coiled past a full turn is one shell that crosses itself, and whose ends overlap themselves. */
    @ParameterizedTest
    @MethodSource("dimensions")
    void aShellThatCrossesItselfCountsOnce(int d) {
        int[] counts = new int[d];
        Arrays.fill(counts, 1);
        counts[0] = 9;
        Complex coil = TankShapes.mapped(TankShapes.box(counts).boundary(), p -> coiled(p, 2 * Math.PI / 7.5));
        Complex outline = TankShapes.mapped(TankShapes.box(9, 1).boundary(), p -> coiled(p, 2 * Math.PI / 7.5));
        for (Overlaps rule : List.of(Overlaps.UNION, Overlaps.EVEN_ODD)) {
            Solid solid = Solid.of(coil.moved(Samples.motor(new Random(d), d)), rule);
            Solid flat = Solid.of(outline, rule);
            double area = flat.moments().magnitude();
            assertThat(solid.moments().magnitude()).isCloseTo(area, within(1e-12));
            assertThat(solid.boundaryMagnitude())
                    .isCloseTo(flat.boundaryMagnitude() + 2 * (d - 2) * area, within(1e-11));
            assertThat(solid.findings()).extracting(Finding::kind).containsExactly(OVERLAP);
        }
    }

    private static double[] coiled(double[] p, double step) {
        double[] coiled = p.clone();
        coiled[0] = (2 + p[1]) * Math.sin(step * p[0]);
        coiled[1] = (2 + p[1]) * Math.cos(step * p[0]);
        return coiled;
    }

    /** Fine facets are proved clean in patches. A second turn that lies just inside the first must not pass for one. */
    @Test
    void aFineRingIsCleanUntilItRunsIntoItself() {
        for (double turns : new double[] {0.9, 1.2}) {
            double step = turns * 2 * Math.PI / 31;
            Solid ring = Solid.of(TankShapes.mapped(TankShapes.box(31, 2, 2, 2).boundary(), p -> coiled(p, step)));
            Solid flat = Solid.of(TankShapes.mapped(TankShapes.box(31, 2).boundary(), p -> coiled(p, step)));
            assertThat(ring.moments().magnitude()).isCloseTo(4 * flat.moments().magnitude(), within(1e-10));
            assertThat(ring.findings()).hasSize(turns > 1 ? 1 : 0);
        }
    }

    @Test
    void hullsInGeneralPositionLeaveWhatTheyShare() {
        for (int trial = 0; trial < 2 + MORE; trial++) {
            Random random = new Random(trial);
            Complex hull = Complex.convexHull(4, random.doubles(4 * 20, -1, 1).toArray());
            Complex lid = Complex.box(point(4, -2), point(4, 2, 0.125));
            Multivector motor = Samples.motor(random, 4);
            Solid solid = Solid.of(Samples.union(hull, lid).moved(motor));
            double[] up = Vectors.unit(TankShapes.direction(4, random));
            SectionTest.assertFreeSurface(
                    solid, up, Vectors.dot(up, hull.moved(motor).cells.boxCenter()));
            double shared = Tank.direct(hull).volumeAt(TankShapes.axis(4, 0), 0.125);
            assertThat(solid.overlap().orElseThrow()).isCloseTo(shared, within(1e-12));
            assertThat(solid.moments().magnitude())
                    .isCloseTo(136 + Moments.enclosedBy(hull).magnitude() - shared, within(1e-11));
        }
    }

    @Test
    void nestedShellsAndOverlappingCavitiesAreNamed() {
        Solid nested = Soup.of(cube(4, 0, 3), cube(4, 1, 2)).solid();
        assertThat(nested.moments().magnitude()).isCloseTo(81, within(1e-12));
        assertThat(nested.findings()).extracting(Finding::kind).containsExactly(NESTED_SHELL);
        Solid hollow = Soup.of(
                        cube(4, 0, 5), cube(4, 1, 3).insideOut(), cube(4, 2, 4).insideOut())
                .solid();
        assertThat(hollow.moments().magnitude()).isCloseTo(625 - 31, within(1e-11));
        assertThat(hollow.findings()).extracting(Finding::kind).containsExactly(NEGATIVE_REGION);
        assertThat(hollow.filled().moments().magnitude()).isCloseTo(625, within(1e-11));
    }

    @Test
    void aVoidBetweenTurnedPlatesIsFilled() {
        List<double[][]> plates = IntStream.range(0, 8)
                .mapToObj(plate -> {
                    double[][] box = {point(4, 0), point(4, 5)};
                    box[1 - plate % 2][plate / 2] = plate % 2 == 0 ? 1 : 4;
                    return box;
                })
                .toList();
        Solid solid = Solid.of(together(plates).moved(Samples.motor(new Random(1), 4)));
        assertThat(solid.moments().magnitude()).isCloseTo(625 - 81, within(1e-10));
        assertThat(solid.filled().moments().magnitude()).isCloseTo(625, within(1e-10));
        assertThat(solid.filled().boundaryMagnitude()).isCloseTo(1000, within(1e-10));
    }

    @Test
    void inSixDimensionsCleanBodiesAreMeasuredAndCrossingOnesRefused() {
        Multivector motor = Samples.motor(new Random(6), 6);
        Complex box = Complex.box(point(6, 0), point(6, 3));
        Complex hollow = Samples.union(box, Samples.reversed(Complex.box(point(6, 1), point(6, 2))));
        for (Complex clean : List.of(box, hollow)) {
            Solid solid = Solid.of(clean.moved(motor));
            assertThat(solid.moments().magnitude()).isCloseTo(clean == box ? 729 : 728, within(1e-10));
            assertThat(solid.overlap()).hasValue(0);
        }
        Complex crossing = Samples.union(box, Complex.box(point(6, 2), point(6, 4)));
        assertThatExceptionOfType(InvalidMeshException.class)
                .isThrownBy(() -> Solid.of(crossing.moved(motor)))
                .withMessageContainingAll("5D", "--overlaps sum");
        assertThat(Solid.of(crossing, Overlaps.SUM).moments().magnitude()).isCloseTo(729 + 64, within(1e-10));
    }
}
