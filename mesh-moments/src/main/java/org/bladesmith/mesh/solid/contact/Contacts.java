package org.bladesmith.mesh.solid.contact;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.bladesmith.mesh.tools.Buckets;

/** The facets that meet others, and which ones they meet. */
public final class Contacts {
    /** A test of two facets, which several threads may make at once. */
    public interface Test {
        boolean passes(int facet, int other);
    }

    /** The pairs, one after another, and where each facet stands among them. */
    private final int[] pairs;

    private final Buckets places;

    private Contacts(int count, int[] pairs) {
        this.pairs = pairs;
        this.places = new Buckets(pairs, pairs.length == 0 ? 0 : count);
    }

    /**
     * Finds the pairs that pass a test, with the help of the common pool if there is much to search.
     *
     * @param gap how far apart, in the file's numbers, two facets that pass may be
     */
    public static Contacts find(Charts charts, double gap, Test test, Budget budget) {
        return among(charts, Sieve.suspects(charts, gap / charts.mesh.unit), gap, test, budget, false);
    }

    /** Tells whether any two facets meet. */
    static boolean any(Charts charts, Budget budget) {
        return among(charts, Sieve.suspects(charts, 0), 0, charts.mesh::meet, budget, true).pairs.length > 0;
    }

    static Contacts among(Charts charts, int[] facets, double gap, Test test, Budget budget, boolean firstOnly) {
        CornerTree tree = new CornerTree(charts, facets, gap / charts.mesh.unit);
        return new Contacts(charts.mesh.count, PairSearch.run(tree, test, budget, firstOnly));
    }

    /** Returns the facets that meet others, ascending. */
    public int[] touched() {
        return IntStream.range(0, places.count())
                .filter(facet -> places.size(facet) > 0)
                .toArray();
    }

    /** Returns the facets that one meets, ascending. */
    public int[] partners(int facet) {
        int[] partners = pairs.length == 0 ? pairs : places.get(facet);
        Arrays.setAll(partners, i -> pairs[partners[i] ^ 1]);
        Arrays.sort(partners);
        return partners;
    }
}
