package org.bladesmith.mesh.solid.overlay;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ObjIntConsumer;
import org.bladesmith.mesh.tools.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * An oriented convex polytope of any dimension, as the signed sum of its sides. Points are barycentric coordinates in the
 * simplex from which it was cut.
 *
 * <p>A cut is closed by the boundary of what lies below it. That is algebra, so every face stays closed whatever rounding
 * does to its corners.
 */
final class Face {
    /** The sides of a plane on which a face has corners, as bits. */
    static final int ON = 0;

    static final int BELOW = 1;
    static final int ABOVE = 2;
    static final int BOTH = 3;

    /** A hyperplane, by its heights at the corners of the simplex. Points within the tolerance lie on it. */
    static final class Plane {
        private final double[] heights;
        final double tolerance;

        Plane(double[] heights, double tolerance) {
            this.heights = heights;
            this.tolerance = tolerance;
        }

        int where(double[] point) {
            double height = Vectors.dot(heights, point);
            return height < -tolerance ? BELOW : height > tolerance ? ABOVE : ON;
        }
    }

    record Side(Face face, int sign) {}

    private final int dimension;
    private List<Side> sides;

    /** A corner's place. */
    final double[] point;

    /** Whether a neighbour has cut one of its sides, so that some sides lie in one flat. */
    private boolean subdivided;

    private @Nullable List<Face> corners;
    private @Nullable Face apex;
    private @Nullable Face listedBy;

    /** The plane that it met last, and how it lies to that. The three faces are itself until it is cut. */
    private @Nullable Plane plane;

    private int where;
    Face below = this;
    Face above = this;
    Face section = this;

    private Face(int dimension, List<Side> sides, double[] point) {
        this.dimension = dimension;
        this.sides = sides;
        this.point = point;
    }

    /** Makes the simplex with these corners, or with all its own if they are null. */
    static Face simplex(int count, double @Nullable [][] points) {
        Face[] faces = new Face[1 << count];
        for (int set = 1; set < faces.length; set++) {
            int corner = Integer.numberOfTrailingZeros(set);
            List<Side> sides = new ArrayList<>();
            for (int rest = set == 1 << corner ? 0 : set; rest != 0; rest &= rest - 1) {
                sides.add(new Side(faces[set ^ (rest & -rest)], 1 - 2 * (sides.size() % 2)));
            }
            double[] own = new double[count];
            own[corner] = 1;
            faces[set] = new Face(Integer.bitCount(set) - 1, sides, points == null ? own : points[corner]);
        }
        return faces[faces.length - 1];
    }

    /** Returns how it lies to a plane. */
    int where(Plane other) {
        int bits = ON;
        for (Face corner : corners()) {
            bits |= other.where(corner.point);
        }
        return bits;
    }

    /**
     * As {@link #where}, and for {@link #BOTH} it sets {@link #below}, {@link #above} and {@link #section}.
     *
     * @param shared whether the cuts that neighbours made in its sides hold for it too, so that all stay one complex
     */
    int cut(Plane by, boolean shared) {
        // The copy marks the faces that this one cut has reached.
        return reach(new Plane(by.heights, by.tolerance), shared);
    }

    private int reach(Plane by, boolean shared) {
        if (plane != by) {
            plane = by;
            where = dimension == 0 ? by.where(point) : ON;
            for (Side side : shared ? sides() : sides) {
                where |= side.face.reach(by, shared);
            }
            if (where == BOTH) {
                divide(by);
            }
        }
        return where;
    }

    private void divide(Plane by) {
        List<Side> lower = new ArrayList<>(sides.size() + 1);
        List<Side> upper = new ArrayList<>(sides.size() + 1);
        for (Side side : sides) {
            if (side.face.where == BOTH) {
                lower.add(new Side(side.face.below, side.sign));
                upper.add(new Side(side.face.above, side.sign));
            } else {
                (side.face.where == BELOW ? lower : upper).add(side);
            }
        }
        List<Side> rim = new ArrayList<>();
        int times = dimension == 1 ? 0 : 1;
        for (Side side : lower) {
            times -= dimension == 1 ? side.sign : 0;
            for (Side ridge : side.face.sides) {
                int sign = side.sign * ridge.sign;
                if (ridge.face.where == ON && !cancel(rim, ridge.face, sign)) {
                    rim.add(new Side(ridge.face, -sign));
                }
            }
        }
        section = made(dimension - 1, rim, dimension == 1 ? crossing(by) : point, ON);
        for (int i = 0; i < Math.abs(times) && (dimension == 1 || !rim.isEmpty()); i++) {
            lower.add(new Side(section, Integer.signum(times)));
            upper.add(new Side(section, -Integer.signum(times)));
        }
        below = made(dimension, lower, point, BELOW);
        above = made(dimension, upper, point, ABOVE);
    }

