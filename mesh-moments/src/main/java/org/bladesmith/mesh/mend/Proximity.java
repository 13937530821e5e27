package org.bladesmith.mesh.mend;

import org.bladesmith.mesh.cells.Facets;
import org.bladesmith.mesh.tools.BoxTree;
import org.bladesmith.mesh.tools.Partition;
import org.bladesmith.mesh.tools.Vectors;

/**
 * How near two vertices on open ridges must be to count as one. Both limits hold, and neither is absolute. Vertices
 * where the mesh is closed are never compared, so a small feature stays whatever its size.
 */
enum Proximity {
    /** A few roundings apart, as sin 2π and 0 are. Such vertices are welded. */
    ROUNDING(0x1p-46, 1e-9),

    /** As far apart as single precision or six printed digits leave them. Their ridges are the lips of one crack. */
    CRACK(0x1p-17, 1e-3);

    private final double ofLargestCoordinate;
    private final double ofLongestEdge;

    Proximity(double ofLargestCoordinate, double ofLongestEdge) {
        this.ofLargestCoordinate = ofLargestCoordinate;
        this.ofLongestEdge = ofLongestEdge;
    }

    /** Returns all vertices, with those united that are on the given ridges and near each other. */
    Partition clusters(Facets facets, int[] uses) {
        int d = facets.d;
        int[] vertices = facets.ridgeVertices(uses);
        BoxTree tree = new BoxTree(d, BoxTree.boxesOf(d, facets.coordinates, vertices, 1));
        double[] radii = radii(facets, uses);
        Partition clusters = new Partition(facets.vertexCount());
        for (int vertex : vertices) {
            double radius = radii[vertex];
            if (radius == 0) {
                continue;
            }
            double[] min = facets.position(vertex);
            double[] max = min.clone();
            for (int axis = 0; axis < d; axis++) {
                min[axis] -= radius;
                max[axis] += radius;
            }
            for (int near : tree.meeting(min, max)) {
                clusters.unite(vertex, vertices[near]);
                // One search for a cluster keeps the time linear where thousands of vertices meet, as at a pole.
                radii[vertices[near]] = radii[vertices[near]] > 2 * radius ? radii[vertices[near]] : 0;
            }
        }
        return clusters;
    }

    private double[] radii(Facets facets, int[] uses) {
        double largest = Vectors.largest(facets.coordinates);
        double[] radii = new double[facets.vertexCount()];
        for (int use : uses) {
            int[] corners = facets.vertices(use / facets.d);
            double longest = facets.reach(corners);
            for (int vertex : corners) {
                radii[vertex] =
                        Math.max(radii[vertex], Math.min(ofLongestEdge * longest, ofLargestCoordinate * largest));
            }
        }
        return radii;
    }
}
