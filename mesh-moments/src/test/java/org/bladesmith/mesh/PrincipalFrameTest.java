package org.bladesmith.mesh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.bladesmith.algebra.Algebra;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class PrincipalFrameTest {
    private final Random random = new Random(6);

    @ParameterizedTest
    @MethodSource(Samples.EVERY_D_AND_K)
    void theFrameRebuildsTheTensorAndTheMotorLeadsThere(int d, int k) {
        Moments body = Moments.of(Samples.cells(random, d, k, 2));
        PrincipalFrame frame = check(body);
        Moments aligned = body.moved(frame.motor());
        double[][] diagonal = new double[d][d];
        IntStream.range(0, d).forEach(i -> diagonal[i][i] = frame.moments()[i]);
        Reference.assertClose(aligned.inertia(), diagonal, 1e-12);
        assertThat(aligned.centerOfMass()).containsExactly(new double[d], within(1e-13));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-300, 1e-30, 1e30, 1e300})
    void scaleDoesNotMatter(double mass) {
        Moments body = Moments.enclosedBy(Samples.lump(random, 3));
        Reference.assertClose(
                check(body.withMass(mass)).axes(), body.principalFrame().axes(), 1e-13);
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4, 5})
    void aCubeKeepsTheIdentityHoweverItIsTurned(int d) {
        double[] sides = new double[d];
        Arrays.fill(sides, 0.3);
        PrincipalFrame frame = check(Moments.of(Samples.filledBox(sides).moved(Samples.motor(random, d))));
        assertThat(frame.rotor()).isEqualTo(Algebra.of(d, 0, 1).scalar(1));
    }

    @Test
    void sortingAloneGivesExactAxes() {
        for (double[] axis : check(Moments.of(Samples.filledBox(1, 2, 3, 4))).axes()) {
            assertThat(Arrays.stream(axis).map(Math::abs).sorted().toArray()).containsExactly(0, 0, 0, 1);
        }
    }

    @Test
    void nearlyEqualMomentsAreToldApart() {
        for (double gap = 1e-15; gap < 1; gap *= 3) {
            check(Moments.of(Samples.filledBox(1, 1 + gap, 1, 1 - gap).moved(Samples.motor(random, 4))));
        }
    }

    @Test
    void aRodAndAPointHaveNoNegativeMoment() {
        for (int trial = 0; trial < 20; trial++) {
            assertThat(check(Moments.of(Samples.cells(random, 3, 1, 1))).moments()[0])
                    .isBetween(0.0, 1e-14);
        }
        assertThat(check(Moments.of(Samples.cells(random, 3, 0, 1))).moments()).containsOnly(0);
    }

    @Test
    void typedMotorsAreTheSameMotorEvenFarFromTheOrigin() {
        checkTyped(2, (body, frame) -> body.moved(frame.motor2()), (cells, frame) -> cells.moved(frame.motor2()));
        checkTyped(3, (body, frame) -> body.moved(frame.motor3()), (cells, frame) -> cells.moved(frame.motor3()));
        checkTyped(4, (body, frame) -> body.moved(frame.motor4()), (cells, frame) -> cells.moved(frame.motor4()));
        checkTyped(5, (body, frame) -> body.moved(frame.motor5()), (cells, frame) -> cells.moved(frame.motor5()));
        assertThatIllegalStateException()
                .isThrownBy(Moments.of(Samples.filledBox(1, 2)).principalFrame()::motor3);
    }

    private void checkTyped(
            int d,
            BiFunction<Moments, PrincipalFrame, Moments> moveBody,
            BiFunction<Complex, PrincipalFrame, Complex> moveCells) {
        Complex cells = Samples.placed(Samples.cells(random, d, d, 3), 1, 1e9);
        Moments body = Moments.of(cells);
        PrincipalFrame frame = body.principalFrame();
        Moments aligned = moveBody.apply(body, frame);
        Reference.assertClose(aligned.inertia(), body.moved(frame.motor()).inertia(), 1e-14);
        assertThat(aligned.centerOfMass()).containsExactly(new double[d], within(1e9 * 1e-14));
        assertThat(moveCells.apply(cells, frame).coordinates())
                .containsExactly(cells.moved(frame.motor()).coordinates(), within(1e9 * 1e-14));
    }

    private static PrincipalFrame check(Moments body) {
        PrincipalFrame frame = body.principalFrame();
        double[] moments = frame.moments();
        double[][] axes = frame.axes();
        int d = body.dimension();
        double[][] rebuilt = new double[d][d];
        for (int n = 0; n < d; n++) {
            for (int i = 0; i < d; i++) {
                for (int j = 0; j < d; j++) {
                    rebuilt[i][j] += moments[n] * axes[n][i] * axes[n][j];
                }
            }
        }
        assertThat(moments).isSorted();
        assertThat(Reference.determinant(axes)).isCloseTo(1, within(1e-14));
        assertThat(frame.rotor().scalar()).isGreaterThanOrEqualTo(0);
        Reference.assertClose(rebuilt, body.inertia(), 2e-13);
        return frame;
    }
}
