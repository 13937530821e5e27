package org.bladesmith.io.assemble;

import java.io.IOException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Collectors;
import org.bladesmith.io.scan.FormatException;
import org.bladesmith.io.scan.Limits;
import org.bladesmith.io.scan.Place;
import org.bladesmith.io.scan.Scalar;
import org.bladesmith.io.scan.Source;
import org.bladesmith.io.scan.Values;
import org.bladesmith.mesh.Complex;
import org.bladesmith.mesh.tools.DoubleList;
import org.bladesmith.mesh.tools.IntList;
import org.jspecify.annotations.Nullable;

/**
 * Collects vertices in 3D and cells of any dimension, and makes a complex of the highest. Readers check indices, since
 * they know the place to name.
 */
public final class Assembler {
    /** Heights that differ by less than this share of the width are the same. */
    private static final double ROUNDING = 1e-14;

    private final Source source;
    private final DoubleList coordinates = new DoubleList("vertices", 3, Limits.VERTICES);
    private final IntList[] cells = new IntList[4];

    /** For each face of four or more corners: where its fan starts among the triangles, and how many corners it has. */
    private final IntList fans = new IntList("cells", 2, Limits.CELLS);

    private final BadVertices bad;
    private @Nullable FormatException refusal;
    private int refusedDimension = -1;
    private boolean skinOnly;

    public Assembler(Source source) {
        this.source = source;
        bad = new BadVertices(source);
        for (int k = 0; k < cells.length; k++) {
            cells[k] = new IntList("cells", k + 1, Limits.CELLS);
        }
    }

    /** Returns an empty list for the corners of one cell after another. */
    public static IntList newCorners() {
        return new IntList("corners in one list", 1, Limits.VERTICES);
    }

    public DoubleList coordinates() {
        return coordinates;
    }

    /** Returns the corners of the k-simplices. */
    public IntList cells(int k) {
        return cells[k];
    }

    public int vertexCount() {
        return coordinates.size() / 3;
    }

    /** Returns such as "(0.0, 1.5, 2.0)". */
    public String describe(int vertex) {
        return describe(3, coordinates.array(), vertex);
    }

    static String describe(int d, double[] coordinates, int vertex) {
        return Arrays.stream(coordinates, d * vertex, d * vertex + d)
                .mapToObj(String::valueOf)
                .collect(Collectors.joining(", ", "(", ")"));
    }

    public void vertex(double x, double y, double z) {
        coordinates.add(x, y, z);
    }

    /** Reads x, y and z of a vertex. */
    public void readVertex(Values values, Scalar type) throws IOException {
        vertex(readCoordinate(values, type), readCoordinate(values, type), readCoordinate(values, type));
    }

    /** Reads a coordinate of the next vertex. One that is not finite is a fault only if a cell uses the vertex. */
    public double readCoordinate(Values values, Scalar type) throws IOException {
        try {
            return values.real(type);
        } catch (FormatException e) {
            return excuse(e);
        }
    }

    /** Returns NaN for a coordinate of the next vertex that is not finite, and throws any other fault. */
    public double excuse(FormatException fault) throws FormatException {
        return bad.excuse(vertexCount(), fault);
    }

    public void edge(int a, int b) {
        cells[1].add(a);
        cells[1].add(b);
    }

    public void triangle(int a, int b, int c) {
        cells[2].add(a, b, c);
    }

    /** Adds k-simplices, k + 1 corners each. */
    public void simplices(int k, IntList corners) {
        int at = cells[k].extend(corners.size());
        System.arraycopy(corners.array(), 0, cells[k].array(), at, corners.size());
    }

    /** Reads a cell's corners: vertices already added, which the file numbers from {@code first}. */
    public void readCorners(Values values, int count, int first, IntList corners) throws IOException {
        corners.truncate(0);
        for (int i = 0; i < count; i++) {
            corners.add(values.vertex(values.integer(Scalar.INT32), first, vertexCount()));
        }
    }

    public void polyline(IntList corners) {
        for (int i = 1; i < corners.size(); i++) {
            edge(corners.get(i - 1), corners.get(i));
        }
    }

    /** Adds a polygon, whose vertices may come later. With one or two corners it is a point or an edge. */
    public void face(IntList corners) {
        int count = corners.size();
        if (count > 3) {
            fans.add(cells[2].size());
            fans.add(count);
        }
        if (count >= 3) {
            fan(corners);
        } else if (count > 0) {
            simplices(count - 1, corners);
        }
    }

    /** Adds a polygon with holes, all of whose vertices are known. The first ring is the outline. */
    public void face(List<int[]> rings, Place place) throws FormatException {
        face(new Slits(source, coordinates.array(), place).join(rings));
    }

    public void fan(IntList corners) {
        for (int i = 2; i < corners.size(); i++) {
            triangle(corners.get(0), corners.get(i - 1), corners.get(i));
        }
    }

    /** Adds a triangle strip, without the collapsed triangles that stitch strips together. */
    public void strip(IntList corners) {
        for (int i = 2; i < corners.size(); i++) {
            int a = corners.get(i - 2 + i % 2);
            int b = corners.get(i - 1 - i % 2);
            int c = corners.get(i);
            if (a != b && b != c && c != a) {
                triangle(a, b, c);
            }
        }
    }

