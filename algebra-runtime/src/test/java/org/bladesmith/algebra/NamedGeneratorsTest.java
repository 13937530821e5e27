package org.bladesmith.algebra;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.bladesmith.algebra.Checks.assertClose;
import static org.bladesmith.algebra.Checks.assertCloseUpToSign;
import static org.bladesmith.algebra.Checks.assertWithin;

import java.util.List;
import java.util.Random;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Algebras with named generators, against the standard algebra of which they are a change of basis. */
class NamedGeneratorsTest {
    private final Algebra<Multivector> cga = Algebra.conformal(3);

    @ParameterizedTest
    @CsvSource({
        "e1 e2 e3 no ni, no.ni=-1, 4, 1, 0, e1; e2; e3; 0.5 e5 - 0.5 e4; e4 + e5",
        "no e1 e2 ni, ni.no=-1, 3, 1, 0, 0.5 e4 - 0.5 e3; e1; e2; e3 + e4",
        "t x y z, t.t=-1, 3, 1, 0, e4; e1; e2; e3",
        "a b c d, a.a=4 b.b=2 a.b=2, 4, 0, 0, 2 e1; e1 + e2; e3; e4",
        "x y z w, w.w=0, 3, 0, 1, e1; e2; e3; e0",
        "u v s t, u.v=1 s.t=1, 2, 2, 0, e1 + e3; 0.5 e1 - 0.5 e3; e2 + e4; 0.5 e2 - 0.5 e4"
    })
    void everyOperationCommutesWithTheChangeOfBasis(String names, String metric, int p, int q, int r, String images) {
        List<String> generators = List.of(names.split(" "));
        Algebra<Multivector> named = Algebra.of(generators, metric.split(" "));
        Algebra<Multivector> standard = Algebra.of(p, q, r);
        assertThat(named.signature()).isEqualTo(standard.signature());
        UnaryOperator<Multivector> image = x -> image(x, generators, List.of(images.split(";")), standard);
        Random random = new Random(3);
        for (int i = 0; i < 5; i++) {
            Multivector a =
                    named.fromArray(random.doubles(1 << (p + q + r), -1, 1).toArray());
            Multivector b =
                    named.fromArray(random.doubles(1 << (p + q + r), -1, 1).toArray());
            assertThat(named.parse(a.toString())).isEqualTo(a);
            for (BinaryOperator<Multivector> product : List.<BinaryOperator<Multivector>>of(
                    Multivector::mul,
                    Multivector::meet,
                    Multivector::dot,
                    Multivector::leftContract,
                    Multivector::rightContract,
                    Multivector::commutator)) {
                assertClose(image.apply(product.apply(a, b)), product.apply(image.apply(a), image.apply(b)));
            }
            for (UnaryOperator<Multivector> function : List.<UnaryOperator<Multivector>>of(
                    Multivector::normSquared,
                    Multivector::inverse,
                    Multivector::exp,
                    x -> x.grade(2).exp(),
                    x -> x.grade(2).exp().log(),
                    x -> x.grade(2).exp().sqrt(),
                    x -> x.grade(2).exp().add(x.grade(4).scale(0.01)).normalized(),
                    x -> x.scale(0.05).plus(2).log())) {
                Multivector expected = function.apply(image.apply(a));
                assertWithin(image.apply(function.apply(a)), expected, 1e-10 * Checks.largest(expected));
            }
        }
    }

    private static Multivector image(
            Multivector x, List<String> generators, List<String> images, Algebra<Multivector> standard) {
        Multivector sum = standard.scalar(0);
        for (int blade : x.stored().blades()) {
            Multivector term = standard.scalar(x.stored().get(blade));
            for (int i = 0; i < generators.size(); i++) {
                term = (blade >> i & 1) == 0 ? term : term.meet(standard.parse(images.get(i)));
            }
            sum = sum.add(term);
        }
        return sum;
    }