    private static boolean cancel(List<Side> sides, Face face, int sign) {
        for (int i = sides.size() - 1; i >= 0; i--) {
            if (sides.get(i).face == face && sides.get(i).sign == sign) {
                sides.remove(i);
                return true;
            }
        }
        return false;
    }

    private Face made(int ofDimension, List<Side> ofSides, double[] at, int lying) {
        Face face = new Face(ofDimension, ofSides, at);
        face.plane = plane;
        face.where = lying;
        face.subdivided = subdivided && ofDimension > 1;
        return face;
    }

    private double[] crossing(Plane by) {
        double[][] ends = new double[BOTH][];
        sides.forEach(side -> ends[side.face.where] = side.face.point);
        double low = Vectors.dot(by.heights, ends[BELOW]);
        double[] crossing = ends[BELOW].clone();
        Vectors.addTo(
                crossing,
                low / (low - Vectors.dot(by.heights, ends[ABOVE])),
                Vectors.difference(ends[ABOVE], ends[BELOW]));
        return crossing;
    }

    /** Returns its sides in a shared complex: in place of one that a neighbour has cut, the parts of that. */
    List<Side> sides() {
        for (int i = 0; i < sides.size(); i++) {
            Side side = sides.get(i);
            if (side.face.below != side.face && (side.face.plane != plane || where != ON)) {
                sides.set(i--, new Side(side.face.below, side.sign));
                sides.add(new Side(side.face.above, side.sign));
                subdivided = true;
            }
        }
        return sides;
    }

    List<Face> corners() {
        if (corners == null) {
            corners = new ArrayList<>();
            list(this, corners);
        }
        return corners;
    }

    private void list(Face owner, List<Face> found) {
        if (listedBy != owner) {
            listedBy = owner;
            if (dimension == 0) {
                found.add(this);
            }
            for (Side side : sides) {
                side.face.list(owner, found);
            }
        }
    }

    /** Returns the mean of its corners: with random weights, so that it lies on no other plane, or with equal ones. */
    double[] inside(@Nullable SplittableRandom random) {
        double[] mean = new double[point.length];
        double total = 0;
        for (Face corner : corners()) {
            double weight = random == null ? 1 : 1 + random.nextDouble();
            Vectors.addTo(mean, weight, corner.point);
            total += weight;
        }
        for (int i = 0; i < mean.length; i++) {
            mean[i] /= total;
        }
        return mean;
    }

    /** Hands over the corners and the sign of simplices that fill it: the cones from one point over those of each side. */
    void triangulate(boolean shared, ObjIntConsumer<Face[]> simplices) {
        apex(shared);
        cones(new Face[dimension + 1], 1, simplices);
    }

    private void cones(Face[] simplex, int sign, ObjIntConsumer<Face[]> simplices) {
        simplex[simplex.length - 1 - dimension] = apex(false);
        if (dimension == 0) {
            simplices.accept(simplex, sign);
        }
        for (Side side : sides) {
            if (side.face.apex != apex) {
                side.face.cones(simplex, sign * side.sign, simplices);
            }
        }
    }

    /** The least corner gives the fewest simplices, but flat ones where a side is subdivided. */
    private Face apex(boolean shared) {
        if (apex == null) {
            Face least = this;
            for (Side side : shared ? sides() : sides) {
                Face other = side.face.apex(shared);
                subdivided |= side.face.subdivided;
                least = least == this || Arrays.compare(other.point, least.point) < 0 ? other : least;
            }
            apex = subdivided ? new Face(0, List.of(), inside(null)) : least;
        }
        return apex;
    }
}
