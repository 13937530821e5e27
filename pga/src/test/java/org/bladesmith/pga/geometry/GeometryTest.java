package org.bladesmith.pga.geometry;

import static java.lang.Math.PI;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.bladesmith.pga.geometry.Space.call;

import java.util.ArrayList;
import java.util.List;
import org.bladesmith.algebra.Geometry;
import org.bladesmith.algebra.Multivector;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The generated geometry in every dimension, against {@link Geometry} and against what each method is for. */
class GeometryTest {
    private static final String ALL = "org.bladesmith.pga.geometry.Space#all";

    @ParameterizedTest
    @MethodSource(ALL)
    void distanceAndAngleOfAllGrades(Space space) {
        for (int j = 1; j <= space.d; j++) {
            for (int k = 1; k <= space.d; k++) {
                Multivector anywhere = space.motor();
                Multivector a = anywhere.apply(axial(space, j));
                Multivector parallel = space.slide().exp().mul(anywhere).apply(axial(space, k));
                for (Multivector b : List.of(parallel, space.motor().apply(parallel))) {
                    Object first = space.make(space.grade(j), a);
                    Object second = space.make(space.grade(k), b.scale(3));
                    space.assertClose(call(first, "distance", second), Geometry.distance(a, b));
                    if (j < space.d && k < space.d) {
                        space.assertClose(call(first, "angle", second), Geometry.angle(a, b));
                    }
                }
            }
        }
        Object p = space.random("Point");
        Object q = space.random("Point");
        space.assertClose(call(p, "distance", q), call(call(p, "sub", q), "idealNorm"));
    }

    /** The flat of grade k that is e1345, cut short, unless it is the origin. */
    private static Multivector axial(Space space, int k) {
        return k == space.d ? space.algebra.origin() : space.parse("e" + "1345".substring(0, k));
    }

    @ParameterizedTest
    @MethodSource(ALL)
    void betweenCarriesOneFlatToTheOther(Space space) {
        for (int k = 1; k <= space.d; k++) {
            Multivector a = axial(space, k);
            for (double[] angles : new double[][] {{0, 0}, {PI / 2, 0}, {PI, 0}, {PI / 2, PI / 2}, {2, PI - 2}}) {
                for (int exponent = -17; exponent <= 0; exponent++) {
                    Multivector turn = Geometry.rotation(space.parse("e12"), angles[0] + Math.pow(10, exponent));
                    turn = space.d < 4 ? turn : turn.mul(Geometry.rotation(space.parse("e3" + space.d), angles[1]));
                    Multivector b = space.slide().exp().mul(turn).apply(a);
                    Multivector anywhere = space.motor();
                    assertCarries(space, "Motor", space.grade(k), a, b);
                    assertCarries(space, "Motor", space.grade(k), anywhere.apply(a), anywhere.apply(b));
                }
            }
        }
        Multivector direction = space.value(space.random("Direction")).normalized();
        assertCarries(space, "Rotor", "Direction", direction, space.motor().apply(direction));
        assertCarries(space, "Rotor", "Direction", direction, direction.negate());
        assertCarries(space, "Translator", "Point", space.algebra.origin(), space.value(space.random("Point")));
        assertCarries(space, "Motor", space.grade(1), space.parse("e1 + e0"), space.parse("-e1 + 3 e0"));
    }

    private static void assertCarries(Space space, String motion, String type, Multivector a, Multivector b) {
        Object motor = call(space.type(motion), "between", space.make(type, a), space.make(type, b));
        space.assertUnit(motor);
        space.assertClose(call(motor, "apply", space.make(type, a)), b);
    }

    @ParameterizedTest
    @MethodSource(ALL)
    void interpolationFollowsTheShortScrew(Space space) {
        Multivector from = space.motor();
        Multivector screw = space.value(space.random(space.grade(2))).scale(0.4);
        Object to = space.make("Motor", screw.exp().mul(from).negate());
        for (double t : new double[] {0, 0.3, 1, 2}) {
            space.assertClose(
                    call(space.make("Motor", from), "interpolate", to, t),
                    screw.scale(t).exp().mul(from));
        }
    }

