package org.bladesmith.mesh.sum;

import java.util.Arrays;
import org.bladesmith.mesh.cells.Cells;
import org.bladesmith.mesh.tools.Vectors;

/**
 * A checksum of where some facets end. It adds up over any split of them, and vanishes for a closed boundary, also where a
 * corner lies on a neighbour's edge or is off by rounding. Immutable. It is stored, so its constants must never change.
 *
 * <p>No integral over the facets would do: equal windows in the faces of a cube leave no gap, and a dashed circle has every
 * moment of a whole one, halved. So a vertex counts as a short wave of its position, and a simplex as the alternating sum
 * of its faces, times a wave of its direction. Pieces of one ridge have one direction, so their inner ends cancel.
 *
 * @param numbers the sums for short waves; those for long ones, which allow for single precision; and the largest
 *     coordinate
 */
@SuppressWarnings("ArrayRecordComponent")
record RimChecksum(double[] numbers) {
    /** One wave misses a hole about once in fifty times. */
    private static final int WAVES = 4;

    private static final int SUMS = 2 * WAVES;
    static final int LENGTH = SUMS + 1;

    /** For facets that were stored without a checksum. Whatever is added to it passes. */
    static final RimChecksum UNKNOWN = new RimChecksum(
            Arrays.stream(new double[LENGTH]).map(zero -> Double.NaN).toArray());

    /** The corner of a hole adds about 1. */
    private static final double NOISE = 0x1p-6;

    /** Times the bits of a length, these wrap round about 2³⁴ and 2⁸ times while the length doubles. */
    private static final long[] RATES = {
        0x3B9A_C6F1_2D47L,
        0x4E1F_83A5_97CBL,
        0x5C27_E9B3_416DL,
        0x6D53_1A8F_C2E9L,
        917_519,
        1_131_749,
        1_374_823,
        1_627_133
    };

    /** Returns the checksum with positions taken from an origin. Only those with one origin can be added. */
    static RimChecksum of(Cells facets, double[] origin) {
        int d = facets.d;
        double[] askew = askew(d);
        double[] numbers = new double[LENGTH];
        // A face of a facet is a set of its corners, as bits.
        double[][] values = new double[1 << d][SUMS];
        double[][] directions = new double[1 << d][d];
        double[] slants = new double[1 << d];
        double[][] corners = new double[d][d];
        for (int at = 0; at < facets.indices.length; at += d) {
            for (int corner = 0; corner < d; corner++) {
                double length = 0;
                for (int axis = 0; axis < d; axis++) {
                    double x = facets.coordinates[facets.indices[at + corner] * d + axis] - origin[axis];
                    corners[corner][axis] = x;
                    length += askew[axis] * (x < 0 ? -0.618034 * x : x);
                    numbers[SUMS] = Math.max(numbers[SUMS], Math.abs(x));
                }
                for (int i = 0; i < SUMS; i++) {
                    double wave = Math.abs((double) (Double.doubleToRawLongBits(length) * RATES[i])) * 0x1p-62 - 1;
                    // Rounding beside the origin changes a length by any factor, so long waves fade there.
                    values[1 << corner][i] = i < WAVES ? wave : wave * length;
                }
            }
            for (int face = 3; face < values.length; face++) {
                if (Integer.bitCount(face) == 1) {
                    continue;
                }
                double[] value = values[face];
                Arrays.fill(value, 0);
                for (int rest = face, sign = 1; rest != 0; rest &= rest - 1, sign = -sign) {
                    Vectors.addTo(value, sign, values[face ^ Integer.lowestOneBit(rest)]);
                }
                if (face < values.length - 1) {
                    double along = Vectors.dot(askew, lastDirection(face, corners, directions));
                    slants[face] = slants[face ^ Integer.highestOneBit(face)] + along * along;
                    for (int i = 0; i < SUMS; i++) {
                        double phase = slants[face] * (2.3 + 1.1 * (i % WAVES));
                        value[i] *= 8 * Math.abs(phase - Math.rint(phase)) - 2;
                    }
                }
            }
            for (int i = 0; i < SUMS; i++) {
                numbers[i] += values[values.length - 1][i];
            }
        }
        return new RimChecksum(numbers);
    }

    RimChecksum plus(RimChecksum other) {
        double[] both = new double[LENGTH];
        Arrays.setAll(both, i -> i < SUMS ? numbers[i] + other.numbers[i] : Math.max(numbers[i], other.numbers[i]));
        return new RimChecksum(both);
    }

    /** Tells whether there is no rim. Long waves count only for a surface that is large beside its coordinates. */
    boolean vanishes(double width) {
        double reach = numbers[SUMS];
        return !(Vectors.largest(Arrays.copyOf(numbers, WAVES)) > NOISE)
                || (reach <= 4 * width && Vectors.largest(Arrays.copyOfRange(numbers, WAVES, SUMS)) <= NOISE * reach);
    }

    /** Returns the unit direction that a face's last corner adds to its others, or zero. */
    private static double[] lastDirection(int face, double[][] corners, double[][] directions) {
        double[] direction = directions[face];
        int last = Integer.highestOneBit(face);
        System.arraycopy(corners[Integer.numberOfTrailingZeros(last)], 0, direction, 0, direction.length);
        Vectors.addTo(direction, -1, corners[Integer.numberOfTrailingZeros(face)]);
        for (int part = face ^ last; Integer.bitCount(part) > 1; part ^= Integer.highestOneBit(part)) {
            Vectors.addTo(direction, -Vectors.dot(direction, directions[part]), directions[part]);
        }
        double length = Vectors.norm(direction);
        double scale = length > Double.MIN_NORMAL ? 1 / length : 0;
        for (int axis = 0; axis < direction.length; axis++) {
            direction[axis] *= scale;
        }
        return direction;
    }

    /** Returns a unit direction with positive components, in step with no grid. */
    private static double[] askew(int d) {
        double[] direction = new double[d];
        Arrays.setAll(direction, axis -> 1.5 + Math.cos(Math.PI * Math.sqrt(2 + 3.0 * axis)));
        return Vectors.normalize(direction);
    }
}
