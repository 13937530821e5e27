package org.bladesmith.generator.check;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import org.bladesmith.algebra.Multivector;
import org.bladesmith.algebra.internal.Engine;

/** The exponential's power series and its derivative, in 70 digits. Of the algebra it uses only products of blades. */
final class ExactSeries {
    private static final MathContext DIGITS = new MathContext(70);

    /** exp(b), and its derivative along a direction. */
    record Point(Multivector value, Multivector slope) {}

    private final Engine<Multivector> engine;
    private final int size;

    private ExactSeries(Engine<Multivector> engine) {
        this.engine = engine;
        this.size = 1 << engine.metric().generators();
    }

    static Point exp(Multivector b, Multivector along) {
        return new ExactSeries(Engine.of(b)).sum(b, along);
    }

    private Point sum(Multivector b, Multivector along) {
        BigDecimal[][] timesB = times(b);
        BigDecimal[][] timesAlong = times(along);
        BigDecimal[] term = zeros();
        term[0] = BigDecimal.ONE;
        BigDecimal[] slope = zeros();
        BigDecimal[] value = zeros();
        BigDecimal[] slopes = zeros();
        for (int n = 1; !isNegligible(term) || !isNegligible(slope); n++) {
            value = add(value, term);
            slopes = add(slopes, slope);
            slope = add(step(slope, timesB, n), step(term, timesAlong, n));
            term = step(term, timesB, n);
        }
        return new Point(rounded(value), rounded(slopes));
    }

    /** The matrix of multiplying by x on the right. */
    private BigDecimal[][] times(Multivector x) {
        BigDecimal[][] matrix = new BigDecimal[size][];
        for (int row = 0; row < size; row++) {
            matrix[row] = zeros();
            for (int blade : engine.support(x)) {
                Multivector product = engine.term(row, 1).mul(engine.term(blade, 1));
                for (int column : engine.support(product)) {
                    matrix[row][column] =
                            matrix[row][column].add(exact(x, blade).multiply(exact(product, column)));
                }
            }
        }
        return matrix;
    }

    private BigDecimal[] step(BigDecimal[] x, BigDecimal[][] matrix, int n) {
        BigDecimal[] next = zeros();
        for (int row = 0; row < size; row++) {
            for (int column = 0; column < size && x[row].signum() != 0; column++) {
                if (matrix[row][column].signum() != 0) {
                    next[column] = next[column].add(x[row].multiply(matrix[row][column], DIGITS), DIGITS);
                }
            }
        }
        Arrays.setAll(next, i -> next[i].divide(BigDecimal.valueOf(n), DIGITS));
        return next;
    }

    private BigDecimal[] add(BigDecimal[] a, BigDecimal[] b) {
        BigDecimal[] sum = new BigDecimal[size];
        Arrays.setAll(sum, i -> a[i].add(b[i], DIGITS));
        return sum;
    }

    private static boolean isNegligible(BigDecimal[] x) {
        return Arrays.stream(x).allMatch(value -> value.signum() == 0 || value.precision() - value.scale() < -24);
    }

    private BigDecimal exact(Multivector x, int blade) {
        return new BigDecimal(engine.coefficient(x, blade).scalar(), DIGITS);
    }

    private Multivector rounded(BigDecimal[] x) {
        Multivector sum = engine.scalar(0);
        for (int blade = 0; blade < size; blade++) {
            sum = sum.add(engine.term(blade, x[blade].doubleValue()));
        }
        return sum;
    }

    private BigDecimal[] zeros() {
        BigDecimal[] zeros = new BigDecimal[size];
        Arrays.fill(zeros, BigDecimal.ZERO);
        return zeros;
    }
}
