package org.bladesmith.pga;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIndexOutOfBoundsException;
import static org.assertj.core.api.Assertions.within;

import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.bladesmith.pga3.Motor;
import org.bladesmith.pga3.Translator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The tests run with the vector module, so a count that is no multiple of the lanes takes both loops. */
class BatchTest {
    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4, 5})
    void movesEachPointAsTheSandwichDoes(int d) throws ReflectiveOperationException {
        Types types = new Types(d);
        Random random = new Random(d);
        for (String name : List.of("Motor", "Rotor", "Translator")) {
            Object motor = types.random(types.named(name), random);
            Method apply = motor.getClass().getMethod("apply", double[].class, double[].class);
            for (int count : new int[] {0, 1, 8, 37}) {
                double[] points = random.doubles((long) count * d, -5, 5).toArray();
                double[] moved = (double[]) apply.invoke(motor, points, new double[points.length]);
                for (int at = 0; at < points.length; at += d) {
                    Types.assertClose(
                            types.pga.point(Arrays.copyOfRange(moved, at, at + d)),
                            types.multivector(motor).apply(types.pga.point(Arrays.copyOfRange(points, at, at + d))),
                            name);
                }
                assertThat((double[]) apply.invoke(motor, points, points))
                        .isSameAs(points)
                        .isEqualTo(moved);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4, 5})
    void floatsAreMovedAsDoublesAre(int d) throws ReflectiveOperationException {
        Types types = new Types(d);
        Random random = new Random(d);
        for (String name : List.of("Motor", "Rotor", "Translator")) {
            Object motor = types.random(types.named(name), random);
            for (String form : List.of("apply", "applyPlanar")) {
                double[] doubles = random.ints(53L * d, -500, 500)
                        .mapToDouble(i -> i / 128.0)
                        .toArray();
                float[] floats = new float[doubles.length];
                for (int i = 0; i < floats.length; i++) {
                    floats[i] = (float) doubles[i];
                }
                motor.getClass().getMethod(form, double[].class, double[].class).invoke(motor, doubles, doubles);
                motor.getClass().getMethod(form, float[].class, float[].class).invoke(motor, floats, floats);
                for (int i = 0; i < floats.length; i++) {
                    assertThat((double) floats[i]).isCloseTo(doubles[i], within(2e-6));
                }
            }
        }
    }

    @Test
    void leavesAloneWhatIsOutsideTheRangeAndKeepsNanToItsOwnPoint() {
        double[] points = new double[3 * 20];
        points[3 * 5] = Double.NaN;
        new Motor().set(new Translator(-0.5, 0, 0)).apply(points, points, 2, 19);
        for (int i = 0; i < 20; i++) {
            if (i != 5) {
                assertThat(Arrays.copyOfRange(points, 3 * i, 3 * i + 3))
                        .containsExactly(i >= 2 && i < 19 ? 1 : 0, 0, 0);
            }
        }
    }

    @Test
    void thePlanarFormTakesEachAxisInTurn() {
        int count = 19;
        double[] points = new double[3 * count];
        Arrays.setAll(points, i -> i);
        double[] turned = new double[3 * count];
        Arrays.setAll(turned, i -> points[(i + 2 * count) % (3 * count)]);
        Motor xToY = Motor.fromQuaternion(0.5, 0.5, 0.5, 0.5);
        assertThat(xToY.applyPlanar(points, points)).containsExactly(turned);
    }

    @Test
    void refusesArraysThatDoNotMatch() {
        Motor motor = new Motor();
        assertThatIllegalArgumentException()
                .isThrownBy(() -> motor.apply(new double[4], new double[4]))
                .withMessage("points has 4 numbers, which do not make items of 3 each");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> motor.apply(new double[6], new double[3]))
                .withMessage("out has 3 numbers, but needs 6: 3 for each of 2 items");
        assertThatIndexOutOfBoundsException().isThrownBy(() -> motor.apply(new double[6], new double[6], 1, 3));
    }
}
