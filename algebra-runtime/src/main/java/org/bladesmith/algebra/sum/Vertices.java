package org.bladesmith.algebra.sum;

import java.nio.Buffer;
import java.nio.DoubleBuffer;
import java.nio.FloatBuffer;
import java.util.Objects;

/**
 * A view of the positions of a mesh's vertices, in the caller's own array or buffer. Nothing is copied, so a sum sees
 * the numbers as they are when it runs. Floats are widened, and all arithmetic is in double precision.
 *
 * <p>A stride is the distance from one vertex to the next, counted in numbers, not in bytes. Where a vertex is a
 * position, a normal and two texture coordinates, it is 8. The last vertex needs only its position.
 */
public final class Vertices {
    /** Beside this number, a double has no fraction. */
    private static final double WHOLE = 0x1.8p52;

    /** A {@code double[]} with nothing else in it, a {@code float[]}, or a buffer that begins with the first vertex. */
    private final Object source;

    private final int dimension;
    private final int offset;
    private final int stride;
    private final int vertexCount;

    private Vertices(Object source, int dimension, int offset, int stride, int end) {
        if (dimension < 1) {
            throw new IllegalArgumentException("a vertex needs at least 1 coordinate, not " + dimension);
        }
        if (stride < dimension) {
            throw new IllegalArgumentException(
                    "the stride is " + stride + ", but a vertex has " + dimension + " coordinates");
        }
        if (offset < 0 || offset > end) {
            throw new IllegalArgumentException("the offset is " + offset + ", but must be from 0 to " + end);
        }
        int length = end - offset;
        if (stride == dimension && length % dimension != 0) {
            throw new IllegalArgumentException(length + " coordinates do not make vertices of " + dimension + " each");
        }
        this.source = source;
        this.dimension = dimension;
        this.offset = offset;
        this.stride = stride;
        this.vertexCount = length < dimension ? 0 : (length - dimension) / stride + 1;
    }

    /** Views an array with d numbers for each vertex. */
    public static Vertices of(int d, double[] coordinates) {
        return new Vertices(coordinates, d, 0, d, coordinates.length);
    }

    /** Views an array with d numbers for each vertex. */
    public static Vertices of(int d, float[] coordinates) {
        return of(d, coordinates, 0, d);
    }

    /** Views an array in which vertex v has its d coordinates from {@code offset + v * stride} on. */
    public static Vertices of(int d, float[] data, int offset, int stride) {
        return new Vertices(data, d, offset, stride, data.length);
    }

    /**
     * Views a buffer from its present position to its limit, which it does not move. For a {@code ByteBuffer}, pass its
     * {@code asFloatBuffer()}.
     */
    public static Vertices of(int d, FloatBuffer data, int stride) {
        return data.hasArray()
                ? new Vertices(data.array(), d, start(data), stride, data.arrayOffset() + data.limit())
                : new Vertices(data.slice(), d, 0, stride, data.remaining());
    }

    /** Views a buffer from its present position to its limit, which it does not move. */
    public static Vertices of(int d, DoubleBuffer data, int stride) {
        return new Vertices(data.slice(), d, 0, stride, data.remaining());
    }

    /** Returns d, the number of coordinates of a vertex. */
    public int dimension() {
        return dimension;
    }

    /** Returns the number of vertices. */
    public int count() {
        return vertexCount;
    }

    /** Returns one coordinate of a vertex. Both count from 0. */
    public double coordinate(int vertex, int axis) {
        int at = offset + Objects.checkIndex(vertex, vertexCount) * stride + Objects.checkIndex(axis, dimension);
        if (source instanceof double[] doubles) {
            return doubles[at];
        }
        if (source instanceof float[] floats) {
            return floats[at];
        }
        return source instanceof FloatBuffer floats ? floats.get(at) : ((DoubleBuffer) source).get(at);
    }

    /** Tells whether the vertices are in an {@link #array} that a plain loop can read. */
    boolean isArray() {
        return source instanceof double[];
    }

    double[] array() {
        return (double[]) source;
    }

    /** Copies a range of vertices. */
    void copy(int first, int count, double[] into) {
        if (dimension == 3 && source instanceof float[] floats) {
            for (int to = 0, at = offset + first * stride; to < 3 * count; to += 3, at += stride) {
                into[to] = floats[at];
                into[to + 2] = floats[at + 2];
                into[to + 1] = floats[at + 1];
            }
        } else if (dimension == 3 && source instanceof FloatBuffer floats) {
            for (int to = 0, at = first * stride; to < 3 * count; to += 3, at += stride) {
                into[to] = floats.get(at);
                into[to + 2] = floats.get(at + 2);
                into[to + 1] = floats.get(at + 1);
            }
        } else {
            for (int axis = 0; axis < dimension; axis++) {
                for (int i = 0, to = axis; i < count; i++, to += dimension) {
                    into[to] = coordinate(first + i, axis);
                }
            }
        }
    }

    /** Copies the vertices that some indices name, one after another. */
    void gather(int[] indices, int from, int count, double[] into) {
        if (dimension == 3 && source instanceof float[] floats) {
            for (int i = 0, to = 0; i < count; i++, to += 3) {
                int at = offset + stride * Objects.checkIndex(indices[from + i], vertexCount);
                into[to] = floats[at];
                into[to + 2] = floats[at + 2];
                into[to + 1] = floats[at + 1];
            }
            return;
        }
        if (dimension == 3 && source instanceof FloatBuffer floats) {
            for (int i = 0, to = 0; i < count; i++, to += 3) {
                int at = stride * Objects.checkIndex(indices[from + i], vertexCount);
                into[to] = floats.get(at);
                into[to + 2] = floats.get(at + 2);
                into[to + 1] = floats.get(at + 1);
            }
            return;
        }
        // An axis at a time, since the JIT makes much of a long loop and little of a short one.
        double[] all = isArray() ? array() : null;
        for (int axis = 0; axis < dimension; axis++) {
            for (int i = 0, to = axis; i < count; i++, to += dimension) {
                int vertex = Objects.checkIndex(indices[from + i], vertexCount);
                into[to] = all != null ? all[vertex * stride + axis] : coordinate(vertex, axis);
            }
        }
    }

    /** Replaces vertex numbers by the last 32 bits of their height along a slope, in whole units. */
    void name(int[] numbers, int count, double[] slope) {
        if (source instanceof double[] all && dimension >= 2 && dimension <= 5) {
            int d = dimension;
            // The JIT moves the tests out of the loop, but would not unroll a loop over the axes.
            for (int i = 0; i < count; i++) {
                int at = numbers[i] * d;
                double height = WHOLE + slope[0] * all[at] + slope[1] * all[at + 1];
                height = d > 2 ? height + slope[2] * all[at + 2] : height;
                height = d > 3 ? height + slope[3] * all[at + 3] : height;
                height = d > 4 ? height + slope[4] * all[at + 4] : height;
                numbers[i] = (int) Double.doubleToRawLongBits(height);
            }
            return;
        }
        for (int i = 0; i < count; i++) {
            double height = WHOLE;
            for (int axis = 0; axis < slope.length; axis++) {
                height += slope[axis] * coordinate(numbers[i], axis);
            }
            numbers[i] = (int) Double.doubleToRawLongBits(height);
        }
    }

    private static int start(Buffer buffer) {
        return buffer.arrayOffset() + buffer.position();
    }
}
