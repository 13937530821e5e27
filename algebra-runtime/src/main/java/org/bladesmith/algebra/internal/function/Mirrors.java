package org.bladesmith.algebra.internal.function;

import static org.bladesmith.algebra.internal.Scalars.constant;

import org.bladesmith.algebra.internal.Engine;
import org.bladesmith.algebra.internal.Metric;
import org.bladesmith.algebra.internal.Operand;
import org.bladesmith.algebra.internal.Parts;

/**
 * The sign that makes a sandwich in R(d,0,1) the mirror image of a flat.
 *
 * <p>For an odd A, the sandwich A X ~A of a join of points is the join of the mirrored points times (-1)<sup>k+1</sup>,
 * where k is the grade of X. Without that sign, a mirrored direction would point backwards in 2D and 4D, and a mirrored
 * line in 3D and 5D. An element of several grades, such as a motor, must keep the plain sandwich to stay the mirrored
 * motion.
 */
public final class Mirrors {
    private Mirrors() {}

    /** Returns the scalar -1 if A is odd and X is a flat of even grade, else 1. */
    public static <M extends Operand<M>> M sign(M a, M x) {
        Metric metric = Engine.of(a).metric();
        M one = constant(a, 1);
        if (!metric.isPga() || Parts.isEven(a)) {
            return one;
        }
        M sign = one;
        for (int k = 2; k <= metric.p(); k += 2) {
            sign = Parts.ifAllIn(x, x.grade(k), one.negate(), sign);
        }
        return Parts.ifAllIn(a, Parts.keep(a, k -> k % 2 == 1), sign, one);
    }
}
