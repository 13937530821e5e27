package org.bladesmith.mesh.cells;

import java.util.Arrays;
import org.bladesmith.mesh.tools.Partition;

/**
 * How facets meet: their patches, and the ridges that are not regular. A clean mesh has none of those.
 *
 * <p>A <em>use</em> of a ridge is the corner that lies opposite it in a facet.
 */
public final class Ridges {
    /** The patch of each facet, or -1 for one that is collapsed. */
    public final int[] patchOf;

    public final int patchCount;
    private final int[] starts;
    private final int[] signedUses;

    /** The irregular ridge {@code r} has the uses from {@code starts[r]}: each doubled, plus 1 if it runs backward. */
    Ridges(Partition patches, int[] starts, int[] signedUses) {
        this.patchOf = patches.label();
        this.patchCount = patches.count();
        this.starts = starts;
        this.signedUses = signedUses;
    }

    public int irregularCount() {
        return starts.length - 1;
    }

    public int useCount(int ridge) {
        return starts[ridge + 1] - starts[ridge];
    }

    public int[] uses(int ridge) {
        int[] uses = Arrays.copyOfRange(signedUses, starts[ridge], starts[ridge + 1]);
        for (int i = 0; i < uses.length; i++) {
            uses[i] >>>= 1;
        }
        return uses;
    }

    /** Returns how many more of a ridge's uses run forward than backward. */
    public int net(int ridge) {
        int net = 0;
        for (int i = 0; i < useCount(ridge); i++) {
            net += sign(ridge, i);
        }
        return net;
    }

    /** Returns the direction, 1 or -1, in which a ridge's {@code i}th use runs along it. */
    public int sign(int ridge, int i) {
        return 1 - 2 * (signedUses[starts[ridge] + i] & 1);
    }
}
