package org.bladesmith.mesh.solid.overlay;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.ObjLongConsumer;
import org.bladesmith.mesh.solid.contact.Budget;
import org.bladesmith.mesh.solid.overlay.Divider.Wall;
import org.bladesmith.mesh.solid.overlay.Face.Plane;
import org.bladesmith.mesh.solid.split.Layers;
import org.bladesmith.mesh.tools.BoxTree;
import org.bladesmith.mesh.tools.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * Cuts one facet where others pass through it or end on it, and casts a ray from each part for its {@link Layers}.
 *
 * <p>It works in the facet's barycentric coordinates, from accurate heights. So rounding can only misjudge a part that is
 * as thin as noise. Facets that lie in this one need not cut it, since each patch of them ends at a facet that does.
 */
final class FacetCutter {
    private static final int RAYS = 4;

    /** A wall that leaves a fence by no more than this share of the facet runs along it. */
    private static final double ALONG = 0x1p-16;

    /** So many boxes are passed over in the time of one step of the {@link Budget}. */
    private static final int FOR_A_STEP = 2;

    private final ShellTrees shells;
    private final FacetPlanes planes;
    private final int d;
    private final int facet;
    private final int shell;

    /** Its own shell, if that is known to keep clear of itself; else -1. */
    private final int clear;

    /** Facets this near to each other's planes coincide. At 0, only those in exactly one plane do. */
    private final double snap;

    private final double tolerance;
    private final Budget budget;
    private final SplittableRandom random;
    private final Map<Integer, double[]> heights = new HashMap<>();
    private @Nullable Face whole;

    FacetCutter(ShellTrees shells, int facet, double snap, Budget budget) {
        this.shells = shells;
        this.planes = shells.planes;
        this.d = planes.d;
        this.facet = facet;
        this.shell = shells.shellOf(facet);
        this.clear = shells.senses[shell] == 0 ? -1 : shell;
        this.snap = snap;
        this.tolerance = Math.max(snap, FacetPlanes.NOISE);
        this.budget = budget;
        this.random = new SplittableRandom(facet);
    }

    /** As {@link Divider#divide}, with layers for labels. */
    long divide(ObjLongConsumer<Face> parts) {
        if (planes.isThin(facet)) {
            return Divider.ANY;
        }
        List<Integer> near = new ArrayList<>();
        int[] tested = {0};
        BoxTree.Filter filter = shells.near(planes.boxes, facet, 2 * tolerance);
        shells.search(filter, clear, filter, other -> {
            tested[0]++;
            if (other != facet && planes.sizes[other] > 0 && mayMeet(other)) {
                near.add(other);
            }
        });
        budget.addSteps(tested[0] / FOR_A_STEP + (near.size() << d));
        near.sort(Comparator.comparingDouble(other -> -planes.sizes[other]));
        List<Wall> walls = new ArrayList<>();
        for (int other : near) {
            if (!coincides(other)) {
                addWall(accurateHeights(other), other, -1, walls);
            } else {
                for (int corner = 0; corner < d; corner++) {
                    addWall(planes.inside(other, corner, facet), other, corner, walls);
                }
            }
        }
        return walls.isEmpty() ? layers(null) : new Divider(false, this::layers, parts, budget).divide(whole(), walls);
    }

    /**
     * Passes over most facets by a plane that parts them from this one. Of those that coincide with it, only earlier ones
     * of its own shell matter, where they take its place.
     */
    private boolean mayMeet(int other) {
        if (isBeside(facet, other, d) || isBeside(other, facet, d - 2) || planes.isThin(other)) {
            return false;
        }
        if (coincides(other) && (other > facet || other < shells.starts[shell])) {
            return false;
        }
        for (int corner = 0; corner < d; corner++) {
            if (greatest(planes.inside(facet, corner, other)) <= tolerance) {
                return false;
            }
        }
        return true;
    }

    /** Tells whether a facet is on one side of another's plane, but for so many shared corners at most. */
    private boolean isBeside(int own, int over, int shared) {
        double margin = planes.error(own, over) + 2 * snap;
        int sides = Face.ON;
        for (int at = d * own; at < d * own + d && sides != Face.BOTH; at++) {
            double height = planes.height(over, planes.coordinates, planes.indices[at]);
            if (Math.abs(height) > margin) {
                sides |= height < 0 ? Face.BELOW : Face.ABOVE;
            } else if (!planes.hasCorner(over, planes.indices[at]) || --shared < 0) {
                return false;
            }
        }
        return sides == Face.BELOW || sides == Face.ABOVE;
    }

