package org.bladesmith.algebra.internal.numeric;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.bladesmith.algebra.internal.BladeMap;
import org.bladesmith.algebra.internal.Blades;
import org.bladesmith.algebra.internal.Metric;
import org.bladesmith.algebra.internal.Product;
import org.jspecify.annotations.Nullable;

/**
 * The coefficients of a multivector that are not zero, in ascending order of blade. Immutable once returned.
 *
 * <p>A zero that is not stored cannot spread a NaN, so an element has a value or lacks it as a whole. Without one, each
 * coefficient is NaN, and so is each of whatever is computed from it. Only a scalar can be infinite.
 */
public final class Terms {
    private int[] blades;
    private double[] values;
    private int size;

    private Terms(int capacity) {
        blades = new int[capacity];
        values = new double[capacity];
    }

    public static Terms of(int blade, double value) {
        Terms terms = new Terms(1);
        terms.append(blade, value);
        return terms.settled(false);
    }

    private static Terms zeros(int count) {
        Terms terms = new Terms(count);
        Arrays.setAll(terms.blades, blade -> blade);
        terms.size = count;
        return terms;
    }

    public int[] blades() {
        return Arrays.copyOf(blades, size);
    }

    public DoubleStream values() {
        return Arrays.stream(values, 0, size);
    }

    public double get(int blade) {
        int at = Arrays.binarySearch(blades, 0, size, blade);
        return at >= 0 ? values[at] : hasNoValue() ? Double.NaN : 0;
    }

    /** Returns one coefficient as a scalar. */
    public Terms coefficient(int blade) {
        return of(0, get(blade)).from(this);
    }

    private boolean hasNoValue() {
        return size > 0 && Double.isNaN(values[0]);
    }

    /** Returns this, the result of an operation, or no value if the operand has none, or is an infinity that was lost. */
    private Terms from(Terms operand) {
        return settled(operand.hasNoValue() || (size == 0 && operand.size > 0 && Double.isInfinite(operand.values[0])));
    }

    private Terms settled(boolean knownToFail) {
        boolean fails = knownToFail;
        for (int i = 0; i < size; i++) {
            fails |= Double.isNaN(values[i]) || (Double.isInfinite(values[i]) && blades[size - 1] != 0);
        }
        if (!fails) {
            return this;
        }
        Terms none = new Terms(size + 1);
        none.append(0, Double.NaN);
        Arrays.stream(blades, 0, size).filter(blade -> blade != 0).forEach(blade -> none.append(blade, Double.NaN));
        return none;
    }

    public Terms add(Terms other) {
        Terms sum = new Terms(size + other.size);
        int i = 0;
        int j = 0;
        while (i < size || j < other.size) {
            int mine = i < size ? blades[i] : Integer.MAX_VALUE;
            int theirs = j < other.size ? other.blades[j] : Integer.MAX_VALUE;
            sum.append(
                    Math.min(mine, theirs),
                    (mine <= theirs ? values[i++] : 0) + (theirs <= mine ? other.values[j++] : 0));
        }
        return sum.settled(false);
    }

    public Terms scale(double factor) {
        Terms scaled = new Terms(size);
        for (int i = 0; i < size; i++) {
            scaled.append(blades[i], values[i] * factor);
        }
        return scaled.settled(Double.isNaN(0 * factor) && size == 0);
    }

    public Terms divide(double divisor) {
        Terms quotient = new Terms(size);
        for (int i = 0; i < size; i++) {
            quotient.append(blades[i], values[i] / divisor);
        }
        return quotient.settled(Double.isNaN(0 / divisor) && size == 0);
    }

    public Terms grade(int k) {
        Terms part = new Terms(size);
        for (int i = 0; i < size; i++) {
            part.append(blades[i], Blades.grade(blades[i]) == k ? values[i] : 0);
        }
        return part.from(this);
    }

    public Terms map(Metric metric, BladeMap map) {
        Terms image = new Terms(size);
        boolean turnsOrder = map.blade(metric, 0) != 0;
        for (int n = 0; n < size; n++) {
            int i = turnsOrder ? size - 1 - n : n;
            int sign = map.sign(metric, blades[i]);
            image.append(map.blade(metric, blades[i]), sign == 0 ? 0 : sign * values[i]);
        }
        return image.from(this);
    }

    /** Every product is this loop. */
    public Terms multiply(Metric metric, Product product, Terms other) {
        // A product that may fill the algebra has a slot for every blade, and so never searches for one.
        int all = 1 << metric.generators();
        Terms sum = (long) size * other.size >= all ? zeros(all) : new Terms(Math.max(size, other.size));
        boolean oneTerm = product.hasOneTerm(metric);
        // In A ∧ A and A ∨ A, terms that cancel in pairs are left out, since the sum between them would be rounded.
        boolean repeated = (product == Product.MEET || product == Product.JOIN) && equals(other);
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < other.size; j++) {
                if (!oneTerm) {
                    for (Product.Term term : product.terms(metric, blades[i], other.blades[j])) {
                        sum.accumulate(term.blade(), term.factor() * values[i] * other.values[j]);
                    }
                    continue;
                }
                int sign = product.sign(metric, blades[i], other.blades[j]);
                if (sign != 0 && !(repeated && sign == -product.sign(metric, blades[j], blades[i]))) {
                    sum.accumulate(
                            product.blade(metric, blades[i], other.blades[j]), sign * values[i] * other.values[j]);
                }
            }
        }
        return sum.scale(1).from(this).from(other); // Scaling drops the terms that cancelled.
    }

    private void append(int blade, double value) {
        if (value != 0) {
            blades[size] = blade;
            values[size++] = value;
        }
    }

    private void accumulate(int blade, double value) {
        int at = blade < size && blades[blade] == blade ? blade : Arrays.binarySearch(blades, 0, size, blade);
        if (at >= 0) {
            values[at] += value;
            return;
        }
        if (size == blades.length) {
            blades = Arrays.copyOf(blades, 2 * size);
            values = Arrays.copyOf(values, 2 * size);
        }
        at = -at - 1;
        System.arraycopy(blades, at, blades, at + 1, size - at);
        System.arraycopy(values, at, values, at + 1, size - at);
        blades[at] = blade;
        values[at] = value;
        size++;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Terms terms
                && Arrays.equals(blades, 0, size, terms.blades, 0, terms.size)
                && Arrays.equals(values, 0, size, terms.values, 0, terms.size);
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.hashCode(blades()) + Arrays.hashCode(Arrays.copyOf(values, size));
    }
}
