package org.bladesmith.algebra.internal.function;

import static org.bladesmith.algebra.internal.Scalars.abs;
import static org.bladesmith.algebra.internal.Scalars.atLeast;
import static org.bladesmith.algebra.internal.Scalars.ifPositive;
import static org.bladesmith.algebra.internal.Scalars.over;
import static org.bladesmith.algebra.internal.Scalars.threshold;

import java.util.function.Function;
import org.bladesmith.algebra.internal.Engine;
import org.bladesmith.algebra.internal.Metric;
import org.bladesmith.algebra.internal.ScalarFunction;
import org.bladesmith.algebra.ring.Operand;
import org.jspecify.annotations.Nullable;

/**
 * A Euclidean bivector as the sum of two commuting planes, with the angles α and β.
 *
 * <p>As the angles approach each other, the planes become arbitrary. So the second plane is only ever used times a
 * difference f(β) - f(α), which vanishes as fast as the plane's error grows. Its slope does not, so for
 * derivatives each function is also given in its form for {@link CloseAngles}.
 *
 * @param whole the bivector
 * @param second the plane whose angle is β
 * @param contrast the difference of the planes, times half that of their squared angles
 * @param close null unless slopes are wanted
 */
record Planes<M extends Operand<M>>(
        M whole,
        M second,
        Angle<M> alpha,
        Angle<M> beta,
        M contrast,
        @Nullable CloseAngles<M> close) {
    /** The least α² - β², relative to α² + β². It is too little to show in any function of the angles. */
    private static final double LEAST_GAP = Math.ulp(1.0);

    /** The same where the gap has only half its digits. Its error then enters squared. */
    private static final double LEAST_INDEFINITE_GAP = 1e-8;

    /** Tells whether every bivector has two real planes, and at most a translation besides. */
    static boolean covers(Metric metric) {
        return Polar.covers(metric)
                && (metric.q() == 0 ? metric.r() <= 1 : metric.r() == 0 && Math.min(metric.p(), metric.q()) <= 1);
    }

    static <M extends Operand<M>> Planes<M> of(M bivector) {
        // The bivector times its reverse is s + q, with s = α² + β² and q² = 4α²β². Its modulus is α² - β².
        Polar<M> polar = Polar.of(bivector);
        M s = polar.square().s();
        boolean indefinite = Engine.of(bivector).metric().q() > 0;
        M least = indefinite
                ? atLeast(abs(s), 1).scale(threshold(s, LEAST_INDEFINITE_GAP))
                : atLeast(s, threshold(s, LEAST_GAP)).scale(threshold(s, LEAST_GAP));
        M gap = Engine.of(s).call(ScalarFunction.MAX, polar.modulus(), least);
        M alphaSquared = s.add(gap).scale(0.5);
        M betaSquared = indefinite ? s.sub(gap).scale(0.5) : over(polar.square().qSquared(), alphaSquared.scale(4));
        // Times q / 2, each plane becomes itself times the square of the other's angle.
        M swapped = polar.square().q().mul(bivector).grade(2).scale(0.5);
        M second = over(swapped.sub(bivector.mul(betaSquared)), gap);
        return new Planes<>(
                bivector,
                second,
                new Angle<>(alphaSquared, indefinite),
                new Angle<>(betaSquared, indefinite),
                polar.adjugate().scale(0.5),
                Engine.of(s).isDifferentiated() ? CloseAngles.of(polar) : null);
    }

    /** Returns the sum of the planes, each times its own factor. */
    M scaled(M ofFirst, M ofSecond, Function<CloseAngles<M>, Split<M>> ifClose) {
        M rise = ofSecond.sub(ofFirst);
        if (close == null) {
            return whole.mul(ofFirst).add(second.mul(rise));
        }
        Split<M> both = ifClose.apply(close);
        M test = close.closeness();
        return whole.mul(ifPositive(test, both.mean(), ofFirst))
                .add(ifPositive(test, contrast, second).mul(ifPositive(test, both.slope(), rise)));
    }

    /** Returns Σ f(θ) b, over the planes b and their angles θ. */
    M scaled(Function<Angle<M>, M> f, Function<CloseAngles<M>, Split<M>> ifClose) {
        return scaled(f.apply(alpha), f.apply(beta), ifClose);
    }

    /** Returns f(α) f(β). */
    M product(Function<Angle<M>, M> f, Function<CloseAngles<M>, Split<M>> ifClose) {
        M product = f.apply(alpha).mul(f.apply(beta));
        return close == null
                ? product
                : ifPositive(close.closeness(), ifClose.apply(close).product(), product);
    }

    /** Returns Σ f(θ) b × (b × x), for an ideal bivector x. Each term is -f(θ) θ² times the part of x in b. */
    M turnedTwice(M x, Function<Angle<M>, M> f, Function<CloseAngles<M>, Split<M>> ifClose) {
        return scaled(f, ifClose).commutator(whole.commutator(x));
    }
}
