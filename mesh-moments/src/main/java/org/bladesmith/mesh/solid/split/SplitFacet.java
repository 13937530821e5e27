package org.bladesmith.mesh.solid.split;

import java.util.Arrays;
import org.bladesmith.mesh.cells.Facets;
import org.bladesmith.mesh.solid.exact.Drawing;
import org.bladesmith.mesh.solid.exact.ExactPoint;
import org.bladesmith.mesh.tools.DoubleList;

/**
 * A facet split into convex parts, on each of which the {@link Layers} are constant. Winding numbers count from the
 * one in front of the facet's start.
 */
public final class SplitFacet {
    /** In front of the facet just within each ridge: at the ridge's start, and then at its end. */
    public final int[] atRidges = new int[6];

    /** A bit for each ridge that another facet runs into, so that winding numbers do not carry across it. */
    public int blocked;

    public int count;
    public long[] layers = new long[2];

    /** The corners of all parts, and where those of each end. A facet that stays whole has none. */
    private final DoubleList corners = new DoubleList();

    private int[] ends = new int[2];

    /** Returns a part of a facet in d dimensions as a fan of triangles. In 2D, its second corner stands twice. */
    public Facets simplices(int part, int d) {
        int from = part == 0 ? 0 : ends[part - 1];
        int[] fan = new int[3 * (ends[part] - from - d + 1)];
        Arrays.setAll(fan, at -> at % 3 == 0 ? 0 : Math.min(at / 3 + at % 3, ends[part] - from - 1));
        return new Facets(3, Arrays.copyOfRange(corners.array(), 3 * from, 3 * ends[part]), fan);
    }

    void addWhole(long value) {
        layers[count++] = value;
    }

    void add(long value, ExactPoint[] points, Drawing drawing, double tolerance) {
        if (count == layers.length) {
            layers = Arrays.copyOf(layers, 2 * count);
            ends = Arrays.copyOf(ends, 2 * count);
        }
        for (ExactPoint point : points) {
            drawing.addPosition(point, tolerance, corners);
        }
        layers[count] = value;
        ends[count++] = corners.size() / 3;
    }
}
