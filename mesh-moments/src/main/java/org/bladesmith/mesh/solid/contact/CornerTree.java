package org.bladesmith.mesh.solid.contact;

import java.util.Arrays;
import org.bladesmith.mesh.solid.facet.ExactFacets;
import org.bladesmith.mesh.tools.Blocks;
import org.jspecify.annotations.Nullable;

/**
 * A tree of {@link CornerBoxes} over facets. A node gets its children only when a search first needs them, so
 * the tree is deep only where charts come close. Several threads may search it at once.
 *
 * <p>A tree of plain boxes would not do: the boxes of long thin facets that lie askew nearly all meet.
 */
final class CornerTree {
    /** A node of up to this many facets keeps them in their order, so that searches can read them without a lock. */
    static final int SMALL = 24;

    /** An item is a facet's three corners on the grid, its number and its chart. */
    static final int WIDTH = 11;

    static final int FACET = 9;
    static final int CHART = 10;

    private static final int GRID = 1 << 30;

    final ExactFacets mesh;
    final int[] items;
    final CornerBoxes root;
    private final double scale;
    private final int margin;

    /** Takes some of the facets that have extent, and how far apart two may be and still meet. */
    CornerTree(Charts charts, int[] facets, double margin) {
        this.mesh = charts.mesh;
        this.scale = GRID / mesh.longestSide();
        this.margin = (int) Math.ceil(Math.min(margin * scale, GRID >> 4));
        this.items = new int[Math.multiplyExact(WIDTH, facets.length)];
        for (int i = 0; i < facets.length; i++) {
            fill(WIDTH * i, facets[i], charts.chartOf[facets[i]]);
        }
        this.root = node(0, facets.length);
    }

    /** Rounding down keeps order, so boxes that meet still meet on the grid. */
    private int onGrid(double x, int axis) {
        return (int) ((x - mesh.min[axis]) * scale);
    }

    /** Lists the corners in their order along a skew direction, so that facets which lie alike are listed alike. */
    private void fill(int at, int facet, int chart) {
        int a = 3 * mesh.corners[3 * facet];
        int b = 3 * mesh.corners[3 * facet + 1];
        int c = 3 * mesh.corners[3 * facet + 2];
        int rankA = 0;
        int rankB = 1;
        if (mesh.d == 3) {
            double keyA = skew(a);
            double keyB = skew(b);
            double keyC = skew(c);
            rankA = (keyB < keyA ? 1 : 0) + (keyC < keyA ? 1 : 0);
            rankB = (keyB < keyA ? 0 : 1) + (keyC < keyB ? 1 : 0);
        } else if (skew(b) < skew(a)) {
            c = a;
            a = b;
            b = c;
        }
        put(at + 3 * rankA, a);
        put(at + 3 * rankB, b);
        put(at + 3 * (3 - rankA - rankB), c);
        items[at + FACET] = facet;
        items[at + CHART] = chart;
    }

    private double skew(int at) {
        return 0.81 * mesh.coordinates[at] + 0.49 * mesh.coordinates[at + 1] + 0.32 * mesh.coordinates[at + 2];
    }

    private void put(int at, int vertex) {
        items[at] = onGrid(mesh.coordinates[vertex], 0);
        items[at + 1] = onGrid(mesh.coordinates[vertex + 1], 1);
        items[at + 2] = onGrid(mesh.coordinates[vertex + 2], 2);
    }

    /** Returns the two children of a node that has more than one facet. */
    CornerBoxes[] children(CornerBoxes node) {
        CornerBoxes[] children = node.children;
        return children != null ? children : split(node);
    }

    private CornerBoxes[] split(CornerBoxes node) {
        synchronized (node) {
            CornerBoxes[] children = node.children;
            if (children == null) {
                int middle = node.count() <= SMALL ? (node.from + node.to) >>> 1 : arrange(node);
                children = new CornerBoxes[] {node(node.from, middle), node(middle, node.to)};
                node.children = children;
            }
            return children;
        }
    }

    /** Parts the items by chart if there seem to be only two, and else across the widest coordinate. */
    private int arrange(CornerBoxes node) {
        if (node.chart < 0 && node.count() > 8 * SMALL) {
            int chart = leadingChart(node);
            if (chart >= 0) {
                return partition(node, CHART, chart, chart);
            }
        }
        int widest = node.widestCoordinate();
        int least = node.bounds[widest];
        return node.spread == 0
                ? (node.from + node.to) >>> 1
                : partition(node, widest, least, least + (node.spread - 1) / 2);
    }

