package org.bladesmith.io.globe;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.bladesmith.mesh.Complex;
import org.bladesmith.mesh.tools.DoubleList;
import org.bladesmith.mesh.tools.IntList;
import org.bladesmith.mesh.tools.Vectors;

/** A figure in longitude and latitude, drawn on a chart about its own centre. Edges bend there, so they are cut into steps. */
public final class Flattening {
    /** How far a step may miss its edge, as a share of the figure's area over its perimeter. */
    private static final double SAG = 1e-6;

    /** Beyond its own edges, a figure gets at most this many steps, and four more for each edge. */
    private static final int FREE_STEPS = 200_000;

    /** The longest step in degrees, for finding the centre and for drawing. */
    private static final double COARSE = 2;

    private static final double FINE = 0.1;

    /** Within ten degrees of the origin's antipode, which is the chart's rim, edges bend too much. */
    private static final double FAR = Math.cos(Math.toRadians(170));

    public final Chart chart;
    public final Complex complex;
    public final List<String> warnings = new ArrayList<>();

    /** Whether the figure crosses the date line, so that its numbers draw another figure. */
    public final boolean wraps;

    /** The rings that are outlines, and not holes. */
    public final BitSet outlines;

    private final Complex degrees;
    private final Routes routes;
    private final double leastStep;

    // On a sphere of radius 1: the sum of the verticals over the area, and over the edges or the points.
    private final double[] overArea = new double[3];
    private final double[] overEdges = new double[3];
    private double area;
    private double length;

    /** Takes points, or edges in the order of their paths, and the rings that come first in their polygons. */
    public Flattening(Complex degrees, BitSet firsts) {
        this.degrees = degrees;
        routes = new Routes(degrees, firsts);
        outlines = routes.outlines;
        wraps = routes.widestCrossing >= 0;
        double spans = routes.paths.stream()
                .flatMap(List::stream)
                .mapToDouble(Route::span)
                .sum();
        leastStep = spans / (FREE_STEPS + 4.0 * degrees.cellCount());
        routes.paths.forEach(this::weigh);
        for (int vertex = 0; routes.paths.isEmpty() && vertex < degrees.vertexCount(); vertex++) {
            Vectors.addTo(overEdges, 1, Route.vertical(place(vertex)));
        }
        double[] center =
                Vectors.normalize(routes.rings && Vectors.norm(overArea) > 1e-3 * area ? overArea.clone() : overEdges);
        // A step of h radians misses its edge by about h²/8.
        double width = Math.max(Vectors.norm(overArea), 0.01 * length * length / degrees.cellCount()) / length;
        double step = length > 0 ? Math.min(FINE, Math.toDegrees(Math.sqrt(8 * SAG * width))) : FINE;
        // The whole Earth, and a band about the equator, have no centre.
        boolean even = routes.rings && length > Math.PI && Vectors.norm(overArea) < 1e-9;
        boolean polar = even || Vectors.norm(center) == 0 || reachesFar(center);
        chart = polar
                ? new Chart(0, center[2] < -1e-9 ? -90 : 90)
                : new Chart(
                        Math.toDegrees(Math.atan2(center[1], center[0])),
                        Math.toDegrees(Math.atan2(center[2], Math.hypot(center[0], center[1]))));
        complex = draw(step);
        if (polar) {
            warnings.add(
                    "The figure reaches round the Earth, so its centre and moments are those on a map about a pole.");
        }
        if (routes.widestCrossing > 1) {
            warnings.add(
                    "An edge whose longitudes differ by more than 180 degrees was taken the short way, across the date line.");
        }
    }

    /** Returns where further places are on the chart, but for the one opposite its origin, which is the whole rim. */
    public double[] meters(double[] places) {
        DoubleList coordinates = new DoubleList();
        for (int at = 0; at < places.length; at += 2) {
            double[] place = {places[at], places[at + 1]};
            if (Vectors.dot(Route.vertical(place), Route.vertical(chart.origin())) > 1e-9 - 1
                    && Math.abs(place[1]) <= 90) {
                add(place, coordinates);
            }
        }
        return coordinates.trimmed();
    }

    private double[] place(int vertex) {
        return new double[] {degrees.coordinate(vertex, 0), degrees.coordinate(vertex, 1)};
    }

    private int steps(Route route, double step) {
        return Math.max(1, (int) Math.ceil(route.span() / Math.max(step, leastStep)));
    }

    private void weigh(List<Route> path) {
        double[] start = Route.vertical(path.get(0).at(0, 1));
        double[] from = start;
        for (Route route : path) {
            for (int i = 1, steps = steps(route, COARSE); i <= steps; i++) {
                double[] to = Route.vertical(route.at(i, steps));
                double[] edge = Vectors.difference(to, from);
                double[] twice = Vectors.cross(Vectors.difference(from, start), edge);
                if (routes.rings) {
                    // The flat triangle, and the sliver between its chord and the arc.
                    Vectors.addTo(overArea, 0.5, twice);
                    Vectors.addTo(overArea, Vectors.dot(edge, edge) / 12, Vectors.cross(from, edge));
                }
                area += Vectors.norm(twice) / 2;
                Vectors.addTo(overEdges, Vectors.norm(edge), from);
                Vectors.addTo(overEdges, Vectors.norm(edge), to);
                length += Vectors.norm(edge);
                from = to;
            }
        }
    }

    /** Tells whether the figure comes near the point opposite a centre, or covers it. Its area about the centre is then negative. */
    private boolean reachesFar(double[] center) {
        double sweep = 0;
        boolean far = IntStream.range(0, degrees.vertexCount())
                .anyMatch(vertex -> Vectors.dot(center, Route.vertical(place(vertex))) < FAR);
        for (List<Route> path : routes.paths) {
            double[] from = Route.vertical(path.get(0).at(0, 1));
            for (Route route : path) {
                for (int i = 1, steps = steps(route, COARSE); i <= steps; i++) {
                    double[] to = Route.vertical(route.at(i, steps));
                    far |= Vectors.dot(center, to) < FAR;
                    sweep += Vectors.dot(center, Vectors.cross(from, to)) / (1 + Vectors.dot(center, to));
                    from = to;
                }
            }
        }
        return far || (routes.rings && sweep < -0.1);
    }

    private Complex draw(double step) {
        DoubleList coordinates = new DoubleList();
        IntList ends = new IntList();
        for (List<Route> path : routes.paths) {
            int first = coordinates.size() / 2;
            add(path.get(0).at(0, 1), coordinates);
            for (Route route : path) {
                for (int i = 1, steps = steps(route, step); i <= steps; i++) {
                    add(route.at(i, steps), coordinates);
                    ends.add(coordinates.size() / 2 - 2);
                    ends.add(coordinates.size() / 2 - 1);
                }
            }
            if (routes.rings) {
                coordinates.truncate(coordinates.size() - 2);
                ends.array()[ends.size() - 1] = first;
            }
        }
        if (routes.paths.isEmpty()) {
            IntStream.range(0, degrees.vertexCount()).forEach(vertex -> add(place(vertex), coordinates));
            Arrays.stream(degrees.indices()).forEach(ends::add);
        }
        return Complex.wrap(2, degrees.cellDimension(), coordinates.trimmed(), ends.trimmed());
    }

    private void add(double[] place, DoubleList coordinates) {
        Arrays.stream(chart.meters(place[0], place[1])).forEach(coordinates::add);
    }
}
