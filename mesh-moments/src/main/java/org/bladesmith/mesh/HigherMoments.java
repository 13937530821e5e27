package org.bladesmith.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.bladesmith.mesh.cells.Cells;
import org.bladesmith.mesh.cells.Require;
import org.bladesmith.mesh.formula.Monomials;
import org.bladesmith.mesh.solid.union.Envelope;
import org.bladesmith.mesh.sum.SeriesKernel;
import org.bladesmith.mesh.tools.Vectors;

/**
 * The integrals of all monomials up to some degree over a body, at density 1. Immutable.
 *
 * <p>Each shell is summed about its own centre, so distance from the origin costs no digits. The error of a moment is a
 * few roundings of the magnitude times the body's extent along each axis, to that axis's power. There are C(order + d, d)
 * moments, and the time for a cell grows with that.
 */
public final class HigherMoments {
    /** The highest order. */
    public static final int MAX_ORDER = 10;

    private final int order;
    private final Monomials monomials;
    private final double[] central;

    /** The centre is the apex plus the offset, which keeps the digits that their sum would lose. */
    private final double[] apex;

    private final double[] offset;

    private HigherMoments(List<Envelope> parts, boolean cones, int order) {
        if (order < 0 || order > MAX_ORDER) {
            throw new IllegalArgumentException("the order is " + order + ", but must be from 0 to " + MAX_ORDER);
        }
        int d = parts.get(0).cells.d;
        this.order = order;
        monomials = new Monomials(d, Math.max(order, 1));
        Monomials linear = new Monomials(d, 1);
        List<double[]> centers = new ArrayList<>();
        double[] whole = new double[1 + d];
        for (Envelope part : parts) {
            Cells cells = part.cells;
            double[] center = cells.boxCenter();
            double[] sums = SeriesKernel.integrals(linear, cells, cones, center);
            Vectors.addTo(whole, 1, linear.moved(sums, part.placed(center)));
            Vectors.addTo(center, 1, center(sums, d));
            // Of a part with next to no volume, the centre is a quotient of rounding errors.
            Arrays.setAll(center, axis -> Math.max(cells.min[axis], Math.min(center[axis], cells.max[axis])));
            centers.add(center);
        }
        apex = center(whole, d);
        double[] sums = new double[monomials.count()];
        for (int i = 0; i < parts.size(); i++) {
            double[] step = Vectors.difference(parts.get(i).origin, apex);
            Vectors.addTo(step, 1, centers.get(i));
            double[] own = SeriesKernel.integrals(monomials, parts.get(i).cells, cones, centers.get(i));
            Vectors.addTo(sums, 1, monomials.moved(own, step));
        }
        offset = center(sums, d);
        central = monomials.moved(sums, Vectors.difference(new double[d], offset));
        Arrays.fill(central, 1, 1 + d, 0);
        Arrays.stream(central).forEach(HigherMoments::finite);
    }

    /**
     * Integrates over a solid's material, as {@link Solid#moments} does.
     *
     * @param order the highest degree, from 0 to {@link #MAX_ORDER}
     * @throws IllegalArgumentException also if a moment is too large for double precision
     */
    public static HigherMoments of(Solid solid, int order) {
        if (solid.boundary().dimension() > 1) {
            return new HigherMoments(solid.envelopes(), true, order);
        }
        Cells points = solid.boundary().cells;
        double[] ends = Arrays.stream(points.indices)
                .mapToDouble(vertex -> points.coordinates[vertex])
                .sorted()
                .toArray();
        return of(Complex.wrap(1, 1, ends, IntStream.range(0, ends.length).toArray()), order);
    }

    /** As {@link #of(Solid, int)}, over the cells themselves, as {@link Moments#of} does. */
    public static HigherMoments of(Complex complex, int order) {
        return new HigherMoments(
                List.of(new Envelope(complex.cells, new double[complex.dimension()], 0)), false, order);
    }

    /** Returns the highest degree. */
    public int order() {
        return order;
    }

    /** Returns the powers of all the moments, by degree. In 2D they begin (0, 0), (1, 0), (0, 1), (2, 0), (1, 1). */
    public List<int[]> powers() {
        return IntStream.range(0, order == 0 ? 1 : monomials.count())
                .mapToObj(monomials::powers)
                .toList();
    }

    /**
     * Returns a moment about the centre of mass c: {@code central(3, 0, 1)} is ∫ (x - cₓ)³ (z - c_z) dV.
     *
     * @param powers one for each axis, which add up to the {@link #order} or less
     */
    public double central(int... powers) {
        return central[number(powers)];
    }

    /** As {@link #central}, about any point. */
    public double about(double[] point, int... powers) {
        Require.coordinates("the point", point, apex.length);
        double[] step = Vectors.difference(apex, point);
        Vectors.addTo(step, 1, offset);
        return finite(monomials.moved(central, step)[number(powers)]);
    }

    @Override
    public String toString() {
        return "moments up to order " + order + " in " + apex.length + "D";
    }

    private int number(int[] powers) {
        if (powers.length != apex.length
                || Arrays.stream(powers).anyMatch(power -> power < 0)
                || Arrays.stream(powers).asLongStream().sum() > order) {
            throw new IllegalArgumentException("the powers are " + Arrays.toString(powers) + ", but must be "
                    + apex.length + " numbers from 0 that add up to " + order + " or less");
        }
        return monomials.number(powers);
    }

    private static double[] center(double[] integrals, int d) {
        double[] center = new double[d];
        Arrays.setAll(center, axis -> integrals[0] == 0 ? 0 : integrals[1 + axis] / integrals[0]);
        return center;
    }

    private static double finite(double moment) {
        if (!Double.isFinite(moment)) {
            throw new IllegalArgumentException("the moments are too large for double precision; use a larger unit");
        }
        return moment;
    }
}