    @Test
    void theNullVectorsAreExact() {
        assertThat(cga.parse("no").mul(cga.parse("ni"))).hasToString("-1 + 1*no^ni");
        assertThat(cga.parse("ni").pow(2)).isEqualTo(cga.scalar(0));
        assertThat(cga.point(1, 2, 2)).isEqualTo(cga.parse("e1 + 2 e2 + 2 e3 + no + 4.5 ni"));
        assertThat(cga.origin()).isEqualTo(cga.parse("no"));
        assertThat(cga.parse("ni^e2^e1")).isEqualTo(cga.parse("-e12^ni"));
        assertThat(cga.point(1, 2, 3).dot(cga.point(4, 6, 3)).scalar()).isEqualTo(-12.5);
    }

    @Test
    void roundsHaveTheirCentreAndRadius() {
        Multivector pair = cga.point(6, 2, 3).meet(cga.point(-4, 2, 3));
        Multivector circle = pair.meet(cga.point(4, 6, 3));
        Multivector sphere = circle.meet(cga.point(1, 5, 7));
        Multivector dual = Conformal.dualSphere(cga.point(1, 2, 3), cga.scalar(5));
        for (Multivector round : List.of(pair, circle, sphere, sphere.polarity(), dual.scale(-3))) {
            assertClose(Conformal.center(round), cga.point(1, 2, 3));
            assertThat(Conformal.radiusSquared(round).scalar()).isCloseTo(25, within(1e-12));
        }
        Multivector line = pair.meet(cga.parse("ni"));
        assertThat(Conformal.radiusSquared(line).scalar()).isNaN();
        assertThat(Checks.largest(Conformal.center(line))).isNaN();
    }

    @Test
    void conformalRotors() {
        Multivector shift = Conformal.translation(cga.direction(1e6, 2, 3));
        assertClose(shift.apply(cga.point(1, 1, 1)), cga.point(1e6 + 1, 3, 4));
        assertThat(shift.log()).isEqualTo(shift.minus(1));
        Multivector far = Conformal.translation(cga.direction(0, 0, 1e9)).mul(cga.parse("0.6 + 0.8 e12"));
        assertClose(far.scale(2).normalized(), far);
        assertClose(far.scale(2).inverse(), far.reverse().scale(0.5));
        assertClose(shift.scale(2).log(), shift.minus(1).plus(Math.log(2)));
        for (String text : List.of("20 no^ni", "e12 + 1E6 e3^ni", "1.5707963267948966 e12 + 5 e1^ni + e3^ni")) {
            Multivector rotor = cga.parse(text).exp();
            assertCloseUpToSign(rotor.log().exp(), rotor);
            assertCloseUpToSign(rotor.sqrt().pow(2), rotor);
        }
        Multivector halfTurns = cga.parse("0.5 e123^ni - e123^no");
        assertCloseUpToSign(halfTurns.log().exp(), halfTurns);
    }

    @Test
    void theStandardNamesGiveTheStandardAlgebra() {
        assertThat(Algebra.of(List.of("e0", "e1", "e2"), "e0.e0=0")).isEqualTo(Algebra.of(2, 0, 1));
        assertThat(cga).isNotEqualTo(Algebra.of(4, 1, 0));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> cga.e(1).mul(Algebra.of(4, 1, 0).e(1)))
                .withMessageContaining("R(4,1,0) on e1, e2, e3, no, ni with no.ni=-1");
    }

    @ParameterizedTest
    @CsvSource({
        "a a, a.a=1, two generators are named a",
        "a B, a.a=1, begin with a small letter",
        "e1 e10, e1.e1=1, reads as a blade",
        "a b, a*b=1, as in no.ni=-1",
        "a b, a.c=1, names c",
        "a b, a.b=1 b.a=2, gives b.a twice",
        "a b, a.a=1 a.b=1 b.b=1, a generator of its own"
    })
    void aWrongMetricIsRefused(String names, String metric, String cause) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Algebra.of(List.of(names.split(" ")), metric.split(" ")))
                .withMessageContaining(cause);
    }
}
