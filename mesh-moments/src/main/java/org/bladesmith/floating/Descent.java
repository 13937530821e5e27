package org.bladesmith.floating;

import org.jspecify.annotations.Nullable;

/**
 * Lets a hull tilt downhill in energy until it rests in a minimum: Newton's method within a trust region.
 *
 * <p>Plain Newton steps would also come to rest on a hump, and could leap into a far valley. So a step is short, bends
 * towards the steepest descent where the curvature is not positive, and counts only if the energy falls about as
 * predicted.
 */
final class Descent {
    private static final double LONGEST_STEP = Math.toRadians(5);
    private static final double SHORTEST_STEP = 0x1p-52;
    private static final int MOST_STEPS = 2000;

    /** The tilts by which a rest is put to the test: where the curvature is positive, and where it is zero. */
    private static final double SMALL_PUSH = 0x1p-14;

    private static final double LARGE_PUSH = 0x1p-7;

    /** An angle this close to a multiple of 90° is tried as that multiple. */
    private static final double NEARLY = 1e-7;

    private final boolean rollIsFree;
    private final boolean pitchIsFree;
    private final double noise;

    private Position position;

    /** The free directions of principal curvature, the softest first, as tilts towards roll and pitch. */
    private final double[][] axes = new double[2][2];

    private final double[] stiffness = new double[2];
    private final double[] slope = new double[2];
    private double flat;

    private Descent(Position start, boolean rollIsFree) {
        this.rollIsFree = rollIsFree;
        pitchIsFree = start.up.length == 3;
        noise = start.loading.noise;
        position = start;
        analyze();
    }

    /** Returns the rest that a hull finds from upright. */
    static Position settle(Loading loading) {
        return new Descent(new Position(loading, 0, 0, null), true).run();
    }

    /** Returns the rest that a hull finds from an even keel, held at a roll. */
    static Position atRoll(Loading loading, double roll) {
        Position start = new Position(loading, roll, 0, null);
        return start.up.length == 2 ? start : new Descent(start, false).run();
    }

    private Position run() {
        double radius = LONGEST_STEP;
        double before = Double.POSITIVE_INFINITY;
        for (int count = 0; count < MOST_STEPS; count++) {
            double steepness = steepness(position);
            // A hull is soft in roll, so there the slope is followed into the noise for as long as that pays.
            boolean level = steepness <= noise && (!rollIsFree || steepness <= noise / 64 || steepness > before / 2);
            if ((level && stiffness[0] >= -flat) || radius < SHORTEST_STEP) {
                Position lower = pushed();
                if (lower == null) {
                    return tidy();
                }
                moveTo(lower);
                radius = LONGEST_STEP;
                before = Double.POSITIVE_INFINITY;
                continue;
            }
            before = steepness;
            double[] step = step(radius);
            Position next = after(step[0], step[1]);
            if (isAsPredicted(next, step)) {
                moveTo(next);
                radius = Math.min(2 * radius, LONGEST_STEP);
            } else {
                radius = Math.hypot(step[0], step[1]) / 4;
            }
        }
        throw new IllegalStateException("the body found no rest in " + MOST_STEPS + " steps; it was last at a roll of "
                + Math.toDegrees(position.roll) + " and a pitch of " + Math.toDegrees(position.pitch) + " degrees");
    }

    /** On top of a hump, where both sides are alike, a slope the size of the noise tips the hull the positive way. */
    private double[] step(double radius) {
        double[] push = new double[2];
        for (int i = 0; i < freedom(); i++) {
            push[i] = Math.abs(slope[i]) > noise || stiffness[i] > flat ? -slope[i] : 0;
        }
        if (push[0] == 0 && stiffness[0] < -flat) {
            push[0] = noise;
        }
        if (stiffness[0] > flat) {
            double[] newton = {push[0] / stiffness[0], push[1] / stiffness[1]};
            if (Math.hypot(newton[0], newton[1]) <= radius) {
                return newton;
            }
        }
        double damping = Math.hypot(push[0], push[1]) / radius;
        for (int i = 0; i < 2 && damping > 0; i++) {
            push[i] /= stiffness[i] - Math.min(0, stiffness[0]) + damping;
        }
        return push;
    }

