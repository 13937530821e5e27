package org.bladesmith.mesh;

import java.util.ArrayList;
import java.util.List;
import org.bladesmith.mesh.cut.Cut;
import org.bladesmith.mesh.cut.Vessel;
import org.bladesmith.mesh.cut.Waterplane;
import org.bladesmith.mesh.solid.union.Envelope;
import org.bladesmith.mesh.sum.Distribution;

/**
 * A solid to be cut by hyperplanes: a tank that holds a fluid, or a hull that displaces one, in any dimension from 2.
 * Immutable, and safe to query from many threads.
 *
 * <p>A query keeps the part where x · up &lt; level. {@code up} is normalised first; it must have d finite components,
 * not all zero. Where the plane lies in a face, every value is its limit from below. All pools stand at one level.
 *
 * <p>An opening counts as closed by a lid, as {@link Solid#of} caps it. While the level is under the rim, the lid
 * changes nothing but {@link #capacity} and the fill. Once it is wet, {@link Fluid#findings} reports the opening.
 *
 * <p>A vertex lies in a tilted plane if it is within 1.4e-14 of the body's height; with {@code up} along an axis there
 * is no such margin. A plane that only touches a vertex or an edge has a free surface of exactly 0. A level is one
 * double, so at 5,000,000 m it is rounded to a nanometre. Tiny pools that lie far apart share one apex, and lose a
 * digit for each factor of ten between their size and their distance. Under {@link Overlaps#SUM}, a wall between two
 * bodies is wetted on both sides.
 */
public final class Tank {
    private final Solid solid;
    private final Vessel vessel;

    private Tank(Solid solid, Vessel vessel) {
        this.solid = solid;
        this.vessel = vessel;
    }

    /**
     * Prepares a solid for many queries, by building a tree over its facets. That takes time n log n. The tree's boxes
     * follow the axes, so it gains nothing on long, thin facets that lie askew, or where the plane grazes a finely
     * meshed face.
     */
    public static Tank of(Solid solid) {
        return new Tank(solid, vessel(solid).withTree());
    }

    /**
     * As {@link #of(Solid)}, for a boundary or for cells that fill space. A boundary is mended as {@link Solid#of} does
     * it, but its openings may have any size.
     *
     * @throws InvalidMeshException for a boundary that cannot be mended
     */
    public static Tank of(Complex complex) {
        return of(complex, Overlaps.UNION);
    }

    /** As {@link #of(Complex)}, with a choice of what overlapping bodies hold. */
    public static Tank of(Complex complex, Overlaps overlaps) {
        return of(solid(complex, overlaps));
    }

    /** As {@link #of(Solid)}, without the tree. Each query passes over all facets, which is quicker for a few. */
    public static Tank direct(Solid solid) {
        return new Tank(solid, vessel(solid));
    }

    /** As {@link #of(Complex)}, without the tree. Each query passes over all facets, which is quicker for a few. */
    public static Tank direct(Complex complex) {
        return direct(complex, Overlaps.UNION);
    }

    /** As {@link #direct(Complex)}, with a choice of what overlapping bodies hold. */
    public static Tank direct(Complex complex, Overlaps overlaps) {
        return direct(solid(complex, overlaps));
    }

    /** Returns d, the dimension of space. */
    public int dimension() {
        return solid.boundary().dimension();
    }

    /** Returns the solid that is cut: mended, and with its openings capped. */
    public Solid solid() {
        return solid;
    }

    /** Returns the volume of the whole solid. */
    public double capacity() {
        return vessel.capacity();
    }

    /** Returns the level of the lowest point, at which the tank is empty. */
    public double lowestLevel(double[] up) {
        return vessel.lowestLevel(up);
    }

    /** Returns the level of the highest point, at which the tank is full. */
    public double highestLevel(double[] up) {
        return vessel.highestLevel(up);
    }

