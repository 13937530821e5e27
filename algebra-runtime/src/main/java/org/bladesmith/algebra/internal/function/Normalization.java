package org.bladesmith.algebra.internal.function;

import static org.bladesmith.algebra.internal.Scalars.abs;
import static org.bladesmith.algebra.internal.Scalars.constant;
import static org.bladesmith.algebra.internal.Scalars.ifPositive;
import static org.bladesmith.algebra.internal.Scalars.over;
import static org.bladesmith.algebra.internal.Scalars.plus;
import static org.bladesmith.algebra.internal.Scalars.positive;
import static org.bladesmith.algebra.internal.Scalars.provided;
import static org.bladesmith.algebra.internal.Scalars.root;
import static org.bladesmith.algebra.internal.Scalars.sign;
import static org.bladesmith.algebra.internal.Scalars.threshold;

import java.util.function.Function;
import org.bladesmith.algebra.internal.Engine;
import org.bladesmith.algebra.internal.Metric;
import org.bladesmith.algebra.internal.Parts;
import org.bladesmith.algebra.ring.Operand;
import org.jspecify.annotations.Nullable;

/** The unit factor U of the polar decomposition x = S U, where S = √(±x ~x). */
public final class Normalization {
    /** Below this modulus, relative to the norm, one step of Newton's method no longer restores U ~U = 1. */
    private static final double LEAST_MODULUS = 1e-9;

    /** The same where the modulus has only half its digits. */
    private static final double LEAST_INDEFINITE_MODULUS = 1e-4;

    /** From this dimension up, an element can have x ~x = 1 and not be a motor: 1 + e012345. */
    private static final int FIRST_WITH_FALSE_MOTORS = 5;

    private Normalization() {}

    /**
     * Returns x normalised, or null if it takes {@code general} and that returns null.
     *
     * @param general normalises an element for which x ~x is not a scalar
     */
    public static <M extends Operand<M>> @Nullable M of(M x, Function<M, @Nullable M> general) {
        Metric metric = Engine.of(x).metric();
        M rest = Parts.nonScalar(x.mul(x.reverse()));
        if (!metric.isPga()) {
            M unit = Parts.vanishesInSquare(rest, x, Parts.ROUNDING)
                    ? over(x, root(abs(Inverses.nonNullSquare(x))))
                    : symmetric(x, general.apply(x));
            return unit == null ? null : Motors.ifLargeBoost(x, Parts.ROUNDING, x, unit);
        }
        boolean simple = Parts.vanishesInSquare(rest.euclidean(), x, Parts.ROUNDING);
        boolean versor = Parts.isEvenOrOdd(x);
        if (simple && (!versor || metric.p() < FIRST_WITH_FALSE_MOTORS || Integer.bitCount(Parts.grades(x)) <= 1)) {
            return ofScrew(x, normSquaredOrIdeal(x));
        }
        if (!versor) {
            return symmetric(x, general.apply(x));
        }
        M rotor = simple ? over(x.euclidean(), x.norm()) : general.apply(x.euclidean());
        return rotor == null
                ? null
                : ifPositive(
                        Engine.of(x).normSquared(x),
                        Parts.withSymmetryOf(x, withTranslationOf(x, rotor)),
                        over(x, positive(x.idealNorm())));
    }

    /** Normalises where x ~x = s + q with q² = 0, so that its inverse root is (1 - q / 2s) / √s. */
    static <M extends Operand<M>> M ofScrew(M x, M s) {
        M q = x.mul(x.reverse()).ideal();
        if (Parts.vanishesInSquare(q, x, Math.ulp(1.0))) {
            return over(x, root(s));
        }
        M factor = over(constant(x, 1), root(s));
        M scaled = x.mul(factor);
        return Parts.withSymmetryOf(
                x, scaled.sub(q.mul(factor.mul(factor).scale(0.5)).mul(scaled)));
    }

    /**
     * Returns (1 + t) R, the unit factor of x, given the unit factor R of its Euclidean part. Of x ~R = S (1 + t), the
     * only term of grade 2 is ⟨S⟩₀ t.
     */
    static <M extends Operand<M>> M withTranslationOf(M x, M rotor) {
        if (Parts.isZero(x.ideal())) {
            return rotor;
        }
        M unturned = x.mul(rotor.reverse());
        return rotor.add(over(unturned.ideal().grade(2), unturned.grade(0)).mul(rotor));
    }

    /** Normalises an even or odd element with no ideal part in closed form, on up to five generators. */
    static <M extends Operand<M>> @Nullable M closedForm(M x) {
        Metric metric = Engine.of(x).metric();
        if (!Polar.covers(metric) || !Parts.isEvenOrOdd(x) || !Parts.isZero(x.ideal())) {
            return null;
        }
        M unit = over(x, Parts.size(x));
        Polar<M> polar = Polar.of(unit);
        boolean definite = metric.q() == 0;
        M sign = definite ? constant(x, 1) : sign(polar.square().s());
        M s = polar.square().s().mul(sign);
        M least = s.scale(threshold(x, definite ? LEAST_MODULUS : LEAST_INDEFINITE_MODULUS));
        M modulus = provided(polar.modulus().sub(least), polar.modulus());
        M direction = unit.add(over(polar.adjugate(), modulus.mul(sign)));
        M estimate = Engine.of(x).opaque(over(direction, root(s.add(modulus).scale(2))));
        M excess = plus(estimate.mul(estimate.reverse()).mul(sign), -1);
        return Parts.withSymmetryOf(x, estimate.sub(excess.scale(0.5).mul(estimate)));
    }

    private static <M extends Operand<M>> M normSquaredOrIdeal(M x) {
        M square = Engine.of(x).normSquared(x);
        return ifPositive(square, square, positive(Parts.sizeSquared(x.ideal())));
    }

    private static <M extends Operand<M>> @Nullable M symmetric(M x, @Nullable M result) {
        return result == null ? null : Parts.withSymmetryOf(x, result);
    }
}