    private int leadingChart(CornerBoxes node) {
        int first = items[WIDTH * node.from + CHART];
        int second = first;
        int firsts = 0;
        for (int i = 0; i < 8; i++) {
            int chart = items[WIDTH * (node.from + i * (node.count() / 8)) + CHART];
            if (chart == first) {
                firsts++;
            } else if (second == first) {
                second = chart;
            } else if (chart != second) {
                return -1;
            }
        }
        return firsts >= 4 ? first : second;
    }

    /** Moves the items whose value in a column is within a range to the front. Returns where the others start. */
    private int partition(CornerBoxes node, int column, int least, int greatest) {
        int front = WIDTH * node.from;
        int back = WIDTH * node.to;
        while (true) {
            front = skipWithin(front + column, back, least, greatest) - column;
            back = skipOutside(front, back - WIDTH + column, least, greatest) - column + WIDTH;
            if (front >= back) {
                return front / WIDTH;
            }
            back -= WIDTH;
            swap(front, back);
            front += WIDTH;
        }
    }

    private int skipWithin(int from, int end, int least, int greatest) {
        int at = from;
        while (at < end && items[at] >= least && items[at] <= greatest) {
            at += WIDTH;
        }
        return at;
    }

    private int skipOutside(int start, int from, int least, int greatest) {
        int at = from;
        while (at >= start && (items[at] < least || items[at] > greatest)) {
            at -= WIDTH;
        }
        return at;
    }

    private void swap(int first, int second) {
        for (int i = 0; i < WIDTH; i++) {
            int value = items[first + i];
            items[first + i] = items[second + i];
            items[second + i] = value;
        }
    }

    private CornerBoxes node(int from, int to) {
        int[] bounds = new int[18];
        Arrays.fill(bounds, 0, 9, GRID + 1);
        int chart = from < to ? items[WIDTH * from + CHART] : 0;
        int others = 0;
        for (int first = from; first < to; first += Blocks.SIZE) {
            int last = Math.min(first + Blocks.SIZE, to);
            for (int corner = 0; corner < 9; corner += 3) {
                others |= widen(bounds, corner, first, last, chart);
            }
        }
        CornerBoxes node = new CornerBoxes(from, to, bounds, others == 0 ? chart : -1, margin);
        if (node.slender && to - from > 1) {
            node.fan = fan(node);
        }
        return node;
    }

    /** Widens the box of one corner. Returns zero if all the items are of one chart. */
    private int widen(int[] bounds, int corner, int from, int to, int chart) {
        int[] values = items;
        int minX = bounds[corner];
        int minY = bounds[corner + 1];
        int minZ = bounds[corner + 2];
        int maxX = bounds[corner + 9];
        int maxY = bounds[corner + 10];
        int maxZ = bounds[corner + 11];
        int others = 0;
        for (int at = WIDTH * from + corner, end = WIDTH * to; at < end; at += WIDTH) {
            minX = Math.min(minX, values[at]);
            maxX = Math.max(maxX, values[at]);
            minY = Math.min(minY, values[at + 1]);
            maxY = Math.max(maxY, values[at + 1]);
            minZ = Math.min(minZ, values[at + 2]);
            maxZ = Math.max(maxZ, values[at + 2]);
            others |= values[at + CHART - corner] ^ chart;
        }
        bounds[corner] = minX;
        bounds[corner + 1] = minY;
        bounds[corner + 2] = minZ;
        bounds[corner + 9] = maxX;
        bounds[corner + 10] = maxY;
        bounds[corner + 11] = maxZ;
        return others;
    }

    /** A hub shows as a corner whose box is a point. */
    private @Nullable Fan fan(CornerBoxes node) {
        int first = items[WIDTH * node.from + FACET];
        for (int corner = 0; corner < 9; corner += 3) {
            if (Arrays.equals(node.bounds, corner, corner + 3, node.bounds, corner + 9, corner + 12)) {
                Fan fan = new Fan(mesh, vertexAt(first, node.bounds, corner));
                int item = node.from;
                while (item < node.to && fan.add(items[WIDTH * item + FACET])) {
                    item++;
                }
                return item == node.to ? fan : null;
            }
        }
        return null;
    }

    private int vertexAt(int facet, int[] bounds, int at) {
        for (int corner = 3 * facet; ; corner++) {
            int vertex = mesh.corners[corner];
            if (onGrid(mesh.coordinates[3 * vertex], 0) == bounds[at]
                    && onGrid(mesh.coordinates[3 * vertex + 1], 1) == bounds[at + 1]
                    && onGrid(mesh.coordinates[3 * vertex + 2], 2) == bounds[at + 2]) {
                return vertex;
            }
        }
    }
}
