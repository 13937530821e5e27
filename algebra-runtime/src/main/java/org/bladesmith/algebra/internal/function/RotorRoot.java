package org.bladesmith.algebra.internal.function;

import static org.bladesmith.algebra.internal.Scalars.atLeast;
import static org.bladesmith.algebra.internal.Scalars.constant;
import static org.bladesmith.algebra.internal.Scalars.ifPositive;
import static org.bladesmith.algebra.internal.Scalars.over;
import static org.bladesmith.algebra.internal.Scalars.plus;
import static org.bladesmith.algebra.internal.Scalars.root;
import static org.bladesmith.algebra.internal.Scalars.threshold;

import org.bladesmith.algebra.internal.Blades;
import org.bladesmith.algebra.internal.Engine;
import org.bladesmith.algebra.internal.Metric;
import org.bladesmith.algebra.ring.Operand;

/**
 * The square root of a rotor R = w + B + q on four or five generators, with w ≥ 0.
 *
 * <p>It is 1 + R normalised, except near two half turns at once, R = ±e1234, where 1 + R has no inverse. There the unit
 * 4-blade I along q splits R in halves, R (1 ∓ I) / 2, that act as quaternions with the angles α ± β. Only the first
 * nears π, and its root is taken from its sine, which is still accurate.
 */
final class RotorRoot {
    /** Below this sine the bivector is rounding alone, and names no planes. */
    private static final double LEAST_SINE = 1e-15;

    private RotorRoot() {}

    static <M extends Operand<M>> M of(M rotor) {
        M w = rotor.grade(0);
        Study<M> square = new Study<>(plus(w, 1).scale(2), rotor.grade(4).scale(2)); // (1 + R)(1 + ~R)
        M regular = square.inverseSqrt().mul(plus(rotor, 1));
        Metric metric = Engine.of(rotor).metric();
        if (Math.max(metric.p(), metric.q()) < 4) {
            return regular;
        }
        M size = root(atLeast(square.qSquared(), 0)).scale(0.5);
        return ifPositive(plus(size.sub(w), -0.5), nearHalfTurns(rotor, size), regular);
    }

    private static <M extends Operand<M>> M nearHalfTurns(M rotor, M size) {
        M w = rotor.grade(0);
        M blade = over(rotor.grade(4), size);
        M sumHalf = plus(blade.negate(), 1).scale(0.5);
        M differenceHalf = plus(blade, 1).scale(0.5);

        M planes = selfDual(rotor.grade(2), blade);
        M sine = planes.norm().scale(Math.sqrt(2));
        M axis = ifPositive(plus(sine, -threshold(sine, LEAST_SINE)), planes, anySelfDual(blade));
        M halfSine = root(plus(size.sub(w), 1).scale(0.5));
        M rootOfSum = sumHalf.mul(over(sine, halfSine.scale(2)))
                .add(axis.mul(over(halfSine, axis.norm().scale(Math.sqrt(2)))));

        M rootOfDifference = over(
                plus(rotor, 1).mul(differenceHalf), root(plus(size.add(w), 1).scale(2)));
        return rootOfSum.add(rootOfDifference);
    }

    /** The part of a bivector that lies in a unit 4-blade and turns both of its planes alike. */
    private static <M extends Operand<M>> M selfDual(M bivector, M blade) {
        M swapped = bivector.dot(blade).negate();
        return swapped.sub(swapped.dot(blade)).scale(0.5);
    }

    /** Any two orthogonal planes serve for exact half turns. At least one of e12 and e34 shows well in the blade. */
    private static <M extends Operand<M>> M anySelfDual(M blade) {
        Engine<M> engine = Engine.of(blade);
        if (!engine.metric().isStandard()) {
            return largestSelfDual(blade);
        }
        int first = engine.metric().r();
        M preferred = selfDual(engine.term(0b0011 << first, 1), blade);
        M other = selfDual(engine.term(0b1100 << first, 1), blade);
        return ifPositive(engine.normSquared(preferred).sub(constant(blade, 0.2)), preferred, other);
    }

    private static <M extends Operand<M>> M largestSelfDual(M blade) {
        Engine<M> engine = Engine.of(blade);
        M best = engine.scalar(0);
        for (int plane : Blades.planes(engine.metric())) {
            M part = selfDual(engine.term(plane, 1), blade);
            best = ifPositive(engine.normSquared(part).sub(engine.normSquared(best)), part, best);
        }
        return best;
    }
}
