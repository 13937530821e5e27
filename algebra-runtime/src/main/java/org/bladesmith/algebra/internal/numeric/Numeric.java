package org.bladesmith.algebra.internal.numeric;

import org.bladesmith.algebra.ring.Operand;

/**
 * An element whose coefficients are numbers, so that an algorithm may branch and iterate on them. Its engine is a
 * {@link TermsEngine}. {@code Multivector} documents each method.
 *
 * @param <M> the implementing type
 */
public interface Numeric<M extends Numeric<M>> extends Operand<M> {
    double scalar();

    M inverse();

    M normalized();

    M exp();

    M apply(M x);
}
