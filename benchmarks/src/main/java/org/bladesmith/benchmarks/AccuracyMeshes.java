package org.bladesmith.benchmarks;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.bladesmith.mesh.Complex;

/** The meshes of {@link AccuracyTable}, in any dimension. */
final class AccuracyMeshes {
    private AccuracyMeshes() {}

    /** Returns the boundary of a smooth body with no symmetry, about 2 across: a box, pushed along its rays. */
    static Complex lump(int d, int cells) {
        Complex box = Meshes.box(d, cells);
        double[] x = box.coordinates();
        Arrays.setAll(x, i -> 2 * x[i] / (1 + i % d) - 1);
        for (int at = 0; at < x.length; at += d) {
            double square = 0;
            double phase = 1;
            for (int axis = 0; axis < d; axis++) {
                square += x[at + axis] * x[at + axis];
                phase += (axis + 1) * x[at + axis];
            }
            double radius = (1 + 0.2 * StrictMath.sin(phase)) / Math.sqrt(square);
            for (int axis = 0; axis < d; axis++) {
                x[at + axis] *= radius;
            }
        }
        return Complex.wrap(d, d - 1, x, box.indices());
    }

    /** Fills a convex boundary with the cones from its first vertex. */
    static Complex filled(Complex boundary) {
        int d = boundary.dimension();
        int[] indices = new int[boundary.cellCount() * (d + 1)];
        Arrays.setAll(indices, i -> i % (d + 1) == d ? 0 : boundary.index(i / (d + 1), i % (d + 1)));
        return Complex.wrap(d, d, boundary.coordinates(), indices);
    }

    /** Scales a mesh that is about 2 across, then moves it by a number of its sizes in a direction along no axis. */
    static Complex placed(Complex mesh, double scale, double sizes) {
        int d = mesh.dimension();
        double length = Math.sqrt(d * (d + 1) * (2 * d + 1) / 6.0);
        double[] x = mesh.coordinates();
        Arrays.setAll(x, i -> scale * (x[i] + 2 * sizes * (i % d + 1) / length));
        return Complex.wrap(d, mesh.cellDimension(), x, mesh.indices());
    }

    /** Returns a mesh together with a copy of it, a number of its sizes away. */
    static Complex twins(Complex mesh, double sizes) {
        double[] x = DoubleStream.concat(
                        DoubleStream.of(mesh.coordinates()),
                        DoubleStream.of(placed(mesh, 1, sizes).coordinates()))
                .toArray();
        int[] indices = IntStream.concat(
                        IntStream.of(mesh.indices()),
                        IntStream.of(mesh.indices()).map(i -> i + mesh.vertexCount()))
                .toArray();
        return Complex.wrap(mesh.dimension(), mesh.cellDimension(), x, indices);
    }
}
