package org.bladesmith.io.element;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.bladesmith.io.assemble.Assembler;
import org.bladesmith.io.assemble.Turns;
import org.bladesmith.io.scan.Source;
import org.bladesmith.mesh.tools.IntList;
import org.bladesmith.mesh.tools.Vectors;

/**
 * Cuts second-order elements through their mid-nodes into first-order ones of half the size. A node that an element
 * lacks, such as the centre of a 20-node hexahedron, is put where the element's own interpolation puts it.
 */
final class Subdivider {
    /** An edge or face is curved if its node is off it by more than this share of its size. */
    private static final double STRAIGHT = 1e-5;

    private final Source source;
    private final Assembler mesh;
    private final AddedNodes added;
    private final Map<Topology, int[]> spans = new EnumMap<>(Topology.class);
    private final Map<Topology, List<ElementType>> children = new EnumMap<>(Topology.class);
    private final double[] normal = new double[3];

    /** The current element's vertex for each span, or -1. */
    private final int[] nodes = new int[Topology.CENTER + 1];

    Subdivider(Source source, Assembler mesh, AddedNodes added) {
        this.source = source;
        this.mesh = mesh;
        this.added = added;
    }

    /** Hands on the corners of each piece of the element whose nodes start at {@code vertices[from]}. */
    void subdivide(ElementType type, int[] vertices, int from, BiConsumer<Topology, int[]> pieces) {
        int[] all = spans.computeIfAbsent(type.topology, Topology::spans);
        for (int span : all) {
            nodes[span] = -1;
        }
        for (int i = 0; i < type.size(); i++) {
            nodes[type.spans[i]] = vertices[from + i];
        }
        for (int i = type.topology.corners(); i < all.length; i++) {
            if (nodes[all[i]] < 0) {
                nodes[all[i]] = interpolate(all[i], all);
            } else if (!source.hasWarned("curved") && isCurved(all[i], all)) {
                source.warn(
                        "curved",
                        "Second-order elements are curved, first at " + mesh.describe(nodes[all[i]])
                                + ". They were cut into flat pieces through their mid-nodes, so the figures are approximate.");
            }
        }
        for (ElementType child : children.computeIfAbsent(type.topology, Subdivider::childrenOf)) {
            int[] corners = new int[child.spans.length];
            Arrays.setAll(corners, i -> nodes[child.spans[i]]);
            pieces.accept(child.topology, corners);
        }
    }

    private static List<ElementType> childrenOf(Topology parent) {
        return parent.children().stream()
                .map(child -> new ElementType(Topology.of(parent.dimension(), child.length), child))
                .toList();
    }

    /**
     * The serendipity element has its centre at 2 e - c on a face, and 3 e - 2 c inside,
     * where e is the mean of the edges' nodes and c that of the corners.
     */
    private int interpolate(int span, int[] all) {
        int[] corners = within(span, 1, all);
        Supplier<double[]> position = () -> {
            double[] center = Positions.mean(xyz(), corners);
            if (corners.length > 2) {
                double[] bulge = Positions.mean(xyz(), within(span, 2, all));
                Vectors.addTo(bulge, -1, center);
                Vectors.addTo(center, span == Topology.CENTER ? 3 : 2, bulge);
            }
            return center;
        };
        return span == Topology.CENTER ? added.inside(position.get()) : added.between(corners, position);
    }

    /** A node that has only slid along its edge, as at a crack's tip, or within its face, leaves the shape as it is. */
    private boolean isCurved(int span, int[] all) {
        int[] corners = within(span, 1, all);
        double[] xyz = xyz();
        double size = Positions.distance(xyz, corners[0], corners[1]);
        if (corners.length == 2) {
            Turns.areaNormal(xyz, corners[0], corners[1], nodes[span], normal);
            return Vectors.norm(normal) > STRAIGHT * size * size;
        }
        double[] offset = Positions.of(xyz, nodes[span]);
        Vectors.addTo(offset, -1, Positions.mean(xyz, corners));
        Turns.areaNormal(xyz, corners[0], corners[1], corners[2], normal);
        return span != Topology.CENTER && Math.abs(Vectors.dot(offset, Vectors.normalize(normal))) > STRAIGHT * size;
    }

    /** Returns the vertices of the corners (1) or the edges (2) that lie within a span. */
    private int[] within(int span, int bits, int[] all) {
        IntList found = new IntList();
        for (int part : all) {
            if ((part & span) == part && Integer.bitCount(part) == bits) {
                found.add(nodes[part]);
            }
        }
        return found.trimmed();
    }

    private double[] xyz() {
        return mesh.coordinates().array();
    }
}
