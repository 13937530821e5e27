package org.bladesmith.mesh.cells;

import java.util.Arrays;
import org.bladesmith.mesh.tools.DoubleList;
import org.bladesmith.mesh.tools.IntList;
import org.bladesmith.mesh.tools.TupleTable;

/** A sum of oriented facets in d dimensions. Points at one position are one vertex, and opposite facets cancel. */
public final class Chain {
    private final int d;
    private final TupleTable positions;
    private final DoubleList coordinates = new DoubleList();
    private final TupleTable facets;
    private final IntList multiples = new IntList();

    public Chain(int d) {
        this.d = d;
        this.positions = new TupleTable(2 * d);
        this.facets = new TupleTable(d);
    }

    /** Returns the number of the vertex at a position. */
    public int vertex(double[] position) {
        int[] bits = new int[2 * d];
        Arrays.setAll(bits, i -> (int) (Double.doubleToLongBits(position[i / 2] + 0.0) >> (32 * (i % 2))));
        int vertex = positions.number(bits, 0);
        for (int axis = 0; coordinates.size() < d * positions.count(); axis++) {
            coordinates.add(position[axis] + 0.0);
        }
        return vertex;
    }

    /** Adds a multiple of a facet, unless that has a vertex twice. */
    public void add(int[] vertices, int times) {
        int[] sorted = new int[d];
        Facets facet = new Facets(d, coordinates.array(), vertices);
        if (!facet.isCollapsed(0)) {
            int sign = facet.face(0, Facets.NONE, Facets.NONE, sorted);
            int number = facets.number(sorted, 0);
            if (number == multiples.size()) {
                multiples.add(0);
            }
            multiples.array()[number] += sign * times;
        }
    }

    /** Returns the facets that remain, with only their own vertices. In 1D, they are the ends of intervals, ascending. */
    public Cells toCells() {
        if (d == 1) {
            return ends();
        }
        IntList indices = new IntList();
        for (int facet = 0; facet < multiples.size(); facet++) {
            int times = multiples.get(facet);
            for (int i = 0; i < d * Math.abs(times); i++) {
                indices.add(facets.get(facet, times < 0 && i % d < 2 ? 1 - i % d : i % d));
            }
        }
        int[] all = new int[indices.size() / d];
        Arrays.setAll(all, facet -> facet);
        return new Pieces(d, d - 1, coordinates.trimmed(), indices.trimmed()).take(all);
    }

    /** A point cannot face either way, so intervals that overlap become one. */
    private Cells ends() {
        int[] order = new int[coordinates.size()];
        int[] steps = new int[order.length];
        Arrays.setAll(order, vertex -> vertex);
        for (int facet = 0; facet < multiples.size(); facet++) {
            steps[facets.get(facet, 0)] = multiples.get(facet);
        }
        DoubleList ends = new DoubleList();
        int winding = 0;
        for (int vertex : new Facets(1, coordinates.array(), order).byPosition(order)) {
            winding -= steps[vertex];
            if ((winding > 0) == (ends.size() % 2 == 0)) {
                ends.add(coordinates.get(vertex));
            }
        }
        return new Cells(1, 0, ends.trimmed(), Arrays.copyOf(order, ends.size()));
    }
}
