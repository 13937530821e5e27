package org.bladesmith.algebra.sum;

import java.util.Arrays;

/**
 * Makes a cell's Hessian H positive semidefinite, by taking away λ v vᵀ for each negative eigenvalue λ. That is the nearest
 * such matrix. One that is not finite stays as it is.
 *
 * <p>A balanced H is zero on translations, so it is first taken to an orthonormal basis of the other motions: 9 of a
 * tetrahedron's 12. With R what is left of H without its first corner, that is S R S, where S² = 1 + U and U adds up the
 * corners. So S = 1 + U / (1 + √k) for k corners.
 */
final class Projection {
    private static final double NEGLIGIBLE = 0x1p-52;

    private final int side;

    /** How many rows of H are left out, and how many are kept. */
    private final int skipped;

    private final int n;
    private final double root;

    /** The row and the column of each number of a block, and the place in a block of each number that is kept. */
    private final int[] rows;

    private final int[] columns;
    private final int[] places;

    private final double[][] matrix;

    /** Cholesky's factor, and later the eigenvectors of the tridiagonal matrix. */
    private final double[][] vectors;

    private final double[] diagonal;
    private final double[] beside;
    private final double[] work;

    Projection(int corners, int side, boolean balanced) {
        this.side = side;
        this.skipped = balanced ? side : 0;
        this.n = corners * side - skipped;
        this.root = Math.sqrt(corners);
        rows = new int[corners * (corners + 1) / 2 * side * side];
        columns = new int[rows.length];
        places = new int[n * n];
        for (int a = 0, at = 0; a < corners; a++) {
            for (int i = 0; i < (corners - a) * side * side; i++, at++) {
                rows[at] = a * side + i / side % side;
                columns[at] = (a + i / (side * side)) * side + i % side;
                if (rows[at] >= skipped) {
                    places[(rows[at] - skipped) * n + columns[at] - skipped] = at;
                    places[(columns[at] - skipped) * n + rows[at] - skipped] = at;
                }
            }
        }
        matrix = new double[n][n];
        vectors = new double[n][n];
        diagonal = new double[n];
        beside = new double[n];
        work = new double[n + skipped];
    }

