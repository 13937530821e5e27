package org.bladesmith.mesh.mend;

import java.util.Arrays;
import org.bladesmith.mesh.cells.Facets;
import org.bladesmith.mesh.cells.Ridges;

/** Patches sewn into sheets. In each sheet, the patches that face against the larger part count as turned. */
final class Sheets {
    private final int[] patchOf;
    private final int[] parents;
    private final int[] sizes;

    /** Whether a patch faces as its parent does (1) or against it (-1). */
    private final byte[] sides;

    /** For the root of a sheet: the magnitude that faces as it does, less that which faces against it. */
    private final double[] majorities;

    Sheets(Facets facets, Ridges ridges) {
        patchOf = ridges.patchOf;
        parents = new int[ridges.patchCount];
        sizes = new int[ridges.patchCount];
        sides = new byte[ridges.patchCount];
        majorities = new double[ridges.patchCount];
        Arrays.fill(parents, -1);
        Arrays.fill(sizes, 1);
        for (int from = 0, to = 0; from < patchOf.length; from = to) {
            while (to < patchOf.length && patchOf[to] == patchOf[from]) {
                to++;
            }
            if (patchOf[from] >= 0) {
                majorities[patchOf[from]] += facets.magnitude(from, to);
            }
        }
    }

    /** Returns a patch that stands for the sheet of a facet. */
    int of(int facet) {
        int patch = patchOf[facet];
        while (parents[patch] >= 0) {
            patch = parents[patch];
        }
        return patch;
    }

    /** Returns -1 if a facet counts as turned, else 1. */
    int sign(int facet) {
        return majorities[of(facet)] < 0 ? -side(facet) : side(facet);
    }

    /**
     * Sews two facets together along a ridge, so that they come to run along it in opposite directions.
     *
     * @param opposite whether they do so in the input
     * @return false if that cannot be, because they already are in one sheet, the other way round
     */
    boolean sew(int facet, int other, boolean opposite) {
        int side = side(facet) * side(other) * (opposite ? 1 : -1);
        int first = of(facet);
        int second = of(other);
        if (first == second) {
            return side > 0;
        }
        int root = sizes[first] >= sizes[second] ? first : second;
        int child = first + second - root;
        parents[child] = root;
        sides[child] = (byte) side;
        sizes[root] += sizes[child];
        majorities[root] += side * majorities[child];
        return true;
    }

    private int side(int facet) {
        int side = 1;
        for (int patch = patchOf[facet]; parents[patch] >= 0; patch = parents[patch]) {
            side *= sides[patch];
        }
        return side;
    }
}
