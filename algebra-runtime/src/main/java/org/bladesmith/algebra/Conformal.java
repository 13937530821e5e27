package org.bladesmith.algebra;

import static org.bladesmith.algebra.internal.Scalars.plus;

import org.bladesmith.algebra.internal.Engine;
import org.bladesmith.algebra.internal.Parts;

/**
 * Points, spheres and circles in a {@linkplain Algebra#conformal conformal algebra}, as formulas that run on
 * {@link Multivector} and inside a user's own kernels.
 *
 * <p>A round is the outer product of two or more points: a point pair, a circle, a sphere. A sphere also has a dual
 * form, the vector whose inner product with each of its points is 0. Both may have any weight. A flat, which passes
 * through ni, has no centre or radius and gives NaN. An element of another algebra gives an
 * {@link IllegalArgumentException}.
 *
 * <p>With ni as a further factor, the outer product of points is the line or plane through them. Among generated types,
 * a {@code Motor} or {@code Translator} takes a {@code Point} to a {@code Point}. A {@code Rotor} may change its
 * weight, so it gives a {@code Vector}, whose {@code center()} is the point.
 */
public final class Conformal {
    private Conformal() {}

    /** Returns the point v + no + v² ni / 2 at a Euclidean vector v. */
    public static <M extends Element<M>> M point(M vector) {
        return engine(vector).conformalPoint(spatial(vector));
    }

    /** Returns the Euclidean vector from the origin to a point, or to the centre of a dual sphere. */
    public static <M extends Element<M>> M position(M point) {
        return spatial(point).div(infinity(point).scalarProduct(point).negate());
    }

    /** Returns the dual sphere c - r² ni / 2 about a point c of weight 1. */
    public static <M extends Element<M>> M dualSphere(M center, M radius) {
        return center.sub(infinity(center).mul(radius.grade(0).pow(2).scale(0.5)));
    }

    /** Returns the centre of a round or a dual sphere X: the point at X ni X. */
    public static <M extends Element<M>> M center(M round) {
        return engine(round).conformalPoint(position(round.mul(infinity(round)).mul(round)));
    }

    /**
     * Returns the squared radius of a round or a dual sphere. It is negative for an imaginary one, such as the circle of
     * two spheres that do not meet.
     */
    public static <M extends Element<M>> M radiusSquared(M round) {
        M carrier = infinity(round).leftContract(round);
        M direct = round.scalarProduct(round.involute()).div(carrier.scalarProduct(carrier));
        return Parts.ifAllIn(round, round.grade(1), direct.negate(), direct);
    }

    /** Returns 1 - t ni / 2, the rotor that adds a Euclidean vector t to every point. */
    public static <M extends Element<M>> M translation(M vector) {
        return plus(spatial(vector).meet(infinity(vector)).scale(-0.5), 1);
    }

    /** The part along e1 to ed. */
    private static <M extends Element<M>> M spatial(M x) {
        Engine<M> engine = engine(x);
        M sum = engine.scalar(0);
        for (int i = engine.dimension(); i > 0; i--) {
            sum = sum.add(engine.e(i).mul(engine.e(i).scalarProduct(x)));
        }
        return sum;
    }

    private static <M extends Element<M>> M infinity(M like) {
        return engine(like).generator("ni");
    }

    private static <M extends Element<M>> Engine<M> engine(M x) {
        Engine<M> engine = Engine.of(x);
        if (!engine.metric().isConformal()) {
            throw new IllegalArgumentException(
                    "Conformal needs the generators e1 to ed, no and ni with no.ni=-1, but this is " + engine.metric());
        }
        return engine;
    }
}
