package org.bladesmith.io.assemble;

import java.util.List;
import org.bladesmith.mesh.Complex;

/**
 * Finds where the rings of a polygon cross. Rings that only touch do not. Each edge has the number of the vertex that
 * it leaves, and since consecutive edges lie together, halving a run of them gives a tree of tight boxes.
 */
final class Crossings {
    private static final int LEAF = 4;

    /** The pairs of runs or edges that a file may compare, and the further pairs for each edge. */
    private static final long STEPS = 10_000_000;

    private static final long STEPS_PER_EDGE = 50;

    /** A vertex within this many ulps of an edge's line lies on it. */
    private static final double ROUNDING = 8;

    private static final class Run {
        final int from;
        final int to;
        final double[] box;
        final List<Run> halves;

        Run(int from, int to, double[] box, List<Run> halves) {
            this.from = from;
            this.to = to;
            this.box = box;
            this.halves = halves;
        }

        boolean meets(Run other) {
            return box[0] <= other.box[2] && other.box[0] <= box[2] && box[1] <= other.box[3] && other.box[1] <= box[3];
        }
    }

    private final double[] xy;
    private final int[] next;
    private long steps;

    /** Takes closed rings in the plane, in which one edge leaves each vertex. */
    Crossings(Complex rings) {
        xy = rings.coordinates();
        next = new int[rings.vertexCount()];
        for (int edge = 0; edge < rings.cellCount(); edge++) {
            next[rings.index(edge, 0)] = rings.index(edge, 1);
        }
        steps = STEPS + STEPS_PER_EDGE * next.length;
    }

    /** Returns an edge in this range that crosses another in it, or -1 if none is found within the steps allowed. */
    int find(int from, int to) {
        Run all = run(from, to);
        return find(all, all);
    }

    /** Returns such as "from (0.0, 0.0) to (4.0, 4.0)". */
    String describe(int edge) {
        return "from " + place(edge) + " to " + place(next[edge]);
    }

    private String place(int vertex) {
        return "(" + xy[2 * vertex] + ", " + xy[2 * vertex + 1] + ")";
    }

    private Run run(int from, int to) {
        double far = Double.POSITIVE_INFINITY;
        double[] box = {far, far, -far, -far};
        if (to - from <= LEAF) {
            for (int edge = from; edge < to; edge++) {
                include(box, xy, edge);
                include(box, xy, next[edge]);
            }
            return new Run(from, to, box, List.of());
        }
        int middle = (from + to) >>> 1;
        List<Run> halves = List.of(run(from, middle), run(middle, to));
        for (Run half : halves) {
            include(box, half.box, 0);
            include(box, half.box, 1);
        }
        return new Run(from, to, box, halves);
    }

    private static void include(double[] box, double[] points, int point) {
        for (int axis = 0; axis < 2; axis++) {
            box[axis] = Math.min(box[axis], points[2 * point + axis]);
            box[2 + axis] = Math.max(box[2 + axis], points[2 * point + axis]);
        }
    }

    /** Compares edges of {@code early} with later ones of {@code late}. */
    private int find(Run early, Run late) {
        if (early.from >= late.to || !early.meets(late) || --steps < 0) {
            return -1;
        }
        boolean splitEarly = early.to - early.from >= late.to - late.from;
        List<Run> halves = splitEarly ? early.halves : late.halves;
        for (Run half : halves) {
            int found = splitEarly ? find(half, late) : find(early, half);
            if (found >= 0) {
                return found;
            }
        }
        return halves.isEmpty() ? compare(early, late) : -1;
    }

    private int compare(Run early, Run late) {
        steps -= LEAF * LEAF;
        for (int edge = early.from; edge < early.to; edge++) {
            for (int other = Math.max(late.from, edge + 1); other < late.to; other++) {
                if (passes(edge, other) || passes(other, edge)) {
                    return edge;
                }
            }
        }
        return -1;
    }

    /** Tells whether a ring goes through the inside of {@code wall}, along an edge or at that edge's end. */
    private boolean passes(int edge, int wall) {
        if (side(edge, wall) * side(edge, next[wall]) >= 0) {
            return false;
        }
        int after = side(wall, next[edge]);
        return side(wall, edge) * (after == 0 ? side(wall, next[next[edge]]) : after) < 0;
    }

    /** Returns 1 for a vertex on the left of an edge, -1 for one on its right, and 0 for one in line with it. */
    private int side(int edge, int vertex) {
        int end = next[edge];
        double reach = Math.max(Math.max(reach(edge), reach(end)), reach(vertex));
        double length = Math.abs(xy[2 * end] - xy[2 * edge]) + Math.abs(xy[2 * end + 1] - xy[2 * edge + 1]);
        double turn = Turns.turn(xy, edge, end, vertex);
        return Math.abs(turn) <= ROUNDING * Math.ulp(reach) * length ? 0 : (int) Math.signum(turn);
    }

    private double reach(int vertex) {
        return Math.max(Math.abs(xy[2 * vertex]), Math.abs(xy[2 * vertex + 1]));
    }
}
