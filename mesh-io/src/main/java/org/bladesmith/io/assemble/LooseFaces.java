package org.bladesmith.io.assemble;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.bladesmith.io.scan.Source;
import org.bladesmith.mesh.Complex;
import org.bladesmith.mesh.tools.IntList;
import org.bladesmith.mesh.tools.Partition;
import org.bladesmith.mesh.tools.TupleTable;
import org.jspecify.annotations.Nullable;

/**
 * The faces of a file that also has solid cells. Most only label the cells' own faces. A surface that reaches beyond the
 * cells' vertices is something else, and if it is closed, it bounds a further body.
 */
final class LooseFaces {
    private LooseFaces() {}

    /** Returns the faces of such bodies, or null if there are none. */
    static @Nullable Complex closed(Source source, Complex cells, int[] triangles) {
        int[] solid = cells.indices();
        int[] both =
                IntStream.concat(IntStream.of(triangles), IntStream.of(solid)).toArray();
        int[] corners = Complex.wrap(3, 0, cells.coordinates(), both).welded().indices();
        BitSet used = new BitSet();
        IntStream.range(triangles.length, corners.length).forEach(at -> used.set(corners[at]));

        Partition surfaces = new Partition(triangles.length / 3);
        TupleTable edges = new TupleTable(2);
        IntList firstFaces = new IntList();
        BitSet shared = new BitSet();
        for (int at = 0; at < triangles.length; at++) {
            int to = corners[at - at % 3 + (at + 1) % 3];
            if (!Turns.isCollapsed(corners, at / 3)) {
                int edge = edges.number(new int[] {Math.min(corners[at], to), Math.max(corners[at], to)}, 0);
                shared.set(edge, edge < firstFaces.size());
                if (edge == firstFaces.size()) {
                    firstFaces.add(at / 3);
                }
                surfaces.unite(at / 3, firstFaces.get(edge));
            }
        }
        int[] surfaceOf = surfaces.label();
        BitSet loose = new BitSet();
        IntStream.range(0, triangles.length)
                .filter(at -> !used.get(corners[at]) && !Turns.isCollapsed(corners, at / 3))
                .forEach(at -> loose.set(surfaceOf[at / 3]));
        BitSet closed = (BitSet) loose.clone();
        IntStream.range(0, edges.count())
                .filter(edge -> !shared.get(edge))
                .forEach(edge -> closed.clear(surfaceOf[firstFaces.get(edge)]));

        if (!closed.equals(loose)) {
            source.warn("lost", "Faces beside the solid cells that do not close up were left out.");
        }
        if (closed.isEmpty()) {
            return null;
        }
        source.warn(
                "closed",
                "The file has a closed surface beside its solid cells. Both are measured, by their boundary.");
        IntStream kept = IntStream.range(0, triangles.length)
                .filter(at -> closed.get(surfaceOf[at / 3]))
                .map(at -> triangles[at]);
        return Complex.wrap(3, 2, cells.coordinates(), kept.toArray());
    }
}
