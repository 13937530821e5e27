package org.bladesmith.generator.check;

import java.util.List;
import org.bladesmith.algebra.internal.ScalarFunction;
import org.bladesmith.algebra.internal.graph.Arithmetic;

/** Computes in floating point, and bounds the error of each result as it goes. */
final class BallArithmetic implements Arithmetic<Ball> {
    /** Over a wider ball than this, the ends no longer show all that a wave does. */
    private static final double NARROW = 0.01;

    private static final double SHORT = 0x1p12;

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
        boolean exact = terms.stream().allMatch(BallArithmetic::isShort);
        for (Ball term : terms) {
            if (term.hasNoValue()) {
                return term;
            }
            sum += term.value();
            radius += term.radius() + Ball.ROUNDING * Math.abs(term.value());
        }
        return exact ? Ball.exact(sum) : Ball.rounded(sum, radius);
    }

    /** Sums and products of exact numbers with few digits are not rounded, in whatever order they are taken. */
    private static boolean isShort(Ball x) {
        return x.radius() == 0 && Math.abs(x.value()) < SHORT && x.value() * SHORT % 1 == 0;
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
        if (a.hasNoValue() || b.hasNoValue()) {
            return Ball.NO_VALUE;
        }
        return isShort(a) && isShort(b)
                ? Ball.exact(a.value() * b.value())
                : Ball.rounded(a.value() * b.value(), a.reach() * b.radius() + a.radius() * b.reach());
    }

    @Override
    public Ball divide(Ball a, Ball b) {
        double quotient = a.value() / b.value();
        double inherited = (a.radius() + Math.abs(quotient) * b.radius()) / (Math.abs(b.value()) - b.radius());
        if (a.hasNoValue() || b.hasNoValue()) {
            return Ball.NO_VALUE;
        }
        return b.excludesZero() ? Ball.rounded(quotient, inherited) : Ball.unknown(quotient);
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
        if (isShort(a) && isShort(b) && (Double.isNaN(value) || isShort(Ball.exact(value)))) {
            return Ball.exact(value);
        }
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
            return taken;
        }
        jumped = true;
        return taken.covering(test.value() > 0 ? otherwise : then);
    }
}
