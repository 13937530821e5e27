package org.bladesmith.mesh.solid.winding;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.bladesmith.mesh.cells.Facets;
import org.bladesmith.mesh.tools.Vectors;

/** Points spread evenly over facets, one after another. They are the same on each run, and in any order of the facets. */
public final class Samples {
    /** A point on a facet, and the facet's unit normal. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    public record Sample(int facet, double[] point, double[] normal) {
        /** Returns the point at a height over the facet. */
        public double[] at(double height) {
            double[] moved = point.clone();
            Vectors.addTo(moved, height, normal);
            return moved;
        }
    }

    private static final double GOLDEN = 0.6180339887498949;

    final SplittableRandom random = new SplittableRandom(1);
    private final Facets facets;
    private final int[] order;
    private final double[] sums;
    private double position;

    /** Takes at least one facet, and how often to choose one of a given magnitude. */
    public Samples(Facets facets, int[] members, DoubleUnaryOperator weight) {
        this.facets = facets;
        long[] keys = new long[members.length];
        Arrays.setAll(keys, i -> (long) Arrays.hashCode(facets.center(members[i])) << 32 | members[i]);
        Arrays.sort(keys);
        order = Arrays.stream(keys).mapToInt(key -> (int) key).toArray();
        sums = new double[order.length + 1];
        for (int i = 0; i < order.length; i++) {
            sums[i + 1] = sums[i] + weight.applyAsDouble(facets.magnitude(order[i], order[i] + 1));
        }
    }

    public Samples(Facets facets, DoubleUnaryOperator weight) {
        this(facets, IntStream.range(0, facets.count()).toArray(), weight);
    }

    /** Returns the sum of the weights. */
    public double total() {
        return sums[order.length];
    }

    public Sample next() {
        position = (position + GOLDEN) % 1;
        int found = Arrays.binarySearch(sums, position * total());
        int facet = order[Math.min(found < 0 ? ~found - 1 : found, order.length - 1)];
        int[] vertices = facets.vertices(facet);
        double[] point = facets.position(vertices[0]);
        double[] cuts = random.doubles(facets.d - 1).sorted().toArray();
        for (int i = 1; i < facets.d; i++) {
            Vectors.addTo(point, cuts[facets.d - 1 - i], facets.edge(vertices[i - 1], vertices[i]));
        }
        return new Sample(facet, point, Vectors.normalize(facets.normal(facet)));
    }
}
