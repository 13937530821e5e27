package org.bladesmith.benchmarks;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.bladesmith.pga3.Motor;
import org.bladesmith.pga3.Point;
import org.joml.Matrix4x3d;
import org.joml.Quaterniond;
import org.joml.Vector3d;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;

/** One rigid motion applied to 1,000 points, against JOML's quaternion and JOML's matrix; and floats against doubles. */
public class BatchBenchmark extends Standard {
    private static final int POINTS = 1000;

    private final Operands in = new Operands(POINTS, 1);
    private final Motor motor = in.motors[0];
    private final Quaterniond rotation = in.quaternions[0];
    private final Vector3d translation = new Vector3d(motor.apply(new Point()).toArray());
    private final Matrix4x3d matrix = new Matrix4x3d().translation(translation).rotate(rotation);
    private final Vector3d[] moved = new Operands(POINTS, 2).vectors;
    private final double[] coordinates = Arrays.stream(in.points)
            .flatMapToDouble(point -> Arrays.stream(point.toArray()))
            .toArray();
    private final double[] planar = IntStream.range(0, 3 * POINTS)
            .mapToDouble(i -> coordinates[3 * (i % POINTS) + i / POINTS])
            .toArray();
    private final double[] out = new double[coordinates.length];
    private final float[] floats = rounded(coordinates);
    private final float[] planarFloats = rounded(planar);
    private final float[] floatsOut = new float[coordinates.length];

    @Benchmark
    public Vector3d[] jomlQuaternion() {
        for (int i = 0; i < POINTS; i++) {
            rotation.transformUnit(in.vectors[i], moved[i]).add(translation);
        }
        return moved;
    }

    @Benchmark
    public Vector3d[] jomlMatrix() {
        for (int i = 0; i < POINTS; i++) {
            matrix.transformPosition(in.vectors[i], moved[i]);
        }
        return moved;
    }

    /** JOML's matrix, applied to the same array as the library's batch. */
    @Benchmark
    public double[] matrixByHand() {
        return transform(coordinates, 3, 1);
    }

    @Benchmark
    public double[] planarMatrixByHand() {
        return transform(planar, 1, POINTS);
    }

    private double[] transform(double[] points, int pointStride, int axisStride) {
        double xx = matrix.m00(), xy = matrix.m10(), xz = matrix.m20(), x0 = matrix.m30();
        double yx = matrix.m01(), yy = matrix.m11(), yz = matrix.m21(), y0 = matrix.m31();
        double zx = matrix.m02(), zy = matrix.m12(), zz = matrix.m22(), z0 = matrix.m32();
        double[] result = out;
        for (int i = 0; i < POINTS * pointStride; i += pointStride) {
            double x = points[i], y = points[i + axisStride], z = points[i + 2 * axisStride];
            result[i] = Math.fma(xx, x, Math.fma(xy, y, Math.fma(xz, z, x0)));
            result[i + axisStride] = Math.fma(yx, x, Math.fma(yy, y, Math.fma(yz, z, y0)));
            result[i + 2 * axisStride] = Math.fma(zx, x, Math.fma(zy, y, Math.fma(zz, z, z0)));
        }
        return result;
    }

    @Benchmark
    @Against({"jomlQuaternion", "jomlMatrix", "matrixByHand"})
    public double[] scalar() {
        return motor.apply(coordinates, out);
    }

    @Benchmark
    @Against({"jomlQuaternion", "jomlMatrix", "matrixByHand"})
    @Fork(value = 1, jvmArgsAppend = VECTORS)
    public double[] vector() {
        return motor.apply(coordinates, out);
    }

    @Benchmark
    @Against({"jomlQuaternion", "jomlMatrix", "planarMatrixByHand"})
    public double[] planarScalar() {
        return motor.applyPlanar(planar, out);
    }

    @Benchmark
    @Against({"jomlQuaternion", "jomlMatrix", "planarMatrixByHand"})
    @Fork(value = 1, jvmArgsAppend = VECTORS)
    public double[] planarVector() {
        return motor.applyPlanar(planar, out);
    }

    @Benchmark
    @Against("scalar")
    public float[] scalarFloats() {
        return motor.apply(floats, floatsOut);
    }

    @Benchmark
    @Against("vector")
    @Fork(value = 1, jvmArgsAppend = VECTORS)
    public float[] vectorFloats() {
        return motor.apply(floats, floatsOut);
    }

    @Benchmark
    @Against("planarScalar")
    public float[] planarScalarFloats() {
        return motor.applyPlanar(planarFloats, floatsOut);
    }

    @Benchmark
    @Against("planarVector")
    @Fork(value = 1, jvmArgsAppend = VECTORS)
    public float[] planarVectorFloats() {
        return motor.applyPlanar(planarFloats, floatsOut);
    }

    private static float[] rounded(double[] numbers) {
        float[] floats = new float[numbers.length];
        for (int i = 0; i < floats.length; i++) {
            floats[i] = (float) numbers[i];
        }
        return floats;
    }
}
