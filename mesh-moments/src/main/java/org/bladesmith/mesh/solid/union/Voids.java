package org.bladesmith.mesh.solid.union;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.bladesmith.mesh.cells.Pieces;
import org.bladesmith.mesh.solid.overlay.Stitcher;
import org.bladesmith.mesh.tools.BoxTree;
import org.bladesmith.mesh.tools.Buckets;

/** Fills the voids that a surface seals off from the outside, with whatever stands in them. */
final class Voids {
    private Voids() {}

    /** Splits a surface into its connected pieces. */
    static List<Envelope> pieces(Envelope cut) {
        Envelope envelope = cut.cells.d > 3
                ? new Envelope(Stitcher.welded(cut.cells, cut.slit), cut.origin, cut.capCount)
                : Slits.closed(cut.sealed(), 0);
        List<Envelope> pieces = new ArrayList<>();
        Buckets sets = Pieces.connectedSets(envelope.cells);
        Pieces taker =
                new Pieces(envelope.cells.d, envelope.cells.k, envelope.cells.coordinates, envelope.cells.indices);
        for (int set = 0; set < sets.count(); set++) {
            int[] facets = sets.get(set);
            int firstCap = Arrays.binarySearch(facets, envelope.cells.count - envelope.capCount);
            int caps = facets.length - (firstCap < 0 ? ~firstCap : firstCap);
            pieces.add(new Envelope(taker.take(facets), envelope.origin, caps));
        }
        return pieces;
    }

    /** Returns those of some closed pieces, all about one origin, that face outward and lie in no void. */
    static List<Envelope> outermost(List<Envelope> pieces) {
        List<Envelope> voids = new ArrayList<>();
        List<Envelope> outermost = new ArrayList<>();
        for (Envelope piece : pieces) {
            (piece.inside().weight() < 0 ? voids : outermost).add(piece);
        }
        if (!voids.isEmpty()) {
            int d = voids.get(0).cells.d;
            double[] boxes = BoxTree.emptyBoxes(d, voids.size());
            for (int i = 0; i < voids.size(); i++) {
                BoxTree.include(d, boxes, i, voids.get(i).cells.min, 0);
                BoxTree.include(d, boxes, i, voids.get(i).cells.max, 0);
            }
            BoxTree tree = new BoxTree(d, boxes);
            outermost.removeIf(piece -> Arrays.stream(tree.meeting(piece.cells.min, piece.cells.min))
                    .anyMatch(hollow -> piece.liesIn(voids.get(hollow))));
        }
        return outermost;
    }
}
