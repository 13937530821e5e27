package org.bladesmith.algebra.internal.numeric;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.bladesmith.algebra.internal.Engine;
import org.bladesmith.algebra.internal.Product;
import org.bladesmith.algebra.internal.function.Inverses;
import org.bladesmith.algebra.ring.Operand;

/** The inverse of any element, by solving x y = 1 as a linear system. */
final class Elimination {
    /** The matrix for this many blades takes 128 MB. */
    private static final int MAX_BLADES = 4096;

    private Elimination() {}

    static <M extends Operand<M>> M inverse(M x) {
        Engine<M> engine = Engine.of(x);
        int[] support = engine.support(x);
        int[] blades = subalgebra(engine.metric().isOrthonormal() ? support : generatorsOf(support));
        int n = blades.length;
        double[][] rows = new double[n][n + 1];
        for (int a : support) {
            double value = Numerics.terms(x).get(a);
            for (int column = 0; column < n; column++) {
                for (Product.Term term : Product.GEOMETRIC.terms(engine.metric(), a, blades[column])) {
                    rows[Arrays.binarySearch(blades, term.blade())][column] += value * term.factor();
                }
            }
        }
        rows[0][n] = 1;
        if (!triangulate(rows, Inverses.SINGULAR * Numerics.size(x))) {
            return Numerics.noAnswer(x);
        }
        double[] solution = substitute(rows);
        M y = IntStream.range(0, n)
                .mapToObj(i -> engine.term(blades[i], solution[i]))
                .reduce(engine.scalar(0), M::add);
        return y.add(y.mul(engine.scalar(1).sub(x.mul(y)))); // Newton's step takes out what pivoting let grow.
    }

    private static int[] generatorsOf(int[] blades) {
        int all = Arrays.stream(blades).reduce(0, (a, b) -> a | b);
        return IntStream.iterate(all, rest -> rest != 0, rest -> rest & (rest - 1))
                .map(Integer::lowestOneBit)
                .toArray();
    }

    /** Returns all products of the given blades, ascending. The inverse is a polynomial in x, so it has no others. */
    private static int[] subalgebra(int[] support) {
        int[] blades = {0};
        for (int blade : support) {
            if (Arrays.binarySearch(blades, blade) >= 0) {
                continue;
            }
            if (blades.length == MAX_BLADES) {
                throw new IllegalArgumentException("this element generates more than " + MAX_BLADES
                        + " blades, which is too many to invert; invert its factors instead");
            }
            blades = Arrays.stream(blades)
                    .flatMap(known -> IntStream.of(known, known ^ blade))
                    .sorted()
                    .toArray();
        }
        return blades;
    }

    /** Gaussian elimination with partial pivoting. Returns false on a pivot no larger than {@code least}. */
    private static boolean triangulate(double[][] rows, double least) {
        for (int k = 0; k < rows.length; k++) {
            int best = k;
            for (int i = k + 1; i < rows.length; i++) {
                best = Math.abs(rows[i][k]) > Math.abs(rows[best][k]) ? i : best;
            }
            double[] pivot = rows[best];
            rows[best] = rows[k];
            rows[k] = pivot;
            if (!(Math.abs(pivot[k]) > least)) {
                return false;
            }
            for (int i = k + 1; i < rows.length; i++) {
                double factor = rows[i][k] / pivot[k];
                for (int j = k; j < pivot.length; j++) {
                    rows[i][j] -= factor * pivot[j];
                }
            }
        }
        return true;
    }

    private static double[] substitute(double[][] rows) {
        int n = rows.length;
        double[] solution = new double[n];
        for (int i = n - 1; i >= 0; i--) {
            double rest = rows[i][n];
            for (int j = i + 1; j < n; j++) {
                rest -= rows[i][j] * solution[j];
            }
            solution[i] = rest / rows[i][i];
        }
        return solution;
    }
}
