package org.bladesmith.io.element;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.bladesmith.io.assemble.Assembler;
import org.bladesmith.mesh.tools.IntList;
import org.bladesmith.mesh.tools.Vectors;

/**
 * Cuts second-order elements through their mid-nodes into first-order ones of half the size. Curved elements may be
 * halved along their own map first, and their last mid-nodes are {@linkplain Quadratic#swollen moved outward}.
 */
final class Subdivider {
    /** An element is curved if a node is off the middle of its span by more than this share of that span. */
    private static final double STRAIGHT = 1e-5;

    private final Assembler mesh;
    private final AddedNodes added;

    /** All nodes of one element after another. */
    private final Map<Topology, IntList> straight = new EnumMap<>(Topology.class);

    private Map<Topology, IntList> curved = new EnumMap<>(Topology.class);

    /** Sums over the curved elements of bend² · sizeᵏ and of bend · sizeᵏ⁺², with which the first cut's error grows. */
    double bends;

    double spreads;

    Subdivider(Assembler mesh, AddedNodes added) {
        this.mesh = mesh;
        this.added = added;
    }

    /** Takes the element whose nodes start at {@code vertices[from]}, and adds those that it lacks. */
    void add(ElementType type, int[] vertices, int from) {
        Quadratic map = Quadratic.of(type.topology);
        int[] nodes = new int[map.spans.length];
        Arrays.fill(nodes, -1);
        for (int i = 0; i < type.size(); i++) {
            nodes[map.node(type.spans[i])] = vertices[from + i];
        }
        double size = 0;
        double bend = 0;
        for (int i = type.topology.corners(); i < nodes.length; i++) {
            int span = map.spans[i];
            int[] corners = pick(nodes, map.between[i]);
            nodes[i] = nodes[i] >= 0 ? nodes[i] : added.between(corners, () -> serendipity(map, nodes, span, corners));
            double[] offset = Vectors.difference(Positions.of(xyz(), nodes[i]), Positions.mean(xyz(), corners));
            double length = Math.max(
                    Positions.distance(xyz(), corners[0], corners[1]),
                    Positions.distance(xyz(), corners[0], corners[corners.length - 1]));
            size = Math.max(size, length);
            bend = length > 0 ? Math.max(bend, Vectors.norm(offset) / length) : bend;
        }
        append(bend > STRAIGHT ? curved : straight, type.topology, nodes);
        if (bend > STRAIGHT) {
            bends += bend * bend * Math.pow(size, type.topology.dimension());
            spreads += bend * Math.pow(size, type.topology.dimension() + 2);
        }
    }

    /** An incomplete element has its centre at 2 e - c on a face, and 3 e - 2 c inside; e and c are means of edges and corners. */
    private double[] serendipity(Quadratic map, int[] nodes, int span, int[] corners) {
        double[] center = Positions.mean(xyz(), corners);
        if (corners.length > 2) {
            int[] edges = IntStream.range(0, nodes.length)
                    .filter(i -> map.between[i].length == 2 && (map.spans[i] & span) == map.spans[i])
                    .toArray();
            double[] bulge = Vectors.difference(Positions.mean(xyz(), pick(nodes, edges)), center);
            Vectors.addTo(center, span == Topology.CENTER ? 3 : 2, bulge);
        }
        return center;
    }

    /** Replaces each curved element by second-order ones of half the size. */
    void halve() {
        Map<Topology, IntList> halves = new EnumMap<>(Topology.class);
        forEach(curved, (map, nodes) -> {
            for (Quadratic.Child child : map.children) {
                int[][] between = Quadratic.of(child.topology).between;
                int[] own = Arrays.copyOf(pick(nodes, child.corners), between.length);
                for (int i = child.corners.length; i < own.length; i++) {
                    double[] weights = child.weights[i];
                    Supplier<double[]> position = () -> Positions.blend(xyz(), nodes, weights);
                    own[i] = added.between(pick(own, between[i]), position);
                }
                append(halves, child.topology, own);
            }
        });
        curved = halves;
    }

    /** Hands on the pieces. Those of straight elements may have to match finer ones. */
    void cut(Splitter splitter, boolean halved) {
        double[] before = curved.isEmpty() ? xyz() : xyz().clone();
        forEach(curved, (map, nodes) -> {
            if (map.children.get(0).topology == Topology.TETRAHEDRON) {
                splitter.checkFolds(
                        before,
                        map.children.stream()
                                .map(child -> pick(nodes, child.corners))
                                .toList());
            }
            for (int i = 0; i < nodes.length; i++) {
                if (map.between[i].length > 1) {
                    System.arraycopy(Positions.blend(before, nodes, map.swollen[i]), 0, xyz(), 3 * nodes[i], 3);
                }
            }
        });
        pieces(curved, splitter::split);
        pieces(straight, halved ? splitter::splitBesideFiner : splitter::split);
    }

    private static void pieces(Map<Topology, IntList> elements, BiConsumer<Topology, int[]> taker) {
        forEach(
                elements,
                (map, nodes) ->
                        map.children.forEach(child -> taker.accept(child.topology, pick(nodes, child.corners))));
    }

    private static void forEach(Map<Topology, IntList> elements, BiConsumer<Quadratic, int[]> action) {
        elements.forEach((topology, nodes) -> {
            Quadratic map = Quadratic.of(topology);
            for (int at = 0; at < nodes.size(); at += map.spans.length) {
                action.accept(map, Arrays.copyOfRange(nodes.array(), at, at + map.spans.length));
            }
        });
    }

    private static void append(Map<Topology, IntList> elements, Topology topology, int[] nodes) {
        IntList list =
                elements.computeIfAbsent(topology, unused -> new IntList("nodes of elements", 1, Integer.MAX_VALUE));
        int at = list.extend(nodes.length);
        System.arraycopy(nodes, 0, list.array(), at, nodes.length);
    }

    static int[] pick(int[] nodes, int[] places) {
        int[] picked = new int[places.length];
        Arrays.setAll(picked, i -> nodes[places[i]]);
        return picked;
    }

    private double[] xyz() {
        return mesh.coordinates().array();
    }
}
