package org.bladesmith.mesh.cut;

import java.lang.ref.WeakReference;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.WeakHashMap;
import org.bladesmith.mesh.cells.Cells;
import org.bladesmith.mesh.formula.TankFormulasSums;
import org.bladesmith.mesh.tools.Vectors;

/** A closed, outward boundary to be cut: walls, and the caps that close their holes. Immutable. */
public final class Vessel {
    /** A volume this close to the capacity, relatively, is the capacity. */
    private static final double FULL = 1 - 0x1p-49;

    /** A volume may pass the capacity by this share, so that a capacity printed to 13 digits is accepted. */
    public static final double OVERFILL = 1e-12;

    /** Under this share of the capacity, a volume is summed again with care for its relative accuracy. */
    private static final double SLIVER = 0x1p-8;

    /**
     * Each thread's scratch space, by dimension. A thread holds it weakly, or a pooled thread would keep this class's
     * loader alive for good. {@link #SCRATCH_OWNER} keeps it for as long as both the thread and this class live.
     */
    private static final ThreadLocal<WeakReference<Map<Integer, Scratch>>> SCRATCH =
            ThreadLocal.withInitial(Vessel::newScratch);

    private static final Map<Thread, Map<Integer, Scratch>> SCRATCH_OWNER =
            Collections.synchronizedMap(new WeakHashMap<>());

    private record Scratch(Walk walk, VolumeSweep quick, VolumeSweep careful, Waterplane plane) {}

    private final Cells facets;
    private final FacetTree walls;
    private final FacetTree caps;
    private final double[] min;
    private final double[] max;
    private final double capacity;

    /** Where the facets' origin lies in the world, and where the world's lies among the facets. */
    private final double[] origin;

    private final double[] zero;

    private Vessel(Cells facets, double[] origin, FacetTree walls, FacetTree caps, double capacity) {
        this.facets = facets;
        this.walls = walls;
        this.caps = caps;
        this.min = facets.min;
        this.max = facets.max;
        this.capacity = capacity;
        this.origin = origin;
        this.zero = Vectors.difference(new double[origin.length], origin);
    }

    /** Makes a vessel without a tree, from facets about an origin, of which the last {@code capCount} are caps. */
    public static Vessel of(Cells facets, double[] origin, int capCount, double capacity) {
        int firstCap = facets.count - capCount;
        FacetTree walls = new FacetTree(facets.min, facets.max, facets.coordinates, facets.indices, 0, firstCap, 0);
        FacetTree caps =
                new FacetTree(facets.min, facets.max, facets.coordinates, facets.indices, firstCap, facets.count, 0);
        return new Vessel(facets, origin, walls, caps, capacity);
    }

    /** Returns the same vessel with its facets in trees. */
    public Vessel withTree() {
        return new Vessel(
                facets, origin, TreeBuilder.build(walls, min, max), TreeBuilder.build(caps, min, max), capacity);
    }

    public double capacity() {
        return capacity;
    }

    /** Refuses a level that is not finite. */
    public static void requireLevel(double level) {
        if (!Double.isFinite(level)) {
            throw new IllegalArgumentException("the level is " + level + ", but must be a finite number");
        }
    }

    /** Refuses a volume that the vessel cannot hold. */
    public void requireVolume(double volume) {
        if (!(volume >= 0 && volume <= capacity * (1 + OVERFILL))) {
            throw new IllegalArgumentException(
                    "the volume is " + volume + ", but must be from 0 to the capacity, " + capacity);
        }
    }

    /** Returns the volume at every level, for one attitude. */
    public VolumeCurve curve(double[] up) {
        return CurveBuilder.build(facets, bottom(planeAt(up, 0)));
    }

    /** Returns the volume under x · up = level, and allocates nothing after a thread's first call. */
    public double volumeAt(double[] up, double level) {
        Scratch scratch = scratch();
        Waterplane plane = scratch.plane();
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
    public Waterplane planeAt(double[] up, double level) {
        Waterplane plane = new Waterplane(min.length);
        place(plane, up, level);
        return plane;
    }

    /** Returns the lowest plane with a volume under it, from 0 to the capacity. */
    public Waterplane planeHolding(double[] up, double volume) {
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
    public Cut cut(Waterplane plane) {
        Walk walk = scratch().walk();
        MomentSweep sweep = new MomentSweep(min.length, plane);
        walk.run(walls, sweep);
        double wettedArea = sweep.wettedArea();
        walk.run(caps, sweep);
        Cut cut = sweep.result(wettedArea);
        return new Cut(cut.fluid().moved(origin), cut.surface().moved(origin), wettedArea);
    }

    /** Returns the boundary of the free surface at x · up = level, turned into d - 1 dimensions. */
    public Cells waterline(double[] up, double level) {
        return Slicer.waterline(facets, origin, planeAt(up, level)).toCells();
    }

    /** Tells whether a point of the world is below a plane. */
    public boolean wets(Waterplane plane, double[] point) {
        return plane.wets(Vectors.difference(point, origin), 0);
    }

    /** Returns the thread's careful sweep, run for a plane. */
    VolumeSweep sweepVolume(Waterplane plane) {
        Scratch scratch = scratch();
        return run(scratch.walk(), scratch.careful(), plane);
    }

    private VolumeSweep run(Walk walk, VolumeSweep sweep, Waterplane plane) {
        sweep.start(plane);
        walk.run(walls, sweep);
        walk.run(caps, sweep);
        return sweep;
    }

    /** Returns the parallel plane through the lowest vertex. */
    Waterplane bottom(Waterplane plane) {
        return throughLowest(plane, Double.NEGATIVE_INFINITY);
    }

    /** Returns the parallel plane through the lowest vertex at or above an elevation, which some vertex must reach. */
    Waterplane throughLowest(Waterplane plane, double floor) {
        double[] vertex = plane.base.clone();
        caps.lowestBetween(plane, floor, walls.lowestBetween(plane, floor, Double.POSITIVE_INFINITY, vertex), vertex);
        return plane.through(vertex);
    }

    /** Sets a plane, with its base at the vessel, and tells whether it lies clear above it. */
    private boolean place(Waterplane plane, double[] up, double level) {
        plane.set(up, level, zero);
        requireLevel(level);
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
        int d = min.length;
        Map<Integer, Scratch> byDimension = Objects.requireNonNull(SCRATCH.get().get());
        Scratch scratch = byDimension.get(d);
        if (scratch == null) {
            scratch = new Scratch(
                    new Walk(d),
                    new VolumeSweep(d, TankFormulasSums.WET_CONE.kernel(d)),
                    new VolumeSweep(d, TankFormulasSums.WET_CONE_AND_GAP.kernel(d)),
                    new Waterplane(d));
            byDimension.put(d, scratch);
        }
        return scratch;
    }

    private static WeakReference<Map<Integer, Scratch>> newScratch() {
        Map<Integer, Scratch> byDimension = new HashMap<>();
        SCRATCH_OWNER.put(Thread.currentThread(), byDimension);
        return new WeakReference<>(byDimension);
    }
}
