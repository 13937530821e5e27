package org.bladesmith.pga.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.bladesmith.pga.geometry.Space.call;

import java.util.Arrays;
import org.bladesmith.pga3.Motor;
import org.bladesmith.pga3.Rotor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The motion nearest to a matrix that is not quite rigid. */
class NearestTest {
    /** R is the rotation nearest to A where Rᵀ A is symmetric and near 1. */
    @ParameterizedTest
    @MethodSource("org.bladesmith.pga.geometry.Space#all")
    void aPrintedMatrixGivesItsPolarFactor(Space space) {
        for (int sample = 0; sample < 20; sample++) {
            String type = sample % 2 == 0 ? "Motor" : "Rotor";
            Object motor = space.make("Motor", space.motor());
            double[] exact = (double[]) call(type.equals("Motor") ? motor : call(motor, "rotor"), "toMatrix");
            double[] printed =
                    Arrays.stream(exact).map(x -> Math.rint(x * 1e3) / 1e3).toArray();
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> call(space.type(type), "fromMatrix", printed))
                    .withMessageContaining(type + ".nearest(matrix)");

            Object nearest = call(space.type(type), "nearest", printed);
            space.assertUnit(nearest);
            double[] rigid = (double[]) call(nearest, "toMatrix");
            assertThat(rigid).containsExactly(printed, within(2e-3));
            int side = type.equals("Motor") ? space.d + 1 : space.d;
            for (int i = 0; i < space.d; i++) {
                for (int j = 0; j < i; j++) {
                    double skew = 0;
                    for (int row = 0; row < space.d * side; row += side) {
                        skew += rigid[row + i] * printed[row + j] - rigid[row + j] * printed[row + i];
                    }
                    assertThat(skew).isCloseTo(0, within(1e-14));
                }
            }
        }
    }

    @Test
    void scaleIsTakenOutAndTheTranslationKept() {
        Motor nearest = Motor.nearest(new double[] {0, -1e-6, 0, 10, 1e3, 0, 0, 20, 0, 0, 5, 30, 0, 0, 0, 1});
        assertThat(nearest.toMatrix())
                .containsExactly(new double[] {0, -1, 0, 10, 1, 0, 0, 20, 0, 0, 1, 30, 0, 0, 0, 1}, within(1e-13));
    }

    @Test
    void refusesWhatIsNearNoMotion() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Rotor.nearest(new double[] {0, 2, 0, 2, 0, 0, 0, 0, 2}))
                .withMessageContaining("reflection");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Rotor.nearest(new double[] {0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9}))
                .withMessageContaining("flattens");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Rotor.nearest(new double[9]))
                .withMessageContaining("flattens");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Motor.nearest(new double[] {1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 1, 2, 3, 1}))
                .withMessageContaining("transpose");
    }
}
