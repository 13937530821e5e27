package org.bladesmith.io.assemble;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.bladesmith.io.scan.FormatException;
import org.bladesmith.io.scan.Limits;
import org.bladesmith.io.scan.Place;
import org.bladesmith.io.scan.Source;
import org.bladesmith.mesh.Complex;
import org.bladesmith.mesh.Finding;
import org.bladesmith.mesh.tools.DoubleList;
import org.bladesmith.mesh.tools.IntList;
import org.bladesmith.mesh.tools.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * The points, lines and polygons of WKT and GeoJSON. Positions are given one by one, and then what they are. A polygon
 * becomes its edges, with the material on their left.
 */
public final class Figures {
    /** Polygons that show less than this share of their area from above are vertical, up to rounding. */
    private static final double UPRIGHT = 1e-7;

    /** The degrees by which a map of the world may overstep its edge. */
    private static final double ROUNDING = 1e-6;

    /** The EPSG's numbers for longitude and latitude on WGS 84, and on the usual datums whose ellipsoid equals it. */
    private static final Pattern DEGREES = Pattern.compile(
            "(?is).*(CRS:?8[34]h?|WGS[ _]?(19)?84|\\D(4326|4979|4269|4258|4283|7844|4167|4617|4674|4490|6668|4171))");

    /** Those of other longitudes and latitudes, and of the Mercator map of the web, whose lengths are not the ground's. */
    private static final Pattern DISTORTED = Pattern.compile("(?is).*\\D(4[0-3]\\d\\d|3857|3395|900913)");

    /** Any other number of a register, and the mark of a plane that lies nowhere on Earth. */
    private static final Pattern LENGTHS = Pattern.compile("(?is).*\\d|(LOCAL_CS|ENGCRS|PROJCS|PROJCRS)\\[.*");

    private final Source source;
    private final Assembler polygons;
    private final Assembler others;
    private final DoubleList plane = new DoubleList("vertices", 2, Limits.VERTICES);
    private final DoubleList heights = new DoubleList("vertices", 1, Limits.VERTICES);

    /** The first vertex of each ring. */
    private final IntList starts = new IntList("rings", 1, Limits.VERTICES);

    /** Twice the signed area of each ring. */
    private final DoubleList areas = new DoubleList();

    /** The rings that come first in their polygons. */
    private final BitSet firsts = new BitSet();

    private boolean inPolygon;
    private @Nullable String system;
    private final double[] normal = new double[3];
    private double areaInPlan;
    private double areaInSpace;

    public Figures(Source source) {
        this.source = source;
        polygons = new Assembler(source);
        others = new Assembler(source);
    }

