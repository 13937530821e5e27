package org.bladesmith.mesh.solid.polygon;

import java.util.Arrays;
import org.bladesmith.mesh.cells.Facets;
import org.bladesmith.mesh.tools.Vectors;

/** A path through points in 3D, closed from the last to the first, and the plane that three of its points span. */
public final class Contour {
    /** A flat contour may stray by these shares of its width and of its length: enough for six printed digits. */
    private static final double OF_WIDTH = 1e-4;

    private static final double OF_LENGTH = 2e-6;

    /** The numbers of its points. */
    public final int[] corners;

    /** How far it reaches from its first point, and then from the line to that farthest point. */
    public final double length;

    public final double width;

    /** The unit normal of that plane, in either direction; zero if the points lie on one line. */
    public final double[] normal;

    private final double[] coordinates;

    public Contour(double[] coordinates, int[] corners) {
        this.coordinates = coordinates;
        this.corners = corners;
        double[] along = farthest(new double[3]);
        length = Vectors.norm(along);
        double[] across = farthest(Vectors.normalize(along));
        width = Vectors.norm(across);
        normal = Vectors.normalize(Vectors.cross(along, across));
    }

    /** Returns the way from the first point to another. */
    public double[] offset(int point) {
        int first = 3 * corners[0];
        return new double[] {
            coordinates[3 * point] - coordinates[first],
            coordinates[3 * point + 1] - coordinates[first + 1],
            coordinates[3 * point + 2] - coordinates[first + 2]
        };
    }

    /** Returns how far a point may be from the plane, and still lie in it. */
    public double tolerance() {
        return OF_WIDTH * width + OF_LENGTH * length;
    }

    /** Returns how far the points of a contour stray from the plane of this one. */
    public double distance(Contour other) {
        double distance = 0;
        for (int point : other.corners) {
            distance = Math.max(distance, Math.abs(Vectors.dot(offset(point), normal)));
        }
        return distance;
    }

    public boolean isFlat() {
        return distance(this) <= tolerance();
    }

    /** Returns the summed normals of any surface that it bounds. */
    public double[] area() {
        int[] fan = new int[3 * Math.max(0, corners.length - 2)];
        Arrays.setAll(fan, at -> corners[at % 3 == 0 ? 0 : at / 3 + at % 3]);
        return new Facets(3, coordinates, fan).normal(0, fan.length / 3);
    }

    /** Returns the way to the farthest point from the line through the first, in a direction that is unit or zero. */
    private double[] farthest(double[] direction) {
        double[][] line = {direction};
        double[] farthest = new double[3];
        for (int point : corners) {
            double[] offset = Vectors.reject(offset(point), line);
            farthest = Vectors.dot(offset, offset) > Vectors.dot(farthest, farthest) ? offset : farthest;
        }
        return farthest;
    }
}
