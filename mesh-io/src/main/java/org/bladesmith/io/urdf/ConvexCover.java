package org.bladesmith.io.urdf;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.bladesmith.mesh.tools.Vectors;

/** The convex hull of a link's shapes. It is never built: the shapes' support points answer all questions. */
public final class ConvexCover {
    /** A point is inside if it misses by less than this share of the size. Meshes often have single precision. */
    private static final double TOLERANCE = 1e-6;

    private static final int MOST_STEPS = 200;

    private final List<LinkShape> shapes;

    /** Takes at least one shape. */
    public ConvexCover(List<LinkShape> shapes) {
        this.shapes = shapes;
    }

    /** Returns the distance from a point to the farthest of the shapes. */
    public double reach(double[] point) {
        return shapes.stream().mapToDouble(shape -> shape.reach(point)).max().orElseThrow();
    }

    /**
     * Tells whether a plane separates a point from all the shapes. This is the search of Gilbert, Johnson and Keerthi:
     * a simplex of support points closes in on the point, until it holds it or can get no nearer.
     */
    public boolean excludes(double[] point) {
        double tolerance = TOLERANCE * reach(shapes.get(0).support(new double[] {1, 0, 0}));
        List<double[]> simplex = List.of(lowestAlong(new double[] {1, 0, 0}, point));
        for (int step = 0; step < MOST_STEPS; step++) {
            double[] nearest = foot(simplex, new double[3]);
            if (Vectors.norm(nearest) <= tolerance) {
                return false;
            }
            double[] away = Vectors.normalize(nearest);
            double[] lowest = lowestAlong(away, point);
            if (Vectors.dot(lowest, away) > tolerance / 2) {
                return true;
            }
            simplex = nearestFace(
                    Stream.concat(simplex.stream(), Stream.of(lowest)).toList());
        }
        return false;
    }

    /** Returns the shapes' lowest point along a direction, as seen from a point. */
    private double[] lowestAlong(double[] direction, double[] point) {
        double[] down = Vectors.difference(new double[3], direction);
        return shapes.stream()
                .map(shape -> Vectors.difference(shape.support(down), point))
                .min(Comparator.comparingDouble(support -> Vectors.dot(support, direction)))
                .orElseThrow();
    }

    /** Returns the face of a simplex whose interior holds its nearest point to the origin. */
    private static List<double[]> nearestFace(List<double[]> simplex) {
        List<List<double[]>> facing = new ArrayList<>();
        for (int i = 0; i < simplex.size() && simplex.size() > 1; i++) {
            List<double[]> facet = new ArrayList<>(simplex);
            double[] apex = facet.remove(i);
            double[] inward = Vectors.difference(apex, foot(facet, apex));
            if (!(Vectors.dot(inward, foot(facet, new double[3])) < 0)) {
                facing.add(nearestFace(facet));
            }
        }
        return facing.stream()
                .min(Comparator.comparingDouble(face -> Vectors.norm(foot(face, new double[3]))))
                .orElse(simplex);
    }

    /** Returns the nearest point to a given one in the flat through some corners. */
    private static double[] foot(List<double[]> corners, double[] point) {
        double[][] edges = new double[corners.size() - 1][3];
        for (int i = 0; i < edges.length; i++) {
            double[] edge = Vectors.difference(corners.get(i + 1), corners.get(0));
            edges[i] = Vectors.normalize(Vectors.reject(Vectors.reject(edge, edges), edges));
        }
        double[] foot = Vectors.reject(Vectors.difference(corners.get(0), point), edges);
        Vectors.addTo(foot, 1, point);
        return foot;
    }
}
