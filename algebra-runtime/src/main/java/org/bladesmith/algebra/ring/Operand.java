package org.bladesmith.algebra.ring;

/**
 * The products and involutions of an element, from which its inverse, roots and logarithm are built. Write formulas
 * against {@code Element}, which documents each method. Only Bladesmith implements this interface.
 *
 * <p>It stands apart because {@code Multivector}, which is in the package of {@code Element}, calls those functions. If they
 * were written against {@code Element}, the packages would form a cycle.
 *
 * @param <M> the implementing type
 */
public interface Operand<M extends Operand<M>> {
    /** Returns what made this element. */
    Object algebra();

    M add(M other);

    M sub(M other);

    M scale(double factor);

    M negate();

    M mul(M other);

    M meet(M other);

    M join(M other);

    M dot(M other);

    M leftContract(M other);

    M commutator(M other);

    M reverse();

    M involute();

    M conjugate();

    M dual();

    M grade(int k);

    M euclidean();

    M ideal();

    M norm();

    M idealNorm();
}
