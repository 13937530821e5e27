package org.bladesmith.io.read.volume;

import java.util.BitSet;
import java.util.Objects;
import org.bladesmith.io.assemble.Assembler;
import org.bladesmith.io.element.ElementType;
import org.bladesmith.io.element.Elements;
import org.bladesmith.io.scan.FormatException;
import org.bladesmith.io.scan.Limits;
import org.bladesmith.io.scan.Place;
import org.bladesmith.mesh.tools.IntList;
import org.jspecify.annotations.Nullable;

/** One of VTK's lists of cells. It is held to the end of the file or piece, which is where ghosts are marked. */
final class VtkCells {
    /** The bits of {@code vtkGhostType} for a cell that is a neighbour's copy, is refined by others, or is hidden. */
    private static final int LEFT_OUT = 1 | 8 | 32;

    /** Where each cell starts in {@link #connectivity}, and where the last one ends. */
    final IntList offsets = new IntList("cells", 1, Limits.CELLS + 1);

    final IntList connectivity = new IntList("corners", 1, Integer.MAX_VALUE);

    private final IntList types = new IntList("cells", 1, Limits.CELLS);
    private final IntList corners = Assembler.newCorners();

    static boolean marksGhosts(String array) {
        return array.equalsIgnoreCase("vtkGhostType") || array.equalsIgnoreCase("vtkGhostLevels");
    }

    /** Takes a cell's value in an array that {@link #marksGhosts}. Before VTK 6.3, that was its level. */
    static boolean isGhost(String array, long value) {
        return array.equalsIgnoreCase("vtkGhostType") ? (value & LEFT_OUT) != 0 : value != 0;
    }

    int count() {
        return Math.max(0, offsets.size() - 1);
    }

    /** Gives the next cell its type, and checks it against the cell's number of nodes. */
    void addType(long stated, Assembler mesh, Place place) throws FormatException {
        int cell = types.size();
        int type = (int) Math.max(-1, Math.min(stated, Integer.MAX_VALUE));
        int nodes = offsets.get(cell + 1) - offsets.get(cell);
        boolean fits = switch (type) {
            case VtkCellTypes.EMPTY,
                    VtkCellTypes.POLY_VERTEX,
                    VtkCellTypes.LINE,
                    VtkCellTypes.POLY_LINE,
                    VtkCellTypes.STRIP,
                    VtkCellTypes.POLYGON -> true;
            case VtkCellTypes.PIXEL -> nodes == 4;
            default -> element(type, nodes) != null;
        };
        if (!fits && type > 0 && type <= VtkCellTypes.PYRAMID) {
            int wanted = type == VtkCellTypes.PIXEL
                    ? 4
                    : VtkCellTypes.elements(type).get(0).size();
            throw place.error("cell " + cell + " has " + nodes + " vertices, but its type has " + wanted);
        }
        if (!fits) {
            VtkCellTypes.refuse(mesh, type, nodes, place);
        }
        types.add(fits ? type : VtkCellTypes.EMPTY);
    }

    /** Gives all cells one type, as polygonal data does. */
    VtkCells allOfType(int type) {
        while (types.size() < count()) {
            types.add(type);
        }
        return this;
    }

    /** Hands on all cells but the ghosts. They are numbered through the lists, in the order given. */
    static void addAll(Iterable<VtkCells> lists, BitSet ghosts, Elements elements, Assembler mesh, Place place)
            throws FormatException {
        int number = 0;
        for (VtkCells list : lists) {
            for (int cell = 0; cell < list.count(); cell++) {
                if (!ghosts.get(number++)) {
                    list.add(cell, elements, mesh, place);
                }
            }
        }
    }

    private void add(int cell, Elements elements, Assembler mesh, Place place) throws FormatException {
        int type = types.get(cell);
        boolean zigzag = type == VtkCellTypes.VOXEL;
        corners.truncate(0);
        for (int i = 0, start = offsets.get(cell); i < offsets.get(cell + 1) - start; i++) {
            corners.add(connectivity.get(start + (zigzag ? i ^ (i >> 1 & 1) : i)));
        }
        if (type == VtkCellTypes.LAGRANGE_HEXAHEDRON && corners.size() > 8) {
            orderLastEdges(corners.array(), mesh.coordinates().array());
        }
        switch (type) {
            case VtkCellTypes.EMPTY -> {}
            case VtkCellTypes.POLY_VERTEX -> mesh.simplices(0, corners);
            case VtkCellTypes.LINE, VtkCellTypes.POLY_LINE -> mesh.polyline(corners);
            case VtkCellTypes.STRIP, VtkCellTypes.PIXEL -> mesh.strip(corners);
            case VtkCellTypes.POLYGON -> mesh.face(corners);
            default -> elements.add(Objects.requireNonNull(element(type, corners.size())), corners.array(), 0, place);
        }
    }

    /**
     * VTK 9 exchanged the nodes of a Lagrange hexahedron's edges 2-6 and 3-7, and files do not always say which order
     * they have. In the new one, the step between those nodes points the same way as that between their edges.
     */
    private static void orderLastEdges(int[] nodes, double[] xyz) {
        double agreement = 0;
        for (int axis = 0; axis < 3; axis++) {
            double below = xyz[3 * nodes[3] + axis] - xyz[3 * nodes[2] + axis];
            double above = xyz[3 * nodes[7] + axis] - xyz[3 * nodes[6] + axis];
            agreement += (below + above) * (xyz[3 * nodes[19] + axis] - xyz[3 * nodes[18] + axis]);
        }
        if (agreement < 0) {
            int last = nodes[19];
            nodes[19] = nodes[18];
            nodes[18] = last;
        }
    }

    private static @Nullable ElementType element(int type, int nodes) {
        for (ElementType element : VtkCellTypes.elements(type)) {
            if (element.size() == nodes) {
                return element;
            }
        }
        return null;
    }
}
