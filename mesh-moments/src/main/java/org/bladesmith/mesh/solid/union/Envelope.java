package org.bladesmith.mesh.solid.union;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.bladesmith.mesh.cells.Cells;
import org.bladesmith.mesh.cells.Facets;
import org.bladesmith.mesh.cells.Interior;
import org.bladesmith.mesh.cells.Welder;
import org.bladesmith.mesh.formula.FormulasSums;
import org.bladesmith.mesh.solid.facet.ExactFacets;
import org.bladesmith.mesh.solid.mend.Shell;
import org.bladesmith.mesh.solid.split.Layered;
import org.bladesmith.mesh.sum.CellSums;
import org.bladesmith.mesh.sum.Distribution;
import org.bladesmith.mesh.sum.Integrals;
import org.bladesmith.mesh.tools.BoxTree;
import org.bladesmith.mesh.tools.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * Outward facets that leave no gap, though a corner of one may lie on an edge of another. Their coordinates count from
 * an origin near them, because far from zero the points where facets cross would lose digits.
 */
public final class Envelope {
    public final Cells cells;
    public final double[] origin;

    /** How many facets at the end are caps, or parts of caps. */
    public final int capCount;

    /** How wide the slits are that faces leave which touch only up to rounding. */
    double slit;

    private volatile @Nullable Envelope sealed;
    private double magnitude = Double.NaN;
    private @Nullable Distribution inside;
    private @Nullable Interior interior;

    public Envelope(Cells cells, double[] origin, int capCount) {
        this.cells = cells;
        this.origin = origin;
        this.capCount = capCount;
    }

    /** Returns the boundary of what a rule counts. Takes the caps, and the origin of the arranged facets' coordinates. */
    static Envelope of(Layered arrangement, FillRule rule, BitSet caps, double[] origin) {
        Layered.Boundary boundary = arrangement.boundary(rule::across, caps);
        double[] sum = origin.clone();
        Vectors.addTo(sum, 1, boundary.origin());
        return new Envelope(boundary.cells(), sum, boundary.capCount());
    }

    public static Envelope of(Shell shell) {
        Cells cells = shell.cells();
        Envelope envelope = new Envelope(cells, new double[cells.d], cells.count - shell.givenCount());
        envelope.magnitude = shell.surface() + shell.gap();
        envelope.inside = shell.inside();
        return envelope;
    }

    /** Puts surfaces together about one origin. Their facets stay in order, unless the caps are to come last. */
    public static Envelope join(List<Envelope> envelopes, boolean capsLast) {
        if (envelopes.size() == 1) {
            return envelopes.get(0);
        }
        int d = envelopes.get(0).cells.d;
        double[] origin = commonOrigin(d, envelopes);
        int coordinateCount = 0;
        int indexCount = 0;
        int capCount = 0;
        for (Envelope envelope : envelopes) {
            coordinateCount += envelope.cells.coordinates.length;
            indexCount += envelope.cells.indices.length;
            capCount += capsLast ? envelope.capCount : 0;
        }
        double[] coordinates = new double[coordinateCount];
        int[] indices = new int[indexCount];
        int at = 0;
        int given = 0;
        int caps = indexCount - d * capCount;
        for (Envelope envelope : envelopes) {
            int[] own = envelope.cells.indices;
            int firstCap = own.length - (capsLast ? d * envelope.capCount : 0);
            for (int i = 0; i < own.length; i++) {
                indices[i < firstCap ? given++ : caps++] = own[i] + at / d;
            }
            for (int i = 0; i < envelope.cells.coordinates.length; i++) {
                coordinates[at++] = envelope.cells.coordinates[i] + (envelope.origin[i % d] - origin[i % d]);
            }
        }
        return new Envelope(new Cells(d, d - 1, coordinates, indices), origin, capCount);
    }

