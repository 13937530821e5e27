package org.bladesmith.mesh.tools;

/** Arithmetic on arrays of coordinates. */
public final class Vectors {
    private Vectors() {}

    public static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }

    public static double norm(double[] a) {
        return Math.sqrt(dot(a, a));
    }

    /** Returns the largest absolute value. */
    public static double largest(double[] a) {
        double largest = 0;
        for (double x : a) {
            largest = Math.max(largest, Math.abs(x));
        }
        return largest;
    }

    /** Adds a multiple of {@code step} to {@code target}. */
    public static void addTo(double[] target, double factor, double[] step) {
        for (int i = 0; i < target.length; i++) {
            target[i] += factor * step[i];
        }
    }

    /** Returns a - b. */
    public static double[] difference(double[] a, double[] b) {
        double[] difference = a.clone();
        addTo(difference, -1, b);
        return difference;
    }

    /** Returns a × b, in 3D. */
    public static double[] cross(double[] a, double[] b) {
        return new double[] {a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]};
    }

    /** Scales a vector to length 1 and returns it. A zero vector stays zero. */
    public static double[] normalize(double[] a) {
        double norm = norm(a);
        for (int i = 0; norm > 0 && i < a.length; i++) {
            a[i] /= norm;
        }
        return a;
    }

    public static boolean isFinite(double[] values) {
        for (double value : values) {
            if (!Double.isFinite(value)) {
                return false;
            }
        }
        return true;
    }

    /** Takes from a vector its part along each of some orthogonal directions, unit or zero, and returns it. */
    public static double[] reject(double[] vector, double[][] directions) {
        for (double[] direction : directions) {
            addTo(vector, -dot(vector, direction), direction);
        }
        return vector;
    }
}
