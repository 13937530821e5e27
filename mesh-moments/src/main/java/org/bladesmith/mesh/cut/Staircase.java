package org.bladesmith.mesh.cut;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * How the wet part of a facet splits into simplices, for one pattern of wet and dry vertices.
 *
 * <p>Lay the wet part's corners out in a grid, with a row for each wet vertex: first the vertex itself, then the points
 * where its edges to the dry vertices cross the plane. Each staircase from the first corner of the grid to the last is
 * one simplex. Each of its steps brings in one more vertex of the facet, and the order in which they come is its
 * orientation. A staircase whose first step leaves the first column ends in a ridge of the waterline.
 */
final class Staircase {
    private static final Map<Integer, Staircase> KNOWN = new ConcurrentHashMap<>();

    /** The facet's wet corners, then its dry ones. */
    final int[] corners;

    final int wetCount;

    /** The simplices, d grid points each, numbered row by row and oriented as the facet is. */
    final int[] pieces;

    /** The pieces that touch the plane with all but one point, which is always the grid's first. */
    final int[] shorePieces;

    private final int d;

    /** Bit i of {@code pattern} is set if corner i is wet. Some corner is wet. */
    static Staircase of(int d, int pattern) {
        return KNOWN.computeIfAbsent(1 << d | pattern, key -> new Staircase(d, pattern));
    }

    private Staircase(int d, int pattern) {
        this.d = d;
        wetCount = Integer.bitCount(pattern);
        corners = new int[d];
        int wet = 0;
        int dry = wetCount;
        for (int corner = 0; corner < d; corner++) {
            corners[(pattern >> corner & 1) == 1 ? wet++ : dry++] = corner;
        }
        List<Integer> all = new ArrayList<>();
        List<Integer> shore = new ArrayList<>();
        for (int steps = 0; steps < 1 << (d - 1); steps++) {
            if (Integer.bitCount(steps) == d - wetCount) {
                List<Integer> piece = climb(steps);
                all.addAll(piece);
                if ((steps & 1) == 1) {
                    shore.addAll(piece);
                }
            }
        }
        pieces = all.stream().mapToInt(Integer::intValue).toArray();
        shorePieces = shore.stream().mapToInt(Integer::intValue).toArray();
    }

    /** Bit i of {@code steps} is set if step i goes to the next column, and clear if it goes to the next row. */
    private List<Integer> climb(int steps) {
        List<Integer> points = new ArrayList<>(List.of(0));
        int row = 0;
        int column = 0;
        int seen = 1 << corners[0];
        int inversions = 0;
        for (int step = 0; step < d - 1; step++) {
            int corner = (steps >> step & 1) == 1 ? corners[wetCount + column++] : corners[++row];
            inversions += Integer.bitCount(seen >> corner);
            seen |= 1 << corner;
            points.add(row * (d - wetCount + 1) + column);
        }
        if (inversions % 2 == 1) {
            Collections.swap(points, 0, 1);
        }
        return points;
    }
}
