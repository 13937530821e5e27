package org.bladesmith.algebra.internal.function;

import static org.bladesmith.algebra.internal.Scalars.atLeast;
import static org.bladesmith.algebra.internal.Scalars.over;
import static org.bladesmith.algebra.internal.Scalars.root;
import static org.bladesmith.algebra.internal.Scalars.threshold;

import org.bladesmith.algebra.internal.Engine;
import org.bladesmith.algebra.internal.Metric;
import org.bladesmith.algebra.internal.Parts;
import org.bladesmith.algebra.ring.Operand;

/**
 * What the inverse, the normalisation and the planes of an even or odd x have in common, on up to five generators.
 * There x ~x is a Study number s + q, with q of grade 4.
 *
 * @param square x ~x
 * @param adjugate (s - q) x, whose reverse is the inverse of x times the squared modulus
 * @param modulus √(s² - q²), which is zero where x has no inverse; zero too where s² - q² is negative
 */
record Polar<M extends Operand<M>>(Study<M> square, M adjugate, M modulus) {
    private static final int MAX_GENERATORS = 5;

    /** Tells whether the Euclidean part of an algebra is small enough. */
    static boolean covers(Metric metric) {
        return metric.p() + metric.q() <= MAX_GENERATORS;
    }

    /** Takes an element with no ideal part. */
    static <M extends Operand<M>> Polar<M> of(M x) {
        M product = x.mul(x.reverse());
        Study<M> square = new Study<>(product.grade(0), product.grade(4));
        M adjugate = Parts.withSymmetryOf(x, square.s().sub(square.q()).mul(x));
        // s² - q² loses half the digits of a small modulus. With a definite metric, the adjugate's norm keeps them.
        M modulusSquared = Engine.of(x).metric().q() == 0
                ? over(Engine.of(x).normSquared(adjugate), atLeast(square.s(), threshold(x, Double.MIN_NORMAL)))
                : atLeast(square.modulusSquared(), 0);
        return new Polar<>(square, adjugate, root(modulusSquared));
    }
}
