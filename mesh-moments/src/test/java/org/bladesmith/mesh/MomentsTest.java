package org.bladesmith.mesh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Random;
import org.bladesmith.algebra.Algebra;
import org.bladesmith.algebra.Multivector;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Moments as values, and what happens at the edges. */
class MomentsTest {
    private static final Algebra<Multivector> PGA = Algebra.of(3, 0, 1);
    private static final Complex BOX = Samples.filledBox(1, 1, 1).boundary();
    private static final Moments CUBE = Moments.enclosedBy(BOX);
    private static final Multivector UP = PGA.parse("1 - 0.5*e02");

    @Test
    void threeCubesStackedInY() {
        Moments stack = CUBE.add(CUBE.moved(UP)).add(CUBE.moved(UP.mul(UP)));
        Reference.assertClose(stack.inertia(), new double[][] {{2.5, 0, 0}, {0, 0.5, 0}, {0, 0, 2.5}}, 1e-15);
        assertThat(stack.centerOfMass()).containsExactly(new double[] {0.5, 1.5, 0.5}, within(1e-15));
    }

    @Test
    void inertiaAboutACorner() {
        double[][] expected = {{2 / 3.0, -0.25, -0.25}, {-0.25, 2 / 3.0, -0.25}, {-0.25, -0.25, 2 / 3.0}};
        Reference.assertClose(CUBE.inertiaAbout(0, 0, 0), expected, 1e-15);
    }

    @Test
    void aMassKeepsTheRatioOfDensitiesAndADensityReplacesThem() {
        Moments pair = CUBE.withDensity(3).add(CUBE.moved(UP));
        assertThat(pair.magnitude()).isCloseTo(2, within(1e-15));
        assertThat(pair.withMass(0.7).mass()).isEqualTo(0.7);
        assertThat(pair.withMass(0.7).centerOfMass()[1]).isCloseTo(0.75, within(1e-15));
        assertThat(pair.withDensity(5).centerOfMass()[1]).isCloseTo(1, within(1e-15));
        assertThat(pair.scaled(2).moved(UP).mass()).isCloseTo(32, within(1e-13));
        Reference.of(CUBE.withDensity(3)).check(pair.sub(CUBE.moved(UP)), 1e-14);
    }

