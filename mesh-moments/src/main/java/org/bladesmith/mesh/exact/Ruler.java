package org.bladesmith.mesh.exact;

import static org.bladesmith.mesh.exact.Predicates.ULP;

import org.jspecify.annotations.Nullable;

/** The directed line through two different points of a {@link Drawing}. */
public final class Ruler {
    private final Spot from;
    private final Spot to;
    private Dyadic @Nullable [] exact;

    public Ruler(Spot from, Spot to) {
        this.from = from;
        this.to = to;
    }

    /** Returns 1 for a point on the left, -1 for one on the right, and 0 for one on the line. */
    public int side(Spot spot) {
        if (spot == from || spot == to || spot.wasMadeOn(this)) {
            return 0;
        }
        double cross = cross(from, spot);
        if (Math.abs(cross) > crossError(from, spot)) {
            return cross > 0 ? 1 : -1;
        }
        return Dyadic.dot(exact(), spot.exact()).signum();
    }

    /** Returns the point where two lines meet. They must not be parallel. */
    public Spot meet(Ruler other) {
        if (from == other.from || from == other.to) {
            return from;
        }
        if (to == other.from || to == other.to) {
            return to;
        }
        // The point is from + t (to - from), and t is a quotient of two cross products.
        double divisor = other.cross(from, to);
        double divisorError = other.crossError(from, to);
        double t = other.cross(from, other.from) / divisor;
        double tError = Math.abs(divisor) > 2 * divisorError
                ? 2 * (other.crossError(from, other.from) + Math.abs(t) * divisorError) / Math.abs(divisor)
                : Double.NaN;
        double dx = to.x - from.x;
        double dy = to.y - from.y;
        double length = Math.max(Math.abs(dx), Math.abs(dy));
        double x = from.x + t * dx;
        double y = from.y + t * dy;
        double error = from.error
                + (Math.abs(t) + tError) * (from.error + to.error + 2 * ULP * length)
                + tError * length
                + ULP * (Math.abs(x) + Math.abs(y));
        return new Meeting(x, y, error, this, other).sharpened();
    }

    /** Returns the cross product of this line's direction and q - p. */
    private double cross(Spot p, Spot q) {
        return (to.x - from.x) * (q.y - p.y) - (to.y - from.y) * (q.x - p.x);
    }

    private double crossError(Spot p, Spot q) {
        double own = from.error + to.error;
        double theirs = p.error + q.error;
        double dx = Math.abs(to.x - from.x);
        double dy = Math.abs(to.y - from.y);
        double ex = Math.abs(q.x - p.x);
        double ey = Math.abs(q.y - p.y);
        double carried = theirs * (dx + dy) + own * (ex + ey) + 2 * own * theirs;
        return 1.001 * carried + 2.5 * ULP * (dx * ey + dy * ex) + Double.MIN_NORMAL;
    }

    private Dyadic[] exact() {
        Dyadic[] result = exact;
        if (result == null) {
            result = Dyadic.cross(from.exact(), to.exact());
            exact = result;
        }
        return result;
    }

    private static final class Meeting extends Spot {
        private final Ruler first;
        private final Ruler second;

        Meeting(double x, double y, double error, Ruler first, Ruler second) {
            super(x, y, error);
            this.first = first;
            this.second = second;
        }

        @Override
        Dyadic[] compute() {
            return Dyadic.cross(first.exact(), second.exact());
        }

        @Override
        boolean wasMadeOn(Ruler line) {
            return line == first || line == second;
        }
    }
}
