package org.bladesmith.mesh.solid.union;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.bladesmith.mesh.cells.Cells;
import org.bladesmith.mesh.cells.Pieces;
import org.bladesmith.mesh.solid.mend.Shell;
import org.bladesmith.mesh.solid.union.Arrangement.Settings;
import org.bladesmith.mesh.tools.Buckets;
import org.jspecify.annotations.Nullable;

/** Makes every lobe of a ring in 2D count, by turning those that run against the ring. */
final class Lobes {
    private Lobes() {}

    /** Returns a ring with its backward lobes turned, or null if it has none. Takes the ring arranged by itself. */
    static @Nullable Envelope turned(Shell ring, @Nullable Arrangement alone) {
        if (alone == null || alone.least >= 0 || alone.greatest <= 0) {
            return null;
        }
        BitSet caps = new BitSet();
        caps.set(ring.givenCount(), ring.cells().count);
        return Envelope.of(alone, ring.body() == ring ? Density.LOBES : Density.HOLLOW_LOBES, caps, new double[2]);
    }

    /**
     * Where outlines that overlap share a vertex, mending may join them into other rings than the file meant, and one
     * of those can have a backward lobe that the others cover. This forgets such lobes: those of a ring which, together
     * with all that it shares vertices with, winds backward nowhere.
     *
     * @param together the edges of one ring after another
     */
    static void forgetFalseOnes(List<Shell> rings, @Nullable Envelope[] turned, Cells together, Settings settings) {
        int[] ringOf = new int[together.count];
        for (int ring = 0, from = 0;
                ring < rings.size();
                from += rings.get(ring++).cells().count) {
            Arrays.fill(ringOf, from, from + rings.get(ring).cells().count, ring);
        }
        Buckets joined = Pieces.connectedSets(together);
        Pieces pieces = new Pieces(2, 1, together.coordinates, together.indices);
        for (int set = 0; set < joined.count(); set++) {
            int[] edges = joined.get(set);
            int[] suspects = Arrays.stream(edges)
                    .map(edge -> ringOf[edge])
                    .filter(ring -> turned[ring] != null && !rings.get(ring).isCavity())
                    .toArray();
            if (suspects.length > 0 && suspects.length < edges.length) {
                Arrangement all = Arrangement.ofOne(pieces.take(edges), null, settings);
                for (int i = 0; (all == null || all.least >= 0) && i < suspects.length; i++) {
                    turned[suspects[i]] = null;
                }
            }
        }
    }
}