    /** Notes cells that cannot be read. They fail the file unless it has cells of a higher dimension. */
    public void refuse(int dimension, FormatException why) {
        if (dimension > refusedDimension) {
            refusedDimension = dimension;
            refusal = why;
        }
    }

    /** As {@link #refuse}, for a mesh generator's kind of cell, given in the plural. */
    public void refuseCells(int dimension, String kind, Place place) {
        if (dimension > refusedDimension) {
            refuse(dimension, place.error(kind + " are not supported; use standard elements of first or second order"));
        }
    }

    /** Returns the highest dimension that has cells, or -1. */
    public int cellDimension() {
        int k = cells.length - 1;
        while (k >= 0 && cells[k].size() == 0) {
            k--;
        }
        return k;
    }

    /** Notes that some tetrahedra reach beyond their elements, so that only the outer faces show the solid. */
    public void keepSkinOnly() {
        skinOnly = true;
    }

    /** Makes the complex in 3D. */
    public Complex inSpace() throws FormatException {
        int k = finishCells();
        Complex complex = Complex.wrap(3, k, coordinates.trimmed(), cells[k].trimmed());
        Complex loose = k == 3 && hasLooseFaces() ? LooseFaces.closed(source, complex, cells[2].trimmed()) : null;
        if (k < 3 || (loose == null && !skinOnly)) {
            return complex;
        }
        Complex skin = skinOnly ? Shells.skin(complex) : complex.boundary();
        return loose == null ? skin : Regions.join(List.of(skin, loose));
    }

    private boolean hasLooseFaces() {
        BitSet loose = verticesOf(2);
        if (!loose.isEmpty()) {
            loose.andNot(verticesOf(3));
        }
        return !loose.isEmpty();
    }

    /** Returns the vertices that the k-simplices use. */
    public BitSet verticesOf(int k) {
        BitSet used = new BitSet();
        Arrays.stream(cells[k].array(), 0, cells[k].size()).forEach(used::set);
        return used;
    }

    /** Returns what puts the vertices and the k-simplices back as they are. */
    public Runnable mark(int k) {
        double[] positions = Arrays.copyOf(coordinates.array(), coordinates.size());
        int corners = cells[k].size();
        int polygons = fans.size();
        return () -> {
            coordinates.truncate(positions.length);
            System.arraycopy(positions, 0, coordinates.array(), 0, positions.length);
            cells[k].truncate(corners);
            fans.truncate(polygons);
        };
    }

    /** Makes the complex in 2D, from x and y. It must have no tetrahedra. */
    public Complex inPlane() throws FormatException {
        int k = finishCells();
        double[] plane = new double[2 * vertexCount()];
        for (int v = 0; v < vertexCount(); v++) {
            plane[2 * v] = coordinates.get(3 * v);
            plane[2 * v + 1] = coordinates.get(3 * v + 1);
        }
        if (k == 2) {
            new Repeats(source, 2).dropFrom(cells[2], fans, plane);
        }
        return Complex.wrap(2, k, plane, cells[k].trimmed());
    }

    /** Makes the complex in 2D if it is triangles at one height, which is how mesh generators store a plane region. */
    public Complex inPlaneIfLevel() throws FormatException {
        if (cellDimension() != 2 || !isLevel()) {
            return inSpace();
        }
        double z = coordinates.get(3 * cells[2].get(0) + 2);
        if (Math.abs(z) > ROUNDING * extent(0)) {
            source.warn("level", "The mesh lies in the plane z = " + z + ", and is measured in 2D, from x and y.");
        }
        return inPlane();
    }

    /** Tells whether the cells of the highest dimension all have the same z, up to rounding. */
    boolean isLevel() {
        return extent(2) <= ROUNDING * Math.min(extent(0), extent(1));
    }

    private double extent(int axis) {
        IntList corners = cells[Math.max(0, cellDimension())];
        double least = Double.POSITIVE_INFINITY;
        double greatest = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < corners.size(); i++) {
            least = Math.min(least, coordinates.get(3 * corners.get(i) + axis));
            greatest = Math.max(greatest, coordinates.get(3 * corners.get(i) + axis));
        }
        return Math.max(0, greatest - least);
    }

    private int finishCells() throws FormatException {
        int k = cellDimension();
        if (refusal != null && refusedDimension >= k) {
            throw refusal;
        }
        if (k < 0) {
            bad.addAsPoints(3, coordinates, cells[0]);
        }
        settle();
        return Math.max(k, 0);
    }

    /** Checks the vertices that the highest cells use, and tiles concave faces. */
    public void settle() throws FormatException {
        int k = Math.max(0, cellDimension());
        boolean loose = k == 3 && hasLooseFaces();
        if (loose) {
            bad.check(3, coordinates, cells[2]);
        }
        bad.settle(3, coordinates, cells[k]);
        if (k == 2 || loose) {
            new Faces(source, coordinates.array(), cells[2].array()).unfold(fans);
        }
    }
}
