package org.bladesmith.generator.check;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.UnaryOperator;
import org.bladesmith.algebra.Multivector;
import org.bladesmith.algebra.internal.Blades;
import org.bladesmith.algebra.internal.ScalarFunction;
import org.bladesmith.algebra.internal.function.Mirrors;
import org.bladesmith.algebra.internal.symbol.Combination;
import org.jspecify.annotations.Nullable;

/** A multivector with a bound on the rounding in each coefficient. A formula run on these shows its own conditioning. */
final class Rounded extends Combination<Ball, Rounded> {
    /** What a function may lose, relative to its whole result: it takes an element this near a motor to be one. */
    private static final double FUNCTION_ROUNDING = 1e-10;

    /** A function forms powers of its argument, which overflow or underflow for a size beyond this. */
    private static final double FUNCTION_RANGE = 1e36;

    /** A function that varies by this share of its result may vary by any amount. */
    private static final double STEEP = 1e-3;

    private static final int PROBES = 4;

    private final RoundedEngine engine;

    Rounded(RoundedEngine engine, Map<Integer, Ball> coefficients) {
        super(engine, coefficients);
        this.engine = engine;
    }

    @Override
    public RoundedEngine algebra() {
        return engine;
    }

    /** As on numbers, an operand without a value spoils the whole result, and so does one that may have none. */
    @Override
    protected Rounded derived(Map<Integer, Ball> result, List<Rounded> others) {
        List<Ball> read = new ArrayList<>(coefficients().values());
        others.forEach(other -> read.addAll(other.coefficients().values()));
        if (read.stream().allMatch(Ball::isKnown)) {
            return engine.of(result);
        }
        boolean none = read.stream().anyMatch(Ball::hasNoValue);
        Map<Integer, Ball> spoiled = new HashMap<>(result);
        spoiled.putIfAbsent(0, Ball.exact(0));
        spoiled.replaceAll((blade, ball) -> none ? Ball.NO_VALUE : Ball.unknown(ball.value()));
        return engine.of(spoiled);
    }

    Multivector value() {
        return engine.toMultivector(this, Ball::value);
    }

    /** Returns the size of the largest coefficient. */
    double size() {
        return coefficients().values().stream()
                .mapToDouble(ball -> Math.abs(ball.value()))
                .reduce(0, Math::max);
    }

    double radius() {
        return coefficients().values().stream().mapToDouble(Ball::radius).reduce(0, Math::max);
    }

    /** Tells whether rounding leaves the whole some digits. */
    boolean isSharp() {
        return radius() <= STEEP * size() && Double.isFinite(size());
    }

    /** Returns the same value, with nothing known about any blade of the algebra. */
    Rounded unbounded() {
        Map<Integer, Ball> balls = new HashMap<>();
        for (int blade = 0; blade <= Blades.pseudoscalar(engine.metric()); blade++) {
            balls.put(blade, Ball.unknown(get(blade).value()));
        }
        return engine.of(balls);
    }

    @Override
    public Rounded norm() {
        return engine.norm(this);
    }

    /** A sandwich of multivectors drops stray grades that are small, and one of symbols keeps those that are real. */
    @Override
    public Rounded apply(Rounded x) {
        Rounded cleaned = engine.constant(value().apply(x.value()));
        Map<Integer, Ball> both = new HashMap<>(Mirrors.image(this, x, y -> mul(y).mul(reverse()))
                .mul(Mirrors.sign(this, x).mul(Mirrors.requireFinite(this)))
                .coefficients());
        both.replaceAll(
                (blade, ball) -> ball.hasNoValue() ? ball : cleaned.get(blade).covering(ball));
        return engine.of(both);
    }

    @Override
    public Rounded normalized() {
        return function(Multivector::normalized);
    }

    @Override
    public Rounded inverse() {
        return function(Multivector::inverse);
    }

    @Override
    public Rounded sqrt() {
        return isScalar() ? engine.call(ScalarFunction.SQRT, this) : shortWay(Multivector::sqrt);
    }

    @Override
    public Rounded exp() {
        return function(Multivector::exp);
    }

    @Override
    public Rounded log() {
        return isScalar() ? engine.call(ScalarFunction.LOG, this) : shortWay(Multivector::log);
    }

    /** Where rounding decides the sign of a motor's scalar part, it decides which way round a half turn goes. */
    private Rounded shortWay(UnaryOperator<Multivector> function) {
        boolean halfTurn = get(0).radius() > 0
                && !get(0).excludesZero()
                && Math.abs(value().normSquared().scalar() - 1) <= STEEP;
        return halfTurn ? function(function).unbounded() : function(function);
    }

    /** Measures how far a function moves as its argument moves within its bounds. Each blade that it can have gets that radius. */
    private Rounded function(UnaryOperator<Multivector> function) {
        Rounded result = evaluate(function, value());
        boolean inRange = euclidean().isInRange() && ideal().isInRange();
        boolean neverHasValue = Double.isNaN(result.size())
                && ((inRange && isSharp()) || coefficients().values().stream().anyMatch(Ball::hasNoValue));
        double spread = inRange ? 0 : Double.POSITIVE_INFINITY;
        Random random = new Random(2);
        for (int probe = 0; probe < PROBES && inRange; probe++) {
            Multivector moved = engine.toMultivector(this, ball -> {
                double radius = ball.radius() + Ball.ROUNDING * Math.abs(ball.value());
                return ball.value() + radius * (random.nextDouble() + 1) * (random.nextBoolean() ? 1 : -1);
            });
            Rounded there = evaluate(function, moved);
            neverHasValue &= Double.isNaN(there.size());
            spread = Math.max(spread, there.sub(result).size());
        }
        boolean smooth = spread <= STEEP * result.size();
        // Zero may be of any type, so where it has no inverse, say, that holds for every blade.
        int last = isScalar() && (smooth || !blades().isEmpty()) ? 0 : Blades.pseudoscalar(engine.metric());
        Map<Integer, Ball> balls = new HashMap<>();
        for (int blade = 0; blade <= last; blade++) {
            double value = result.get(blade).value();
            Ball rough = neverHasValue && Double.isNaN(value) ? Ball.NO_VALUE : Ball.unknown(value);
            balls.put(blade, smooth ? Ball.rounded(value, 16 * spread + FUNCTION_ROUNDING * result.size()) : rough);
        }
        return engine.of(balls);
    }

    private Rounded evaluate(UnaryOperator<Multivector> function, Multivector x) {
        try {
            return engine.constant(function.apply(x));
        } catch (ArithmeticException | IllegalArgumentException noValue) {
            return engine.scalar(Double.NaN);
        }
    }

    private boolean isInRange() {
        double reach = size() + radius();
        return reach == 0 || (reach < FUNCTION_RANGE && reach > 1 / FUNCTION_RANGE);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Rounded that && value().equals(that.value());
    }

    @Override
    public int hashCode() {
        return value().hashCode();
    }

    @Override
    public String toString() {
        return value().toString();
    }
}