    @Test
    void aLoadAddsMassButNoMagnitude() {
        Moments loaded = CUBE.withDensity(3).carrying(Moments.ofPoint(0.5, 0.5, 4.5));
        assertThat(loaded.magnitude()).isEqualTo(CUBE.magnitude());
        assertThat(loaded.centerOfMass()).containsExactly(new double[] {0.5, 0.5, 1.5}, within(1e-15));
        Reference.assertClose(loaded.inertia(), new double[][] {{12.5, 0, 0}, {0, 12.5, 0}, {0, 0, 0.5}}, 1e-14);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> CUBE.carrying(Moments.ofPoint(1, 2)))
                .withMessage("a body in 3D cannot carry a load in 2D");
    }

    @Test
    void theOrderOfSubtractingAndAddingDoesNotMatter() {
        Moments big = CUBE.scaled(3);
        Moments massless = CUBE.sub(CUBE.moved(UP));
        assertThat(massless.isEmpty()).isTrue();
        Reference.of(big.add(CUBE).sub(CUBE.moved(UP))).check(massless.add(big), 1e-14);
    }

    @Test
    void aBodyLessItsPartsIsEmpty() {
        Moments a = CUBE.scaled(0.7);
        Moments b = CUBE.scaled(1.1).moved(UP);
        assertThat(a.add(b).sub(a).sub(b).isEmpty()).isTrue();
    }

    @Test
    void anInwardBoundaryIsNegative() {
        Moments inward = Moments.enclosedBy(Samples.reversed(BOX));
        Reference.of(Moments.empty(3, 3).sub(CUBE)).check(inward, 1e-15);
        assertThat(inward.magnitude()).isCloseTo(-1, within(1e-15));
    }

    @Test
    void noCellsAreEmpty() {
        Complex nothing = Complex.of(3, 2, new double[] {1, 2, 3}, new int[0]);
        for (Moments empty : List.of(Moments.of(nothing), Moments.enclosedBy(nothing), Moments.empty(3, 3))) {
            assertThat(empty.withDensity(2).scaled(2).moved(UP).isEmpty()).isTrue();
            assertThat(empty.inertia()).isDeepEqualTo(new double[3][3]);
            assertThatIllegalStateException().isThrownBy(empty::centerOfMass);
            assertThatIllegalStateException().isThrownBy(empty::principalFrame);
            assertThatIllegalStateException().isThrownBy(() -> empty.withMass(1));
        }
    }

    @Test
    void aTwoSidedSheetEnclosesNothingButAFoilDoes() {
        Random random = new Random(4);
        Complex top = Samples.lifted(Samples.filledBox(1, 2), 3);
        Complex sheet = Samples.union(top, Samples.reversed(Samples.subdivided(top)));
        for (int trial = 0; trial < 20; trial++) {
            Multivector motor = Samples.motor(random, 3);
            assertThat(Moments.enclosedBy(sheet.moved(motor)).isEmpty()).isTrue();
            Complex foil = Samples.filledBox(1, 1, 1e-13).boundary();
            assertThat(Moments.enclosedBy(foil.moved(motor)).magnitude()).isCloseTo(1e-13, withinPercentage(1));
        }
    }

    @Test
    void aFigureOfEightWhoseLoopsCancelIsEmpty() {
        Random random = new Random(4);
        Complex eight = Complex.of(2, 1, new double[] {0, 0, 3, 1, 3, 0, 0, 1}, new int[] {0, 1, 1, 2, 2, 3, 3, 0});
        for (int trial = 0; trial < 50; trial++) {
            assertThat(Moments.enclosedBy(eight.moved(Samples.motor(random, 2))).isEmpty())
                    .isTrue();
        }
    }

    @Test
    void aNeedleKeepsItsSmallMoment() {
        Moments needle = Moments.of(Samples.filledBox(1, 1e-9, 1e-9));
        assertThat(needle.inertia()[0][0]).isCloseTo(1e-36 / 6, withinPercentage(1e-11));
    }

    @Test
    void unusedVerticesDoNotMatter() {
        Complex stray = Samples.union(BOX, Complex.of(3, 2, new double[] {1e300, 0, 0}, new int[0]));
        assertThat(Moments.enclosedBy(stray)).isEqualTo(CUBE).hasSameHashCodeAs(CUBE);
    }

    @Test
    void aMultipleOfAMotorIsTheSameMotion() {
        assertThat(CUBE.moved(UP.scale(-2))).isEqualTo(CUBE.moved(UP));
    }

    @ParameterizedTest
    @ValueSource(strings = {"0", "e1", "1 + e1", "e01"})
    void whatIsNoMotorIsRefused(String element) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> CUBE.moved(PGA.parse(element)))
                .withMessageContaining("is not a motor");
    }

    @Test
    void badArgumentsAreNamed() {
        assertThatThrownBy(() -> CUBE.withDensity(Double.NaN)).hasMessageContaining("the density is NaN");
        assertThatThrownBy(() -> CUBE.withMass(0)).hasMessageContaining("the mass is 0.0");
        assertThatThrownBy(() -> CUBE.scaled(-1)).hasMessageContaining("factor is -1.0");
        assertThatThrownBy(() -> CUBE.inertiaAbout(1, 2)).hasMessageContaining("3 finite coordinates");
        assertThatThrownBy(() -> CUBE.add(Moments.of(BOX))).hasMessageContaining("with 2-cells in 3D");
        assertThatThrownBy(() -> CUBE.moved(Algebra.of(2, 0, 1).scalar(1))).hasMessageContaining("needs R(3,0,1)");
        assertThatThrownBy(() -> Moments.of(BOX, new double[3])).hasMessageContaining("3 densities for 12 cells");
        assertThatThrownBy(() -> Moments.of(Samples.filledBox(1, 1), new double[] {1, -2}))
                .hasMessageContaining("cell 1 has density -2.0");
        assertThatThrownBy(() -> Moments.enclosedBy(Samples.filledBox(1, 1))).hasMessageContaining("Moments.of");
        assertThatThrownBy(() -> Moments.enclosedBy(BOX.scaled(1e80))).hasMessageContaining("too large");
    }

    @Test
    void aLoadKeepsItsMassAlsoAfterBeingStored() {
        Moments load = Moments.ofPoint(0.5, 0.5, 4.5).withMass(2);
        Moments stored = Moments.fromBytes(CUBE.carrying(load).toBytes());
        Moments expected =
                CUBE.scaled(2).withDensity(3).carrying(Moments.ofPoint(1, 1, 9).withMass(2));
        assertThat(stored.scaled(2).withDensity(3).mass()).isCloseTo(26, within(1e-13));
        Reference.assertClose(stored.scaled(2).withDensity(3).inertia(), expected.inertia(), 1e-14);
        assertThat(stored.add(stored.moved(UP)).withDensity(5).mass()).isCloseTo(14, within(1e-13));
        assertThat(stored.add(CUBE).sub(stored).withDensity(5).mass()).isCloseTo(5, within(1e-13));
        assertThat(stored.withMass(6).centerOfMass()).containsExactly(stored.centerOfMass(), within(1e-14));
    }
}
