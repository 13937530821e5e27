package org.bladesmith.mesh.solid.split;

import java.util.ArrayList;
import java.util.List;
import org.bladesmith.mesh.solid.exact.ExactLine;
import org.bladesmith.mesh.solid.exact.ExactPoint;

/**
 * A convex polygon in a facet, with the crossings that still run through it. Crossings end only on each other or on the
 * polygon's edges, so a walk just inside those edges needs to count nothing but the ends that it passes.
 */
final class ConvexPart {
    private static final int FEW = 6;
    private static final int SAMPLES = 24;

    /** Counter-clockwise. Edge i leads from corner i to the next. */
    final ExactPoint[] corners;

    private final ExactLine[] edges;
    final List<Crossing> crossings;

    /** The layers at the start of edge 0. */
    final long layers;

    ConvexPart(ExactPoint[] corners, ExactLine[] edges, List<Crossing> crossings, long layers) {
        this.corners = corners;
        this.edges = edges;
        this.crossings = crossings;
        this.layers = layers;
    }

    /** Cuts the part in two, so that each half has fewer crossings, and adds both to a list. */
    void splitInto(List<ConvexPart> parts) {
        ExactLine knife = knife();
        int n = corners.length;
        int[] sides = new int[n + 1];
        for (int i = 0; i < n; i++) {
            sides[i] = knife.side(corners[i]);
        }
        sides[n] = sides[0];
        Half left = new Half(knife, sides, 1);
        Half right = new Half(knife, sides, -1);
        for (Crossing crossing : crossings) {
            int from = crossing.line() == knife ? 0 : knife.side(crossing.from());
            int to = crossing.line() == knife ? 0 : knife.side(crossing.to());
            ExactPoint middle = from * to < 0 ? crossing.line().meet(knife) : crossing.from();
            left.take(crossing, from, middle, to);
            right.take(crossing, -from, middle, -to);
        }
        parts.add(left.part(right));
        parts.add(right.part(left));
    }

    /**
     * A crossing's own line disposes of that crossing. But each crossing of a convex curve has all the others on one side, so
     * among many, a line along an axis is taken if it shares them out better.
     */
    private ExactLine knife() {
        int count = crossings.size();
        Crossing middle = crossings.get(count / 2);
        if (count <= FEW) {
            return middle.line();
        }
        ExactLine best = middle.line();
        int most = spared(best);
        for (int i = 0; i < 6 && most < Math.min(count, SAMPLES) / 3; i++) {
            Crossing crossing = crossings.get((int) ((long) count * (2 * i + 1) / 12));
            double x = 0.47 * crossing.from().x() + 0.53 * crossing.to().x();
            double y = 0.47 * crossing.from().y() + 0.53 * crossing.to().y();
            ExactLine[] candidates = {
                crossing.line(),
                new ExactLine(ExactPoint.at(x, y), i % 2 == 0 ? ExactPoint.at(x, y + 1) : ExactPoint.at(x + 1, y))
            };
            for (ExactLine candidate : candidates) {
                int spared = spared(candidate);
                if (spared > most) {
                    most = spared;
                    best = candidate;
                }
            }
        }
        return best;
    }

    /** Returns how many of a sample of the crossings the fuller half would be spared. If any, the line cuts the part. */
    private int spared(ExactLine line) {
        int samples = Math.min(crossings.size(), SAMPLES);
        int left = 0;
        int right = 0;
        for (int i = 0; i < samples; i++) {
            Crossing crossing = crossings.get((int) ((long) crossings.size() * i / samples));
            int sum = crossing.line() == line ? 0 : line.side(crossing.from()) + line.side(crossing.to());
            left += sum > 0 ? 1 : 0;
            right += sum < 0 ? 1 : 0;
        }
        return Math.min(left, right);
    }

    /** One side of the knife. Its edge 0 starts where the part's outline enters that side, and the knife is its last. */
    private final class Half {
        private final ExactLine knife;
        private final List<Crossing> kept = new ArrayList<>();

        /** The edges of the part on which its outline enters this side and leaves it, and the first that it keeps. */
        private final int entering;

        private final int leaving;
        private final int first;
        private final ExactPoint entry;
        private long start = layers;

        Half(ExactLine knife, int[] sides, int sign) {
            this.knife = knife;
            int in = 0;
            int out = 0;
            for (int i = 0; i < corners.length; i++) {
                in = sign * sides[i] < 0 && sign * sides[i + 1] >= 0 ? i : in;
                out = sign * sides[i] > 0 && sign * sides[i + 1] <= 0 ? i : out;
            }
            this.entering = in;
            this.leaving = out;
            this.first = sides[in + 1] == 0 ? (in + 1) % corners.length : in;
            this.entry = sides[in + 1] == 0 ? corners[first] : edges[in].meet(knife);
        }

        /** Takes a crossing whose ends are on this side (1), on the knife (0) or on the other side (-1). */
        void take(Crossing crossing, int from, ExactPoint middle, int to) {
            start += (isPassed(crossing.toEdge(), to) ? crossing.change() : 0)
                    - (isPassed(crossing.fromEdge(), from) ? crossing.change() : 0);
            if (from > 0 || to > 0) {
                kept.add(new Crossing(
                        crossing.line(),
                        from < 0 ? middle : crossing.from(),
                        renumbered(crossing.fromEdge(), from),
                        to < 0 ? middle : crossing.to(),
                        renumbered(crossing.toEdge(), to),
                        crossing.change()));
            }
        }

        /** Tells whether the walk from the part's start to this half's passes an end. */
        private boolean isPassed(int edge, int side) {
            return edge != Crossing.INSIDE && (edge < entering || (edge == entering && side <= 0));
        }

        private int renumbered(int edge, int side) {
            if (side < 0 || (side == 0 && edge != leaving)) {
                return position(leaving) + 1;
            }
            return edge == Crossing.INSIDE ? edge : position(edge);
        }

        private int position(int edge) {
            return (edge - first + corners.length) % corners.length;
        }

        ConvexPart part(Half other) {
            int last = position(leaving) + 1;
            ExactPoint[] ownCorners = new ExactPoint[last + 1];
            ExactLine[] ownEdges = new ExactLine[last + 1];
            for (int i = 0; i < last; i++) {
                ownCorners[i] = corners[(first + i) % corners.length];
                ownEdges[i] = edges[(first + i) % corners.length];
            }
            ownCorners[0] = entry;
            ownCorners[last] = other.entry;
            ownEdges[last] = knife;
            return new ConvexPart(ownCorners, ownEdges, kept, start);
        }
    }
}
