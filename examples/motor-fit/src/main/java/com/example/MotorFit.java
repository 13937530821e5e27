package com.example;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.bladesmith.algebra.Element;
import org.bladesmith.algebra.Geometry;
import org.bladesmith.algebra.PerCell;
import org.bladesmith.algebra.Sum;
import org.bladesmith.algebra.Variable;
import org.bladesmith.algebra.sum.Energy;
import org.bladesmith.algebra.sum.SparseMatrix;
import org.bladesmith.mesh.Complex;
import org.bladesmith.pga3.Line;
import org.bladesmith.pga3.Motor;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/** Finds the motor that puts each point of a scan back onto its triangle of a model. */
public final class MotorFit {
    private MotorFit() {}

    /** The squared distance of a moved point from a triangle's plane. */
    @Sum(
            algebras = "pga3",
            parameters = {"Motor", "Point", "Point[3]"},
            hessian = true)
    static <M extends Element<M>> M misfit(@Variable M motor, @PerCell M scanned, List<M> triangle) {
        return Geometry.join(triangle).normalized().join(motor.apply(scanned)).pow(2);
    }

    /** Takes Newton's steps in the bivector b of exp(b) M, damped while they would raise the misfit. */
    static Motor fit(double[] scan, double[] coordinates, int[] triangles) {
        Energy misfit = MotorFitPga3.misfitEnergy(scan, coordinates, triangles);
        Motor motor = Motor.fromTranslation(0, 0, 0);
        SparseMatrix hessian = misfit.hessian(motor.toArray());
        DMatrixRMaj gradient = new DMatrixRMaj(6, 1);
        DMatrixRMaj step = new DMatrixRMaj(6, 1);
        double damping = 1;
        for (int i = 0; i < 50; i++) {
            double value = misfit.gradient(motor.toArray(), gradient.data);
            // All 36 entries are there, so the values are a dense matrix.
            DMatrixRMaj matrix = DMatrixRMaj.wrap(
                    6, 6, misfit.hessian(motor.toArray(), hessian).values());
            CommonOps_DDRM.addEquals(matrix, damping * value, CommonOps_DDRM.identity(6));
            CommonOps_DDRM.solve(matrix, gradient, step);
            Motor next = new Line().set(step.data, 0).negate().exp().mul(motor);
            if (CommonOps_DDRM.elementMaxAbs(step) < 1e-8) {
                return next;
            }
            boolean isBetter = misfit.value(next.toArray()) < value;
            motor = isBetter ? next : motor;
            damping *= isBetter ? 0.1 : 10;
        }
        throw new IllegalStateException("the scan does not settle on the model");
    }

    /** Returns a point in each triangle, with noise, as a scanner at a pose sees it. */
    static double[] scan(double[] coordinates, int[] triangles, Motor pose, double noise) {
        Random random = new Random(1);
        double[] points = IntStream.range(0, triangles.length)
                .mapToDouble(i -> random.nextGaussian() * noise
                        + IntStream.range(0, 3)
                                        .mapToDouble(corner -> coordinates[3 * triangles[i - i % 3 + corner] + i % 3])
                                        .sum()
                                / 3)
                .toArray();
        pose.reverse().apply(points, points);
        return points;
    }

    /** Returns a pebble: the hull of some points on an ellipsoid. */
    static Complex model() {
        Random random = new Random(2);
        double[] points = new double[3 * 1000];
        for (int at = 0; at < points.length; at += 3) {
            double height = random.nextDouble(-1, 1);
            double angle = random.nextDouble(2 * Math.PI);
            points[at] = 3 * Math.sqrt(1 - height * height) * Math.cos(angle);
            points[at + 1] = 2 * Math.sqrt(1 - height * height) * Math.sin(angle);
            points[at + 2] = height;
        }
        return Complex.convexHull(3, points);
    }

    public static void main(String[] arguments) {
        Complex model = model();
        Motor pose =
                new Line().set(new double[] {0.3, -0.2, 0.1, 0.2, 0.4, -0.3}, 0).exp();
        double[] scan = scan(model.coordinates(), model.indices(), pose, 0.01);
        System.out.println("true:   " + pose);
        System.out.println("fitted: " + fit(scan, model.coordinates(), model.indices()));
    }
}
