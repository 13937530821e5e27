package org.bladesmith.mesh;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.bladesmith.mesh.cells.Cells;
import org.bladesmith.mesh.cells.Facets;
import org.bladesmith.mesh.cells.Pieces;
import org.bladesmith.mesh.cells.Require;
import org.bladesmith.mesh.cut.Contents;
import org.bladesmith.mesh.cut.Pools;
import org.bladesmith.mesh.solid.contact.Budget;
import org.bladesmith.mesh.solid.mend.Mender;
import org.bladesmith.mesh.solid.mend.Shell;
import org.bladesmith.mesh.solid.overlay.Stitcher;
import org.bladesmith.mesh.solid.union.Envelope;
import org.bladesmith.mesh.solid.union.Union;
import org.bladesmith.mesh.tools.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * What a boundary encloses, after that boundary has been checked and mended. Immutable, and safe to share between
 * threads.
 *
 * <p>Vertices at one position are welded, facets that face against their neighbours and bodies that are inside out are
 * turned, copies and sheets are left out, and holes are capped. An inward shell inside material is a cavity.
 * Bodies that overlap are counted once; {@link Overlaps} has other choices.
 */
public final class Solid {
    /** The mesh after mending. */
    record Mended(
            Complex boundary, int capCount, List<Moments> bodies, List<Finding> findings, Union union, double doubt) {}

    /** Less than this share of a solid's surface or volume is rounding. */
    private static final double NOTHING = 1e-9;

    /** An uncertainty below this is the rounding of vertices along a crack. */
    private static final double ROUNDING = 1e-13;

    /** Uniting rounds the new corners, which far from the origin changes the volume by up to this share. */
    private static final double SAME = 1e-7;

    private static final double TOO_UNCERTAIN = 1.0 / 3;

    private final Mended mended;

    /** What bounds the material, where that is not the mended boundary. */
    private final @Nullable List<Envelope> surfaces;

    private final Moments moments;
    private final double boundaryMagnitude;

    Solid(Mended mended, List<Envelope> surfaces, Moments moments) {
        this(
                mended,
                surfaces,
                moments,
                surfaces.stream().mapToDouble(Envelope::magnitude).sum());
    }

    Solid(Mended mended, @Nullable List<Envelope> surfaces, Moments moments, double boundaryMagnitude) {
        this.mended = mended;
        this.surfaces = surfaces;
        this.moments = moments;
        this.boundaryMagnitude = boundaryMagnitude;
    }

    /**
     * Checks, mends and measures a boundary of (d - 1)-cells in d dimensions. For a large mesh, the common fork-join
     * pool helps; the result does not depend on it. In 1D, where a point has no direction, the
     * points are the ends of intervals, in ascending order.
     *
     * <p>It also takes d-cells, which fill space and need no mending. Each counts positive, and where they overlap, a
     * point counts once. The findings then number the facets of {@link #boundary}, and a body is a set of connected
     * cells, added up unless it is the only one.
     *
     * @throws InvalidMeshException if the {@link #uncertainty} is over a third, the
     *     surface is not orientable, it encloses nothing, or its facets cross
     *     {@linkplain Finding.Kind#TOO_MANY_CROSSINGS too often}
     * @throws IllegalArgumentException if the cells have another dimension
     */
    public static Solid of(Complex boundary) {
        return of(boundary, Overlaps.UNION);
    }

    /** As {@link #of(Complex)}, with a choice of what counts where bodies overlap. */
    public static Solid of(Complex boundary, Overlaps overlaps) {
        Solid solid = open(boundary, overlaps);
        if (solid.uncertainty() > TOO_UNCERTAIN) {
            throw Findings.tooOpen(solid);
        }
        return solid;
    }

    /**
     * As {@link #of(Complex)}, but mends nothing. Bodies may still overlap, or lie inside each other.
     *
     * @throws InvalidMeshException also for the first of the {@link #findings} that would be a repair
     */
    public static Solid strict(Complex boundary) {
        return strict(boundary, Overlaps.UNION);
    }

    /** As {@link #strict(Complex)}, with a choice of what counts where bodies overlap. */
    public static Solid strict(Complex boundary, Overlaps overlaps) {
        Solid solid = of(boundary, overlaps);
        for (Finding finding : solid.findings()) {
            if (Findings.isRepair(finding)) {
                throw new InvalidMeshException(finding, finding.fault(), solid.findings());
            }
        }
        return solid;
    }

    /** Returns the moments of the material, at density 1. */
    public Moments moments() {
        return moments;
    }

    /**
     * Returns the moments of each connected body, less its cavities, in the order of their first facets. Each is whole,
     * so where bodies overlap, they add up to more than {@link #moments}. A lone body is the solid itself.
     */
    public List<Moments> bodies() {
        return mended.bodies;
    }

