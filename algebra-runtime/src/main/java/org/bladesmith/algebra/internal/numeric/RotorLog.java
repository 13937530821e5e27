package org.bladesmith.algebra.internal.numeric;

import static org.bladesmith.algebra.internal.Scalars.plus;
import static org.bladesmith.algebra.internal.numeric.Numerics.size;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import org.bladesmith.algebra.internal.Engine;
import org.bladesmith.algebra.internal.Parts;
import org.bladesmith.algebra.ring.Operand;
import org.jspecify.annotations.Nullable;

/**
 * Finds a bivector B with exp(B) = ±R, for a rotor R of any signature.
 *
 * <p>The planes of R may be null or complex, so they are never separated. Instead R is unwound along its own bivector
 * part, which commutes with it, and the steps add up to B. Where several half turns leave that part empty, a first step
 * along another commuting bivector starts the process. Newton's method then finishes what unwinding cannot: the rest of
 * a large boost. A result counts only if its exponential is ±R.
 */
final class RotorLog<M extends Operand<M>> {
    /** The most that one step turns or boosts, summed over its planes. */
    private static final double LONGEST_STEP = 0.5;

    /** Undoing a boost multiplies the rounding errors by e for each step, so this many leave half the digits. */
    private static final int UNWINDING_STEPS = 20;

    /** The most rapidity that a Newton step adds while the planes are still off. */
    private static final double MOST_GROWTH = 2;

    /** Enough to reach the largest rapidity whose rotor fits in a double. */
    private static final int NEWTON_STEPS = 200;

    /** How many bases of the commuting bivectors are searched for a first step. */
    private static final int ROUNDS = 4;

    /** The largest relative error with which a bivector is still accepted. */
    private static final double TOLERANCE = 10 * Parts.DRIFT;

    /** A bivector, the change that its exponential needs, and the error in direction plus that in log size. */
    private record Fit<M>(M bivector, M residual, double error) {}

    private final M rotor;

    /** No bivector fits better than the rotor is unit. */
    private final double goal;

    private RotorLog(M rotor) {
        this.rotor = rotor;
        this.goal = Parts.ROUNDING + size(plus(rotor.mul(rotor.reverse()), -1)) / size(rotor) / size(rotor);
    }

    /** Returns the logarithm, or null if there is none. */
    static <M extends Operand<M>> @Nullable M of(M rotor) {
        Fit<M> best = new RotorLog<>(rotor).search();
        return best.error <= TOLERANCE ? best.bivector : null;
    }

    private Fit<M> search() {
        Fit<M> best = refined(unwound(Engine.of(rotor).scalar(0)));
        if (best.error <= goal) {
            return best;
        }
        List<M> commuting =
                new BivectorMap<>(Engine.of(rotor), rotor::commutator, Parts.ROUNDING * size(rotor)).kernel();
        Random random = new Random(0);
        for (int round = 0; round < ROUNDS; round++) {
            List<M> turns = turnsAmong(round == 0 ? commuting : mixed(commuting, random));
            for (M turn : round % 2 == 0 ? turns : mixed(turns, random)) {
                Fit<M> fit = refined(unwound(turn.scale(LONGEST_STEP / reach(turn))));
                if (fit.error <= goal) {
                    return fit;
                }
                best = fit.error < best.error ? fit : best;
            }
        }
        return best;
    }

    /** Takes the steps ⟨R⟩₂ / ⟨R⟩₀ = Σ tan θ u, shortened where they are long, after a first one that is given. */
    private M unwound(M first) {
        M sum = first;
        M rest = rotor.mul(Iterations.exp(first.negate()));
        for (int i = 0; i < UNWINDING_STEPS; i++) {
            M planes = rest.grade(2);
            double divisor = Math.max(Math.abs(Numerics.scalar(rest)), reach(planes) / LONGEST_STEP);
            if (!(divisor > Parts.ROUNDING)) {
                break;
            }
            M step = planes.scale((Numerics.scalar(rest) < 0 ? -1 : 1) / divisor);
            sum = sum.add(step);
            if (size(step) <= Math.ulp(size(sum))) {
                break;
            }
            rest = rest.mul(Iterations.exp(step.negate()));
        }
        return sum;
    }

