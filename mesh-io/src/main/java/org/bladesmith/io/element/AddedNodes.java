package org.bladesmith.io.element;

import java.util.Arrays;
import java.util.function.Supplier;
import org.bladesmith.io.assemble.Assembler;
import org.bladesmith.mesh.tools.IntList;
import org.bladesmith.mesh.tools.TupleTable;

/** The vertices that cutting adds to a mesh. One between the same corners is shared by all elements that ask for it. */
final class AddedNodes {
    private final Assembler mesh;
    private final TupleTable keys = new TupleTable(4);
    private final IntList vertices = new IntList();

    AddedNodes(Assembler mesh) {
        this.mesh = mesh;
    }

    /** Returns the vertex that belongs to an edge, a four-sided face or a hexahedron, and makes it if it is new. */
    int between(int[] corners, Supplier<double[]> position) {
        if (corners.length > 4) {
            return inside(position.get());
        }
        int number = number(corners);
        if (vertices.get(number) < 0) {
            vertices.array()[number] =
                    corners.length == 2 && corners[0] == corners[1] ? corners[0] : inside(position.get());
        }
        return vertices.get(number);
    }

    /** Returns the vertex that halves an edge, or -1. */
    int on(int a, int b) {
        return a == b ? -1 : vertices.get(number(new int[] {a, b}));
    }

    private int number(int[] corners) {
        int[] key = {-1, -1, -1, -1};
        System.arraycopy(corners, 0, key, 0, corners.length);
        Arrays.sort(key);
        int number = keys.number(key, 0);
        if (number == vertices.size()) {
            vertices.add(-1);
        }
        return number;
    }

    /** Makes a vertex that no other element shares. */
    int inside(double[] position) {
        mesh.vertex(position[0], position[1], position[2]);
        return mesh.vertexCount() - 1;
    }
}
