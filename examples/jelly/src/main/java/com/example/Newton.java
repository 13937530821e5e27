package com.example;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import org.bladesmith.algebra.sum.Energy;
import org.bladesmith.algebra.sum.SparseMatrix;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.sparse.FillReducing;
import org.ejml.sparse.csc.factory.LinearSolverFactory_DSCC;

/** Newton's method with a line search, on EJML's sparse Cholesky solver. */
final class Newton {
    private static final double AT_REST = 1e-11;

    private final Energy energy;
    private final double[] x;
    private final IntPredicate pinned;
    private final double[] gradient;
    private final SparseMatrix hessian;
    private final DMatrixSparseCSC matrix;

    /** Starts at x, which it will change but for the numbers that are pinned. */
    Newton(Energy energy, double[] x, IntPredicate pinned) {
        this.energy = energy;
        this.x = x;
        this.pinned = pinned;
        gradient = new double[x.length];
        hessian = energy.hessian(x);
        // A symmetric matrix's rows are its columns, so EJML can use the arrays as they are.
        matrix = new DMatrixSparseCSC(x.length, x.length);
        matrix.col_idx = hessian.rowStarts();
        matrix.nz_rows = hessian.columns();
        matrix.nz_values = hessian.values();
        matrix.nz_length = hessian.values().length;
    }

    /**
     * Moves x to a minimum, and returns the largest force before each step. Projected steps always go downhill. Once one is
     * taken in full, the true Hessian takes over wherever it is definite, since only that converges quadratically.
     */
    List<Double> minimize() {
        List<Double> forces = new ArrayList<>();
        double[] step = new double[x.length];
        for (boolean isNear = false; forces.size() < 100; ) {
            double value = energy.gradient(x, gradient);
            Arrays.setAll(gradient, i -> pinned.test(i) ? 0 : gradient[i]);
            forces.add(Arrays.stream(gradient).map(Math::abs).max().orElse(0));
            if (forces.get(forces.size() - 1) < AT_REST) {
                return forces;
            }
            if (!(isNear && solve(energy, step)) && !solve(energy.projected(), step)) {
                throw new IllegalStateException("the body is free to move; pin more of it");
            }
            isNear = search(value, step) == 1;
        }
        throw new IllegalStateException("no minimum was found; the forces were " + forces);
    }

    /** Solves H step = gradient, unless H is not positive definite. */
    private boolean solve(Energy model, double[] step) {
        model.hessian(x, hessian);
        for (int row = 0; row < x.length; row++) {
            for (int at = hessian.rowStarts()[row]; at < hessian.rowStarts()[row + 1]; at++) {
                int column = hessian.columns()[at];
                if (pinned.test(row) || pinned.test(column)) {
                    hessian.values()[at] = row == column ? 1 : 0;
                }
            }
        }
        var solver = LinearSolverFactory_DSCC.cholesky(FillReducing.NONE);
        if (!solver.setA(matrix)) {
            return false;
        }
        solver.solve(DMatrixRMaj.wrap(x.length, 1, gradient), DMatrixRMaj.wrap(x.length, 1, step));
        return true;
    }

    /** Halves a step until the energy does not rise, and returns its share. An inverted cell gives NaN, which fails the test. */
    private double search(double value, double[] step) {
        double[] start = x.clone();
        for (double share = 1; share > 0; share /= 2) {
            for (int i = 0; i < x.length; i++) {
                x[i] = start[i] - share * step[i];
            }
            if (energy.value(x) <= value + 1e-12 * (1 + Math.abs(value))) {
                return share;
            }
        }
        throw new IllegalStateException("the energy has no value at the start");
    }
}
