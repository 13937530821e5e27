package org.bladesmith.algebra.internal.numeric;

import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.bladesmith.algebra.internal.Engine;
import org.bladesmith.algebra.internal.Parts;
import org.bladesmith.algebra.internal.function.Motors;
import org.bladesmith.algebra.ring.Operand;

/**
 * The root and the logarithm of a motor that has been through floats. It goes the short way, as an exact one does.
 *
 * <p>Its drift is kept, since it may be meant: 1.000001 times a rotor has the logarithm 0.000001 plus a bivector. Only
 * where the principal value is no motion, as at two half turns, is the logarithm of the nearest motor used.
 */
final class RoundedMotors {
    /** How far the principal value may be from a motion. */
    private static final double TOLERANCE = 10 * Motors.SINGLE_DRIFT;

    private RoundedMotors() {}

    /** Extends a square root that knows only exact motors. */
    static <M extends Operand<M>> M sqrt(M x, UnaryOperator<M> sqrt) {
        return apply(x, sqrt, root -> Motors.isMotor(root, TOLERANCE), log -> Numerics.exp(log.scale(0.5)));
    }

    /** Extends a logarithm that knows only exact motors. */
    static <M extends Operand<M>> M log(M x, UnaryOperator<M> log) {
        return apply(x, log, value -> Parts.vanishesInSquare(value.sub(value.grade(2)), x, TOLERANCE), value -> value);
    }

    private static <M extends Operand<M>> M apply(
            M x, UnaryOperator<M> function, Predicate<M> isMotion, UnaryOperator<M> fromLog) {
        boolean unit = Math.abs(Numerics.scalar(Engine.of(x).normSquared(x)) - 1) <= Motors.SINGLE_DRIFT;
        if (!unit || Parts.isScalar(x) || !Parts.isEven(x) || !Motors.isMotor(x, Motors.SINGLE_DRIFT)) {
            return function.apply(x);
        }
        M motor = Motors.shortWay(x);
        M principal = function.apply(motor);
        return Numerics.isFinite(principal) && isMotion.test(principal)
                ? principal
                : fromLog.apply(Numerics.logOfMotor(Numerics.normalized(motor)));
    }
}