    /** Estimates the sum of the sizes of a bivector's angles, from the scalar parts of its powers. */
    private static <M extends Operand<M>> double reach(M bivector) {
        double size = size(bivector.euclidean());
        double reach = 0;
        M power = bivector.euclidean().scale(1 / size);
        for (int exponent = 2; exponent <= 8 && size > 0; exponent *= 2) {
            power = power.mul(power);
            reach = Math.max(reach, Math.pow(Math.abs(Numerics.scalar(power)), 1.0 / exponent));
        }
        return reach * size;
    }

    /** Takes Gauss-Newton steps for as long as each gains a fair part of the error. */
    private Fit<M> refined(M start) {
        Fit<M> fit = fit(start);
        for (int i = 0; i < NEWTON_STEPS && fit.error > goal; i++) {
            M step = slope(fit.bivector).solve(fit.residual);
            Fit<M> next = fit(fit.bivector.add(step));
            if (!(next.error < Math.max(0.75 * fit.error, fit.error - 1))) {
                break;
            }
            fit = next;
        }
        return fit;
    }

    private Fit<M> fit(M bivector) {
        M reached = Iterations.exp(bivector);
        M unit = reached.scale(1 / size(reached));
        M target = rotor.scale(Math.copySign(1 / size(rotor), Numerics.dot(rotor, unit)));
        M aside = target.sub(unit);
        double growth = Math.log(size(rotor) / size(reached));
        double error = size(aside) + Math.abs(growth);
        // Growing at once would bury a smaller boost under rounding before its rapidity is found.
        double allowed = size(aside) <= goal ? growth : Math.max(-MOST_GROWTH, Math.min(growth, MOST_GROWTH));
        return new Fit<>(bivector, aside.add(unit.scale(allowed)), Double.isFinite(error) ? error : Double.MAX_VALUE);
    }

    /** The derivative of exp at a bivector, relative to the size of its value, by the product rule on each squaring. */
    private BivectorMap<M> slope(M bivector) {
        int squarings = Math.max(1, Math.getExponent(reach(bivector)) + 10);
        List<M> powers = new ArrayList<>(List.of(Iterations.exp(bivector.scale(Math.scalb(0.5, -squarings)))));
        for (int i = 0; i <= squarings; i++) {
            powers.add(powers.get(i).mul(powers.get(i)));
        }
        double scale = Math.scalb(1 / size(powers.get(squarings + 1)), -squarings);
        return new BivectorMap<>(
                Engine.of(rotor),
                change -> {
                    M image = powers.get(0).mul(change).mul(powers.get(0));
                    for (M power : powers.subList(1, squarings + 1)) {
                        image = power.mul(image).add(image.mul(power));
                    }
                    return image.scale(scale);
                },
                Math.ulp(1.0));
    }

    /** Makes bivectors orthogonal under the metric, and keeps those that turn more than they boost. */
    private static <M extends Operand<M>> List<M> turnsAmong(List<M> bivectors) {
        List<M> turns = new ArrayList<>();
        List<M> rest = new ArrayList<>(bivectors);
        while (!rest.isEmpty()) {
            M next = Collections.max(rest, Comparator.comparingDouble(b -> Math.abs(Numerics.scalar(b.dot(b)))));
            double square = Numerics.scalar(next.dot(next));
            if (!(Math.abs(square) > Parts.DRIFT)) {
                break;
            }
            rest.remove(next);
            rest.replaceAll(b -> b.sub(next.scale(Numerics.scalar(b.dot(next)) / square)));
            if (square < 0) {
                turns.add(next.scale(1 / Math.sqrt(-square)));
            }
        }
        return turns;
    }

    private static <M extends Operand<M>> List<M> mixed(List<M> bivectors, Random random) {
        List<M> mixed = new ArrayList<>();
        for (M first : bivectors) {
            mixed.add(bivectors.stream().reduce(first, (sum, b) -> sum.add(b.scale(random.nextGaussian()))));
        }
        return mixed;
    }
}
