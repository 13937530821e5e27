package org.bladesmith.measure.input;

import java.util.Arrays;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.bladesmith.io.assemble.Stretch;
import org.bladesmith.measure.output.Digits;
import org.bladesmith.measure.output.Figure;
import org.bladesmith.mesh.Complex;

/** One half of a symmetric body. It lies on one side of a coordinate plane, and may be open or closed there. */
final class HalfModel {
    /** A vertex this near the plane, as a share of the model's size, is in it: files often have single precision. */
    private static final double IN_PLANE = 1e-6;

    private final Complex half;
    private final int axis;
    private final String plane;
    private final double tolerance;

    HalfModel(Complex half, int axis) {
        String name = Figure.axisName(axis);
        if (axis >= half.dimension()) {
            throw new IllegalArgumentException(
                    "--mirror " + name + " names an axis that a mesh in " + half.dimension() + "D does not have");
        }
        Extent extent = new Extent(half);
        double width = extent.high(axis) - extent.low(axis);
        this.half = half;
        this.axis = axis;
        this.plane = name + " = 0";
        // A thin plate beside the plane must keep its thickness.
        this.tolerance = Math.min(IN_PLANE * extent.longest(), Math.sqrt(IN_PLANE) * width);
        if (extent.low(axis) < -tolerance && extent.high(axis) > tolerance) {
            throw new IllegalArgumentException("--mirror " + name + " needs a half model on one side of " + plane
                    + ", but this reaches from " + name + " = " + Digits.rounded(extent.low(axis)) + " to "
                    + Digits.rounded(extent.high(axis)));
        }
    }

    /**
     * Returns the half and its image, which share the vertices in the plane. A cell in the plane is its own image, and
     * counts once. In a solid's boundary it only closed the half, and is left out.
     */
    Complex completed(boolean shell, Consumer<String> warnings) {
        int d = half.dimension();
        int count = half.vertexCount();
        double[] coordinates = Arrays.copyOf(half.coordinates(), 2 * count * d);
        int[] image = new int[count];
        int vertices = count;
        for (int vertex = 0; vertex < count; vertex++) {
            if (Math.abs(coordinates[vertex * d + axis]) <= tolerance) {
                coordinates[vertex * d + axis] = 0;
                image[vertex] = vertex;
            } else {
                System.arraycopy(coordinates, vertex * d, coordinates, vertices * d, d);
                coordinates[vertices * d + axis] *= -1;
                image[vertex] = vertices++;
            }
        }
        int[] indices = cells(image, shell, warnings);
        return Complex.wrap(d, half.cellDimension(), Arrays.copyOf(coordinates, vertices * d), indices)
                .withRounding(half.rounding());
    }

    private int[] cells(int[] image, boolean shell, Consumer<String> warnings) {
        int corners = half.cellDimension() + 1;
        boolean facets = corners == half.dimension();
        int[] own = half.indices();
        IntStream.Builder kept = IntStream.builder();
        IntStream.Builder images = IntStream.builder();
        int inPlane = 0;
        for (int at = 0; at < own.length; at += corners) {
            boolean ownImage = true;
            for (int i = at; i < at + corners; i++) {
                ownImage &= image[own[i]] == own[i];
            }
            inPlane += ownImage ? 1 : 0;
            for (int i = at; i < at + corners; i++) {
                if (!ownImage) {
                    images.add(image[own[i]]);
                }
                if (!ownImage || shell || !facets) {
                    kept.add(own[i]);
                }
            }
        }
        if (inPlane == half.cellCount()) {
            throw new IllegalArgumentException(
                    "the whole mesh lies in the plane " + plane + ", so --mirror adds nothing");
        }
        if (inPlane > 0 && facets && shell) {
            warnings.accept("the wall in the plane " + plane + " is its own mirror image, and counts once");
        }
        int[] mirrored = images.build().toArray();
        Stretch.reverseCells(mirrored, corners);
        return IntStream.concat(kept.build(), Arrays.stream(mirrored)).toArray();
    }
}
