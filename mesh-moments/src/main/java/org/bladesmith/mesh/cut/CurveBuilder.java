package org.bladesmith.mesh.cut;

import java.util.Arrays;
import org.bladesmith.algebra.sum.SumKernel;
import org.bladesmith.mesh.cells.Cells;
import org.bladesmith.mesh.formula.TankFormulasSums;
import org.bladesmith.mesh.tools.Buckets;
import org.bladesmith.mesh.tools.CompensatedSum;

/**
 * Builds a {@link VolumeCurve} by integrating the free surface's area, to which each facet adds its wet part's gap.
 * Between the depths of two of its corners, a band, that is a polynomial of degree d - 1, and so d samples of the
 * generated formula give it.
 *
 * <p>A nearly level facet has huge coefficients. Added to a running sum and later taken out, they would wipe out all
 * others. So nothing is ever taken out: each band is written about a knot inside it, its pivot, and the bands of one
 * pivot are summed from their two ends towards it. Choosing the knot whose number has the most trailing zeros keeps the
 * work to n log n.
 */
final class CurveBuilder {
    /** A band that is thinner than this share of the height adds less than rounding, and counts as a step. */
    private static final double THINNEST = 0x1p-60;

    private final Cells facets;
    private final int d;
    private final double[] up;
    private final SumKernel gap;

    /** The distinct depths of the vertices, ascending; each vertex's place among them; a power of two near 1 / height. */
    private final double[] knots;

    private final int[] ranks;
    private final double scale;

    /** For each knot, a constant and then the area's coefficients, in rising powers of (depth - knot) × scale. */
    private final double[] pieces;

    /** For each knot, the sum of the bands of one pivot whose outermost piece starts there. All zero between pivots. */
    private final double[] entering;

    /** One facet's corners from the lowest up, each as its rank and then its number. */
    private final long[] corners;

    private final double[] nodes;
    private final double[] polynomial;
    private final double[] running;
    private final double[] shared;
    private final double[] totals = new double[2];

    private CurveBuilder(Cells facets, Waterplane bottom) {
        this.facets = facets;
        d = facets.d;
        up = bottom.up;
        gap = TankFormulasSums.WET_CONE_AND_GAP.kernel(d);
        double[] depths = depths(facets, bottom);
        knots = distinct(depths);
        ranks = new int[depths.length];
        Arrays.setAll(ranks, vertex -> Arrays.binarySearch(knots, depths[vertex]));
        scale = Math.scalb(1.0, -Math.getExponent(knots[knots.length - 1]));
        pieces = new double[Math.multiplyExact(knots.length, d + 1)];
        entering = new double[knots.length * d];
        corners = new long[d];
        nodes = new double[d];
        Arrays.setAll(nodes, i -> (1 - Math.cos(Math.PI * (i + 0.5) / d)) / 2);
        polynomial = new double[d];
        running = new double[d];
        shared = new double[3 * d];
        System.arraycopy(up, 0, shared, 2 * d, d);
    }

    static VolumeCurve build(Cells facets, Waterplane bottom) {
        CurveBuilder builder = new CurveBuilder(facets, bottom);
        Buckets bands = builder.addWetFacets();
        for (int pivot = 1; pivot < bands.count(); pivot++) {
            builder.addBands(pivot, bands.get(pivot));
        }
        builder.integrate();
        return new VolumeCurve(bottom, builder.knots, builder.pieces, builder.scale);
    }

    /** A vertex that no facet uses gets depth 0. Adding 0.0 leaves no -0.0, which would sort as a knot of its own. */
    private static double[] depths(Cells facets, Waterplane bottom) {
        double[] depths = new double[facets.vertexCount()];
        for (int vertex : facets.indices) {
            depths[vertex] = bottom.elevation(facets.coordinates, vertex) + 0.0;
        }
        return depths;
    }

    private static double[] distinct(double[] values) {
        double[] sorted = values.clone();
        Arrays.sort(sorted);
        int count = 1;
        for (int i = 1; i < sorted.length; i++) {
            sorted[count] = sorted[i];
            count += sorted[count] > sorted[count - 1] ? 1 : 0;
        }
        return Arrays.copyOf(sorted, count);
    }

