package org.bladesmith.algebra.internal.function;

import static org.bladesmith.algebra.internal.Scalars.constant;

import java.util.function.UnaryOperator;
import org.bladesmith.algebra.internal.Engine;
import org.bladesmith.algebra.internal.Metric;
import org.bladesmith.algebra.internal.Parts;
import org.bladesmith.algebra.internal.Scalars;
import org.bladesmith.algebra.ring.Operand;

/** The signs that make a sandwich A X ~A the image of X, also where A mirrors. */
public final class Mirrors {
    private Mirrors() {}

    /**
     * Returns A X₊ ~A + Â X₋ ~A for the even and odd parts of X, as in the paper. R(d,0,1) keeps the plain sandwich,
     * which is what a motor or a velocity needs to stay the mirrored motion.
     *
     * @param sandwich gives A X ~A
     */
    public static <M extends Operand<M>> M image(M a, M x, UnaryOperator<M> sandwich) {
        if (Engine.of(a).metric().isPga() || Parts.isEven(a)) {
            return sandwich.apply(x);
        }
        M turned = Parts.keep(a, k -> k % 2 == 0).mul(x.sub(x.involute())).mul(a.reverse());
        return sandwich.apply(x.involute()).add(turned);
    }

    /**
     * Returns the scalar ±1 by which the {@link #image} is multiplied.
     *
     * <p>In R(d,0,1) with an even d, an odd A would negate a point's weight, and so turn a direction backwards.
     * Elsewhere, ~A stands for A⁻¹, and has the other sign where A ~A is negative.
     */
    public static <M extends Operand<M>> M sign(M a, M x) {
        Metric metric = Engine.of(a).metric();
        M one = constant(a, 1);
        if (metric.q() > 0) {
            M noise = Parts.grossSquare(a).scale(Scalars.threshold(a, Parts.ROUNDING));
            M square = Engine.of(a).normSquared(a);
            return Scalars.sign(Scalars.ifPositive(square, one, square.add(noise)));
        }
        if (!metric.isPga() || metric.p() == 0 || metric.p() % 2 == 1 || Parts.isEven(a)) {
            return one;
        }
        M sign = Parts.ifAllIn(x, x.grade(metric.p()), one.negate(), one);
        return Parts.ifAllIn(a, Parts.keep(a, k -> k % 2 == 1), sign, one);
    }

    /** Returns 1, or NaN where A is at infinity in R(d,0,1), and so is neither a motion nor a mirror. */
    public static <M extends Operand<M>> M requireFinite(M a) {
        M one = constant(a, 1);
        return Engine.of(a).metric().isPga() ? Scalars.provided(Parts.any(a.euclidean()), one) : one;
    }
}
