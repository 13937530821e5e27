package org.bladesmith.generator.check;

import java.util.List;
import java.util.function.Supplier;
import org.bladesmith.algebra.internal.ScalarFunction;
import org.bladesmith.generator.graph.Arithmetic;

/** Computes in floating point, and bounds the error of each result as it goes. */
final class BallArithmetic implements Arithmetic<Ball> {
    /** Over a wider ball than this, the ends no longer show all that a wave does. */
    private static final double NARROW = 0.01;

    private boolean jumped;

    /** Tells whether any operation so far may have a step within the balls that it was given. */
    boolean mayHaveJumped() {
        return jumped;
    }

    @Override
    public Ball constant(double value) {
        return Ball.exact(value);
    }

    @Override
    public boolean isZero(Ball x) {
        return x.value() == 0 && x.radius() == 0;
    }

    @Override
    public Ball add(Ball a, Ball b) {
        return sum(List.of(a, b));
    }

    @Override
    public Ball sum(List<Ball> terms) {
        double sum = 0;
        double radius = 0;
        for (Ball term : terms) {
            if (term.hasNoValue()) {
                return term;
            }
            sum += term.value();
            radius += term.radius() + Ball.ROUNDING * Math.abs(term.value());
        }
        return Ball.rounded(sum, radius);
    }

    @Override
    public Ball scale(Ball x, double factor) {
        if (factor == 0) {
            return constant(0);
        }
        return Math.abs(factor) == 1 ? new Ball(x.value() * factor, x.radius()) : mul(x, constant(factor));
    }

    @Override
    public Ball mul(Ball a, Ball b) {
        return ofBoth(a, b, () -> Ball.rounded(a.value() * b.value(), a.reach() * b.radius() + a.radius() * b.reach()));
    }

    @Override
    public Ball divide(Ball a, Ball b) {
        double quotient = a.value() / b.value();
        double inherited = (a.radius() + Math.abs(quotient) * b.radius()) / (Math.abs(b.value()) - b.radius());
        return ofBoth(a, b, () -> b.excludesZero() ? Ball.rounded(quotient, inherited) : Ball.unknown(quotient));
    }

    /** A multivector stores no zeros, so there zero times NaN is zero. In a program it is NaN. */
    private static Ball ofBoth(Ball a, Ball b, Supplier<Ball> product) {
        boolean noValue =
                (a.hasNoValue() && (b.hasNoValue() || b.excludesZero())) || (b.hasNoValue() && a.excludesZero());
        return noValue ? Ball.NO_VALUE : product.get();
    }

    @Override
    public Ball call(ScalarFunction function, Ball x) {
        return call(function, x, constant(0));
    }

    /** Tries the corners. Each function is monotonic or convex between them, or else the result is unknown. */
    @Override
    public Ball call(ScalarFunction function, Ball a, Ball b) {
        if (a.hasNoValue() || b.hasNoValue()) {
            return Ball.NO_VALUE;
        }
        double value = function.evaluate(a.value(), b.value());
        double spread = 0;
        int failures = 0;
        for (int corner = 0; corner < 4; corner++) {
            double there = function.evaluate(
                    a.value() + (corner % 2 == 0 ? a.radius() : -a.radius()),
                    b.value() + (corner / 2 == 0 ? b.radius() : -b.radius()));
            spread = Math.max(spread, Math.abs(there - value));
            failures += Double.isNaN(there) ? 1 : 0;
        }
        if (failures == 4 && a.isKnown() && b.isKnown() && a.excludesZero()) {
            return Ball.NO_VALUE;
        }
        boolean steps = switch (function) {
            case SIN, COS -> a.radius() > NARROW;
            case TAN -> a.radius() > NARROW * Math.abs(Math.cos(a.value()));
            case FLOOR, ATAN2 -> spread > NARROW;
            default -> false;
        };
        jumped |= steps;
        return steps || !a.isKnown() || !b.isKnown() ? Ball.unknown(value) : Ball.rounded(value, 2 * spread);
    }

    /** Where rounding could decide the test, either branch is right. */
    @Override
    public Ball select(Ball test, Ball then, Ball otherwise) {
        Ball taken = test.value() > 0 ? then : otherwise;
        if (test.radius() == 0 || test.excludesZero()) {
            // A kernel goes on to compute with a zero that it chose, so that zero must not be dropped here.
            return isZero(taken) && !then.equals(otherwise) ? Ball.rounded(0, 0) : taken;
        }
        jumped = true;
        return taken.covering(test.value() > 0 ? otherwise : then);
    }
}
