package org.bladesmith.io.globe;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.bladesmith.io.assemble.Figures;
import org.bladesmith.mesh.Complex;
import org.bladesmith.mesh.tools.BoxTree;
import org.bladesmith.mesh.tools.DoubleList;

/** Reads a figure's rings and lines as they lie on the globe: across the date line, and around a pole. */
final class Routes {
    /** A longitude this near 180 degrees is on the date line. Maps that were cut there miss it by rounding. */
    private static final double ROUNDING = 1e-6;

    /** Each ring or line. A ring has the material on its left. */
    final List<List<Route>> paths = new ArrayList<>();

    /** Whether the paths are polygons' rings. */
    boolean rings;

    /** The most degrees that an edge covers in crossing the date line, or -1 if none crosses it. */
    double widestCrossing = -1;

    /** The rings that are outlines, and not holes. */
    final BitSet outlines;

    private final Complex figure;
    private final BoxTree vertices;

    /** Takes edges in the order of their paths, and the rings that come first in their polygons. */
    Routes(Complex figure, BitSet firsts) {
        this.figure = figure;
        int[] all = IntStream.range(0, figure.vertexCount()).toArray();
        vertices = new BoxTree(2, BoxTree.boxesOf(2, figure.coordinates(), all, 1));
        for (int first = 0, end = 1; figure.cellDimension() == 1 && first < figure.cellCount(); first = end++) {
            while (end < figure.cellCount() && figure.index(end, 0) == figure.index(end - 1, 1)) {
                end++;
            }
            rings = figure.index(end - 1, 1) == figure.index(first, 0);
            List<Route> path = new ArrayList<>();
            for (int edge = first; edge < end; edge++) {
                split(route(edge, first, end), path);
            }
            paths.add(path);
        }
        DoubleList areas = new DoubleList();
        paths.forEach(path -> areas.add(area(path)));
        outlines = Figures.largest(areas, firsts);
        for (int ring = 0; rings && ring < paths.size(); ring++) {
            if ((areas.get(ring) < 0) == (firsts.isEmpty() || outlines.get(ring))) {
                Collections.reverse(paths.get(ring));
                paths.get(ring).replaceAll(Route::reversed);
            }
        }
    }

    /**
     * An edge goes the short way round. One from -180 to 180 has no length where its path only passes the date line, and
     * goes all the way round where the path also runs along that line, as the outline of a band does.
     */
    private Route route(int edge, int first, int end) {
        double east = lon(edge, 1) - lon(edge, 0);
        boolean along = Math.abs(Math.abs(east) - 360) < ROUNDING
                && (isMeridian(edge > first ? edge - 1 : end - 1)
                        || isMeridian(edge + 1 < end ? edge + 1 : first)
                        || end - first == 1);
        double lat = figure.coordinate(figure.index(edge, 0), 1);
        double toLat = figure.coordinate(figure.index(edge, 1), 1);
        boolean atPole = Math.abs(lat + toLat) >= 180;
        if (Math.abs(east) > 180 && !along && !atPole) {
            east = Math.IEEEremainder(east, 360);
            widestCrossing = Math.max(widestCrossing, Math.abs(east));
        }
        return new Route(lon(edge, 0), lat, lon(edge, 1), toLat, east);
    }

    private boolean isMeridian(int edge) {
        return Math.abs(lon(edge, 1) - lon(edge, 0)) < ROUNDING
                && figure.coordinate(figure.index(edge, 0), 1) != figure.coordinate(figure.index(edge, 1), 1);
    }

    private double lon(int edge, int end) {
        double lon = figure.coordinate(figure.index(edge, end), 0);
        return Math.abs(Math.abs(lon) - 180) < ROUNDING ? Math.copySign(180, lon) : lon;
    }

    /** Splits a meridian or a parallel at the vertices on it, so that neighbours along it still touch once it is bent. */
    private void split(Route route, List<Route> path) {
        boolean meridian = route.east() == 0 && route.fromLat() != route.toLat();
        if (!meridian && (route.fromLat() != route.toLat() || route.east() != route.toLon() - route.fromLon())) {
            path.add(route);
            return;
        }
        double[] low = {Math.min(route.fromLon(), route.toLon()), Math.min(route.fromLat(), route.toLat())};
        double[] high = {Math.max(route.fromLon(), route.toLon()), Math.max(route.fromLat(), route.toLat())};
        IntStream found = Arrays.stream(vertices.meeting(low, high));
        if (meridian && Math.abs(low[0]) == 180) {
            found = IntStream.of(-180, 180)
                    .flatMap(lon -> Arrays.stream(vertices.meeting(
                            new double[] {lon - ROUNDING, low[1]}, new double[] {lon + ROUNDING, high[1]})));
        }
        int axis = meridian ? 1 : 0;
        double at = meridian ? route.fromLat() : route.fromLon();
        double last = meridian ? route.toLat() : route.toLon();
        List<Double> stops = new ArrayList<>(found.mapToObj(vertex -> figure.coordinate(vertex, axis))
                .filter(stop -> stop > low[axis] && stop < high[axis])
                .distinct()
                .sorted(at < last ? Comparator.<Double>naturalOrder() : Comparator.<Double>reverseOrder())
                .toList());
        stops.add(last);
        for (double stop : stops) {
            path.add(
                    meridian
                            ? new Route(route.fromLon(), at, route.toLon(), stop, 0)
                            : new Route(at, route.fromLat(), stop, route.toLat(), stop - at));
            at = stop;
        }
    }

    /** Returns square degrees, negative if clockwise. A ring that goes all the way round the Earth holds the nearer pole. */
    private static double area(List<Route> ring) {
        double east = 0;
        double area = 0;
        double base = ring.get(0).fromLat();
        for (Route route : ring) {
            east += route.east();
            area += ((route.fromLat() - base) + (route.toLat() - base)) / 2 * route.east();
        }
        double toEquator = area + base * east;
        return Math.abs(east) < 180 ? -area : Math.copySign(360 * 90 - Math.abs(toEquator), toEquator);
    }
}
