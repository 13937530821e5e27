package org.bladesmith.mesh;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.bladesmith.algebra.Multivector;
import org.bladesmith.mesh.cells.AffineMap;
import org.bladesmith.mesh.cells.BoundaryOperator;
import org.bladesmith.mesh.cells.Cells;
import org.bladesmith.mesh.cells.Pieces;
import org.bladesmith.mesh.cells.Welder;
import org.bladesmith.mesh.convex.Box;
import org.bladesmith.mesh.convex.Quickhull;
import org.bladesmith.mesh.solid.contact.Budget;
import org.bladesmith.mesh.solid.sew.OneSide;
import org.bladesmith.mesh.solid.union.Envelope;
import org.bladesmith.mesh.solid.union.Union;

/**
 * A set of oriented k-simplices in d dimensions: points, edges, triangles, tetrahedra and beyond. Immutable.
 *
 * <p>A triangle mesh has d = 3 and k = 2. A polygon is given by its edges (d = 2, k = 1) or by triangles (d = k = 2).
 */
public final class Complex {
    final Cells cells;

    Complex(Cells cells) {
        this.cells = cells;
    }

    /**
     * Makes a complex from copies of the arrays.
     *
     * @param d the dimension of space, from 1 to 12
     * @param k the dimension of a cell, from 0 to d
     * @param coordinates d numbers for each vertex
     * @param indices k + 1 vertex numbers, from 0, for each cell
     * @throws IllegalArgumentException naming the place, for a coordinate that is not finite or an index out of range
     */
    public static Complex of(int d, int k, double[] coordinates, int[] indices) {
        return wrap(d, k, coordinates.clone(), indices.clone());
    }

    /** As {@link #of}, but keeps the arrays themselves, which the caller must not change afterwards. */
    public static Complex wrap(int d, int k, double[] coordinates, int[] indices) {
        return new Complex(new Cells(d, k, coordinates, indices));
    }

    /**
     * Makes the edges of a closed polygon in 2D, from x and y of each corner in turn. They face outward if the corners
     * run counter-clockwise; {@link Solid#of} takes either order.
     */
    public static Complex polygon(double... coordinates) {
        int corners = coordinates.length / 2;
        int[] edges = new int[2 * corners];
        Arrays.setAll(edges, i -> (i + 1) / 2 % corners);
        return wrap(2, 1, coordinates.clone(), edges);
    }

    /**
     * Makes the outward boundary of a box between two corners, in 1 to 10 dimensions. It has 2 d! cells. Bit i of a vertex's
     * number tells whether it is high on axis i.
     *
     * @throws IllegalArgumentException unless {@code low} is less than {@code high} on every axis
     */
    public static Complex box(double[] low, double[] high) {
        return new Complex(Box.between(low, high));
    }

    /**
     * Makes the outward boundary of the convex hull of points, in 2 to 8 dimensions. Every point is a vertex, with its own
     * number, but the cells use only the hull's corners: no point inside a face or an edge, and one of any that repeat.
     * All signs are exact, so lattices and points on one sphere need no care.
     *
     * @param points d coordinates for each
     * @throws IllegalArgumentException if the points lie in a lower flat, exactly or but for the last bits of their
     *     coordinates; or if the hull grows past 10⁸ / d² facets, or past a quarter of the heap at 16 d + 32 bytes each
     */
    public static Complex convexHull(int d, double... points) {
        return new Complex(Quickhull.of(d, points.clone()));
    }

    /** Returns d, the dimension of space. */
    public int dimension() {
        return cells.d;
    }

    /** Returns k, the dimension of a cell. */
    public int cellDimension() {
        return cells.k;
    }

    /** Returns the number of vertices, whether cells use them or not. */
    public int vertexCount() {
        return cells.vertexCount();
    }

    /** Returns the number of k-simplices. */
    public int cellCount() {
        return cells.count;
    }

    /** Returns one coordinate of a vertex. Axes count from 0. */
    public double coordinate(int vertex, int axis) {
        return cells.coordinates[
                Objects.checkIndex(vertex, vertexCount()) * cells.d + Objects.checkIndex(axis, cells.d)];
    }

    /** Returns the vertex at one of a cell's corners, which count from 0 to k. */
    public int index(int cell, int corner) {
        int corners = cells.k + 1;
        return cells.indices[Objects.checkIndex(cell, cellCount()) * corners + Objects.checkIndex(corner, corners)];
    }

    /** Returns a copy of the coordinates, d for each vertex. */
    public double[] coordinates() {
        return cells.coordinates.clone();
    }

    /** Returns a copy of the indices, k + 1 for each cell. */
    public int[] indices() {
        return cells.indices.clone();
    }

    /**
     * Returns the oriented faces that remain when those shared by neighbouring cells cancel, on the same vertices. It
     * takes linear time. Vertices at the same position count as one.
     *
     * <p>Cells that fill space (k = d) each count positive, as in {@link Moments#of}, so their boundary faces outward.
     * The boundary of edges is their loose ends, without signs. A closed complex has a boundary with no cells.
     *
     * @throws IllegalStateException if the cells are points
     */
    public Complex boundary() {
        if (cells.k == 0) {
            throw new IllegalStateException("points have no boundary");
        }
        return taken(BoundaryOperator.apply(cells));
    }