    /**
     * Returns the volume that {@link Overlaps#SUM} would count too often. It is empty where overlaps were not searched
     * for: under that choice, and in 1D.
     */
    public OptionalDouble overlap() {
        return mended.union.overlap();
    }

    /**
     * Returns by what share of itself the volume could be off, where mending had to guess. It is 0 for a mesh that has
     * one exact reading.
     */
    public double uncertainty() {
        double share = mended.doubt / moments.magnitude();
        return share < ROUNDING ? 0 : share;
    }

    /** Returns what was found, by {@linkplain Finding.Kind kind} and the largest first. A clean mesh has nothing. */
    public List<Finding> findings() {
        return mended.findings;
    }

    /**
     * Returns the closed, outward boundary on welded vertices: the input's cells, with the same numbers, and then the
     * caps. A cell that was collapsed or a duplicate has all its corners at one vertex. No cell is cut, so where bodies
     * overlap, this still has the buried ones.
     */
    public Complex boundary() {
        return mended.boundary;
    }

    /** Returns how many cells at the end of the {@link #boundary} are caps. */
    public int capCount() {
        return mended.capCount;
    }

    /**
     * Returns the perimeter, the surface area and so on, with the gap of each hole. What is buried, and a wall that two
     * bodies share, is not part of it, unless bodies are added up. Walls are shared within 1.4e-14 of the
     * largest coordinate, or 4 of a float's steps there if the coordinates are floats, and √d units of the last digit
     * if they are decimals.
     */
    public double boundaryMagnitude() {
        return boundaryMagnitude;
    }

    /**
     * Returns the parts of the input's facets that have material on just one side, facing outward. Unlike the
     * {@link #boundary}, this has no caps and nothing buried, unless bodies are added up. Where facets were cut, a corner
     * of one may lie on an edge of another.
     */
    public Complex exposed() {
        Envelope surface = surface();
        return placed(surface, surface.cells.count - surface.capCount);
    }

    /**
     * Returns the closed, outward surface of the material, with the caps and no other cells or vertices. Where crossing
     * facets cannot be joined within rounding, it is made of whole shells, as the {@link #boundary} is.
     */
    public Complex closedSurface() {
        Cells cells =
                (surfaces == null ? this : rejoined(placed(surface(), surface().cells.count), true)).boundary().cells;
        Facets facets = new Facets(cells.d, cells.coordinates, cells.indices);
        int[] live = IntStream.range(0, cells.count)
                .filter(facet -> !facets.isCollapsed(facet))
                .toArray();
        return new Complex(new Pieces(cells.d, cells.k, cells.coordinates, cells.indices).take(live));
    }

    private static Complex placed(Envelope surface, int count) {
        int d = surface.cells.d;
        double[] coordinates = new double[surface.cells.coordinates.length];
        Arrays.setAll(coordinates, at -> surface.cells.coordinates[at] + surface.origin[at % d]);
        return Complex.wrap(d, d - 1, coordinates, Arrays.copyOf(surface.cells.indices, d * count));
    }

    /** Returns closed surfaces whose moments add up to the solid's. */
    List<Envelope> envelopes() {
        return surfaces != null
                ? surfaces.stream().map(Envelope::sealed).toList()
                : mended.union.shells().stream().map(Envelope::of).toList();
    }

    /** Returns the facets that have material on just one side, with the caps last. */
    Envelope surface() {
        return surfaces != null
                ? Envelope.join(envelopes(), true)
                : new Envelope(boundary().cells, new double[boundary().dimension()], capCount());
    }

    /**
     * Returns the solid with every void filled that is sealed off from the outside: what it displaces under water. A
     * void may be a cavity, or lie between several bodies. Without any, this is the solid itself. Only the moments, the
     * {@link #boundaryMagnitude} and what a {@link Tank} cuts are new; all else still describes the mesh. A void that
     * touches the outside, even at one vertex, may count as open.
     */
    public Solid filled() {
        List<Envelope> outermost = mended.union.outermost();
        return outermost == null ? this : new Solid(mended, outermost, Bodies.enclosed(outermost));
    }

    /**
     * Returns the same solid with nothing buried in its {@link #boundary}, so that parts which overlap or touch have one
     * surface. Where they have that already, or cannot be joined within rounding, this is the solid itself.
     */
    public Solid united() {
        if (overlap().isEmpty()
                || boundaryMagnitude >= (1 - NOTHING) * Moments.of(boundary()).magnitude()) {
            return this;
        }
        return rejoined(exposed(), capCount() == 0);
    }

