package org.bladesmith.mesh.cut;

/**
 * The volume under a plane of one attitude, as a function of the plane's depth above the lowest vertex. Between the
 * depths of two vertices, the knots, it is a polynomial of degree d. Immutable.
 */
public final class VolumeCurve {
    /** More than bisection needs to use up a double's digits. */
    private static final int MOST_STEPS = 100;

    private final Waterplane bottom;
    private final double[] knots;
    private final double[] pieces;
    private final int width;
    private final double scale;

    /**
     * Keeps the arrays.
     *
     * @param bottom the plane through the lowest vertex
     * @param pieces for each knot, the coefficients of the volume in rising powers of (depth - knot) × scale
     */
    VolumeCurve(Waterplane bottom, double[] knots, double[] pieces, double scale) {
        this.bottom = bottom.fromOrigin();
        this.knots = knots;
        this.pieces = pieces;
        this.width = pieces.length / knots.length;
        this.scale = scale;
    }

    /** Returns the volume under a level. */
    public double volumeAt(double level) {
        double depth = bottom.depthOfLevel(level);
        int piece = countUnder(knots, 1, depth) - 1;
        if (piece < 0 || piece == knots.length - 1) {
            return pieces[Math.max(0, piece) * width];
        }
        return value(piece, (depth - knots[piece]) * scale);
    }

    /** Returns the lowest level that has a volume under it. */
    public double levelAt(double volume) {
        int knot = Math.min(countUnder(pieces, width, volume * (1 - LevelFinder.SAME)), knots.length - 1);
        if (pieces[knot * width] <= volume * (1 + LevelFinder.SAME)) {
            return bottom.levelOfDepth(knots[knot]);
        }
        return bottom.levelOfDepth(knots[knot - 1] + solve(knot - 1, volume) / scale);
    }

    /** Returns how many of the ascending values, one in each {@code stride}, are under a bound. */
    private int countUnder(double[] values, int stride, double bound) {
        int low = 0;
        int high = knots.length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (values[middle * stride] < bound) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** Newton's method within one piece, with bisection where a step would leave the bracket. */
    private double solve(int piece, double volume) {
        double low = 0;
        double high = (knots[piece + 1] - knots[piece]) * scale;
        double first = pieces[piece * width];
        double x = high * ((volume - first) / (pieces[(piece + 1) * width] - first));
        for (int step = 0; step < MOST_STEPS; step++) {
            double excess = value(piece, x) - volume;
            low = excess < 0 ? x : low;
            high = excess < 0 ? high : x;
            double next = x - excess / slope(piece, x);
            boolean inside = next > low && next < high;
            if (Math.abs(excess) <= Math.ulp(volume)) {
                return inside ? next : x;
            }
            x = inside ? next : (low + high) / 2;
        }
        return x;
    }

    private double value(int piece, double x) {
        double sum = 0;
        for (int power = width - 1; power >= 0; power--) {
            sum = sum * x + pieces[piece * width + power];
        }
        return sum;
    }

    private double slope(int piece, double x) {
        double sum = 0;
        for (int power = width - 1; power > 0; power--) {
            sum = sum * x + power * pieces[piece * width + power];
        }
        return sum;
    }
}
