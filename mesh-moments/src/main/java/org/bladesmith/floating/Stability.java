package org.bladesmith.floating;

/**
 * What a {@link FloatingBody}'s curve of righting arms shows, from its rest to where it would capsize. The body is heeled
 * further towards the side that it lists to, and from upright towards a positive roll. Immutable.
 */
public final class Stability {
    private static final int FEWEST_STEPS = 32;

    private final Position rest;
    private final Position largest;
    private final double vanishingAngle;
    private final double area;

    Stability(Wells hull) {
        this.rest = hull.settle();
        Loading loading = rest.loading;
        int side = rest.roll < 0 ? -1 : 1;
        double fullTurn = rest.roll + side * 2 * Math.PI;
        Position end = Heeling.first(
                hull,
                rest.roll,
                fullTurn,
                at -> side * at.rightingArm() <= loading.noise,
                at -> side * at.rightingArm());
        vanishingAngle = end == null ? fullTurn : end.roll;
        int steps = Math.max(FEWEST_STEPS, (int) Math.ceil(Math.abs(vanishingAngle - rest.roll) / Heeling.STEP));
        Position[] curve = new Position[steps + 1];
        curve[0] = rest;
        int best = 1;
        double work = 0;
        for (int i = 1; i <= steps; i++) {
            curve[i] = hull.atRoll(rest.roll + (vanishingAngle - rest.roll) * i / steps);
            best = i < steps && side * (curve[i].rightingArm() - curve[best].rightingArm()) > 0 ? i : best;
            work += areaBetween(curve[i - 1], curve[i]);
        }
        area = work;
        Position top = Heeling.between(hull, curve[best - 1].roll, curve[best + 1], at -> at.rightingArmRate() <= 0);
        largest = side * (top.rightingArm() - curve[best].rightingArm()) >= -loading.noise ? top : curve[best];
    }

    /** The energy's slope is GZ cos pitch, so at a constant pitch this is exact. It jumps where a well fills. */
    private static double areaBetween(Position from, Position to) {
        double cosine = (Math.abs(Math.cos(from.pitch)) + Math.abs(Math.cos(to.pitch))) / 2;
        return cosine > 0.5 && from.loading == to.loading
                ? (to.energy - from.energy) / cosine
                : (to.roll - from.roll) * (from.rightingArm() + to.rightingArm()) / 2;
    }

    /** Returns where the curve starts, which is what {@link FloatingBody#settle} gives. */
    public Equilibrium rest() {
        return new Equilibrium(rest);
    }

    /** Returns the body at the roll where it is righted most strongly. */
    public Equilibrium largestArm() {
        return new Equilibrium(largest);
    }

    /** Returns the roll, in radians, past which the body no longer turns back to its rest. */
    public double vanishingAngle() {
        return vanishingAngle;
    }

    /** Returns the area under the curve up to there, a length times radians: the work to capsize, per weight. */
    public double area() {
        return area;
    }

    @Override
    public String toString() {
        return "GZ up to " + largest.rightingArm() + " at roll " + largest.roll + ", vanishing at " + vanishingAngle;
    }
}
