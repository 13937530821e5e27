package org.bladesmith.algebra.internal.function;

import static org.bladesmith.algebra.internal.Scalars.constant;
import static org.bladesmith.algebra.internal.Scalars.over;

import org.bladesmith.algebra.internal.Scalars;
import org.bladesmith.algebra.ring.Operand;

/**
 * Two numbers, mean ± slope √spread. Where they are f(m ± √spread), the slope is f's divided difference. Arithmetic on
 * both at once never takes that root, so it is smooth where the two meet.
 */
record Split<M extends Operand<M>>(M mean, M slope, M spread) {
    Split<M> with(M newMean, M newSlope) {
        return new Split<>(newMean, newSlope, spread);
    }

    Split<M> plus(double value) {
        return with(Scalars.plus(mean, value), slope);
    }

    Split<M> add(Split<M> other) {
        return with(mean.add(other.mean), slope.add(other.slope));
    }

    Split<M> sub(Split<M> other) {
        return with(mean.sub(other.mean), slope.sub(other.slope));
    }

    /** Returns 1 less this. */
    Split<M> complement() {
        return with(mean.negate(), slope.negate()).plus(1);
    }

    Split<M> mul(M factor) {
        return with(mean.mul(factor), slope.mul(factor));
    }

    Split<M> mul(Split<M> other) {
        return with(
                mean.mul(other.mean).add(slope.mul(other.slope.mul(spread))),
                mean.mul(other.slope).add(slope.mul(other.mean)));
    }

    Split<M> swapped() {
        return with(mean, slope.negate());
    }

    /** Returns the product of the two numbers. */
    M product() {
        return mean.mul(mean).sub(slope.mul(slope.mul(spread)));
    }

    Split<M> inverse() {
        return swapped().mul(over(constant(mean, 1), product()));
    }

    /** Both numbers must be positive. */
    Split<M> root() {
        M middle = Scalars.root(mean.add(Scalars.root(product())).scale(0.5));
        return with(middle, over(slope, middle.scale(2)));
    }

    Split<M> polynomial(double... coefficients) {
        Split<M> sum = with(constant(mean, 0), constant(mean, 0));
        for (int i = coefficients.length - 1; i >= 0; i--) {
            sum = sum.mul(this).plus(coefficients[i]);
        }
        return sum;
    }

    static <M extends Operand<M>> Split<M> ifPositive(M test, Split<M> then, Split<M> otherwise) {
        return then.with(
                Scalars.ifPositive(test, then.mean, otherwise.mean),
                Scalars.ifPositive(test, then.slope, otherwise.slope));
    }
}
