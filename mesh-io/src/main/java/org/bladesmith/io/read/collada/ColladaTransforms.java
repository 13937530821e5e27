package org.bladesmith.io.read.collada;

import java.util.Arrays;
import org.bladesmith.io.assemble.Transform;
import org.bladesmith.io.scan.FormatException;
import org.bladesmith.mesh.tools.Vectors;

/** The six ways in which a COLLADA node states a transform. */
final class ColladaTransforms {
    private static final double[] ORIGIN = {0, 0, 0};
    private static final double[] NO_ROTATION = {0, 0, 0, 1};
    private static final double[] NO_SCALE = {1, 1, 1};

    /** How far a matrix's last row may be from 0 0 0 1, as it is after an inversion in single precision. */
    private static final double ROUNDING = 1e-4;

    private ColladaTransforms() {}

    /** Composes a node's transforms, of which the last acts first. */
    static Transform of(ColladaElement node) throws FormatException {
        Transform product = Transform.IDENTITY;
        for (ColladaElement child : node.children) {
            if (ColladaElement.TRANSFORMS.contains(child.name) || child.name.equals("bind_shape_matrix")) {
                product = product.after(one(child));
            }
        }
        return product;
    }

    private static Transform one(ColladaElement element) throws FormatException {
        return switch (element.name) {
            case "translate" -> Transform.of(element.reals(3), NO_ROTATION, NO_SCALE);
            case "scale" -> Transform.of(ORIGIN, NO_ROTATION, element.reals(3));
            case "rotate" -> rotation(element.reals(4));
            case "lookat" -> lookAt(element);
            case "skew" -> skew(element.reals(7));
            default -> matrix(element.reals(16), element);
        };
    }

    /** Takes an axis and an angle in degrees. */
    private static Transform rotation(double[] numbers) {
        double half = Math.toRadians(numbers[3]) / 2;
        double[] quaternion = Arrays.copyOf(vector(Vectors.normalize(vector(numbers, 0, 1)), 0, Math.sin(half)), 4);
        quaternion[3] = Math.cos(half);
        return Transform.of(ORIGIN, quaternion, NO_SCALE);
    }

    static Transform matrix(double[] rows, ColladaElement element) throws FormatException {
        if (Vectors.norm(vector(rows, 12, 1)) + Math.abs(rows[15] - 1) > ROUNDING) {
            throw element.error("a matrix must end in the row 0 0 0 1; COLLADA lists it row by row");
        }
        double[] columns = new double[12];
        Arrays.setAll(columns, i -> rows[4 * (i % 3) + i / 3]);
        return Transform.ofColumns(columns, 3);
    }

    /** Places the node at an eye, with its -z axis towards a target, and its y axis as near a given one as can be. */
    private static Transform lookAt(ColladaElement element) throws FormatException {
        double[] numbers = element.reals(9);
        double[] z = vector(numbers, 0, 1);
        Vectors.addTo(z, -1, vector(numbers, 3, 1));
        double[] y = across(vector(numbers, 6, 1), Vectors.normalize(z));
        double[] columns = new double[12];
        for (int i = 0; i < 3; i++) {
            columns[i] = y[(i + 1) % 3] * z[(i + 2) % 3] - y[(i + 2) % 3] * z[(i + 1) % 3];
            columns[3 + i] = y[i];
            columns[6 + i] = z[i];
            columns[9 + i] = numbers[i];
        }
        if (Vectors.norm(vector(columns, 0, 1)) == 0) {
            throw element.error("<lookat> gives no direction, or one along its up axis");
        }
        return Transform.ofColumns(columns, 3);
    }

    /** RenderMan's skew: points slide along the second axis, by as much as turns the first axis through the angle. */
    private static Transform skew(double[] numbers) {
        double[] turned = vector(numbers, 1, 1);
        double[] slide = Vectors.normalize(vector(numbers, 4, 1));
        double[] height = across(turned.clone(), slide);
        double before = Math.atan2(Vectors.dot(turned, slide), Vectors.dot(turned, height));
        double shear = Math.tan(before + Math.toRadians(numbers[0])) - Math.tan(before);
        double[] columns = new double[12];
        Arrays.setAll(columns, i -> i >= 9 ? 0 : (i % 4 == 0 ? 1 : 0) + shear * slide[i % 3] * height[i / 3]);
        return Transform.ofColumns(columns, 3);
    }

    /** Makes a vector into the unit vector nearest it that is perpendicular to a unit axis. */
    private static double[] across(double[] vector, double[] axis) {
        Vectors.addTo(vector, -Vectors.dot(vector, axis), axis);
        return Vectors.normalize(vector);
    }

    private static double[] vector(double[] numbers, int at, double factor) {
        return new double[] {factor * numbers[at], factor * numbers[at + 1], factor * numbers[at + 2]};
    }
}
