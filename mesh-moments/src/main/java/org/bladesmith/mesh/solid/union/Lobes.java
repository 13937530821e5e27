package org.bladesmith.mesh.solid.union;

import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.bladesmith.mesh.cells.Cells;
import org.bladesmith.mesh.cells.Pieces;
import org.bladesmith.mesh.solid.mend.Shell;
import org.bladesmith.mesh.solid.union.Arrangement.Settings;
import org.bladesmith.mesh.tools.Buckets;
import org.jspecify.annotations.Nullable;

/** Makes every lobe of a ring in 2D count, by turning those that run against the ring. */
final class Lobes {
    private Lobes() {}

    /** Takes a ring and its own arrangement. Returns it with its backward lobes turned, or null if it has none. */
    static @Nullable Envelope turned(Shell ring, Arrangement alone) {
        BitSet caps = new BitSet();
        caps.set(ring.givenCount(), ring.cells().count);
        return ring.isOriented() || alone.least >= 0 || alone.greatest <= 0
                ? null
                : Envelope.of(alone, ring.body() == ring ? FillRule.LOBES : FillRule.HOLLOW_LOBES, caps, new double[2]);
    }

    /**
     * Where outlines that overlap share a vertex, mending may join them into other rings than the file meant, and one of
     * those can have a backward lobe that the others cover. Such a ring stays as it is, if it winds backward nowhere
     * together with all that it shares vertices with.
     */
    static void forgetFalse(List<Shell> rings, @Nullable Envelope[] turned, Gatherer gatherer, Settings settings) {
        IntPredicate isSuspect = ring -> turned[ring] != null && rings.get(ring).isOnJunction();
        if (IntStream.range(0, turned.length).noneMatch(isSuspect)) {
            return;
        }
        Cells together = gatherer.together(rings);
        int[] ringOf = IntStream.range(0, rings.size())
                .flatMap(ring ->
                        IntStream.range(0, rings.get(ring).cells().count).map(edge -> ring))
                .toArray();
        Buckets sets = Pieces.connectedSets(together);
        Pieces pieces = new Pieces(2, 1, together.coordinates, together.indices);
        for (int set = 0; set < sets.count(); set++) {
            int[] suspects = IntStream.of(sets.get(set))
                    .map(edge -> ringOf[edge])
                    .filter(isSuspect)
                    .toArray();
            Arrangement all =
                    suspects.length == 0 ? null : Arrangement.ofOne(pieces.take(sets.get(set)), null, settings);
            if (all == null || all.least >= 0) {
                IntStream.of(suspects).forEach(ring -> turned[ring] = null);
            }
        }
    }
}
