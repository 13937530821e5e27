package org.bladesmith.mesh.cut;

/**
 * Finds the lowest plane that has a given volume under it. Levels are depths above the lowest vertex, so that a tiny
 * fill has all its digits wherever the vessel lies.
 *
 * <p>The volume is level between bodies and has a kink at a flat face, and there rounding would decide the answer. So
 * the search aims a rounding error short, and looks at the next vertex up: if the plane through that holds the volume
 * too, that is the plane.
 */
final class LevelFinder {
    /** Volumes that differ by this share are the same. */
    static final double SAME = 0x1p-44;

    /** Where the volume grows as a smaller power of the depth than this, the plane may be between bodies. */
    private static final double FLAT = 0x1p-20;

    private final Vessel vessel;
    private final Waterplane bottom;
    private final Waterplane top;

    /** The plane on trial. It has no slack, so that its volume is smooth. */
    private final Waterplane trial;

    /** Only the direction and the slack of {@code attitude} matter. */
    LevelFinder(Vessel vessel, Waterplane attitude) {
        this.vessel = vessel;
        bottom = vessel.bottom(attitude);
        top = vessel.bottom(attitude.flipped()).flipped();
        trial = bottom.copy();
        trial.slack = 0;
    }

    Waterplane find(double volume) {
        if (volume == 0) {
            return bottom;
        }
        if (volume >= vessel.capacity() * (1 - SAME)) {
            return top;
        }
        double height = depthOf(top);
        double shortOf = solve(volume * (1 - SAME), 0, height, height * (volume / vessel.capacity()));
        Waterplane next = vessel.throughLowest(bottom, Math.max(shortOf - bottom.slack, shortOf / 2));
        double nextDepth = depthOf(next);
        if (Math.abs(sweep(nextDepth).volume() - volume) <= 1.5 * SAME * volume) {
            return next;
        }
        trial.setDepth(solve(volume, shortOf, height, shortOf));
        return trial;
    }

    /**
     * Newton's method within a bracket, with the free surface's area as the derivative. It steps on logarithmic scales,
     * where the volume near the bottom, a power of the depth, is a straight line. A step that leaves the bracket, or is
     * not half the one before the last, gives way to bisection.
     */
    private double solve(double target, double from, double to, double guess) {
        double low = from;
        double high = to;
        double depth = guess;
        double lastStep = Double.POSITIVE_INFINITY;
        double stepBefore = lastStep;
        while (true) {
            VolumeSweep sweep = sweep(depth);
            double volume = sweep.volume();
            double power = depth * sweep.gap() / volume;
            double next = depth * Math.pow(target / volume, 1 / power);
            if (Math.abs(power) < FLAT) {
                double shore = vertexUnder(depth);
                if (shore > low && sweep(shore).volume() >= target) {
                    high = shore;
                    depth = low + (high - low) / 2;
                    continue;
                }
            }
            low = volume < target ? depth : low;
            high = volume < target ? high : depth;
            boolean inside = next > low && next < high;
            if (next == depth || Math.abs(volume - target) <= SAME / 4 * target) {
                return inside && power >= FLAT ? next : depth;
            }
            if (!inside || Math.abs(Math.log(next / depth)) > stepBefore / 2) {
                next = low + (high - low) / 2;
                if (next == low || next == high) {
                    return high;
                }
            }
            stepBefore = lastStep;
            lastStep = Math.abs(Math.log(next / depth));
            depth = next;
        }
    }

    /** Returns the depth of the plane through the highest vertex under a depth. */
    private double vertexUnder(double depth) {
        return depthOf(vessel.throughLowest(bottom.flipped(), -depth));
    }

    private double depthOf(Waterplane throughVertex) {
        return bottom.elevation(throughVertex.base, 0);
    }

    private VolumeSweep sweep(double depth) {
        trial.setDepth(depth);
        return vessel.sweepVolume(trial);
    }
}
