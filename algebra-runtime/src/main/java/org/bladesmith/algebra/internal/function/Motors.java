package org.bladesmith.algebra.internal.function;

import static org.bladesmith.algebra.internal.Scalars.ifPositive;
import static org.bladesmith.algebra.internal.Scalars.plus;
import static org.bladesmith.algebra.internal.Scalars.sign;

import org.bladesmith.algebra.internal.Engine;
import org.bladesmith.algebra.internal.Metric;
import org.bladesmith.algebra.internal.Parts;
import org.bladesmith.algebra.internal.Scalars;
import org.bladesmith.algebra.ring.Operand;
import org.jspecify.annotations.Nullable;

/**
 * The exponential of a bivector, and the logarithm and square root of a motor.
 *
 * <p>A screw, which turns in one plane only, has the closed forms known from 3D. A motor that turns in two is split as
 * (1 + t) R, and its rotor R and its translation t are treated in turn.
 */
public final class Motors {
    /** How far from unit a motor may be that was kept in single precision, or printed to six digits. */
    public static final double SINGLE_DRIFT = 1e-5;

    /** On fewer generators, every even element with M ~M = 1 is a motor. */
    private static final int GENERATORS_WITH_FALSE_MOTORS = 6;

    /** From this squared size on, x ~x of a rotor has lost five digits. */
    private static final double LARGE_SQUARE = 1e5;

    private Motors() {}

    /** If x is a motor, returns whichever of ±x goes the short way round, less any noise in odd grades; else null. */
    public static <M extends Operand<M>> @Nullable M recognize(M x) {
        M even = Parts.keep(x, k -> k % 2 == 0);
        return Parts.vanishesInSquare(x.sub(even), even, Parts.DRIFT) && isMotor(even, Parts.DRIFT)
                ? shortWay(even)
                : null;
    }

    /** Tells whether an even element is a motor, within a tolerance that is relative to its size. */
    public static <M extends Operand<M>> boolean isMotor(M even, double tolerance) {
        return Parts.vanishesInSquare(plus(even.mul(even.reverse()), -1), even, tolerance)
                && keepsVectors(even, tolerance);
    }

    /** Returns whichever of ±M has no negative scalar part. */
    public static <M extends Operand<M>> M shortWay(M motor) {
        return motor.mul(sign(motor.grade(0)));
    }

    /**
     * Returns {@code then} if x is a boost so large that x ~x has lost its digits, and may be 1; else {@code otherwise}.
     * Such an element is taken to be unit, which its coefficients can no longer show.
     *
     * @param tolerance how far x ~x may be from 1, relative to the square of the size of x
     */
    static <M extends Operand<M>> M ifLargeBoost(M x, double tolerance, M then, M otherwise) {
        // The scalar and the grades 4, 8, … of a large boost are as large as the rest. A null bivector has none.
        M symmetric = Parts.keep(x.euclidean(), k -> k % 4 == 0);
        if (Engine.of(x).metric().q() == 0 || !Parts.isEven(x) || Parts.isZero(symmetric) || Parts.isZero(x.grade(2))) {
            return otherwise;
        }
        M defect = Scalars.over(plus(x.mul(x.reverse()), -1), Parts.grossSquare(x));
        M ifUnit = ifPositive(plus(Parts.size(defect).negate(), Scalars.threshold(x, tolerance)), then, otherwise);
        return ifPositive(plus(Parts.grossSquare(symmetric), -Scalars.threshold(x, LARGE_SQUARE)), ifUnit, otherwise);
    }

    private static <M extends Operand<M>> boolean keepsVectors(M x, double tolerance) {
        int generators = Engine.of(x).metric().generators();
        if (generators < GENERATORS_WITH_FALSE_MOTORS) {
            return true;
        }
        for (int i = 0; i < generators; i++) {
            M image = x.mul(Engine.of(x).term(1 << i, 1)).mul(x.reverse());
            if (!Parts.vanishesInSquare(image.sub(image.grade(1)), x, tolerance)) {
                return false;
            }
        }
        return true;
    }

    /** Returns exp(B), or null where there is no formula. */
    static <M extends Operand<M>> @Nullable M exp(M bivector) {
        Metric metric = Engine.of(bivector).metric();
        M turn = bivector.euclidean();
        if (metric.isPga() && Parts.isZero(turn.meet(turn))) {
            return expOfScrew(bivector);
        }
        if (!Planes.covers(metric)) {
            return null;
        }
        Planes<M> planes = Planes.of(turn);
        M rotor = expOfPlanes(planes);
        // t is the mean of exp(sA) N exp(-sA) over 0 ≤ s ≤ 1: the slide N, carried round by the turn A as it acts.
        M slide = bivector.ideal();
        M translation = slide.add(planes.scaled(
                                angle -> angle.sinc().mul(angle.sinc()),
                                close -> close.sinc().mul(close.sinc()))
                        .commutator(slide))
                .add(planes.turnedTwice(
                        slide,
                        angle -> angle.perSquare(
                                oneLess(angle.sinc().mul(angle.cos())), 2.0 / 3, -2.0 / 15, 4.0 / 315, -2.0 / 2835),
                        close -> close.second().add(close.third().mul(close.cos()))));
        return rotor.add(translation.mul(rotor));
    }

