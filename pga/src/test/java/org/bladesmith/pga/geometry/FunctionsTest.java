package org.bladesmith.pga.geometry;

import static java.lang.Math.PI;
import static org.assertj.core.api.Assertions.assertThat;
import static org.bladesmith.pga.geometry.Space.call;

import java.util.Arrays;
import java.util.List;
import org.bladesmith.algebra.Multivector;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * The edges of exp, log, sqrt, normalisation and the inverse. A {@link Multivector} picks a formula by its values, but
 * a generated type has one formula for all of them.
 */
class FunctionsTest {
    private static final String ALL = "org.bladesmith.pga.geometry.Space#all";
    private static final String TWO_PLANES = "org.bladesmith.pga.geometry.Space#withTwoPlanes";

    @ParameterizedTest
    @MethodSource(ALL)
    void identityTranslationsAndFullTurnsAreExact(Space space) {
        assertThat(space.value(call(space.make(space.grade(2), space.parse("5 e01")), "exp")))
                .isEqualTo(space.parse("1 + 5 e01"));
        for (Multivector slide : List.of(space.parse("0"), space.parse("5 e01"))) {
            for (int sign : new int[] {1, -1}) {
                Object motor = space.make("Motor", space.parse("1").add(slide).scale(sign));
                assertThat(space.value(call(motor, "log"))).isEqualTo(slide);
                assertThat(space.value(call(motor, "sqrt")))
                        .isEqualTo(space.parse("1").add(slide.scale(0.5)));
            }
        }
    }

    @ParameterizedTest
    @MethodSource(ALL)
    void singleRotationsAndScrews(Space space) {
        for (double angle : new double[] {0, PI / 2, PI, 20 * PI}) {
            for (int exponent = -17; exponent <= 0; exponent++) {
                assertInAnyPosition(space, space.parse("e12").scale(angle + Math.pow(10, exponent)));
                assertInAnyPosition(space, space.parse("e12").scale(angle - Math.pow(10, exponent)));
            }
        }
    }

    @ParameterizedTest
    @MethodSource(TWO_PLANES)
    void doubleRotations(Space space) {
        for (double[] pair : new double[][] {{0, 0}, {1, 0}, {1, 1}, {PI / 2, 0}, {PI / 2, PI / 2}, {2, PI - 2}}) {
            for (int exponent = -17; exponent <= 0; exponent++) {
                double offset = Math.pow(10, exponent);
                for (double share : new double[] {0, 1}) {
                    Multivector first = space.parse("e12").scale(pair[0] - share * offset);
                    assertInAnyPosition(space, first.add(space.parse("e34").scale(pair[1] - offset)));
                }
            }
        }
        for (String halfTurns : List.of("e1234", "-e1234", "e123" + space.d)) {
            assertLogAndRoot(space, space.make("Motor", space.slide().exp().mul(space.parse(halfTurns))));
            assertLogAndRoot(space, space.make("Rotor", space.parse(halfTurns)));
        }
    }

    @ParameterizedTest
    @MethodSource(ALL)
    void tinyAnglesKeepTheirDigits(Space space) {
        for (int exponent = -60; exponent < 0; exponent++) {
            double scale = Math.pow(10, exponent);
            Multivector turn = space.value(space.random(space.grade(2))).euclidean();
            Object motor = call(space.make(space.grade(2), turn.scale(scale)), "exp");
            space.assertClose(call(call(motor, "log"), "scale", 1 / scale), turn);
        }
    }

    @ParameterizedTest
    @MethodSource(ALL)
    void randomMotors(Space space) {
        for (int i = 0; i < 100; i++) {
            Object bivector = call(space.random(space.grade(2)), "scale", 3.0);
            assertExp(space, space.value(bivector));
            assertLogAndRoot(space, call(call(bivector, "exp"), "rotor"));
        }
    }

