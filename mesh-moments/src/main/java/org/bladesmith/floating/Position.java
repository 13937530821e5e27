package org.bladesmith.floating;

import java.util.Arrays;
import org.bladesmith.mesh.Fluid;
import org.bladesmith.mesh.tools.Vectors;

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

    Position(Loading loading, double roll, double pitch) {
        this.loading = loading;
        this.roll = roll;
        this.pitch = pitch;
        int d = loading.center.length;
        up = last(d, 0 - sin(pitch), cos(pitch) * sin(roll), cos(pitch) * cos(roll));
        tilts = new double[][] {
            last(d, 0, cos(roll), -sin(roll)), last(d, -cos(pitch), -sin(pitch) * sin(roll), -sin(pitch) * cos(roll))
        };
        displaced = loading.hull.atVolume(up, loading.volume);
        double[] offset = loading.center.clone();
        Vectors.addTo(offset, -1, displaced.moments().centerOfMass());
        energy = Vectors.dot(up, offset);
        double[][] waterplane = displaced.freeSurface().secondMoment();
        for (int i = 0; i < 2; i++) {
            slope[i] = Vectors.dot(tilts[i], offset);
            for (int j = 0; j < 2; j++) {
                for (int axis = 0; axis < d; axis++) {
                    curvature[i][j] += tilts[i][axis] * Vectors.dot(waterplane[axis], tilts[j]) / loading.volume;
                }
            }
            curvature[i][i] -= energy;
        }
    }

    /** Returns the position after up has tilted by these small angles. It passes a pitch of 90° like any other. */
    Position tilted(double towardsRoll, double towardsPitch) {
        double[] next = up.clone();
        Vectors.addTo(next, towardsRoll, tilts[0]);
        Vectors.addTo(next, towardsPitch, tilts[1]);
        double y = next[next.length - 2];
        double z = next[next.length - 1];
        return new Position(loading, Math.atan2(y, z), next.length == 2 ? 0 : Math.atan2(-next[0], Math.hypot(y, z)));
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

    private static double[] last(int d, double... components) {
        return Arrays.copyOfRange(components, components.length - d, components.length);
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
