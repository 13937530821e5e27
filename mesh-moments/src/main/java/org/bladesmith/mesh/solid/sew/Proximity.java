package org.bladesmith.mesh.solid.sew;

import java.util.stream.IntStream;
import org.bladesmith.mesh.cells.Facets;
import org.bladesmith.mesh.tools.BoxTree;
import org.bladesmith.mesh.tools.Partition;
import org.bladesmith.mesh.tools.Vectors;

/**
 * How near two vertices on open ridges must be to count as one. Each limit is a share of the facets there, so it does
 * not depend on the unit or on where the mesh lies. Vertices where the mesh is closed are never compared, so a small
 * feature stays whatever its size.
 */
public enum Proximity {
    /** A few roundings apart, as sin 2π and 0 are, for the largest facet there. Such vertices are welded. */
    ROUNDING(1e-9),
    /** As far apart as six printed digits leave them, for the largest facet there. Their rims touch. */
    TOUCHING(1e-3),
    /** On the lips of a crack in 3D, for the shortest open edge at either vertex, and the width of its facets. */
    CRACK(1e-2);

    public final double share;

    Proximity(double share) {
        this.share = share;
    }

    /** Returns how far each vertex on the given ridges reaches, and zero for the others. */
    public double[] radii(Facets facets, int[] uses) {
        double[] radii = new double[facets.vertexCount()];
        for (int use : uses) {
            int[] ridge = facets.ridgeVertices(use);
            int facet = use / facets.d;
            double size = this == CRACK
                    ? 2 * facets.magnitude(facet, facet + 1) / facets.reach(ridge)
                    : facets.diameter(facets.vertices(facet));
            for (int vertex : ridge) {
                radii[vertex] = Math.max(radii[vertex], share * size);
            }
        }
        for (int i = 0; this == CRACK && i < uses.length; i++) {
            int[] edge = facets.ridgeVertices(uses[i]);
            for (int vertex : edge) {
                radii[vertex] = Math.min(radii[vertex], share * facets.reach(edge));
            }
        }
        return radii;
    }

    /** Returns, for each vertex, the least by position of those on the given ridges that are near each other. */
    public int[] clusters(Facets facets, int[] uses) {
        int d = facets.d;
        int[] vertices = facets.byPosition(facets.ridgeVertices(uses));
        BoxTree tree = new BoxTree(d, BoxTree.boxesOf(d, facets.coordinates, vertices, 1));
        double[] reaches = radii(facets, uses);
        double[] radii = reaches.clone();
        Partition clusters = new Partition(vertices.length);
        for (int i = 0; i < vertices.length; i++) {
            double radius = radii[vertices[i]];
            if (radius == 0) {
                continue;
            }
            double[] min = facets.position(vertices[i]);
            double[] max = min.clone();
            for (int axis = 0; axis < d; axis++) {
                min[axis] -= radius;
                max[axis] += radius;
            }
            for (int near : tree.meeting(min, max)) {
                double limit = this == CRACK ? Math.min(radius, reaches[vertices[near]]) : radius;
                if (Vectors.norm(facets.edge(vertices[i], vertices[near])) <= limit) {
                    clusters.unite(i, near);
                    // One search for a cluster keeps the time linear where thousands of vertices meet, as at a pole.
                    radii[vertices[near]] = radii[vertices[near]] > 2 * radius ? radii[vertices[near]] : 0;
                }
            }
        }
        int[] leaders = IntStream.range(0, facets.vertexCount()).toArray();
        for (int i = 0; i < vertices.length; i++) {
            leaders[vertices[i]] = vertices[clusters.root(i)];
        }
        return leaders;
    }
}
