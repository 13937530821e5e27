package org.bladesmith.mesh.cut;

import java.util.Arrays;
import org.bladesmith.mesh.tools.Vectors;

/**
 * The hyperplane x · up = level, held as the depth of a base point below it. Mutable, so that a query need not allocate.
 *
 * <p>The unit normal and the depth each carry their own rounding error in a second double. Moving the base from the
 * world's origin to a body at map coordinates, or on to the tip of a sliver, therefore loses no digits of the depth.
 */
public final class Waterplane {
    /** In a tilted plane, heights within this share of the body's height are rounding. */
    private static final double TILTED_ROUNDING = 0x1p-46;

    final double[] up;
    final double[] base;
    double depth;

    /** How far below the plane a vertex may seem to be, through rounding, and yet lie in it. */
    double slack;

    /** Where the world's origin, from which levels count, lies in the coordinates of the facets. */
    private double[] zero;

    private final double[] upError;
    private double depthError;

    Waterplane(int d) {
        up = new double[d];
        upError = new double[d];
        base = new double[d];
        zero = new double[d];
    }

    /** Becomes x · direction / |direction| = level, with its base at the origin and no slack. */
    void set(double[] direction, double level, double[] worldOrigin) {
        normalize(direction);
        zero = worldOrigin;
        System.arraycopy(zero, 0, base, 0, base.length);
        setDepth(level);
        slack = 0;
    }

    /** Becomes the same as another plane. */
    void set(Waterplane other) {
        System.arraycopy(other.up, 0, up, 0, up.length);
        System.arraycopy(other.upError, 0, upError, 0, up.length);
        System.arraycopy(other.base, 0, base, 0, up.length);
        zero = other.zero;
        depth = other.depth;
        depthError = other.depthError;
        slack = other.slack;
    }

    /** Moves the plane along its normal, to this far above its base. */
    void setDepth(double value) {
        depth = value;
        depthError = 0;
    }

    Waterplane copy() {
        Waterplane copy = new Waterplane(up.length);
        copy.set(this);
        return copy;
    }

    /** Returns the parallel plane through a point, which is its base. */
    Waterplane through(double[] point) {
        Waterplane parallel = copy();
        System.arraycopy(point, 0, parallel.base, 0, up.length);
        parallel.setDepth(0);
        return parallel;
    }

    /** Returns the same plane with up and down exchanged. */
    Waterplane flipped() {
        Waterplane flipped = copy();
        for (int axis = 0; axis < up.length; axis++) {
            flipped.up[axis] = -up[axis];
            flipped.upError[axis] = -upError[axis];
        }
        flipped.depth = -depth;
        flipped.depthError = -depthError;
        return flipped;
    }

    /** Makes a vertex the base. The plane stays where it is. */
    void moveBase(double[] coordinates, int vertex) {
        for (int axis = 0; axis < up.length; axis++) {
            moveBaseAlong(axis, coordinates[vertex * up.length + axis]);
        }
    }

    /** Makes the lowest corner of a box the base, and returns the box's height. */
    double moveBaseUnder(double[] min, double[] max) {
        double height = 0;
        for (int axis = 0; axis < up.length; axis++) {
            moveBaseAlong(axis, up[axis] < 0 ? max[axis] : min[axis]);
            height += Math.abs(up[axis]) * (max[axis] - min[axis]);
        }
        return height;
    }

    /** Sets the slack for a body of this height. Heights along an axis are exact, and get none. */
    void allowRounding(double height) {
        int axes = 0;
        for (double component : up) {
            axes += component == 0 ? 0 : 1;
        }
        slack = axes > 1 ? TILTED_ROUNDING * height : 0;
    }

    /** Returns the same plane with the origin as its base, so that its depth is its level. */
    Waterplane fromOrigin() {
        Waterplane fromOrigin = copy();
        fromOrigin.moveBase(zero, 0);
        return fromOrigin;
    }

