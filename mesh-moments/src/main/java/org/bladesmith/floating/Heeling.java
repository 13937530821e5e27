package org.bladesmith.floating;

import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Finds the roll at which something first happens to a hull that is heeled over, its level and pitch free. */
final class Heeling {
    /** What comes and goes again within this angle can be missed. */
    static final double STEP = Math.toRadians(2);

    private static final double RESOLUTION = 0x1p-36;

    private Heeling() {}

    /** Returns the first position past one roll, and up to another, that passes a test; null if none does. */
    static @Nullable Position first(Wells hull, double from, double to, Predicate<Position> test) {
        int steps = (int) Math.ceil(Math.abs(to - from) / STEP);
        double passed = from;
        for (int step = 1; step <= steps; step++) {
            Position next = hull.atRoll(from + (to - from) * step / steps);
            if (test.test(next)) {
                return between(hull, passed, next, test);
            }
            passed = next.roll;
        }
        return null;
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
