package org.bladesmith.mesh.solid.overlay;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.bladesmith.mesh.cells.Cells;
import org.bladesmith.mesh.cells.Chain;
import org.bladesmith.mesh.solid.contact.Budget;
import org.bladesmith.mesh.solid.overlay.Divider.Wall;
import org.bladesmith.mesh.solid.overlay.Face.Plane;
import org.bladesmith.mesh.tools.BoxTree;
import org.bladesmith.mesh.tools.Vectors;

/**
 * Makes a closed complex of facets that leave no gap, but whose corners lie on each other's sides. It divides all space
 * along them into convex cells that share their faces, and takes the boundary of those inside. That is closed whatever
 * rounding does.
 */
public final class Stitcher {
    /** The legs of a simplex that holds all coordinates from -1 to 1 start here. */
    private static final double CORNER = -1.25;

    private final FacetPlanes planes;

    /** The facets along which space is divided. */
    private final FacetPlanes knives;

    private final ShellTrees shells;
    private final int d;
    private final double leg;
    private final Budget budget;
    private final SplittableRandom random = new SplittableRandom(1);

    private Stitcher(Cells cells, Cells along) {
        double[] min = new double[cells.d];
        double[] max = new double[cells.d];
        Arrays.setAll(min, axis -> Math.min(cells.min[axis], along.min[axis]));
        Arrays.setAll(max, axis -> Math.max(cells.max[axis], along.max[axis]));
        this.planes = new FacetPlanes(cells, min, max, 0);
        this.knives = cells == along ? planes : new FacetPlanes(along, min, max, 0);
        this.shells = new ShellTrees(planes, new int[] {0, cells.count}, new int[1]);
        this.d = cells.d;
        this.leg = Integer.highestOneBit(5 * d);
        this.budget = new Budget(cells.count);
    }

    /**
     * Returns the same boundary as a closed complex, or only {@link #welded} if that would pass the {@link Budget}.
     *
     * @param uncut facets of which these are parts. If they are fewer, space is divided along them
     */
    public static Cells closed(Cells cells, Cells uncut) {
        if (cells.showClosed()) {
            return cells;
        }
        Chain chain = new Chain(cells.d);
        int[] indices = welded(cells, 0).indices;
        for (int at = 0; at < indices.length; at += cells.d) {
            IntStream corners = Arrays.stream(indices, at, at + cells.d);
            chain.add(corners.map(i -> chain.vertex(cells.position(i))).toArray(), 1);
        }
        Cells welded = chain.toCells();
        try {
            return welded.showClosed()
                    ? welded
                    : new Stitcher(welded, uncut.count < welded.count ? uncut : welded).stitch();
        } catch (Budget.Spent tooMany) {
            return welded;
        }
    }

    /** Returns the facets with one vertex for those that only rounding, or a slit of some width, parts. */
    public static Cells welded(Cells cells, double slit) {
        int d = cells.d;
        double radius = slit
                + 0x1p-44 * Vectors.largest(Vectors.difference(cells.max, cells.min))
                + 16 * Math.ulp(Math.max(Vectors.largest(cells.min), Vectors.largest(cells.max)));
        int[] numbers = IntStream.range(0, cells.vertexCount()).toArray();
        BoxTree tree = new BoxTree(d, BoxTree.boxesOf(d, cells.coordinates, numbers, 1));
        Arrays.fill(numbers, -1);
        for (int vertex : cells.indices) {
            if (numbers[vertex] < 0) {
                double[] at = cells.position(vertex);
                double[] min = Arrays.stream(at).map(x -> x - radius).toArray();
                double[] max = Arrays.stream(at).map(x -> x + radius).toArray();
                for (int near : tree.meeting(min, max)) {
                    numbers[near] = numbers[near] < 0 ? vertex : numbers[near];
                }
            }
        }
        return new Cells(
                d,
                d - 1,
                cells.coordinates,
                IntStream.of(cells.indices).map(i -> numbers[i]).toArray());
    }

    private Cells stitch() {
        budget.addPieces((long) knives.count << d);
        // The planes of large facets are the most accurate, and absorb the small ones that lie in them.
        List<Wall> walls = IntStream.range(0, knives.count)
                .filter(facet -> !knives.isThin(facet))
                .boxed()
                .sorted(Comparator.comparingDouble(facet -> -knives.sizes[facet] / Math.pow(knives.span(facet), d - 2)))
                .map(this::wall)
                .toList();
        List<Face> inside = new ArrayList<>();
        new Divider(true, this::label, (cell, label) -> inside.addAll(label > 0 ? List.of(cell) : List.of()), budget)
                .divide(Face.simplex(d + 1, null), walls);
        Map<Face, Integer> faces = new LinkedHashMap<>();
        inside.forEach(cell -> cell.sides().forEach(side -> faces.merge(side.face(), side.sign(), Integer::sum)));
        faces.values().removeIf(times -> times == 0);
        Chain chain = new Chain(d);
        faces.forEach((face, times) -> face.triangulate(true, (corners, sign) -> {
            budget.addPieces(1);
            int[] vertices = new int[d];
            for (int i = 0; i < d; i++) {
                double[] place = place(corners[i].point);
                Arrays.setAll(place, axis -> planes.origin[axis] + planes.unit * place[axis]);
                vertices[i] = chain.vertex(place);
            }
            chain.add(vertices, times * sign);
        }));
        return chain.toCells();
    }

    private Wall wall(int facet) {
        double[][] corners = new double[d][d + 1];
        for (int i = 0; i < d; i++) {
            corners[i][0] = 1;
            for (int axis = 0; axis < d; axis++) {
                corners[i][axis + 1] = (knives.coordinates[d * knives.indices[d * facet + i] + axis] - CORNER) / leg;
                corners[i][0] -= corners[i][axis + 1];
            }
        }
        double[] heights = new double[d + 1];
        Arrays.fill(heights, knives.height(facet, place(heights), 0));
        for (int axis = 0; axis < d; axis++) {
            heights[axis + 1] += leg * knives.normals[d * facet + axis];
        }
        return new Wall(Face.simplex(d, corners), new Plane(heights, 8 * knives.rounding));
    }

    private double[] place(double[] weights) {
        double[] place = new double[d];
        Arrays.setAll(place, axis -> CORNER + leg * weights[axis + 1]);
        return place;
    }

    /** Returns 1 for a cell inside and 0 for one outside, by the first ray along an axis that leaves no doubt. */
    private long label(Face cell) {
        for (int ray = 0; ray < 2 * d; ray++) {
            double[] point = place(cell.inside(random));
            double[] direction = new double[d];
            direction[ray % d] = 1;
            int[] met = shells.along(point, direction, -1);
            budget.addSteps(met.length / 2);
            long winding = 0;
            for (int facet : met) {
                double height = planes.height(facet, point, 0);
                if (height * planes.facing(facet, direction) <= 0) {
                    winding += planes.crossing(facet, point, direction, height, planes.rounding);
                }
            }
            if (winding > FacetPlanes.DOUBT / 2) {
                return winding > 0 ? 1 : 0;
            }
        }
        return Divider.ANY;
    }
}
