package org.bladesmith.algebra.internal.function;

import static org.bladesmith.algebra.internal.Scalars.abs;
import static org.bladesmith.algebra.internal.Scalars.constant;
import static org.bladesmith.algebra.internal.Scalars.ifPositive;
import static org.bladesmith.algebra.internal.Scalars.over;
import static org.bladesmith.algebra.internal.Scalars.plus;
import static org.bladesmith.algebra.internal.Scalars.positive;
import static org.bladesmith.algebra.internal.Scalars.root;

import java.util.Arrays;
import org.bladesmith.algebra.internal.Blades;
import org.bladesmith.algebra.internal.Engine;
import org.bladesmith.algebra.internal.ScalarFunction;
import org.bladesmith.algebra.ring.Operand;

/**
 * An angle θ given by its square, and the functions of it that are even, and so smooth through zero. A negative square
 * stands for a boost, and turns them into their hyperbolic kin.
 */
final class Angle<M extends Operand<M>> {
    /** Below this square, a function of θ² equals its value at zero to within rounding. */
    private static final double TINY_SQUARE = 1e-16;

    /** Below this square, the slopes of the closed forms lose digits, and those of the series do not. */
    private static final double SERIES_REACH = 1e-3;

    private final Engine<M> engine;
    private final M square;
    private final M size;
    private final boolean mayBeBoost;

    Angle(M square, boolean mayBeBoost) {
        this.engine = Engine.of(square);
        this.square = square;
        this.size = root(mayBeBoost ? abs(square) : square);
        this.mayBeBoost = mayBeBoost;
    }

    /** Returns the angle for which ⟨x²⟩₀ = -θ². */
    static <M extends Operand<M>> Angle<M> of(M x) {
        Engine<M> engine = Engine.of(x);
        boolean mayBeBoost = !engine.metric().isOrthonormal()
                || Arrays.stream(engine.support(x))
                        .anyMatch(blade -> Blades.productSign(engine.metric(), blade, blade) > 0);
        return new Angle<>(x.mul(x).grade(0).negate(), mayBeBoost);
    }

    M square() {
        return square;
    }

    M cos() {
        return orSeries(
                either(ScalarFunction.COS, ScalarFunction.COSH), 1, -1 / 2.0, 1 / 24.0, -1 / 720.0, 1 / 40320.0);
    }

    /** Returns sin θ / θ. */
    M sinc() {
        M closed = ifPositive(size, over(either(ScalarFunction.SIN, ScalarFunction.SINH), size), engine.scalar(1));
        return orSeries(closed, 1, -1 / 6.0, 1 / 120.0, -1 / 5040.0, 1 / 362880.0);
    }

    /**
     * Returns atan2(θ, w) / θ, the factor that turns a sine into its angle.
     *
     * @param modulusSquared w² + θ². For a large boost that sum cancels, so the caller must know it in another way.
     */
    M arc(M w, M modulusSquared) {
        M atZero = mayBeBoost ? hyperbolicArc(w, modulusSquared) : over(engine.scalar(1), positive(w));
        M closed = ifPositive(square, over(engine.atan2(size, w), size), atZero);
        if (!engine.isDifferentiated()) {
            return closed;
        }
        M series = polynomial(over(square, w.mul(w)), 1, -1 / 3.0, 1 / 5.0, -1 / 7.0, 1 / 9.0, -1 / 11.0);
        return ifPositive(
                w.mul(abs(w)).scale(engine.threshold(SERIES_REACH)).sub(abs(square)), over(series, w), closed);
    }

    /**
     * Returns {@code value} / θ². The quotient may lose all its digits to cancellation in {@code value}, so it must
     * only scale a term that is itself of order θ².
     *
     * @param series the quotient's first four coefficients, as a series in θ²
     */
    M perSquare(M value, double... series) {
        return orSeries(
                ifPositive(
                        plus(square, -engine.threshold(TINY_SQUARE)), over(value, square), constant(value, series[0])),
                series);
    }

    /** A closed form goes through √θ², which has no slope at zero. For derivatives, its series in θ² takes over there. */
    private M orSeries(M closed, double... series) {
        return engine.isDifferentiated()
                ? ifPositive(plus(abs(square), -engine.threshold(SERIES_REACH)), closed, polynomial(square, series))
                : closed;
    }

    private M polynomial(M x, double... coefficients) {
        M sum = engine.scalar(0);
        for (int i = coefficients.length - 1; i >= 0; i--) {
            sum = plus(sum.mul(x), coefficients[i]);
        }
        return sum;
    }

    /** atanh(θ / w) / θ. Dividing log u by u - 1, as rounded, cancels the rounding of u near 1. */
    private M hyperbolicArc(M w, M modulusSquared) {
        // Without negative generators there are no boosts, and the modulus knows no more than the difference does.
        M below = engine.metric().q() == 0
                ? positive(w.sub(size))
                : over(positive(modulusSquared), positive(w.add(size)));
        M u = engine.opaque(over(w.add(size), below));
        M excess = plus(u, -1);
        return over(ifPositive(excess, over(engine.call(ScalarFunction.LOG, u), excess), engine.scalar(1)), below);
    }

    private M either(ScalarFunction circular, ScalarFunction hyperbolic) {
        M turned = engine.call(circular, size);
        return mayBeBoost ? ifPositive(square, turned, engine.call(hyperbolic, size)) : turned;
    }
}
