package org.bladesmith.mesh.sum;

import java.util.Arrays;
import org.bladesmith.mesh.cells.AffineMap;
import org.bladesmith.mesh.formula.MomentRow;
import org.bladesmith.mesh.tools.CompensatedSum;
import org.bladesmith.mesh.tools.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * The zeroth, first and second moments of a weight, about an apex near it. Immutable; it owns its arrays.
 *
 * <p>The centre is held as the apex plus a small offset, so a body far from the origin loses no digits. Totals may have
 * any sign, and a total weight of zero does not make the others zero.
 */
public final class Distribution {

    public final double[] apex;

    /** A {@link MomentRow}. */
    public final double[] totals;

    public Distribution(double[] apex, double[] totals) {
        this.apex = apex;
        this.totals = totals;
    }

    public static Distribution zero(int d) {
        return new Distribution(new double[d], new double[MomentRow.length(d)]);
    }

    public double weight() {
        return totals[0];
    }

    boolean isFinite() {
        return Vectors.isFinite(totals) && Vectors.isFinite(apex);
    }

    /** Returns this, or throws {@link IllegalArgumentException} if a sum has overflowed. */
    public Distribution finite() {
        if (!isFinite()) {
            throw new IllegalArgumentException("the moments are too large for double precision; use a larger unit");
        }
        return this;
    }

    public double[] center() {
        double[] center = apex.clone();
        for (int i = 0; i < center.length; i++) {
            center[i] += totals[1 + i] / weight();
        }
        return center;
    }

    /** Returns the mean square distance from the apex. */
    double spread() {
        int d = apex.length;
        double trace = 0;
        for (int i = 0, at = 1 + d; i < d; at += d - i, i++) {
            trace += totals[at];
        }
        return trace / weight();
    }

    /** Tells whether the centre is over two radii of gyration from the apex, which costs the second moment digits. */
    boolean isOffCenter() {
        double inverse = 1 / weight();
        double offsetSquared = 0;
        for (int i = 1; i <= apex.length; i++) {
            double offset = totals[i] * inverse;
            offsetSquared += offset * offset;
        }
        return Double.isFinite(offsetSquared) && offsetSquared > 4 * (spread() - offsetSquared);
    }

    /** Returns ∫ x xᵀ, with x measured from the apex. */
    public double[][] secondMoment() {
        int d = apex.length;
        double[][] moment = new double[d][];
        for (int i = 0, at = 1 + d; i < d; i++) {
            moment[i] = new double[d];
            for (int j = 0; j < d; j++) {
                moment[i][j] = j < i ? moment[j][i] : totals[at++];
            }
        }
        return moment;
    }

    /** Returns ∫ x xᵀ, with x measured from the centre; zero where there is no weight. */
    public double[][] centralMoment() {
        int d = apex.length;
        if (weight() == 0) {
            return new double[d][d];
        }
        double[][] moment = secondMoment();
        for (int i = 0; i < d; i++) {
            double offset = totals[1 + i] / weight();
            for (int j = i; j < d; j++) {
                moment[i][j] -= offset * totals[1 + j];
                moment[j][i] = moment[i][j];
            }
        }
        return moment;
    }

    /** Returns the same weight about another apex. */
    public Distribution about(double[] other) {

        double[] moved = new double[totals.length];
        MomentRow.addShifted(totals, Vectors.difference(apex, other), moved, 0);
        return new Distribution(other, moved);
    }

    /** Returns the weight moved by a step. The new apex is rounded, and the totals make up for that. */
    public Distribution moved(double[] step) {
        double[] target = apex.clone();
        Vectors.addTo(target, 1, step);
        return new Distribution(target, about(Vectors.difference(target, step)).totals);
    }

    public Distribution times(double factor) {
        double[] scaled = totals.clone();
        for (int i = 0; i < scaled.length; i++) {
            scaled[i] *= factor;
        }
        return new Distribution(apex, scaled);
    }

    /** Returns the distribution with exactly this total weight, and the same centre. */
    public Distribution withWeight(double weight) {
        Distribution scaled = times(weight / weight());
        scaled.totals[0] = weight;
        return scaled;
    }

    /** Returns the sum, about an apex between the two. Weights that cancel up to rounding leave exactly zero. */
    public Distribution plus(Distribution other) {
        double size = Math.abs(weight()) + Math.abs(other.weight());
        boolean heavier = Math.abs(weight()) >= Math.abs(other.weight());
        Distribution heavy = heavier ? this : other;
        Distribution light = heavier ? other : this;
        double[] between = heavy.apex.clone();
        for (int i = 0; light.weight() != 0 && i < between.length; i++) {
            between[i] += Math.abs(light.weight()) / size * (light.apex[i] - heavy.apex[i]);
        }
        Distribution sum = heavy.about(between).plus(1, light);
        if (Math.abs(sum.weight()) <= CompensatedSum.ROUNDING * size && Double.isFinite(size)) {
            sum.totals[0] = 0;
        }
        return sum;
    }

    /** Returns this plus a multiple of the other, about this apex. */
    public Distribution plus(double factor, Distribution other) {
        double[] sum = totals.clone();
        Vectors.addTo(sum, factor, other.about(apex).totals);
        return new Distribution(apex, sum);
    }

    /** Returns the weight carried along by an affine map, which may lead to a space of another dimension. */
    public Distribution mapped(AffineMap map) {
        double[][] linear = map.linear();
        int d = linear.length;
        double[] first = Arrays.copyOfRange(totals, 1, 1 + apex.length);
        double[][] second = secondMoment();
        double[] image = new double[MomentRow.length(d)];
        image[0] = weight();
        for (int i = 0, at = 1 + d; i < d; i++) {
            image[1 + i] = Vectors.dot(linear[i], first);
            double[] row = AffineMap.multiply(second, linear[i]);
            for (int j = i; j < d; j++) {
                image[at++] = Vectors.dot(row, linear[j]);
            }
        }
        return new Distribution(map.apply(apex), image);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Distribution that
                && Arrays.equals(apex, that.apex)
                && Arrays.equals(totals, that.totals);
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.hashCode(apex) + Arrays.hashCode(totals);
    }
}
