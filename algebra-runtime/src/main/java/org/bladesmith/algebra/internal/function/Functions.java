package org.bladesmith.algebra.internal.function;

import static org.bladesmith.algebra.internal.Scalars.abs;
import static org.bladesmith.algebra.internal.Scalars.ifPositive;
import static org.bladesmith.algebra.internal.Scalars.plus;
import static org.bladesmith.algebra.internal.Scalars.threshold;

import org.bladesmith.algebra.internal.Engine;
import org.bladesmith.algebra.internal.Operand;
import org.bladesmith.algebra.internal.Parts;
import org.bladesmith.algebra.internal.ScalarFunction;
import org.bladesmith.algebra.internal.Scalars;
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
        M unit = Normalization.of(x, Normalization::closedForm);
        Engine<M> engine = Engine.of(x);
        boolean motor = Parts.isEven(x)
                && (Parts.grades(x) & 1) != 0
                && engine.metric().q() == 0
                && Planes.covers(engine.metric());
        return unit != null && motor ? engine.assumeUnit(unit) : unit;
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
        M motor = Motors.recognize(x);
        if (Parts.isScalar(x)) {
            return Scalars.root(motor == null ? x : motor);
        }
        if (motor != null) {
            M root = Motors.sqrt(motor);
            return root == null ? null : Engine.of(x).assumeUnit(root);
        }
        Study<M> number = Study.of(shortWayIfUnit(x));
        return number == null ? null : number.sqrt();
    }

    /** See {@code Element.log}. */
    public static <M extends Operand<M>> @Nullable M log(M x) {
        M motor = Motors.recognize(x);
        if (Parts.isScalar(x)) {
            return Engine.of(x).call(ScalarFunction.LOG, motor == null ? x : motor);
        }
        if (motor != null) {
            return Motors.log(motor);
        }
        Study<M> number = Study.of(shortWayIfUnit(x));
        return number == null ? null : number.log();
    }

    /** A symbol that need not be a motor may turn out to be one, and then takes the same sign as a motor does. */
    private static <M extends Operand<M>> M shortWayIfUnit(M x) {
        if (!Parts.hasOnly(x, k -> k == 0 || k == 2)) {
            return x;
        }
        M excess = abs(plus(Engine.of(x).normSquared(x), -1));
        M shortWay = Motors.shortWay(x);
        return Motors.ifLargeBoost(
                x, Parts.DRIFT, shortWay, ifPositive(plus(excess, -threshold(x, Parts.DRIFT)), x, shortWay));
    }
}
