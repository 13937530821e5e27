package org.bladesmith.mesh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.bladesmith.algebra.Algebra;
import org.bladesmith.algebra.Multivector;
import org.bladesmith.mesh.formula.Formulas;
import org.bladesmith.mesh.formula.FormulasSums;
import org.bladesmith.mesh.formula.PrincipalAxes;
import org.bladesmith.mesh.sum.CellSums;
import org.bladesmith.mesh.sum.Distribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each place where the paper's printed formula misleads: what it gives, and what the library gives. */
class PaperCorrectionsTest {
    private static final Algebra<Multivector> PGA = Algebra.of(3, 0, 1);
    private static final Complex TETRAHEDRON =
            Complex.of(3, 3, new double[] {0, 0, 0, 5, 0, 0, 0, 4, 0, 0, 0, 3}, new int[] {0, 1, 2, 3});
    private static final Complex CUBE = Samples.filledBox(1, 1, 1).boundary();

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4, 5})
    void theApexIsJoinedFirst(int d) {
        Complex outward = Samples.crossPolytope(d);
        Multivector sum = Carriers.sum(outward);
        Multivector origin = sum.algebra().origin();
        assertThat(origin.join(sum).scalar()).isEqualTo(Math.pow(2, d));
        assertThat(sum.join(origin).scalar()).isEqualTo(Math.pow(-2, d));
        assertThat(Moments.enclosedBy(outward).magnitude()).isPositive();
    }

    @Test
    void theSimilarityTransformIsThatOfTheMatrix() {
        Multivector rotor = Samples.motor(new Random(9), 3).euclidean();
        Moments body = Moments.of(TETRAHEDRON);
        List<Multivector> frame =
                Arrays.stream(body.inertia()).map(PaperCorrectionsTest::vector).toList();
        double[][] turned = PrincipalAxes.similarity(rotor, frame).stream()
                .map(row -> Formulas.coordinates(row.dual(), 1))
                .toArray(double[][]::new);
        Reference.assertClose(turned, Moments.of(TETRAHEDRON.moved(rotor)).inertia(), 1e-14);
    }

    @Test
    void theEigenvectorsComeFromTheReverseRotor() {
        PrincipalFrame frame = Moments.of(TETRAHEDRON).principalFrame();
        Multivector axis = vector(frame.axes()[0]);
        assertThat(frame.rotor().reverse().apply(PGA.e(1)).sub(axis).norm().scalar())
                .isLessThan(1e-15);
        assertThat(frame.rotor().apply(PGA.e(1)).meet(axis).norm().scalar()).isGreaterThan(0.1);
    }

    @Test
    void equalDiagonalEntriesStillTurn() {
        assertThat(new PrincipalAxes(new double[][] {{2, 1}, {1, 2}}).eigenvalues())
                .containsExactly(new double[] {1, 3}, within(2e-15));
    }

    @Test
    void theInertiaHasTheFactorOneSixtiethAndIsAboutTheApex() {
        Moments body = Moments.enclosedBy(TETRAHEDRON.boundary());
        double printed = (4 * 4 + 3 * 3) * Carriers.of(TETRAHEDRON, 0).scalar() / 10;
        assertThat(body.inertiaAbout(0, 0, 0)[0][0]).isCloseTo(printed / 6, within(1e-13));
        double[][] central = {{9.375, 2.5, 1.875}, {2.5, 12.75, 1.5}, {1.875, 1.5, 15.375}};
        Reference.assertClose(body.inertia(), central, 1e-15);
    }

    @Test
    void theBoundaryOfACurvedComplexGivesLessThanItsMagnitude() {
        Complex roof =
                Complex.of(3, 2, new double[] {0, 0, 0, 0, 2, 0, -3, 1, 4, 3, 1, 4}, new int[] {0, 1, 2, 1, 0, 3});
        assertThat(Moments.of(roof).magnitude()).isCloseTo(10, within(1e-14));
        assertThat(Carriers.enclosedMagnitude(roof.boundary())).isCloseTo(6, within(1e-14));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Moments.enclosedBy(roof.boundary()))
                .withMessageContaining("only if it is flat");
    }

    @Test
    void aTubeHasNoGapButIsOpen() {
        int[] walls = IntStream.range(0, CUBE.cellCount())
                .filter(cell -> Carriers.of(CUBE, cell).coefficient("e3") == 0)
                .flatMap(cell -> IntStream.range(0, 3).map(corner -> CUBE.index(cell, corner)))
                .toArray();
        Complex tube = Complex.of(3, 2, CUBE.coordinates(), walls);
        assertThat(Carriers.gapMagnitude(tube)).isZero();
        assertThat(tube.boundary().cellCount()).isEqualTo(8);
    }

    @Test
    void theOriginIsNotArbitraryInFloatingPoint() {
        Complex far = Samples.placed(CUBE, 1, 5_432_109.87);
        double[] origin = new double[3];
        double[] totals = CellSums.sum(FormulasSums.CONE_MOMENTS.kernel(3), origin, far.cells, null);
        assertThat(new Moments(3, new Distribution(origin, totals)).inertia()[0][0])
                .isNotCloseTo(1 / 6.0, within(1e-3));
        assertThat(Moments.enclosedBy(far).inertia()[0][0]).isCloseTo(1 / 6.0, within(1e-16));
    }

    private static Multivector vector(double[] coordinates) {
        return PGA.direction(coordinates).undual();
    }
}
