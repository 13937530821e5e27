package org.bladesmith.mesh.formula;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.bladesmith.mesh.tools.IntList;
import org.bladesmith.mesh.tools.TupleTable;

/**
 * The monomials xᵅ in d variables up to some degree, and their integrals over a simplex. They are numbered by degree: 1, x,
 * y, x², xy and so on. Over a k-simplex of magnitude m,
 *
 * <pre>∫ xᵅ = m k! α! / (k + |α|)! · [tᵅ] Π 1 / (1 - t · v)</pre>
 *
 * <p>where v runs over its vertices, and [tᵅ] takes a coefficient of the power series in t.
 */
public final class Monomials {
    private final int d;
    private final int order;
    private final TupleTable powers;

    /** For each monomial below the highest degree and each axis, the number of its product with that variable. */
    private final int[] raised;

    public Monomials(int d, int order) {
        this.d = d;
        this.order = order;
        powers = new TupleTable(d);
        powers.number(new int[d], 0);
        IntList products = new IntList();
        for (int i = 0; Arrays.stream(powers(i)).sum() < order; i++) {
            for (int axis = 0; axis < d; axis++) {
                int[] product = powers(i);
                product[axis]++;
                products.add(powers.number(product, 0));
            }
        }
        raised = products.trimmed();
    }

    public int count() {
        return powers.count();
    }

    public int[] powers(int monomial) {
        return IntStream.range(0, d).map(axis -> powers.get(monomial, axis)).toArray();
    }

    public int number(int[] exponents) {
        int monomial = 0;
        for (int axis = 0; axis < d; axis++) {
            for (int i = 0; i < exponents[axis]; i++) {
                monomial = raised[monomial * d + axis];
            }
        }
        return monomial;
    }

    /** Divides a power series by 1 - t · v. Starting from m, that for each vertex gives a simplex's series. */
    public void divide(double[] series, double[] v) {
        for (int monomial = 0, at = 0; at < raised.length; monomial++) {
            double coefficient = series[monomial];
            for (int axis = 0; axis < d; axis++) {
                series[raised[at++]] += v[axis] * coefficient;
            }
        }
    }

    /** Turns the summed series of k-simplices into their integrals, and returns them. */
    public double[] integrals(double[] series, int k) {
        for (int monomial = 0; monomial < series.length; monomial++) {
            int degree = k;
            for (int axis = 0; axis < d; axis++) {
                for (int i = 1; i <= powers.get(monomial, axis); i++) {
                    series[monomial] *= (double) i / ++degree;
                }
            }
        }
        return series;
    }

    /** Returns ∫ (x + step)ᵅ from ∫ xᵅ, by the additions of Pascal's triangle along each axis. */
    public double[] moved(double[] integrals, double[] step) {
        double[] moved = integrals.clone();
        for (int axis = 0; axis < d; axis++) {
            for (int row = 0; row < order; row++) {
                for (int monomial = raised.length / d - 1; monomial >= 0; monomial--) {
                    if (powers.get(monomial, axis) >= row) {
                        moved[raised[monomial * d + axis]] += step[axis] * moved[monomial];
                    }
                }
            }
        }
        return moved;
    }
}