    private static void assertInAnyPosition(Space space, Multivector turn) {
        assertExp(space, turn);
        assertExp(space, turn.add(space.slide()));
        assertExp(space, space.motor().apply(turn.add(space.slide())));
    }

    private static void assertExp(Space space, Multivector bivector) {
        Object motor = call(space.make(space.grade(2), bivector), "exp");
        assertThat(motor).isInstanceOf(space.type("Motor"));
        space.assertClose(motor, bivector.exp());
        assertLogAndRoot(space, motor);
    }

    private static void assertLogAndRoot(Space space, Object motor) {
        space.assertCloseUpToSign(call(call(motor, "log"), "exp"), motor);
        Object root = call(motor, "sqrt");
        assertThat(root).isInstanceOf(motor.getClass());
        space.assertUnit(root);
        space.assertCloseUpToSign(call(root, "mul", root), motor);
    }

    @ParameterizedTest
    @MethodSource(ALL)
    void inversesAndUnits(Space space) {
        for (int i = 0; i < 30; i++) {
            for (String type : List.of("General", "Even", "Odd", space.grade(1 + i % space.d))) {
                Object x = space.random(type);
                space.assertClose(space.value(x).mul(space.value(call(x, "inverse"))), 1.0);
                if (!type.equals("General")) {
                    space.assertUnit(call(x, "normalized"));
                    space.assertClose(call(x, "normalized"), space.value(x).normalized());
                }
            }
        }
        space.assertClose(
                call(space.make(space.grade(1), space.parse("2 e2 + 4 e0")), "normalized"), space.parse("e2 + 2 e0"));
        assertThat(call(space.random("Even"), "normalized")).isInstanceOf(space.type("Motor"));
    }

    @ParameterizedTest
    @MethodSource(ALL)
    void normalisingRemovesDrift(Space space) {
        Object motor = space.make("Motor", space.motor());
        Multivector drifted =
                space.value(motor).add(space.value(space.random("Even")).scale(1e-6));
        call(motor, "set", call(space.make("Even", drifted), "toArray"), 0);
        space.assertUnit(call(motor, "normalized"));
    }

    @ParameterizedTest
    @MethodSource(ALL)
    void idealElementsAreNormalisedButNotInverted(Space space) {
        for (int k = 1; k <= space.d; k++) {
            Multivector ideal = space.value(space.random(space.grade(k))).ideal();
            space.assertClose(call(space.make(space.grade(k), ideal), "normalized"), ideal.normalized());
            assertNoAnswer(call(space.make(space.grade(k), ideal), "inverse"));
            assertNoAnswer(call(space.make(space.grade(k), space.parse("0")), "normalized"));
        }
        space.assertClose(call(call(space.random("Direction"), "normalized"), "idealNorm"), 1.0);
        assertNoAnswer(call(space.random("Direction"), "inverse"));
        for (String text : List.of("0", "e0", "1 + e1", "5 + 3 e1 + 4 e2 + e01")) {
            assertNoAnswer(call(space.make("General", space.parse(text)), "inverse"));
        }
    }

    @ParameterizedTest
    @MethodSource(TWO_PLANES)
    void equalPlanesHaveNoInverse(Space space) {
        Multivector equalPlanes = space.parse("e12 + e34");
        for (Multivector x : List.of(equalPlanes, space.motor().apply(equalPlanes))) {
            for (String type : List.of(space.grade(2), "Even")) {
                assertNoAnswer(call(space.make(type, x), "inverse"));
                assertNoAnswer(call(space.make(type, x), "normalized"));
            }
            assertNoAnswer(call(space.make("General", x), "inverse"));
        }
    }

    /** A type may have more blades than an operation can fill, and those stay 0. */
    private static void assertNoAnswer(Object x) {
        assertThat(Arrays.stream((double[]) call(x, "toArray")).filter(value -> value != 0))
                .isNotEmpty()
                .allMatch(value -> value.isNaN());
    }
}
