package org.bladesmith.mesh.solid.exact;

import static org.bladesmith.mesh.solid.exact.Predicates.ULP;

import java.util.HashMap;
import java.util.Map;
import org.bladesmith.mesh.tools.DoubleList;
import org.jspecify.annotations.Nullable;

/**
 * A plane to draw in: that of a triangle, seen along one axis from the front, with its first corner as the origin. Asked
 * twice for the same point, it gives the same object, so that most coincidences need no arithmetic.
 */
public final class Drawing {
    private final Predicates predicates;
    private final int a;
    private final int b;
    private final int c;

    /** The axes of the drawing's x and y, and the one that it is seen along. */
    private final int u;

    private final int v;
    private final int axis;
    private final Map<Long, ExactPoint> points = new HashMap<>();
    private Dyadic @Nullable [] exactNormal;

    /** Takes a triangle, an axis, and the sign of the triangle's normal along it, which must not be zero. */
    public Drawing(Predicates predicates, int a, int b, int c, int axis, int sense) {
        this.predicates = predicates;
        this.a = a;
        this.b = b;
        this.c = c;
        this.axis = axis;
        this.u = Predicates.next(sense > 0 ? axis : Predicates.next(axis));
        this.v = 3 - axis - u;
    }

    /** Returns the plane z = 0 of a mesh in two dimensions, about one of its vertices. */
    public static Drawing flat(Predicates predicates, int origin) {
        Drawing drawing = new Drawing(predicates, origin, origin, origin, 2, 1);
        drawing.exactNormal = new Dyadic[] {Dyadic.ZERO, Dyadic.ZERO, Dyadic.ONE};
        return drawing;
    }

    /** Returns a vertex that lies in the plane. */
    public ExactPoint vertex(int vertex) {
        Long key = key(vertex, vertex);
        ExactPoint point = points.get(key);
        if (point == null) {
            point = new Vertex(vertex, offset(vertex, u), offset(vertex, v));
            points.put(key, point);
        }
        return point;
    }

    /** Returns where the edge from a vertex in front of the plane to one behind it passes through. */
    public ExactPoint piercing(int front, int back) {
        Long key = key(front, back);
        ExactPoint point = points.get(key);
        if (point == null) {
            point = pierce(front, back);
            points.put(key, point);
        }
        return point;
    }

    /**
     * Adds a point's three coordinates in space to a list. Where doubles cannot give them to within the tolerance, they
     * are the exact ones rounded, and so the same in every drawing that has the point.
     */
    public void addPosition(ExactPoint point, double tolerance, DoubleList list) {
        double[] position = point.position;
        if (position == null) {
            position = new double[3];
            int vertex = point.vertex();
            if (vertex >= 0) {
                for (int i = 0; i < 3; i++) {
                    position[i] = predicates.coordinate(vertex, i);
                }
            } else if (!(point.isWithin(tolerance) && liftRoughly(point, tolerance, position))) {
                liftExactly(point, position);
            }
            point.position = position;
        }
        list.add(position[0], position[1], position[2]);
    }

    private boolean liftRoughly(ExactPoint point, double tolerance, double[] position) {
        double bu = offset(b, u);
        double bv = offset(b, v);
        double bw = offset(b, axis);
        double cu = offset(c, u);
        double cv = offset(c, v);
        double cw = offset(c, axis);
        double area = bu * cv - bv * cu;
        double height = (point.x * (bw * cv - bv * cw) + point.y * (bu * cw - bw * cu)) / area;
        double terms = Math.abs(point.x) * (Math.abs(bw * cv) + Math.abs(bv * cw))
                + Math.abs(point.y) * (Math.abs(bu * cw) + Math.abs(bw * cu))
                + Math.abs(height) * (Math.abs(bu * cv) + Math.abs(bv * cu));
        position[u] = predicates.coordinate(a, u) + point.x;
        position[v] = predicates.coordinate(a, v) + point.y;
        position[axis] = predicates.coordinate(a, axis) + height;
        return 4 * ULP * terms < tolerance * area;
    }

    private void liftExactly(ExactPoint point, double[] position) {
        Dyadic[] exact = point.exact();
        Dyadic[] normal = exactNormal();
        Dyadic drop = normal[u].times(exact[0]).plus(normal[v].times(exact[1]));
        position[u] = fromOrigin(u, exact[0], exact[2]);
        position[v] = fromOrigin(v, exact[1], exact[2]);
        position[axis] = fromOrigin(axis, drop.negate(), normal[axis].times(exact[2]));
    }

    private double fromOrigin(int along, Dyadic offset, Dyadic weight) {
        return Dyadic.of(predicates.coordinate(a, along))
                .times(weight)
                .plus(offset)
                .over(weight);
    }

    private ExactPoint pierce(int front, int back) {
        double above = predicates.height(a, b, c, front);
        double span = above - predicates.height(a, b, c, back);
        double doubt = predicates.heightError(a, b, c, front) + predicates.heightError(a, b, c, back);
        double t = above / span;
        double tError = span > 2 * doubt ? doubt / span + 2 * ULP : Double.NaN;
        double dx = predicates.coordinate(back, u) - predicates.coordinate(front, u);
        double dy = predicates.coordinate(back, v) - predicates.coordinate(front, v);
        double x = offset(front, u);
        double y = offset(front, v);
        double error =
                (tError + 2 * ULP) * Math.max(Math.abs(dx), Math.abs(dy)) + ULP * Math.max(Math.abs(x), Math.abs(y));
        return new Piercing(front, back, x + t * dx, y + t * dy, error).sharpened();
    }

    private double offset(int vertex, int along) {
        return predicates.coordinate(vertex, along) - predicates.coordinate(a, along);
    }

    /** The odd factor keeps keys apart, and spreads their hash codes. */
    private static long key(int first, int second) {
        return ((long) first << 32 | second) * 0x9E3779B97F4A7C15L;
    }

    private Dyadic[] exactNormal() {
        Dyadic[] normal = exactNormal;
        if (normal == null) {
            normal = predicates.exactNormal(a, b, c);
            exactNormal = normal;
        }
        return normal;
    }

    private final class Vertex extends ExactPoint {
        private final int number;

        Vertex(int number, double x, double y) {
            super(x, y, ULP / 2 * Math.max(Math.abs(x), Math.abs(y)));
            this.number = number;
        }

        @Override
        Dyadic[] compute() {
            return new Dyadic[] {predicates.exactStep(a, number, u), predicates.exactStep(a, number, v), Dyadic.ONE};
        }

        @Override
        int vertex() {
            return number;
        }
    }

    private final class Piercing extends ExactPoint {
        private final int front;
        private final int back;

        Piercing(int front, int back, double x, double y, double error) {
            super(x, y, error);
            this.front = front;
            this.back = back;
        }

        @Override
        Dyadic[] compute() {
            Dyadic[] p = predicates.exactEdge(a, front);
            Dyadic[] q = predicates.exactEdge(a, back);
            Dyadic hp = Dyadic.dot(exactNormal(), p);
            Dyadic hq = Dyadic.dot(exactNormal(), q);
            return new Dyadic[] {
                Dyadic.determinant(hp, hq, p[u], q[u]), Dyadic.determinant(hp, hq, p[v], q[v]), hp.minus(hq)
            };
        }
    }
}
