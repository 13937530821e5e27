package org.bladesmith.algebra;

import org.bladesmith.algebra.internal.Engine;
import org.bladesmith.algebra.internal.Parts;
import org.bladesmith.algebra.internal.Scalars;
import org.bladesmith.algebra.ring.Operand;

/**
 * An element of a geometric algebra: what a formula is written against.
 *
 * <p>A method {@code static <M extends Element<M>> M formula(M a, M b)} runs on {@link Multivector} in any signature,
 * and on the generator's symbols, which turns it into specialised code (see {@link Kernel}). A symbol has no value at
 * build time, so scalar results such as {@link #norm()} are elements too.
 *
 * <p>Elements are immutable. Dividing by an element that has no inverse gives NaN, and so does normalising one. Whatever
 * is computed from NaN is NaN, even its product with zero; only {@link Algebra#ifPositive} leaves it behind. Where
 * {@link #sqrt} or {@link #log} has no value, {@link Multivector} throws, except that a negative scalar gives NaN. Only
 * Bladesmith implements this interface, and a release may add methods to it.
 *
 * <p>An infinite coefficient counts as NaN, except in a scalar. A {@code Multivector} with NaN has it in every
 * coefficient, so test {@code scalar()}. Generated code has it only in those that depend on the step that failed, and
 * has a value where simplifying removed that step, as in {@code x.div(x)}. The sign of a zero never shows.
 *
 * <p>The squares of coefficients must fit in a {@code double}, so sizes run from 1e-150 to 1e150. An element counts as
 * a motor, or as having one grade, within 1e-10 of its size. {@link #exp}, {@link #log} and {@link #sqrt} are tested to
 * 1e-12 in R(d,0,1), and elsewhere to 1e-10, with rapidities up to 100.
 *
 * <p>For a large boost such as exp(20 e12), cosh and sinh are the same {@code double}. So an even element larger than
 * about 300 counts as unit if M ~M is 1 within rounding. Its logarithm, root, inverse and normalisation keep their
 * digits, but {@link #apply} is off by about 1e-16 times its squared size.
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

    /** Returns A B⁻¹, or NaN where B has no inverse. */
    default M div(M other) {
        return Parts.isScalar(other)
                ? Scalars.over(scale(1), Scalars.provided(algebra().abs(other), other))
                : mul(other.inverse());
    }

    /** Returns A with each coefficient divided by a number. */
    default M div(double divisor) {
        return Scalars.over(scale(1), algebra().scalar(divisor));
    }

    /** Returns the product of n factors A: 1 for n = 0, and a power of the {@link #inverse} for a negative n. */
    default M pow(int n) {
        if (n == 0) {
            return algebra().scalar(1);
        }
        M base = n < 0 ? inverse() : scale(1);
        long exponent = Math.abs((long) n);
        M power = base;
        for (long bit = Long.highestOneBit(exponent) >> 1; bit > 0; bit >>= 1) {
            power = power.mul(power);
            power = (exponent & bit) == 0 ? power : power.mul(base);
        }
        return power;
    }

    /** Returns the outer product A ∧ B. In R(d,0,1) it intersects. */
    @Override
    M meet(M other);

    /**
     * Returns the regressive product A ∨ B, defined by (A ∨ B)* = A* ∧ B*. In R(d,0,1) it spans.
     *
     * <p>Where a join or a meet of two equal operands is zero in exact arithmetic, it is exactly zero here. So is a
     * join of points of weight 1 that has one twice, as {@code a.join(b).join(a)} has. A generated {@code Line} stores
     * only rounded numbers, so on those types write {@code a.join(b, a)}.
     */
    @Override
    M join(M other);

    /** Returns the inner product: of grades j and k, the grade |j - k| part of A B, scalars included. */
    @Override
    M dot(M other);

    /** Returns the left contraction A ⌋ B: of grades j and k, the grade k - j part of A B. */
    @Override
    M leftContract(M other);

    /** Returns the right contraction A ⌊ B: of grades j and k, the grade j - k part of A B. */
    default M rightContract(M other) {
        return other.reverse().leftContract(reverse()).reverse();
    }

    /** Returns the scalar ⟨A B⟩₀. */
    default M scalarProduct(M other) {
        return leftContract(other).grade(0);
    }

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
    M undual();

    /**
     * Returns A I, the product with the pseudoscalar. Unlike {@link #dual} it depends on the metric: it takes a conformal
     * sphere to its dual form, and a hyperplane of R(d,0,1) to a direction along its normal.
     */
    default M polarity() {
        return mul(algebra().scalar(1).dual());
    }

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

    /** Returns the scalar ⟨~A A⟩₀. It can be negative where vectors can have negative squares. */
    default M normSquared() {
        M self = scale(1);
        return Engine.of(self).normSquared(self);
    }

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
     *
     * <p>A 3D screw gives its axis, and 3 e12 + e34 gives e12. A point keeps the sign of its weight. The result is NaN
     * from a condition number of 1e9, or of 1e4 with negative generators.
     */
    M normalized();

    /**
     * Returns A⁻¹, for which A A⁻¹ = 1, or NaN where there is none.
     *
     * <p>An element counts as having none from a condition number of about 1e14. The closed formulas for mixed grades or
     * a mixed metric give NaN sooner, rather than under eight digits. The error of A A⁻¹ grows with the size of A⁻¹.
     */
    M inverse();

    /**
     * Returns a square root.
     *
     * <p>The motors M and -M are one motion, and the one whose scalar part is not negative is used. The root is half of
     * that motion, the short way round, and its square is ±M. Of any other element, this is the principal
     * root. A scalar is a number, as for {@link Math#sqrt}, so the root of -1 is NaN.
     *
     * <p>For a half turn, the motor's sign decides which way round. For several at once, such as e1234, R(4,0,1) and
     * R(5,0,1) take the planes nearest to e12 or e34. A motor within 1e-5 of unit, as read from floats, also goes the
     * short way, and its drift shows in the result. The generated {@code Motor} and {@code Rotor}, and {@link
     * Geometry}, take -1 for the identity.
     *
     * <p>A rotor that is not ± the exponential of a bivector has no root. Such rotors need two positive and two negative
     * generators. In a kernel, an even element must be known to be unit: a {@code Motor}, or a result of
     * {@link #normalized}.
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
     * <p>In R(d,0,1) with an even d, if A is odd and X is a point or a direction, it is -A X ~A. With that sign a
     * mirrored point keeps its weight and a mirrored direction points the mirrored way, as they do for an odd d. It is
     * NaN where A is zero or at infinity.
     *
     * <p>In other algebras, an odd A takes a vector v to -A v A⁻¹, and a product of vectors to the product of their
     * images. Where A is not unit, the result is multiplied by ‖A‖².
     *
     * <p>In R(d,0,1), a flat of even grade is mirrored as an axis of rotation is: the image of a 3D line runs from the
     * image of its second point to that of its first. The normal of a mirrored hyperplane is opposite to the mirrored
     * normal, as for a mirrored triangle. A 2D velocity has the grade of a point but needs the plain sandwich, {@code
     * a.mul(x).mul(a.reverse())}. For these signs, grades below 1e-13 of an element's size do not count.
     */
    M apply(M x);

    /**
     * Returns the projection (A · B) B⁻¹ of A onto a blade B, or NaN where B has no inverse. Each grade of A is
     * projected apart, and only that grade is kept; the others are zero for a blade.
     */
    default M project(M onto) {
        M inverse = onto.inverse();
        M projection = scale(0).mul(inverse);
        for (int rest = Parts.grades(scale(1)); rest != 0; rest &= rest - 1) {
            int k = Integer.numberOfTrailingZeros(rest);
            projection = projection.add(grade(k).dot(onto).mul(inverse).grade(k));
        }
        return projection;
    }

    /** Returns A less its {@link #project projection} onto B. Of a point, it is the direction from its foot on B. */
    default M reject(M from) {
        return sub(project(from));
    }

    /** Returns {@link #add}, under the name that Kotlin's {@code a + b} calls. */
    default M plus(M other) {
        return add(other);
    }

    /** Returns A plus a number, for Kotlin's {@code a + 2.0}. */
    default M plus(double scalar) {
        return add(algebra().scalar(scalar));
    }

    /** Returns {@link #sub}, for Kotlin's {@code a - b}. */
    default M minus(M other) {
        return sub(other);
    }

    /** Returns A minus a number, for Kotlin's {@code a - 2.0}. */
    default M minus(double scalar) {
        return sub(algebra().scalar(scalar));
    }

    /** Returns {@link #mul}, for Kotlin's {@code a * b}. */
    default M times(M other) {
        return mul(other);
    }

    /** Returns {@link #scale}, for Kotlin's {@code a * 2.0}. */
    default M times(double factor) {
        return scale(factor);
    }

    /** Returns {@link #negate}, for Kotlin's {@code -a}. */
    default M unaryMinus() {
        return negate();
    }
}
