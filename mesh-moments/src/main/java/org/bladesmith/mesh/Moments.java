package org.bladesmith.mesh;

import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.Serial;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ForkJoinPool;
import org.bladesmith.algebra.Algebra;
import org.bladesmith.algebra.Multivector;
import org.bladesmith.algebra.sum.Indices;
import org.bladesmith.algebra.sum.Vertices;
import org.bladesmith.mesh.cells.AffineMap;
import org.bladesmith.mesh.cells.Require;
import org.bladesmith.mesh.formula.MomentRow;
import org.bladesmith.mesh.sum.Distribution;
import org.bladesmith.mesh.sum.Encoding;
import org.bladesmith.mesh.sum.Integrals;
import org.bladesmith.mesh.sum.Unchecked;
import org.bladesmith.mesh.tools.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * The magnitude, mass, centre of mass and inertia of a body, in any dimension. Immutable, and safe to share between
 * threads.
 *
 * <p>A new result has density 1. One with no mass {@linkplain #isEmpty is empty}: it has no centre, and its inertia is
 * zero. Whatever would make a moment too large for a {@code double} throws {@link IllegalArgumentException}. Moving or
 * scaling rounds the new position to a double, as moving the vertices would.
 */
public final class Moments implements Serializable {
    @Serial
    private static final long serialVersionUID = 1;

    private final int cellDimension;

    /** The body at density 1. */
    private final Distribution shape;

    /** The body at its densities: equal to {@link #shape} until one is set. */
    private final Distribution own;

    /** What the body is {@linkplain #carrying carrying}, if anything. */
    private final @Nullable Distribution load;

    /** Both together. */
    private final Distribution matter;

    private Moments(int cellDimension, Distribution shape, Distribution own, @Nullable Distribution load) {
        this.cellDimension = cellDimension;
        this.shape = shape.finite();
        this.own = own.finite();
        this.load = load == null || Vectors.largest(load.totals) == 0 ? null : load;
        this.matter = this.load == null ? own : own.plus(this.load).finite();
    }

    Moments(int cellDimension, Distribution shape) {
        this(cellDimension, shape, shape, null);
    }

    /** Returns the moments of no k-cells in d dimensions, from which a sum can start. */
    public static Moments empty(int d, int k) {
        Require.dimensions(d, k);
        return new Moments(k, Distribution.zero(d));
    }

    /** Returns the moments of one point, whose mass is 1 until {@link #withMass} sets it. */
    public static Moments ofPoint(double... coordinates) {
        return of(Complex.of(coordinates.length, 0, coordinates, new int[] {0}));
    }

    /** Measures the cells themselves, on the calling thread. Each counts positive, whatever its orientation. */
    public static Moments of(Complex complex) {
        return new Moments(complex.cellDimension(), Integrals.overCells(complex.cells, null));
    }

    /**
     * As {@link #of(Complex)}, with the same bits, on as many threads as the pool has. The calling thread is one of
     * them.
     */
    public static Moments of(Complex complex, ForkJoinPool pool) {
        return new Moments(complex.cellDimension(), Integrals.overCells(complex.cells, Objects.requireNonNull(pool)));
    }

    /** As {@link #of(Complex)}, straight from the caller's arrays or buffers, which are checked on the way. */
    public static Moments of(Vertices vertices, Indices indices) {
        return new Moments(indices.corners() - 1, new Unchecked(vertices, indices).overCells(null));
    }

    /**
     * Measures cells that each have their own density.
     *
     * @param densities one for each cell, finite and not negative
     */
    public static Moments of(Complex complex, double[] densities) {
        Distribution matter = Integrals.overCellsAt(complex.cells, densities);
        return new Moments(complex.cellDimension(), Integrals.overCells(complex.cells, null), matter, null);
    }

    /**
     * Measures the body inside a boundary, on the calling thread. This is the paper's signed sum, which mends nothing:
     * an inward boundary gives a negative magnitude, mass and inertia, bodies that overlap are added up, and a boundary
     * that encloses nothing but rounding gives an empty result. {@link Solid#of} takes a mesh in any state.
     *
     * <p>Cells that share their vertex numbers are checked to be closed from those alone. Others take a second pass, in
     * which a gap under 6e-8 of the surface counts as rounding.
     *
     * <p>Cells of fewer than d - 1 dimensions bound a flat body, such as a polygon in 3D given by its edges. Its
     * magnitude is positive either way round, and a hole in it must run against its outline. It may be out of flat by
     * 1e-4 of its size.
     *
     * @throws IllegalArgumentException for an open boundary, points, d-cells, and a body that should be flat and is not
     */
    public static Moments enclosedBy(Complex boundary) {
        return new Moments(boundary.cellDimension() + 1, Integrals.enclosed(boundary.cells, null));
    }

    /**
     * As {@link #enclosedBy(Complex)}, with the same bits, on as many threads as the pool has. The calling thread is one
     * of them.
     */
    public static Moments enclosedBy(Complex boundary, ForkJoinPool pool) {
        return new Moments(
                boundary.cellDimension() + 1, Integrals.enclosed(boundary.cells, Objects.requireNonNull(pool)));
    }

    /**
     * Measures the body inside a boundary straight from the caller's arrays, which are checked on the way. Otherwise it
     * is as {@link #enclosedBy(Complex)}. They are copied only for a body that needs a more careful sum: a flat one, or
     * one that is over about a hundred times as long as a cube of its volume.
     *
     * @param d the dimension of space, from 2 to 12
     * @param coordinates d numbers for each vertex
     * @param indices d vertex numbers, from 0, for each facet: triangles in 3D, edges in 2D
     * @throws IllegalArgumentException naming the place, for an index out of range, or a coordinate that is not finite
     *     at a vertex that a facet uses
     */
    public static Moments enclosedBy(int d, double[] coordinates, int[] indices) {
        return enclosedBy(Vertices.of(d, coordinates), Indices.of(d, indices));
    }

    /** As {@link #enclosedBy(int, double[], int[])}, from floats. All arithmetic is in double precision. */
    public static Moments enclosedBy(int d, float[] coordinates, int[] indices) {
        return enclosedBy(Vertices.of(d, coordinates), Indices.of(d, indices));
    }

    /** As {@link #enclosedBy(int, double[], int[])}, from buffers or from arrays with a stride. */
    public static Moments enclosedBy(Vertices vertices, Indices indices) {
        return new Moments(indices.corners(), new Unchecked(vertices, indices).inside(false, null));
    }

    /** As {@link #enclosedBy(Vertices, Indices)}, with the same bits, on as many threads as the pool has. */
    public static Moments enclosedBy(Vertices vertices, Indices indices, ForkJoinPool pool) {
        return new Moments(
                indices.corners(), new Unchecked(vertices, indices).inside(false, Objects.requireNonNull(pool)));
    }

    /** Returns the word for a magnitude of k dimensions: count, length, area, volume, 4-volume and so on. */
    public static String quantity(int k) {
        return switch (k) {
            case 0 -> "count";
            case 1 -> "length";
            case 2 -> "area";
            case 3 -> "volume";
            default -> k + "-volume";
        };
    }

    /** Returns d, the dimension of space. */
    public int dimension() {
        return shape.apex.length;
    }

    /** Returns the dimension of what was measured: 2 for a surface, d for an enclosed body. */
    public int cellDimension() {
        return cellDimension;
    }

    /** Returns the count, length, area, volume and so on, which no density changes. */
    public double magnitude() {
        return shape.weight();
    }

    /** Returns the integral of the density. */
    public double mass() {
        return matter.weight();
    }

    /** Tells whether there is no mass, and so no centre. */
    public boolean isEmpty() {
        return mass() == 0;
    }

    /**
     * Returns the coordinates of the centre of mass.
     *
     * @throws IllegalStateException if this {@linkplain #isEmpty is empty}
     */
    public double[] centerOfMass() {
        requireMass("has no centre");
        return matter.center();
    }

    /** Returns the centre of mass as a point of R(d,0,1) whose weight is the mass. Such points add as bodies do. */
    public Multivector firstMoment() {
        Algebra<Multivector> pga = Algebra.of(dimension(), 0, 1);
        Multivector offset = pga.direction(Arrays.copyOfRange(matter.totals, 1, 1 + dimension()));
        return pga.point(matter.apex).scale(mass()).add(offset);
    }

    /** Returns C = ∫ ρ (x - c)(x - c)ᵀ, about the centre of mass c. */
    public double[][] secondMoment() {
        return matter.centralMoment();
    }

    /**
     * Returns the inertia tensor about the centre of mass: tr(C) 1 - C, with C the {@link #secondMoment}. So
     * I<sub>xy</sub> = -∫ x y dm, and in 2D the entries are the second moments of area.
     */
    public double[][] inertia() {
        return MomentRow.toInertia(matter.centralMoment());
    }

    /** Returns the inertia tensor about a point. */
    public double[][] inertiaAbout(double... point) {
        Require.coordinates("the point", point, dimension());
        return MomentRow.toInertia(matter.about(point).secondMoment());
    }

    /**
     * Finds the principal moments and axes, anew on each call.
     *
     * @throws IllegalStateException if this {@linkplain #isEmpty is empty}
     */
    public PrincipalFrame principalFrame() {
        return new PrincipalFrame(centerOfMass(), inertia());
    }

    /**
     * Finds the map from the body's velocity to its momentum, and its inverse, anew on each call.
     *
     * @throws IllegalStateException if this {@linkplain #isEmpty is empty}
     */
    public InertiaMap inertiaMap() {
        return new InertiaMap(mass(), secondMoment(), principalFrame());
    }

    /** Returns the same shape with one positive density throughout, in place of any that it had. A load stays. */
    public Moments withDensity(double density) {
        Require.positive("the density", density);
        return new Moments(cellDimension, shape, shape.times(density), load);
    }

    /**
     * Returns the body with this positive mass in all. Its densities and its load keep their ratios, so the centre stays.
     *
     * @throws IllegalStateException if this {@linkplain #isEmpty is empty}
     */
    public Moments withMass(double mass) {
        Require.positive("the mass", mass);
        requireMass("cannot be given one");
        if (load == null) {
            return new Moments(cellDimension, shape, own.withWeight(mass), null);
        }
        return new Moments(cellDimension, shape, own.times(mass / mass()), load.times(mass / mass()));
    }

    /**
     * Returns both bodies as one; an overlap counts twice. They must have the same dimension and cell dimension. For
     * another cell dimension, see {@link #carrying}.
     */
    public Moments add(Moments other) {
        Require.sameKind(dimension(), cellDimension, other.dimension(), other.cellDimension);
        Distribution both = shape.plus(other.shape);
        return new Moments(
                cellDimension, both, isUnit() && other.isUnit() ? both : own.plus(other.own), loadWith(other.load));
    }

    /** Returns this body without a part of it, such as a bore. The part must have the density of what it removes. */
    public Moments sub(Moments part) {
        Distribution hole = part.shape.times(-1);
        return add(new Moments(
                part.cellDimension,
                hole,
                part.isUnit() ? hole : part.own.times(-1),
                part.load == null ? null : part.load.times(-1)));
    }

    /**
     * Returns this body with the mass of a load of any cell dimension, such as a point mass, a wire or a skin. The
     * magnitude stays this body's, and the load keeps its mass under {@link #withDensity} and {@link #scaled}.
     */
    public Moments carrying(Moments load) {
        if (load.dimension() != dimension()) {
            throw new IllegalArgumentException(
                    "a body in " + dimension() + "D cannot carry a load in " + load.dimension() + "D");
        }
        return new Moments(cellDimension, shape, own, loadWith(load.matter));
    }

    /**
     * Returns the body with every coordinate multiplied by a positive factor, at the same density. A load that it is
     * {@linkplain #carrying carrying} moves with it, and keeps its mass.
     */
    public Moments scaled(double factor) {
        return mapped(AffineMap.scaling(dimension(), factor), Math.pow(factor, cellDimension));
    }

    /** Returns the body moved by a motor of R(d,0,1). */
    public Moments moved(Multivector motor) {
        return mapped(AffineMap.of(motor, dimension()), 1);
    }

    /** As {@link #moved(Multivector)}, in 2D. */
    public Moments moved(org.bladesmith.pga2.Motor motor) {
        return moved(motor.toMultivector());
    }

    /** As {@link #moved(Multivector)}, in 3D. */
    public Moments moved(org.bladesmith.pga3.Motor motor) {
        return moved(motor.toMultivector());
    }

    /** As {@link #moved(Multivector)}, in 4D. */
    public Moments moved(org.bladesmith.pga4.Motor motor) {
        return moved(motor.toMultivector());
    }

    /** As {@link #moved(Multivector)}, in 5D. */
    public Moments moved(org.bladesmith.pga5.Motor motor) {
        return moved(motor.toMultivector());
    }

    /**
     * Returns these moments in a form that {@link #fromBytes} reads exactly, in this release and every later one.
     *
     * <p>Four bytes give {@code M}, the version (4), d and k. Three sets of big-endian doubles follow: the body at
     * density 1, at its densities, and its load. A set is an apex, a weight, ∫ xᵢ, and ∫ xᵢ xⱼ for j ≥ i row by row,
     * with x measured from the apex. Last comes the CRC-32 of all that. Java serialisation wraps these bytes in {@code
     * org.bladesmith.mesh.SerialForm}, which a deserialisation filter must allow too.
     *
     * <p>A {@link MomentAccumulator} writes {@code A} and one set for its cells. Facets S add d + 1 sets, weighted by
     * (o ∨ S) / d! for the apex o and by (eᵢ* ∨ S) / d! for each axis, and nine doubles of their rim's checksum.
     */
    public byte[] toBytes() {
        return new Encoding(
                        Encoding.Kind.MOMENTS,
                        cellDimension,
                        List.of(shape, own, load == null ? Distribution.zero(dimension()) : load),
                        new double[0])
                .toBytes();
    }

    /**
     * Reads the result of {@link #toBytes}.
     *
     * @throws IllegalArgumentException if the bytes are anything else
     */
    public static Moments fromBytes(byte[] bytes) {
        Encoding encoding = Encoding.read(Encoding.Kind.MOMENTS, bytes);
        List<Distribution> parts = encoding.parts();
        return new Moments(
                encoding.cellDimension(), parts.get(0), parts.get(1), parts.size() > 2 ? parts.get(2) : null);
    }

    @Serial
    private Object writeReplace() {
        return new SerialForm(toBytes());
    }

    @Serial
    private void readObject(ObjectInputStream in) throws InvalidObjectException {
        throw SerialForm.bypassed();
    }

    private Moments mapped(AffineMap map, double growth) {
        Distribution image = shape.mapped(map).times(growth);
        return new Moments(
                cellDimension,
                image,
                isUnit() ? image : own.mapped(map).times(growth),
                load == null ? null : load.mapped(map));
    }

    private @Nullable Distribution loadWith(@Nullable Distribution more) {
        return load == null ? more : more == null ? load : load.plus(more);
    }

    private boolean isUnit() {
        return own.equals(shape);
    }

    private void requireMass(String consequence) {
        if (isEmpty()) {
            throw new IllegalStateException("a body with no mass " + consequence + "; check isEmpty() first");
        }
    }

    /** Tells whether the stored sums have the same bits. One body measured in two ways usually differs by rounding. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Moments that
                && cellDimension == that.cellDimension
                && shape.equals(that.shape)
                && own.equals(that.own)
                && Objects.equals(load, that.load);
    }

    @Override
    public int hashCode() {
        return Objects.hash(cellDimension, shape, own, load);
    }

    @Override
    public String toString() {
        String size = Require.kind(dimension(), cellDimension) + ": magnitude " + magnitude() + ", mass " + mass();
        return isEmpty()
                ? size
                : size + ", centre " + Arrays.toString(centerOfMass()) + ", inertia " + Arrays.deepToString(inertia());
    }
}
