package org.bladesmith.algebra;

import static java.lang.Math.PI;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.bladesmith.algebra.Checks.TOLERANCE;
import static org.bladesmith.algebra.Checks.assertClose;
import static org.bladesmith.algebra.Checks.assertCloseUpToSign;
import static org.bladesmith.algebra.Checks.assertMotor;
import static org.bladesmith.algebra.Checks.assertWithin;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GeometryTest {
    private final Algebra<Multivector> space = Algebra.of(3, 0, 1);

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4, 5})
    void joinIsThatOfThePointsInTurn(int d) {
        for (int count = 1; count <= d + 1; count++) {
            List<Multivector> points = Samples.pga(d).points(count);
            assertClose(
                    Geometry.join(points),
                    points.stream().reduce(Multivector::join).orElseThrow());
        }
    }

    @Test
    void joinKeepsItsDigitsFarFromTheOrigin() {
        double far = 1e9 + 0.25;
        Multivector plane = Geometry.join(
                List.of(space.point(far, far, far), space.point(far + 1, far, far), space.point(far, far + 1, far)));
        assertThat(plane.norm().scalar()).isEqualTo(1);
    }

    /** Each pair is also tried in general position, and with other weights. */
    @ParameterizedTest
    @CsvSource({
        "2, e12, e12 + 3 e01 + 4 e02, 5, 0",
        "2, e1 - 2 e0, e12, 2, 0",
        "2, e1, e2 + e0, 0, 90",
        "2, e1, -e1 + 3 e0, 3, 180",
        "3, e3, e3 - 2 e0, 2, 0",
        "3, e3, e3 + e1 - 2 e0, 0, 45",
        "3, e12, e12 + 3 e01 + 4 e02, 5, 0",
        "3, e12, -e12 + 2 e01, 2, 180",
        "3, e12, e23 + 2 e03, 2, 90",
        "3, e12, e23 + 2 e02, 0, 90",
        "3, e12, e1 + 7 e0, 7, 0",
        "3, e12, e1 + e3 + 7 e0, 0, 45",
        "3, e12, e123 + 2 e023 + 9 e012, 2, 0",
        "4, e12, e34 + e03, 0, 90",
        "4, e12, e13 + 2 e03, 2, 90",
        "4, e123, e124 + 3 e024 + 4 e014, 5, 90",
        "4, e123, e14 + 2 e04, 2, 90",
        "5, e123, e145 + 2 e045, 2, 90",
        "5, e1234, e12 + 2 e02, 2, 0"
    })
    void distanceAndAngle(int d, String a, String b, double distance, double degrees) {
        Samples pga = Samples.pga(d);
        for (Multivector motor : List.of(pga.parse("1"), pga.motor(), pga.motor())) {
            Multivector x = motor.apply(pga.parse(a)).scale(3);
            Multivector y = motor.apply(pga.parse(b)).scale(1e-3);
            assertThat(Geometry.distance(x, y).scalar()).isCloseTo(distance, within(TOLERANCE));
            assertThat(Geometry.distance(y, x).scalar()).isCloseTo(distance, within(TOLERANCE));
            assertThat(Geometry.angle(x, y).scalar()).isCloseTo(Math.toRadians(degrees), within(TOLERANCE));
            assertThat(Geometry.angle(y, x).scalar()).isCloseTo(Math.toRadians(degrees), within(TOLERANCE));
        }
    }

    @Test
    void tinyAnglesKeepTheirDigits() {
        for (int exponent = -15; exponent < 0; exponent++) {
            double slope = Math.pow(10, exponent);
            Multivector a = space.origin().join(space.direction(1, 0, 0));
            Multivector b = space.point(0, 0, 2).join(space.direction(1, slope, 0));
            assertThat(Geometry.angle(a, b).scalar()).isCloseTo(Math.atan(slope), withinPercentage(1e-12));
            assertThat(Geometry.distance(a, b).scalar()).isCloseTo(2, within(TOLERANCE));
        }
    }

    @Test
    void directionsHaveAnglesAndMotorsButNoDistance() {
        Multivector a = space.direction(2, 0, 0);
        Multivector b = space.direction(-1, 1, 0).add(space.origin().scale(1e-16));
        assertThat(Geometry.angle(a, b).scalar()).isCloseTo(0.75 * PI, within(TOLERANCE));
        assertClose(Geometry.motorBetween(a, b), Geometry.rotation(space.parse("e12"), 0.75 * PI));
        assertThat(Geometry.distance(a, space.origin()).scalar()).isNaN();
        assertThat(Geometry.motorBetween(space.e(0), space.e(0)).scalar()).isNaN();
        assertThat(Geometry.motorBetween(space.parse("e01"), space.parse("e02")).scalar())
                .isNaN();
        assertThat(Geometry.angle(space.e(0), space.e(1)).scalar()).isNaN();
        assertThat(Geometry.angle(space.direction(0, 0, 0), a).scalar()).isNaN();
    }

    @ParameterizedTest
    @CsvSource({"2,30", "3,30", "4,30", "5,20", "6,3"})
    void motorBetweenRandomFlats(int d, int count) {
        Samples pga = Samples.pga(d);
        for (int i = 0; i < count * d; i++) {
            Multivector a = pga.flat(1 + i % d);
            assertCarries(a, pga.motor().apply(a));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4, 5})
    void motorBetweenFlatsAtAwkwardAngles(int d) {
        Samples pga = Samples.pga(d);
        for (int k = 1; k < d; k++) {
            Multivector a = pga.parse("e" + "1345".substring(0, Math.min(k, d - 1)));
            assertCarries(a, a.negate());
            for (double[] angles : new double[][] {{0, 0}, {PI / 2, 0}, {PI, 0}, {PI / 2, PI / 2}, {2, PI - 2}}) {
                for (int exponent = -17; exponent <= 0; exponent++) {
                    Multivector turn = Geometry.rotation(pga.parse("e12"), angles[0] + Math.pow(10, exponent));
                    turn = d < 4 ? turn : turn.mul(Geometry.rotation(pga.parse("e3" + d), angles[1]));
                    Multivector b = pga.grade(2).ideal().exp().mul(turn).apply(a);
                    Multivector anywhere = pga.motor();
                    assertCarries(a, b);
                    assertCarries(anywhere.apply(a), anywhere.apply(b));
                }
            }
        }
    }

    private static void assertCarries(Multivector a, Multivector b) {
        Multivector motor = Geometry.motorBetween(a.scale(2), b.scale(0.3));
        assertMotor(motor);
        assertClose(motor.apply(a), b);
    }

    @Test
    void motorBetweenSkewLinesIsTheScrewAboutTheirCommonPerpendicular() {
        Multivector axis = space.point(1, 2, 0).join(space.direction(0, 0, 1));
        Multivector line = space.point(1, 2, 3).join(space.direction(1, 1, 0));
        for (double angle : new double[] {0, 0.3, PI / 2, 3}) {
            Multivector screw = Geometry.translation(space.direction(0, 0, 4)).mul(Geometry.rotation(axis, angle));
            assertClose(Geometry.motorBetween(line, screw.apply(line)), screw);
        }
    }

    /** The plane of the turn is known only to rounding over the angle that is left to opposite. */
    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4, 5, 6, 7})
    void turnBetweenDirectionsIsTheLeastUpToOpposite(int d) {
        Samples pga = Samples.pga(d);
        for (int exponent = -17; exponent <= 0; exponent++) {
            double left = 3 * Math.pow(10, exponent);
            Multivector turned = pga.motor().euclidean();
            Multivector from = turned.apply(pga.algebra.e(1).dual());
            Multivector least = turned.apply(Geometry.rotation(pga.parse("e12"), PI - left));
            Multivector rotor = Geometry.motorBetween(from.scale(3), least.apply(from));
            assertClose(rotor.apply(from), least.apply(from));
            assertThat(rotor.scalar()).isCloseTo(Math.sin(left / 2), within(2e-15));
            assertWithin(rotor, least, 1e-14 / left);
        }
    }

    @ParameterizedTest
    @CsvSource({"4, e13, 2", "5, e13, 2", "5, e135, 2", "6, e135, 3"})
    void turnBetweenPlanesIsByTheirPrincipalAngles(int d, String flat, int count) {
        Samples pga = Samples.pga(d);
        double[][] cases = {{PI - 1e-3, 0, 0}, {PI - 1e-3, 5e-4, 0}, {2, PI - 2.001, 1}, {1.5, 1.5, 1.5}, {3, 0.1, 0.1}
        };
        for (double[] angles : cases) {
            Multivector least = pga.parse("1");
            for (int i = 0; i < count; i++) {
                least = least.mul(Geometry.rotation(pga.parse("e" + (2 * i + 1) + (2 * i + 2)), angles[i]));
            }
            Multivector turned = pga.motor().euclidean();
            Multivector from = turned.apply(pga.parse(flat));
            least = turned.mul(least).mul(turned.reverse());
            assertCarries(from, least.apply(from));
            assertWithin(Geometry.motorBetween(from, least.apply(from)), least, 1e-9);
        }
    }

    @Test
    void nearlyOppositeFlatsTurnAboutTheirAxisUnlessItIsFarAway() {
        Multivector axis = space.point(1, 2, 0).join(space.direction(0, 0, 1));
        Multivector line = space.point(1, 2, 3).join(space.direction(3, 4, 0));
        Multivector plane = line.join(space.direction(0, 0, 1));
        for (double left : new double[] {5e-3, 1e-5, 1e-8}) {
            Multivector turn = Geometry.rotation(axis, PI - left);
            Multivector screw = Geometry.translation(space.direction(0, 0, 4)).mul(turn);
            assertWithin(Geometry.motorBetween(line, screw.apply(line)), screw, 1e-14 / left);
            assertWithin(Geometry.motorBetween(plane, turn.apply(plane)), turn, 1e-14 / left);
        }
        Multivector turn = Geometry.rotation(space.parse("e12"), PI - 1e-5);
        Multivector turnAndShift = turn.mul(Geometry.translation(space.direction(2, 0, 0)));
        assertWithin(Geometry.motorBetween(space.e(1), turnAndShift.apply(space.e(1))), turnAndShift, 1e-10);
    }

    @Test
    void motorBetweenPointsIgnoresTheSignOfTheWeight() {
        assertThat(Geometry.motorBetween(space.point(1, 2, 3).scale(-2), space.point(2, 2, 7)))
                .isEqualTo(Geometry.translation(space.direction(1, 0, 4)));
    }

    @Test
    void rotationsAreRightHanded() {
        Algebra<Multivector> plane = Algebra.of(2, 0, 1);
        assertClose(Geometry.rotation(plane.point(1, 1), PI / 2).apply(plane.point(2, 1)), plane.point(1, 2));
        Multivector up = space.point(1, 1, 0).join(space.point(1, 1, 5));
        assertClose(Geometry.rotation(up, PI / 2).apply(space.point(2, 1, 3)), space.point(1, 2, 3));
        assertThat(Geometry.rotation(space.parse("e01"), 1).scalar()).isNaN();
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4, 5, 6})
    void translationsAdd(int d) {
        Samples pga = Samples.pga(d);
        Multivector point = pga.algebra.point(pga.coordinates());
        Multivector shift = pga.algebra.direction(pga.coordinates());
        assertClose(Geometry.translation(shift).apply(point), point.add(shift));
        assertThat(Geometry.translation(shift.scale(0))).isEqualTo(pga.parse("1"));
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4, 5})
    void interpolationFollowsTheShortScrew(int d) {
        Samples pga = Samples.pga(d);
        for (int i = 0; i < 20; i++) {
            Multivector from = pga.motor();
            Multivector screw = pga.grade(2).scale(0.4);
            Multivector to = screw.exp().mul(from).scale(i % 2 == 0 ? 1 : -1);
            for (double t : new double[] {0, 0.3, 1, 2}) {
                assertClose(
                        Geometry.interpolate(from, to, t), screw.scale(t).exp().mul(from));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4, 5, 6})
    void aFrameGivesBackItsMotor(int d) {
        Samples pga = Samples.pga(d);
        Multivector halfTurn = pga.parse(d < 4 ? "e12" : "e1234");
        for (Multivector motor : List.of(pga.parse("1"), halfTurn, pga.motor().apply(halfTurn), pga.motor())) {
            List<Multivector> axes = IntStream.rangeClosed(1, d)
                    .mapToObj(i -> motor.apply(pga.algebra.e(i).dual()))
                    .toList();
            assertCloseUpToSign(Geometry.motorToFrame(motor.apply(pga.algebra.origin()), axes), motor);
        }
    }

    /** The polar factor of R S is R, for any positive definite S. */
    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4, 5, 6})
    void theNearestMotorUndoesAStretch(int d) {
        Samples pga = Samples.pga(d);
        for (double stretch : new double[] {1, 1.0001, 0.5, 30, 1e-3, 1e-8, 1e-14}) {
            Multivector motor = pga.motor();
            Multivector along = pga.grade(1).euclidean().normalized();
            List<Multivector> axes = IntStream.rangeClosed(1, d)
                    .mapToObj(pga.algebra::e)
                    .map(axis -> axis.add(along.mul(along.dot(axis)).scale(stretch - 1)))
                    .map(axis -> motor.apply(axis.dual()).scale(1e40))
                    .toList();
            assertCloseUpToSign(Geometry.nearestMotor(motor.apply(pga.algebra.origin()), axes), motor);
        }
    }

    @Test
    void aLeftHandedOrFlatFrameHasNoNearestMotor() {
        for (double z : new double[] {-1, -0.1, 0}) {
            List<Multivector> axes =
                    List.of(space.direction(1, 0, 0), space.direction(0, 2, 0), space.direction(0, 0, z));
            assertThat(Geometry.nearestMotor(space.origin(), axes).scalar()).isNaN();
        }
    }

    @Test
    void refusesWhatIsNotAFlatOfTheRightGrade() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Geometry.motorBetween(space.e(1), space.origin()))
                .withMessageContaining("grade 1 to one of grade 3");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Geometry.distance(space.parse("1 + e1"), space.origin()))
                .withMessageContaining("several");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Geometry.rotation(space.e(1), 1))
                .withMessageContaining("an axis has grade 2");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Geometry.translation(space.e(1)))
                .withMessageContaining("direction");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Geometry.translation(Algebra.of(4, 1, 0).e(1)))
                .withMessageContaining("R(4,1,0)");
    }
}
