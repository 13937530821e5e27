package org.bladesmith.mesh.cells;

import org.bladesmith.algebra.Algebra;
import org.bladesmith.algebra.Multivector;
import org.bladesmith.algebra.Signature;
import org.bladesmith.mesh.formula.Formulas;
import org.bladesmith.mesh.tools.Vectors;

/** The map x ↦ A x + t on coordinates. It owns its arrays. */
public final class AffineMap {
    /** How far from rigid a motor may be: enough for one that was stored in single precision. */
    private static final double RIGID = 1e-6;

    private final double[][] linear;
    private final double[] translation;

    public AffineMap(double[][] linear, double[] translation) {
        this.linear = linear;
        this.translation = translation;
    }

    /** Returns the scaling about the origin. */
    public static AffineMap scaling(int d, double factor) {
        Require.positive("the scale factor", factor);
        double[][] linear = new double[d][d];
        for (int i = 0; i < d; i++) {
            linear[i][i] = factor;
        }
        return new AffineMap(linear, new double[d]);
    }

    /** Returns the rigid motion of a motor of R(d,0,1), or of any multiple of one. */
    public static AffineMap of(Multivector motor, int d) {
        Algebra<Multivector> pga = motor.algebra();
        if (!pga.signature().equals(new Signature(d, 0, 1))) {
            throw new IllegalArgumentException(
                    "the motor belongs to " + pga.signature() + ", but " + d + "D needs R(" + d + ",0,1)");
        }
        Multivector origin = motor.apply(pga.origin());
        double weight = pga.e(0).join(origin).scalar();
        double[][] columns = new double[d][];
        for (int j = 0; j < d; j++) {
            columns[j] = Formulas.coordinates(motor.apply(pga.e(j + 1).dual()), weight);
        }
        AffineMap map = new AffineMap(transpose(columns), Formulas.coordinates(origin, weight));
        if (!motor.involute().equals(motor) || !map.isRigid()) {
            throw new IllegalArgumentException(motor + " is not a motor: a product of rotations and translations");
        }
        return map;
    }

    /** Returns A, whose rows the caller must not change. */
    public double[][] linear() {
        return linear;
    }

    /** Maps points whose coordinates stand one after another. */
    public double[] apply(double[] points) {
        int from = linear[0].length;
        int to = linear.length;
        int count = points.length / from;
        double[] images = new double[count * to];
        for (int point = 0; point < count; point++) {
            for (int i = 0; i < to; i++) {
                double x = 0;
                for (int j = 0; j < from; j++) {
                    x += linear[i][j] * points[point * from + j];
                }
                images[point * to + i] = x + translation[i];
            }
        }
        return images;
    }

    private boolean isRigid() {
        boolean rigid = true;
        for (int i = 0; i < linear.length; i++) {
            rigid &= Double.isFinite(translation[i]);
            for (int j = 0; j <= i; j++) {
                rigid &= Math.abs(Vectors.dot(linear[i], linear[j]) - (i == j ? 1 : 0)) <= RIGID;
            }
        }
        return rigid;
    }

    public static double[][] transpose(double[][] matrix) {
        double[][] transpose = new double[matrix[0].length][matrix.length];
        for (int i = 0; i < matrix.length; i++) {
            for (int j = 0; j < transpose.length; j++) {
                transpose[j][i] = matrix[i][j];
            }
        }
        return transpose;
    }

    public static double[] multiply(double[][] matrix, double[] vector) {
        double[] product = new double[matrix.length];
        for (int i = 0; i < product.length; i++) {
            product[i] = Vectors.dot(matrix[i], vector);
        }
        return product;
    }
}
