package org.bladesmith.floating;

import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** Finds the roll at which something first happens to a hull that is heeled over, its level and pitch free. */
final class Heeling {
    /** A margin is taken to turn at most once within two such steps. */
    static final double STEP = Math.toRadians(2);

    private static final double RESOLUTION = 0x1p-36;

    private static final double GOLDEN = 0.381966;

    private Heeling() {}

    /**
     * Returns the first position past one roll, and up to another, that passes a test; null if none does. The margin says how
     * far a position is from passing. Wherever it dips between two steps, its lowest point is tested too.
     */
    static @Nullable Position first(
            Wells hull, double from, double to, Predicate<Position> test, ToDoubleFunction<Position> margin) {
        int steps = (int) Math.ceil(Math.abs(to - from) / STEP);
        double before = from;
        double passed = from;
        double last = margin.applyAsDouble(hull.atRoll(from));
        boolean falling = true;
        for (int step = 1; step <= steps; step++) {
            Position next = hull.atRoll(from + (to - from) * step / steps);
            if (test.test(next)) {
                return between(hull, passed, next, test);
            }
            double now = margin.applyAsDouble(next);
            boolean rises = now > last + next.loading.noise;
            // A margin that starts at zero, as the arm does at rest, has its lowest point there.
            if (rises ? falling && last > next.loading.noise : step == steps) {
                Position lowest = lowest(hull, before, next.roll, margin);
                if (test.test(lowest)) {
                    return between(hull, before, lowest, test);
                }
            }
            falling = !rises;
            last = now;
            before = passed;
            passed = next.roll;
        }
        return null;
    }

    /** Searches by golden sections. Near its lowest point a margin is flat, so half the digits of a roll are enough. */
    private static Position lowest(Wells hull, double from, double to, ToDoubleFunction<Position> margin) {
        double near = from;
        double far = to;
        Position best = hull.atRoll(near + GOLDEN * (far - near));
        while (Math.abs(far - near) > Math.sqrt(RESOLUTION)) {
            Position probe = hull.atRoll(best.roll + GOLDEN * (far - best.roll));
            if (margin.applyAsDouble(probe) < margin.applyAsDouble(best)) {
                near = best.roll;
                best = probe;
            } else {
                far = near;
                near = probe.roll;
            }
        }
        return best;
    }

    /** Bisects between a roll that fails a test and a position that passes it. */
    static Position between(Wells hull, double failing, Position passing, Predicate<Position> test) {
        double before = failing;
        Position after = passing;
        while (Math.abs(after.roll - before) > RESOLUTION) {
            Position middle = hull.atRoll((before + after.roll) / 2);
            if (test.test(middle)) {
                after = middle;
            } else {
                before = middle.roll;
            }
        }
        return after;
    }
}
