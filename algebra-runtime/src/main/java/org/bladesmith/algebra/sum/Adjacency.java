package org.bladesmith.algebra.sum;

import java.util.Arrays;

/**
 * The cells of a mesh in the order of their lowest vertices, and for each corner the cell that lies opposite it. It
 * takes linear time. Faces are compared by a hash, and a crowded search is cut short, so a neighbour can be missing or
 * false. That only costs a route some moves.
 */
final class Adjacency {
    static final int NONE = -1;

    /** A face is filed near its lowest vertex, within this many places, so that the table is used in order. */
    private static final int SPREAD = 64;

    private static final int LONGEST_SEARCH = 32;

    final int corners;
    final int count;
    final int highest;

    /** The vertices of each cell. */
    final int[] cells;

    private final int[] opposite;

    Adjacency(int corners, int[] indices) {
        this.corners = corners;
        this.count = indices.length / corners;
        int most = 0;
        for (int vertex : indices) {
            most = Math.max(most, vertex);
        }
        this.highest = most;
        this.cells = sorted(indices);
        this.opposite = new int[indices.length];
        match();
    }

    /** Returns the cell that shares all of a cell's vertices but this one, or {@link #NONE}. */
    int without(int cell, int vertex) {
        for (int at = cell * corners; at < (cell + 1) * corners; at++) {
            if (cells[at] == vertex) {
                return opposite[at];
            }
        }
        return NONE;
    }

    /** Returns the exclusive or of a cell's vertices. */
    int mixed(int cell) {
        int mixed = 0;
        for (int at = cell * corners; at < (cell + 1) * corners; at++) {
            mixed ^= cells[at];
        }
        return mixed;
    }

    private int[] sorted(int[] indices) {
        double scale = count / (highest + 1.0);
        int[] starts = new int[count + 2];
        for (int cell = 0; cell < count; cell++) {
            starts[(int) (scale * lowest(indices, cell, NONE)) + 1]++;
        }
        for (int i = 0; i <= count; i++) {
            starts[i + 1] += starts[i];
        }
        int[] sorted = new int[indices.length];
        for (int cell = 0; cell < count; cell++) {
            int place = starts[(int) (scale * lowest(indices, cell, NONE))]++;
            System.arraycopy(indices, cell * corners, sorted, place * corners, corners);
        }
        return sorted;
    }

    /** Keeps each face that has been seen once in a chain, until its second cell comes. */
    private void match() {
        Arrays.fill(opposite, NONE);
        int[] heads = new int[count + SPREAD];
        Arrays.fill(heads, NONE);
        int[] next = new int[cells.length];
        int[] hashes = new int[cells.length];
        for (int cell = 0; cell < count; cell++) {
            matchFaces(cell, heads, next, hashes);
        }
    }

    private void matchFaces(int cell, int[] heads, int[] next, int[] hashes) {
        double scale = count / (highest + 1.0);
        int whole = 0;
        for (int corner = 0; corner < corners; corner++) {
            whole += hash(cells[cell * corners + corner]);
        }
        for (int corner = 0; corner < corners; corner++) {
            int face = cell * corners + corner;
            int hash = whole - hash(cells[face]);
            int chain = (int) (scale * lowest(cells, cell, corner)) + (hash & (SPREAD - 1));
            int before = NONE;
            int other = heads[chain];
            for (int tries = 1; other != NONE && hashes[other] != hash; tries++) {
                before = other;
                other = tries < LONGEST_SEARCH ? next[other] : NONE;
            }
            if (other == NONE) {
                hashes[face] = hash;
                next[face] = heads[chain];
                heads[chain] = face;
                continue;
            }
            opposite[face] = other / corners;
            opposite[other] = cell;
            if (before == NONE) {
                heads[chain] = next[other];
            } else {
                next[before] = next[other];
            }
        }
    }

    private int lowest(int[] indices, int cell, int skippedCorner) {
        int lowest = highest;
        for (int corner = 0; corner < corners; corner++) {
            lowest = Math.min(lowest, corner == skippedCorner ? highest : indices[cell * corners + corner]);
        }
        return lowest;
    }

    private static int hash(int vertex) {
        long mixed = (vertex + 1L) * 0x9E3779B97F4A7C15L;
        return (int) (((mixed ^ (mixed >>> 32)) * 0xBF58476D1CE4E5B9L) >>> 32);
    }
}