    /** Returns the volume under a level. For d = 2..5 it allocates nothing after a thread's first call. */
    public double volumeAt(double[] up, double level) {
        return vessel.volumeAt(up, level);
    }

    /**
     * Tabulates the volume at every level, for one attitude. That takes time n log n, and needs no tree. The table has
     * d + 2 doubles for each vertex.
     */
    public TankTable table(double[] up) {
        return new TankTable(vessel, up);
    }

    /** Measures the fluid under a level, which may be any finite number. */
    public Fluid atLevel(double[] up, double level) {
        return measure(vessel.planeAt(up, level), level);
    }

    /**
     * Finds the level that holds a volume, and measures the fluid. Where a range of levels holds it, the lowest is
     * taken; for volume 0, that is {@link #lowestLevel}. Volumes that agree to 1e-13 are the same, and one may pass the
     * capacity by 1e-12 of it.
     *
     * @throws IllegalArgumentException for a negative volume, or one past the capacity, which the message states
     */
    public Fluid atVolume(double[] up, double volume) {
        vessel.requireVolume(volume);
        Waterplane plane = vessel.planeHolding(up, volume);
        if (volume == 0 || volume >= capacity()) {
            return measure(plane, volume == 0 ? lowestLevel(up) : highestLevel(up));
        }
        return measure(plane, plane.level());
    }

    /** As {@link #atVolume}, for a share of the capacity from 0 to 1. */
    public Fluid atFill(double[] up, double fill) {
        if (!(fill >= 0 && fill <= 1 + Vessel.OVERFILL)) {
            throw new IllegalArgumentException(
                    "the fill is " + fill + ", but must be from 0 to 1, which is the capacity, " + capacity());
        }
        return atVolume(up, fill * capacity());
    }

    @Override
    public String toString() {
        return "tank in " + dimension() + "D of capacity " + capacity();
    }

    private Fluid measure(Waterplane plane, double level) {
        Cut cut = vessel.cut(plane);
        double volume = vessel.bounded(cut.fluid().weight());
        Moments moments = solid.moments();
        if (volume < capacity()) {
            moments = new Moments(dimension(), volume > 0 ? cut.fluid() : Distribution.zero(dimension()));
        }
        Moments surface = new Moments(dimension() - 1, cut.surface());
        return new Fluid(level, volume / capacity(), moments, cut.wettedArea(), surface, findingsAt(plane));
    }

    private List<Finding> findingsAt(Waterplane plane) {
        List<Finding> findings = new ArrayList<>();
        for (Finding finding : solid.findings()) {
            if (finding.kind() != Finding.Kind.HOLE || wetsAny(plane, finding.caps())) {
                findings.add(finding);
            }
        }
        return findings;
    }

    private boolean wetsAny(Waterplane plane, int[] facets) {
        Complex boundary = solid.boundary();
        for (int facet : facets) {
            for (int corner = 0; corner < boundary.dimension(); corner++) {
                if (vessel.wets(plane, boundary.cells.position(boundary.index(facet, corner)))) {
                    return true;
                }
            }
        }
        return false;
    }

    private static Solid solid(Complex complex, Overlaps overlaps) {
        int d = requireDimension(complex);
        if (complex.cellDimension() < d - 1) {
            throw new IllegalArgumentException("a tank in " + d + "D needs cells of dimension " + (d - 1) + " or " + d
                    + ", but these have dimension " + complex.cellDimension());
        }
        return Solid.open(complex, overlaps);
    }

    static Vessel vessel(Solid solid) {
        requireDimension(solid.boundary());
        Envelope surface = solid.surface();
        return Vessel.of(
                surface.cells, surface.origin, surface.capCount, solid.moments().magnitude());
    }

    private static int requireDimension(Complex complex) {
        if (complex.dimension() < 2) {
            throw new IllegalArgumentException("a tank needs at least 2 dimensions, but this one has 1");
        }
        return complex.dimension();
    }
}
