package com.example;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.bladesmith.algebra.Multivector;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TumblingBodyTest {
    private static final double STEP = 0.01;

    /** The step is given the momentum, so here it is measured anew, from how the jack's masses move. */
    @ParameterizedTest
    @CsvSource({
        "2, e12 + 0.5 e01",
        "3, 0.3 e12 + e13 - 0.4 e23 + 0.5 e01",
        "4, 0.3 e12 + e13 - 0.4 e24 + 0.7 e34 + 0.5 e01",
        "5, 0.3 e12 + e13 - 0.4 e25 + 0.7 e34 + 0.5 e05"
    })
    void energyAndMomentumAreKept(int d, String velocity) {
        TumblingBody body = new TumblingBody(TumblingBody.jack(d), velocity);
        double energy = body.energy();
        double[] momentum = measuredMomentum(body, d).toArray();
        for (int i = 0; i < 2000; i++) {
            body.advance(STEP);
        }
        assertEquals(energy, body.energy(), 1e-8 * energy);
        assertArrayEquals(momentum, measuredMomentum(body, d).toArray(), 1e-4);
    }

    @ParameterizedTest
    @CsvSource({
        "2, e12, 0.001 e01, false",
        "3, e12, 0.001 e13, false",
        "3, e13, 0.001 e12, true",
        "3, e23, 0.001 e12, false",
        "4, e12, 0.001 e13, false",
        "4, e13, 0.001 e12, true"
    })
    void onlyASpinAboutTheMiddleAxisFlips(int d, String plane, String nudge, boolean flips) {
        TumblingBody body = new TumblingBody(TumblingBody.jack(d), plane + " + " + nudge);
        double least = 1;
        for (int i = 0; i < 4000; i++) {
            body.advance(STEP);
            least = Math.min(least, body.velocity().coefficient(plane));
        }
        assertTrue(flips ? least < -0.99 : least > 0.99, "the least spin was " + least);
    }

    /** Σ X ∨ dX/dt over the unit masses, by a difference across one very short step. */
    private static Multivector measuredMomentum(TumblingBody body, int d) {
        double time = 1e-5;
        Multivector before = body.pose();
        body.advance(time);
        Multivector sum = before.algebra().scalar(0);
        for (int axis = 0; axis < d; axis++) {
            for (int reach : new int[] {d - axis, axis - d}) {
                double[] position = new double[d];
                position[axis] = reach;
                Multivector mass = before.algebra().point(position);
                sum = sum.add(before.apply(mass).join(body.pose().apply(mass)).div(time));
            }
        }
        return sum;
    }
}