    private static double[] commonOrigin(int d, List<Envelope> envelopes) {
        double[] box = BoxTree.emptyBoxes(d, 1);
        for (Envelope envelope : envelopes) {
            if (envelope.cells.count > 0) {
                BoxTree.include(d, box, 0, envelope.placed(envelope.cells.min), 0);
                BoxTree.include(d, box, 0, envelope.placed(envelope.cells.max), 0);
            }
        }
        return ExactFacets.originFor(Arrays.copyOf(box, d), Arrays.copyOfRange(box, d, 2 * d));
    }

    /** Returns a point of these coordinates in the file's. */
    public double[] placed(double[] point) {
        double[] placed = point.clone();
        for (int axis = 0; axis < placed.length; axis++) {
            placed[axis] += origin[axis];
        }
        return placed;
    }

    /** Returns it with its slits closed, in 2D and 3D. Only what is cut or filled needs that. */
    public Envelope sealed() {
        Envelope known = slit == 0 || cells.d > 3 ? this : sealed;
        if (known == null) {
            known = Slits.closed(this, slit).holding(inside()).measured();
            sealed = known;
        }
        return known;
    }

    /** Returns it in the file's coordinates, with facets that meet ridge to ridge. */
    public Cells closed() {
        Cells joined = Slits.closed(this, 0).cells;
        double[] coordinates = new double[joined.coordinates.length];
        Arrays.setAll(coordinates, at -> joined.coordinates[at] + origin[at % cells.d]);
        return Welder.weld(cells.d, coordinates, joined.indices).toCells();
    }

    /** Returns the moments of the material, in the file's coordinates: as {@link #enclosed}, or more exact. */
    public Distribution inside() {
        if (inside == null) {
            inside = enclosed();
        }
        return inside;
    }

    /** Returns the moments of what its facets enclose. */
    public Distribution enclosed() {
        return cells.count == 0
                ? Distribution.zero(cells.d)
                : Integrals.inside(cells, CellSums.poolFor(cells)).finite().moved(origin);
    }

    /** Returns this, with the material's moments. */
    Envelope holding(Distribution material) {
        inside = material;
        return this;
    }

    /** Returns its perimeter or area. */
    public double magnitude() {
        if (Double.isNaN(magnitude)) {
            magnitude = CellSums.sum(
                    FormulasSums.MAGNITUDE.kernel(cells.d), new double[0], cells, CellSums.poolFor(cells))[0];
        }
        return magnitude;
    }

    /** Returns this, with its moments and magnitude worked out, so that it no longer changes. */
    Envelope measured() {
        inside();
        magnitude();
        return this;
    }

    /** Tells whether it winds round a point, or round one just beside it from which a ray meets no ridge. */
    public boolean holds(double[] point) {
        if (interior == null) {
            interior = new Interior(new Facets(cells.d, cells.coordinates, cells.indices));
        }
        double[] beside = point.clone();
        for (int axis = 0; axis < cells.d; axis++) {
            double step = 0x1p-30 * (cells.max[axis] - cells.min[axis]) + 4 * Math.ulp(point[axis]);
            beside[axis] += step * Math.sqrt(2 + axis);
        }
        return interior.winding(beside) != 0;
    }

    /** Tells whether it lies within another surface, about the same origin, that it does not cross. */
    boolean liesIn(Envelope other) {
        for (int axis = 0; axis < cells.d; axis++) {
            if (cells.min[axis] < other.cells.min[axis] || cells.max[axis] > other.cells.max[axis]) {
                return false;
            }
        }
        return other.holds(new Facets(cells.d, cells.coordinates, cells.indices).center(0));
    }

    /** Returns the corner that most facets have, in the file's coordinates. Of a ring, that is where it crosses. */
    double[] busiestCorner() {
        int[] uses = new int[cells.vertexCount()];
        int busiest = 0;
        for (int vertex : Welder.firstAtPosition(cells)) {
            busiest = ++uses[vertex] > uses[busiest] ? vertex : busiest;
        }
        return placed(cells.position(busiest));
    }
}
