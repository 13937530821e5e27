package org.bladesmith.mesh.solid.mend;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.bladesmith.mesh.cells.Facets;
import org.bladesmith.mesh.tools.Buckets;
import org.bladesmith.mesh.tools.DoubleList;
import org.bladesmith.mesh.tools.IntList;
import org.bladesmith.mesh.tools.Partition;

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

    /**
     * Adds caps, and makes one opening of those that hang together and the ridges among their vertices.
     *
     * @param describe takes each opening with its caps
     * @param whole whether all the ridges are closed now, even those that only cancel each other
     */
    List<Opening> capTogether(int[] uses, Facets caps, BiConsumer<Opening, Facets> describe, boolean whole) {
        int d = mesh.d;
        Partition connected = new Partition(caps.vertexCount());
        for (int corner = 0; corner < caps.indices.length; corner++) {
            connected.unite(caps.indices[corner], caps.indices[corner - corner % d]);
        }
        int[] rimOf = new int[uses.length];
        for (int i = 0; i < uses.length; i++) {
            int[] ridge = mesh.ridgeVertices(uses[i]);
            IntStream.of(whole ? ridge : new int[0]).forEach(vertex -> connected.unite(vertex, ridge[0]));
            rimOf[i] = connected.root(ridge[0]) == connected.root(ridge[d - 2]) ? ridge[0] : -1;
        }
        int[] labels = connected.label();
        Arrays.setAll(rimOf, i -> rimOf[i] < 0 ? -1 : labels[rimOf[i]]);
        Buckets rims = new Buckets(rimOf, connected.count());
        int[] fillingOf = new int[caps.count()];
        Arrays.setAll(fillingOf, cap -> labels[caps.indices[d * cap]]);
        Buckets fillings = new Buckets(fillingOf, connected.count());
        List<Opening> openings = new ArrayList<>();
        for (int label = 0; label < rims.count(); label++) {
            if (rims.size(label) > 0) {
                Opening opening = new Opening(
                        mesh, IntStream.of(rims.get(label)).map(i -> uses[i]).toArray());
                Facets own = caps.only(fillings.get(label));
                cap(opening, own.indices);
                describe.accept(opening, own);
                openings.add(opening);
            }
        }
        return openings;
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
