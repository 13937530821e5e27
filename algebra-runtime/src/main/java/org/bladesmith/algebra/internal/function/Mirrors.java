package org.bladesmith.algebra.internal.function;

import static org.bladesmith.algebra.internal.Scalars.constant;

import org.bladesmith.algebra.internal.Engine;
import org.bladesmith.algebra.internal.Metric;
import org.bladesmith.algebra.internal.Operand;
import org.bladesmith.algebra.internal.Parts;

/**
 * The sign that makes a sandwich in R(d,0,1) the mirror image of a point or a direction.
 *
 * <p>For an odd A and an even d, the sandwich A X ~A negates a point's weight, and so would turn a direction backwards.
 * Everything else keeps the plain sandwich, which is what a motor or a velocity needs to stay the mirrored motion.
 */
public final class Mirrors {
    private Mirrors() {}

    /** Returns the scalar -1 if A is odd and X is a point or a direction of even grade, else 1. */
    public static <M extends Operand<M>> M sign(M a, M x) {
        Metric metric = Engine.of(a).metric();
        M one = constant(a, 1);
        if (!metric.isPga() || metric.p() == 0 || metric.p() % 2 == 1 || Parts.isEven(a)) {
            return one;
        }
        M sign = Parts.ifAllIn(x, x.grade(metric.p()), one.negate(), one);
        return Parts.ifAllIn(a, Parts.keep(a, k -> k % 2 == 1), sign, one);
    }
}
