package org.bladesmith.mesh.solid.sew;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.bladesmith.mesh.cells.Facets;
import org.bladesmith.mesh.cells.RidgeMatcher;

/** A surface that is measured itself has each face once, however often and whichever way round the mesh lists it. */
public final class OneSide {
    private OneSide() {}

    /** Returns the facets that belong to a later copy of a face, ascending. */
    public static int[] repeats(Facets welded) {
        RepeatedFaces repeated = new RepeatedFaces(welded, RidgeMatcher.match(welded), 0);
        int[] kept = new int[repeated.faceCount];
        Arrays.fill(kept, -1);
        IntStream.Builder repeats = IntStream.builder();
        for (int facet = 0; facet < welded.count(); facet++) {
            int panel = repeated.panelOf[facet];
            int face = panel < 0 ? -1 : repeated.faceOf[panel];
            if (face >= 0 && kept[face] < 0) {
                kept[face] = panel;
            } else if (face >= 0 && kept[face] != panel) {
                repeats.add(facet);
            }
        }
        return repeats.build().toArray();
    }
}
