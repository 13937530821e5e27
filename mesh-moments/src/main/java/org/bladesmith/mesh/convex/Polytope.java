package org.bladesmith.mesh.convex;

import java.util.Arrays;
import org.bladesmith.mesh.cells.Cells;
import org.bladesmith.mesh.solid.exact.Hyperplane;
import org.bladesmith.mesh.tools.DoubleList;
import org.bladesmith.mesh.tools.IntList;
import org.bladesmith.mesh.tools.Vectors;

/**
 * The facets of a growing hull: their corners, their neighbours and their planes. A removed facet's number is used again.
 *
 * <p>A point is given as a row of d + 1 doubles: its place about the middle of the box, and its number. Lists of rows are
 * read in order, where lists of numbers would wait for memory at every point.
 */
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

    private final double[] coordinates;
    private final double[] center;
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
        coordinates = points.coordinates;
        center = points.boxCenter();
        extent = Vectors.difference(points.max, points.min);
    }

    /** Adds the rows of all points to a list. */
    void listPoints(DoubleList rows) {
        int at = rows.extend(coordinates.length / d * (d + 1));
        double[] values = rows.array();
        for (int point = 0; point < coordinates.length / d; point++) {
            for (int axis = 0; axis < d; axis++) {
                values[at++] = coordinates[d * point + axis] - center[axis];
            }
            values[at++] = point;
        }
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
            offset += exact.normal(axis) * (coordinates[d * corners[0] + axis] - center[axis]);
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

    /** Returns 1 if the point whose row starts here is outside a facet's plane, -1 if inside, and 0 if exactly in it. */
    int side(int facet, double[] rows, int at) {
        double height = height(facet, rows, at);
        if (Math.abs(height) > margin(facet)) {
            return height > 0 ? 1 : -1;
        }
        if (exactFacet != facet) {
            exact.through(links, 2 * d * facet);
            exactFacet = facet;
        }
        return exact.side((int) rows[at + d]);
    }

    /** Returns the highest row over a facet. Of equals it is the farthest from the middle, which is not between others. */
    double[] highest(int facet, double[] rows) {
        int best = 0;
        double top = height(facet, rows, 0);
        double margin = margin(facet);
        for (int at = d + 1; at < rows.length; at += d + 1) {
            double height = height(facet, rows, at);
            if (!(height < top - margin) && (height > top + margin || spread(rows, at) > spread(rows, best))) {
                best = at;
                top = height;
            }
        }
        return Arrays.copyOfRange(rows, best, best + d + 1);
    }

    /** Returns the point that is farthest from the middle. */
    int outermost(DoubleList rows) {
        int best = 0;
        for (int at = 0; at < rows.size(); at += d + 1) {
            best = spread(rows.array(), at) > spread(rows.array(), best) ? at : best;
        }
        return best / (d + 1);
    }

    private double spread(double[] rows, int at) {
        double sum = 0;
        for (int axis = 0; axis < d; axis++) {
            sum += rows[at + axis] * rows[at + axis];
        }
        return sum;
    }

    private double height(int facet, double[] rows, int at) {
        int plane = (d + 2) * facet;
        double height = -planes[plane + d];
        for (int axis = 0; axis < d; axis++) {
            height += planes[plane + axis] * rows[at + axis];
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
