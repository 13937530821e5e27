package org.bladesmith.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.bladesmith.mesh.solid.union.Union;
import org.bladesmith.mesh.tools.DoubleList;

/** The solid in 1D, where a point has no direction: the points are the ends of intervals, in ascending order. */
final class Intervals {
    private Intervals() {}

    /** Takes the ends, or edges that cover the intervals. */
    static Solid solid(Complex input) {
        Complex points = input.cellDimension() == 0 ? input : ends(input);
        double[] ends = new double[points.cellCount()];
        Arrays.setAll(ends, cell -> points.coordinate(points.index(cell, 0), 0));
        Arrays.sort(ends);
        if (ends.length % 2 != 0) {
            throw new InvalidMeshException(
                    new Finding(Finding.Kind.TOO_OPEN, points.cells.max, 1, new int[0]),
                    "the mesh is open: an odd number of points, " + ends.length + ", cannot be the ends of intervals",
                    List.of());
        }
        List<Moments> bodies = new ArrayList<>();
        for (int i = 0; i < ends.length; i += 2) {
            if (ends[i] < ends[i + 1]) {
                bodies.add(Moments.of(Complex.wrap(1, 1, Arrays.copyOfRange(ends, i, i + 2), new int[] {0, 1})));
            }
        }
        if (bodies.isEmpty()) {
            throw Findings.noVolume(points.cells, List.of());
        }
        Solid.Mended mended =
                new Solid.Mended(points, 0, List.copyOf(bodies), List.of(), Union.added(points.cells, List.of()), 0);
        return new Solid(mended, null, Bodies.sum(bodies), ends.length);
    }

    /** Returns the ends of what edges on a line cover. */
    private static Complex ends(Complex edges) {
        double[] lows = new double[edges.cellCount()];
        double[] highs = new double[lows.length];
        for (int cell = 0; cell < lows.length; cell++) {
            double a = edges.coordinate(edges.index(cell, 0), 0);
            double b = edges.coordinate(edges.index(cell, 1), 0);
            lows[cell] = Math.min(a, b);
            highs[cell] = Math.max(a, b);
        }
        Arrays.sort(lows);
        Arrays.sort(highs);
        DoubleList ends = new DoubleList();
        for (int i = 0; i < lows.length; i++) {
            if (i == 0 || highs[i - 1] < lows[i]) {
                ends.add(lows[i]);
            }
            if (i + 1 == lows.length || highs[i] < lows[i + 1]) {
                ends.add(highs[i]);
            }
        }
        return Complex.wrap(
                1, 0, ends.trimmed(), IntStream.range(0, ends.size()).toArray());
    }
}
