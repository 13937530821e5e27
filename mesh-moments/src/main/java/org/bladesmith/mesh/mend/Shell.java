package org.bladesmith.mesh.mend;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A closed, connected set of facets that agree with their neighbours. It may face outward or inward. */
public final class Shell {
    private final Facets whole;
    private final Facets facets;

    /** The number in the whole mesh of each of its facets; null where it is the whole mesh. */
    private final int @Nullable [] members;

    private final int givenCount;
    private final double gap;
    private final int[] flipped;

    private Shell(Facets whole, Facets facets, int @Nullable [] members, int givenCount, double gap, int[] flipped) {
        this.whole = whole;
        this.facets = facets;
        this.members = members;
        this.givenCount = givenCount;
        this.gap = gap;
        this.flipped = flipped;
    }

    /**
     * Splits a mesh whose first {@code inputCount} facets are not caps.
     *
     * @param shellOf the shell of each facet, or -1 for one that is collapsed
     * @param gaps the gap of each shell
     * @param flipped the facets that were turned, by shell
     */
    static List<Shell> split(Facets whole, int inputCount, int[] shellOf, double[] gaps, Buckets flipped) {
        if (gaps.length == 0) {
            return List.of();
        }
        gatherCollapsed(whole, shellOf);
        if (gaps.length == 1) {
            return List.of(new Shell(whole, whole, null, inputCount, gaps[0], flipped.get(0)));
        }
        Buckets byShell = new Buckets(shellOf, gaps.length);
        List<Shell> shells = new ArrayList<>(gaps.length);
        int[] scratch = new int[whole.vertexCount()];
        for (int shell = 0; shell < gaps.length; shell++) {
            int[] members = byShell.get(shell);
            int firstCap = Arrays.binarySearch(members, inputCount);
            int given = firstCap < 0 ? ~firstCap : firstCap;
            shells.add(new Shell(whole, whole.copy(members, scratch), members, given, gaps[shell], flipped.get(shell)));
        }
        return shells;
    }

    /** Moves collapsed facets to one vertex of a shell, so that they neither add rounding nor widen a box. */
    private static void gatherCollapsed(Facets whole, int[] shellOf) {
        int live = 0;
        while (shellOf[live] < 0) {
            live++;
        }
        for (int facet = 0; facet < shellOf.length; facet++) {
            if (shellOf[facet] < 0) {
                whole.collapse(facet, whole.indices[live * whole.d]);
            }
        }
    }

    /** Returns the shell by itself: first {@link #givenCount} facets of the input, then its caps. */
    public Facets facets() {
        return facets;
    }

    /** Returns how many of its {@link #facets} are not caps. */
    public int givenCount() {
        return givenCount;
    }

    /** Returns the numbers, in the input, of its facets. */
    public int[] given() {
        int[] given = new int[givenCount];
        Arrays.setAll(given, this::member);
        return given;
    }

    /** Returns the total magnitude of the gaps that its caps close. */
    public double gap() {
        return gap;
    }

    /** Returns the numbers, in the input, of the facets that were turned to agree with the rest. */
    public int[] flipped() {
        return flipped;
    }

    /** Turns its facets and caps in the whole mesh. */
    public void turn() {
        for (int facet = 0, count = facets.count(); facet < count; facet++) {
            whole.turn(member(facet));
        }
    }

    private int member(int facet) {
        return members == null ? facet : members[facet];
    }
}
