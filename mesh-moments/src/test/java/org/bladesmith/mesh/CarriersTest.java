package org.bladesmith.mesh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Random;
import org.bladesmith.algebra.Algebra;
import org.bladesmith.algebra.Multivector;
import org.bladesmith.mesh.formula.Formulas;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The boundary operator, and the rows of the paper's tables that sums of carriers give. */
class CarriersTest {
    private static final Algebra<Multivector> PGA = Algebra.of(3, 0, 1);

    private final Random random = new Random(8);

    @Test
    void theCarrierOfAnEdge() {
        Complex edge = Complex.of(3, 1, new double[] {1, 2, 3, 4, 6, 8}, new int[] {0, 1});
        assertThat(Carriers.of(edge, 0)).isEqualTo(PGA.parse("3 e23 + 4 e31 + 5 e12 - 2 e01 + 4 e02 - 2 e03"));
    }

    @ParameterizedTest
    @MethodSource(Samples.EVERY_D_AND_K)
    void theSumIsTheSumOfTheCarriersAndTheIntegralOfOne(int d, int k) {
        Complex cells = Samples.cells(random, d, k, 2);
        Multivector expected = Carriers.of(cells, 0).add(Carriers.of(cells, 1));
        Multivector integral =
                Carriers.integral(cells, cell -> expected.algebra().scalar(Formulas.factorial(k)));
        double size = Carriers.of(cells, 0).norm().scalar();
        assertClose(Carriers.sum(cells), expected, 1e-13 * size);
        assertClose(integral, expected, 1e-13 * size);
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4, 5, 6})
    void interiorFacesCancelAndABoundaryHasNone(int d) {
        double[] sides = random.doubles(d, 1, 2).toArray();
        Complex boundary = Samples.filledBox(sides).boundary();
        assertThat(boundary.cellCount()).isEqualTo(2 * (int) Formulas.factorial(d));
        assertThat(boundary.boundary().cellCount()).isZero();
    }

    @Test
    void theBoundaryKeepsOrientationAndMultiplicityAndSkipsCollapsedCells() {
        double[] corners = {0, 0, 0, 1, 0, 0, 0, 1, 0};
        assertThat(Complex.of(3, 2, corners, new int[] {2, 1, 0, 0, 2, 1, 1, 1, 2})
                        .boundary()
                        .indices())
                .containsExactly(2, 1, 2, 1, 0, 2, 0, 2, 1, 0, 1, 0);
        assertThat(Complex.of(3, 1, corners, new int[] {0, 1, 1, 2}).boundary().indices())
                .containsExactlyInAnyOrder(0, 2);
    }

    @Test
    void aFlatCellGoesWithItsNeighbors() {
        Complex fan = Complex.of(2, 2, new double[] {0, 0, 1, 0, 2, 0, 1, 1}, new int[] {0, 1, 2, 0, 2, 3});
        assertThat(fan.boundary().cellCount()).isEqualTo(4);
        assertThat(Samples.reversed(fan).boundary().indices())
                .isEqualTo(fan.boundary().indices());
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4, 5, 6})
    void theGapIsTheMissingFacet(int d) {
        Complex lump = Samples.placed(Samples.lump(random, d), 1, 1e7);
        assertThat(Carriers.gapMagnitude(Samples.slice(lump, 1, lump.cellCount())))
                .isCloseTo(Reference.ofCells(Samples.slice(lump, 0, 1)).mass(), withinPercentage(1e-11));
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 4, 6})
    void aConcavePolygonWithAHoleInSpaceIsGivenByItsEdges(int d) {
        Complex hole = Samples.reversed(Samples.placed(Samples.star(random, 5, 1), 0.2, 0.1));
        Complex polygon = Samples.union(Samples.star(random, 17, 1), hole);
        Multivector motor = Samples.motor(random, d);
        Complex edges = Samples.lifted(polygon, d).moved(motor);
        Moments flat = Moments.enclosedBy(polygon);
        Moments back = Moments.enclosedBy(Samples.reversed(edges)).moved(motor.reverse());
        assertThat(Carriers.enclosedMagnitude(edges)).isCloseTo(flat.magnitude(), within(1e-13));
        assertThat(back.cellDimension()).isEqualTo(2);
        assertThat(back.magnitude()).isCloseTo(flat.magnitude(), within(1e-13));
        assertThat(back.centerOfMass()).containsExactly(Arrays.copyOf(flat.centerOfMass(), d), within(1e-13));
        assertThat(back.inertia()[0][1]).isCloseTo(flat.inertia()[0][1], within(1e-13));
        assertThat(back.inertia()[2][2]).isCloseTo(flat.inertia()[0][0] + flat.inertia()[1][1], within(1e-13));
    }

    @Test
    void aPolygonAlongALineIsEmpty() {
        Complex line = Complex.of(3, 1, new double[] {0, 0, 0, 1, 2, 3, 3, 6, 9}, new int[] {0, 1, 1, 2, 2, 0});
        assertThat(Moments.enclosedBy(line).isEmpty()).isTrue();
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4, 5})
    void theIntegralOfTheCentroidIsTheFirstMoment(int d) {
        Complex lump = Samples.lump(random, d);
        Multivector integral =
                Carriers.enclosedIntegral(lump, cone -> Formulas.sum(cone).scale(1.0 / cone.size()));
        assertClose(integral, Moments.enclosedBy(lump).firstMoment(), 1e-13);
    }

    private static void assertClose(Multivector actual, Multivector expected, double tolerance) {
        assertThat(actual.sub(expected).norm().scalar()).isLessThan(tolerance);
        assertThat(actual.sub(expected).idealNorm().scalar()).isLessThan(tolerance);
    }
}
