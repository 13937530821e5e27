package org.bladesmith.io.assemble;

import java.util.ArrayDeque;

/**
 * Cuts a counter-clockwise polygon of n corners into exactly n - 2 triangles. Every side is kept, even between repeated
 * or collinear corners, so a closed mesh stays closed. The polygon may touch itself, as one with a slit to a hole does.
 */
final class EarClipper {
    /** Overlap smaller than this share of the area is rounding. */
    private static final double ROUNDING = 1e-9;

    private final double[] xy;
    private final int[] previous;
    private final int[] next;
    private final boolean[] clipped;

    /** How often each corner stands in the queue. Only its last turn counts, which keeps the triangles small. */
    private final int[] waiting;

    private final ArrayDeque<Integer> queue = new ArrayDeque<>();
    private final Blockers blockers;
    private final int[] tiles;
    private int written;
    private int survivor;
    private long steps;
    private double area;
    private double overlap;

    /** Takes x and y of each corner, and the number of steps after which to give up. */
    EarClipper(double[] xy, long steps) {
        int count = xy.length / 2;
        this.xy = xy;
        this.steps = steps;
        previous = new int[count];
        next = new int[count];
        clipped = new boolean[count];
        waiting = new int[count];
        tiles = new int[3 * (count - 2)];
        for (int i = 0; i < count; i++) {
            previous[i] = (i + count - 1) % count;
            next[i] = (i + 1) % count;
        }
        blockers = new Blockers(xy);
        for (int i = 0; i < count; i++) {
            blockers.mark(i, turnAt(i) <= 0);
        }
    }

    /** Returns the triangles' corners, which mean nothing if {@link #stepsLeft} is then negative. */
    int[] clip() {
        while (written < tiles.length && stepsLeft() >= 0) {
            int before = written;
            int corner = survivor;
            do {
                enqueue(corner);
                corner = next[corner];
            } while (corner != survivor);
            clipQueued();
            if (written == before) {
                cut(flattestCorner());
            }
        }
        return tiles;
    }

    long stepsLeft() {
        return steps - blockers.visits();
    }

    /** Tells whether the triangles cover more than the polygon, as they must if it crosses itself. */
    boolean overlaps() {
        return overlap > ROUNDING * area;
    }

    private void clipQueued() {
        while (!queue.isEmpty() && written < tiles.length && stepsLeft() >= 0) {
            int corner = queue.remove();
            if (--waiting[corner] == 0 && !clipped[corner] && isEar(corner)) {
                cut(corner);
            }
        }
    }

    private void enqueue(int corner) {
        steps -= 4;
        waiting[corner]++;
        queue.add(corner);
    }

    private boolean isEar(int corner) {
        double turn = turnAt(corner);
        if (turn == 0) {
            return !runsStraightThrough(corner);
        }
        return turn > 0 && !blockers.anyWithin(1, previous[corner], corner, next[corner]);
    }

    /** Tells a corner in the middle of a side from a repeated corner or the tip of a spike, which can always go. */
    private boolean runsStraightThrough(int corner) {
        int a = 2 * previous[corner];
        int b = 2 * corner;
        int c = 2 * next[corner];
        return (xy[b] - xy[a]) * (xy[c] - xy[b]) + (xy[b + 1] - xy[a + 1]) * (xy[c + 1] - xy[b + 1]) > 0;
    }

    /** Where there is no ear, finds the corner whose loss changes the polygon least. */
    private int flattestCorner() {
        int flattest = survivor;
        for (int corner = next[survivor]; corner != survivor; corner = next[corner]) {
            if (Math.abs(turnAt(corner)) < Math.abs(turnAt(flattest))) {
                flattest = corner;
            }
        }
        return flattest;
    }

    private void cut(int corner) {
        int before = previous[corner];
        int after = next[corner];
        area += turnAt(corner);
        overlap -= Math.min(0, turnAt(corner));
        tiles[written++] = before;
        tiles[written++] = corner;
        tiles[written++] = after;
        clipped[corner] = true;
        blockers.mark(corner, false);
        next[before] = after;
        previous[after] = before;
        survivor = after;
        reconsider(before);
        reconsider(after);
    }

    private void reconsider(int corner) {
        blockers.mark(corner, turnAt(corner) <= 0);
        enqueue(corner);
    }

    private double turnAt(int corner) {
        return Turns.turn(xy, previous[corner], corner, next[corner]);
    }
}
