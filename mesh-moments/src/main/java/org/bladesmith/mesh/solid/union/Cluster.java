package org.bladesmith.mesh.solid.union;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.bladesmith.mesh.cells.Cells;
import org.bladesmith.mesh.cells.Welder;
import org.bladesmith.mesh.overlay.Overlay;
import org.bladesmith.mesh.solid.contact.Budget;
import org.bladesmith.mesh.solid.facet.ExactFacets;
import org.bladesmith.mesh.solid.mend.Shell;
import org.bladesmith.mesh.solid.split.Layered;
import org.jspecify.annotations.Nullable;

/** Shells that may meet each other but no others, put together and arranged. */
final class Cluster {
    final List<Shell> shells;

    /** For each ring in 2D that has lobes of both senses: the ring with those of the wrong sense turned. */
    final @Nullable Envelope[] lobes;

    /** The first facet of each shell in the arrangement, and then the number of all. */
    final int[] starts;

    /** Null for a lone shell that is evidently clean. */
    final @Nullable Layered arrangement;

    private final BitSet caps = new BitSet();
    private double[] origin;

    /** Takes the tolerance for the positions of new corners. */
    Cluster(List<Shell> shells, Gatherer gatherer, double tolerance, Budget budget) {
        int d = shells.get(0).cells().d;
        this.shells = shells;
        this.lobes = new Envelope[shells.size()];
        this.starts = new int[shells.size() + 1];
        this.origin = new double[d];
        Arrangement alone = null;
        for (int i = 0; i < lobes.length && (d == 2 || (d == 3 && lobes.length == 1)); i++) {
            alone = Arrangement.ofOne(shells.get(i).cells(), tolerance, budget);
            lobes[i] = d == 2 && !shells.get(i).isOriented() ? Lobes.turned(shells.get(i), alone) : null;
        }
        if (lobes.length > 1 && hasLobes()) {
            Lobes.forgetFalseOnes(shells, lobes, gatherer.together(shells), budget);
        }
        for (int i = 0; i < lobes.length; i++) {
            Envelope own = own(i);
            starts[i + 1] = starts[i] + own.cells.count;
            caps.set(starts[i + 1] - own.capCount, starts[i + 1]);
        }
        Cells together = hasLobes() ? joined() : lobes.length > 1 ? gatherer.together(shells) : null;
        this.arrangement = d > 3
                ? Overlay.of(together == null ? own(0).cells : together, starts, budget)
                : together == null ? alone : new Arrangement(ExactFacets.of(together), starts, tolerance, budget);
    }

    int count() {
        return starts[shells.size()];
    }

    /** Tells whether the shells, as they are, are the surface of the solid. */
    boolean isClean() {
        return !hasLobes() && (arrangement == null || arrangement.isClean());
    }

    /** Returns the boundary of what a density counts. */
    Envelope envelope(Density density) {
        if (arrangement instanceof Overlay overlay) {
            Overlay.Boundary boundary = overlay.boundary(density::across, caps);
            return new Envelope(boundary.cells(), boundary.origin(), boundary.capCount());
        }
        return arrangement == null ? own(0) : EnvelopeBuilder.build((Arrangement) arrangement, density, caps, origin);
    }

    /** Returns one of the shells as it goes into the arrangement. */
    Envelope own(int shell) {
        Envelope turned = lobes[shell];
        return turned != null ? turned : Envelope.of(shells.get(shell));
    }

    private boolean hasLobes() {
        for (Envelope turned : lobes) {
            if (turned != null) {
                return true;
            }
        }
        return false;
    }

    private Cells joined() {
        List<Envelope> rings = new ArrayList<>();
        for (int i = 0; i < shells.size(); i++) {
            rings.add(own(i));
        }
        Envelope joined = Envelope.join(rings, false);
        origin = joined.origin;
        return Welder.weld(2, joined.cells.coordinates, joined.cells.indices).toCells();
    }
}