    /** Both facets give the same answer. */
    private boolean coincides(int other) {
        return snap == 0
                ? Vectors.largest(accurateHeights(other)) == 0
                : Vectors.largest(planes.heights(facet, other)) <= snap
                        || Vectors.largest(planes.heights(other, facet)) <= snap;
    }

    private double[] accurateHeights(int other) {
        return heights.computeIfAbsent(other, over -> {
            budget.addSteps(1 << d);
            return planes.accurateHeights(facet, over);
        });
    }

    /** Adds what a plane has in common with this facet and with the fences of another, but for the fence that it is. */
    private void addWall(double[] values, int other, int fence, List<Wall> walls) {
        double slope = Math.min(1, Vectors.largest(values) / planes.span(facet));
        Plane plane = new Plane(values, tolerance * slope);
        if (greatest(values) <= plane.tolerance || whole().where(plane) != Face.BOTH) {
            return;
        }
        whole().cut(plane, false);
        Face wall = whole().section;
        // A needless cut does no harm, so a wall that runs along a fence is kept whole. At a flat angle, that is far
        // off.
        double slack = ALONG * planes.span(facet) + tolerance + snap / slope;
        for (int corner = 0; corner < d; corner++) {
            double[] depths = planes.inside(other, corner, facet);
            if (corner != fence && (wall.where(new Plane(depths, slack)) & Face.BELOW) != 0) {
                Plane inside = new Plane(depths, FacetPlanes.NOISE);
                if (wall.where(inside) != Face.BOTH) {
                    return;
                }
                wall.cut(inside, false);
                wall = wall.above;
            }
        }
        walls.add(new Wall(wall, plane));
    }

    /** Returns the layers of a part that nothing passes through, or of the whole facet. */
    long layers(@Nullable Face part) {
        long layers = Divider.ANY;
        for (int ray = 0; ray < RAYS && layers == Divider.ANY; ray++) {
            layers = cast(part == null ? anywhere() : part.inside(random));
        }
        return layers;
    }

    private double[] anywhere() {
        double[] weights = random.doubles(d, 1, 2).toArray();
        double total = Arrays.stream(weights).sum();
        Arrays.setAll(weights, corner -> weights[corner] / total);
        return weights;
    }

    /** Of facets that coincide, the first stands for all, in the first shell whose own do not cancel there. */
    private long cast(double[] weights) {
        double[] point = planes.place(facet, weights);
        double[] direction = planes.normal(facet);
        double largest = Vectors.largest(direction);
        for (int axis = 0; axis < d; axis++) {
            direction[axis] = Math.abs(direction[axis]) == largest ? Math.signum(direction[axis]) : 0;
            largest = direction[axis] == 0 ? largest : -1;
        }
        int front = shells.senses[shell] < 0 ? -1 : 0;
        int step = 1;
        boolean first = true;
        Map<Integer, Integer> steps = new HashMap<>(Map.of(shell, 1));
        int[] met = shells.along(point, direction, clear);
        budget.addSteps(d * d + met.length / FOR_A_STEP);
        for (int other : met) {
            double height = planes.height(other, point, 0);
            boolean close = other != facet && Math.abs(height) <= planes.error(facet, other) + 4 * d * tolerance;
            boolean same = close && coincides(other);
            height = same ? 0 : close ? Vectors.dot(accurateHeights(other), weights) : height;
            if (other == facet || height * planes.facing(other, direction) > 0) {
                continue;
            }
            int crossing = planes.crossing(other, point, direction, height, tolerance);
            if (crossing == FacetPlanes.DOUBT) {
                return Divider.ANY;
            } else if (!same) {
                front += crossing;
            } else if (crossing != 0) {
                step += crossing;
                steps.merge(shells.shellOf(other), crossing, Integer::sum);
                first &= other > facet || other < shells.starts[shell];
            }
        }
        for (Map.Entry<Integer, Integer> entry : steps.entrySet()) {
            first &= entry.getKey() > shell || (entry.getKey() == shell) == (entry.getValue() != 0);
        }
        return Layers.of(front, front + step, first);
    }

    private Face whole() {
        if (whole == null) {
            whole = Face.simplex(d, null);
        }
        return whole;
    }

    private static double greatest(double[] values) {
        double greatest = values[0];
        for (double value : values) {
            greatest = Math.max(greatest, value);
        }
        return greatest;
    }
}
