package org.bladesmith.io.assemble;

import java.util.Arrays;
import org.bladesmith.mesh.tools.Vectors;

/** An affine map of space, as scenes store them. It may scale, shear and mirror, which no motor does. */
public final class Transform {
    public static final Transform IDENTITY = ofColumns(new double[] {1, 0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0}, 3);

    /** The images of the three axes, then of the origin. */
    private final double[] columns;

    private Transform(double[] columns) {
        this.columns = columns;
    }

    /** Takes the images of the three axes and of the origin, each {@code stride} numbers after the last. */
    public static Transform ofColumns(double[] numbers, int stride) {
        double[] columns = new double[12];
        for (int column = 0; column < 4; column++) {
            System.arraycopy(numbers, stride * column, columns, 3 * column, 3);
        }
        return new Transform(columns);
    }

    /** Scales, then rotates by a quaternion x y z w of any length, then translates. */
    public static Transform of(double[] translation, double[] quaternion, double[] scale) {
        double w = quaternion[3];
        double square = w * w;
        for (int i = 0; i < 3; i++) {
            square += quaternion[i] * quaternion[i];
        }
        double twice = square > 0 ? 2 / square : 0;
        double[] columns = new double[12];
        for (int i = 0; i < 3; i++) {
            int j = (i + 1) % 3;
            int k = (i + 2) % 3;
            columns[3 * i + i] =
                    scale[i] * (1 - twice * (quaternion[j] * quaternion[j] + quaternion[k] * quaternion[k]));
            columns[3 * i + j] = scale[i] * twice * (quaternion[i] * quaternion[j] + w * quaternion[k]);
            columns[3 * i + k] = scale[i] * twice * (quaternion[i] * quaternion[k] - w * quaternion[j]);
            columns[9 + i] = translation[i];
        }
        return new Transform(columns);
    }

    /** Returns the map that applies {@code inner} first. */
    public Transform after(Transform inner) {
        double[] product = new double[12];
        for (int at = 0; at < 12; at++) {
            product[at] = linear(at % 3, inner.columns, at - at % 3) + (at >= 9 ? columns[at] : 0);
        }
        return new Transform(product);
    }

    /** Returns one coordinate of the image of the point that starts at {@code xyz[at]}. */
    public double apply(int axis, double[] xyz, int at) {
        return linear(axis, xyz, at) + columns[9 + axis];
    }

    /** Returns the images of points. */
    public double[] apply(double[] xyz) {
        double[] images = new double[xyz.length];
        Arrays.setAll(images, at -> apply(at % 3, xyz, at - at % 3));
        return images;
    }

    private double linear(int axis, double[] xyz, int at) {
        return columns[axis] * xyz[at] + columns[3 + axis] * xyz[at + 1] + columns[6 + axis] * xyz[at + 2];
    }

    /** Tells whether two maps agree to about five digits, as two that a file lists may. */
    public boolean isNear(Transform other) {
        return Vectors.largest(Vectors.difference(columns, other.columns)) <= 1e-5 * Vectors.largest(columns);
    }

    /** Returns by what factor lengths grow at most: exactly if the axes stay square, and otherwise a little more. */
    double stretch() {
        double[][] axes = new double[3][];
        double unit = Vectors.largest(Arrays.copyOf(columns, 9));
        Arrays.setAll(axes, i ->
                new double[] {columns[3 * i] / unit, columns[3 * i + 1] / unit, columns[3 * i + 2] / unit});
        double most = 0;
        for (double[] axis : axes) {
            most = Math.max(
                    most,
                    Arrays.stream(axes)
                            .mapToDouble(other -> Math.abs(Vectors.dot(axis, other)))
                            .sum());
        }
        return unit == 0 ? 0 : unit * Math.sqrt(most);
    }

    public boolean mirrors() {
        return determinant() < 0;
    }

    double determinant() {
        double determinant = 0;
        for (int i = 0; i < 3; i++) {
            int j = (i + 1) % 3;
            int k = (i + 2) % 3;
            determinant += columns[i] * (columns[3 + j] * columns[6 + k] - columns[3 + k] * columns[6 + j]);
        }
        return determinant;
    }
}
