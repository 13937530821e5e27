package org.bladesmith.io.write;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Comparator;
import org.bladesmith.mesh.Complex;
import org.bladesmith.mesh.tools.Buckets;
import org.bladesmith.mesh.tools.DoubleList;
import org.bladesmith.mesh.tools.IntList;
import org.bladesmith.mesh.tools.Partition;
import org.bladesmith.mesh.tools.TupleTable;
import org.bladesmith.mesh.tools.Vectors;

/**
 * Renumbers a closed, outward surface so that each edge has exactly two triangles. Bodies that touch get vertices of
 * their own. A <em>side</em> runs from one corner of a triangle to the next, and has that corner's number.
 */
final class Manifold {
    /** The angle by which faces are drawn back into their material, so that a shared wall's two copies are in order. */
    private static final double INWARD = 1e-9;

    private final Complex surface;
    private final int[] given;
    private final int[] partners;
    private final DoubleList coordinates = new DoubleList();
    private final IntList triangles = new IntList();

    private Manifold(Complex surface) {
        this.surface = surface;
        given = surface.indices();
        partners = new int[given.length];
    }

    /** Takes welded triangles, none collapsed, that use each edge as often one way as the other. */
    static Complex of(Complex surface) {
        Manifold manifold = new Manifold(surface);
        Buckets edges = edges(manifold.given);
        for (int edge = 0; edge < edges.count(); edge++) {
            manifold.pair(edges.get(edge));
        }
        manifold.part(manifold.renumber());
        return Complex.wrap(3, 2, manifold.coordinates.trimmed(), manifold.triangles.trimmed());
    }

    /** Returns the sides on each edge. */
    private static Buckets edges(int[] corners) {
        TupleTable table = new TupleTable(2);
        int[] labels = new int[corners.length];
        for (int side = 0; side < labels.length; side++) {
            int from = corners[side];
            int to = corners[next(side)];
            labels[side] = table.number(new int[] {Math.min(from, to), Math.max(from, to)}, 0);
        }
        return new Buckets(labels, table.count());
    }

    private static int next(int corner) {
        return corner - corner % 3 + (corner + 1) % 3;
    }

    /** Goes round an edge, and pairs each side at which material starts with the one at which it ends. */
    private void pair(int[] sides) {
        int start = given[sides[0]];
        int[] around = sides.length == 2
                ? sides
                : Arrays.stream(sides)
                        .boxed()
                        .sorted(Comparator.comparingDouble(side -> angle(sides[0], side)))
                        .mapToInt(side -> side)
                        .toArray();
        ArrayDeque<Integer> starts = new ArrayDeque<>();
        ArrayDeque<Integer> ends = new ArrayDeque<>();
        for (int side : around) {
            if (given[side] != start) {
                starts.push(side);
            } else if (starts.isEmpty()) {
                ends.add(side);
            } else {
                join(side, starts.pop());
            }
        }
        ends.forEach(side -> join(side, starts.pop()));
    }

    private void join(int side, int other) {
        partners[side] = other;
        partners[other] = side;
    }

    /** Returns how far a side's triangle is turned about their edge from the first side's. */
    private double angle(int first, int side) {
        int start = given[first];
        double[] along = Vectors.normalize(edge(start, given[next(first)]));
        double[] from = Vectors.cross(along, edge(start, given[next(next(first))]));
        double[] to = Vectors.cross(along, edge(start, given[next(next(side))]));
        double angle = Math.atan2(Vectors.dot(along, Vectors.cross(from, to)), Vectors.dot(from, to));
        // Right angles are common, so the round starts at an odd one.
        return Math.IEEEremainder(angle + 1 + (given[side] == start ? -INWARD : INWARD), 2 * Math.PI);
    }

    /** Gives each fan of paired triangles its own vertex, and returns the corners. */
    private int[] renumber() {
        Partition fans = new Partition(partners.length);
        for (int side = 0; side < partners.length; side++) {
            fans.unite(side, next(partners[side]));
        }
        int[] corners = fans.label();
        for (int corner = 0; corner < corners.length; corner++) {
            if (3 * corners[corner] == coordinates.size()) {
                vertex(position(given[corner]));
            }
        }
        return corners;
    }

    /** Where a body touches itself along an edge, pairs still share both ends. All but one get a vertex between. */
    private void part(int[] corners) {
        int[] middles = new int[corners.length];
        Arrays.fill(middles, -1);
        Buckets edges = edges(corners);
        for (int edge = 0; edge < edges.count(); edge++) {
            int first = edges.first(edge);
            for (int side : edges.get(edge)) {
                if (side != first && side < partners[side]) {
                    middles[side] = vertex(middle(given[side], given[next(side)]));
                    middles[partners[side]] = middles[side];
                }
            }
        }
        for (int at = 0; at < corners.length; at += 3) {
            triangle(corners[at], corners[at + 1], corners[at + 2], middles[at], middles[at + 1], middles[at + 2]);
        }
    }

    private void triangle(int a, int b, int c, int ab, int bc, int ca) {
        if (ab >= 0) {
            triangle(a, ab, c, -1, -1, ca);
            triangle(ab, b, c, -1, bc, -1);
        } else if (bc >= 0 || ca >= 0) {
            triangle(b, c, a, bc, ca, ab);
        } else {
            triangles.add(a, b, c);
        }
    }

    private double[] position(int vertex) {
        return new double[] {surface.coordinate(vertex, 0), surface.coordinate(vertex, 1), surface.coordinate(vertex, 2)
        };
    }

    private double[] edge(int from, int to) {
        return Vectors.difference(position(to), position(from));
    }

    private double[] middle(int from, int to) {
        double[] middle = position(from);
        Vectors.addTo(middle, 0.5, edge(from, to));
        return middle;
    }

    private int vertex(double[] position) {
        coordinates.add(position[0], position[1], position[2]);
        return coordinates.size() / 3 - 1;
    }
}
