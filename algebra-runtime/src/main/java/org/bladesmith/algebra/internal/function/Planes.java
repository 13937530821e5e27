package org.bladesmith.algebra.internal.function;

import static org.bladesmith.algebra.internal.Scalars.abs;
import static org.bladesmith.algebra.internal.Scalars.atLeast;
import static org.bladesmith.algebra.internal.Scalars.over;
import static org.bladesmith.algebra.internal.Scalars.threshold;

import java.util.function.Function;
import org.bladesmith.algebra.internal.Engine;
import org.bladesmith.algebra.internal.Metric;
import org.bladesmith.algebra.internal.Operand;
import org.bladesmith.algebra.internal.ScalarFunction;

/**
 * A Euclidean bivector as the sum of two commuting planes, with the angles α and β.
 *
 * <p>As the angles approach each other, the planes become arbitrary. So the second plane is only ever used times a
 * difference f(β) - f(α), which vanishes as fast as the plane's error grows.
 *
 * @param whole the bivector
 * @param second the plane whose angle is β
 */
record Planes<M extends Operand<M>>(M whole, M second, Angle<M> alpha, Angle<M> beta) {
    /** The least α² - β², relative to α² + β². It is too little to show in any function of the angles. */
    private static final double LEAST_GAP = Math.ulp(1.0);

    /** The same where the gap has only half its digits, or slopes are wanted. Its error then enters squared. */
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
        boolean evenlySplit = indefinite || Engine.of(bivector).isDifferentiated();
        M least = evenlySplit
                ? atLeast(abs(s), 1).scale(threshold(s, LEAST_INDEFINITE_GAP))
                : atLeast(s, threshold(s, LEAST_GAP)).scale(threshold(s, LEAST_GAP));
        M gap = Engine.of(s).call(ScalarFunction.MAX, polar.modulus(), least);
        M alphaSquared = s.add(gap).scale(0.5);
        M betaSquared =
                evenlySplit ? s.sub(gap).scale(0.5) : over(polar.square().qSquared(), alphaSquared.scale(4));
        // Times q / 2, each plane becomes itself times the square of the other's angle.
        M swapped = polar.square().q().mul(bivector).grade(2).scale(0.5);
        M second = over(swapped.sub(bivector.mul(betaSquared)), gap);
        return new Planes<>(
                bivector, second, new Angle<>(alphaSquared, indefinite), new Angle<>(betaSquared, indefinite));
    }

    /** Returns the sum of the planes, each times its own factor. */
    M scaled(M ofFirst, M ofSecond) {
        return whole.mul(ofFirst).add(second.mul(ofSecond.sub(ofFirst)));
    }

    /** Returns Σ f(θ) b, over the planes b and their angles θ. */
    M scaled(Function<Angle<M>, M> f) {
        return scaled(f.apply(alpha), f.apply(beta));
    }

    /** Returns Σ f(θ) b × (b × x), for an ideal bivector x. Each term is -f(θ) θ² times the part of x in b. */
    M turnedTwice(M x, Function<Angle<M>, M> f) {
        M ofFirst = f.apply(alpha);
        if (Engine.of(x).isDifferentiated()) {
            // The second plane has no slope where the angles are equal. Turning twice more tells the planes apart too.
            M twice = whole.commutator(whole.commutator(x));
            M ofSecond = whole.commutator(whole.commutator(twice)).add(twice.mul(alpha.square()));
            return twice.mul(ofFirst)
                    .add(ofSecond.mul(
                            over(f.apply(beta).sub(ofFirst), alpha.square().sub(beta.square()))));
        }
        return whole.commutator(whole.commutator(x))
                .mul(ofFirst)
                .add(second.commutator(second.commutator(x)).mul(f.apply(beta).sub(ofFirst)));
    }
}
