package org.bladesmith.mesh.solid.contact;

import org.bladesmith.mesh.solid.facet.ExactFacets;
import org.bladesmith.mesh.tools.Blocks;
import org.bladesmith.mesh.tools.IntList;
import org.jspecify.annotations.Nullable;

/**
 * Picks out the facets that come near another chart, in two passes over a coarse grid. On a fine mesh these are few,
 * and only they need a place in a tree.
 */
final class Sieve {
    /** A smaller mesh is not worth sifting. */
    private static final int LEAST = 4096;

    private static final int MOST_ALONG_AN_AXIS = 1024;
    private static final int CELLS_FOR_EACH_FACET = 2;

    /** Sifting is given up once the facets' boxes have taken this many cells for each facet. */
    private static final int VISITS_FOR_EACH_FACET = 8;

    private static final int SAMPLES = 255;
    private static final int BLOCK = 1024;
    private static final int Y = 1023 << 10;
    private static final int MIXED = -1;

    private final ExactFacets mesh;
    private final int[] chartOf;
    private final double scale;
    private final int strideY;
    private final int strideZ;

    /** For each cell: 0, or the one chart that reaches it plus 1, or {@link #MIXED}. */
    private final int[] cells;

    /** The cell of each vertex, as ten bits for each axis, and then the cell that is a margin further along each. */
    private final int[] places;

    private Sieve(Charts charts, double scale) {
        this.mesh = charts.mesh;
        this.chartOf = charts.chartOf;
        this.scale = scale;
        this.strideY = along(mesh, 0, scale);
        this.strideZ = strideY * along(mesh, 1, scale);
        this.cells = new int[strideZ * along(mesh, 2, scale)];
        this.places = new int[2 * mesh.spare];
    }

    /** Returns, ascending, facets among which are all that come within a margin of a facet of another chart. */
    static int[] suspects(Charts charts, double margin) {
        ExactFacets mesh = charts.mesh;
        if (mesh.count < LEAST) {
            return charts.withExtent();
        }
        Sieve sieve = new Sieve(charts, scale(mesh));
        Blocks.runAll(mesh.spare, Blocks.SIZE, false, (from, to) -> sieve.place(from, to, margin));
        long left = (long) VISITS_FOR_EACH_FACET * mesh.count;
        for (int from = 0; from < mesh.count && left >= 0; from += Blocks.SIZE) {
            left = sieve.visit(from, Math.min(from + Blocks.SIZE, mesh.count), left, null);
        }
        return left < 0 ? charts.withExtent() : sieve.collect();
    }

    private int[] collect() {
        IntList[] blocks = new IntList[mesh.count / BLOCK + 1];
        Blocks.runAll(mesh.count, BLOCK, mesh.count >= Blocks.LARGE, (from, to) -> {
            blocks[from / BLOCK] = new IntList();
            visit(from, to, Long.MAX_VALUE, blocks[from / BLOCK]);
        });
        IntList near = new IntList();
        for (int from = 0; from < mesh.count; from += BLOCK) {
            near.addAll(blocks[from / BLOCK]);
        }
        return near.trimmed();
    }

    /** Returns the number of cells to a unit of length: cells wider than a typical edge, and not too many. */
    private static double scale(ExactFacets mesh) {
        double length = 0;
        for (int i = 0; i < SAMPLES; i++) {
            int corner = 3 * (int) ((long) i * mesh.count / SAMPLES);
            for (int axis = 0; axis < 3; axis++) {
                length += Math.abs(mesh.coordinates[3 * mesh.corners[corner] + axis]
                        - mesh.coordinates[3 * mesh.corners[corner + 1] + axis]);
            }
        }
        double scale = Math.min(SAMPLES / (1.5 * length), (MOST_ALONG_AN_AXIS - 1) / mesh.longestSide());
        while ((long) along(mesh, 0, scale) * along(mesh, 1, scale) * along(mesh, 2, scale)
                > (long) CELLS_FOR_EACH_FACET * mesh.count) {
            scale *= 0.9;
        }
        return scale;
    }

    private static int along(ExactFacets mesh, int axis, double scale) {
        return (int) ((mesh.max[axis] - mesh.min[axis]) * scale) + 1;
    }

    private void place(int from, int to, double margin) {
        for (int vertex = from; vertex < to; vertex++) {
            for (int axis = 0; axis < 3; axis++) {
                double x = mesh.coordinates[3 * vertex + axis];
                double further = x + margin < mesh.max[axis] ? x + margin : mesh.max[axis];
                places[2 * vertex] |= (int) ((x - mesh.min[axis]) * scale) << (10 * axis);
                places[2 * vertex + 1] |= (int) ((further - mesh.min[axis]) * scale) << (10 * axis);
            }
        }
    }

    /**
     * Marks the cells of each facet's box; or, given a list, adds the facets that have a mixed one.
     *
     * @return how many of the allowed visits to cells are left; it stops when none are
     */
    private long visit(int from, int to, long allowed, @Nullable IntList near) {
        long visitsLeft = allowed;
        int[] corners = mesh.corners;
        for (int facet = from; facet < to && visitsLeft >= 0; facet++) {
            int mark = chartOf[facet] + 1;
            int a = 2 * corners[3 * facet];
            int b = 2 * corners[3 * facet + 1];
            int c = 2 * corners[3 * facet + 2];
            int first = CornerBoxes.least(places[a] & 1023, places[b] & 1023, places[c] & 1023);
            int fromY = CornerBoxes.least(places[a] & Y, places[b] & Y, places[c] & Y) >> 10;
            int fromZ = CornerBoxes.least(places[a], places[b], places[c]) >> 20;
            a = places[a + 1];
            b = places[b + 1];
            c = places[c + 1];
            int width = CornerBoxes.greatest(a & 1023, b & 1023, c & 1023) - first;
            int toY = CornerBoxes.greatest(a & Y, b & Y, c & Y) >> 10;
            int toZ = mark == 0 ? -1 : CornerBoxes.greatest(a, b, c) >> 20;
            int found = 0;
            for (int z = fromZ; z <= toZ; z++) {
                for (int y = fromY; y <= toY; y++) {
                    for (int at = z * strideZ + y * strideY + first, last = at + width; at <= last; at++) {
                        int value = cells[at];
                        found |= value;
                        if (near == null && value != mark) {
                            cells[at] = value == 0 ? mark : MIXED;
                        }
                    }
                    visitsLeft -= width + 1;
                }
            }
            if (near != null && found == MIXED) {
                near.add(facet);
            }
        }
        return visitsLeft;
    }
}
