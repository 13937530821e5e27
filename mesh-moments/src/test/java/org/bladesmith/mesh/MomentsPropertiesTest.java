package org.bladesmith.mesh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.bladesmith.algebra.Multivector;
import org.bladesmith.algebra.sum.SumKernel;
import org.bladesmith.mesh.formula.FormulasSums;
import org.bladesmith.mesh.sum.CellSums;
import org.bladesmith.mesh.sum.Distribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What must hold for every d and k, on seeded random input, against exact arithmetic. */
class MomentsPropertiesTest {
    private static final double TOLERANCE = 1e-13;

    private final Random random = new Random(1);

    @ParameterizedTest
    @MethodSource(Samples.EVERY_D_AND_K)
    void cellsAgreeWithExactArithmetic(int d, int k) {
        Complex cells = Samples.cells(random, d, k, 3);
        Moments moments = Moments.of(cells);
        Reference.ofCells(cells).check(moments, TOLERANCE);
        assertThat(moments.magnitude()).isEqualTo(moments.mass());
        assertThat(moments.dimension()).isEqualTo(d);
        assertThat(moments.cellDimension()).isEqualTo(k);
    }

    @ParameterizedTest
    @MethodSource(Samples.EVERY_D_AND_K)
    void sizeAndPlaceCostNoDigits(int d, int k) {
        for (double size : new double[] {1e-9, 1e9}) {
            Complex cells = Samples.placed(Samples.cells(random, d, k, 2), size, 1e9 * size);
            Reference.ofCells(cells).check(Moments.of(cells), TOLERANCE);
        }
    }

    @ParameterizedTest
    @MethodSource(Samples.EVERY_D_AND_K)
    void movingTheMomentsIsMovingTheCells(int d, int k) {
        Complex cells = Samples.cells(random, d, k, 2);
        Multivector motor = Samples.motor(random, d);
        Moments before = Moments.of(cells);
        Reference.ofCells(cells.moved(motor)).check(before.moved(motor), TOLERANCE);
        Multivector center = motor.apply(before.firstMoment());
        assertThat(before.moved(motor).firstMoment().sub(center).idealNorm().scalar())
                .isLessThan(TOLERANCE * before.mass());
    }

    @ParameterizedTest
    @MethodSource(Samples.EVERY_D_AND_K)
    void scalingTheMomentsIsScalingTheCells(int d, int k) {
        Complex cells = Samples.cells(random, d, k, 2);
        Reference exact = Reference.ofCells(Samples.placed(cells, 0.0254, 0));
        exact.check(Moments.of(cells).scaled(0.0254), TOLERANCE);
        exact.check(Moments.of(cells.scaled(0.0254)), TOLERANCE);
    }

    @ParameterizedTest
    @MethodSource(Samples.EVERY_D_AND_K)
    void subdividingChangesNothing(int d, int k) {
        Complex cells = Samples.cells(random, d, k, 2);
        Reference.ofCells(cells).check(Moments.of(Samples.subdivided(cells)), TOLERANCE);
    }

    @ParameterizedTest
    @MethodSource(Samples.EVERY_D_AND_K)
    void anyApexNearTheCellsServes(int d, int k) {
        Complex cells = Samples.cells(random, d, k, 4);
        Reference.ofCells(cells).check(about(FormulasSums.CELL_MOMENTS.kernel(d, k + 1), cells, k), TOLERANCE);
    }

    @ParameterizedTest
    @MethodSource(Samples.EVERY_D_AND_K)
    void eachCellHasItsOwnDensity(int d, int k) {
        Complex cells = Samples.cells(random, d, k, 4);
        double[] densities = {7.8, 7.8, 0, 2.7};
        Moments moments = Moments.of(cells, densities);
        Reference.ofCells(cells, cell -> densities[cell]).check(moments, TOLERANCE);
        assertThat(moments.withDensity(1)).isEqualTo(Moments.of(cells));
    }

    @ParameterizedTest
    @MethodSource(Samples.EVERY_D_AND_K)
    void partsAddAndSubtractFarFromTheOrigin(int d, int k) {
        Complex cells = Samples.placed(Samples.cells(random, d, k, 4), 1, 1e8);
        Moments front = Moments.of(Samples.slice(cells, 0, 3));
        Moments back = Moments.of(Samples.slice(cells, 3, 4));
        Reference.ofCells(cells).check(Moments.empty(d, k).add(front).add(back), TOLERANCE);
        Reference.ofCells(Samples.slice(cells, 0, 3)).check(Moments.of(cells).sub(back), TOLERANCE);
    }

    @ParameterizedTest
    @MethodSource(Samples.EVERY_D_AND_K)
    void theBoundaryOfAFlatBodyGivesWhatItsInteriorDoes(int d, int k) {
        Complex interior = Samples.subdivided(Samples.cells(random, d, k, 1));
        if (k == 0) {
            assertThatIllegalStateException().isThrownBy(interior::boundary);
        } else if (k == 1) {
            assertThatIllegalArgumentException().isThrownBy(() -> Moments.enclosedBy(interior.boundary()));
        } else {
            Reference exact = Reference.ofCells(interior);
            exact.check(Moments.enclosedBy(interior.boundary()), TOLERANCE);
            assertThat(Carriers.enclosedMagnitude(interior.boundary()))
                    .isCloseTo(exact.mass(), within(TOLERANCE * exact.mass()));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4, 5, 6, 7, 8})
    void enclosedBodiesAgreeWithExactArithmeticAboutAnyApex(int d) {
        Complex lump = Samples.lump(random, d);
        Reference exact = Reference.inside(lump);
        exact.check(Moments.enclosedBy(lump), TOLERANCE);
        exact.check(about(FormulasSums.CONE_MOMENTS.kernel(d), lump, d), TOLERANCE);
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4, 5, 6})
    void enclosedBodiesOfAnySizeLoseNoDigitsFarFromTheOrigin(int d) {
        for (double size : new double[] {1e-9, 1, 1e9}) {
            Complex lump = Samples.placed(Samples.lump(random, d), size, -3e10 * size);
            Reference.inside(lump).check(Moments.enclosedBy(lump), TOLERANCE);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4, 5})
    void twoBodiesFarApart(int d) {
        Complex both = Samples.union(Samples.lump(random, d), Samples.placed(Samples.lump(random, d), 1, 3e5));
        Reference.inside(both).check(Moments.enclosedBy(both), 1e-10);
    }

    @Test
    void theEqualConesOfTwoRegularGridsFarApartCancel() {
        Complex square = Samples.filledBox(0.3, 0.3).boundary();
        for (int halving = 0; halving < 10; halving++) {
            square = Samples.subdivided(square);
        }
        Complex both = Samples.union(square, Samples.placed(square, 1, 0.3e5));
        Reference.inside(both).check(Moments.enclosedBy(both), 1e-10);
    }

    @Test
    void aFarSpeckDoesNotDragTheApexAway() {
        Complex cells =
                Samples.union(Samples.cells(random, 3, 3, 4), Samples.placed(Samples.filledBox(1, 1, 1), 1e-4, 1e4));
        Reference.ofCells(cells).check(Moments.of(cells), TOLERANCE);
    }

    private Moments about(SumKernel kernel, Complex complex, int k) {
        int d = complex.dimension();
        double[] apex = random.doubles(d, -1, 1).toArray();
        return new Moments(k, new Distribution(apex, CellSums.sum(kernel, apex, complex.cells, null)));
    }
}
