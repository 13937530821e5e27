package org.bladesmith.floating;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.bladesmith.mesh.Complex;
import org.bladesmith.mesh.Finding;
import org.bladesmith.mesh.Solid;
import org.bladesmith.mesh.Tank;
import org.bladesmith.mesh.cells.Require;
import org.bladesmith.mesh.cut.Vessel;
import org.bladesmith.mesh.tools.Vectors;

/**
 * A body of known mass in still water, in 2D or 3D. Upright, its last axis points up, unless another is given.
 * Immutable, and safe to query from many threads.
 *
 * <p>The body displaces water by its outside. Sealed cavities count, and so does the inside of an open boat, whether its
 * skin is a single sheet or has a thickness. {@link Equilibrium#isFlooded} tells when an opening is under water.
 */
public final class FloatingBody {
    private final Tank outside;
    private final Solid skin;
    private final double density;
    private final Wells hull;
    private final Loading loading;

    private FloatingBody(Tank outside, Solid skin, double[] up, double mass, double[] center, double density) {
        requirePositive("mass", mass);
        requirePositive("density", density);
        if (center.length != outside.dimension() || !Vectors.isFinite(center)) {
            throw new IllegalArgumentException("the centre of mass is " + Arrays.toString(center) + ", but must be "
                    + outside.dimension() + " finite numbers");
        }
        this.outside = outside;
        this.skin = skin;
        this.density = density;
        double volume = mass / density;
        requirePositive("mass over the density", volume);
        Basins basins = new Basins(outside, skin, up, volume);
        double[] own = center.clone();
        hull = new Wells(
                basins,
                tank -> new Loading(tank, up, volume, own, outside.solid().findings()));
        loading = hull.loading;
        if (volume > loading.hull.capacity() * (1 + Vessel.OVERFILL)) {
            throw new TooHeavyException(mass, basins.largestVolume() * density);
        }
    }

    /**
     * Floats a boundary, or cells that fill space. A boundary is mended as {@link Tank#of(Complex)} does it, so it may be
     * open above the water.
     *
     * @param center the centre of mass
     * @param density of the water
     * @throws TooHeavyException if it sinks
     * @throws org.bladesmith.mesh.InvalidMeshException for a boundary that cannot be mended
     */
    public static FloatingBody of(Complex hull, double mass, double[] center, double density) {
        requireDimension(hull);
        return of(Tank.direct(hull).solid(), mass, center, density);
    }

    /** As {@link #of(Complex, double, double[], double)}, for a solid that is already mended. */
    public static FloatingBody of(Solid hull, double mass, double[] center, double density) {
        double[] up = new double[hull.boundary().dimension()];
        up[up.length - 1] = 1;
        return of(hull, up, mass, center, density);
    }

    /**
     * As {@link #of(Solid, double, double[], double)}, for a hull that is drawn with another direction up. Roll and pitch
     * are those that it would have after the least turn that takes this direction to the last axis.
     */
    public static FloatingBody of(Solid hull, double[] up, double mass, double[] center, double density) {
        requireDimension(hull.boundary());
        Require.direction("up", up, hull.boundary().dimension());
        Solid filled = hull.filled();
        return new FloatingBody(Tank.of(filled), filled.united(), Vectors.unit(up), mass, center, density);
    }

    /** Returns the same hull in the same water with another load. That is far quicker than starting from the mesh. */
    public FloatingBody withLoad(double mass, double... center) {
        return new FloatingBody(outside, skin, loading.upright, mass, center, density);
    }

    /**
     * Returns the stable attitude that the body slowly settles into from upright. Where both sides are alike, it is the
     * one with a positive roll; where both ends are, the one with a positive pitch. One that stands on its x axis has a
     * pitch of ±90° and a roll of 0. Weight and buoyancy line up within 6e-14 of the body's size; far from the origin,
     * only as well as the coordinates allow.
     */
    public Equilibrium settle() {
        return new Equilibrium(hull.settle());
    }

    /** Holds the body at a roll, in radians, and lets its level and its pitch settle, from a pitch of 0. */
    public Equilibrium atRoll(double roll) {
        return new Equilibrium(hull.atRoll(requireAngle(roll)));
    }

    /** Heels the body from its rest until it would capsize. Openings count as closed; see {@link #flooding}. */
    public Stability stability() {
        return new Stability(hull);
    }

    /**
     * Heels the body from upright towards a roll, in radians, and returns it as an opening first goes under. That is
     * empty if none does on the way. Openings that are under water at roll 0 are not looked at.
     */
    public Optional<Equilibrium> flooding(double towardsRoll) {
        double end = Math.max(-2 * Math.PI, Math.min(2 * Math.PI, requireAngle(towardsRoll)));
        if (loading.hull.solid().capCount() == 0) {
            return Optional.empty();
        }
        if (endsAtWaterline()) {
            return Optional.of(atRoll(0));
        }
        Set<Finding> wet = new HashSet<>(loading.wetOpenings(hull.atRoll(0)));
        return Optional.ofNullable(Heeling.first(
                        hull, 0, end, at -> !wet.containsAll(loading.wetOpenings(at)), loading.freeboard(wet)))
                .map(Equilibrium::new);
    }

    /**
     * Tells whether the hull is meshed only up to its waterline: it has an opening that lies in the surface when it is
     * upright, to a thousandth of its depth. That opening is its waterplane, and its sides count as vertical above it.
     */
    public boolean endsAtWaterline() {
        return loading.endsAtWaterline();
    }

    @Override
    public String toString() {
        return "body in " + outside.dimension() + "D that displaces " + loading.volume;
    }

    private static void requireDimension(Complex hull) {
        if (hull.dimension() != 2 && hull.dimension() != 3) {
            throw new IllegalArgumentException(
                    "a body floats in 2D or 3D, but this one is in " + hull.dimension() + "D");
        }
    }

    private static void requirePositive(String name, double value) {
        if (!(value > 0 && Double.isFinite(value))) {
            throw new IllegalArgumentException("the " + name + " is " + value + ", but must be finite and above 0");
        }
    }

    private static double requireAngle(double roll) {
        if (!Double.isFinite(roll)) {
            throw new IllegalArgumentException("the roll is " + roll + ", but must be a finite angle");
        }
        return roll;
    }
}
