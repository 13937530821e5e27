package org.bladesmith.mesh.convex;

import java.util.Arrays;
import org.bladesmith.mesh.cells.Cells;
import org.bladesmith.mesh.solid.exact.Hyperplane;
import org.bladesmith.mesh.tools.IntList;
import org.bladesmith.mesh.tools.Vectors;

/** The facets of a growing hull: their corners, their neighbours and their planes. A removed facet's number is used again. */
final class Polytope {
    /** There may be this many facets over d², which in each dimension is some seconds of work. */
    private static final int WORK = 100_000_000;

    /** Facets may take one part in so many of the heap. */
    private static final int HEAP_PARTS = 4;

    /** A plane with a larger margin may overflow. */
    private static final double WIDEST_MARGIN = 0x1p960;

    private final int d;
    private final int limit;
    private final Hyperplane exact;

    /** The points, about the middle of their box. */
    private final double[] centered;

    private final double[] extent;
    private final IntList removed = new IntList();

    /** For each facet, d corners, and then the neighbour opposite each. */
    private int[] links = new int[0];

    /** For each facet, its normal, its offset, and the margin within which a height is in doubt. */
    private double[] planes = new double[0];

    private int count;
    private int exactFacet = -1;

    Polytope(Cells points) {
        d = points.d;
        long bytes = 16L * d + 32;
        limit = (int) Math.min(WORK / (d * d), Runtime.getRuntime().maxMemory() / HEAP_PARTS / bytes);
        exact = new Hyperplane(d, points.coordinates);
        double[] center = points.boxCenter();
        centered = new double[points.coordinates.length];
        for (int at = 0; at < centered.length; at += d) {
            for (int axis = 0; axis < d; axis++) {
                centered[at + axis] = points.coordinates[at + axis] - center[axis];
            }
        }
        extent = Vectors.difference(points.max, points.min);
    }

    /** Returns a number above that of every facet. */
    int capacity() {
        return planes.length / (d + 2);
    }

    /** Adds a facet, whose neighbours are yet to be set. */
    int add(int[] corners) {
        int facet = vacancy();
        System.arraycopy(corners, 0, links, 2 * d * facet, d);
        exact.through(corners, 0);
        exactFacet = facet;
        double offset = 0;
        double margin = Double.MIN_NORMAL;
        for (int axis = 0; axis < d; axis++) {
            planes[(d + 2) * facet + axis] = exact.normal(axis);
            offset += exact.normal(axis) * centered[d * corners[0] + axis];
            margin += 2 * exact.error(axis) * extent[axis];
        }
        planes[(d + 2) * facet + d] = offset;
        planes[(d + 2) * facet + d + 1] = margin < WIDEST_MARGIN ? margin : Double.POSITIVE_INFINITY;
        return facet;
    }

    private int vacancy() {
        if (removed.size() > 0) {
            removed.truncate(removed.size() - 1);
            return removed.get(removed.size());
        }
        if (count == limit) {
            throw new IllegalArgumentException("the convex hull needs more than " + limit
                    + " facets, which is the limit"
                    + (limit < WORK / (d * d) ? " for this heap; give Java more with -Xmx, or" : " in " + d + "D;")
                    + " use fewer points");
        }
        if (count == capacity()) {
            int capacity = Math.min(2 * count + 16, limit);
            links = Arrays.copyOf(links, 2 * d * capacity);
            planes = Arrays.copyOf(planes, (d + 2) * capacity);
        }
        return count++;
    }

    void remove(int facet) {
        links[2 * d * facet] = -1;
        removed.add(facet);
    }

    int corner(int facet, int slot) {
        return links[2 * d * facet + slot];
    }

    /** Returns the facet that shares all corners but the one in this slot. */
    int neighbor(int facet, int slot) {
        return links[2 * d * facet + d + slot];
    }

    void setNeighbor(int facet, int slot, int neighbor) {
        links[2 * d * facet + d + slot] = neighbor;
    }

    int slotOfCorner(int facet, int vertex) {
        return find(2 * d * facet, vertex);
    }

    int slotOfNeighbor(int facet, int neighbor) {
        return find(2 * d * facet + d, neighbor);
    }

    private int find(int from, int value) {
        int slot = 0;
        while (links[from + slot] != value) {
            slot++;
        }
        return slot;
    }

    /** Returns 1 if a point is outside a facet's plane, -1 if inside, and 0 if exactly in it. */
    int side(int facet, int point) {
        double height = height(facet, point);
        if (Math.abs(height) > margin(facet)) {
            return height > 0 ? 1 : -1;
        }
        if (exactFacet != facet) {
            exact.through(links, 2 * d * facet);
            exactFacet = facet;
        }
        return exact.side(point);
    }

    /** Returns the highest of some points. Of equals it is the farthest from the middle, which is not between others. */
    int highest(int facet, int[] points) {
        int best = points[0];
        double top = height(facet, best);
        for (int point : points) {
            double height = height(facet, point);
            if (height > top + margin(facet) || (!(height < top - margin(facet)) && spread(point) > spread(best))) {
                best = point;
                top = height;
            }
        }
        return best;
    }

    /** Returns the point that is farthest from the middle. */
    int outermost() {
        int best = 0;
        for (int point = 1; point < centered.length / d; point++) {
            best = spread(point) > spread(best) ? point : best;
        }
        return best;
    }

    private double spread(int point) {
        double sum = 0;
        for (int at = d * point; at < d * (point + 1); at++) {
            sum += centered[at] * centered[at];
        }
        return sum;
    }

    private double height(int facet, int point) {
        int plane = (d + 2) * facet;
        double height = -planes[plane + d];
        for (int axis = 0; axis < d; axis++) {
            height += planes[plane + axis] * centered[d * point + axis];
        }
        return height;
    }

    private double margin(int facet) {
        return planes[(d + 2) * facet + d + 1];
    }

    /** Returns the corners of all facets. */
    int[] indices() {
        int[] indices = new int[d * (count - removed.size())];
        for (int facet = 0, at = 0; facet < count; facet++) {
            if (corner(facet, 0) >= 0) {
                System.arraycopy(links, 2 * d * facet, indices, at, d);
                at += d;
            }
        }
        return indices;
    }
}
