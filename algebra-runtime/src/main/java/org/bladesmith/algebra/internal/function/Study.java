package org.bladesmith.algebra.internal.function;

import static org.bladesmith.algebra.internal.Scalars.constant;
import static org.bladesmith.algebra.internal.Scalars.ifPositive;
import static org.bladesmith.algebra.internal.Scalars.over;
import static org.bladesmith.algebra.internal.Scalars.positive;
import static org.bladesmith.algebra.internal.Scalars.root;

import org.bladesmith.algebra.internal.Engine;
import org.bladesmith.algebra.internal.Parts;
import org.bladesmith.algebra.internal.ScalarFunction;
import org.bladesmith.algebra.ring.Operand;
import org.jspecify.annotations.Nullable;

/**
 * A Study number s + q, where q² is a scalar. It behaves as a complex, dual or split-complex number, by the sign of q²,
 * and its functions are the principal ones.
 */
record Study<M extends Operand<M>>(M s, M q) {
    /** Returns x as a Study number, or null if it is not one. */
    static <M extends Operand<M>> @Nullable Study<M> of(M x) {
        M q = Parts.nonScalar(x);
        return Parts.isScalar(q.mul(q)) ? new Study<>(x.grade(0), q) : null;
    }

    M qSquared() {
        return q.mul(q).grade(0);
    }

    /** Returns (s + q)(s - q), which for a bivector q is x ~x. */
    M modulusSquared() {
        M difference = s.mul(s).sub(qSquared());
        return Parts.hasOnly(q, k -> k == 2)
                ? Motors.ifLargeBoost(s.add(q), Parts.DRIFT, constant(s, 1), difference)
                : difference;
    }

    M sqrt() {
        M c = scalarOfRoot();
        return c.add(over(q, c.scale(2)));
    }

    M inverseSqrt() {
        M c = scalarOfRoot();
        return over(c.sub(over(q, c.scale(2))), root(modulusSquared()));
    }

    M log() {
        M modulusSquared = modulusSquared();
        M logModulus = Engine.of(s).call(ScalarFunction.LOG, positive(modulusSquared));
        return logModulus.scale(0.5).add(q.mul(Angle.of(q).arc(s, modulusSquared)));
    }

    /** √((modulus + s) / 2), in a form that does not cancel for a negative s. */
    private M scalarOfRoot() {
        M modulus = root(modulusSquared());
        M sum = ifPositive(s, modulus.add(s), over(qSquared(), s.sub(modulus)));
        return root(positive(sum.scale(0.5)));
    }
}
