package org.bladesmith.io;

import org.bladesmith.io.globe.Chart;
import org.bladesmith.mesh.Complex;

/**
 * Where on Earth a model lies whose file has longitudes and latitudes. Its coordinates are metres east and north on
 * Lambert's azimuthal map of the WGS 84 ellipsoid, which keeps every area. Immutable.
 *
 * <p>An edge is straight in longitude and latitude. One whose longitudes differ by over 180° crosses the date line,
 * with a warning if it is over a degree long. A ring round the Earth holds the nearer pole. A figure that reaches the
 * far side of the Earth is drawn about a pole, with a warning.
 */
public final class Geography {
    private final Chart chart;

    Geography(Chart chart) {
        this.chart = chart;
    }

    /** Returns the longitude and latitude of the map's origin, which is near the model's centre. */
    public double[] origin() {
        return chart.origin();
    }

    /** Returns the longitude and latitude of a point of the map, such as a centre of mass. */
    public double[] degrees(double[] point) {
        return chart.degrees(point[0], point[1]);
    }

    /**
     * Returns the length on the ground, in metres, of edges on the map. The map's own lengths are off by up to 0.01% at
     * 180 km from its origin, and 1% at 1,800 km.
     *
     * @throws IllegalArgumentException if the cells are not edges in 2D
     */
    public double length(Complex edges) {
        if (edges.dimension() != 2 || edges.cellDimension() != 1) {
            throw new IllegalArgumentException("only edges in 2D have a length on the ground, not " + edges);
        }
        double length = 0;
        for (int edge = 0; edge < edges.cellCount(); edge++) {
            length += Chart.distance(end(edges, edges.index(edge, 0)), end(edges, edges.index(edge, 1)));
        }
        return length;
    }

    private double[] end(Complex edges, int vertex) {
        return chart.degrees(edges.coordinate(vertex, 0), edges.coordinate(vertex, 1));
    }
}
