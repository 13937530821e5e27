package org.bladesmith.mesh.union;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.bladesmith.mesh.cells.Cells;
import org.bladesmith.mesh.cells.Welder;
import org.bladesmith.mesh.contact.Budget;
import org.bladesmith.mesh.contact.Skin;
import org.bladesmith.mesh.contact.Stars;
import org.bladesmith.mesh.mend.Shell;
import org.jspecify.annotations.Nullable;

/** Shells that may meet each other but no others, put together and arranged. */
final class Cluster {
    final List<Shell> shells;

    /** For each ring in 2D that has lobes of both senses: the ring with those of the wrong sense turned. */
    final @Nullable Surface[] lobes;

    /** The first facet of each shell in the arrangement, and then the number of all. */
    final int[] starts;

    /** Null for a lone shell that is evidently clean. */
    final @Nullable Arrangement arrangement;

    private final BitSet caps = new BitSet();
    private final double tolerance;
    private final Budget budget;
    private double[] origin;
    private boolean hasLobes;

    /** Takes the tolerance for the positions of new corners. */
    Cluster(List<Shell> shells, Gatherer gatherer, double tolerance, Budget budget) {
        int d = shells.get(0).cells().d;
        this.shells = shells;
        this.tolerance = tolerance;
        this.budget = budget;
        this.lobes = new Surface[shells.size()];
        this.starts = new int[shells.size() + 1];
        this.origin = new double[d];
        Arrangement alone = null;
        for (int i = 0; i < lobes.length; i++) {
            if (d == 2 || lobes.length == 1) {
                alone = arrangeAlone(shells.get(i).cells());
                lobes[i] = d == 2 && alone != null ? turnLobes(shells.get(i), alone) : null;
                hasLobes |= lobes[i] != null;
            }
            Surface own = own(i);
            starts[i + 1] = starts[i] + own.cells.count;
            caps.set(starts[i + 1] - own.capCount, starts[i + 1]);
        }
        if (hasLobes) {
            this.arrangement = arrange(joined());
        } else {
            this.arrangement = lobes.length == 1 ? alone : arrange(gatherer.together(shells));
        }
    }

    int count() {
        return starts[shells.size()];
    }

    /** Tells whether the shells, as they are, are the surface of the solid. */
    boolean isClean() {
        return !hasLobes && (arrangement == null || arrangement.isClean());
    }

    /** Returns the boundary of what a density counts. */
    Surface surface(Density density) {
        return arrangement == null ? own(0) : SurfaceBuilder.build(arrangement, density, caps, origin);
    }

    /** Returns one of the shells as it goes into the arrangement. */
    Surface own(int shell) {
        Surface turned = lobes[shell];
        return turned != null ? turned : Surface.of(shells.get(shell));
    }

    private @Nullable Arrangement arrangeAlone(Cells cells) {
        Skin skin = Skin.of(cells);
        return Stars.sense(skin, 0, skin.count) != 0
                ? null
                : new Arrangement(skin, new int[] {0, skin.count}, tolerance, budget);
    }

    private Arrangement arrange(Cells cells) {
        return new Arrangement(Skin.of(cells), starts, tolerance, budget);
    }

    private static @Nullable Surface turnLobes(Shell ring, Arrangement alone) {
        if (alone.least() >= 0 || alone.greatest() <= 0) {
            return null;
        }
        BitSet caps = new BitSet();
        caps.set(ring.givenCount(), ring.cells().count);
        return SurfaceBuilder.build(
                alone, ring.body() == ring ? Density.LOBES : Density.HOLLOW_LOBES, caps, new double[2]);
    }

    private Cells joined() {
        List<Surface> rings = new ArrayList<>();
        for (int i = 0; i < shells.size(); i++) {
            rings.add(own(i));
        }
        Surface joined = Surface.join(rings, false);
        origin = joined.origin;
        return Welder.weld(2, joined.cells.coordinates, joined.cells.indices).toCells();
    }
}
