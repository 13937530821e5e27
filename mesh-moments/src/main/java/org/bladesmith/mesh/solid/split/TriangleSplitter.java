package org.bladesmith.mesh.solid.split;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import org.bladesmith.mesh.solid.contact.Budget;
import org.bladesmith.mesh.solid.contact.Charts;
import org.bladesmith.mesh.solid.exact.Drawing;
import org.bladesmith.mesh.solid.exact.ExactLine;
import org.bladesmith.mesh.solid.exact.ExactPoint;
import org.bladesmith.mesh.solid.facet.ExactFacets;
import org.bladesmith.mesh.solid.facet.Facing;

/**
 * Splits one triangle into {@link SplitFacet}. It draws on the triangle where others pass through the plane just in front
 * of it, and the outlines of those that lie in its own plane. Then it cuts along every crossing.
 */
public final class TriangleSplitter {
    /** A new corner may be off by this share of the mesh's size. The bound is far above the true error. */
    public static final double ROUNDING = 0x1p-43;

    /** A cut costs about as many steps of a search for each crossing. */
    private static final int STEPS_FOR_A_CROSSING = 8;

    /** For the bits of the edges that a point lies on, the edge that it belongs to. */
    private static final int[] EDGE_OF = {Crossing.INSIDE, 0, 1, 0, 2, 2, 1};

    private final Charts charts;
    private final ExactFacets mesh;
    private final int facet;
    private final int axis;
    private final int sense;
    private final int[] vertices;
    private final Drawing drawing;
    private final ExactPoint[] corners = new ExactPoint[3];
    private final ExactLine[] edges = new ExactLine[3];
    private final List<Crossing> crossings = new ArrayList<>();
    private final SplitFacet split = new SplitFacet();
    private long layers;

    private TriangleSplitter(Charts charts, int facet) {
        this.charts = charts;
        this.mesh = charts.mesh;
        this.facet = facet;
        this.axis = Facing.axis(charts.facing(facet));
        this.sense = Facing.sense(charts.facing(facet));
        this.vertices = Arrays.copyOfRange(mesh.corners, 3 * facet, 3 * facet + 3);
        this.drawing = new Drawing(mesh.predicates, vertices[0], vertices[1], vertices[2], axis, sense);
        for (int i = 0; i < 3; i++) {
            corners[i] = drawing.vertex(vertices[i]);
        }
        for (int i = 0; i < 3; i++) {
            edges[i] = new ExactLine(corners[i], corners[(i + 1) % 3]);
        }
    }

    /** Takes a test for the partners that count as lying in the triangle's plane, although they are just off it. */
    public static SplitFacet split(Charts charts, int facet, int[] partners, IntPredicate close, Budget budget) {
        TriangleSplitter splitter = new TriangleSplitter(charts, facet);
        for (int partner : partners) {
            splitter.draw(partner, close);
        }
        splitter.walkRidges();
        splitter.cut(budget);
        return splitter.split;
    }

    private void draw(int other, IntPredicate close) {
        int[] sides = new int[3];
        int inFront = 0;
        int inPlane = 0;
        for (int i = 0; i < 3; i++) {
            sides[i] = mesh.side(facet, corner(other, i));
            inFront += sides[i] > 0 ? 1 : 0;
            inPlane += sides[i] == 0 ? 1 : 0;
        }
        if (inPlane == 3 || (close.test(other) && mesh.sense(other, axis) != 0)) {
            drawCoincident(other, sides, inPlane == 3, close);
        } else if (inFront > 0) {
            drawSection(other, sides);
        } else {
            // It only reaches up to the plane. That changes nothing in front, but it may run into a ridge.
            int behind = sides[0] < 0 ? 0 : sides[1] < 0 ? 1 : 2;
            clip(drawing.vertex(corner(other, behind + 1)), drawing.vertex(corner(other, behind + 2)), 0);
        }
    }

    /** From where its outline comes down to the plane to where it rises, a triangle has its material on the left. */
    private void drawSection(int other, int[] sides) {
        int down = 0;
        int up = 0;
        for (int i = 0; i < 3; i++) {
            down = sides[i] > 0 && sides[(i + 1) % 3] <= 0 ? i : down;
            up = sides[i] <= 0 && sides[(i + 1) % 3] > 0 ? i : up;
        }
        clip(
                foot(corner(other, down), corner(other, down + 1), sides[(down + 1) % 3]),
                foot(corner(other, up + 1), corner(other, up), sides[up]),
                Layers.ONE_IN_FRONT);
    }

    private ExactPoint foot(int inFront, int other, int otherSide) {
        return otherSide == 0 ? drawing.vertex(other) : drawing.piercing(inFront, other);
    }