    private Solid rejoined(Complex surface, boolean closed) {
        boolean stitched = boundary().dimension() > 3 && closed;
        try {
            Cells uncut = surface().capCount == 0 ? boundary().cells : surface.cells;
            Solid united = open(stitched ? new Complex(Stitcher.closed(surface.cells, uncut)) : surface, Overlaps.SUM);
            return Math.abs(united.moments.magnitude() / surface().enclosed().weight() - 1) <= SAME ? united : this;
        } catch (InvalidMeshException tangled) {
            return this;
        }
    }

    /**
     * Returns the space that this solid holds as a vessel, if there is any: its cavities, and its basins up to where they
     * spill. It is to be measured, or cut by a {@link Tank} with the same {@code up}. As for {@link #filled}, the {@link
     * #boundary}, the bodies and the findings still describe the mesh; {@link #exposed} gives the walls that can be wet.
     *
     * @param up d finite components, not all zero
     */
    public Optional<Solid> inside(double... up) {
        int d = boundary().dimension();
        Require.direction("up", up, d);
        if (d == 1) {
            throw new IllegalStateException("a vessel needs at least 2 dimensions, but this solid has 1");
        }
        Cells walls = united().boundary().cells;
        Pools pools = new Pools(new Facets(d, walls.coordinates, walls.indices), Vectors.unit(up));
        List<Envelope> contents = Contents.of(pools, NOTHING * moments.magnitude());
        return contents.isEmpty()
                ? Optional.empty()
                : Optional.of(new Solid(mended, contents, Bodies.enclosed(contents)));
    }

    /**
     * Returns the material in the hyperplane x · up = level: the free surface of a {@link Tank} at that level. So where
     * the plane lies in a face, it is the limit from below, which for a box is its top but not its bottom.
     *
     * @param up d finite components, not all zero; it is normalised first
     */
    public Section section(double[] up, double level) {
        return Section.of(this, up, level);
    }

    @Override
    public String toString() {
        return "solid in " + boundary().dimension() + "D: magnitude " + moments.magnitude() + ", bodies "
                + bodies().size() + ", findings " + findings().size();
    }

    /** As {@link #of(Complex, Overlaps)}, however uncertain. The stages are to mend, to unite, and to measure. */
    static Solid open(Complex input, Overlaps overlaps) {
        Objects.requireNonNull(overlaps, "overlaps");
        int d = input.dimension();
        if (input.cellDimension() < d - 1) {
            throw new IllegalArgumentException("a solid in " + d + "D is bounded by " + (d - 1) + "-cells, not by "
                    + input.cellDimension() + "-cells; Moments.of measures the cells themselves");
        }
        if (d == 1 || input.cellDimension() == d) {
            return d == 1 ? Intervals.solid(input) : SolidCells.solid(input, overlaps);
        }
        Mender mender = new Mender(input.cells, overlaps == Overlaps.UNION);
        List<Finding> repairs = Findings.of(mender);
        Union union = unite(mender.boundary(), mender.shells(overlaps != Overlaps.SUM), overlaps);
        return measure(input, mender, repairs, union);
    }

    static Union unite(Cells boundary, List<Shell> shells, Overlaps overlaps) {
        try {
            return overlaps == Overlaps.SUM
                    ? Union.added(boundary, shells)
                    : Union.of(boundary, shells, overlaps == Overlaps.EVEN_ODD);
        } catch (Budget.Spent e) {
            throw Findings.tooManyCrossings(boundary);
        }
    }

    private static Solid measure(Complex input, Mender mender, List<Finding> repairs, Union union) {
        int d = input.dimension();
        List<Moments> parts = Bodies.of(d, union, true);
        boolean plain =
                union.isClean() && (parts.isEmpty() || union.shells().stream().noneMatch(Shell::isOnJunction));
        Moments material =
                !plain ? Bodies.enclosed(union.envelopes()) : parts.isEmpty() ? Moments.empty(d, d) : Bodies.sum(parts);
        if (!(material.magnitude() > 0)) {
            throw Findings.noVolume(input.cells, repairs);
        }
        List<Moments> real = union.shells().stream().anyMatch(Shell::isFilm) ? Bodies.of(d, union, false) : parts;
        real = real.isEmpty() ? parts : real;
        double doubt = mender.doubt(union.flaws());
        Mended mended = new Mended(
                new Complex(mender.boundary()),
                mender.capCount(),
                real.size() <= 1 ? List.of(material) : List.copyOf(real),
                Findings.with(repairs, union.flaws(), doubt),
                union,
                doubt);
        return union.isWholeBoundary()
                ? new Solid(mended, null, material, mender.surface())
                : new Solid(mended, union.envelopes(), material);
    }
}
