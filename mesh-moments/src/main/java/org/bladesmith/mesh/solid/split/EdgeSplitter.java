package org.bladesmith.mesh.solid.split;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import org.bladesmith.mesh.solid.contact.Charts;
import org.bladesmith.mesh.solid.exact.Drawing;
import org.bladesmith.mesh.solid.exact.ExactLine;
import org.bladesmith.mesh.solid.exact.ExactPoint;
import org.bladesmith.mesh.solid.facet.ExactFacets;
import org.bladesmith.mesh.solid.facet.Facing;

/** Splits one edge in 2D into {@link SplitFacet}: where others cross just in front of it, and where those along it end. */
public final class EdgeSplitter {
    /** A place on the edge, and how much greater the {@link Layers} are after it. */
    private record Mark(ExactPoint place, long change) {}

    private final ExactFacets mesh;
    private final int edge;
    private final int[] vertices;

    /** The axis that sees the edge best. The edge advances along the other, in this direction. */
    private final int axis;

    private final int direction;
    private final Drawing drawing;
    private final ExactPoint start;
    private final ExactPoint end;
    private final ExactLine line;
    private final List<Mark> marks = new ArrayList<>();
    private final SplitFacet split = new SplitFacet();
    private long layers;

    private EdgeSplitter(Charts charts, int edge) {
        this.mesh = charts.mesh;
        this.edge = edge;
        this.vertices = new int[] {mesh.corners[3 * edge], mesh.corners[3 * edge + 1]};
        this.axis = Facing.axis(charts.facing(edge));
        this.direction = Facing.sense(charts.facing(edge)) * (axis == 0 ? 1 : -1);
        this.drawing = Drawing.flat(mesh.predicates, vertices[0]);
        this.start = drawing.vertex(vertices[0]);
        this.end = drawing.vertex(vertices[1]);
        this.line = new ExactLine(start, end);
    }

    /** Takes a test for the partners that count as lying along the edge, although they are just off it. */
    public static SplitFacet split(Charts charts, int edge, int[] partners, IntPredicate close) {
        EdgeSplitter splitter = new EdgeSplitter(charts, edge);
        for (int partner : partners) {
            splitter.mark(partner, close.test(partner));
        }
        splitter.cut();
        return splitter.split;
    }

    private void mark(int other, boolean close) {
        int p = mesh.corners[3 * other];
        int q = mesh.corners[3 * other + 1];
        int first = mesh.side(edge, p);
        int second = mesh.side(edge, q);
        ExactPoint from = drawing.vertex(p);
        ExactPoint to = drawing.vertex(q);
        if ((first == 0 && second == 0) || (close && order(to, from) != 0)) {
            int sense = order(to, from);
            long layer = Layers.coincident(sense, other < edge);
            // Where the other edge is just in front, what counts is the winding number beyond it.
            long beyond = layer - sense * Layers.ONE_IN_FRONT;
            if (mesh.covers(other, axis, mesh.sense(other, axis), vertices)) {
                layers += mesh.isAhead(other, axis, mesh.sense(edge, axis), vertices) ? beyond : layer;
            }
            mark(from, sense * (first > 0 ? beyond : layer));
            mark(to, -sense * (second > 0 ? beyond : layer));
        } else {
            ExactPoint place = first == 0 ? from : second == 0 ? to : line.meet(new ExactLine(from, to));
            mark(place, first > 0 ? -Layers.ONE_IN_FRONT : second > 0 ? Layers.ONE_IN_FRONT : 0);
        }
    }

    private void mark(ExactPoint place, long change) {
        int afterStart = order(place, start);
        int beforeEnd = order(end, place);
        split.blocked |= (afterStart == 0 ? 1 : 0) | (beforeEnd == 0 ? 2 : 0);
        if (afterStart > 0 && beforeEnd > 0 && change != 0) {
            marks.add(new Mark(place, change));
        }
    }

    private int order(ExactPoint a, ExactPoint b) {
        return a == b ? 0 : direction * a.compareAlong(1 - axis, b);
    }

    /** New corners are rounded exactly, so that the edges which cross there agree on them. */
    private void cut() {
        if (marks.isEmpty()) {
            split.addWhole(layers);
            return;
        }
        marks.sort((a, b) -> order(a.place, b.place));
        ExactPoint from = start;
        for (Mark mark : marks) {
            if (order(mark.place, from) > 0) {
                split.add(layers, new ExactPoint[] {from, mark.place}, drawing, 0);
                from = mark.place;
            }
            layers += mark.change;
        }
        split.add(layers, new ExactPoint[] {from, end}, drawing, 0);
        split.atRidges[2] = Layers.front(layers);
        split.atRidges[3] = Layers.front(layers);
    }
}
