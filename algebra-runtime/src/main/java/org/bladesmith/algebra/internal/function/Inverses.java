package org.bladesmith.algebra.internal.function;

import static org.bladesmith.algebra.internal.Scalars.abs;
import static org.bladesmith.algebra.internal.Scalars.constant;
import static org.bladesmith.algebra.internal.Scalars.ifPositive;
import static org.bladesmith.algebra.internal.Scalars.over;
import static org.bladesmith.algebra.internal.Scalars.plus;
import static org.bladesmith.algebra.internal.Scalars.positive;
import static org.bladesmith.algebra.internal.Scalars.provided;
import static org.bladesmith.algebra.internal.Scalars.threshold;

import java.util.function.Function;
import org.bladesmith.algebra.internal.Engine;
import org.bladesmith.algebra.internal.Metric;
import org.bladesmith.algebra.internal.Parts;
import org.bladesmith.algebra.ring.Operand;
import org.jspecify.annotations.Nullable;

/** The inverse, by the cheapest formula that the element allows. */
public final class Inverses {
    /** An element this close to having no inverse, relative to its size, has none. */
    public static final double SINGULAR = 1e-14;

    /** The largest squared residual from which one step of Newton's method is trusted. */
    private static final double NEWTON_REACH = 1e-8;

    private Inverses() {}

    /**
     * Returns x⁻¹, or null if it takes {@code general} and that returns null.
     *
     * @param general inverts an element that has no ideal part
     */
    public static <M extends Operand<M>> @Nullable M of(M x, Function<M, @Nullable M> general) {
        M inverse = computed(x, general);
        return inverse == null ? null : Motors.ifLargeBoost(x, Parts.ROUNDING, x.reverse(), inverse);
    }

    private static <M extends Operand<M>> @Nullable M computed(M x, Function<M, @Nullable M> general) {
        if (Parts.isScalar(x)) {
            return over(constant(x, 1), provided(abs(x), x));
        }
        M rest = Parts.nonScalar(x.mul(x.reverse()));
        if (Parts.vanishesInSquare(rest, x, Parts.ROUNDING)) {
            return over(x.reverse(), nonNullSquare(x));
        }
        int nullGenerators = Engine.of(x).metric().r();
        if (nullGenerators == 1 && Parts.vanishesInSquare(rest.euclidean(), x, Parts.ROUNDING)) {
            // x ~x = s + q with q² = 0, whose inverse is (1 - q/s) / s.
            M factor = over(constant(x, 1), nonNullSquare(x));
            M first = x.reverse().mul(factor);
            return Parts.withSymmetryOf(x, first.sub(first.mul(rest.ideal().mul(factor))));
        }
        M euclidean = general.apply(x.euclidean());
        if (euclidean == null) {
            return null;
        }
        // The series (E + N)⁻¹ = E⁻¹ - E⁻¹ N E⁻¹ + … ends once a term has every null generator.
        M inverse = euclidean;
        for (int i = 0; i < nullGenerators; i++) {
            inverse = euclidean.sub(euclidean.mul(x.ideal()).mul(inverse));
        }
        return Parts.withSymmetryOf(x, inverse);
    }

    /** Returns ⟨x ~x⟩₀, or NaN where that is zero or only what rounding left of terms that cancel. */
    static <M extends Operand<M>> M nonNullSquare(M x) {
        M square = Engine.of(x).normSquared(x);
        return Engine.of(x).metric().q() == 0
                ? positive(square)
                : provided(abs(square).sub(Parts.grossSquare(x).scale(threshold(x, SINGULAR))), square);
    }

    /** Inverts an element with no ideal part in closed form, on up to five generators. */
    static <M extends Operand<M>> @Nullable M closedForm(M x) {
        Metric metric = Engine.of(x).metric();
        if (!Polar.covers(metric)) {
            return null;
        }
        M size = positive(Parts.size(x)); // The determinant is of degree up to 8, and would soon overflow.
        M unit = over(x, size);
        if (metric.q() == 0 && Parts.isEvenOrOdd(x)) {
            Polar<M> polar = Polar.of(unit);
            M modulus = provided(plus(polar.modulus(), -threshold(x, SINGULAR)), polar.modulus());
            M estimate = over(polar.adjugate().reverse(), modulus.mul(modulus));
            return over(refined(unit, estimate, estimate), size);
        }
        M adjugate = Parts.withSymmetryOf(x, adjugate(unit));
        M determinant = unit.mul(adjugate).grade(0);
        M least = Parts.size(adjugate).scale(threshold(x, SINGULAR));
        M estimate = over(adjugate, provided(abs(determinant).sub(least), determinant));
        return over(refined(unit, estimate, estimate.scale(Double.NaN)), size);
    }

    /** The element whose product with x is a scalar, after Hitzer and Sangwine. */
    private static <M extends Operand<M>> M adjugate(M x) {
        Metric metric = Engine.of(x).metric();
        M factor = x.conjugate();
        if (Parts.isEvenOrOdd(x)) {
            factor = x.reverse();
        } else if (metric.p() + metric.q() == 5) {
            factor = factor.mul(x.mul(factor).reverse());
        }
        M product = x.mul(factor);
        return factor.mul(product.grade(0).sub(Parts.nonScalar(product)));
    }

    /** One step of Newton's method, or {@code otherwise} where the estimate is too poor for it. */
    private static <M extends Operand<M>> M refined(M x, M estimate, M otherwise) {
        M y = Engine.of(x).opaque(estimate);
        M residual = plus(x.mul(y).negate(), 1);
        return ifPositive(
                plus(Parts.sizeSquared(residual).negate(), threshold(x, NEWTON_REACH)),
                y.add(y.mul(residual)),
                otherwise);
    }
}
