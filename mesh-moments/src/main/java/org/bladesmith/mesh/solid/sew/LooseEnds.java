package org.bladesmith.mesh.solid.sew;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.bladesmith.mesh.cells.Facets;
import org.bladesmith.mesh.tools.BoxTree;
import org.bladesmith.mesh.tools.IntList;
import org.bladesmith.mesh.tools.Partition;
import org.bladesmith.mesh.tools.Vectors;

/**
 * Pairs the loose ends of paths in the plane, where a hole is two vertices that nothing connects.
 *
 * <p>The aim is the least total length of bridges. Near ends are paired first; then pairs trade partners while that
 * shortens them, which keeps a short edge between two long gaps in its polygon.
 */
final class LooseEnds {
    private static final int NEIGHBORS = 8;
    private static final int TRADING_ROUNDS = 16;

    /** A bridge between two heads or two tails turns a path, and counts as this many times its length. */
    private static final double TURNING_PENALTY = 2;

    private final Facets facets;
    private final int[] uses;
    private final int[] signs;
    private final int[] partners;

    private LooseEnds(Facets facets, int[] uses, Sheets sheets) {
        this.facets = facets;
        this.uses = uses;
        this.signs = new int[uses.length];
        this.partners = new int[uses.length];
        Arrays.setAll(signs, end -> (uses[end] % 2 == 0 ? 1 : -1) * sheets.sign(uses[end] / 2));
        Arrays.fill(partners, -1);
    }

    /** Sews the paths across their gaps, and returns the ends in pairs. */
    static Partition sew(Facets facets, int[] uses, Sheets sheets) {
        int[] partners = new LooseEnds(facets, uses, sheets).match();
        Partition pairs = new Partition(uses.length);
        for (int end = 0; end < uses.length; end++) {
            int other = uses[partners[end]];
            sheets.sew(uses[end] / 2, other / 2, uses[end] % 2 != other % 2);
            pairs.unite(end, partners[end]);
        }
        return pairs;
    }

    private int[] match() {
        int[] bridges = nearBridges();
        int[] more = bridges;
        while (more.length > 0) {
            pairShortestFirst(more);
            more = nearBridges();
        }
        boolean traded = true;
        for (int round = 0; traded && round < TRADING_ROUNDS; round++) {
            traded = false;
            for (int at = 0; at < bridges.length; at += 2) {
                traded |= trade(bridges[at], bridges[at + 1]);
            }
        }
        return partners;
    }

    /** Returns the two ends of a bridge from each end that has no partner to each of the nearest such. */
    private int[] nearBridges() {
        IntList free = new IntList();
        for (int end = 0; end < uses.length; end++) {
            if (partners[end] < 0) {
                free.add(end);
            }
        }
        int[] vertices = IntStream.of(free.toArray()).map(this::vertex).toArray();
        BoxTree tree = new BoxTree(2, BoxTree.boxesOf(2, facets.coordinates, vertices, 1));
        IntList bridges = new IntList();
        for (int i = 0; i < free.size(); i++) {
            for (int near : tree.nearest(facets.position(vertices[i]), NEIGHBORS + 1)) {
                if (near != i) {
                    bridges.add(free.get(i));
                    bridges.add(free.get(near));
                }
            }
        }
        return bridges.toArray();
    }

    private void pairShortestFirst(int[] bridges) {
        // The bits of a positive double sort as it does, and its last ones make room for the bridge's number.
        long[] order = new long[bridges.length / 2];
        long numberBits = -1L >>> Long.numberOfLeadingZeros(order.length);
        Arrays.setAll(
                order, i -> (Double.doubleToLongBits(cost(bridges[2 * i], bridges[2 * i + 1])) & ~numberBits) | i);
        Arrays.sort(order);
        for (long entry : order) {
            int at = 2 * (int) (entry & numberBits);
            if (partners[bridges[at]] < 0 && partners[bridges[at + 1]] < 0) {
                pair(bridges[at], bridges[at + 1]);
            }
        }
    }

    /** Pairs two ends, and their partners with each other, if that is shorter by more than rounding. */
    private boolean trade(int a, int b) {
        int ofA = partners[a];
        int ofB = partners[b];
        if (ofA == b || !(cost(a, b) + cost(ofA, ofB) < (1 - 1e-12) * (cost(a, ofA) + cost(b, ofB)))) {
            return false;
        }
        pair(a, b);
        pair(ofA, ofB);
        return true;
    }

    private void pair(int a, int b) {
        partners[a] = b;
        partners[b] = a;
    }

    private double cost(int a, int b) {
        return Vectors.norm(facets.edge(vertex(a), vertex(b))) * (signs[a] == signs[b] ? TURNING_PENALTY : 1);
    }

    private int vertex(int end) {
        return facets.indices[facets.beside(uses[end])];
    }
}
