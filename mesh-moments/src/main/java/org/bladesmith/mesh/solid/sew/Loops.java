package org.bladesmith.mesh.solid.sew;

import java.util.Arrays;
import org.bladesmith.mesh.tools.IntList;
import org.bladesmith.mesh.tools.Partition;

/**
 * Splits a rim into closed loops, so that openings which only touch each get a cap of their own.
 *
 * <p>Ridges that are alone at a hinge are chained. A chain that closes on itself is a loop, and is set aside, which may
 * leave others alone at a hinge. Chains that never close stay together.
 */
final class Loops {
    /** A row of touching openings loses its outer two in each round. The limit keeps the time linear. */
    private static final int ROUNDS = 16;

    private final Rim rim;
    private final Sheets sheets;
    private final Partition chains;
    private final boolean[] setAside;

    private Loops(Rim rim, Sheets sheets) {
        this.rim = rim;
        this.sheets = sheets;
        this.chains = new Partition(rim.size());
        this.setAside = new boolean[rim.size()];
    }

    /** Returns the ridges of the rim, by loop. */
    static Partition of(Rim rim, Sheets sheets) {
        Loops loops = new Loops(rim, sheets);
        int[] crossings = new int[rim.hinges.count()];
        Arrays.setAll(crossings, hinge -> hinge);
        crossings = loops.chain(crossings, 2);
        for (int round = 0; round < ROUNDS && crossings.length > 0 && loops.setClosedAside(crossings); round++) {
            crossings = loops.chain(crossings, 2);
        }
        loops.chain(crossings, Integer.MAX_VALUE);
        return loops.chains;
    }

    /** Chains the ridges at those hinges that have at most so many left, and returns the other hinges. */
    private int[] chain(int[] hinges, int most) {
        IntList crowded = new IntList();
        IntList ridges = new IntList();
        for (int hinge : hinges) {
            ridges.truncate(0);
            for (int end : rim.hinges.get(hinge)) {
                if (!setAside[rim.ridge(end)]) {
                    ridges.add(rim.ridge(end));
                }
            }
            if (ridges.size() > most) {
                crowded.add(hinge);
                continue;
            }
            for (int i = 1; i < ridges.size(); i++) {
                chains.unite(ridges.get(0), ridges.get(i));
            }
        }
        return crowded.toArray();
    }

    /** Sets aside the chains that leave each crossing as often as they arrive. Tells whether there were new ones. */
    private boolean setClosedAside(int[] crossings) {
        int[] net = new int[rim.size()];
        boolean[] open = new boolean[rim.size()];
        for (int hinge : crossings) {
            int[] ends = rim.hinges.get(hinge);
            for (int end : ends) {
                net[chains.root(rim.ridge(end))] += rim.sign(end) * sheets.sign(rim.facet(end));
            }
            for (int end : ends) {
                int chain = chains.root(rim.ridge(end));
                open[chain] |= net[chain] != 0;
                net[chain] = 0;
            }
        }
        boolean found = false;
        for (int ridge = 0; ridge < setAside.length; ridge++) {
            if (!setAside[ridge] && !open[chains.root(ridge)]) {
                setAside[ridge] = true;
                found = true;
            }
        }
        return found;
    }
}
