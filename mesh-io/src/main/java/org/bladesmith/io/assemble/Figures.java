package org.bladesmith.io.assemble;

import org.bladesmith.io.scan.FormatException;
import org.bladesmith.io.scan.Limits;
import org.bladesmith.io.scan.Source;
import org.bladesmith.mesh.Complex;
import org.bladesmith.mesh.tools.DoubleList;
import org.bladesmith.mesh.tools.IntList;
import org.bladesmith.mesh.tools.Vectors;

/**
 * The points, lines and polygons of WKT and GeoJSON. Positions are given one by one, and then what they are. A polygon
 * becomes its edges, with the material on their left.
 */
public final class Figures {
    /** Polygons that show less than this share of their area from above are vertical, up to rounding. */
    private static final double UPRIGHT = 1e-7;

    private final Source source;
    private final Assembler polygons;
    private final Assembler others;
    private final DoubleList plane = new DoubleList("vertices", 2, Limits.VERTICES);
    private final DoubleList heights = new DoubleList("vertices", 1, Limits.VERTICES);

    /** The first vertex of each polygon. */
    private final IntList starts = new IntList("polygons", 1, Limits.VERTICES);

    private final double[] normal = new double[3];
    private double areaInPlan;
    private double areaInSpace;

    public Figures(Source source) {
        this.source = source;
        polygons = new Assembler(source);
        others = new Assembler(source);
    }

    public void position(double x, double y, double z) {
        plane.add(x);
        plane.add(y);
        heights.add(z);
    }

    /** Makes a point of each position. */
    public void endPoints() {
        for (int vertex = move(others, heights.size()); vertex < others.vertexCount(); vertex++) {
            others.cells(0).add(vertex);
        }
    }

    /** Joins the positions into a line. */
    public void endLine() {
        for (int vertex = move(others, heights.size()) + 1; vertex < others.vertexCount(); vertex++) {
            others.edge(vertex - 1, vertex);
        }
    }

    /** Joins the positions into a ring: counter-clockwise, or clockwise for a hole, whichever way they were given. */
    public void endRing(boolean hole) {
        int count = heights.size();
        if (count == 0) {
            return;
        }
        if (plane.get(0) == plane.get(2 * count - 2) && plane.get(1) == plane.get(2 * count - 1)) {
            count--;
        } else {
            source.warn(
                    "ring",
                    "The ring that starts at (" + plane.get(0) + ", " + plane.get(1)
                            + ") does not end there, and was closed with a straight edge.");
        }
        boolean reversed = (Turns.turn(plane.array(), count) < 0) != hole;
        int first = move(polygons, count);
        weigh(first, count);
        if (!hole) {
            starts.add(first);
        }
        for (int i = 0; i < count; i++) {
            int from = reversed ? (count - i) % count : i;
            int to = (from + (reversed ? count - 1 : 1)) % count;
            polygons.edge(first + from, first + to);
        }
    }

    /** Adds up how much of a ring's area shows from above, and how much it has in space. */
    private void weigh(int first, int count) {
        for (int i = 2; i < count; i++) {
            Turns.areaNormal(polygons.coordinates().array(), first, first + i - 1, first + i, normal);
            areaInPlan += Math.abs(normal[2]);
            areaInSpace += Vectors.norm(normal);
        }
    }

    private int move(Assembler mesh, int count) {
        int first = mesh.vertexCount();
        for (int i = 0; i < count; i++) {
            mesh.vertex(plane.get(2 * i), plane.get(2 * i + 1), heights.get(i));
        }
        plane.truncate(0);
        heights.truncate(0);
        return first;
    }

    /** Makes the complex of the polygons, or else of the lines, or else of the points. */
    public Complex finish() throws FormatException {
        Assembler highest = polygons.cellDimension() > 0 ? polygons : others;
        if (areaInPlan < UPRIGHT * areaInSpace) {
            throw source.error("the polygons stand upright: z is left out, and seen from above they have no area;"
                    + " give their coordinates in their own plane as x and y");
        }
        if (!highest.isLevel()) {
            source.warn("heights", "The positions differ in z, which was left out: the figure is measured in plan.");
        }
        Complex complex = highest.inPlane();
        if (polygons.cellDimension() > 0) {
            warnOfCrossing(complex);
        }
        return complex;
    }

    private void warnOfCrossing(Complex rings) {
        Crossings crossings = new Crossings(rings);
        for (int i = 0; i < starts.size(); i++) {
            int edge = crossings.find(starts.get(i), i + 1 < starts.size() ? starts.get(i + 1) : rings.vertexCount());
            if (edge >= 0) {
                source.warn(
                        "crossing",
                        "A polygon crosses itself on the edge " + crossings.describe(edge)
                                + ", so it is not a valid polygon.");
                return;
            }
        }
    }
}