    /** Near a minimum the energy is too flat to tell, and the slope must. */
    private boolean isAsPredicted(Position next, double[] step) {
        double predicted = 0;
        for (int i = 0; i < freedom(); i++) {
            predicted += (slope[i] + stiffness[i] * step[i] / 2) * step[i];
        }
        if (Math.abs(predicted) <= noise && stiffness[0] >= -flat && steepness(next) >= steepness(position)) {
            return false;
        }
        return Math.abs(next.energy - position.energy - predicted) <= Math.abs(predicted) / 2 + noise;
    }

    /**
     * Returns a lower position nearby, if there is one. The curvature cannot tell where it is zero, nor where the water
     * stands at a flat face, since it is then the limit from below.
     */
    private @Nullable Position pushed() {
        for (int i = 0; i < freedom(); i++) {
            double push = stiffness[i] > flat ? SMALL_PUSH : LARGE_PUSH;
            for (int sign = 1; sign >= -1 && (rollIsFree || push == LARGE_PUSH); sign -= 2) {
                Position next = i == 0 ? after(sign * push, 0) : after(0, sign * push);
                if (next.energy < position.energy - 4 * noise) {
                    return next;
                }
            }
        }
        return null;
    }

    /** Makes an angle that is 0°, 90° or 180° but for rounding exactly that. A hull that stands on end has no roll. */
    private Position tidy() {
        double pitch = Math.IEEEremainder(squared(position.pitch), 2 * Math.PI);
        double roll = position.roll;
        if (rollIsFree) {
            roll = Math.abs(pitch) == Math.PI / 2 ? 0 : squared(roll);
            roll = roll == -Math.PI ? Math.PI : roll;
        }
        if (roll == position.roll && pitch == position.pitch) {
            return position;
        }
        Position tidy = new Position(position.loading, roll, pitch, null);
        if (steepness(tidy) <= noise) {
            return tidy;
        }
        tidy = new Position(position.loading, position.roll, pitch, null);
        return steepness(tidy) <= noise ? tidy : position;
    }

    private static double squared(double angle) {
        double nearest = Math.rint(angle / (Math.PI / 2)) * (Math.PI / 2) + 0.0;
        return Math.abs(angle - nearest) < NEARLY ? nearest : angle;
    }

    private Position after(double alongSoft, double alongStiff) {
        double towardsRoll = alongSoft * axes[0][0] + alongStiff * axes[1][0];
        double towardsPitch = alongSoft * axes[0][1] + alongStiff * axes[1][1];
        return rollIsFree
                ? position.tilted(towardsRoll, towardsPitch)
                : new Position(position.loading, position.roll, position.pitch + towardsPitch, position);
    }

    private void moveTo(Position next) {
        position = next;
        analyze();
    }

    /** Finds the principal axes. Where roll and pitch are alike, roll comes first. */
    private void analyze() {
        double[][] curvature = position.curvature;
        flat = 1024 * noise + 0x1p-40 * (Math.abs(curvature[0][0]) + Math.abs(curvature[1][1]));
        double excess = curvature[1][1] - curvature[0][0];
        if (freedom() == 2 && Math.abs(curvature[0][1]) > flat) {
            double angle = Math.atan2(-2 * curvature[0][1], excess) / 2;
            axes[0] = new double[] {Math.cos(angle), Math.sin(angle)};
        } else {
            axes[0] = rollIsFree && (!pitchIsFree || excess >= -flat) ? new double[] {1, 0} : new double[] {0, 1};
        }
        axes[1] = new double[] {-axes[0][1], axes[0][0]};
        for (int i = 0; i < 2; i++) {
            double roll = axes[i][0];
            double pitch = axes[i][1];
            slope[i] = roll * position.slope[0] + pitch * position.slope[1];
            stiffness[i] = roll * roll * curvature[0][0]
                    + 2 * roll * pitch * curvature[0][1]
                    + pitch * pitch * curvature[1][1];
        }
        stiffness[1] = Math.max(stiffness[0], stiffness[1]);
    }

    private int freedom() {
        return rollIsFree && pitchIsFree ? 2 : 1;
    }

    private double steepness(Position at) {
        return Math.hypot(rollIsFree ? at.slope[0] : 0, at.slope[1]);
    }
}
