package org.bladesmith.mesh.solid.contact;

import static org.bladesmith.mesh.solid.contact.CornerTree.CHART;
import static org.bladesmith.mesh.solid.contact.CornerTree.FACET;
import static org.bladesmith.mesh.solid.contact.CornerTree.SMALL;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.RecursiveAction;
import org.bladesmith.mesh.tools.IntList;

/** The facets that meet others, and which ones they meet. */
public final class Contacts {
    /** A test of two facets, which several threads may make at once. */
    public interface Test {
        boolean passes(int facet, int other);
    }

    private record Job(CornerTree tree, Test test, Budget budget, boolean firstOnly, List<IntList> results) {}

    /** Two nodes with this many facets between them are worth a task of their own. */
    private static final int TASK = 16384;

    /** Steps are reported to the budget in batches of this many. */
    private static final int BATCH = 8192;

    /** For each facet: where its partners end. */
    private final int[] ends;

    private final int[] partners;
    private final IntList touched = new IntList();

    private Contacts(int count, List<IntList> pairs) {
        ends = new int[count];
        for (IntList list : pairs) {
            for (int i = 0; i < list.size(); i++) {
                ends[list.get(i)]++;
            }
        }
        int total = 0;
        for (int facet = 0; facet < count; facet++) {
            int size = ends[facet];
            ends[facet] = total;
            total += size;
            if (size > 0) {
                touched.add(facet);
            }
        }
        partners = new int[total];
        for (IntList list : pairs) {
            for (int i = 0; i < list.size(); i++) {
                partners[ends[list.get(i)]++] = list.get(i ^ 1);
            }
        }
        Arrays.stream(touched()).forEach(facet -> Arrays.sort(partners, start(facet), ends[facet]));
    }

    /**
     * Finds the pairs that pass a test, with the help of the common pool if there is much to search.
     *
     * @param gap how far apart, in the file's numbers, two facets that pass may be
     */
    public static Contacts find(Charts charts, double gap, Test test, Budget budget) {
        List<IntList> pairs = search(charts, gap / charts.mesh.unit, test, budget, false);
        return new Contacts(pairs.isEmpty() ? 0 : charts.mesh.count, pairs);
    }

    /** Tells whether any two facets meet. */
    static boolean any(Charts charts, Budget budget) {
        return !search(charts, 0, charts.mesh::meet, budget, true).isEmpty();
    }

    private static List<IntList> search(Charts charts, double margin, Test test, Budget budget, boolean firstOnly) {
        CornerTree tree = new CornerTree(charts, Sieve.suspects(charts, margin), margin);
        Job job = new Job(tree, test, budget, firstOnly, Collections.synchronizedList(new ArrayList<>()));
        new Search(job, tree.root, tree.root).compute();
        return job.results;
    }

    /** Returns the facets that meet others, ascending. */
    public int[] touched() {
        return touched.toArray();
    }

    /** Returns the facets that one of those meets, ascending. */
    public int[] partners(int facet) {
        return Arrays.copyOfRange(partners, start(facet), ends[facet]);
    }

    /** Tells whether two facets meet. */
    public boolean has(int facet, int other) {
        return ends.length > 0 && Arrays.binarySearch(partners, start(facet), ends[facet], other) >= 0;
    }

    private int start(int facet) {
        return facet == 0 ? 0 : ends[facet - 1];
    }

    /** The search between two nodes, or within one. */
    @SuppressWarnings("serial") // never stored
    private static final class Search extends RecursiveAction {
        private final Job job;
        private final CornerBoxes first;
        private final CornerBoxes second;
        private final Separator separator = new Separator();
        private final IntList pairs = new IntList();
        private final List<Search> forked = new ArrayList<>();
        private final Extents ours = new Extents();
        private final Extents theirs = new Extents();
        private int steps;
        private int reported;

        Search(Job job, CornerBoxes first, CornerBoxes second) {
            this.job = job;
            this.first = first;
            this.second = second;
        }

        @Override
        protected void compute() {
            try {
                visit(first, second);
                report();
            } finally {
                for (int i = forked.size() - 1; i >= 0; i--) {
                    forked.get(i).quietlyJoin();
                }
            }
            for (Search search : forked) {
                search.join();
            }
            if (pairs.size() > 0) {
                job.results.add(pairs);
            }
        }

        private void report() {
            job.budget.addSteps(steps);
            job.budget.addContacts(job.firstOnly ? 0 : (pairs.size() - reported) / 2);
            steps = 0;
            reported = pairs.size();
        }

        private void visit(CornerBoxes a, CornerBoxes b) {
            if ((a.chart >= 0 && a.chart == b.chart) || (job.firstOnly && pairs.size() > 0)) {
                return;
            }
            if (++steps > BATCH) {
                report();
            }
            if (a != b && separator.areApart(a, b)) {
                return;
            }
            if (a.count() <= SMALL && b.count() <= SMALL) {
                testPairs(a, b);
            } else if (a == b) {
                CornerBoxes[] halves = job.tree.children(a);
                offer(halves[1], halves[1]);
                visit(halves[0], halves[0]);
                visit(halves[0], halves[1]);
            } else {
                boolean splitA = b.count() == 1 || (a.count() > 1 && a.spread >= b.spread);
                CornerBoxes[] halves = job.tree.children(splitA ? a : b);
                offer(halves[1], splitA ? b : a);
                visit(halves[0], splitA ? b : a);
            }
        }

        private void offer(CornerBoxes a, CornerBoxes b) {
            if (job.firstOnly || a.count() + b.count() < TASK || !a.boxMeets(b) || getSurplusQueuedTaskCount() > 2) {
                visit(a, b);
            } else {
                Search search = new Search(job, a, b);
                forked.add(search);
                search.fork();
            }
        }

        private void testPairs(CornerBoxes a, CornerBoxes b) {
            int[] items = job.tree.items;
            ours.select(items, a, b);
            theirs.select(items, b, a);
            steps += a.count() + b.count();
            if ((a.slender || b.slender) && ours.count * theirs.count > ours.count + theirs.count) {
                double[] axes = separator.axesAcross(a, b);
                ours.measureAlong(items, axes);
                theirs.measureAlong(items, axes);
            }
            for (int i = 0; i < ours.count; i++) {
                int own = ours.items[i];
                for (int j = 0, end = a == b ? i : theirs.count; j < end; j++) {
                    int other = theirs.items[j];
                    if (items[own + CHART] != items[other + CHART] && ours.meets(i, theirs, j)) {
                        test(items[own + FACET], items[other + FACET]);
                    }
                }
            }
        }

        private void test(int facet, int other) {
            steps++;
            if (job.test.passes(facet, other)) {
                pairs.add(facet);
                pairs.add(other);
            }
        }
    }
}
