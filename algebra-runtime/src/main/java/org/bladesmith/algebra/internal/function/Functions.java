package org.bladesmith.algebra.internal.function;

import static org.bladesmith.algebra.internal.Scalars.abs;
import static org.bladesmith.algebra.internal.Scalars.constant;
import static org.bladesmith.algebra.internal.Scalars.ifPositive;
import static org.bladesmith.algebra.internal.Scalars.plus;

import java.util.function.Function;
import org.bladesmith.algebra.internal.Engine;
import org.bladesmith.algebra.internal.Metric;
import org.bladesmith.algebra.internal.Parts;
import org.bladesmith.algebra.internal.ScalarFunction;
import org.bladesmith.algebra.ring.Operand;
import org.jspecify.annotations.Nullable;

/**
 * The operations that are not polynomial, as straight-line formulas for numbers and symbols alike. Each returns null
 * where it has no formula for the blades that its argument has.
 */
public final class Functions {
    private Functions() {}

    /** See {@code Element.inverse}. */
    public static <M extends Operand<M>> @Nullable M inverse(M x) {
        return Inverses.of(x, Inverses::closedForm);
    }

    /** See {@code Element.normalized}. */
    public static <M extends Operand<M>> @Nullable M normalized(M x) {
        return Normalization.of(x, Normalization::closedForm);
    }

    /** Tells whether x normalised is a motor, unless it is at infinity or has no value. */
    public static <M extends Operand<M>> boolean normalizesToMotor(M x) {
        Metric metric = Engine.of(x).metric();
        return Parts.isEven(x) && (Parts.grades(x) & 1) != 0 && metric.q() == 0 && Planes.covers(metric);
    }

    /** See {@code Element.exp}. */
    public static <M extends Operand<M>> @Nullable M exp(M x) {
        Engine<M> engine = Engine.of(x);
        M rest = Parts.nonScalar(x);
        boolean bivector = Parts.hasOnly(rest, k -> k == 2);
        M result = null;
        if (Parts.isScalar(rest.mul(rest))) {
            Angle<M> angle = Angle.of(rest);
            result = angle.cos().add(rest.mul(angle.sinc()));
        } else if (bivector) {
            result = Motors.exp(rest);
        }
        if (result == null) {
            return null;
        }
        M unscaled = bivector ? engine.assumeUnit(result) : result;
        return Parts.isZero(x.grade(0)) ? unscaled : unscaled.mul(engine.call(ScalarFunction.EXP, x));
    }

    /** See {@code Element.sqrt}. */
    public static <M extends Operand<M>> @Nullable M sqrt(M x) {
        return byKind(x, ScalarFunction.SQRT, Study::sqrt, motor -> {
            M root = Motors.sqrt(motor);
            return root == null ? null : Engine.of(x).assumeUnit(root);
        });
    }

    /** See {@code Element.log}. */
    public static <M extends Operand<M>> @Nullable M log(M x) {
        return byKind(x, ScalarFunction.LOG, Study::log, Motors::log);
    }

    /** A symbol that need be neither a scalar nor a motor may turn out to be one, and is then treated as one. */
    private static <M extends Operand<M>> @Nullable M byKind(
            M x, ScalarFunction ofScalar, Function<Study<M>, M> ofStudy, Function<M, @Nullable M> ofMotor) {
        M number = Engine.of(x).call(ofScalar, x);
        if (Parts.isScalar(x)) {
            return number;
        }
        M motor = Motors.recognize(x);
        if (motor != null) {
            return ofMotor.apply(motor);
        }
        Study<M> study = Study.of(shortWayIfUnit(x));
        if (study == null) {
            return null;
        }
        M result = ofStudy.apply(study);
        // A Study number that is a motor turns in one plane, where its principal value serves, or is two half turns.
        M halfTurns = x.grade(4);
        if (!Parts.isZero(halfTurns.euclidean())) {
            M defect = Parts.size(plus(halfTurns.mul(halfTurns), -1)).add(Parts.size(x.sub(halfTurns)));
            M unit = ifPositive(plus(defect, -Motors.SINGLE_DRIFT), constant(x, 0), constant(x, 1));
            M ofHalfTurns = Parts.isZero(unit) ? result : ofMotor.apply(halfTurns);
            if (ofHalfTurns == null) {
                return null;
            }
            result = ifPositive(unit, ofHalfTurns, result);
        }
        return ifPositive(Parts.any(Parts.nonScalar(x)), result, number);
    }

    private static <M extends Operand<M>> M shortWayIfUnit(M x) {
        M rest = Parts.keep(x, k -> k != 0 && k != 2);
        M excess = abs(plus(Engine.of(x).normSquared(x), -1)).add(Parts.size(rest));
        M shortWay = Motors.shortWay(x);
        return Motors.ifLargeBoost(
                x, Parts.DRIFT, shortWay, ifPositive(plus(excess, -Motors.SINGLE_DRIFT), x, shortWay));
    }
}
