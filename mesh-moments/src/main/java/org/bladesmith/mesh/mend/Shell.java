package org.bladesmith.mesh.mend;

import java.util.Arrays;

/** A closed, connected set of facets that agree with their neighbours. It may face outward or inward. */
public final class Shell {
    private final Facets facets;
    private final int[] members;
    private final int firstCap;
    private final int givenCount;
    private final double gap;
    private final int[] flipped;

    Shell(Facets facets, int[] members, int firstCap, int givenCount, double gap, int[] flipped) {
        this.facets = facets;
        this.members = members;
        this.firstCap = firstCap;
        this.givenCount = givenCount;
        this.gap = gap;
        this.flipped = flipped;
    }

    /** Returns the shell by itself: first {@link #givenCount} facets of the input, then its caps. */
    public Facets facets() {
        return facets;
    }

    /** Returns how many of its {@link #facets} are not caps. */
    public int givenCount() {
        return givenCount;
    }

    /** Returns the numbers, in the whole mesh, of its facets and caps. */
    public int[] members() {
        return members;
    }

    /** Returns the numbers, in the input, of its facets. */
    public int[] given() {
        int found = Arrays.binarySearch(members, firstCap);
        return Arrays.copyOf(members, found < 0 ? ~found : found);
    }

    /** Returns the total magnitude of the gaps that its caps close. */
    public double gap() {
        return gap;
    }

    /** Returns the numbers, in the input, of the facets that were turned to agree with the rest. */
    public int[] flipped() {
        return flipped;
    }
}
