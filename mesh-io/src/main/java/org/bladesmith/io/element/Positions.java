package org.bladesmith.io.element;

import java.util.Arrays;
import org.bladesmith.io.assemble.Turns;

/** What is computed from vertices' positions alone, so that two neighbours agree however their nodes are numbered. */
final class Positions {
    private Positions() {}

    static double[] of(double[] xyz, int vertex) {
        return Arrays.copyOfRange(xyz, 3 * vertex, 3 * vertex + 3);
    }

    /** Orders vertices by x, then y, then z. */
    static boolean precedes(double[] xyz, int a, int b) {
        int axis = xyz[3 * a] != xyz[3 * b] ? 0 : xyz[3 * a + 1] != xyz[3 * b + 1] ? 1 : 2;
        return xyz[3 * a + axis] < xyz[3 * b + axis];
    }

    /** Returns the place in an array of the vertex that precedes all others. */
    static int least(double[] xyz, int[] vertices) {
        int least = 0;
        for (int i = 1; i < vertices.length; i++) {
            least = precedes(xyz, vertices[i], vertices[least]) ? i : least;
        }
        return least;
    }

    /** Returns the mean, with the same bits in whatever order the vertices are given. */
    static double[] mean(double[] xyz, int... vertices) {
        double[] mean = new double[3];
        double[] values = new double[vertices.length];
        for (int axis = 0; axis < 3; axis++) {
            for (int i = 0; i < values.length; i++) {
                values[i] = xyz[3 * vertices[i] + axis];
            }
            Arrays.sort(values);
            for (double value : values) {
                mean[axis] += (value - values[0]) / values.length;
            }
            mean[axis] += values[0];
        }
        return mean;
    }

    /** Returns a sum by weights that add up to 1, with the same bits in whatever order the vertices are given. */
    static double[] blend(double[] xyz, int[] vertices, double[] weights) {
        double[] blend = new double[3];
        double[] terms = new double[vertices.length];
        for (int axis = 0; axis < 3; axis++) {
            double least = Double.POSITIVE_INFINITY;
            for (int i = 0; i < vertices.length; i++) {
                least = weights[i] == 0 ? least : Math.min(least, xyz[3 * vertices[i] + axis]);
            }
            int count = 0;
            for (int i = 0; i < vertices.length; i++) {
                if (weights[i] != 0) {
                    terms[count++] = weights[i] * (xyz[3 * vertices[i] + axis] - least);
                }
            }
            Arrays.sort(terms, 0, count);
            for (int i = 0; i < count; i++) {
                blend[axis] += terms[i];
            }
            blend[axis] += least;
        }
        return blend;
    }

    static double distance(double[] xyz, int a, int b) {
        double sum = 0;
        for (int axis = 0; axis < 3; axis++) {
            double step = xyz[3 * b + axis] - xyz[3 * a + axis];
            sum += step * step;
        }
        return Math.sqrt(sum);
    }

    /** Returns six times the signed volume of a tetrahedron, and sets {@code normal} to that of a, b and c. */
    static double volume(double[] xyz, int a, int b, int c, int d, double[] normal) {
        Turns.areaNormal(xyz, a, b, c, normal);
        double sum = 0;
        for (int axis = 0; axis < 3; axis++) {
            sum += normal[axis] * (xyz[3 * d + axis] - xyz[3 * a + axis]);
        }
        return sum;
    }
}
