package org.bladesmith.mesh.cut;

/**
 * A sum over what lies below a plane, fed by a {@link Walk}.
 *
 * <p>The first wet vertex that it meets becomes its anchor, and the apex is the point of the plane straight above that.
 * However little fluid there is, the apex is then beside it, and the sums keep their relative accuracy.
 */
abstract class Sweep {
    final int d;

    /** Decides what is wet. */
    final Waterplane plane;

    /** The same plane, with the anchor as its base. */
    final Waterplane anchored;

    /** The anchor, the apex as seen from it, and up: the kernels' shared parameters. */
    final double[] shared;

    private boolean hasAnchor;

    Sweep(int d) {
        this.d = d;
        plane = new Waterplane(d);
        anchored = new Waterplane(d);
        shared = new double[3 * d];
    }

    /** Returns the last level of a tree whose nodes hold what this sweep needs. */
    abstract int deepestNode(FacetTree tree);

    /** Adds nodes that are wholly wet. */
    abstract void addNodes(FacetTree tree, int[] nodes, int count);

    /** Adds the wet parts of the first {@code count} facets. */
    abstract void addFacets(double[] coordinates, int[] indices, int count);

    /** Starts afresh on a plane. */
    void start(Waterplane next) {
        plane.set(next);
        hasAnchor = false;
    }

    final void takeNodes(FacetTree tree, int level, int[] nodes, int count) {
        if (count > 0) {
            if (!hasAnchor) {
                anchorAt(tree.coordinates, tree.indices[tree.start(level, nodes[0]) * d]);
            }
            addNodes(tree, nodes, count);
        }
    }

    final void takeFacets(double[] coordinates, int[] indices, int count) {
        for (int i = 0; !hasAnchor && i < count * d; i++) {
            if (plane.wets(coordinates, indices[i])) {
                anchorAt(coordinates, indices[i]);
            }
        }
        if (hasAnchor && count > 0) {
            addFacets(coordinates, indices, count);
        }
    }

    private void anchorAt(double[] coordinates, int vertex) {
        anchored.set(plane);
        anchored.moveBase(coordinates, vertex);
        for (int axis = 0; axis < d; axis++) {
            shared[axis] = anchored.base[axis];
            shared[d + axis] = anchored.depth * plane.up[axis];
            shared[2 * d + axis] = plane.up[axis];
        }
        hasAnchor = true;
    }
}
