package org.bladesmith.mesh.solid.mend;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.bladesmith.mesh.cells.Cells;
import org.bladesmith.mesh.cells.Facets;
import org.bladesmith.mesh.solid.sew.Sheets;
import org.bladesmith.mesh.solid.winding.LevelSet;
import org.bladesmith.mesh.solid.winding.Visibility;
import org.bladesmith.mesh.solid.winding.Zipper;
import org.bladesmith.mesh.tools.Buckets;
import org.bladesmith.mesh.tools.Partition;

/**
 * Closes all rims that have no exact reading together. A <em>panel</em> is a shell with such a rim. Each is turned to face
 * the outside, and then the gaps are bridged where the winding number is a half.
 */
final class Bridges {
    /** Caps are made finer where that moves this share of the box around the panels. */
    private static final double FINE = 2e-5;

    /** Caps of no more than this share of the facets along them close a crack. */
    private static final double CRACK = 1e-3;

    final List<Opening> openings = new ArrayList<>();

    /** The facets of the panels that face the wrong way, as their sheets were sewn. */
    final BitSet backward = new BitSet();

    /** Takes the uses of the open ridges. It joins the sheets that a cap connects. */
    Bridges(Facets mesh, int[] patchOf, int[] uses, Sheets sheets, Additions additions) {
        if (uses.length == 0) {
            return;
        }
        int d = mesh.d;
        int[] shellOf = new int[patchOf.length];
        Arrays.setAll(shellOf, facet -> patchOf[facet] < 0 || sheets.isLeftOut(facet) ? -1 : sheets.joined(facet));
        Buckets shells = new Buckets(shellOf, shellOf.length);
        List<int[]> panels = IntStream.of(uses)
                .map(use -> sheets.joined(use / d))
                .distinct()
                .mapToObj(shells::get)
                .toList();
        if (panels.size() > 1) {
            turnOutward(mesh, panels, sheets);
        }
        Facets extended = additions.extended();
        Zipper zipper = new Zipper(extended);
        for (int use : uses) {
            zipper.add(mesh, use, backward.get(use / d) ? -sheets.sign(use / d) : sheets.sign(use / d));
        }
        Facets caps = new Facets(d, extended.coordinates, zipper.close());
        if (d == 3) {
            int[] corners = panels.stream()
                    .flatMapToInt(IntStream::of)
                    .flatMap(facet -> IntStream.of(mesh.vertices(facet)))
                    .toArray();
            caps = LevelSet.refine(caps, FINE * new Cells(d, d - 1, mesh.coordinates, corners).boxMagnitude());
        }
        for (int vertex = extended.vertexCount(); vertex < caps.vertexCount(); vertex++) {
            additions.vertex(caps.position(vertex));
        }
        open(mesh, uses, caps, sheets, additions);
    }

    private void turnOutward(Facets mesh, List<int[]> panels, Sheets sheets) {
        Facets sewn = new Facets(mesh.d, mesh.coordinates, mesh.indices.clone());
        panels.stream()
                .flatMapToInt(IntStream::of)
                .filter(facet -> sheets.sign(facet) < 0)
                .forEach(sewn::turn);
        boolean[] turn = new Visibility(sewn).backward(panels);
        IntStream.range(0, turn.length)
                .filter(panel -> turn[panel])
                .flatMap(panel -> IntStream.of(panels.get(panel)))
                .forEach(backward::set);
    }

    /** Makes one opening of all rims and caps that hang together. */
    private void open(Facets mesh, int[] uses, Facets caps, Sheets sheets, Additions additions) {
        int d = mesh.d;
        Partition connected = new Partition(caps.vertexCount());
        for (int corner = 0; corner < caps.indices.length; corner++) {
            connected.unite(caps.indices[corner], caps.indices[corner - corner % d]);
        }
        for (int use : uses) {
            for (int vertex : mesh.ridgeVertices(use)) {
                connected.unite(vertex, mesh.indices[mesh.beside(use)]);
            }
        }
        int[] labels = connected.label();
        Buckets rims = new Buckets(
                IntStream.of(uses)
                        .map(use -> labels[mesh.indices[mesh.beside(use)]])
                        .toArray(),
                connected.count());
        Buckets fillings = new Buckets(
                IntStream.range(0, caps.count())
                        .map(cap -> labels[caps.indices[d * cap]])
                        .toArray(),
                connected.count());
        for (int label = 0; label < rims.count(); label++) {
            if (rims.size(label) > 0) {
                Opening opening = new Opening(
                        mesh, IntStream.of(rims.get(label)).map(i -> uses[i]).toArray());
                IntStream.of(opening.facets).forEach(facet -> sheets.join(opening.facets[0], facet));
                additions.cap(opening, caps.only(fillings.get(label)).indices);
                opening.gap = caps.magnitude(fillings.get(label));
                opening.cause =
                        opening.gap > CRACK * mesh.magnitude(opening.facets) ? Flaw.Cause.BENT_HOLE : Flaw.Cause.CRACK;
                opening.group = mesh.vertexCount() + label;
                openings.add(opening);
            }
        }
    }
}