    @ParameterizedTest
    @MethodSource(ALL)
    void factoriesAndParts(Space space) {
        Multivector axis = space.motor().apply(space.parse("3 e12"));
        space.assertClose(
                call(space.type("Motor"), "fromAxisAngle", space.make(space.grade(2), axis), 0.6),
                axis.scale(-0.1).exp());

        Object u = space.make("Direction", space.parse("2 e1").dual());
        Object v = space.make("Direction", space.parse("e1 + e2").dual());
        Object quarter = call(space.type("Rotor"), "fromPlaneAngle", u, v, PI / 2);
        space.assertClose(call(quarter, "apply", u), space.parse("2 e2").dual());

        Object motor = space.make("Motor", space.motor());
        Object shift = call(space.type("Translator"), "fromTranslation", call(motor, "translation"));
        space.assertClose(call(shift, "mul", call(motor, "rotor")), motor);
    }

    @ParameterizedTest
    @MethodSource(ALL)
    void accessors(Space space) {
        Object p = space.random("Point");
        Object q = space.random("Point");
        space.assertClose(call(call(p, "join", q), "direction"), call(q, "sub", p));

        Object plane = space.make(space.grade(1), space.parse("2 e1 + 3 e2 + 4 e0"));
        space.assertClose(call(plane, "normal"), space.parse("2 e1 + 3 e2").dual());
        assertThat(call(plane, "offset")).isEqualTo(4.0);

        Object weighted = call(p, "scale", -4.0);
        assertThat(call(weighted, "weight")).isEqualTo(-4.0);
        assertThat(call(weighted, "toPoint")).isEqualTo(p);
        assertThat(call(weighted, "y")).isEqualTo(call(p, "y"));
        assertThat((double)
                        call(space.make("HomogeneousPoint", space.parse("e1").dual()), "x"))
                .isNaN();
    }

    @ParameterizedTest
    @MethodSource(ALL)
    void aPointProjectsToTheNearestPointOfAFlat(Space space) {
        for (int k = 1; k < space.d; k++) {
            Object flat = space.make(
                    space.grade(k), space.motor().apply(axial(space, k).scale(2)));
            Object point = space.random("Point");
            Object foot = call(point, "project", flat);
            assertThat(foot).isInstanceOf(space.type("Point"));
            space.assertClose(call(foot, "distance", flat), 0.0);
            space.assertClose(call(foot, "distance", point), call(point, "distance", flat));
        }
    }

    @ParameterizedTest
    @MethodSource(ALL)
    void matricesActAsMotorsDoAndConvertBack(Space space) {
        List<Multivector> motors = new ArrayList<>(List.of(space.parse("1"), space.motor(), space.motor()));
        for (String halfTurn : space.d < 4 ? List.of("e12", "e" + (space.d - 1) + space.d) : List.of("e13", "e1234")) {
            motors.add(space.parse(halfTurn));
            motors.add(space.motor().apply(space.parse(halfTurn)));
        }
        for (Multivector value : motors) {
            Object motor = space.make("Motor", value);
            double[] matrix = (double[]) call(motor, "toMatrix");
            Object point = space.random("Point");
            assertThat(times(matrix, (double[]) call(point, "toArray")))
                    .containsExactly((double[]) call(call(motor, "apply", point), "toArray"), within(Space.TOLERANCE));
            space.assertCloseUpToSign(call(space.type("Motor"), "fromMatrix", matrix), motor);
            Object rotor = call(motor, "rotor");
            space.assertCloseUpToSign(call(space.type("Rotor"), "fromMatrix", call(rotor, "toMatrix")), rotor);
        }
    }

    private static double[] times(double[] matrix, double[] point) {
        int d = point.length;
        double[] image = new double[d];
        for (int row = 0; row < d; row++) {
            for (int column = 0; column <= d; column++) {
                image[row] += matrix[row * (d + 1) + column] * (column < d ? point[column] : 1);
            }
        }
        return image;
    }
}
