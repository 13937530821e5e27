package org.bladesmith.algebra.internal;

/**
 * The part of {@code Element} from which inverses, roots and logarithms are built. Their formulas are written against
 * this interface, so that they lie below the public classes that call them. {@code Element} documents each method.
 *
 * @param <M> the implementing type
 */
public interface Operand<M extends Operand<M>> {
    /** Returns the {@link Engine} that made this element; {@link Engine#of} gives it its type. */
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

    M undual();

    M grade(int k);

    M euclidean();

    M ideal();

    M norm();

    M idealNorm();
}
