package org.bladesmith.mesh.union;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.bladesmith.mesh.cells.Pieces;
import org.bladesmith.mesh.tools.BoxTree;
import org.bladesmith.mesh.tools.Buckets;

/** Fills the voids that a surface seals off from the outside, with whatever stands in them. */
final class Voids {
    private Voids() {}

    /** Splits a surface into its connected pieces. Its new corners must have been rounded exactly. */
    static List<Surface> pieces(Surface surface) {
        List<Surface> pieces = new ArrayList<>();
        Buckets sets = Pieces.connectedSets(surface.cells);
        Pieces taker = new Pieces(surface.cells.d, surface.cells.k, surface.cells.coordinates, surface.cells.indices);
        for (int set = 0; set < sets.count(); set++) {
            int[] facets = sets.get(set);
            int firstCap = Arrays.binarySearch(facets, surface.cells.count - surface.capCount);
            int caps = facets.length - (firstCap < 0 ? ~firstCap : firstCap);
            pieces.add(new Surface(taker.take(facets), surface.origin, caps));
        }
        return pieces;
    }

    /** Returns those of some closed pieces, all about one origin, that face outward and lie in no void. */
    static List<Surface> outermost(List<Surface> pieces) {
        List<Surface> voids = new ArrayList<>();
        List<Surface> outermost = new ArrayList<>();
        for (Surface piece : pieces) {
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
