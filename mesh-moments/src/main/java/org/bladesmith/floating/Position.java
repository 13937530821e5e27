package org.bladesmith.floating;

import java.util.Arrays;
import org.bladesmith.mesh.Fluid;
import org.bladesmith.mesh.Moments;
import org.bladesmith.mesh.tools.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * A loaded hull at one attitude, sunk until it carries its weight, with its potential energy to second order. Immutable.
 *
 * <p>With G the centre of mass and B the centre of buoyancy, the energy per weight is up · (G - B). Tilting up towards a
 * level direction t moves B by -I t / V, which is level, where I is the waterplane's second moment. So the energy's
 * slope is t · (G - B), the righting arm, and its curvature is t · I t / V - up · (G - B), the metacentric height.
 */
final class Position {
    /** A sine or cosine under this is what π's rounding left of a zero. */
    private static final double ZERO = 0x1p-50;

    private static final double SAME_VOLUME = 0x1p-47;
    private static final int SECANT_STEPS = 12;

    final Loading loading;
    final double roll;
    final double pitch;
    final double[] up;
    final Fluid displaced;
    final double energy;

    /** The level directions that up tilts towards as the roll and the pitch grow. In 2D the second is zero. */
    final double[][] tilts;

    final double[] slope = new double[2];
    final double[][] curvature = new double[2][2];

    /** A position nearby, if one is known, makes the level quicker to find. */
    Position(Loading loading, double roll, double pitch, @Nullable Position nearby) {
        this.loading = loading;
        this.roll = roll;
        this.pitch = pitch;
        up = inHull(0 - sin(pitch), cos(pitch) * sin(roll), cos(pitch) * cos(roll));
        tilts = new double[][] {
            inHull(0, cos(roll), -sin(roll)), inHull(-cos(pitch), -sin(pitch) * sin(roll), -sin(pitch) * cos(roll))
        };
        displaced = loading.isSubmerged()
                ? loading.hull.atLevel(up, loading.hull.highestLevel(up) + loading.noise)
                : nearby == null || nearby.displaced.freeSurfaceArea() == 0
                        ? sunkLikeABox()
                        : sunkLike(nearby.displaced);
        double[] offset = loading.center.clone();
        Vectors.addTo(offset, -1, displaced.moments().centerOfMass());
        energy = Vectors.dot(up, offset);
        double[][] waterplane = displaced.freeSurface().secondMoment();
        for (int i = 0; i < 2; i++) {
            slope[i] = Vectors.dot(tilts[i], offset);
            for (int j = 0; j < 2; j++) {
                curvature[i][j] = between(tilts[i], waterplane, tilts[j]) / loading.volume;
            }
            curvature[i][i] -= energy;
        }
    }

    /** Returns the position after up has tilted by these small angles. It passes a pitch of 90° like any other. */
    Position tilted(double towardsRoll, double towardsPitch) {
        double[] next = up.clone();
        Vectors.addTo(next, towardsRoll, tilts[0]);
        Vectors.addTo(next, towardsPitch, tilts[1]);
        double y = Vectors.dot(next, inHull(0, 1, 0));
        double z = Vectors.dot(next, inHull(0, 0, 1));
        double x = Vectors.dot(next, inHull(1, 0, 0));
        return new Position(loading, Math.atan2(y, z), next.length == 2 ? 0 : Math.atan2(-x, Math.hypot(y, z)), this);
    }

    /** To first order, a plane that turns about the waterplane's centre keeps its volume. */
    private Fluid sunkLike(Fluid nearby) {
        return sunkFrom(Vectors.dot(up, nearby.freeSurface().centerOfMass()), nearby.freeSurfaceArea());
    }

    /** Starts from the level of a box that has the hull's volume, centre, and spread along up. */
    private Fluid sunkLikeABox() {
        Moments whole = loading.hull.solid().moments();
        double height = Math.sqrt(12 * between(up, whole.secondMoment(), up) / whole.magnitude());
        double area = whole.magnitude() / height;
        return sunkFrom(Vectors.dot(up, whole.centerOfMass()) + loading.volume / area - height / 2, area);
    }

    /** From a guess of the level and the waterplane, a few secant steps mostly do. Else the tank's slower search does. */
    private Fluid sunkFrom(double guess, double guessedArea) {
        double level = guess;
        double area = guessedArea;
        double excess = loading.hull.volumeAt(up, level) - loading.volume;
        for (int step = 0; step < SECANT_STEPS && area > 0 && Double.isFinite(excess / area); step++) {
            if (Math.abs(excess) <= SAME_VOLUME * loading.volume) {
                return loading.hull.atLevel(up, level);
            }
            double nextLevel = level - excess / area;
            double nextExcess = loading.hull.volumeAt(up, nextLevel) - loading.volume;
            area = (nextExcess - excess) / (nextLevel - level);
            level = nextLevel;
            excess = nextExcess;
        }
        return loading.hull.atVolume(up, loading.volume);
    }

    /** Returns GZ. Pitched past the vertical, the hull's x axis points back, and so does the sense of its roll. */
    double rightingArm() {
        return cos(pitch) < 0 ? -slope[0] : slope[0];
    }

    /** Returns how fast {@link #rightingArm} grows with the roll while the pitch follows. */
    double rightingArmRate() {
        double rate = cos(pitch) * curvature[0][0];
        if (up.length == 3 && curvature[1][1] > 0) {
            rate -= curvature[0][1] * (cos(pitch) * curvature[0][1] - sin(pitch) * slope[0]) / curvature[1][1];
        }
        return cos(pitch) < 0 ? -rate : rate;
    }

    private static double between(double[] left, double[][] matrix, double[] right) {
        double sum = 0;
        for (int axis = 0; axis < left.length; axis++) {
            sum += left[axis] * Vectors.dot(matrix[axis], right);
        }
        return sum;
    }

    /** Returns a direction in the hull's coordinates, given forward, to the side and up. In 2D there is no forward. */
    private double[] inHull(double... components) {
        return Vectors.turned(Arrays.copyOfRange(components, 3 - loading.upright.length, 3), loading.upright);
    }

    /** Exact at right angles, so that a hull on its side has level faces. */
    private static double sin(double angle) {
        double sine = Math.sin(angle);
        return Math.abs(sine) < ZERO ? 0 : sine;
    }

    private static double cos(double angle) {
        double cosine = Math.cos(angle);
        return Math.abs(cosine) < ZERO ? 0 : cosine;
    }
}
