package org.bladesmith.io.read.volume;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.bladesmith.io.assemble.Assembler;
import org.bladesmith.io.element.ElementType;
import org.bladesmith.io.element.Topology;
import org.bladesmith.io.scan.Place;

/** VTK's numbers for the kinds of cell. */
final class VtkCellTypes {
    static final int EMPTY = 0;
    static final int POLY_VERTEX = 2;
    static final int LINE = 3;
    static final int POLY_LINE = 4;
    static final int STRIP = 6;
    static final int POLYGON = 7;
    static final int PIXEL = 8;
    static final int VOXEL = 11;
    static final int PYRAMID = 14;
    static final int LAGRANGE_HEXAHEDRON = 72;

    /** The types of polygonal data's vertices, lines, polygons and strips, in the order in which it numbers its cells. */
    static final List<Integer> POLYGONAL = List.of(POLY_VERTEX, POLY_LINE, POLYGON, STRIP);

    /** The first type of second or higher order. */
    static final int QUADRATIC = 21;

    /** A Lagrange cell's order shows only in its number of nodes, so a type may stand for several elements. Some writers also give second-order cells the first-order type. */
    private static final Map<Integer, List<ElementType>> ELEMENTS = new HashMap<>();

    static {
        String hexahedron = "01 12 23 30 45 56 67 74 04 15 26 37";
        String prism = "01 12 20 34 45 53";
        define(Topology.POINT, "", 1);
        define(Topology.LINE, "", 68);
        define(Topology.LINE, "01", 21, 68);
        define(Topology.TRIANGLE, "", 5, 69);
        define(Topology.TRIANGLE, "01 12 20", 22, 69, 5);
        define(Topology.QUADRILATERAL, "", 9, 70);
        define(Topology.QUADRILATERAL, "01 23", 30);
        define(Topology.QUADRILATERAL, "01 12 23 30", 23, 9);
        define(Topology.QUADRILATERAL, "01 12 23 30 0123", 28, 70, 9);
        define(Topology.TETRAHEDRON, "", 10, 71);
        define(Topology.TETRAHEDRON, "01 12 20 03 13 23", 24, 71, 10);
        define(Topology.HEXAHEDRON, "", VOXEL, 12, LAGRANGE_HEXAHEDRON);
        define(Topology.HEXAHEDRON, hexahedron, 25, 12);
        define(Topology.HEXAHEDRON, hexahedron + " 0347 1256 0145 2367", 33);
        define(
                Topology.HEXAHEDRON,
                hexahedron + " 0347 1256 0145 2367 0123 4567 01234567",
                29,
                LAGRANGE_HEXAHEDRON,
                12);
        define(Topology.PRISM, "", 13, 73);
        define(Topology.PRISM, prism, 31);
        define(Topology.PRISM, prism + " 03 14 25", 26, 13);
        define(Topology.PRISM, prism + " 03 14 25 0134 1245 0235", 32, 73, 13);
        define(Topology.PYRAMID, "", PYRAMID);
        define(Topology.PYRAMID, "01 12 23 30 04 14 24 34", 27);
        // Gmsh writes second-order pyramids with the first-order type, and in its own order.
        define(Topology.PYRAMID, GmshElement.PYRAMID_EDGES, PYRAMID);
        define(Topology.PYRAMID, GmshElement.PYRAMID_EDGES + " 0123", PYRAMID);
    }

    private VtkCellTypes() {}

    private static void define(Topology topology, String midNodes, int... types) {
        for (int type : types) {
            ELEMENTS.computeIfAbsent(type, key -> new ArrayList<>()).add(ElementType.of(topology, midNodes));
        }
    }

    static List<ElementType> elements(int type) {
        return ELEMENTS.getOrDefault(type, List.of());
    }

    /** Notes a cell that is none of the {@link #elements}. */
    static void refuse(Assembler mesh, int type, int nodes, Place place) {
        String kind = "cells of VTK type " + type + " with " + nodes + " nodes";
        switch (type) {
            case 15, 16 -> mesh.refuseCells(3, "pentagonal and hexagonal prisms", place);
            case 41, 42 -> mesh.refuseCells(3, "polyhedra", place);
            case 21, 35, 68, 75 -> mesh.refuseCells(1, "higher-order lines, " + kind + ",", place);
            case 22, 23, 28, 30, 34, 36, 69, 70, 76, 77 ->
                mesh.refuseCells(2, "higher-order faces, " + kind + ",", place);
            default -> mesh.refuseCells(3, (type < QUADRATIC ? "" : "quadratic or higher-order ") + kind, place);
        }
    }
}
