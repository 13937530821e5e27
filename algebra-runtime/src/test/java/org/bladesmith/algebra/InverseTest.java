package org.bladesmith.algebra;

import static org.bladesmith.algebra.Checks.TOLERANCE;
import static org.bladesmith.algebra.Checks.assertClose;
import static org.bladesmith.algebra.Checks.assertNoAnswer;
import static org.bladesmith.algebra.Checks.assertWithin;
import static org.bladesmith.algebra.Checks.largest;

import java.util.ArrayList;
import java.util.List;
import org.bladesmith.algebra.internal.function.Functions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InverseTest {
    @ParameterizedTest
    @CsvSource({
        "1,0,0", "2,0,1", "3,0,1", "4,0,1", "5,0,1", "3,0,0", "1,3,0", "4,1,0", "2,2,0", "0,5,0", "3,1,1", "2,0,3",
        "3,3,0", "6,0,1"
    })
    void invertsEveryKindOfElement(int p, int q, int r) {
        Samples samples = new Samples(p, q, r);
        for (int i = 0; i < (p + q > 5 ? 2 : 20); i++) {
            List<Multivector> elements =
                    new ArrayList<>(List.of(samples.general(), samples.even(), samples.element(k -> k % 2 == 1)));
            for (int k = 0; k <= p + q; k++) {
                elements.add(samples.grade(k));
            }
            for (Multivector x : elements) {
                assertInverts(x, x.inverse());
                if (p + q <= 5) {
                    assertInverts(x, Functions.inverse(x));
                }
            }
        }
    }

    /** The terms of the product are as large as x times its inverse, so rounding is measured against those. */
    private static void assertInverts(Multivector x, Multivector inverse) {
        double bound = TOLERANCE * Math.max(1, largest(x) * largest(inverse) / 100);
        assertWithin(x.mul(inverse), x.algebra().scalar(1), bound);
    }

    @ParameterizedTest
    @CsvSource({
        "3,0,1, 0",
        "3,0,1, e0",
        "3,0,1, e01 + e0123",
        "3,0,1, 1 + e1",
        "3,0,1, 5 + 3 e1 + 4 e2 + e03",
        "4,0,1, e12 + e34",
        "4,0,1, 1 + e1234",
        "5,0,1, 1 + 0.6 e1234 + 0.8 e2345",
        "1,3,0, e1 + e2",
        "4,1,0, 0.6 e1 + 0.8 e2 + e5",
        "3,0,1, NaN + e1",
        "3,0,1, Infinity e1"
    })
    void aNullElementGivesNaN(int p, int q, int r, String text) {
        assertNoAnswer(Algebra.of(p, q, r).parse(text).inverse());
    }

    @Test
    void nearlySingularElementsLoseOnlyWhatTheyMust() {
        Samples pga = Samples.pga(4);
        for (int exponent = -12; exponent < 0; exponent++) {
            double b = 1 + Math.pow(10, exponent);
            Multivector x = pga.parse("e12").add(pga.parse("e34").scale(b));
            Multivector expected =
                    pga.parse("e12").sub(pga.parse("e34").scale(b)).scale(1 / ((b - 1) * (b + 1)));
            double bound = 1e-15 / (b - 1) * largest(expected);
            assertWithin(x.inverse(), expected, bound);
            assertWithin(Functions.inverse(x), expected, bound);
        }
    }

    @Test
    void scaleDoesNotMatter() {
        Multivector x = Samples.pga(5).general();
        for (double scale : new double[] {1e-100, 1e100}) {
            assertClose(x.scale(scale).inverse().scale(scale), x.inverse());
            assertClose(Functions.inverse(x.scale(scale)).scale(scale), x.inverse());
        }
    }

    @Test
    void sparseElementsOfLargeAlgebrasAreQuick() {
        Multivector x = Algebra.of(20, 0, 0).parse("3 + e1 + e2K + e345");
        assertInverts(x, x.inverse());
    }
}
