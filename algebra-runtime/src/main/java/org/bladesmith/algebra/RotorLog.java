package org.bladesmith.algebra;

import static org.bladesmith.algebra.Numerics.size;
import static org.bladesmith.algebra.internal.Scalars.plus;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import org.bladesmith.algebra.internal.Parts;
import org.jspecify.annotations.Nullable;

/**
 * Finds a bivector B with exp(B) = ±R, for a rotor R of any signature.
 *
 * <p>The planes of R may be null or complex, so they are never separated. Instead R is unwound along its own bivector
 * part, which commutes with it, and the steps add up to B. Where several half turns leave that part empty, a first step
 * along another commuting bivector starts the process. Newton's method then finishes what unwinding cannot: the rest of
 * a large boost. A result counts only if its exponential is ±R.
 */
final class RotorLog {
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
    private record Fit(Multivector bivector, Multivector residual, double error) {}

    private final Multivector rotor;

    /** No bivector fits better than the rotor is unit. */
    private final double goal;

    private RotorLog(Multivector rotor) {
        this.rotor = rotor;
        this.goal = Parts.ROUNDING + size(plus(rotor.mul(rotor.reverse()), -1)) / size(rotor) / size(rotor);
    }

    /** Returns the logarithm, or null if there is none. */
    static @Nullable Multivector of(Multivector rotor) {
        Fit best = new RotorLog(rotor).search();
        return best.error <= TOLERANCE ? best.bivector : null;
    }

    private Fit search() {
        Fit best = refined(unwound(rotor.algebra().scalar(0)));
        if (best.error <= goal) {
            return best;
        }
        List<Multivector> commuting =
                new BivectorMap(rotor.algebra(), rotor::commutator, Parts.ROUNDING * size(rotor)).kernel();
        Random random = new Random(0);
        for (int round = 0; round < ROUNDS; round++) {
            List<Multivector> turns = turnsAmong(round == 0 ? commuting : mixed(commuting, random));
            for (Multivector turn : round % 2 == 0 ? turns : mixed(turns, random)) {
                Fit fit = refined(unwound(turn.scale(LONGEST_STEP / reach(turn))));
                if (fit.error <= goal) {
                    return fit;
                }
                best = fit.error < best.error ? fit : best;
            }
        }
        return best;
    }

    /** Takes the steps ⟨R⟩₂ / ⟨R⟩₀ = Σ tan θ u, shortened where they are long, after a first one that is given. */
    private Multivector unwound(Multivector first) {
        Multivector sum = first;
        Multivector rest = rotor.mul(Iterations.exp(first.negate()));
        for (int i = 0; i < UNWINDING_STEPS; i++) {
            Multivector planes = rest.grade(2);
            double divisor = Math.max(Math.abs(rest.scalar()), reach(planes) / LONGEST_STEP);
            if (!(divisor > Parts.ROUNDING)) {
                break;
            }
            Multivector step = planes.scale((rest.scalar() < 0 ? -1 : 1) / divisor);
            sum = sum.add(step);
            if (size(step) <= Math.ulp(size(sum))) {
                break;
            }
            rest = rest.mul(Iterations.exp(step.negate()));
        }
        return sum;
    }

    /** Estimates the sum of the sizes of a bivector's angles, from the scalar parts of its powers. */
    private static double reach(Multivector bivector) {
        double size = size(bivector.euclidean());
        double reach = 0;
        Multivector power = bivector.euclidean().scale(1 / size);
        for (int exponent = 2; exponent <= 8 && size > 0; exponent *= 2) {
            power = power.mul(power);
            reach = Math.max(reach, Math.pow(Math.abs(power.scalar()), 1.0 / exponent));
        }
        return reach * size;
    }

    /** Takes Gauss-Newton steps for as long as each gains a fair part of the error. */
    private Fit refined(Multivector start) {
        Fit fit = fit(start);
        for (int i = 0; i < NEWTON_STEPS && fit.error > goal; i++) {
            Multivector step = slope(fit.bivector).solve(fit.residual);
            Fit next = fit(fit.bivector.add(step));
            if (!(next.error < Math.max(0.75 * fit.error, fit.error - 1))) {
                break;
            }
            fit = next;
        }
        return fit;
    }

    private Fit fit(Multivector bivector) {
        Multivector reached = Iterations.exp(bivector);
        Multivector unit = reached.scale(1 / size(reached));
        Multivector target = rotor.scale(Math.copySign(1 / size(rotor), Numerics.dot(rotor, unit)));
        Multivector aside = target.sub(unit);
        double growth = Math.log(size(rotor) / size(reached));
        double error = size(aside) + Math.abs(growth);
        // Growing at once would bury a smaller boost under rounding before its rapidity is found.
        double allowed = size(aside) <= goal ? growth : Math.max(-MOST_GROWTH, Math.min(growth, MOST_GROWTH));
        return new Fit(bivector, aside.add(unit.scale(allowed)), Double.isFinite(error) ? error : Double.MAX_VALUE);
    }

    /** The derivative of exp at a bivector, relative to the size of its value, by the product rule on each squaring. */
    private BivectorMap slope(Multivector bivector) {
        int squarings = Math.max(1, Math.getExponent(reach(bivector)) + 10);
        List<Multivector> powers =
                new ArrayList<>(List.of(Iterations.exp(bivector.scale(Math.scalb(0.5, -squarings)))));
        for (int i = 0; i <= squarings; i++) {
            powers.add(powers.get(i).mul(powers.get(i)));
        }
        double scale = Math.scalb(1 / size(powers.get(squarings + 1)), -squarings);
        return new BivectorMap(
                rotor.algebra(),
                change -> {
                    Multivector image = powers.get(0).mul(change).mul(powers.get(0));
                    for (Multivector power : powers.subList(1, squarings + 1)) {
                        image = power.mul(image).add(image.mul(power));
                    }
                    return image.scale(scale);
                },
                Math.ulp(1.0));
    }

    /** Makes bivectors orthogonal under the metric, and keeps those that turn more than they boost. */
    private static List<Multivector> turnsAmong(List<Multivector> bivectors) {
        List<Multivector> turns = new ArrayList<>();
        List<Multivector> rest = new ArrayList<>(bivectors);
        while (!rest.isEmpty()) {
            Multivector next = Collections.max(
                    rest, Comparator.comparingDouble(b -> Math.abs(b.dot(b).scalar())));
            double square = next.dot(next).scalar();
            if (!(Math.abs(square) > Parts.DRIFT)) {
                break;
            }
            rest.remove(next);
            rest.replaceAll(b -> b.sub(next.scale(b.dot(next).scalar() / square)));
            if (square < 0) {
                turns.add(next.scale(1 / Math.sqrt(-square)));
            }
        }
        return turns;
    }

    private static List<Multivector> mixed(List<Multivector> bivectors, Random random) {
        List<Multivector> mixed = new ArrayList<>();
        for (Multivector first : bivectors) {
            mixed.add(bivectors.stream().reduce(first, (sum, b) -> sum.add(b.scale(random.nextGaussian()))));
        }
        return mixed;
    }
}
