package org.bladesmith.mesh;

import org.bladesmith.mesh.cut.Vessel;
import org.bladesmith.mesh.cut.VolumeCurve;

/**
 * A {@link Tank}'s volume at every level, for one attitude: a sounding table with no steps to interpolate between. A
 * query takes logarithmic time and allocates nothing. Immutable, and safe to query from many threads.
 *
 * <p>Its errors are shares of the capacity, so a tiny fill has fewer digits than {@link Tank#volumeAt} gives it.
 */
public final class TankTable {
    private final Vessel vessel;
    private final VolumeCurve curve;
    private final double lowestLevel;
    private final double highestLevel;

    TankTable(Vessel vessel, double[] up) {
        this.vessel = vessel;
        curve = vessel.curve(up);
        lowestLevel = vessel.lowestLevel(up);
        highestLevel = vessel.highestLevel(up);
    }

    /** Returns the volume under a level, which may be any finite number. */
    public double volumeAt(double level) {
        Vessel.requireLevel(level);
        return level >= highestLevel ? vessel.capacity() : vessel.bounded(curve.volumeAt(level));
    }

    /**
     * Returns the level that holds a volume. Where a range of levels holds it, the lowest is taken; for volume 0, that is
     * {@link Tank#lowestLevel}.
     *
     * @throws IllegalArgumentException for a negative volume, or one past the capacity, which the message states
     */
    public double levelAt(double volume) {
        vessel.requireVolume(volume);
        if (volume == 0 || volume >= vessel.capacity()) {
            return volume == 0 ? lowestLevel : highestLevel;
        }
        return curve.levelAt(volume);
    }

    @Override
    public String toString() {
        return "table of volumes from 0 at level " + lowestLevel + " to " + vessel.capacity() + " at " + highestLevel;
    }
}
