package org.bladesmith.benchmarks.opponents;

import org.bladesmith.mesh.Complex;

/**
 * The volume under a plane by the paper's pass over every triangle, by hand for 3D. A crossed triangle adds its wet
 * share of its cone, and is never split.
 */
public final class TankPass {
    private final int[] indices;
    private final double[] coordinates;
    private final double[] x;
    private final double[] y;
    private final double[] z;
    private final double[] heights;

    /** Of each triangle abc: the components of (b - a) × (c - a), and a · (b × c). */
    private final double[][] normals;

    private final double[] determinants;

    public TankPass(Complex mesh) {
        indices = mesh.indices();
        coordinates = mesh.coordinates();
        double[][] columns = new double[3][mesh.vertexCount()];
        for (int v = 0; v < mesh.vertexCount(); v++) {
            for (int axis = 0; axis < 3; axis++) {
                columns[axis][v] = mesh.coordinate(v, axis);
            }
        }
        x = columns[0];
        y = columns[1];
        z = columns[2];
        heights = new double[mesh.vertexCount()];
        normals = new double[3][mesh.cellCount()];
        determinants = new double[mesh.cellCount()];
        for (int t = 0; t < mesh.cellCount(); t++) {
            int a = indices[3 * t];
            int b = indices[3 * t + 1];
            int c = indices[3 * t + 2];
            for (int axis = 0; axis < 3; axis++) {
                double[] p = columns[(axis + 1) % 3];
                double[] q = columns[(axis + 2) % 3];
                normals[axis][t] = (p[b] - p[a]) * (q[c] - q[a]) - (q[b] - q[a]) * (p[c] - p[a]);
                determinants[t] += columns[axis][a] * normals[axis][t];
            }
        }
    }

    /** One pass over the mesh as it is given, with nothing stored. {@code up} has length 1. */
    public double volumeAt(double[] up, double level) {
        double ux = up[0];
        double uy = up[1];
        double uz = up[2];
        double[] p = coordinates;
        double sum = 0;
        for (int at = 0; at < indices.length; at += 3) {
            int i = 3 * indices[at];
            int j = 3 * indices[at + 1];
            int k = 3 * indices[at + 2];
            double a = Math.fma(ux, p[i], Math.fma(uz, p[i + 2], Math.fma(uy, p[i + 1], -level)));
            double b = Math.fma(ux, p[j], Math.fma(uz, p[j + 2], Math.fma(uy, p[j + 1], -level)));
            double c = Math.fma(ux, p[k], Math.fma(uz, p[k + 2], Math.fma(uy, p[k + 1], -level)));
            if (a < 0 || b < 0 || c < 0) {
                double ex = p[j] - p[i];
                double ey = p[j + 1] - p[i + 1];
                double ez = p[j + 2] - p[i + 2];
                double fx = p[k] - p[i];
                double fy = p[k + 1] - p[i + 1];
                double fz = p[k + 2] - p[i + 2];
                double cone = (p[i] - level * ux) * Math.fma(ey, fz, -ez * fy);
                cone = Math.fma(p[i + 1] - level * uy, Math.fma(ez, fx, -ex * fz), cone);
                cone = Math.fma(p[i + 2] - level * uz, Math.fma(ex, fy, -ey * fx), cone);
                sum += a < 0 && b < 0 && c < 0 ? cone : wetShare(a, b, c) * cone;
            }
        }
        return sum / 6;
    }

    /**
     * The same from stored carriers. Each vertex's height is found once, and the apex lies on the steepest axis, so that
     * a wet triangle costs two loads and one fused multiply-add.
     */
    public double volumeFromCarriers(double[] up, double level) {
        findHeights(up[0], up[1], up[2], level);
        int steepest = Math.abs(up[0]) > Math.abs(up[1]) ? 0 : 1;
        steepest = Math.abs(up[steepest]) > Math.abs(up[2]) ? steepest : 2;
        return sumCones(normals[steepest], -level / up[steepest]) / 6;
    }

    /** The JIT vectorises this loop. */
    private void findHeights(double ux, double uy, double uz, double level) {
        for (int v = 0; v < heights.length; v++) {
            heights[v] = Math.fma(ux, x[v], Math.fma(uy, y[v], Math.fma(uz, z[v], -level)));
        }
    }

    private double sumCones(double[] normal, double shift) {
        double sum = 0;
        for (int t = 0; t < determinants.length; t++) {
            double a = heights[indices[3 * t]];
            double b = heights[indices[3 * t + 1]];
            double c = heights[indices[3 * t + 2]];
            if (a < 0 && b < 0 && c < 0) {
                sum += Math.fma(shift, normal[t], determinants[t]);
            } else if (a < 0 || b < 0 || c < 0) {
                sum += wetShare(a, b, c) * Math.fma(shift, normal[t], determinants[t]);
            }
        }
        return sum;
    }

    private static double wetShare(double a, double b, double c) {
        if ((a < 0) == (b < 0)) {
            return shareBeside(c, a, b);
        }
        return (a < 0) == (c < 0) ? shareBeside(b, a, c) : shareBeside(a, b, c);
    }

    /** The plane cuts the corner that is alone on its side off as a smaller triangle. */
    private static double shareBeside(double alone, double p, double q) {
        double corner = alone * alone / ((alone - p) * (alone - q));
        return alone < 0 ? corner : 1 - corner;
    }
}
