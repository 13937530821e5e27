package org.bladesmith.mesh.solid.mend;

import java.util.Arrays;
import org.bladesmith.mesh.cells.Facets;
import org.bladesmith.mesh.tools.DoubleList;
import org.bladesmith.mesh.tools.IntList;

/** The vertices and facets that are added to a mesh to close it. */
final class Additions {
    /** For each added facet, a facet of the mesh in the same shell. */
    final IntList neighbors = new IntList();

    private final Facets mesh;
    private final DoubleList coordinates = new DoubleList();
    private final IntList indices = new IntList();

    Additions(Facets mesh) {
        this.mesh = mesh;
    }

    /** Adds a vertex, and returns its number. */
    int vertex(double[] position) {
        for (double x : position) {
            coordinates.add(x);
        }
        return mesh.vertexCount() + coordinates.size() / mesh.d - 1;
    }

    /** Adds facets, whose vertices stand one after another, as caps of an opening. */
    void cap(Opening opening, int... vertices) {
        for (int at = 0; at < vertices.length; at++) {
            indices.add(vertices[at]);
            if (at % mesh.d == 0) {
                opening.caps.add(mesh.count() + neighbors.size());
                neighbors.add(opening.facets[0]);
            }
        }
    }

    /** Returns the mesh with all that was added so far. */
    Facets extended() {
        double[] points = mesh.coordinates;
        if (coordinates.size() > 0) {
            points = Arrays.copyOf(points, points.length + coordinates.size());
            System.arraycopy(coordinates.array(), 0, points, mesh.coordinates.length, coordinates.size());
        }
        int[] all = Arrays.copyOf(mesh.indices, mesh.indices.length + indices.size());
        System.arraycopy(indices.array(), 0, all, mesh.indices.length, indices.size());
        return new Facets(mesh.d, points, all);
    }
}
