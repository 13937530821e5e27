package org.bladesmith.mesh.solid.contact;

import static org.bladesmith.mesh.solid.contact.CornerTree.CHART;
import static org.bladesmith.mesh.solid.contact.CornerTree.FACET;
import static org.bladesmith.mesh.solid.contact.CornerTree.SMALL;

import java.util.ArrayList;
import java.util.List;
import org.bladesmith.mesh.tools.Blocks;
import org.bladesmith.mesh.tools.IntList;

/** The search between two nodes of a tree, or within one. It leaves large pairs to the next round, which threads share. */
final class PairSearch {
    private record Job(CornerTree tree, Contacts.Test test, Budget budget, boolean firstOnly, long large) {}

    /** A tree of so many facets is worth more than one thread, and is searched in about so many pieces. */
    private static final int SHARED = 1024;

    private static final int PIECES = 16;

    /** Steps are reported to the budget in batches of this many. */
    private static final int BATCH = 8192;

    private final Job job;
    private final Separator separator = new Separator();
    private final Extents ours = new Extents();
    private final Extents theirs = new Extents();
    private final IntList pairs = new IntList();
    private final List<CornerBoxes> later = new ArrayList<>();
    private int steps;
    private int reported;

    private PairSearch(Job job) {
        this.job = job;
    }

    /** Returns the pairs of facets of different charts that pass a test, one after another. */
    static int[] run(CornerTree tree, Contacts.Test test, Budget budget, boolean firstOnly) {
        long count = tree.root.count();
        long piece = firstOnly || count < SHARED ? count : count / PIECES;
        Job job = new Job(tree, test, budget, firstOnly, piece * piece);
        IntList found = new IntList();
        for (List<CornerBoxes> next = List.of(tree.root, tree.root); !next.isEmpty(); ) {
            List<CornerBoxes> nodes = next;
            PairSearch[] searches = new PairSearch[nodes.size() / 2];
            Blocks.runAll(searches.length, 1, searches.length > 1, (i, end) -> {
                searches[i] = new PairSearch(job);
                searches[i].visit(nodes.get(2 * i), nodes.get(2 * i + 1), true);
                searches[i].report();
            });
            next = new ArrayList<>();
            for (PairSearch search : searches) {
                found.addAll(search.pairs);
                next.addAll(search.later);
            }
        }
        return found.trimmed();
    }

    private void report() {
        job.budget.addSteps(steps);
        job.budget.addContacts(job.firstOnly ? 0 : (pairs.size() - reported) / 2);
        steps = 0;
        reported = pairs.size();
    }

    private void visit(CornerBoxes a, CornerBoxes b, boolean first) {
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
        } else if (!first && (long) a.count() * b.count() > job.large) {
            later.addAll(List.of(a, b));
        } else if (a == b) {
            CornerBoxes[] halves = job.tree.children(a);
            visit(halves[0], halves[0], false);
            visit(halves[1], halves[1], false);
            visit(halves[0], halves[1], false);
        } else {
            boolean splitA = b.count() == 1 || (a.count() > 1 && a.spread >= b.spread);
            for (CornerBoxes half : job.tree.children(splitA ? a : b)) {
                visit(half, splitA ? b : a, false);
            }
        }
    }

    private void testPairs(CornerBoxes a, CornerBoxes b) {
        int[] items = job.tree.items;
        steps += a.count() + b.count();
        ours.select(items, a, b);
        if (ours.count == 0) {
            return;
        }
        theirs.select(items, b, a);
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
                    steps++;
                    if (job.test.passes(items[own + FACET], items[other + FACET])) {
                        pairs.add(items[own + FACET]);
                        pairs.add(items[other + FACET]);
                    }
                }
            }
        }
    }
}
