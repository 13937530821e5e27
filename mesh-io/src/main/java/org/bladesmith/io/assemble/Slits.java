package org.bladesmith.io.assemble;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.bladesmith.io.scan.FormatException;
import org.bladesmith.io.scan.Limits;
import org.bladesmith.io.scan.Place;
import org.bladesmith.io.scan.Source;
import org.bladesmith.mesh.tools.IntList;
import org.bladesmith.mesh.tools.Vectors;

/** Makes one ring of a face with holes, by cutting a slit from each hole to the outline, rightmost hole first. */
final class Slits {
    private final Source source;
    private final double[] coordinates;
    private final Place place;

    /** The corners of all rings in the face's plane, and the ring so far, as numbers of those. */
    private double[] xy = new double[0];

    private final List<Integer> ring = new ArrayList<>();

    Slits(Source source, double[] coordinates, Place place) {
        this.source = source;
        this.coordinates = coordinates;
        this.place = place;
    }

    /** Takes the vertices of the outline and then of each hole, which may run either way. */
    IntList join(List<int[]> rings) throws FormatException {
        int[] vertices = rings.stream().flatMapToInt(Arrays::stream).toArray();
        xy = Faces.project(coordinates, vertices, normal(rings.get(0)));
        IntStream.range(0, rings.get(0).length).forEach(ring::add);
        List<List<Integer>> holes = new ArrayList<>();
        for (int i = 1, first = ring.size(); i < rings.size(); first += rings.get(i++).length) {
            if (rings.get(i).length >= 3) {
                holes.add(hole(first, rings.get(i).length));
            }
        }
        holes.sort(Comparator.comparingDouble(hole -> -x(hole.get(0))));
        for (List<Integer> hole : holes) {
            if (source.addTilingSteps(Limits.TILING_STEPS_PER_CORNER * hole.size() - ring.size()) < 0) {
                throw place.error("a face with " + holes.size()
                        + " holes is past the limit of what can be triangulated; export the mesh as triangles");
            }
            int at = visibleFrom(hole.get(0));
            hole.add(hole.get(0));
            hole.add(ring.get(at));
            ring.addAll(at + 1, hole);
        }
        IntList corners = Assembler.newCorners();
        ring.forEach(corner -> corners.add(vertices[corner]));
        return corners;
    }

    private double[] normal(int[] outline) {
        double[] normal = new double[3];
        double[] part = new double[3];
        for (int i = 2; i < outline.length; i++) {
            Turns.areaNormal(coordinates, outline[0], outline[i - 1], outline[i], part);
            Vectors.addTo(normal, 1, part);
        }
        return normal;
    }

    /** Returns a hole's corners clockwise, from the rightmost. */
    private List<Integer> hole(int first, int count) {
        List<Integer> hole =
                new ArrayList<>(IntStream.range(first, first + count).boxed().toList());
        if (Turns.turn(Arrays.copyOfRange(xy, 2 * first, 2 * (first + count)), count) > 0) {
            Collections.reverse(hole);
        }
        Collections.rotate(hole, -hole.indexOf(Collections.max(hole, Comparator.comparingDouble(this::x))));
        return hole;
    }

    /**
     * Returns the place in the ring of a corner that a point inside it can see. A ray to the right meets some side. That
     * side's right end is visible, unless corners lie between the two; then the one nearest the ray in angle is.
     */
    private int visibleFrom(int point) throws FormatException {
        int side = sideToTheRight(point);
        int low = at(side);
        int high = at(side + 1);
        int end = y(low) == y(point) || (y(high) != y(point) && x(low) > x(high)) ? low : high;
        double up = Math.signum(y(end) - y(point));
        int best = end == low ? side : (side + 1) % ring.size();
        for (int i = 0; i < ring.size(); i++) {
            int corner = at(i);
            boolean between =
                    x(corner) > x(point) && up * (y(corner) - y(point)) >= 0 && Turns.turn(xy, low, high, corner) >= 0;
            double nearer = up * Turns.turn(xy, point, corner, at(best));
            if (up != 0 && between && (nearer > 0 || (nearer == 0 && x(corner) < x(at(best)))) && opensTo(i, point)) {
                best = i;
            }
        }
        return best;
    }

    private int sideToTheRight(int point) throws FormatException {
        int side = -1;
        double nearest = Double.POSITIVE_INFINITY;
        for (int i = 0; i < ring.size(); i++) {
            int low = at(i);
            int high = at(i + 1);
            if (y(low) <= y(point) && y(point) <= y(high) && y(low) < y(high)) {
                double distance = Turns.turn(xy, low, high, point) / (y(high) - y(low));
                boolean atCorner = y(low) == y(point) || y(high) == y(point);
                boolean faces = !atCorner || distance == 0 || opensTo(y(low) == y(point) ? i : i + 1, point);
                if (distance >= 0 && distance < nearest && faces) {
                    nearest = distance;
                    side = i;
                }
            }
        }
        if (side < 0) {
            throw place.error("a hole lies outside its polygon");
        }
        return side;
    }

    /** Tells whether a point is in the inner angle at a place in the ring. A corner with a slit has several places. */
    private boolean opensTo(int i, int point) {
        boolean leftOfBefore = Turns.turn(xy, at(i - 1), at(i), point) >= 0;
        boolean leftOfAfter = Turns.turn(xy, at(i), at(i + 1), point) >= 0;
        return Turns.turn(xy, at(i - 1), at(i), at(i + 1)) > 0
                ? leftOfBefore && leftOfAfter
                : leftOfBefore || leftOfAfter;
    }

    private int at(int i) {
        return ring.get(Math.floorMod(i, ring.size()));
    }

    private double x(int corner) {
        return xy[2 * corner];
    }

    private double y(int corner) {
        return xy[2 * corner + 1];
    }
}
