package org.bladesmith.io.assemble;

import java.util.Arrays;
import org.bladesmith.io.scan.Source;
import org.bladesmith.mesh.Finding;
import org.bladesmith.mesh.tools.IntList;
import org.bladesmith.mesh.tools.TupleTable;

/**
 * Finds cells that fill space and stand in a file more than once, whatever the order and the numbers of their corners.
 * A cell is known by a sum of 128-bit hashes of its corners' positions, so no vertices have to be welded first. Among
 * 10⁸ different cells, the chance that two have the same sum is below 10⁻²².
 */
public final class Repeats {
    private final Source source;
    private final int d;
    private final TupleTable seen = new TupleTable(4);
    private final int[] key = new int[4];

    /** Takes how many coordinates a vertex has. */
    public Repeats(Source source, int d) {
        this.source = source;
        this.d = d;
    }

    /** Notes the cell whose corners start at {@code corners[from]}. If it was noted before, warns and returns false. */
    public boolean isNew(double[] coordinates, int[] corners, int from, int count) {
        long low = 0;
        long high = 0;
        for (int i = from; i < from + count; i++) {
            low += hash(coordinates, corners[i], 1);
            high += hash(coordinates, corners[i], 2);
        }
        key[0] = (int) low;
        key[1] = (int) (low >>> 32);
        key[2] = (int) high;
        key[3] = (int) (high >>> 32);
        boolean isNew = seen.count() == seen.number(key, 0);
        if (!isNew && !source.hasWarned("repeat")) {
            source.found(Finding.Kind.DUPLICATE_FACETS);
            source.warn(
                    "repeat",
                    "Cells are repeated, first the one at " + Assembler.describe(d, coordinates, corners[from])
                            + "; each counts once.");
        }
        return isNew;
    }

    /** Drops the repeats from a list of d-simplices. */
    public void dropFrom(IntList simplices, double[] coordinates) {
        int kept = 0;
        for (int at = 0; at < simplices.size(); at += d + 1) {
            if (isNew(coordinates, simplices.array(), at, d + 1)) {
                System.arraycopy(simplices.array(), at, simplices.array(), kept, d + 1);
                kept += d + 1;
            }
        }
        simplices.truncate(kept);
    }

    /** Drops the repeats from triangles in the plane. A polygon's triangles, as {@link Faces} lists them, go together. */
    void dropFrom(IntList triangles, IntList fans, double[] coordinates) {
        int[] all = triangles.array();
        int kept = 0;
        for (int at = 0, fan = 0; at < triangles.size(); ) {
            boolean polygon = fan < fans.size() && fans.get(fan) == at;
            int length = polygon ? 3 * (fans.get(fan + 1) - 2) : 3;
            int[] corners =
                    polygon ? Arrays.stream(all, at, at + length).distinct().toArray() : all;
            if (isNew(coordinates, corners, polygon ? 0 : at, polygon ? corners.length : 3)) {
                System.arraycopy(all, at, all, kept, length);
                kept += length;
            }
            at += length;
            fan += polygon ? 2 : 0;
        }
        triangles.truncate(kept);
    }

    private long hash(double[] coordinates, int vertex, long seed) {
        long hash = seed * TupleTable.MIX;
        for (int axis = 0; axis < d; axis++) {
            // Adding zero makes -0.0 equal to 0.0.
            hash += Double.doubleToLongBits(coordinates[d * vertex + axis] + 0.0);
            for (int round = 0; round < 3; round++) {
                hash = (hash ^ hash >>> 32) * TupleTable.MIX;
            }
        }
        return hash;
    }
}
