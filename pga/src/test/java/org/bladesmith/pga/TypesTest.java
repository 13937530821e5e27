package org.bladesmith.pga;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import java.util.Random;
import org.bladesmith.algebra.Algebra;
import org.bladesmith.algebra.Multivector;
import org.bladesmith.algebra.TypedElement;
import org.bladesmith.pga3.Direction;
import org.bladesmith.pga3.Even;
import org.bladesmith.pga3.General;
import org.bladesmith.pga3.HomogeneousPoint;
import org.bladesmith.pga3.Line;
import org.bladesmith.pga3.Motor;
import org.bladesmith.pga3.Plane;
import org.bladesmith.pga3.Point;
import org.bladesmith.pga3.Rotor;
import org.bladesmith.pga3.Translator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the types store, which type an operation returns, and what they accept. */
class TypesTest {
    private final Algebra<Multivector> pga = Algebra.of(3, 0, 1);

    @Test
    void theJoinOfTwoPointsIsTheLineInThePaper() {
        Line line = new Point(1, 2, 3).join(new Point(4, 6, 8));
        assertThat(line).isEqualTo(new Line(3, 4, 5, -2, 4, -2));
        assertThat(line.toMultivector()).isEqualTo(pga.parse("3 e23 + 4 e31 + 5 e12 - 2 e01 + 4 e02 - 2 e03"));
        assertThat(line.coefficient("e13")).isEqualTo(-4);
        assertThat(line).hasToString("Line(e23=3.0, e31=4.0, e12=5.0, e01=-2.0, e02=4.0, e03=-2.0)");
    }

    @Test
    void aResultHasTheSmallestTypeThatHoldsIt() {
        Point a = new Point(1, 2, 3);
        Direction step = new Point(2, 4, 6).sub(a);
        Point b = a.add(step);
        HomogeneousPoint twice = a.add(a);
        Translator shift = new Translator(-1, 0, 0).mul(new Translator(0, -1, 0));
        Motor motor = new Rotor().mul(shift);
        Point moved = motor.apply(b);
        Even mirrors = new Plane(2, 0, 0, 0).mul(new Plane(1, 0, 0, 0));
        assertThat(twice).isEqualTo(new HomogeneousPoint(2, 4, 6, 2));
        assertThat(moved).isEqualTo(new Point(4, 6, 6));
        assertThat(mirrors.scalar()).isEqualTo(2);
        assertThat(new Plane(1, 2, 3, 4).join(a)).isEqualTo(18);
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4, 5})
    void everyTypeSurvivesATripThroughMultivectorAndThroughGeneral(int d) throws ReflectiveOperationException {
        Types types = new Types(d);
        Random random = new Random(d);
        Class<?> general = types.named("General");
        for (Class<?> type : types.all()) {
            Object element = types.random(type, random);
            Multivector value = types.multivector(element);
            assertThat(type.getMethod("from", Multivector.class).invoke(null, value))
                    .isEqualTo(element)
                    .hasSameHashCodeAs(element);
            Object wide = general.getMethod("set", type).invoke(types.random(general, random), element);
            assertThat(types.multivector(wide)).isEqualTo(value);
        }
    }

    @Test
    void directionsHaveALengthAndACrossProduct() {
        assertThat(new Direction(2, 3, 6).length()).isEqualTo(7);
        assertThat(new Direction(1, 2, 3).cross(new Direction(4, 5, 6))).isEqualTo(new Direction(-3, 6, -3));
        assertThat(new org.bladesmith.pga2.Direction(1, 2).cross(new org.bladesmith.pga2.Direction(3, 4)))
                .isEqualTo(-2);
    }

    @Test
    void aMirrorKeepsTheSenseOfDirectionsAndTreatsALineAsAnAxis() {
        assertThat(new org.bladesmith.pga2.Line(1, 0, -5).apply(new org.bladesmith.pga2.Direction(1, 2)))
                .isEqualTo(new org.bladesmith.pga2.Direction(-1, 2));
        Line line = new Point(1, 1, 1).join(new Point(2, 3, 4));
        assertThat(new Plane(1, 0, 0, -5).apply(line)).isEqualTo(new Point(8, 3, 4).join(new Point(9, 1, 1)));
    }

    @Test
    void powersKeepTheTypeOfAMotion() {
        assertThat(Translator.fromTranslation(1, 2, 3).pow(-4)).isEqualTo(Translator.fromTranslation(-4, -8, -12));
        Motor sixth = Motor.fromAxisAngle(new Point(1, 2, 3).join(new Direction(0, 0, 1)), Math.PI / 3);
        assertThat(sixth.pow(12).isCloseTo(new Translator(), 1e-13)).isTrue();
        assertThat(sixth.pow(11).isCloseTo(new Translator(), 0.1)).isFalse();
    }

    @Test
    void everyTypeSharesOneInterface() {
        List<TypedElement<?>> elements = List.of(new Point(1, 2, 3), new Plane(0, 0, 2, 0), new Motor());
        assertThat(elements).extracting(TypedElement::size).containsExactly(3, 4, 8);
        assertThat(elements.get(1).toLatex()).isEqualTo("2\\,\\mathbf{e}_{3}");
    }

    @Test
    void aRootThatDoesNotExistNamesTheCause() {
        assertThatExceptionOfType(ArithmeticException.class)
                .isThrownBy(new Plane(1, 0, 0, 0)::sqrt)
                .withMessageContaining("negative eigenvalue");
    }

    @Test
    void fromForgivesRounding() {
        assertThat(Point.from(pga.point(5e6, 2, 3).add(pga.parse("1e-9 e0 + 2e-16 e123"))))
                .isEqualTo(new Point(5e6, 2, 3));
        assertThat(Plane.from(pga.parse("1e-20 e1 + 1e-36 e12"))).isEqualTo(new Plane(1e-20, 0, 0, 0));
    }

    @Test
    void fromRefusesWhatDoesNotFit() {
        assertRefused(() -> Point.from(pga.point(1, 2, 3).scale(2)), "the coefficient of e123 must be 1");
        assertRefused(() -> Point.from(pga.point(1e15, 0, 0).add(pga.parse("0.01 e1"))), "no place for 0.01*e1");
        assertRefused(() -> Direction.from(pga.point(1, 2, 3)), "no place for 1*e123");
        assertRefused(() -> Line.from(pga.parse("1e-20 e12 + 1e-20")), "no place for");
        assertRefused(() -> Motor.from(pga.parse("1 + e12")), "call normalized() first");
        assertRefused(() -> Motor.from(pga.parse("1 + e0123")), "call normalized() first");
        assertRefused(() -> Rotor.from(pga.parse("1 + e01")), "no place for 1*e01");
        assertRefused(() -> General.from(pga.parse("NaN")), "not finite");
        assertRefused(() -> General.from(Algebra.of(4, 0, 0).scalar(1)), "it belongs to R(4,0,0)");
    }

    private static void assertRefused(Runnable conversion, String cause) {
        assertThatIllegalArgumentException().isThrownBy(conversion::run).withMessageContaining(cause);
    }
}
