package org.bladesmith.io.read.volume;

import java.io.IOException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.bladesmith.io.assemble.Assembler;
import org.bladesmith.io.element.ElementType;
import org.bladesmith.io.element.Elements;
import org.bladesmith.io.element.Topology;
import org.bladesmith.io.scan.FormatException;
import org.bladesmith.io.scan.Limits;
import org.bladesmith.io.scan.Place;
import org.bladesmith.io.scan.Scalar;
import org.bladesmith.io.scan.Tokenizer;
import org.bladesmith.mesh.tools.IntList;
import org.jspecify.annotations.Nullable;

/** One section of elements in a Medit file, held until the file has said all that it will about their nodes' order. */
final class MeditCells {
    private static final Pattern KEYWORD = Pattern.compile("([a-z]+?)(?:[pq]([0-9]))?");

    private static final Map<String, Topology> NAMES = Map.ofEntries(
            Map.entry("edges", Topology.LINE),
            Map.entry("triangles", Topology.TRIANGLE),
            Map.entry("quadrilaterals", Topology.QUADRILATERAL),
            Map.entry("quadrangles", Topology.QUADRILATERAL),
            Map.entry("tetrahedra", Topology.TETRAHEDRON),
            Map.entry("tetraedra", Topology.TETRAHEDRON),
            Map.entry("pyramids", Topology.PYRAMID),
            Map.entry("prisms", Topology.PRISM),
            Map.entry("pentahedra", Topology.PRISM),
            Map.entry("hexahedra", Topology.HEXAHEDRON),
            Map.entry("hexaedra", Topology.HEXAHEDRON));

    /** The order of the mid-nodes that all writers agree on. */
    private static final Map<Topology, String> USUAL = Map.of(
            Topology.LINE, "01",
            Topology.TRIANGLE, "01 12 20",
            Topology.QUADRILATERAL, "01 12 23 30 0123",
            Topology.TETRAHEDRON, "01 12 20 03 13 23");

    final Topology topology;
    final int order;

    private final IntList nodes = new IntList("nodes of elements", 1, Integer.MAX_VALUE);
    private final Place place;
    private int size;

    /** The elements that were given mid-nodes later, and all their nodes, by how many they have. */
    private final BitSet extended = new BitSet();

    private final Map<Integer, IntList> longer = new TreeMap<>();

    private MeditCells(Topology topology, int order, Place place) {
        this.topology = topology;
        this.order = order;
        this.place = place;
        size = order == 2 ? ElementType.secondOrderSizes(topology)[1] : topology.corners();
    }

    /** Returns the section that a keyword in lower case starts, or null if it starts no elements. */
    static @Nullable MeditCells of(String keyword, Place place) {
        Matcher parts = KEYWORD.matcher(keyword);
        Topology topology = parts.matches() ? NAMES.get(parts.group(1)) : null;
        return topology == null
                ? null
                : new MeditCells(topology, parts.group(2) == null ? 1 : Integer.parseInt(parts.group(2)), place);
    }

    /**
     * Takes the number of columns on the first element's line, the last of which is a label. Gmsh lists second-order
     * elements under first-order keywords, and with or without the nodes of their faces.
     *
     * @return false if there are so many that the elements must be of a higher order
     */
    boolean fitColumns(int columns) {
        for (int secondOrder : ElementType.secondOrderSizes(topology)) {
            size = columns == secondOrder + 1 && topology != Topology.LINE ? secondOrder : size;
        }
        return columns <= 2 * size || topology == Topology.LINE;
    }

    void readElement(Tokenizer text, int vertices) throws IOException {
        for (int i = 0; i < size; i++) {
            nodes.add(text.vertex(text.integer(), 1, vertices));
        }
    }

    /** Reads the mid-nodes of one element. A triangle's seventh node, at its centre, adds nothing to its outline. */
    void readExtra(Tokenizer text, Assembler mesh) throws IOException {
        int elements = nodes.size() / size;
        text.hasMore();
        long element = text.integer() - 1;
        if (element < 0 || element >= elements || extended.get((int) element)) {
            throw text.error("mid-nodes are given for element " + (element + 1) + " of " + elements + " "
                    + topology.plural() + (element < 0 || element >= elements ? "" : ", which already has them"));
        }
        text.hasMore();
        int count = text.count(Scalar.INT32, "nodes", Limits.VERTICES);
        int total = topology == Topology.TRIANGLE && size + count == 7 ? 6 : size + count;
        boolean known = count > 0
                && IntStream.of(ElementType.secondOrderSizes(topology)).anyMatch(n -> n == total);
        IntList all = known ? longer.computeIfAbsent(total, key -> new IntList()) : new IntList();
        extended.set((int) element, known);
        Arrays.stream(nodes.array(), (int) element * size, (int) element * size + size)
                .forEach(all::add);
        for (int i = size; i < size + count; i++) {
            text.hasMore();
            int vertex = text.vertex(text.integer(), 1, mesh.vertexCount());
            if (i < total) {
                all.add(vertex);
            }
        }
        if (!known && count > 0) {
            mesh.refuseCells(topology.dimension(), total + "-node " + topology.plural(), text);
        }
    }

    void markNodes(BitSet used) {
        Arrays.stream(nodes.array(), 0, nodes.size()).forEach(used::set);
    }

    /** Takes whether the file has a table that orders the nodes in a way of its own. */
    void addTo(Elements elements, Assembler mesh, boolean reordered) throws FormatException {
        add(size, nodes, extended, elements, mesh, order == 2 && !reordered);
        for (Map.Entry<Integer, IntList> group : longer.entrySet()) {
            add(group.getKey(), group.getValue(), new BitSet(), elements, mesh, true);
        }
    }

    private void add(int size, IntList nodes, BitSet skipped, Elements elements, Assembler mesh, boolean usual)
            throws FormatException {
        ElementType type = ElementType.of(topology, usual ? USUAL.getOrDefault(topology, "") : "");
        if (type.size() != size) {
            type = ElementType.byPosition(
                    topology, size, nodes, mesh.coordinates().array());
        }
        if (type == null) {
            mesh.refuse(
                    topology.dimension(),
                    place.error("the order of the nodes of these " + size + "-node " + topology.plural()
                            + " cannot be told from where they lie; save the mesh as Gmsh or VTK"));
            return;
        }
        for (int at = 0; at < nodes.size(); at += size) {
            if (!skipped.get(at / size)) {
                elements.add(type, nodes.array(), at, place);
            }
        }
    }
}
