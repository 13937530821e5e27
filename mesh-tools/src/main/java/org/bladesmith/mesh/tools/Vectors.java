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

    /** Returns a direction of any finite length at length 1, as a new array. */
    public static double[] unit(double[] direction) {
        double largest = largest(direction);
        double[] unit = direction.clone();
        for (int i = 0; i < unit.length; i++) {
            unit[i] /= largest;
        }
        return normalize(unit);
    }

    /**
     * Returns a vector after the least turn that takes the last axis to a unit vector, or after half a turn of the last two
     * axes where that points down. It is two reflections, which are exact for a turn from one axis to another.
     */
    public static double[] turned(double[] vector, double[] to) {
        int last = vector.length - 1;
        double[] between = halfway(to);
        double[] turned = vector.clone();
        turned[last] = 0 - turned[last];
        addTo(turned, -2 * dot(turned, between) / dot(between, between), between);
        return turned;
    }

    /** Returns the normal of the second reflection in {@link #turned}: the sum of a unit vector and the last axis. */
    public static double[] halfway(double[] to) {
        int last = to.length - 1;
        double[] between = to.clone();
        between[last] = 0;
        between[last] = to[last] < 0 ? dot(between, between) / (1 - to[last]) : 1 + to[last];
        if (norm(between) < 0x1p-50) {
            between = new double[to.length];
            between[last - 1] = 1;
        }
        return between;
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
