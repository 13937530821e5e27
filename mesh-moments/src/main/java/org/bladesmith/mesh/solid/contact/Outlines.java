package org.bladesmith.mesh.solid.contact;

import java.util.Arrays;
import org.bladesmith.mesh.cells.Cells;
import org.bladesmith.mesh.solid.exact.Predicates;
import org.bladesmith.mesh.solid.facet.Edges;
import org.bladesmith.mesh.solid.facet.ExactFacets;
import org.bladesmith.mesh.solid.facet.Stars;
import org.bladesmith.mesh.tools.IntList;

/**
 * Tests the outline of a region of triangles, as seen along an axis. The outline is taken apart into loops. If none
 * meets itself and only one runs counter-clockwise, then together they wind at most once round any point.
 */
final class Outlines {
    /** A loop of up to this many edges is tested pair by pair. */
    private static final int SHORT = 32;

    private final ExactFacets mesh;
    private final Budget budget;

    /** For each vertex: an edge of the outline that leaves it and is not yet walked, plus one. */
    private final int[] leaving;

    /** For each vertex: where it stands in the path, plus one. */
    private final int[] place;

    private final IntList path = new IntList();

    Outlines(ExactFacets mesh, Budget budget) {
        this.mesh = mesh;
        this.budget = budget;
        this.leaving = new int[mesh.spare];
        this.place = new int[mesh.spare];
    }

    /** Takes the ridges of an outline, and the bit of a view. */
    boolean windAtMostOnce(IntList rim, int view) {
        int axis = Integer.numberOfTrailingZeros(view) / 2;
        int sense = Integer.numberOfTrailingZeros(view) % 2 == 0 ? 1 : -1;
        int[] next = new int[rim.size()];
        for (int i = 0; i < next.length; i++) {
            int tail = mesh.corners[rim.get(i)];
            next[i] = leaving[tail];
            leaving[tail] = i + 1;
        }
        int outer = 0;
        for (int i = 0; i < next.length; i++) {
            // The walk goes on after a failure, since it also clears the tables.
            for (int vertex = mesh.corners[rim.get(i)]; leaving[vertex] != 0; ) {
                path.add(vertex);
                place[vertex] = path.size();
                int edge = leaving[vertex] - 1;
                leaving[vertex] = next[edge];
                int ridge = rim.get(edge);
                vertex = mesh.corners[ridge % 3 == 2 ? ridge - 2 : ridge + 1];
                if (place[vertex] != 0) {
                    int[] loop = takeLoop(place[vertex] - 1);
                    outer += outer > 1 || !isSimple(loop, axis) ? 2 : turn(loop, axis) == sense ? 1 : 0;
                }
            }
        }
        return outer == 1;
    }

    private int[] takeLoop(int from) {
        int[] loop = Arrays.copyOfRange(path.array(), from, path.size());
        path.truncate(from);
        for (int vertex : loop) {
            place[vertex] = 0;
        }
        return loop;
    }

    /** A simple loop turns the way that it does at its least vertex. */
    private int turn(int[] loop, int axis) {
        int u = Predicates.next(axis);
        int v = Predicates.next(u);
        double[] x = mesh.coordinates;
        int least = 0;
        for (int i = 1; i < loop.length; i++) {
            double step = x[3 * loop[i] + u] - x[3 * loop[least] + u];
            if (step < 0 || (step == 0 && x[3 * loop[i] + v] < x[3 * loop[least] + v])) {
                least = i;
            }
        }
        int n = loop.length;
        return mesh.predicates.turn(loop[(least + n - 1) % n], loop[least], loop[(least + 1) % n], axis);
    }

    /** This is the same question one dimension down, and gets the same treatment. */
    private boolean isSimple(int[] loop, int axis) {
        int n = loop.length;
        if (n <= 3) {
            return true;
        }
        double[] coordinates = new double[2 * n];
        int[] indices = new int[2 * n];
        int u = Predicates.next(axis);
        for (int i = 0; i < n; i++) {
            coordinates[2 * i] = mesh.coordinates[3 * loop[i] + u];
            coordinates[2 * i + 1] = mesh.coordinates[3 * loop[i] + Predicates.next(u)];
            indices[2 * i] = i;
            indices[2 * i + 1] = i + 1 == n ? 0 : i + 1;
        }
        ExactFacets ring = new Edges(new Cells(2, 1, coordinates, indices));
        if (Stars.sense(ring, 0, n) != 0) {
            return true;
        }
        if (n > SHORT) {
            return !Contacts.any(new Charts(ring, new int[] {0, n}, shell -> false, budget), budget);
        }
        for (int i = 1; i < n; i++) {
            for (int j = 0; j < i; j++) {
                if (ring.meet(i, j)) {
                    return false;
                }
            }
        }
        return true;
    }
}
