package org.bladesmith.algebra.internal.numeric;

import static org.bladesmith.algebra.internal.Scalars.plus;
import static org.bladesmith.algebra.internal.numeric.Numerics.size;

import java.util.Arrays;
import org.bladesmith.algebra.internal.Engine;
import org.bladesmith.algebra.internal.Metric;
import org.bladesmith.algebra.ring.Operand;

/** The methods for functions of matrices, applied to elements that have no closed form. */
public final class Iterations {
    private static final int MAX_STEPS = 100;

    /** Newton's method doubles its digits, so after a step this small the error is below rounding. */
    private static final double LAST_STEP = 1e-9;

    /** Within this distance of where they are centred, the series below reach rounding in {@link #TERMS} terms. */
    private static final double SERIES_RADIUS = 0.5;

    private static final int TERMS = 18;

    private Iterations() {}

    /** Scaling and squaring. Ideal terms are nilpotent, so however large, they only add a term each to the series. */
    public static <M extends Operand<M>> M exp(M x) {
        M rest = x.sub(x.grade(0));
        int squarings = Math.max(0, Math.getExponent(bound(rest) / SERIES_RADIUS) + 1);
        M small = rest.scale(Math.scalb(1.0, -squarings));
        // Squaring exp - 1, not exp, keeps the digits that adding 1 would round away.
        M excess = Engine.of(x).scalar(0);
        for (int k = TERMS + Engine.of(x).metric().r(); k > 0; k--) {
            excess = small.mul(plus(excess, 1)).scale(1.0 / k);
        }
        for (int i = 0; i < squarings; i++) {
            excess = excess.mul(plus(excess, 2));
        }
        return plus(excess, 1).scale(Math.exp(Numerics.scalar(x)));
    }

    /** The Denman-Beavers iteration, which converges exactly when there is a principal root. */
    static <M extends Operand<M>> M sqrt(M x) {
        double scale = size(x.euclidean());
        M root = x.scale(1 / scale);
        M inverseRoot = Engine.of(x).scalar(1);
        for (int step = 0; step < MAX_STEPS && Numerics.isFinite(root); step++) {
            M next = root.add(Numerics.inverse(inverseRoot)).scale(0.5);
            if (hasSettled(root, next)) {
                return next.scale(Math.sqrt(scale));
            }
            inverseRoot = inverseRoot.add(Numerics.inverse(root)).scale(0.5);
            root = next;
        }
        return Numerics.noAnswer(x);
    }

    /** Takes roots until x is near 1, then sums log x = 2 atanh((x - 1) / (x + 1)). */
    static <M extends Operand<M>> M log(M x) {
        double scale = size(x.euclidean());
        M root = x.scale(1 / scale);
        int roots = 0;
        while (bound(plus(root, -1)) > SERIES_RADIUS) {
            root = sqrt(root);
            roots++;
        }
        M ratio = plus(root, -1).mul(Numerics.inverse(plus(root, 1)));
        M square = ratio.mul(ratio);
        M series = Engine.of(x).scalar(0);
        for (int k = TERMS + Engine.of(x).metric().r(); k >= 0; k--) {
            series = plus(series.mul(square), 1.0 / (2 * k + 1));
        }
        return plus(ratio.mul(series).scale(Math.scalb(2.0, roots)), Math.log(scale));
    }

    /** Newton's iteration for the polar decomposition: the mean of U and ±~U⁻¹. */
    static <M extends Operand<M>> M unitFactor(M x) {
        double sign = Numerics.scalar(Engine.of(x).normSquared(x)) < 0 ? -1 : 1;
        M unit = x.scale(1 / size(x.euclidean()));
        for (int step = 0; step < MAX_STEPS && Numerics.isFinite(unit); step++) {
            M next = unit.add(Numerics.inverse(unit).reverse().scale(sign)).scale(0.5);
            if (hasSettled(unit, next)) {
                return next;
            }
            unit = next;
        }
        return Numerics.noAnswer(x);
    }

    private static <M extends Operand<M>> boolean hasSettled(M last, M next) {
        M step = next.sub(last);
        return size(step.euclidean()) <= LAST_STEP * size(next.euclidean()) && size(step) <= LAST_STEP * size(next);
    }

    /** A bound on how much the Euclidean part can grow a product. */
    private static <M extends Operand<M>> double bound(M x) {
        Metric metric = Engine.of(x).metric();
        return Arrays.stream(Numerics.terms(x.euclidean()).blades())
                .mapToDouble(blade -> Math.abs(Numerics.terms(x).get(blade)) * metric.stretch(blade))
                .sum();
    }
}
