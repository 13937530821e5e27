package org.bladesmith.algebra;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.HashMap;
import java.util.Map;
import org.bladesmith.algebra.internal.Blades;
import org.bladesmith.algebra.internal.Engine;

/** Comparisons of multivectors, and the power series that exp is held against. */
final class Checks {
    static final double TOLERANCE = 1e-12;

    private static final MathContext DIGITS = new MathContext(80);

    private Checks() {}

    /** The error of any coefficient is at most 1e-12 times the largest expected one. */
    static void assertClose(Multivector actual, Multivector expected) {
        assertWithin(actual, expected, TOLERANCE * largest(expected));
    }

    static void assertWithin(Multivector actual, Multivector expected, double bound) {
        assertThat(largest(actual.sub(expected)) <= bound)
                .withFailMessage(
                        () -> "%s%nis off by %s from%n%s".formatted(actual, largest(actual.sub(expected)), expected))
                .isTrue();
    }

    static void assertCloseUpToSign(Multivector actual, Multivector expected) {
        boolean same = largest(actual.sub(expected)) <= largest(actual.add(expected));
        assertClose(same ? actual : actual.negate(), expected);
    }

    /** M ~M = 1, and M takes each generator to a vector. */
    static void assertMotor(Multivector motor) {
        Algebra<Multivector> algebra = motor.algebra();
        double bound = TOLERANCE * largest(motor);
        assertWithin(motor.involute(), motor, 0);
        assertWithin(motor.mul(motor.reverse()), algebra.scalar(1), bound);
        for (int i = 1; i <= algebra.signature().p(); i++) {
            Multivector image = motor.mul(algebra.e(i)).mul(motor.reverse());
            assertWithin(image, image.grade(1), bound);
        }
    }

    static void assertNoAnswer(Multivector result) {
        assertThat(result.scalar()).as("%s", result).isNaN();
        assertThat(result.stored().values().allMatch(Double::isNaN))
                .as("%s", result)
                .isTrue();
    }

    /** The largest coefficient in size, or NaN if any is. */
    static double largest(Multivector x) {
        return x.stored().values().map(Math::abs).max().orElse(0);
    }

    /** Σ xᵏ / k! in 80 digits, of which cancellation at an angle of 20π takes about 40. */
    static Multivector powerSeries(Multivector x) {
        Engine<Multivector> engine = Engine.of(x);
        Map<Integer, BigDecimal> sum = new HashMap<>();
        Map<Integer, BigDecimal> term = Map.of(0, BigDecimal.ONE);
        BigDecimal negligible = new BigDecimal("1e-30");
        for (int k = 1; term.values().stream().anyMatch(value -> value.abs().compareTo(negligible) > 0); k++) {
            term.forEach((blade, value) -> sum.merge(blade, value, (a, b) -> a.add(b, DIGITS)));
            term = nextTerm(term, x, k);
        }
        return sum.entrySet().stream()
                .map(entry -> engine.term(entry.getKey(), entry.getValue().doubleValue()))
                .reduce(engine.scalar(0), Multivector::add);
    }

    private static Map<Integer, BigDecimal> nextTerm(Map<Integer, BigDecimal> term, Multivector x, int k) {
        Map<Integer, BigDecimal> next = new HashMap<>();
        for (int b : x.stored().blades()) {
            BigDecimal factor = new BigDecimal(x.stored().get(b)).divide(BigDecimal.valueOf(k), DIGITS);
            term.forEach((a, value) -> {
                int sign = Blades.productSign(Engine.of(x).metric(), a, b);
                if (sign != 0) {
                    next.merge(a ^ b, value.multiply(sign < 0 ? factor.negate() : factor), BigDecimal::add);
                }
            });
        }
        next.replaceAll((blade, value) -> value.round(DIGITS));
        return next;
    }
}
