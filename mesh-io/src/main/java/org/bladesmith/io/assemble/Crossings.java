package org.bladesmith.io.assemble;

import java.util.Arrays;
import org.bladesmith.mesh.Complex;
import org.bladesmith.mesh.tools.BoxTree;

/** Finds where the rings of a polygon cross. Rings that only touch do not. An edge has the number of its start. */
final class Crossings {
    /** The pairs of edges that a file may compare, and the further pairs for each edge. */
    private static final long STEPS = 10_000_000;

    private static final long STEPS_PER_EDGE = 50;

    /** A vertex within this many ulps of an edge's line lies on it. */
    private static final double ROUNDING = 8;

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
        int[] ends = new int[2 * (to - from)];
        Arrays.setAll(ends, i -> i % 2 == 0 ? from + i / 2 : next[from + i / 2]);
        double[] boxes = BoxTree.boxesOf(2, xy, ends, 2);
        BoxTree tree = BoxTree.inOrder(2, boxes);
        for (int edge = from, at = 0; edge < to && steps > 0; edge++, at += 4) {
            int[] near = tree.meeting(Arrays.copyOfRange(boxes, at, at + 2), Arrays.copyOfRange(boxes, at + 2, at + 4));
            steps -= near.length;
            for (int other : near) {
                if (from + other > edge && (passes(edge, from + other) || passes(from + other, edge))) {
                    return edge;
                }
            }
        }
        return -1;
    }

    /** Returns such as "from (0.0, 0.0) to (4.0, 4.0)". */
    String describe(int edge) {
        return "from " + place(edge) + " to " + place(next[edge]);
    }

    private String place(int vertex) {
        return Assembler.describe(2, xy, vertex);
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
