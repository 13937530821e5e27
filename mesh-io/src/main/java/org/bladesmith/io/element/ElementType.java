package org.bladesmith.io.element;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.bladesmith.mesh.tools.IntList;
import org.bladesmith.mesh.tools.Vectors;
import org.jspecify.annotations.Nullable;

/** A kind of element with the order in which a format lists its nodes: the corners, and then any others. */
public final class ElementType {
    final Topology topology;

    /** The {@linkplain Topology span} of each node. */
    final int[] spans;

    ElementType(Topology topology, int[] spans) {
        this.topology = topology;
        this.spans = spans;
    }

    /** Takes the spans of the nodes that follow the corners, such as "01 12 20"; none for a first-order element. */
    public static ElementType of(Topology topology, String midNodes) {
        IntStream corners = IntStream.range(0, topology.corners()).map(corner -> 1 << corner);
        return new ElementType(
                topology,
                IntStream.concat(corners, Arrays.stream(Topology.parse(midNodes)))
                        .toArray());
    }

    /** Returns the node counts of second-order elements: with a node on each edge alone, and with all. */
    public static int[] secondOrderSizes(Topology topology) {
        int[] spans = topology.spans();
        return new int[] {
            (int) Arrays.stream(spans)
                    .filter(span -> Integer.bitCount(span) <= 2)
                    .count(),
            spans.length
        };
    }

    /**
     * Finds the order of second-order elements' nodes from where they lie, for a format whose writers differ on it.
     *
     * @param size one of the {@link #secondOrderSizes}
     * @param nodes the nodes of one element after another
     * @return null unless each node is nearest a different middle of an edge or face
     */
    public static @Nullable ElementType byPosition(Topology topology, int size, IntList nodes, double[] coordinates) {
        int[] candidates = topology.spans();
        int[] spans = Arrays.copyOf(candidates, size);
        for (int node = topology.corners(); node < size; node++) {
            double least = Double.POSITIVE_INFINITY;
            for (int i = topology.corners(); i < size; i++) {
                double distance = distance(node, candidates[i], size, nodes, coordinates);
                spans[node] = distance < least ? candidates[i] : spans[node];
                least = Math.min(least, distance);
            }
        }
        return Arrays.stream(spans).distinct().count() == size ? new ElementType(topology, spans) : null;
    }

    /** Sums, over a sample of the elements, how far one node is from the middle of a span. */
    private static double distance(int node, int span, int size, IntList nodes, double[] coordinates) {
        double sum = 0;
        for (long at = 0; at < nodes.size(); at += size * (1L + nodes.size() / size / 100)) {
            double[] gap = Positions.of(coordinates, nodes.get((int) at + node));
            for (int corner = 0; corner < Byte.SIZE; corner++) {
                if ((span >> corner & 1) != 0) {
                    Vectors.addTo(
                            gap,
                            -1.0 / Integer.bitCount(span),
                            Positions.of(coordinates, nodes.get((int) at + corner)));
                }
            }
            sum += Vectors.norm(gap);
        }
        return sum;
    }

    public Topology topology() {
        return topology;
    }

    /** Returns the number of nodes. */
    public int size() {
        return spans.length;
    }

    public boolean isFirstOrder() {
        return spans.length == topology.corners();
    }
}
