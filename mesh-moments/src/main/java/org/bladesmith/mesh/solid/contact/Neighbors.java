package org.bladesmith.mesh.solid.contact;

import java.util.Arrays;
import org.bladesmith.mesh.solid.facet.ExactFacets;
import org.bladesmith.mesh.tools.Blocks;

/**
 * Which facet lies across each ridge. Ridge {@code 3f + i} is, in 3D, the edge of facet f from corner i to the next;
 * in 2D it is corner i itself. A ridge has a twin only if exactly two facets use it, once in each direction.
 */
final class Neighbors {
    static final int NONE = -1;

    private final ExactFacets skin;
    private final int[] corners;
    private final int[] twins;

    /** For each vertex, the latest ridge filed under it, plus one. Until matched, {@link #twins} holds the one before. */
    private final int[] latest;

    /** For the other end of a ridge: a ridge that waits for its twin, plus one; or the complement of a matched one. */
    private final int[] waiting;

    private int[] filed = new int[16];

    private Neighbors(ExactFacets skin, int[] twins) {
        this.skin = skin;
        this.corners = skin.corners;
        this.twins = twins;
        this.latest = new int[skin.spare];
        this.waiting = new int[skin.spare];
    }

    /** Writes the twin of each ridge, or {@link #NONE}. */
    static void findTwins(ExactFacets skin, int[] twins) {
        Neighbors neighbors = new Neighbors(skin, twins);
        for (int from = 0; from < skin.count; from += Blocks.SIZE) {
            neighbors.file(from, Math.min(from + Blocks.SIZE, skin.count));
        }
        for (int vertex = 0; vertex < skin.spare; vertex++) {
            neighbors.match(vertex);
        }
    }

    /** Files each ridge under its least vertex. */
    private void file(int from, int to) {
        for (int facet = from; facet < to; facet++) {
            int ridge = 3 * facet;
            int a = corners[ridge];
            int b = corners[ridge + 1];
            int c = corners[ridge + 2];
            if (skin.isCollapsed(facet)) {
                Arrays.fill(twins, ridge, ridge + 3, NONE);
            } else if (skin.d == 3) {
                fileUnder(Math.min(a, b), ridge);
                fileUnder(Math.min(b, c), ridge + 1);
                fileUnder(Math.min(c, a), ridge + 2);
            } else {
                fileUnder(a, ridge);
                fileUnder(b, ridge + 1);
                twins[ridge + 2] = NONE;
            }
        }
    }

    private void fileUnder(int vertex, int ridge) {
        twins[ridge] = latest[vertex] - 1;
        latest[vertex] = ridge + 1;
    }

    /** The shells are closed, so a ridge that is used twice is used in both directions. */
    private void match(int vertex) {
        int size = 0;
        for (int ridge = latest[vertex] - 1, before; ridge != NONE; ridge = before) {
            before = twins[ridge];
            twins[ridge] = NONE;
            int end = skin.d == 2 ? vertex : Math.max(corners[ridge], corners[ridge % 3 == 2 ? ridge - 2 : ridge + 1]);
            int other = waiting[end];
            if (other == 0) {
                waiting[end] = ridge + 1;
                if (size == filed.length) {
                    filed = Arrays.copyOf(filed, 2 * size);
                }
                filed[size++] = end;
            } else if (other > 0) {
                twins[ridge] = other - 1;
                twins[other - 1] = ridge;
                waiting[end] = ~ridge;
            } else if (twins[~other] != NONE) {
                twins[twins[~other]] = NONE;
                twins[~other] = NONE;
            }
        }
        for (int i = 0; i < size; i++) {
            waiting[filed[i]] = 0;
        }
    }
}