    /** Returns the plane's distance from the origin, along up. */
    public double level() {
        return fromOrigin().depth;
    }

    /** Returns the level, or the double just under it if rounding raised it. */
    double levelRoundedDown() {
        Waterplane fromOrigin = fromOrigin();
        return fromOrigin.depthError < 0 ? Math.nextDown(fromOrigin.depth) : fromOrigin.depth;
    }

    /** Returns how far a level is above this plane, whose base is the origin. */
    double depthOfLevel(double level) {
        return level - depth - depthError;
    }

    /** The inverse of {@link #depthOfLevel}. */
    double levelOfDepth(double above) {
        return depth + (depthError + above);
    }

    /** Returns how high a vertex is above the base. */
    double elevation(double[] coordinates, int vertex) {
        double elevation = 0;
        for (int axis = 0; axis < up.length; axis++) {
            elevation += up[axis] * (coordinates[vertex * up.length + axis] - base[axis]);
        }
        return elevation;
    }

    /** Returns the elevation under which a vertex is wet. One in the plane is dry, which gives limits from below. */
    double wetLimit() {
        return depth - slack;
    }

    /** Tells whether a vertex is below the plane. */
    boolean wets(double[] coordinates, int vertex) {
        return elevation(coordinates, vertex) < wetLimit();
    }

    private void moveBaseAlong(int axis, double to) {
        double step = to - base[axis];
        double stepError = sumError(to, -base[axis], step);
        double rise = up[axis] * step;
        double riseError = productError(up[axis], step, rise) + up[axis] * stepError + upError[axis] * step;
        double rough = depth - rise;
        double error = sumError(depth, -rise, rough) + (depthError - riseError);
        depth = rough + error;
        depthError = sumError(rough, error, depth);
        base[axis] = to;
    }

    private void normalize(double[] direction) {
        int exponent = Math.getExponent(largestComponent(direction));
        double square = 0;
        double squareError = 0;
        for (int axis = 0; axis < up.length; axis++) {
            double x = Math.scalb(direction[axis], -exponent);
            double sum = square + x * x;
            squareError += sumError(square, x * x, sum) + productError(x, x, x * x);
            square = sum;
            up[axis] = x;
        }
        double length = Math.sqrt(square);
        double lengthError = (remainder(square, length, length) + squareError) / (2 * length);
        for (int axis = 0; axis < up.length; axis++) {
            double unit = up[axis] / length;
            upError[axis] = (remainder(up[axis], unit, length) - unit * lengthError) / length;
            up[axis] = unit;
        }
    }

    private double largestComponent(double[] direction) {
        if (direction.length != up.length) {
            throw new IllegalArgumentException(
                    "up has " + direction.length + " components, but the tank has " + up.length + " dimensions");
        }
        double largest = Vectors.largest(direction);
        if (largest == 0 || !Double.isFinite(largest)) {
            throw new IllegalArgumentException(
                    "up is " + Arrays.toString(direction) + ", but must be a direction: finite, and not zero");
        }
        return largest;
    }

    /** Returns x - a b, for a product that is close to x. */
    private static double remainder(double x, double a, double b) {
        return (x - a * b) - productError(a, b, a * b);
    }

    /** Returns what rounding took from a + b (Knuth). */
    private static double sumError(double a, double b, double sum) {
        double bPart = sum - a;
        return (a - (sum - bPart)) + (b - bPart);
    }

    /** Returns what rounding took from a b (Dekker), without an fma, which some processors lack. */
    private static double productError(double a, double b, double product) {
        double aHigh = upperHalf(a);
        double bHigh = upperHalf(b);
        double aLow = a - aHigh;
        double bLow = b - bHigh;
        return ((aHigh * bHigh - product) + aHigh * bLow + aLow * bHigh) + aLow * bLow;
    }

    private static double upperHalf(double x) {
        double spread = (0x1p27 + 1) * x;
        return spread - (spread - x);
    }
}
