package org.bladesmith.io.read.volume;

import java.io.IOException;
import java.util.BitSet;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.bladesmith.io.assemble.Assembler;
import org.bladesmith.io.element.ElementType;
import org.bladesmith.io.element.Elements;
import org.bladesmith.io.element.Topology;
import org.bladesmith.io.scan.FormatException;
import org.bladesmith.io.scan.Place;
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

    void markNodes(BitSet used) {
        for (int at = 0; at < nodes.size(); at++) {
            used.set(nodes.get(at));
        }
    }

    /** Takes whether the file has a table that orders the nodes in a way of its own. */
    void addTo(Elements elements, Assembler mesh, boolean reordered) throws FormatException {
        ElementType type = ElementType.of(topology, order == 2 && !reordered ? USUAL.getOrDefault(topology, "") : "");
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
            elements.add(type, nodes.array(), at, place);
        }
    }
}
