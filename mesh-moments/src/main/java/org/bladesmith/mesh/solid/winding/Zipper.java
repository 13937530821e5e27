package org.bladesmith.mesh.solid.winding;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.bladesmith.mesh.cells.Facets;
import org.bladesmith.mesh.tools.BoxTree;
import org.bladesmith.mesh.tools.IntList;
import org.bladesmith.mesh.tools.TupleTable;

/**
 * Spans any closed rims with facets on their own vertices, in three or more dimensions.
 *
 * <p>It shrinks the rims to nothing, nearest things first, and keeps the facets that they sweep. A vertex moves to
 * another, or an edge is bent through a vertex beside it. Ridges that come to lie against each other cancel. So rims that
 * run side by side are zipped together, and a lone one is filled from its edge inward.
 */
public final class Zipper {
    /** A move along a rim sweeps half as much as one across a gap. A bend must be clearly better than either. */
    private static final double ACROSS = 2;

    private static final double BEND = 3;

    /** Bends add ridges, so after this many rounds there are only moves, which must end. */
    private static final int BENDING_ROUNDS = 64;

    /** The cheapest step for a vertex: to move to {@code to}, or to bend the edge from there to {@code end}. */
    private record Step(int vertex, int to, int end, double cost) {}

    private final int d;
    private final int width;

    /** The facet that is being added. */
    private final Facets facet;

    private final int[] ridge;
    private final TupleTable ridges;

    /** How often the rims still run along each ridge. */
    private final IntList counts = new IntList();

    /** A list of the ridges at each vertex. An entry is the number of a ridge's corner, plus one. */
    private final int[] firsts;

    private final IntList nexts = new IntList();
    private final IntList caps = new IntList();
    private Step best = new Step(0, 0, -1, 0);

    public Zipper(Facets mesh) {
        d = mesh.d;
        width = d - 1;
        facet = new Facets(d, mesh.coordinates, new int[d]);
        ridge = new int[width];
        ridges = new TupleTable(width);
        firsts = new int[mesh.vertexCount()];
    }

    /** Adds the ridge opposite a corner to the rims, so many times. */
    public void add(Facets mesh, int use, int times) {
        int sign = mesh.face(use / d, use, Facets.NONE, ridge);
        int number = ridges.number(ridge, 0);
        if (number == counts.size()) {
            counts.add(0);
            for (int vertex : ridge) {
                nexts.add(firsts[vertex]);
                firsts[vertex] = nexts.size();
            }
        }
        counts.array()[number] += sign * times;
    }

    /** Returns the vertices of the facets that close the rims. */
    public int[] close() {
        double[] costs = new double[firsts.length];
        int[] busy = new int[firsts.length];
        for (int round = 1; ; round++) {
            int[] corners = IntStream.range(0, width * counts.size())
                    .filter(at -> counts.get(at / width) != 0)
                    .map(at -> ridges.get(at / width, at % width))
                    .toArray();
            if (corners.length == 0) {
                return caps.toArray();
            }
            BoxTree tree = new BoxTree(d, BoxTree.boxesOf(d, facet.coordinates, corners, width));
            boolean bending = round <= BENDING_ROUNDS;
            List<Step> steps = IntStream.of(corners)
                    .distinct()
                    .mapToObj(vertex -> cheapest(vertex, tree, corners, bending))
                    .sorted(Comparator.comparingDouble(Step::cost))
                    .toList();
            steps.forEach(step -> costs[step.vertex] = step.cost);
            bend(steps, busy, round);
            for (Step step : steps) {
                // A vertex waits while the one that it would move to has something much nearer.
                if (busy[step.vertex] < round && busy[step.to] < round && step.cost <= 2 * costs[step.to]) {
                    busy[step.vertex] = busy[step.to] = round;
                    move(step.vertex, step.to);
                }
            }
        }
    }