    /**
     * Returns the connected pieces, in the order of their first cells, each with only the vertices that it uses. Cells
     * are connected by a vertex at the same position. The shell of a cavity is a piece of its own here; {@link
     * Solid#bodies} counts it with the body around it.
     */
    public List<Complex> bodies() {
        return Pieces.connected(cells).stream().map(this::taken).toList();
    }

    /** Returns the same cells with one number for each position: that of the first vertex there. */
    public Complex welded() {
        return taken(new Cells(cells.d, cells.k, cells.coordinates, Welder.firstAtPosition(cells)));
    }

    /**
     * Returns a surface with each face once, however often and whichever way round it is listed. Cells other than the
     * facets of two or more dimensions stay as they are.
     */
    public Complex oneSided() {
        int d = cells.d;
        int[] repeats = d > 1 && cells.k == d - 1
                ? OneSide.repeats(Welder.weld(d, cells.coordinates, cells.indices))
                : new int[0];
        IntStream kept = IntStream.range(0, cells.indices.length)
                .filter(at -> Arrays.binarySearch(repeats, at / d) < 0)
                .map(at -> cells.indices[at]);
        return repeats.length == 0 ? this : taken(new Cells(d, cells.k, cells.coordinates, kept.toArray()));
    }

    /**
     * Returns the closed boundary of the points that this closed boundary winds round at least once, in 2D or 3D. Unlike
     * {@link Solid#of}, it takes every facet as it faces: outward shells are united, and inward ones are subtracted
     * wherever they lie. It may have no cells. Where nothing is buried and nothing winds backward, it is this complex.
     *
     * @throws IllegalStateException for other than a closed boundary in 2D or 3D
     * @throws InvalidMeshException if the facets cross {@linkplain Finding.Kind#TOO_MANY_CROSSINGS too often}
     */
    public Complex resolved() {
        int d = cells.d;
        if (d < 2 || d > 3 || cells.k != d - 1 || boundary().cellCount() > 0) {
            throw new IllegalStateException("only a closed boundary in 2D or 3D can be resolved, not " + this);
        }
        Envelope cut;
        try {
            cut = cells.count == 0
                    ? null
                    : Union.positive(
                            Welder.weld(d, cells.coordinates, cells.indices).toCells());
        } catch (Budget.Spent e) {
            throw Findings.tooManyCrossings(cells);
        }
        return cut == null ? this : new Complex(cut.closed());
    }

    /**
     * Returns how far apart rounding may have left two faces that touched. Within this distance a {@link Solid}
     * lets them touch. It is read from the coordinates, as doubles, floats or decimals, and is kept when the complex
     * is {@linkplain #scaled scaled} or {@linkplain #moved(Multivector) moved}.
     */
    public double rounding() {
        return cells.rounding();
    }

    /**
     * Returns the same cells with another {@link #rounding}, as for coordinates that were computed from a file's. It is
     * never less than that of doubles.
     *
     * @throws IllegalArgumentException if the distance is negative or not finite
     */
    public Complex withRounding(double distance) {
        if (!(distance >= 0 && Double.isFinite(distance))) {
            throw new IllegalArgumentException("the rounding must be finite and not negative, but is " + distance);
        }
        return new Complex(cells.withRounding(distance));
    }

    /** Returns the complex with every coordinate multiplied by a positive factor. */
    public Complex scaled(double factor) {
        return mapped(AffineMap.scaling(cells.d, factor), factor);
    }

    /** Returns the complex moved by a motor of R(d,0,1). */
    public Complex moved(Multivector motor) {
        return mapped(AffineMap.of(motor, cells.d), 1);
    }

    /** As {@link #moved(Multivector)}, in 2D. */
    public Complex moved(org.bladesmith.pga2.Motor motor) {
        return moved(motor.toMultivector());
    }

    /** As {@link #moved(Multivector)}, in 3D. */
    public Complex moved(org.bladesmith.pga3.Motor motor) {
        return moved(motor.toMultivector());
    }

    /** As {@link #moved(Multivector)}, in 4D. */
    public Complex moved(org.bladesmith.pga4.Motor motor) {
        return moved(motor.toMultivector());
    }

    /** As {@link #moved(Multivector)}, in 5D. */
    public Complex moved(org.bladesmith.pga5.Motor motor) {
        return moved(motor.toMultivector());
    }

    private Complex mapped(AffineMap map, double stretch) {
        return wrap(cells.d, cells.k, map.apply(cells.coordinates), cells.indices)
                .withRounding(stretch * rounding());
    }

    private Complex taken(Cells some) {
        return new Complex(some.takenFrom(cells));
    }

    @Override
    public String toString() {
        return cellCount() + " " + cells.k + "-cells on " + vertexCount() + " vertices in " + cells.d + "D";
    }
}
