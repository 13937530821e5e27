package org.bladesmith.mesh.cut;

import java.util.Arrays;
import org.bladesmith.mesh.formula.MomentRow;
import org.bladesmith.mesh.formula.TankFormulasSums;
import org.bladesmith.mesh.sum.Distribution;
import org.bladesmith.mesh.tools.CompensatedSum;
import org.jspecify.annotations.Nullable;

/**
 * Splits the facets that a plane crosses, and sums their wet parts and the free surface. Points are kept as seen from
 * the sweep's anchor.
 *
 * <p>The free surface is the gap in the wet facets, and is measured from its rim, by cones from the waterline's first
 * point. Where there is no waterline there is then no surface, rather than a sum that cancels to rounding noise.
 */
final class Clipper {
    private static final int BATCH = 256;

    /** A surface this small, relative to its waterline's reach, may be a ridge that only touches the plane. */
    private static final double TOUCHING = 0x1p-46;

    /** The totals of {@code gapMoments}, about point 0. */
    private final CompensatedSum surface;

    private final Sweep sweep;
    private final CompensatedSum fluid;
    private final int d;
    private final @Nullable Staircase[] staircases;
    private final double[] heights;
    private final double[] shared;

    /** Point 0 is the apex of the surface's cones. */
    private final double[] points;

    private final int[] pieces;
    private final int[] cones;
    private int pointCount = 1;
    private int piecesEnd;
    private int conesEnd;

    private boolean hasWaterline;
    private boolean crossesPlane;
    private double reach;

    /** The wet parts go to {@code fluid}, as totals of {@code fluidMoments}. */
    Clipper(Sweep sweep, CompensatedSum fluid) {
        this.sweep = sweep;
        this.fluid = fluid;
        d = sweep.d;
        surface = new CompensatedSum(MomentRow.length(d));
        staircases = new Staircase[1 << d];
        heights = new double[d];
        shared = new double[2 * d];
        points = new double[(2 * BATCH + d * d) * d];
        pieces = new int[(BATCH + (1 << d)) * d];
        cones = new int[pieces.length];
    }

    /** Adds the facet whose indices start at {@code at}. Bit i of {@code pattern} is set if its corner i is wet. */
    void add(double[] coordinates, int[] indices, int at, int pattern) {
        Staircase staircase = staircases[pattern];
        if (staircase == null) {
            staircase = Staircase.of(d, pattern);
            staircases[pattern] = staircase;
        }
        int first = pointCount;
        addGrid(coordinates, indices, at, staircase);
        if (!hasWaterline) {
            System.arraycopy(points, (first + 1) * d, points, 0, d);
            hasWaterline = true;
        }
        for (int point : staircase.pieces) {
            pieces[piecesEnd++] = first + point;
        }
        for (int point : staircase.shorePieces) {
            cones[conesEnd++] = point == 0 ? 0 : first + point;
        }
        if (piecesEnd >= BATCH * d || pointCount >= 2 * BATCH) {
            flush();
        }
    }

    private void addGrid(double[] coordinates, int[] indices, int at, Staircase staircase) {
        Waterplane plane = sweep.anchored;
        int[] corners = staircase.corners;
        for (int i = 0; i < d; i++) {
            heights[i] = plane.elevation(coordinates, indices[at + corners[i]]) - plane.depth;
        }
        for (int i = 0; i < staircase.wetCount; i++) {
            int wet = indices[at + corners[i]] * d;
            addPoint(coordinates, wet, wet, 0);
            double depth = Math.max(0, -heights[i]);
            for (int j = staircase.wetCount; j < d; j++) {
                int dry = indices[at + corners[j]] * d;
                if (heights[j] > plane.slack) {
                    addPoint(coordinates, wet, dry, depth / (depth + heights[j]));
                    crossesPlane = true;
                } else {
                    addPoint(coordinates, dry, dry, 0);
                }
            }
        }
    }

    /** Adds the point at t along an edge. All facets around an edge get the same bits, so the waterline closes. */
    private void addPoint(double[] coordinates, int from, int to, double t) {
        double[] anchor = sweep.anchored.base;
        int at = pointCount++ * d;
        for (int axis = 0; axis < d; axis++) {
            double start = coordinates[from + axis];
            points[at + axis] = (start - anchor[axis]) + t * (coordinates[to + axis] - start);
        }
    }

    /** Sums what is waiting. */
    void flush() {
        Arrays.fill(shared, 0, d, 0);
        System.arraycopy(sweep.shared, d, shared, d, d);
        TankFormulasSums.FLUID_MOMENTS.kernel(d).add(shared, points, pieces, 0, piecesEnd / d, fluid.batch);
        fluid.closeBatch();
        System.arraycopy(points, 0, shared, 0, d);
        System.arraycopy(sweep.plane.up, 0, shared, d, d);
        TankFormulasSums.GAP_MOMENTS.kernel(d).add(shared, points, cones, 0, conesEnd / d, surface.batch);
        surface.closeBatch();
        for (int i = 0; !crossesPlane && i < conesEnd; i++) {
            for (int axis = 0; axis < d; axis++) {
                reach = Math.max(reach, Math.abs(points[cones[i] * d + axis] - points[axis]));
            }
        }
        pointCount = 1;
        piecesEnd = 0;
        conesEnd = 0;
    }

    /** Returns the free surface's moments: all zero if the plane meets the body in less than a facet's dimensions. */
    Distribution surface() {
        double[] apex = new double[d];
        Arrays.setAll(apex, axis -> sweep.anchored.base[axis] + points[axis]);
        double noise = crossesPlane ? 0 : TOUCHING * Math.pow(reach, d - 1);
        return new Distribution(apex, surface.sums[0] > noise ? surface.sums : new double[surface.sums.length]);
    }
}
