package org.bladesmith.algebra;

import java.util.Arrays;
import java.util.List;
import org.bladesmith.algebra.internal.Blades;
import org.bladesmith.algebra.internal.Engine;
import org.bladesmith.algebra.internal.Metric;
import org.bladesmith.algebra.internal.MetricReader;
import org.bladesmith.algebra.internal.ScalarFunction;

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
        return new NumericEngine(new Metric(signature.p(), signature.q(), signature.r()));
    }

    /**
     * Returns the algebra of named generators with any symmetric metric, on numbers. Its blades are outer products, and
     * are written with {@code ^}, as in {@code e12^ni}. A direction that is orthogonal to everything must be a
     * generator of its own, such as {@code w} with {@code w.w=0}.
     *
     * @param generators names that begin with a small letter and go on with letters and digits
     * @param metric inner products such as {@code "no.ni=-1"} or {@code "t.t=-1"}. A generator that no entry mentions
     *     squares to 1, and any other product that is not given is 0.
     * @throws IllegalArgumentException naming the generator or the entry that is wrong
     */
    static Algebra<Multivector> of(List<String> generators, String... metric) {
        return new NumericEngine(MetricReader.read(generators, List.of(metric)));
    }

    /**
     * Returns the conformal algebra of d-dimensional space: e1 to ed, and no and ni with no · ni = -1. Coefficients are
     * stored in that basis, so no and ni square to exactly 0.
     */
    static Algebra<Multivector> conformal(int d) {
        return new NumericEngine(Metric.conformal(d));
    }

    /** Returns the signature of every element made here. */
    Signature signature();

    /** Returns a number as an element. */
    M scalar(double value);

    /** Returns the generator whose name has this number: {@code e(2)} is e2. */
    M e(int index);

    /**
     * Reads a sum such as {@code 2 - 4*e0 + 5 e31}. A blade's generators may stand in any order. {@code 2e3} could be a
     * number or a blade, so it is refused: write {@code 2*e3} or {@code 2E3}.
     *
     * @throws IllegalArgumentException naming the column, if the text is not a sum of this algebra's blades
     */
    M parse(String text);

    /** Returns the names of all blades, by grade and then in the order of the generators: 1, e1, e2, e12. */
    default List<String> blades() {
        Metric metric = Engine.of(scalar(0)).metric();
        return Arrays.stream(Blades.all(metric))
                .mapToObj(blade -> Blades.name(metric, blade))
                .toList();
    }

    /**
     * Returns the element with a coefficient for each of the {@link #blades}, as {@link Multivector#toArray} gives them.
     *
     * @throws IllegalArgumentException if the count is wrong
     */
    default M fromArray(double... coefficients) {
        return Engine.of(scalar(0)).withCoefficients(coefficients);
    }

    /**
     * Returns the point (e0 + x e1 + y e2 + …)* of R(d,0,1). In a conformal algebra it is v + no + v² ni / 2, where v is
     * the {@link #direction}.
     *
     * @throws IllegalArgumentException if this is neither algebra for the d coordinates given
     */
    M point(double... coordinates);

    /**
     * Returns the ideal point (x e1 + y e2 + …)* of R(d,0,1), or the vector x e1 + y e2 + … of a conformal algebra.
     *
     * @throws IllegalArgumentException if this is neither algebra for the d coordinates given
     */
    M direction(double... coordinates);

    /** As {@link #point(double...)}, for coordinates that are scalar elements. */
    M point(List<M> coordinates);

    /** As {@link #direction(double...)}, for coordinates that are scalar elements. */
    M direction(List<M> coordinates);

    /** Returns the origin: e0* in R(d,0,1), and no in a conformal algebra. */
    default M origin() {
        return point(new double[Engine.of(scalar(0)).dimension()]);
    }

    /** Returns the coefficient of a blade in {@code x}, as a scalar element. {@code "1"} names the scalar. */
    M coefficient(M x, String blade);

    /** Returns any element as it is, but held fixed: in derivatives it counts as a constant. */
    M fixed(M x);

    /** Returns |x|. */
    M abs(M x);

    /** Returns the sine of an angle in radians. */
    M sin(M x);

    /** Returns the cosine of an angle in radians. */
    M cos(M x);

    /** Returns the tangent of an angle in radians. */
    default M tan(M x) {
        return Engine.of(x).call(ScalarFunction.TAN, x);
    }

    /** Returns the angle from 0 to π that has this cosine, or NaN beyond ±1. */
    default M acos(M x) {
        return Engine.of(x).call(ScalarFunction.ACOS, x);
    }

    /** Returns the greatest whole number that is not above x. */
    default M floor(M x) {
        return Engine.of(x).call(ScalarFunction.FLOOR, x);
    }

    /** Returns the smaller of two scalars, or NaN if either is. */
    default M min(M a, M b) {
        return Engine.of(a).call(ScalarFunction.MIN, a, b);
    }

    /** Returns the greater of two scalars, or NaN if either is. */
    default M max(M a, M b) {
        return Engine.of(a).call(ScalarFunction.MAX, a, b);
    }

    /** Returns the angle of (x, y), as {@link Math#atan2} does where no zero is negative. */
    M atan2(M y, M x);

    /** Returns {@code then} if {@code test > 0}, else {@code otherwise}, also where the test is NaN: the branch of a formula. */
    M ifPositive(M test, M then, M otherwise);
}
