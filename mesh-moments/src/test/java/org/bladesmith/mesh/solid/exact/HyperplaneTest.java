package org.bladesmith.mesh.solid.exact;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class HyperplaneTest {
    @Test
    void sidesAreThoseOfDecimalArithmeticOnAndBesideThePlane() {
        Random random = new Random(1);
        for (int trial = 0; trial < 600; trial++) {
            int d = 1 + trial % 5;
            double scale = new double[] {1, 0.1, 1e-160, 1e150, Double.MIN_VALUE, 3e307}[trial / 5 % 6];
            double[] x = new double[d * (d + 1)];
            Arrays.setAll(x, at -> scale * (random.nextInt(5) - 2));
            for (int axis = 0; trial % 4 > 0 && axis < d; axis++) {
                x[d * d + axis] = x[axis] + (x[(d - 1) * d + axis] - x[axis]) / (1 + trial % 4);
            }
            BigDecimal[][] rows = new BigDecimal[d][d];
            for (int at = 0; at < d * d; at++) {
                rows[at / d][at % d] = new BigDecimal(x[at < d ? d * d + at : at]).subtract(new BigDecimal(x[at % d]));
            }
            Hyperplane plane =
                    new Hyperplane(d, x).through(IntStream.range(0, d).toArray(), 0);
            assertEquals(minor(rows, 0).signum(), plane.side(d), Arrays.toString(x));
            assertEquals(minor(rows, 1).signum(), plane.normalSign(0), Arrays.toString(x));
        }
    }

    /** Returns the determinant of the last rows, in the columns whose bits are not taken. */
    private static BigDecimal minor(BigDecimal[][] rows, int taken) {
        int row = Integer.bitCount(taken);
        BigDecimal sum = row == rows.length ? BigDecimal.ONE : BigDecimal.ZERO;
        for (int column = rows.length - 1; column >= 0; column--) {
            if (((taken >> column) & 1) == 0) {
                sum = rows[row][column]
                        .multiply(minor(rows, taken | (1 << column)))
                        .subtract(sum);
            }
        }
        return sum;
    }
}
