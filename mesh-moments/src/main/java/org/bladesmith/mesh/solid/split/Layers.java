package org.bladesmith.mesh.solid.split;

/**
 * Three counts about a place on a facet, packed so that one addition changes them all: the winding number in front of
 * it; the other facets that lie in the same place, with sign; and how many of those have a lower number. Of facets
 * that coincide, the one with the lowest number stands for all.
 */
public final class Layers {
    public static final long ONE_IN_FRONT = 1L << 32;

    private Layers() {}

    /** Returns the count for one coincident facet, which faces the same way (1) or the other (-1). */
    static long coincident(int sense, boolean lower) {
        return ((long) sense << 16) + (lower ? 1 : 0);
    }

    /** Packs the winding numbers on both sides of a place, and whether this facet stands for all that lie there. */
    public static long of(int front, int back, boolean own) {
        return front * ONE_IN_FRONT + coincident(back - front - 1, !own);
    }

    public static int front(long layers) {
        return (int) ((layers + (1L << 31)) >> 32);
    }

    /** Returns the winding number behind the facet, and behind those that coincide with it. */
    public static int back(long layers) {
        return front(layers) + 1 + ((int) layers >> 16);
    }

    public static boolean isOwn(long layers) {
        return (short) layers == 0;
    }
}