    /** Takes the name of the coordinate system, such as {@code EPSG:4326}. A file can have only one. */
    public void system(String name, Place place) throws FormatException {
        if (system != null
                && DEGREES.matcher(system).matches()
                        != DEGREES.matcher(name.strip()).matches()) {
            throw place.error(
                    "the file mixes the coordinate systems " + Source.quote(system) + " and " + Source.quote(name));
        }
        system = name.strip();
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

    /** Joins the positions into a ring, which may be the first of a new polygon. */
    public void endRing(boolean first) {
        inPolygon &= !first;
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
        if (count > 0) {
            firsts.set(starts.size(), !inPolygon);
            starts.add(polygons.vertexCount());
            areas.add(Turns.turn(plane.array(), count));
            inPolygon = true;
        }
        weigh(move(polygons, count), count);
    }

    /** Returns the ring of the largest area in each polygon. Of equal ones, it is the first. */
    public static BitSet largest(DoubleList areas, BitSet firsts) {
        BitSet largest = new BitSet();
        for (int ring = 0, best = 0; ring < areas.size(); ring++) {
            if (firsts.get(ring) || Math.abs(areas.get(ring)) > Math.abs(areas.get(best))) {
                largest.set(best, firsts.get(ring));
                best = ring;
                largest.set(best);
            }
        }
        return largest;
    }

    /** Adds the edges of each ring: counter-clockwise, or clockwise for a hole, whichever way they were given. */
    private void addEdges(BitSet outlines) {
        for (int ring = 0; ring < starts.size(); ring++) {
            int first = starts.get(ring);
            int count = start(ring + 1) - first;
            boolean reversed = (areas.get(ring) < 0) == outlines.get(ring);
            for (int i = 0; i < count; i++) {
                int from = reversed ? (count - i) % count : i;
                polygons.edge(first + from, first + (from + (reversed ? count - 1 : 1)) % count);
            }
        }
    }

    private int start(int ring) {
        return ring >= 0 && ring < starts.size() ? starts.get(ring) : polygons.vertexCount();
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

    /**
     * Makes the complex of the polygons, or else of the lines, or else of the points.
     *
     * @param degrees whether the format has longitudes and latitudes where it names no {@link #system}
     */
    public Complex finish(boolean degrees) throws FormatException {
        BitSet outlines = largest(areas, firsts);
        addEdges(outlines);
        Assembler highest = polygons.cellDimension() > 0 ? polygons : others;
        if (areaInPlan < UPRIGHT * areaInSpace) {
            throw source.error("the polygons stand upright: z is left out, and seen from above they have no area;"
                    + " give their coordinates in their own plane as x and y");
        }
        if (!highest.isLevel()) {
            source.warn("heights", "The positions differ in z, which was left out: the figure is measured in plan.");
        }
        Complex complex = highest.inPlane();
        if (complex.cellDimension() > 0) {
            IntStream unused =
                    highest == polygons ? IntStream.range(0, others.vertexCount()) : others.verticesOf(0).stream();
            DoubleList places = others.coordinates();
            source.stateUnmeasured(unused.mapToObj(
                            vertex -> new double[] {places.get(3 * vertex), places.get(3 * vertex + 1)})
                    .filter(Vectors::isFinite)
                    .flatMapToDouble(Arrays::stream)
                    .toArray());
        }
        if (system == null ? degrees : DEGREES.matcher(system).matches()) {
            stateDegrees(complex);
        } else if (system != null && DISTORTED.matcher(system).matches()) {
            source.warn(
                    "system",
                    "The numbers of " + Source.quote(system)
                            + " were taken as lengths, but are not those on the ground; convert the file to EPSG:4326.");
        } else if (system != null && !LENGTHS.matcher(system).matches()) {
            source.warn(
                    "system",
                    "The coordinate system " + Source.quote(system)
                            + " is not known, so the numbers were taken as lengths.");
        }
        if (starts.size() == 0) {
            return complex;
        }
        Polygons cut = new Polygons(source, complex, outlines, firsts);
        List<String> warnings = cut.warnings.isEmpty() ? crossing(complex) : cut.warnings;
        if (!warnings.isEmpty()) {
            source.warn("rings", String.join(" ", warnings));
        }
        // Rings round a pole have no area until they are on the globe.
        return cut.isEmpty() && source.degrees() != null ? complex : cut.edges(source);
    }

    /** Where a file says that it has degrees, its longitudes may also run from 0 to 360. */
    private void stateDegrees(Complex complex) {
        boolean inRange = IntStream.range(0, complex.vertexCount())
                .allMatch(vertex -> Math.abs(complex.coordinate(vertex, 0)) <= (system == null ? 180 : 360) + ROUNDING
                        && Math.abs(complex.coordinate(vertex, 1)) <= 90 + ROUNDING);
        if (inRange) {
            source.stateDegrees(new Source.Degrees(complex, firsts));
        } else if (system != null) {
            source.warn(
                    "system",
                    "The coordinates are out of range for " + Source.quote(system)
                            + ", and were taken as lengths. The longitude must come first.");
        }
    }

    private List<String> crossing(Complex rings) {
        Crossings crossings = new Crossings(rings);
        for (int first = firsts.nextSetBit(0); first >= 0; first = firsts.nextSetBit(first + 1)) {
            int edge = crossings.find(start(first), start(firsts.nextSetBit(first + 1)));
            if (edge >= 0) {
                source.found(Finding.Kind.CROSSED_RING);
                return List.of("A polygon crosses itself on the edge " + crossings.describe(edge)
                        + ", so it is not a valid polygon.");
            }
        }
        return List.of();
    }
}