    /**
     * Gives each piece the gap of the facets that are wholly under it, and returns the bands by pivot. Between bodies,
     * where the plane crosses no facet, the sum starts afresh, so that its rounding is not integrated over the distance.
     */
    private Buckets addWetFacets() {
        int[] pivots = new int[facets.count * (d - 1)];
        int[] opened = new int[knots.length];
        int[] tops = new int[facets.count];
        for (int facet = 0; facet < facets.count; facet++) {
            select(facet);
            for (int i = 0; i + 1 < d; i++) {
                boolean thin = (knots[rank(i + 1)] - knots[rank(i)]) * scale < THINNEST;
                pivots[facet * (d - 1) + i] = thin ? -1 : rank(i + 1) & -Integer.highestOneBit(rank(i) ^ rank(i + 1));
            }
            tops[facet] = rank(d - 1);
            opened[rank(0)]++;
            opened[rank(d - 1)]--;
        }
        Buckets byTop = new Buckets(tops, knots.length);
        CompensatedSum wet = new CompensatedSum(1);
        for (int knot = 0, crossed = 0; knot < knots.length; knot++) {
            for (int facet : byTop.get(knot)) {
                select(facet);
                wet.batch[0] += gapAt(facet, 4 / scale);
                wet.closeBatch();
            }
            crossed += opened[knot];
            if (crossed == 0) {
                wet.clear();
            }
            pieces[knot * (d + 1) + 1] = wet.sums[0];
        }
        return new Buckets(pivots, knots.length);
    }

    private void addBands(int pivot, int[] bands) {
        int first = pivot;
        int last = pivot - 1;
        for (int band : bands) {
            int facet = band / (d - 1);
            select(facet);
            int from = rank(band % (d - 1));
            int to = rank(band % (d - 1) + 1);
            interpolate(facet, from, to, pivot);
            enter(from);
            if (to > pivot) {
                enter(to - 1);
            }
            first = Math.min(first, from);
            last = Math.max(last, to - 1);
        }
        sweep(first, pivot, 1, pivot);
        sweep(last, pivot - 1, -1, pivot);
    }

    private void enter(int knot) {
        for (int power = 0; power < d; power++) {
            entering[knot * d + power] += polynomial[power];
        }
    }

    /** Sums the entering bands from one knot up to another, which is left out, and adds the sum to each piece. */
    private void sweep(int from, int to, int step, int pivot) {
        Arrays.fill(running, 0);
        for (int knot = from; knot != to; knot += step) {
            for (int power = 0; power < d; power++) {
                running[power] += entering[knot * d + power];
                entering[knot * d + power] = 0;
                polynomial[power] = running[power];
            }
            double shift = (knots[knot] - knots[pivot]) * scale;
            for (int power = 0; power < d; power++) {
                for (int i = d - 2; i >= power; i--) {
                    polynomial[i] += shift * polynomial[i + 1];
                }
                pieces[knot * (d + 1) + 1 + power] += polynomial[power];
            }
        }
    }

    /** Finds the selected facet's gap between two knots, about the pivot: Newton's form at Chebyshev's nodes, expanded. */
    private void interpolate(int facet, int from, int to, int pivot) {
        double thickness = knots[to] - knots[from];
        for (int i = 0; i < d; i++) {
            polynomial[i] = gapAt(facet, knots[from] - knots[rank(0)] + nodes[i] * thickness);
        }
        for (int order = 1; order < d; order++) {
            for (int i = d - 1; i >= order; i--) {
                polynomial[i] =
                        (polynomial[i] - polynomial[i - 1]) / ((nodes[i] - nodes[i - order]) * thickness * scale);
            }
        }
        for (int node = d - 2; node >= 0; node--) {
            double root = (knots[from] - knots[pivot] + nodes[node] * thickness) * scale;
            for (int i = node; i < d - 1; i++) {
                polynomial[i] -= root * polynomial[i + 1];
            }
        }
    }

    /** Turns each piece's area into a volume, and gives it the volume under its knot, which never falls. */
    private void integrate() {
        CompensatedSum volume = new CompensatedSum(1);
        for (int knot = 0, at = 0; knot + 1 < knots.length; knot++, at += d + 1) {
            double x = (knots[knot + 1] - knots[knot]) * scale;
            double gain = 0;
            for (int power = d; power > 0; power--) {
                pieces[at + power] /= power * scale;
                gain = (gain + pieces[at + power]) * x;
            }
            volume.batch[0] += gain;
            volume.closeBatch();
            pieces[at + d + 1] = Math.max(pieces[at], volume.sums[0]);
        }
    }

    /** Sorts a facet's corners, and makes the lowest the kernel's anchor. */
    private void select(int facet) {
        for (int i = 0; i < d; i++) {
            int vertex = facets.indices[facet * d + i];
            corners[i] = (long) ranks[vertex] << Integer.SIZE | vertex;
        }
        Arrays.sort(corners);
        System.arraycopy(facets.coordinates, (int) corners[0] * d, shared, 0, d);
    }

    private int rank(int corner) {
        return (int) (corners[corner] >> Integer.SIZE);
    }

    /** Returns what the selected facet adds to the free surface, for a plane this far above its lowest corner. */
    private double gapAt(int facet, double depth) {
        for (int axis = 0; axis < d; axis++) {
            shared[d + axis] = depth * up[axis];
        }
        totals[1] = 0;
        gap.add(shared, facets.coordinates, facets.indices, facet, facet + 1, totals);
        return totals[1];
    }
}
