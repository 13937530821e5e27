package org.bladesmith.mesh.cut;

import java.util.HashMap;
import java.util.Map;

/** A closed, outward boundary to be cut: walls, and the caps that close their holes. Immutable. */
public final class Vessel {
    /** A volume this close to the capacity, relatively, is the capacity. */
    private static final double FULL = 1 - 0x1p-49;

    /** Under this share of the capacity, a volume is summed again with care for its relative accuracy. */
    private static final double SLIVER = 0x1p-8;

    /** Each thread's scratch space, by dimension. It refers to no vessel. */
    private static final ThreadLocal<Map<Integer, Scratch>> SCRATCH = ThreadLocal.withInitial(HashMap::new);

    private record Scratch(Walk walk, VolumeSweep quick, VolumeSweep careful, Plane plane) {}

    private final CutKernels kernels;
    private final FacetTree walls;
    private final FacetTree caps;
    private final double[] min;
    private final double[] max;
    private final double capacity;

    private Vessel(CutKernels kernels, FacetTree walls, FacetTree caps, double[] min, double[] max, double capacity) {
        this.kernels = kernels;
        this.walls = walls;
        this.caps = caps;
        this.min = min;
        this.max = max;
        this.capacity = capacity;
    }

    /**
     * Makes a vessel without a tree. It keeps the arrays.
     *
     * @param capCount how many of the facets, at the end, are caps
     * @param min the least corner of a box around the facets
     * @param max the greatest corner
     */
    public static Vessel of(
            CutKernels kernels,
            double[] coordinates,
            int[] indices,
            int capCount,
            double[] min,
            double[] max,
            double capacity) {
        int d = kernels.dimension();
        int count = indices.length / d;
        FacetTree walls = new FacetTree(min, max, coordinates, indices, 0, count - capCount, 0);
        FacetTree caps = new FacetTree(min, max, coordinates, indices, count - capCount, count, 0);
        return new Vessel(kernels, walls, caps, min, max, capacity);
    }

    /** Returns the same vessel with its facets in trees. */
    public Vessel withTree() {
        return new Vessel(
                kernels,
                TreeBuilder.build(kernels, walls, min, max),
                TreeBuilder.build(kernels, caps, min, max),
                min,
                max,
                capacity);
    }

    public double capacity() {
        return capacity;
    }

    /** Returns the volume under x · up = level, and allocates nothing after a thread's first call. */
    public double volumeAt(double[] up, double level) {
        Scratch scratch = scratch();
        Plane plane = scratch.plane();
        if (place(plane, up, level)) {
            return capacity;
        }
        double volume = run(scratch.walk(), scratch.quick(), plane).volume();
        return bounded(volume > SLIVER * capacity ? volume : sweepVolume(plane).volume());
    }

    /** Returns a summed volume without the rounding that would take it past empty or full, or leave it just short. */
    public double bounded(double volume) {
        return volume >= FULL * capacity ? capacity : Math.max(0, volume);
    }

    /** Returns the plane x · up = level, or a nearer one if that is far above the vessel. */
    public Plane planeAt(double[] up, double level) {
        Plane plane = new Plane(kernels.dimension());
        place(plane, up, level);
        return plane;
    }

    /** Returns the lowest plane with a volume under it, from 0 to the capacity. */
    public Plane planeHolding(double[] up, double volume) {
        return new LevelFinder(this, planeAt(up, 0)).find(volume);
    }

    /** Returns the greatest level under which there is nothing. */
    public double lowestLevel(double[] up) {
        return bottom(planeAt(up, 0)).levelRoundedDown();
    }

    /** Returns the least level above which there is nothing. */
    public double highestLevel(double[] up) {
        return 0 - bottom(planeAt(up, 0).flipped()).levelRoundedDown();
    }

    /** Returns the sums of all that is under a plane. */
    public Cut cut(Plane plane) {
        Walk walk = scratch().walk();
        MomentSweep sweep = new MomentSweep(kernels, plane);
        walk.run(walls, sweep);
        double wettedArea = sweep.wettedArea();
        walk.run(caps, sweep);
        return sweep.result(wettedArea);
    }

    /** Returns the thread's careful sweep, run for a plane. */
    VolumeSweep sweepVolume(Plane plane) {
        Scratch scratch = scratch();
        return run(scratch.walk(), scratch.careful(), plane);
    }

    private VolumeSweep run(Walk walk, VolumeSweep sweep, Plane plane) {
        sweep.start(plane);
        walk.run(walls, sweep);
        walk.run(caps, sweep);
        return sweep;
    }

    /** Returns the parallel plane through the lowest vertex. */
    Plane bottom(Plane plane) {
        return throughLowest(plane, Double.NEGATIVE_INFINITY);
    }

    /** Returns the parallel plane through the lowest vertex at or above an elevation, which some vertex must reach. */
    Plane throughLowest(Plane plane, double floor) {
        double[] vertex = plane.base.clone();
        caps.lowestBetween(plane, floor, walls.lowestBetween(plane, floor, Double.POSITIVE_INFINITY, vertex), vertex);
        return plane.through(vertex);
    }

    /** Sets a plane, with its base at the vessel, and tells whether it lies clear above it. */
    private boolean place(Plane plane, double[] up, double level) {
        plane.set(up, level);
        double height = plane.moveBaseUnder(min, max);
        plane.allowRounding(height);
        double clear = height * (1 + 0x1p-20);
        if (plane.depth > clear) {
            plane.setDepth(clear);
            return true;
        }
        return false;
    }

    private Scratch scratch() {
        int d = kernels.dimension();
        Map<Integer, Scratch> byDimension = SCRATCH.get();
        Scratch scratch = byDimension.get(d);
        if (scratch == null) {
            scratch = new Scratch(
                    new Walk(d),
                    new VolumeSweep(d, kernels.wetCone()),
                    new VolumeSweep(d, kernels.wetConeAndGap()),
                    new Plane(d));
            byDimension.put(d, scratch);
        }
        return scratch;
    }
}