    /** B² = -θ² + Q with Q² = 0, so a function of B² is its value at -θ² plus Q times its derivative. */
    private static <M extends Operand<M>> M expOfScrew(M bivector) {
        Angle<M> angle = Angle.of(bivector);
        M sinc = angle.sinc();
        M halfQ = bivector.meet(bivector).scale(0.5);
        M slope = angle.perSquare(sinc.sub(angle.cos()), 1.0 / 3, -1.0 / 30, 1.0 / 840, -1.0 / 45360);
        return angle.cos()
                .add(bivector.add(halfQ).mul(sinc))
                .add(halfQ.mul(slope).mul(bivector).grade(2));
    }

    /** (cos α + u sin α)(cos β + v sin β). */
    private static <M extends Operand<M>> M expOfPlanes(Planes<M> planes) {
        Angle<M> alpha = planes.alpha();
        Angle<M> beta = planes.beta();
        M bivector = planes.scaled(
                alpha.sinc().mul(beta.cos()),
                alpha.cos().mul(beta.sinc()),
                close -> close.sinc().mul(close.cos().swapped()));
        M sincs = planes.product(Angle::sinc, CloseAngles::sinc);
        return planes.product(Angle::cos, CloseAngles::cos)
                .add(bivector)
                .add(planes.whole().meet(planes.whole()).mul(sincs.scale(0.5)));
    }

    /** Returns the logarithm of a motor that goes the short way, or null where there is no formula. */
    static <M extends Operand<M>> @Nullable M log(M motor) {
        if (isScrew(motor)) {
            return logOfScrew(motor);
        }
        if (!Planes.covers(Engine.of(motor).metric())) {
            return null;
        }
        // The bivector of a half turn no longer shows the other plane. That of the root, at most a quarter turn, does.
        M rotor = motor.euclidean();
        M half = RotorRoot.of(rotor);
        M w = half.grade(0);
        Planes<M> sines = Planes.of(half.grade(2));
        // w² plus a plane's square is the squared cosine of the other plane's angle, and w is the product of the
        // cosines.
        M cosBetaSquared = w.mul(w).add(sines.alpha().square());
        M cosAlphaSquared = Scalars.over(w.mul(w), cosBetaSquared);
        M turn = sines.scaled(
                        sines.alpha().arc(w, cosBetaSquared),
                        sines.beta().arc(w, cosAlphaSquared),
                        close -> close.arc(w))
                .scale(2);
        // The mean in exp is undone by θ cot θ - A×, in each plane.
        M translation = motor.ideal().mul(rotor.reverse()).grade(2);
        M bend = Planes.of(turn)
                .turnedTwice(
                        translation,
                        angle -> angle.perSquare(
                                oneLess(Scalars.over(angle.cos(), angle.sinc())),
                                1.0 / 3,
                                1.0 / 45,
                                2.0 / 945,
                                1.0 / 4725),
                        close -> close.second()
                                .sub(close.third())
                                .mul(close.sinc().inverse()));
        return turn.add(translation).sub(turn.commutator(translation)).add(bend);
    }

    private static <M extends Operand<M>> M logOfScrew(M motor) {
        M w = motor.grade(0);
        M bivector = motor.grade(2);
        Angle<M> sine = Angle.of(bivector);
        M arc = sine.arc(w, Scalars.constant(w, 1));
        M slope = sine.perSquare(oneLess(w.mul(arc)), 1.0 / 3, 2.0 / 15, 8.0 / 105, 16.0 / 315);
        return bivector.mul(arc).sub(motor.grade(4).mul(slope).mul(bivector).grade(2));
    }

    /** Returns the root of a motor that goes the short way, 1 + M normalised, or null where there is no formula. */
    static <M extends Operand<M>> @Nullable M sqrt(M motor) {
        M sum = plus(motor, 1);
        if (isScrew(motor)) {
            return Normalization.ofScrew(sum, sum.grade(0).scale(2));
        }
        return Planes.covers(Engine.of(motor).metric())
                ? Normalization.withTranslationOf(sum, RotorRoot.of(motor.euclidean()))
                : null;
    }

    private static <M extends Operand<M>> boolean isScrew(M motor) {
        return Parts.hasOnly(Engine.of(motor).metric().isPga() ? motor.euclidean() : motor, k -> k <= 2);
    }

    private static <M extends Operand<M>> M oneLess(M x) {
        return plus(x.negate(), 1);
    }
}