    /** Where the other triangle is just in front, what counts is the winding number beyond it. */
    private void drawCoincident(int other, int[] sides, boolean exactly, IntPredicate close) {
        int otherSense = mesh.sense(other, axis);
        int alike = sense * otherSense;
        long layer = Layers.coincident(alike, other < facet);
        long beyond = layer - alike * Layers.ONE_IN_FRONT;
        if (mesh.covers(other, axis, otherSense, vertices)) {
            layers += !exactly && mesh.isAhead(other, axis, sense, vertices) ? beyond : layer;
        }
        for (int i = 0; i < 3; i++) {
            int from = corner(other, i);
            int to = corner(other, i + 1);
            int next = sides[(i + 1) % 3];
            if (continuesAcross(3 * other + i, otherSense, exactly, close)) {
                continue;
            }
            if (sides[i] * next < 0) {
                ExactPoint middle = next < 0 ? drawing.piercing(from, to) : drawing.piercing(to, from);
                clip(drawing.vertex(from), middle, alike * (next < 0 ? beyond : layer));
                clip(middle, drawing.vertex(to), alike * (next < 0 ? layer : beyond));
            } else {
                clip(drawing.vertex(from), drawing.vertex(to), alike * (sides[i] + next > 0 ? beyond : layer));
            }
        }
    }

    /** Tells whether the triangle across a ridge counts just the same, so that their crossings would cancel. */
    private boolean continuesAcross(int ridge, int otherSense, boolean exactly, IntPredicate close) {
        int twin = charts.twins[ridge];
        int next = twin / 3;
        return twin >= 0
                && next != facet
                && (next < facet) == (ridge / 3 < facet)
                && ((close.test(ridge / 3) && close.test(next))
                        || (exactly && mesh.side(facet, corner(next, twin + 2)) == 0))
                && mesh.sense(next, axis) == otherSense;
    }

    private int corner(int triangle, int i) {
        return mesh.corners[3 * triangle + i % 3];
    }

    /** Keeps what of a segment is inside the triangle, and notes one that runs along a ridge. */
    private void clip(ExactPoint start, ExactPoint end, long change) {
        ExactLine line = new ExactLine(start, end);
        ExactPoint from = start;
        ExactPoint to = end;
        int fromEdges = 0;
        int toEdges = 0;
        int along = 0;
        for (int i = 0; i < 3; i++) {
            int fromSide = edges[i].side(from);
            int toSide = edges[i].side(to);
            if (fromSide + toSide < 0) {
                return;
            }
            if (fromSide < 0) {
                from = line.meet(edges[i]);
                fromEdges = 0;
            } else if (toSide < 0) {
                to = line.meet(edges[i]);
                toEdges = 0;
            }
            fromEdges |= fromSide <= 0 ? 1 << i : 0;
            toEdges |= toSide <= 0 ? 1 << i : 0;
            along |= fromSide == 0 && toSide == 0 ? 1 << i : 0;
        }
        split.blocked |= along;
        if (along == 0 && change != 0) {
            crossings.add(new Crossing(line, from, EDGE_OF[fromEdges], to, EDGE_OF[toEdges], change));
        }
    }

    private void walkRidges() {
        int[] atRidges = split.atRidges;
        int[] passed = new int[3];
        int[] beforeCorner = new int[3];
        for (Crossing crossing : crossings) {
            int change = Layers.front(crossing.change());
            pass(crossing.from(), crossing.fromEdge(), -change, passed, beforeCorner);
            pass(crossing.to(), crossing.toEdge(), change, passed, beforeCorner);
        }
        for (int i = 0, front = 0; i < 3; front += passed[i++]) {
            atRidges[2 * i] = front;
            atRidges[2 * i + 1] = front + beforeCorner[i];
        }
    }

    private void pass(ExactPoint end, int edge, int change, int[] passed, int[] beforeCorner) {
        if (edge != Crossing.INSIDE) {
            passed[edge] += change;
            beforeCorner[edge] += edges[(edge + 1) % 3].side(end) == 0 ? 0 : change;
        }
    }

    private void cut(Budget budget) {
        if (crossings.isEmpty()) {
            split.addWhole(layers);
            return;
        }
        List<ConvexPart> parts = new ArrayList<>();
        parts.add(new ConvexPart(corners, edges, crossings, layers));
        while (!parts.isEmpty()) {
            ConvexPart part = parts.remove(parts.size() - 1);
            if (part.crossings.isEmpty()) {
                split.add(part.layers, part.corners, drawing, ROUNDING);
            } else {
                budget.addPieces(1);
                budget.addSteps((long) STEPS_FOR_A_CROSSING * part.crossings.size());
                part.splitInto(parts);
            }
        }
    }
}
