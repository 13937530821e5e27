package org.bladesmith.mesh.cells;

import java.util.Arrays;
import java.util.BitSet;
import org.bladesmith.mesh.tools.Blocks;
import org.bladesmith.mesh.tools.IntList;
import org.bladesmith.mesh.tools.Partition;
import org.bladesmith.mesh.tools.TupleTable;
import org.jspecify.annotations.Nullable;

/**
 * Finds which simplices share a ridge. Each use of a ridge is filed under the ridge's least vertex, with a key that names the rest
 * of it. So matching needs no large hash table, and touches memory in about the order in which the mesh does.
 */
public final class RidgeMatcher {
    /** A forward use adds 2 to its ridge's tally and a backward one 3, so only one of each makes this. */
    private static final int REGULAR = 5;

    private final Facets facets;
    private final int d;
    private final int[] indices;
    private final @Nullable Partition patches;
    private final int @Nullable [] twins;
    private final TupleTable keys;
    private final int[] ridge;

    /** For each vertex: how many entries it has, then where its next one goes, and so at last where they end. */
    private final int[] ends;

    /** A key in the high half; in the low half a use, doubled, plus 1 if it runs backward. */
    private final long[] entries;

    private final BitSet collapsed = new BitSet();
    private final IntList starts = new IntList();
    private final IntList signedUses = new IntList();

    private RidgeMatcher(Facets facets, int vertexCount, @Nullable Partition patches, int @Nullable [] twins) {
        this.facets = facets;
        this.d = facets.d;
        this.indices = facets.indices;
        this.patches = patches;
        this.twins = twins;
        this.keys = new TupleTable(d - 2);
        this.ridge = new int[d - 1];
        this.ends = new int[vertexCount];
        this.entries = new long[indices.length];
    }

    public static Ridges match(Facets facets) {
        return match(facets, facets.vertexCount(), null);
    }

    /** Also fills an array of zeros with the {@linkplain #twins(Facets) twins}. */
    public static Ridges match(Facets facets, int @Nullable [] twins) {
        return match(facets, facets.vertexCount(), twins);
    }

    /** Reads only the indices, so that the simplices may lie in any dimension. */
    static Ridges match(Facets simplices, int vertexCount, int @Nullable [] twins) {
        Partition patches = new Partition(simplices.count());
        RidgeMatcher matcher = new RidgeMatcher(simplices, vertexCount, patches, twins);
        matcher.run();
        matcher.collapsed.stream().forEach(patches::exclude);
        matcher.starts.add(matcher.signedUses.size());
        return new Ridges(patches, matcher.starts.toArray(), matcher.signedUses.toArray());
    }

    /** Returns the other use of each regular ridge, one that is used once in each direction, plus one; else zero. */
    public static int[] twins(Facets facets) {
        int[] twins = new int[facets.indices.length];
        new RidgeMatcher(facets, facets.vertexCount(), null, twins).run();
        return twins;
    }

    private void run() {
        Blocks.runAll(facets.count(), Blocks.SIZE, false, this::count);
        allot();
        Blocks.runAll(facets.count(), Blocks.SIZE, false, this::file);
        int[] tallies = new int[Math.max(ends.length, keys.count())];
        Blocks.runAll(ends.length, Blocks.SIZE, false, (from, to) -> match(from, to, tallies));
    }

    private void count(int from, int to) {
        for (int facet = from; facet < to; facet++) {
            if (!(d == 3 ? countTriangle(3 * facet) : countFacet(facet))) {
                collapsed.set(facet);
            }
        }
    }

    private boolean countFacet(int facet) {
        if (facets.isCollapsed(facet)) {
            return false;
        }
        for (int use = facet * d; use < (facet + 1) * d; use++) {
            facets.face(facet, use, Facets.NONE, ridge);
            ends[ridge[0]]++;
        }
        return true;
    }

    private boolean countTriangle(int corner) {
        int a = indices[corner];
        int b = indices[corner + 1];
        int c = indices[corner + 2];
        if (a == b || b == c || c == a) {
            return false;
        }
        ends[Math.min(b, c)]++;
        ends[Math.min(c, a)]++;
        ends[Math.min(a, b)]++;
        return true;
    }

    private void allot() {
        for (int vertex = 0, start = 0; vertex < ends.length; vertex++) {
            int size = ends[vertex];
            ends[vertex] = start;
            start += size;
        }
    }

    private void file(int from, int to) {
        for (int facet = from; facet < to; facet++) {
            if (d == 3) {
                fileTriangle(3 * facet);
            } else if (!collapsed.get(facet)) {
                fileFacet(facet);
            }
        }
    }

    private void fileFacet(int facet) {
        for (int use = facet * d; use < (facet + 1) * d; use++) {
            int sign = facets.face(facet, use, Facets.NONE, ridge);
            file(ridge[0], keys.number(ridge, 1), use, sign);
        }
    }

    /** The ridges of a triangle need no sorting, and each has its other vertex as its key. */
    private void fileTriangle(int corner) {
        int a = indices[corner];
        int b = indices[corner + 1];
        int c = indices[corner + 2];
        if (a == b || b == c || c == a) {
            return;
        }
        file(Math.min(b, c), Math.max(b, c), corner, c - b);
        file(Math.min(c, a), Math.max(c, a), corner + 1, a - c);
        file(Math.min(a, b), Math.max(a, b), corner + 2, b - a);
    }

    private void file(int least, int key, int use, int sign) {
        entries[ends[least]++] = (long) key << 32 | (long) use << 1 | sign >>> 31;
    }

    private void match(int fromVertex, int toVertex, int[] tallies) {
        int from = fromVertex == 0 ? 0 : ends[fromVertex - 1];
        for (int vertex = fromVertex; vertex < toVertex; vertex++) {
            int to = ends[vertex];
            for (int at = from; at < to; at++) {
                tallies[(int) (entries[at] >>> 32)] += 2 + ((int) entries[at] & 1);
            }
            int irregular = pair(from, to, tallies);
            if (irregular > from) {
                keep(from, irregular, tallies);
            }
            from = to;
        }
    }

    /** Hands over the regular ridges. Moves the other entries to the front, and returns where those end. */
    private int pair(int from, int to, int[] tallies) {
        int irregular = from;
        for (int at = from; at < to; at++) {
            long entry = entries[at];
            int key = (int) (entry >>> 32);
            int use = (int) entry >>> 1;
            int tally = tallies[key];
            if (tally == REGULAR) {
                tallies[key] = ~use;
            } else if (tally < 0) {
                tallies[key] = 0;
                join(~tally, use);
            } else {
                entries[irregular++] = entry;
            }
        }
        return irregular;
    }

    private void join(int use, int other) {
        if (patches != null) {
            patches.unite(facetOf(use, d), facetOf(other, d));
        }
        if (twins != null) {
            twins[use] = other + 1;
            twins[other] = use + 1;
        }
    }

    /** Dividing by 3 is a multiplication by 2³³ / 3, rounded up. The quick compiler does not see that by itself. */
    private static int facetOf(int use, int d) {
        return d == 3 ? (int) ((use * 0xAAAAAAABL) >>> 33) : use / d;
    }

    private void keep(int from, int to, int[] tallies) {
        Arrays.sort(entries, from, to);
        for (int at = from; at < to; at++) {
            int key = (int) (entries[at] >>> 32);
            if (tallies[key] != 0) {
                tallies[key] = 0;
                starts.add(signedUses.size());
            }
            signedUses.add((int) entries[at]);
        }
    }
}
