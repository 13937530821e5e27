package org.bladesmith.io.element;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The map of a second-order element that has all its nodes, as weights on those nodes. With first-order shape functions
 * N, every kind has x = Σ Nᵢ Nⱼ Pᵢⱼ, where Pᵢⱼ is the Bézier point of the least span that holds corners i and j.
 */
final class Quadratic {
    /** A half-size element. */
    static final class Child {
        final Topology topology;

        /** Which of the parent's nodes are its corners. */
        final int[] corners;

        /** For each of its nodes, the weights on the parent's. */
        final double[][] weights;

        Child(Topology topology, int[] corners, double[][] weights) {
            this.topology = topology;
            this.corners = corners;
            this.weights = weights;
        }
    }

    private static final Map<Topology, Quadratic> KNOWN = new ConcurrentHashMap<>();

    /** The span of each node, the corners first. */
    final int[] spans;

    /** For each node, the corners that it lies between. */
    final int[][] between;

    /**
     * For each node, the weights that move it a third further from its chord. A parabola's segment is 4/3 of its
     * inscribed triangle, so flat pieces through such nodes enclose what the curved element does.
     */
    final double[][] swollen;

    final List<Child> children = new ArrayList<>();

    private final Topology topology;

    private Quadratic(Topology topology) {
        this.topology = topology;
        spans = topology.spans();
        between = Arrays.stream(spans).mapToObj(Topology::corners).toArray(int[][]::new);
        swollen = new double[spans.length][spans.length];
        for (int node = 0; node < spans.length; node++) {
            spread(spans[node], 1, 4.0 / 3, swollen[node]);
        }
        for (int[] corners : topology.children()) {
            Topology kind = Topology.of(topology.dimension(), corners.length);
            double[][] weights = Arrays.stream(kind.spans())
                    .mapToObj(span -> weights(corners, Topology.corners(span)))
                    .toArray(double[][]::new);
            children.add(new Child(kind, Arrays.stream(corners).map(this::node).toArray(), weights));
        }
    }

    static Quadratic of(Topology topology) {
        return KNOWN.computeIfAbsent(topology, Quadratic::new);
    }

    /** Returns the number of the node that has a span. */
    int node(int span) {
        int node = 0;
        while (spans[node] != span) {
            node++;
        }
        return node;
    }

    /** Returns the weights of the point in the middle of some of a child's corners, which are given as spans. */
    private double[] weights(int[] child, int[] some) {
        double[] shape = new double[topology.corners()];
        for (int which : some) {
            for (int corner : Topology.corners(child[which])) {
                shape[corner] += 1.0 / (some.length * Integer.bitCount(child[which]));
            }
        }
        double[] weights = new double[spans.length];
        for (int i = 0; i < shape.length; i++) {
            for (int j = 0; j < shape.length; j++) {
                spread(Topology.least(spans, i, j), shape[i] * shape[j], 2, weights);
            }
        }
        return weights;
    }

    /** Adds a share of a span's node, with its distance from the chord multiplied along each of the span's axes. */
    private void spread(int span, double share, double factor, double[] weights) {
        for (int node = 0; node < spans.length; node++) {
            if ((spans[node] & span) == spans[node]) {
                int own = Integer.numberOfTrailingZeros(between[node].length);
                int others = Integer.numberOfTrailingZeros(Integer.bitCount(span)) - own;
                weights[node] += share * Math.pow(factor, own) * Math.pow((1 - factor) / 2, others);
            }
        }
    }
}
