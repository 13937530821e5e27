package org.bladesmith.mesh.solid.contact;

/**
 * Looks for a plane between two nodes. It tries the directions that would separate the triangles through the centres
 * of their boxes. It keeps scratch space, so each thread needs its own.
 */
final class Separator {
    /** The {@link CornerBoxes#shape}s of the two nodes. */
    private double[] a = {};

    private double[] b = {};

    private final double[] axes = new double[9];

    /**
     * Returns three directions in which the facets of two nodes are likely to be narrow: across the longest edges of
     * both, and across each of those in its own plane. The sizes of the components of each add up to at most 1.
     */
    double[] axesAcross(CornerBoxes first, CornerBoxes second) {
        a = first.shape();
        b = second.shape();
        int ours = longestEdge(a);
        int theirs = longestEdge(b);
        setAcross(0, a, ours, b, theirs);
        setAcross(3, a, 18, a, 21);
        setAcross(3, axes, 3, a, ours);
        setAcross(6, b, 18, b, 21);
        setAcross(6, axes, 6, b, theirs);
        return axes;
    }

    private static int longestEdge(double[] shape) {
        int longest = 18;
        double length = 0;
        for (int edge = 18; edge < 27; edge += 3) {
            double sum = Math.abs(shape[edge]) + Math.abs(shape[edge + 1]) + Math.abs(shape[edge + 2]);
            if (sum > length) {
                longest = edge;
                length = sum;
            }
        }
        return longest;
    }

    private void setAcross(int at, double[] u, int i, double[] v, int j) {
        double x = u[i + 1] * v[j + 2] - u[i + 2] * v[j + 1];
        double y = u[i + 2] * v[j] - u[i] * v[j + 2];
        double z = u[i] * v[j + 1] - u[i + 1] * v[j];
        double size = Math.abs(x) + Math.abs(y) + Math.abs(z);
        axes[at] = size == 0 ? 0 : x / size;
        axes[at + 1] = size == 0 ? 0 : y / size;
        axes[at + 2] = size == 0 ? 1 : z / size;
    }

    boolean areApart(CornerBoxes first, CornerBoxes second) {
        if (!first.boxMeets(second)) {
            return true;
        }
        if (!first.slender && !second.slender) {
            return false;
        }
        if (first.fan != null && second.fan != null && first.fan.isApartFrom(second.fan)) {
            return true;
        }
        a = first.shape();
        b = second.shape();
        return (first.slender && faceSeparates(a))
                || (second.slender && faceSeparates(b))
                || (first.slender && second.slender && edgesSeparate());
    }

    /** Tries the normal of a triangle, and the normals of its edges in its plane. An edge in 2D lies in z = 0. */
    private boolean faceSeparates(double[] shape) {
        double x = shape[19] * shape[23] - shape[20] * shape[22];
        double y = shape[20] * shape[21] - shape[18] * shape[23];
        double z = shape[18] * shape[22] - shape[19] * shape[21];
        if (x == 0 && y == 0 && z == 0) {
            z = 1;
        }
        return separates(x, y, z) || crossSeparates(x, y, z, shape);
    }

    private boolean edgesSeparate() {
        for (int edge = 18; edge < 27; edge += 3) {
            if (crossSeparates(a[edge], a[edge + 1], a[edge + 2], b)) {
                return true;
            }
        }
        return false;
    }

    /** Tries the cross product of a direction with each edge of a node's shape. */
    private boolean crossSeparates(double x, double y, double z, double[] shape) {
        for (int edge = 18; edge < 27; edge += 3) {
            double ex = shape[edge];
            double ey = shape[edge + 1];
            double ez = shape[edge + 2];
            if (separates(y * ez - z * ey, z * ex - x * ez, x * ey - y * ex)) {
                return true;
            }
        }
        return false;
    }

    private boolean separates(double x, double y, double z) {
        double sizeX = Math.abs(x);
        double sizeY = Math.abs(y);
        double sizeZ = Math.abs(z);
        double sign = x * (b[0] - a[0]) + y * (b[1] - a[1]) + z * (b[2] - a[2]) > 0 ? 1 : -1;
        double end = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < 9; i += 3) {
            double reach = sign * (x * a[i] + y * a[i + 1] + z * a[i + 2])
                    + (sizeX * a[9 + i] + sizeY * a[10 + i] + sizeZ * a[11 + i]);
            end = reach > end ? reach : end;
        }
        for (int i = 0; i < 9; i += 3) {
            double reach = sign * (x * b[i] + y * b[i + 1] + z * b[i + 2])
                    - (sizeX * b[9 + i] + sizeY * b[10 + i] + sizeZ * b[11 + i]);
            if (reach <= end) {
                return false;
            }
        }
        return true;
    }
}