    /** Projects the block that begins at a place. */
    void apply(double[] blocks, int at) {
        double size = 0;
        for (int place : places) {
            size += Math.abs(blocks[at + place]);
        }
        if (!(size >= Double.MIN_NORMAL && size < Double.POSITIVE_INFINITY)) {
            return;
        }
        double scale = 1 / size;
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < n; j++) {
                matrix[i][j] = blocks[at + places[i * n + j]] * scale;
            }
        }
        if (isDefinite()) {
            return;
        }
        if (skipped > 0) {
            changeBasis();
        }
        tridiagonalize();
        diagonalize();
        for (int k = 0; k < n; k++) {
            if (diagonal[k] < -NEGLIGIBLE) {
                double[] v = eigenvector(k);
                double eigenvalue = diagonal[k] * size;
                for (int i = 0; i < rows.length; i++) {
                    blocks[at + i] -= v[rows[i]] * v[columns[i]] * eigenvalue;
                }
            }
        }
    }

    /** Tries to factor the matrix as L D Lᵀ with a positive D, which costs a tenth of finding its eigenvalues. */
    private boolean isDefinite() {
        for (int i = 0; i < n; i++) {
            double pivot = matrix[i][i];
            for (int j = 0; j < i; j++) {
                work[j] = matrix[i][j] - dot(work, vectors[j], 0, j);
                vectors[i][j] = work[j] * diagonal[j];
                pivot -= work[j] * vectors[i][j];
            }
            if (!(pivot > 0)) {
                return false;
            }
            diagonal[i] = 1 / pivot;
        }
        return true;
    }

    private void changeBasis() {
        double share = 1 / (1 + root);
        for (int axis = 0; axis < side; axis++) {
            Arrays.fill(work, 0);
            for (int i = axis; i < n; i += side) {
                addTo(work, share, matrix[i], 0);
            }
            for (int i = axis; i < n; i += side) {
                addTo(matrix[i], 1, work, 0);
            }
        }
        for (double[] row : matrix) {
            for (int axis = 0; axis < side; axis++) {
                addToCorners(row, axis, share * sumOfCorners(row, axis));
            }
        }
    }

    /** Mirrors each row's tail onto one number, after Householder. The row then keeps its mirror 1 - u uᵀ. */
    private void tridiagonalize() {
        for (int k = 0; k < n; k++) {
            double[] u = matrix[k];
            diagonal[k] = u[k];
            if (k + 2 >= n) {
                beside[k] = u[n - 1];
                continue;
            }
            double length = Math.copySign(Math.sqrt(dot(u, u, k + 1, n)), u[k + 1]);
            beside[k] = -length;
            u[k + 1] += length;
            double scale = Math.abs(length) > NEGLIGIBLE ? 1 / Math.sqrt(length * u[k + 1]) : 0;
            for (int i = k + 1; i < n; i++) {
                u[i] *= scale;
            }
            for (int i = k + 1; i < n; i++) {
                work[i] = dot(matrix[i], u, k + 1, n);
            }
            addTo(work, -dot(work, u, k + 1, n) / 2, u, k + 1);
            for (int i = k + 1; i < n; i++) {
                double[] row = matrix[i];
                for (int j = k + 1; j < n; j++) {
                    row[j] -= u[i] * work[j] + work[i] * u[j];
                }
            }
        }
    }

    /** Takes QR steps with Wilkinson's shift, which always converge. */
    private void diagonalize() {
        for (int i = 0; i < n; i++) {
            Arrays.fill(vectors[i], 0);
            vectors[i][i] = 1;
        }
        for (int high = n - 1; high > 0; ) {
            int low = high;
            while (low > 0 && Math.abs(beside[low - 1]) > NEGLIGIBLE) {
                low--;
            }
            if (low == high) {
                high--;
            } else {
                step(low, high);
            }
        }
    }

    /** Turns one pair of neighbouring axes after another, which chases a number z beside the band down and out. */
    private void step(int low, int high) {
        double half = (diagonal[high - 1] - diagonal[high]) / 2;
        double square = beside[high - 1] * beside[high - 1];
        double shift = diagonal[high] - square / (half + Math.copySign(Math.sqrt(half * half + square), half));
        double x = diagonal[low] - shift;
        double z = beside[low];
        for (int k = low; k < high; k++) {
            double length = Math.sqrt(x * x + z * z);
            double cosine = length > 1e-150 ? x / length : 1;
            double sine = length > 1e-150 ? z / length : 0;
            if (k > low) {
                beside[k - 1] = length;
            }
            double change = sine * (diagonal[k + 1] - diagonal[k]) + 2 * cosine * beside[k];
            diagonal[k] += sine * change;
            diagonal[k + 1] -= sine * change;
            x = beside[k] = cosine * change - beside[k];
            if (k + 1 < high) {
                z = sine * beside[k + 1];
                beside[k + 1] *= cosine;
            }
            double[] p = vectors[k];
            double[] q = vectors[k + 1];
            for (int i = 0; i < n; i++) {
                double turned = cosine * p[i] + sine * q[i];
                q[i] = cosine * q[i] - sine * p[i];
                p[i] = turned;
            }
        }
    }

    /** Takes an eigenvector of the tridiagonal matrix back to one of H. */
    private double[] eigenvector(int k) {
        double[] v = vectors[k];
        for (int mirror = n - 3; mirror >= 0; mirror--) {
            addTo(v, -dot(v, matrix[mirror], mirror + 1, n), matrix[mirror], mirror + 1);
        }
        for (int axis = 0; axis < skipped; axis++) {
            double sum = sumOfCorners(v, axis);
            addToCorners(v, axis, -sum / (root * (1 + root)));
            work[axis] = -sum / root;
        }
        System.arraycopy(v, 0, work, skipped, n);
        return work;
    }

    private double sumOfCorners(double[] v, int axis) {
        double sum = 0;
        for (int i = axis; i < n; i += side) {
            sum += v[i];
        }
        return sum;
    }

    private void addToCorners(double[] v, int axis, double gain) {
        for (int i = axis; i < n; i += side) {
            v[i] += gain;
        }
    }

    private void addTo(double[] v, double factor, double[] other, int from) {
        for (int i = from; i < n; i++) {
            v[i] += factor * other[i];
        }
    }

    private static double dot(double[] a, double[] b, int from, int to) {
        double sum = 0;
        for (int i = from; i < to; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }
}
