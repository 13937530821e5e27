package org.bladesmith.mesh.solid.sew;

import java.util.HashMap;
import java.util.Map;
import org.bladesmith.mesh.cells.Facets;
import org.bladesmith.mesh.tools.Buckets;
import org.bladesmith.mesh.tools.Partition;
import org.bladesmith.mesh.tools.TupleTable;

/** Splits open ridges beyond 3D into closed loops, so that openings which only touch each get a cap of their own. */
final class Loops {
    private Loops() {}

    /** Chains ridges that are alone at a hinge, and then the chains that end at one. An <em>end</em> is a ridge's hinge. */
    static Partition of(Facets facets, int[] uses, Sheets sheets) {
        int width = facets.d - 1;
        TupleTable table = new TupleTable(width - 1);
        int[] hinge = new int[width - 1];
        int[] hingeOf = new int[uses.length * width];
        int[] signs = new int[hingeOf.length];
        for (int end = 0; end < signs.length; end++) {
            int use = uses[end / width];
            int corner = use - use % facets.d + (use + 1 + end % width) % facets.d;
            signs[end] = sheets.sign(use / facets.d) * facets.face(use / facets.d, use, corner, hinge);
            hingeOf[end] = table.number(hinge, 0);
        }
        Buckets hinges = new Buckets(hingeOf, table.count());
        Partition chains = new Partition(uses.length);
        for (int at = 0; at < 2 * hinges.count(); at++) {
            int[] ends = hinges.get(at % hinges.count());
            Map<Integer, Integer> nets = new HashMap<>();
            for (int i = 0; i < ends.length && (ends.length == 2) == (at < hinges.count()); i++) {
                nets.merge(chains.root(ends[i] / width), signs[ends[i]], (a, b) -> a + b == 0 ? null : a + b);
            }
            nets.keySet()
                    .forEach(chain ->
                            chains.unite(chain, nets.keySet().iterator().next()));
        }
        return chains;
    }
}
