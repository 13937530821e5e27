package org.bladesmith.algebra;

/**
 * Makes the elements of one signature, and has the scalar functions that formulas need.
 *
 * <p>The scalar functions read only the scalar part of their arguments. Only Bladesmith implements this interface, and
 * a release may add methods to it.
 *
 * @param <M> the type of the elements
 */
public interface Algebra<M extends Element<M>> {
    /** Returns R(p,q,r) on numbers. */
    static Algebra<Multivector> of(int p, int q, int r) {
        return of(new Signature(p, q, r));
    }

    /** Returns the algebra of a signature, on numbers. */
    static Algebra<Multivector> of(Signature signature) {
        return new NumericEngine(signature);
    }

    /** Returns the signature of every element made here. */
    Signature signature();

    /** Returns a number as an element. */
    M scalar(double value);

    /** Returns the generator whose name has this number: {@code e(2)} is e2. */
    M e(int index);

    /**
     * Reads a sum such as {@code 2 - 4*e0 + 5 e31}. A blade's generators may stand in any order.
     *
     * @throws IllegalArgumentException naming the column, if the text is not a sum of this algebra's blades
     */
    M parse(String text);

    /**
     * Returns the point (e0 + x e1 + y e2 + …)* of R(d,0,1).
     *
     * @throws IllegalArgumentException if this is not R(d,0,1) for the d coordinates given
     */
    M point(double... coordinates);

    /**
     * Returns the ideal point (x e1 + y e2 + …)* of R(d,0,1).
     *
     * @throws IllegalArgumentException if this is not R(d,0,1) for the d coordinates given
     */
    M direction(double... coordinates);

    /** Returns the origin e0* of R(d,0,1). */
    default M origin() {
        return point(new double[signature().p()]);
    }

    /** Returns the coefficient of a blade in {@code x}, as a scalar element. {@code "1"} names the scalar. */
    M coefficient(M x, String blade);

    /** Returns |x|. */
    M abs(M x);

    /** Returns the sine of an angle in radians. */
    M sin(M x);

    /** Returns the cosine of an angle in radians. */
    M cos(M x);

    /** Returns the angle of (x, y), as {@link Math#atan2} does. */
    M atan2(M y, M x);

    /** Returns {@code then} if {@code test > 0}, else {@code otherwise}: the branch of a formula. */
    M ifPositive(M test, M then, M otherwise);
}
