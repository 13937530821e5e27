package org.bladesmith.benchmarks;

import java.util.Arrays;
import org.apache.commons.numbers.core.DD;
import org.bladesmith.mesh.Complex;
import org.bladesmith.mesh.Moments;

/** The moments of a mesh's stored doubles, by determinants in double-double arithmetic about its first vertex. */
final class WideMoments {
    private final Complex mesh;
    private final int d;
    private final int k;
    private DD zeroth = DD.ZERO;
    private final DD[] first;
    private final DD[][] second;

    /** Sums the cones over the cells if {@code enclosed}, else the cells themselves. */
    WideMoments(Complex mesh, boolean enclosed) {
        this.mesh = mesh;
        this.d = mesh.dimension();
        this.k = enclosed ? d : mesh.cellDimension();
        this.first = zeros(1, d)[0];
        this.second = zeros(d, d);
        DD[][] v = zeros(mesh.cellDimension() + 1, d);
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            for (int corner = 0; corner < v.length; corner++) {
                for (int axis = 0; axis < d; axis++) {
                    v[corner][axis] =
                            DD.ofDifference(mesh.coordinate(mesh.index(cell, corner), axis), mesh.coordinate(0, axis));
                }
            }
            add(enclosed ? minor(v, 0, 0) : parallelotope(v), v);
        }
    }

    /** Returns the relative error of the magnitude. */
    double magnitudeError(Moments moments) {
        return error(moments.magnitude(), magnitude()) / magnitude().doubleValue();
    }

    /** Returns the error of the centre over the radius of gyration, beyond the half ulp that storing it costs. */
    double centerError(Moments moments) {
        double[] center = moments.centerOfMass();
        double worst = 0;
        for (int i = 0; i < d; i++) {
            worst = Math.max(worst, error(center[i], offset(i).add(mesh.coordinate(0, i))) - Math.ulp(center[i]) / 2);
        }
        return worst / Math.sqrt(trace().divide(magnitude()).doubleValue());
    }

    /** Returns the largest error in the inertia tensor, over its largest entry. */
    double inertiaError(Moments moments) {
        double[][] inertia = moments.inertia();
        double worst = 0;
        double largest = 0;
        for (int i = 0; i < d; i++) {
            for (int j = i; j < d; j++) {
                worst = Math.max(worst, error(inertia[i][j], (i == j ? trace() : DD.ZERO).subtract(central(i, j))));
                largest = Math.max(largest, inertia[i][j]);
            }
        }
        return worst / largest;
    }

    private void add(DD weight, DD[][] vertices) {
        DD[] sum = zeros(1, d)[0];
        for (DD[] vertex : vertices) {
            Arrays.setAll(sum, i -> sum[i].add(vertex[i]));
        }
        zeroth = zeroth.add(weight);
        for (int i = 0; i < d; i++) {
            first[i] = first[i].add(weight.multiply(sum[i]));
            for (int j = i; j < d; j++) {
                DD products = sum[i].multiply(sum[j]);
                for (DD[] vertex : vertices) {
                    products = products.add(vertex[i].multiply(vertex[j]));
                }
                second[i][j] = second[i][j].add(weight.multiply(products));
            }
        }
    }

    /** Returns k! times the magnitude of a cell: the determinant of its edges, or the root of their Gram determinant. */
    private DD parallelotope(DD[][] v) {
        DD[][] edges = new DD[k][d];
        for (int i = 0; i < k; i++) {
            DD[] end = v[i + 1];
            Arrays.setAll(edges[i], axis -> end[axis].subtract(v[0][axis]));
        }
        if (k == d) {
            return minor(edges, 0, 0).abs();
        }
        DD[][] gram = zeros(k, k);
        for (int axis = 0; axis < d; axis++) {
            for (int i = 0; i < k; i++) {
                for (int j = 0; j < k; j++) {
                    gram[i][j] = gram[i][j].add(edges[i][axis].multiply(edges[j][axis]));
                }
            }
        }
        return minor(gram, 0, 0).sqrt();
    }

    /** Expands the determinant of the rows from {@code row} on, without the columns in the bits of {@code used}. */
    private static DD minor(DD[][] matrix, int row, int used) {
        DD sum = row == matrix.length ? DD.ONE : DD.ZERO;
        boolean negate = false;
        for (int column = 0; column < matrix.length; column++) {
            if ((used & (1 << column)) == 0) {
                DD term = matrix[row][column].multiply(minor(matrix, row + 1, used | (1 << column)));
                sum = negate ? sum.subtract(term) : sum.add(term);
                negate = !negate;
            }
        }
        return sum;
    }

    private DD magnitude() {
        return overFactorial(zeroth, k);
    }

    private DD offset(int i) {
        return overFactorial(first[i], k + 1).divide(magnitude());
    }

    private DD central(int i, int j) {
        return overFactorial(second[i][j], k + 2)
                .subtract(magnitude().multiply(offset(i)).multiply(offset(j)));
    }

    private DD trace() {
        DD trace = DD.ZERO;
        for (int i = 0; i < d; i++) {
            trace = trace.add(central(i, i));
        }
        return trace;
    }

    private static DD overFactorial(DD value, int n) {
        return n < 2 ? value : overFactorial(value.divide(n), n - 1);
    }

    private static double error(double actual, DD expected) {
        return Math.abs(expected.subtract(actual).doubleValue());
    }

    private static DD[][] zeros(int rows, int columns) {
        DD[][] zeros = new DD[rows][columns];
        for (DD[] row : zeros) {
            Arrays.fill(row, DD.ZERO);
        }
        return zeros;
    }
}
