package org.bladesmith.mesh.mend;

import java.util.Arrays;
import org.bladesmith.mesh.cells.Facets;
import org.bladesmith.mesh.cells.Ridges;
import org.bladesmith.mesh.tools.IntList;
import org.bladesmith.mesh.tools.Partition;
import org.bladesmith.mesh.tools.TupleTable;

/**
 * Finds facets that repeat others by mistake.
 *
 * <p>Not every repeat is one: two bodies that share a face both have its facets. So a connected region of repeated
 * facets is thinned to one layer only if that leaves its ridges better matched.
 */
final class Duplicates {
    private final Ridges ridges;
    private final int d;

    /** For a facet on an irregular ridge, a number that it shares with those on the same vertices; else -1. */
    private final int[] shapeOf;

    private final IntList firstCopy = new IntList();
    private final int[] lastCopy;

    private Duplicates(Facets facets, Ridges ridges) {
        this.ridges = ridges;
        this.d = facets.d;
        this.shapeOf = new int[facets.count()];
        Arrays.fill(shapeOf, -1);
        for (int ridge = 0; ridge < ridges.irregularCount(); ridge++) {
            for (int use : ridges.uses(ridge)) {
                shapeOf[use / d] = 0;
            }
        }
        TupleTable shapes = new TupleTable(d);
        int[] vertices = new int[d];
        this.lastCopy = new int[shapeOf.length];
        for (int facet = 0; facet < shapeOf.length; facet++) {
            if (shapeOf[facet] >= 0) {
                facets.face(facet, Facets.NONE, Facets.NONE, vertices);
                shapeOf[facet] = shapes.number(vertices, 0);
                lastCopy[shapeOf[facet]] = facet;
                if (shapeOf[facet] == firstCopy.size()) {
                    firstCopy.add(facet);
                }
            }
        }
    }

    /** Returns the facets to leave out, ascending. */
    static int[] find(Facets facets, Ridges ridges) {
        for (int ridge = 0; ridge < ridges.irregularCount(); ridge++) {
            if (ridges.useCount(ridge) > 1 && ridges.net(ridge) != 0) {
                return new Duplicates(facets, ridges).surplus();
            }
        }
        return new int[0];
    }

    /** Copies may face opposite ways, so keeping the first and keeping the last are both weighed. */
    private int[] surplus() {
        Partition regions = new Partition(firstCopy.size());
        int[] anchors = uniteRegions(regions);
        int[] gainByFirst = new int[firstCopy.size()];
        int[] gainByLast = new int[firstCopy.size()];
        for (int ridge = 0; ridge < anchors.length; ridge++) {
            if (anchors[ridge] >= 0) {
                gainByFirst[regions.root(anchors[ridge])] += gain(ridge, true);
                gainByLast[regions.root(anchors[ridge])] += gain(ridge, false);
            }
        }
        IntList surplus = new IntList();
        for (int facet = 0; facet < shapeOf.length; facet++) {
            if (shapeOf[facet] >= 0) {
                int region = regions.root(shapeOf[facet]);
                boolean first = gainByFirst[region] >= gainByLast[region];
                if (Math.max(gainByFirst[region], gainByLast[region]) > 0 && !isKept(facet, first)) {
                    surplus.add(facet);
                }
            }
        }
        return surplus.toArray();
    }

    /** Returns, for each ridge, one of the repeated shapes on it, or -1. */
    private int[] uniteRegions(Partition regions) {
        int[] anchors = new int[ridges.irregularCount()];
        Arrays.fill(anchors, -1);
        for (int ridge = 0; ridge < anchors.length; ridge++) {
            for (int use : ridges.uses(ridge)) {
                int shape = shapeOf[use / d];
                if (firstCopy.get(shape) != lastCopy[shape]) {
                    regions.unite(shape, anchors[ridge] < 0 ? shape : anchors[ridge]);
                    anchors[ridge] = shape;
                }
            }
        }
        return anchors;
    }

    private int gain(int ridge, boolean first) {
        int[] uses = ridges.uses(ridge);
        int count = 0;
        int net = 0;
        for (int i = 0; i < uses.length; i++) {
            if (isKept(uses[i] / d, first)) {
                count++;
                net += ridges.sign(ridge, i);
            }
        }
        return mismatch(uses.length, ridges.net(ridge)) - mismatch(count, net);
    }

    /** Ranks a ridge: matched; where bodies touch, and turning can mend it; a hole's rim; a flip; the rest. */
    private static int mismatch(int count, int net) {
        if (net == 0) {
            return 0;
        }
        if (count > 2 && count % 2 == 0) {
            return 1;
        }
        return Math.min(count, 3) + 1;
    }

    private boolean isKept(int facet, boolean first) {
        return facet == (first ? firstCopy.get(shapeOf[facet]) : lastCopy[shapeOf[facet]]);
    }
}
