package org.bladesmith.mesh.solid.exact;

import static org.bladesmith.mesh.solid.exact.Predicates.ULP;

import org.jspecify.annotations.Nullable;

/** The directed line through two different points of a {@link Drawing}. */
public final class ExactLine {
    private final ExactPoint from;
    private final ExactPoint to;
    private Dyadic @Nullable [] exact;

    public ExactLine(ExactPoint from, ExactPoint to) {
        this.from = from;
        this.to = to;
    }

    /** Returns 1 for a point on the left, -1 for one on the right, and 0 for one on the line. */
    public int side(ExactPoint point) {
        if (point == from || point == to || point.wasMadeOn(this)) {
            return 0;
        }
        double cross = cross(from, point);
        if (Math.abs(cross) > crossError(from, point)) {
            return cross > 0 ? 1 : -1;
        }
        return Dyadic.dot(exact(), point.exact()).signum();
    }

    /** Returns the point where two lines meet. They must not be parallel. */
    public ExactPoint meet(ExactLine other) {
        if (from == other.from || from == other.to) {
            return from;
        }
        if (to == other.from || to == other.to) {
            return to;
        }
        Meeting meeting = new Meeting(this, other);
        meeting.estimate();
        return meeting.sharpened();
    }

    /** Returns the cross product of this line's direction and q - p. */
    private double cross(ExactPoint p, ExactPoint q) {
        return (to.x - from.x) * (q.y - p.y) - (to.y - from.y) * (q.x - p.x);
    }

    private double crossError(ExactPoint p, ExactPoint q) {
        double own = from.error + to.error;
        double theirs = p.error + q.error;
        double dx = Math.abs(to.x - from.x);
        double dy = Math.abs(to.y - from.y);
        double ex = Math.abs(q.x - p.x);
        double ey = Math.abs(q.y - p.y);
        double carried = theirs * (dx + dy) + own * (ex + ey) + 2 * own * theirs;
        return 1.001 * carried + 2.5 * ULP * (dx * ey + dy * ex) + Double.MIN_NORMAL;
    }

    /** Returns a bound on the larger component of the direction. */
    private double length() {
        return Math.max(Math.abs(to.x - from.x), Math.abs(to.y - from.y)) + from.error + to.error;
    }

    /** Returns a bound on the cross product that would be zero if a point were on the line. */
    private double miss(ExactPoint point) {
        return Math.abs(cross(from, point)) + crossError(from, point);
    }

    private Dyadic[] exact() {
        Dyadic[] result = exact;
        if (result == null) {
            result = Dyadic.cross(from.exact(), to.exact());
            exact = result;
        }
        return result;
    }

    private static final class Meeting extends ExactPoint {
        private final ExactLine first;
        private final ExactLine second;

        Meeting(ExactLine first, ExactLine second) {
            super(0, 0, 0);
            this.first = first;
            this.second = second;
        }

        /** The error follows from how far the estimate misses the two lines, and the angle between them. */
        void estimate() {
            ExactPoint from = first.from;
            ExactPoint to = first.to;
            double divisor = second.cross(from, to);
            double t = second.cross(from, second.from) / divisor;
            x = from.x + t * (to.x - from.x);
            y = from.y + t * (to.y - from.y);
            error = 0;
            double least = Math.abs(divisor) - second.crossError(from, to);
            double misses = first.miss(this) * second.length() + second.miss(this) * first.length();
            error = least > 0 ? 1.001 * misses / least + Double.MIN_NORMAL : Double.NaN;
        }

        @Override
        void improve() {
            first.from.exact();
            first.to.exact();
            second.from.exact();
            second.to.exact();
            estimate();
        }

        @Override
        Dyadic[] compute() {
            return Dyadic.cross(first.exact(), second.exact());
        }

        @Override
        boolean wasMadeOn(ExactLine line) {
            return line == first || line == second;
        }
    }
}
