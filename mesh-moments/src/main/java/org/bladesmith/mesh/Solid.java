package org.bladesmith.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.bladesmith.mesh.mend.Mender;
import org.bladesmith.mesh.mend.Shell;

/**
 * What a boundary encloses, after that boundary has been checked and mended. Immutable, and safe to share between
 * threads.
 *
 * <p>Vertices at one position are welded, facets that face against their neighbours and bodies that are inside out are
 * turned, and holes are capped. An inward shell inside material is a cavity. Bodies that overlap are counted twice.
 */
public final class Solid {
    private final Complex boundary;
    private final int capCount;
    private final double boundaryMagnitude;
    private final List<Moments> bodies;
    private final List<Finding> findings;
    private final Moments moments;

    Solid(Complex boundary, int capCount, double boundaryMagnitude, List<Moments> bodies, List<Finding> findings) {
        this.boundary = boundary;
        this.capCount = capCount;
        this.boundaryMagnitude = boundaryMagnitude;
        this.bodies = List.copyOf(bodies);
        this.findings = List.copyOf(findings);
        this.moments = sum(this.bodies);
    }

    /**
     * Checks, mends and measures a boundary of (d - 1)-cells in d dimensions, on the calling thread. In 1D, where a
     * point has no direction, the points are the ends of intervals, in ascending order.
     *
     * @throws InvalidMeshException if the gaps total over a third of the surface, the surface is not orientable, or it
     *     encloses nothing
     * @throws IllegalArgumentException if the cells have another dimension
     */
    public static Solid of(Complex boundary) {
        return build(boundary, true);
    }

    /**
     * As {@link #of}, but mends nothing.
     *
     * @throws InvalidMeshException also for the first of what would be the {@link #findings}
     */
    public static Solid strict(Complex boundary) {
        Solid solid = of(boundary);
        if (!solid.findings.isEmpty()) {
            throw new InvalidMeshException(solid.findings.get(0));
        }
        return solid;
    }

    /** As {@link #of}, but caps openings of any size. */
    static Solid open(Complex boundary) {
        return build(boundary, false);
    }

    /** Returns the moments of all bodies together, at density 1. */
    public Moments moments() {
        return moments;
    }

    /** Returns the moments of each connected body, less its cavities, in the order of their first facets. */
    public List<Moments> bodies() {
        return bodies;
    }

    /** Returns what was mended, by {@linkplain Finding.Kind kind} and the largest first. A clean mesh has nothing. */
    public List<Finding> findings() {
        return findings;
    }

    /**
     * Returns the closed, outward boundary on welded vertices: the input's cells, with the same numbers, and then the
     * caps. A cell that was collapsed or a duplicate has all its corners at one vertex.
     */
    public Complex boundary() {
        return boundary;
    }

    /** Returns how many cells at the end of the {@link #boundary} are caps. */
    public int capCount() {
        return capCount;
    }

    /** Returns the perimeter, the surface area and so on: that of the input's cells, plus the gap of each hole. */
    public double boundaryMagnitude() {
        return boundaryMagnitude;
    }

    @Override
    public String toString() {
        return "solid in " + boundary.dimension() + "D: magnitude " + moments.magnitude() + ", bodies " + bodies.size()
                + ", findings " + findings.size();
    }

    /** Adds pairwise, so that rounding hardly grows with the number of parts. There must be at least one. */
    private static Moments sum(List<Moments> parts) {
        int half = parts.size() / 2;
        return half == 0 ? parts.get(0) : sum(parts.subList(0, half)).add(sum(parts.subList(half, parts.size())));
    }

    private static Solid build(Complex boundary, boolean limitGaps) {
        int d = boundary.dimension();
        if (boundary.cellDimension() != d - 1) {
            throw new IllegalArgumentException("a solid in " + d + "D is bounded by " + (d - 1) + "-cells, not by "
                    + boundary.cellDimension() + "-cells; Moments.of measures the cells themselves");
        }
        if (d == 1) {
            return intervals(boundary);
        }
        Mender mender = new Mender(boundary.cells);
        List<Finding> findings = Findings.of(mender, limitGaps);
        List<Moments> bodies = bodies(d, mender.shells());
        if (bodies.isEmpty()) {
            throw Findings.noVolume(boundary.cells);
        }
        return new Solid(
                new Complex(mender.boundary()), mender.capCount(), mender.surface() + mender.gap(), bodies, findings);
    }

    /** Adds each cavity to the body around it, and leaves out a body that its cavities use up. */
    private static List<Moments> bodies(int d, List<Shell> shells) {
        Map<Shell, List<Moments>> parts = new LinkedHashMap<>();
        for (Shell shell : shells) {
            parts.put(shell, new ArrayList<>());
        }
        for (Shell shell : shells) {
            Objects.requireNonNull(parts.get(shell.body())).add(new Moments(d, shell.inside()));
        }
        List<Moments> bodies = new ArrayList<>();
        for (Map.Entry<Shell, List<Moments>> body : parts.entrySet()) {
            Moments moments = body.getValue().isEmpty() ? Moments.empty(d, d) : sum(body.getValue());
            if (moments.magnitude() > body.getKey().rounding()) {
                bodies.add(moments);
            }
        }
        return bodies;
    }

    private static Solid intervals(Complex points) {
        double[] ends = new double[points.cellCount()];
        Arrays.setAll(ends, cell -> points.coordinate(points.index(cell, 0), 0));
        Arrays.sort(ends);
        if (ends.length % 2 != 0) {
            throw new InvalidMeshException(
                    new Finding(Finding.Kind.TOO_OPEN, points.cells.max, 1, new int[0]),
                    "the mesh is open: an odd number of points, " + ends.length + ", cannot be the ends of intervals");
        }
        List<Moments> bodies = new ArrayList<>();
        for (int i = 0; i < ends.length; i += 2) {
            if (ends[i] < ends[i + 1]) {
                bodies.add(Moments.of(Complex.wrap(1, 1, Arrays.copyOfRange(ends, i, i + 2), new int[] {0, 1})));
            }
        }
        if (bodies.isEmpty()) {
            throw Findings.noVolume(points.cells);
        }
        return new Solid(points, 0, ends.length, bodies, List.of());
    }
}
