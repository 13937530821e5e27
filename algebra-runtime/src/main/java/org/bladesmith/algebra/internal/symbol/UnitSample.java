package org.bladesmith.algebra.internal.symbol;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.bladesmith.algebra.internal.Blades;

/**
 * Writes a general motor as a rational function of unknowns. With it as the model of a motor's coefficients, whatever
 * follows from M ~M = 1 shows as a constant.
 */
final class UnitSample {
    private UnitSample() {}

    /**
     * Multiplies one turn for each bivector among the blades. If the product has no other blades than those given, such
     * products are dense among the motors that have them, and so satisfy no identity that those do not.
     *
     * @param eitherSign whether -M counts too. Only translations need telling, since a turn passes through -1
     */
    static Symbol draw(SymbolEngine engine, Collection<Integer> blades, boolean eitherSign) {
        Symbol top = engine.scalar(1);
        Symbol bottom = top;
        for (int plane : planes(blades)) {
            Symbol b = engine.of(Map.of(plane, engine.graph().unknown()));
            top = top.mul(turnTop(b));
            bottom = bottom.mul(turnBottom(b));
        }
        Symbol motor = engine.divide(top, bottom);
        return eitherSign && motor.get(0).is(1)
                ? motor.mul(engine.of(Map.of(0, engine.graph().unknownSign())))
                : motor;
    }

    /**
     * Draws a turn in one plane u ∧ v. Such turns are dense among the motors that have only a scalar and the bivectors of
     * some generators. For other blades the result is zero.
     */
    static Symbol drawSimple(SymbolEngine engine, Collection<Integer> blades) {
        int generators = blades.stream().reduce(0, (a, b) -> a | b);
        int count = Blades.grade(generators);
        int planes = planes(blades).size();
        if (!blades.contains(0) || planes != blades.size() - 1 || planes != count * (count - 1) / 2) {
            return engine.scalar(0);
        }
        Symbol b = vector(engine, generators).meet(vector(engine, generators));
        return engine.divide(turnTop(b), turnBottom(b));
    }

    /** Returns a general vector in the span of some generators. */
    static Symbol vector(SymbolEngine engine, int generators) {
        Symbol vector = engine.scalar(0);
        for (int rest = generators; rest != 0; rest &= rest - 1) {
            vector = vector.add(
                    engine.of(Map.of(Integer.lowestOneBit(rest), engine.graph().unknown())));
        }
        return vector;
    }

    private static List<Integer> planes(Collection<Integer> blades) {
        return blades.stream().filter(blade -> Blades.grade(blade) == 2).toList();
    }

    /** For a blade B, (1 + B)² / (1 - B²) is unit. This is its numerator. */
    private static Symbol turnTop(Symbol b) {
        return b.algebra().scalar(1).add(b.dot(b)).add(b.scale(2));
    }

    private static Symbol turnBottom(Symbol b) {
        return b.algebra().scalar(1).sub(b.dot(b));
    }
}
