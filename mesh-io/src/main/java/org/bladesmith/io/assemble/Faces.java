package org.bladesmith.io.assemble;

import org.bladesmith.io.scan.FormatException;
import org.bladesmith.io.scan.Limits;
import org.bladesmith.io.scan.Source;
import org.bladesmith.mesh.tools.IntList;
import org.bladesmith.mesh.tools.Vectors;

/**
 * Triangulates polygon faces in place. Each arrives as a fan from its first corner. A fan that folds over itself gives
 * the right volume but too much area, so it is replaced by as many triangles that tile the polygon.
 */
final class Faces {
    /** A fold smaller than this share of the face's area is rounding. */
    private static final double ROUNDING = 1e-14;

    private final Source source;
    private final double[] coordinates;
    private final int[] triangles;
    private final double[] normal = new double[3];
    private final double[] part = new double[3];

    Faces(Source source, double[] coordinates, int[] triangles) {
        this.source = source;
        this.coordinates = coordinates;
        this.triangles = triangles;
    }

    /** Takes pairs: where a fan starts among the triangles' corners, and how many corners its polygon has. */
    void unfold(IntList fans) throws FormatException {
        for (int i = 0; i < fans.size(); i += 2) {
            int start = fans.get(i);
            int corners = fans.get(i + 1);
            if (folds(start, start + 3 * (corners - 2))) {
                retile(start, corners);
            }
        }
    }

    /** Finds the polygon's normal, and tells whether some triangle of the fan faces against it. */
    private boolean folds(int start, int end) {
        normal[0] = normal[1] = normal[2] = 0;
        for (int at = start; at < end; at += 3) {
            findPart(at);
            Vectors.addTo(normal, 1, part);
        }
        double least = -ROUNDING * Vectors.dot(normal, normal);
        for (int at = start; at < end; at += 3) {
            findPart(at);
            if (Vectors.dot(part, normal) < least) {
                return true;
            }
        }
        return false;
    }

    private void findPart(int at) {
        Turns.areaNormal(coordinates, triangles[at], triangles[at + 1], triangles[at + 2], part);
    }

    private void retile(int start, int count) throws FormatException {
        int[] corners = new int[count];
        corners[0] = triangles[start];
        corners[1] = triangles[start + 1];
        for (int i = 2; i < count; i++) {
            corners[i] = triangles[start + 3 * (i - 2) + 2];
        }
        long steps = source.addTilingSteps(Limits.TILING_STEPS_PER_CORNER * count);
        EarClipper clipper = new EarClipper(project(coordinates, corners, normal), steps);
        int[] tiles = clipper.clip();
        if (source.addTilingSteps(clipper.stepsLeft() - steps) < 0) {
            throw source.error("the concave face of " + count + " corners at " + place(corners[0])
                    + " is past the limit of what can be triangulated; export the mesh as triangles");
        }
        if (clipper.overlaps()) {
            source.warn(
                    "crossed face",
                    "The face at " + place(corners[0]) + " crosses itself, so its area is not well defined.");
        }
        for (int i = 0; i < tiles.length; i++) {
            triangles[start + i] = corners[tiles[i]];
        }
    }

    /** Drops the axis nearest the normal, so that the polygon runs counter-clockwise in the other two. */
    static double[] project(double[] coordinates, int[] corners, double[] normal) {
        int dropped = 0;
        for (int axis = 1; axis < 3; axis++) {
            if (Math.abs(normal[axis]) > Math.abs(normal[dropped])) {
                dropped = axis;
            }
        }
        int u = (dropped + (normal[dropped] > 0 ? 1 : 2)) % 3;
        int v = 3 - dropped - u;
        double[] plane = new double[2 * corners.length];
        for (int i = 0; i < corners.length; i++) {
            plane[2 * i] = coordinates[3 * corners[i] + u];
            plane[2 * i + 1] = coordinates[3 * corners[i] + v];
        }
        return plane;
    }

    private String place(int vertex) {
        return Assembler.describe(3, coordinates, vertex);
    }
}
