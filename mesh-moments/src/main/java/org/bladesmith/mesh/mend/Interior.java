package org.bladesmith.mesh.mend;

import java.util.ArrayList;
import java.util.List;
import org.bladesmith.mesh.cells.Facets;
import org.bladesmith.mesh.tools.BoxTree;
import org.bladesmith.mesh.tools.Vectors;
import org.jspecify.annotations.Nullable;

/** What lies inside a shell. */
public final class Interior {
    /** After so many passes over the facets' boxes, a tree of them pays. */
    private static final int PASSES_BEFORE_TREE = 48;

    /** How far a probe lies behind its facet, as a part of the facet's size or the shell's thickness. */
    private static final double DEPTH = 0.01 / Math.E;

    private final Facets facets;
    private final int d;
    private final double[] boxes;
    private @Nullable BoxTree tree;
    private int passes;

    public Interior(Facets facets) {
        this.facets = facets;
        this.d = facets.d;
        this.boxes = BoxTree.boxesOf(d, facets.coordinates, facets.indices, d);
    }

    /** Returns how often the shell wraps round a point: 1 inside an outward shell, -1 inside an inward one. */
    public int winding(double[] point) {
        double[] rayEnd = point.clone();
        rayEnd[d - 1] = Double.POSITIVE_INFINITY;
        if (++passes == PASSES_BEFORE_TREE) {
            tree = new BoxTree(d, boxes);
        }
        int winding = 0;
        if (tree != null) {
            for (int facet : tree.meeting(point, rayEnd)) {
                winding += facets.crossing(point, facet);
            }
            return winding;
        }
        for (int facet = 0, count = facets.count(); facet < count; facet++) {
            winding += BoxTree.meets(boxes, facet, point, rayEnd) ? facets.crossing(point, facet) : 0;
        }
        return winding;
    }

    /**
     * Returns points just inside a shell, near its outermost vertices along each axis. They lie on no wall that the
     * shell touches, and at no simple fraction of a facet, so a ray from them meets no ridge.
     *
     * @param thickness the shell's signed volume over its surface
     */
    static List<double[]> probes(Shell shell, double thickness) {
        Facets facets = shell.facets();
        List<double[]> probes = new ArrayList<>();
        for (int axis = 0; axis < facets.d; axis++) {
            for (int sense = -1; sense <= 1; sense += 2) {
                probes.add(probe(facets, outermostCorner(shell, axis, sense), thickness));
            }
        }
        return probes;
    }

    /** Of the facets at the outermost vertices, takes the largest: a sliver has no normal to trust. */
    private static int outermostCorner(Shell shell, int axis, int sense) {
        Facets facets = shell.facets();
        int d = facets.d;
        int corners = shell.givenCount() * d;
        double furthest = Double.NEGATIVE_INFINITY;
        for (int corner = 0; corner < corners; corner++) {
            furthest = Math.max(furthest, sense * facets.coordinates[facets.indices[corner] * d + axis]);
        }
        int best = 0;
        double largest = -1;
        for (int corner = 0; corner < corners; corner++) {
            if (sense * facets.coordinates[facets.indices[corner] * d + axis] == furthest) {
                double magnitude = facets.magnitude(corner / d, corner / d + 1);
                best = magnitude > largest ? corner : best;
                largest = Math.max(largest, magnitude);
            }
        }
        return best;
    }

    private static double[] probe(Facets facets, int corner, double thickness) {
        int d = facets.d;
        int facet = corner / d;
        double[] offset = new double[d];
        for (int i = 0; i < d; i++) {
            double[] edge = facets.edge(facets.indices[corner], facets.indices[facet * d + i]);
            Vectors.addTo(offset, 1 / (d * (i + Math.PI)), edge);
        }
        double depth =
                DEPTH * Math.copySign(Math.min(facets.reach(facets.vertices(facet)), Math.abs(thickness)), thickness);
        Vectors.addTo(offset, -depth, Vectors.normalize(facets.normal(facet, facet + 1)));
        Vectors.addTo(offset, 1, facets.position(facets.indices[corner]));
        return offset;
    }
}
