package org.bladesmith.benchmarks.opponents;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.hipparchus.CalculusFieldElement;
import org.hipparchus.analysis.differentiation.DSFactory;
import org.hipparchus.analysis.differentiation.DerivativeStructure;
import org.hipparchus.analysis.differentiation.Gradient;

/** The energy of {@link NeoHookean}, differentiated at run time by Hipparchus. Its unknowns are a cell's nine edge numbers. */
public final class Hipparchus {
    private static final int N = 9;
    private static final DSFactory SECOND_ORDER = new DSFactory(N, 2);

    /** Where a derivative structure keeps each second derivative. */
    private static final int[] PLACES = new int[N * N];

    static {
        Arrays.setAll(PLACES, i -> {
            int[] orders = new int[N];
            orders[i / N]++;
            orders[i % N]++;
            return SECOND_ORDER.getCompiler().getPartialDerivativeIndex(orders);
        });
    }

    private final double lambda;
    private final double mu;
    private final double[] volumes;
    private final double[] inverses;
    private final int[] cells;

    public Hipparchus(double lambda, double mu, double[] volumes, double[] inverses, int[] cells) {
        this.lambda = lambda;
        this.mu = mu;
        this.volumes = volumes;
        this.inverses = inverses;
        this.cells = cells;
    }

    public double gradient(double[] x, double[] gradient) {
        Arrays.fill(gradient, 0);
        double total = 0;
        Gradient[] edges = new Gradient[N];
        for (int cell = 0; cell < volumes.length; cell++) {
            int at = cell;
            Gradient energy = energy(cell, edges, i -> Gradient.variable(N, i, edge(x, at, i)));
            total += energy.getValue();
            for (int i = 0; i < N; i++) {
                addToEdge(gradient, cell, i, energy.getPartialDerivative(i));
            }
        }
        return total;
    }

    /** Finds each cell's Hessian, and multiplies it by a direction, which costs less than adding it to a matrix would. */
    public double[] hessianTimes(double[] x, double[] direction, double[] product) {
        Arrays.fill(product, 0);
        DerivativeStructure[] edges = new DerivativeStructure[N];
        for (int cell = 0; cell < volumes.length; cell++) {
            int at = cell;
            double[] all = energy(cell, edges, i -> SECOND_ORDER.variable(i, edge(x, at, i)))
                    .getAllDerivatives();
            for (int i = 0; i < N * N; i++) {
                addToEdge(product, cell, i / N, all[PLACES[i]] * edge(direction, cell, i % N));
            }
        }
        return product;
    }

    private <T extends CalculusFieldElement<T>> T energy(int cell, T[] e, IntFunction<T> variable) {
        Arrays.setAll(e, variable);
        T squares = e[0].getField().getZero();
        T det = squares;
        for (int i = 0; i < 3; i++) {
            for (int at = N * cell; at < N * cell + 3; at++) {
                T f = e[i].linearCombination(
                        inverses[at], e[i], inverses[at + 3], e[3 + i], inverses[at + 6], e[6 + i]);
                squares = squares.add(f.multiply(f));
            }
            int j = (i + 1) % 3;
            int k = (i + 2) % 3;
            det = det.add(e[i].multiply(e[3 + j].multiply(e[6 + k]).subtract(e[3 + k].multiply(e[6 + j]))));
        }
        T log = det.divide(6 * volumes[cell]).log();
        return squares.subtract(3)
                .multiply(mu / 2)
                .add(log.multiply(log.multiply(lambda / 2).subtract(mu)))
                .multiply(volumes[cell]);
    }

    private double edge(double[] x, int cell, int i) {
        return x[3 * cells[4 * cell + 1 + i / 3] + i % 3] - x[3 * cells[4 * cell] + i % 3];
    }

    private void addToEdge(double[] x, int cell, int i, double gain) {
        x[3 * cells[4 * cell + 1 + i / 3] + i % 3] += gain;
        x[3 * cells[4 * cell] + i % 3] -= gain;
    }
}
