package org.bladesmith.io.read.volume;

import java.util.HashMap;
import java.util.Map;
import org.bladesmith.io.element.ElementType;
import org.bladesmith.io.element.Topology;
import org.bladesmith.io.scan.FormatException;
import org.bladesmith.io.scan.Place;
import org.jspecify.annotations.Nullable;

/**
 * One of Gmsh's element types. Those of third and higher order are known too, to be named and stepped over.
 *
 * @param type null for those
 */
record GmshElement(Topology topology, int nodes, @Nullable ElementType type) {
    static final String PYRAMID_EDGES = "01 03 04 12 14 23 24 34";

    private static final Map<Long, GmshElement> KNOWN = new HashMap<>();

    static {
        String hexahedron = "01 03 04 12 15 23 26 37 45 47 56 67";
        String prism = "01 02 03 12 14 25 34 35 45";
        read(Topology.POINT, Map.of(15, ""));
        read(Topology.LINE, Map.of(1, "", 8, "01"));
        read(Topology.TRIANGLE, Map.of(2, "", 9, "01 12 20"));
        read(Topology.QUADRILATERAL, Map.of(3, "", 16, "01 12 23 30", 10, "01 12 23 30 0123"));
        read(Topology.TETRAHEDRON, Map.of(4, "", 11, "01 12 20 30 32 31"));
        read(
                Topology.HEXAHEDRON,
                Map.of(5, "", 17, hexahedron, 12, hexahedron + " 0123 0145 0347 1256 2367 4567 01234567"));
        read(Topology.PRISM, Map.of(6, "", 18, prism, 13, prism + " 0134 0235 1245"));
        read(Topology.PYRAMID, Map.of(7, "", 19, PYRAMID_EDGES, 14, PYRAMID_EDGES + " 0123"));
        stepOver(Topology.LINE, Map.of(26, 4, 27, 5, 28, 6));
        stepOver(Topology.TRIANGLE, Map.of(20, 9, 21, 10, 22, 12, 23, 15, 24, 15, 25, 21));
        stepOver(Topology.QUADRILATERAL, Map.of(36, 16, 37, 25, 38, 36));
        stepOver(Topology.TETRAHEDRON, Map.of(29, 20, 30, 35, 31, 56));
        stepOver(Topology.HEXAHEDRON, Map.of(92, 64, 93, 125, 94, 216));
        stepOver(Topology.PRISM, Map.of(90, 40, 91, 75));
        stepOver(Topology.PYRAMID, Map.of(118, 30, 119, 55));
    }

    private static void read(Topology topology, Map<Integer, String> midNodesByNumber) {
        midNodesByNumber.forEach((number, midNodes) -> {
            ElementType type = ElementType.of(topology, midNodes);
            KNOWN.put((long) number, new GmshElement(topology, type.size(), type));
        });
    }

    private static void stepOver(Topology topology, Map<Integer, Integer> nodesByNumber) {
        nodesByNumber.forEach((number, nodes) -> KNOWN.put((long) number, new GmshElement(topology, nodes, null)));
    }

    static GmshElement of(long number, Place place) throws FormatException {
        GmshElement element = KNOWN.get(number);
        if (element == null) {
            throw place.error("Gmsh's element type " + number
                    + " is not supported; use standard elements of first or second order");
        }
        return element;
    }
}
