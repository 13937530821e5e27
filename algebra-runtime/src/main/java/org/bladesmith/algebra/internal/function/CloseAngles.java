package org.bladesmith.algebra.internal.function;

import static org.bladesmith.algebra.internal.Scalars.atLeast;
import static org.bladesmith.algebra.internal.Scalars.constant;
import static org.bladesmith.algebra.internal.Scalars.ifPositive;
import static org.bladesmith.algebra.internal.Scalars.over;
import static org.bladesmith.algebra.internal.Scalars.plus;
import static org.bladesmith.algebra.internal.Scalars.threshold;

import java.util.stream.IntStream;
import org.bladesmith.algebra.internal.Engine;
import org.bladesmith.algebra.ring.Operand;

/**
 * The functions of a bivector's two angles θ, where they are nearly equal. That includes a conformal translation, whose
 * angles are both zero. The planes and the angles have no derivative there, but the mean and the divided difference of
 * any function of θ² have.
 *
 * @param closeness positive where the angles are close enough for these forms
 * @param squares θ²
 * @param second (1 - cos θ) / θ², Stumpff's function c₂
 * @param third (1 - sinc θ) / θ², his c₃
 */
record CloseAngles<M extends Operand<M>>(M closeness, Split<M> squares, Split<M> second, Split<M> third) {
    /** The largest spread of θ², for angles up to 1. From here on, the planes' own slopes lose under two digits. */
    private static final double CLOSE = 2.5e-3;

    /** Below this mean square, series take over from the closed forms. */
    private static final double SERIES_REACH = 0.25;

    private static final double[] SECOND = stumpff(2);
    private static final double[] THIRD = stumpff(3);

    /** atan t / t, as a series in t². */
    private static final double[] ARC = IntStream.range(0, 12)
            .mapToDouble(k -> (k % 2 == 0 ? 1 : -1) / (2.0 * k + 1))
            .toArray();

    /** Takes the polar form of the bivector. */
    static <M extends Operand<M>> CloseAngles<M> of(Polar<M> polar) {
        Engine<M> engine = Engine.of(polar.adjugate());
        M s = polar.square().s();
        M mean = s.scale(0.5);
        M large = plus(mean, -threshold(s, SERIES_REACH));
        // s² - q² cancels for large angles, and the adjugate's norm does not.
        M spread = ifPositive(
                        large,
                        over(engine.normSquared(polar.adjugate()), s),
                        s.mul(s).sub(polar.square().qSquared()))
                .scale(0.25);
        Split<M> squares = new Split<>(mean, constant(s, 1), spread);

        // θ = φ ± δ, and δ enters only through its square.
        Split<M> angles = squares.root();
        Angle<M> delta = new Angle<>(angles.slope().mul(angles.slope()).mul(spread), true);
        M cos = engine.cos(angles.mean());
        M sin = engine.sin(angles.mean());
        M sinDelta = delta.sinc().mul(angles.slope());
        Split<M> cosines = squares.with(cos.mul(delta.cos()), sin.mul(sinDelta).negate());
        Split<M> sincs = squares.with(sin.mul(delta.cos()), cos.mul(sinDelta)).mul(angles.inverse());
        return new CloseAngles<>(
                atLeast(mean, 1).scale(threshold(s, CLOSE)).sub(spread),
                squares,
                Split.ifPositive(large, cosines.complement().mul(squares.inverse()), squares.polynomial(SECOND)),
                Split.ifPositive(large, sincs.complement().mul(squares.inverse()), squares.polynomial(THIRD)));
    }

    Split<M> cos() {
        return second.mul(squares).complement();
    }

    Split<M> sinc() {
        return third.mul(squares).complement();
    }

    /** Returns atan2(θ, w) / θ, for θ up to w. Halving the angle twice brings its tangent within the series' reach. */
    Split<M> arc(M w) {
        M inverse = over(constant(w, 1), w);
        Split<M> tangents = squares.mul(inverse.mul(inverse));
        Split<M> factor = squares.with(inverse.scale(4), constant(w, 0));
        for (int i = 0; i < 2; i++) {
            Split<M> shrink = tangents.plus(1).root().plus(1).inverse();
            factor = factor.mul(shrink);
            tangents = tangents.mul(shrink).mul(shrink);
        }
        return factor.mul(tangents.polynomial(ARC));
    }

    /** The first coefficients of Σ (-x)ᵏ / (2k + n)!, for n = 2 or 3. */
    private static double[] stumpff(int n) {
        double[] series = new double[8];
        series[0] = 1.0 / (n * (n - 1));
        for (int k = 1; k < series.length; k++) {
            series[k] = -series[k - 1] / ((2 * k + n) * (2 * k + n - 1));
        }
        return series;
    }
}
