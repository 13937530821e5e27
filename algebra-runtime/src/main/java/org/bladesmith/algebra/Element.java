package org.bladesmith.algebra;

import org.bladesmith.algebra.internal.Operand;
import org.bladesmith.algebra.internal.Parts;

/**
 * An element of a geometric algebra: what a formula is written against.
 *
 * <p>A method {@code static <M extends Element<M>> M formula(M a, M b)} runs on {@link Multivector} in any signature,
 * and on the generator's symbols, which turns it into specialised code (see {@link Kernel}). A symbol has no value at
 * build time, so scalar results such as {@link #norm()} are elements too.
 *
 * <p>Elements are immutable. Dividing by an element that has no inverse gives NaN coefficients, and so does
 * normalising one. Where {@link #sqrt} or {@link #log} has no value, {@link Multivector} throws. Only Bladesmith implements this interface, and a release may add methods to it.
 *
 * @param <M> the implementing type
 */
public interface Element<M extends Element<M>> extends Operand<M> {
    /** Returns the algebra of this element, which makes constants and has the scalar functions. */
    @Override
    Algebra<M> algebra();

    /** Returns A + B. */
    @Override
    M add(M other);

    /** Returns A - B. */
    @Override
    default M sub(M other) {
        return add(other.negate());
    }

    /** Returns A times a number. To scale by a scalar element, use {@link #mul}. */
    @Override
    M scale(double factor);

    /** Returns -A. */
    @Override
    default M negate() {
        return scale(-1);
    }

    /** Returns the geometric product A B, which composes transformations: B acts first. */
    @Override
    M mul(M other);

    /** Returns the outer product A ∧ B. In R(d,0,1) it intersects. */
    @Override
    M meet(M other);

    /** Returns the regressive product A ∨ B, defined by (A ∨ B)* = A* ∧ B*. In R(d,0,1) it spans. */
    @Override
    M join(M other);

    /** Returns the inner product: of grades j and k, the grade |j - k| part of A B, scalars included. */
    @Override
    M dot(M other);

    /** Returns the left contraction A ⌋ B: of grades j and k, the grade k - j part of A B. */
    @Override
    M leftContract(M other);

    /** Returns (A B - B A) / 2. */
    @Override
    M commutator(M other);

    /** Returns ~A, which has the factors of each blade in the opposite order. It undoes a motor. */
    @Override
    M reverse();

    /** Returns A with its odd grades negated. */
    @Override
    M involute();

    /** Returns the Clifford conjugate: the reverse of the involute. */
    @Override
    default M conjugate() {
        return involute().reverse();
    }

    /** Returns A*, the complement for which e<sub>J</sub> e<sub>J</sub>* is the pseudoscalar, in every signature. */
    @Override
    M dual();

    /** Returns the element whose {@link #dual} is A. */
    @Override
    M undual();

    /** Returns the part of grade {@code k}, which is zero for a grade that the algebra lacks. */
    @Override
    M grade(int k);

    /** Returns the terms that have no null generator. */
    @Override
    M euclidean();

    /** Returns the terms that have a null generator: A less its {@link #euclidean} part. */
    @Override
    M ideal();

    /** Returns the scalar ‖A‖ = √|⟨~A A⟩₀|. */
    @Override
    M norm();

    /** Returns the scalar ‖A‖∞ = ‖A*‖. In R(d,0,1) it is the size of what multiplies e0. */
    @Override
    default M idealNorm() {
        return dual().norm();
    }

    /**
     * Returns (±A ~A)<sup>-1/2</sup> A, the element for which A ~A = ±1 in all grades. Where A ~A is a scalar, that is
     * A / ‖A‖.
     *
     * <p>In R(d,0,1) with d ≤ 5, an even element becomes a motor, and an element of one grade becomes a flat. An ideal
     * element of R(d,0,1), such as a direction, is divided by its {@link #idealNorm}. Any other element that has no
     * inverse gives NaN. So does one for which ±A ~A has no principal root, which takes negative generators.
     */
    M normalized();

    /** Returns A⁻¹, for which A A⁻¹ = 1, or NaN where there is none. */
    M inverse();

    /**
     * Returns a square root.
     *
     * <p>The motors M and -M are one motion, and the one whose scalar part is not negative is used. The root is half of
     * that motion, the short way round, and its square is ±M. That holds for the full turn -1 too, whose root is 1. Of
     * any other element, this is the principal root. Of a negative scalar it is NaN, as for {@link Math#sqrt}.
     *
     * @throws ArithmeticException naming the cause, if any other element has no such root; a kernel gives NaN there
     */
    M sqrt();

    /** Returns the exponential. Of a bivector, it is a motor. */
    M exp();

    /**
     * Returns a logarithm.
     *
     * <p>Of a motor M, it is the bivector B with exp(B) = ±M that turns by at most π in each plane, the sign being
     * chosen as by {@link #sqrt}. Of any other element, it is the principal logarithm. Of a scalar it is what
     * {@link Math#log} gives.
     *
     * @throws ArithmeticException naming the cause, if any other element has no such logarithm; a kernel gives NaN there
     */
    M log();

    /**
     * Returns X moved by a motor A, or mirrored in a hyperplane A: the sandwich A X ~A.
     *
     * <p>In R(d,0,1), if A is odd and X is a flat of even grade, it is -A X ~A. With that sign a mirrored point keeps its
     * weight, a mirrored direction points the mirrored way, and the image of a join is the join of the images.
     */
    M apply(M x);

    /**
     * Returns the projection (A · B) B⁻¹ of A onto a blade B, or NaN where B has no inverse. Only the grades of A are
     * kept; the others are zero for a blade.
     */
    default M project(M onto) {
        return Parts.inGradesOf(scale(1), dot(onto).mul(onto.inverse()));
    }
}
