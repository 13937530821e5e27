package org.bladesmith.mesh.solid.overlay;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ObjLongConsumer;
import java.util.function.ToLongFunction;
import org.bladesmith.mesh.solid.contact.Budget;
import org.bladesmith.mesh.solid.overlay.Face.Plane;
import org.jspecify.annotations.Nullable;

/**
 * A binary space partition: cuts a convex cell along the walls that pass through it until none does, and labels the parts.
 * Two halves with one label are taken as a whole again.
 *
 * @param shared as for {@link Face#cut}
 * @param labels gives the label of a part that no wall passes through
 * @param parts takes each part of a cell that is {@link #MIXED}
 */
record Divider(boolean shared, ToLongFunction<Face> labels, ObjLongConsumer<Face> parts, Budget budget) {
    /** The label of a part that is too thin to tell, and so agrees with any other. */
    static final long ANY = Long.MIN_VALUE;

    static final long MIXED = Long.MAX_VALUE;

    /** Among more walls than this, a plane that parts them evenly keeps each cut from reaching far. */
    private static final int FEW = 24;

    /** A plane in which one of so many walls lies is better still, since it is needed anyway. */
    private static final int FLAT = 64;

    /** The stack has room for so many cuts within cuts. */
    private static final int DEEPEST = 1000;

    /** Cutting a face takes about so many cheap steps for each of its corners. */
    private static final int CUT = 4;

    /** What is left of a wall in a cell, and the plane in which it lies. */
    record Wall(Face face, Plane plane) {}

    /** Returns the label of the whole cell, or hands over its parts. It cuts along the first walls first. */
    long divide(Face cell, List<Wall> walls) {
        return divide(cell, walls, 0);
    }

    private long divide(Face cell, List<Wall> walls, int depth) {
        if (walls.isEmpty()) {
            return labels.applyAsLong(cell);
        }
        Plane even = walls.size() > FEW ? halving(walls) : null;
        Plane plane = even == null ? walls.get(0).plane : even;
        List<Wall> lower = new ArrayList<>();
        List<Wall> upper = new ArrayList<>();
        if (depth > DEEPEST) {
            throw new Budget.Spent();
        }
        long steps = (long) CUT * cell.corners().size();
        for (Wall wall : walls.subList(even == null ? 1 : 0, walls.size())) {
            int where = wall.face.where(plane);
            steps += where == Face.BOTH ? CUT * wall.face.corners().size() : 1;
            if (where == Face.BOTH && wall.face.cut(plane, false) == Face.BOTH) {
                lower.add(new Wall(wall.face.below, wall.plane));
                upper.add(new Wall(wall.face.above, wall.plane));
            } else if (where != Face.ON) {
                (where == Face.BELOW ? lower : upper).add(wall);
            }
        }
        budget.addSteps(steps);
        // A shared complex keeps every face that it makes.
        budget.addPieces(shared ? cell.corners().size() : 0);
        int where = cell.cut(plane, shared);
        if (where != Face.BOTH) {
            return divide(cell, where == Face.BELOW ? lower : upper, depth + 1);
        }
        Face below = cell.below;
        Face above = cell.above;
        long first = divide(below, lower, depth + 1);
        long second = divide(above, upper, depth + 1);
        if (first == second || first == ANY || second == ANY) {
            return first == ANY ? second : first;
        }
        if (first != MIXED) {
            parts.accept(below, first);
        }
        if (second != MIXED) {
            parts.accept(above, second);
        }
        return MIXED;
    }

    /** Returns the plane through the median of the walls' widest coordinate, unless it cuts too many of them. */
    private static @Nullable Plane halving(List<Wall> walls) {
        Plane first = walls.get(0).plane;
        if (FLAT
                        * walls.stream()
                                .filter(wall -> wall.face.where(first) == Face.ON)
                                .count()
                > walls.size() + FLAT) {
            return null;
        }
        double[][] centers = new double[FEW][];
        Arrays.setAll(centers, i -> walls.get(i * (walls.size() / FEW)).face.inside(null));
        double[] heights = new double[centers[0].length];
        double widest = -1;
        for (int axis = 0; axis < heights.length; axis++) {
            int own = axis;
            double[] sorted =
                    Arrays.stream(centers).mapToDouble(x -> x[own]).sorted().toArray();
            if (sorted[FEW - 1] - sorted[0] > widest) {
                widest = sorted[FEW - 1] - sorted[0];
                Arrays.fill(heights, -(0.618 * sorted[FEW / 2] + 0.382 * sorted[FEW / 2 - 1]));
                heights[axis] += 1;
            }
        }
        Plane plane = new Plane(heights, FacetPlanes.NOISE);
        int[] counts = new int[Face.BOTH + 1];
        walls.forEach(wall -> counts[wall.face.where(plane)]++);
        return 5 * Math.min(counts[Face.BELOW], counts[Face.ABOVE]) > walls.size() ? plane : null;
    }
}