    private Step cheapest(int vertex, BoxTree tree, int[] corners, boolean bending) {
        best = new Step(vertex, vertex, -1, Double.POSITIVE_INFINITY);
        for (int number : star(vertex, vertex)) {
            for (int i = 0; i < width; i++) {
                offer(ridges.get(number, i), -1, facet.distance(vertex, ridges.get(number, i)));
            }
        }
        double[] point = facet.position(vertex);
        tree.search((boxes, box) -> ACROSS * ACROSS * tree.distance(boxes, box, point) < best.cost * best.cost, at -> {
            for (int i = at * width; i < (at + 1) * width; i++) {
                double a = facet.distance(vertex, corners[i]);
                offer(corners[i], -1, ACROSS * a);
                for (int j = at * width; bending && j < i; j++) {
                    double b = facet.distance(vertex, corners[j]);
                    double c = facet.distance(corners[i], corners[j]);
                    double along = (a * a + c * c - b * b) / (2 * c);
                    if (a * a + b * b < c * c && a * b > 0) {
                        offer(corners[j], corners[i], BEND * Math.sqrt(Math.abs(a * a - along * along)));
                    }
                }
            }
        });
        return best;
    }

    private void offer(int to, int end, double cost) {
        best = to != best.vertex && cost < best.cost ? new Step(best.vertex, to, end, cost) : best;
    }

    /** Bends each edge through all the vertices that chose it, in their order along it. */
    private void bend(List<Step> steps, int[] busy, int round) {
        Comparator<Step> byEdge = Comparator.comparingInt(Step::to).thenComparingInt(Step::end);
        List<Step> bends = steps.stream()
                .filter(step -> step.end >= 0)
                .sorted(byEdge.thenComparingDouble(step -> facet.distance(step.to, step.vertex)))
                .toList();
        for (int i = 0; i < bends.size(); i++) {
            Step step = bends.get(i);
            int from = i > 0 && byEdge.compare(bends.get(i - 1), step) == 0 ? bends.get(i - 1).vertex : step.to;
            sweep(star(from, step.end), step.vertex);
            busy[step.vertex] = round;
        }
    }

    /** Merges two vertices, in whichever of them sweeps less. */
    private void move(int vertex, int other) {
        int[] own = star(vertex, vertex);
        int[] theirs = star(other, other);
        if (own.length > 0 && theirs.length > 0) {
            boolean back = swept(theirs, vertex) < (1 - 1e-9) * swept(own, other);
            sweep(back ? theirs : own, back ? vertex : other);
        }
    }

    private double swept(int[] numbers, int apex) {
        double sum = 0;
        for (int number : numbers) {
            sum += span(number, apex) ? Math.abs(counts.get(number)) * facet.magnitude(0, 1) : 0;
        }
        return sum;
    }

    /** Adds the facets from some ridges to an apex, which cancel those ridges. */
    private void sweep(int[] numbers, int apex) {
        for (int number : numbers) {
            if (span(number, apex)) {
                int times = -counts.get(number) * facet.face(0, width, Facets.NONE, ridge);
                for (int corner = 0; corner < d; corner++) {
                    add(facet, corner, times);
                }
                if (times < 0) {
                    facet.turn(0);
                }
                for (int at = 0; at < d * Math.abs(times); at++) {
                    caps.add(facet.indices[at % d]);
                }
            }
        }
    }

    private boolean span(int number, int apex) {
        Arrays.setAll(facet.indices, i -> i < width ? ridges.get(number, i) : apex);
        return !facet.isCollapsed(0);
    }

    /** Returns the ridges of the rims that have both vertices. */
    private int[] star(int vertex, int other) {
        IntList star = new IntList();
        for (int entry = firsts[vertex]; entry > 0; entry = nexts.get(entry - 1)) {
            int number = (entry - 1) / width;
            for (int i = 0; i < width && counts.get(number) != 0; i++) {
                if (ridges.get(number, i) == other) {
                    star.add(number);
                }
            }
        }
        return star.toArray();
    }
}
