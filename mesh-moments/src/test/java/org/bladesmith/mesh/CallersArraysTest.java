package org.bladesmith.mesh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.ShortBuffer;
import java.util.Arrays;
import java.util.Random;
import org.bladesmith.algebra.sum.Indices;
import org.bladesmith.algebra.sum.Vertices;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The one-call forms, which know neither the box nor whether the arrays are sound. */
class CallersArraysTest {
    private final Random random = new Random(41);

    private static Moments enclosed(Complex boundary) {
        return Moments.enclosedBy(boundary.dimension(), boundary.coordinates(), boundary.indices());
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4, 5, 6})
    void aBodyOfAnySizeAnywhereAgreesWithExactArithmetic(int d) {
        Complex lump = Samples.lump(random, d);
        for (Complex placed : new Complex[] {Samples.placed(lump, 1e-9, 1e-3), Samples.placed(lump, 1e9, 1e15)}) {
            Reference.inside(placed).check(enclosed(placed), 1e-13);
        }
    }

    @Test
    void aFarBodyThatTheSampleMissesKeepsItsDigits() {
        Complex many = Samples.star(random, 20_000, 1e-4);
        for (double distance : new double[] {30, 1e5}) {
            Complex both = Samples.union(many, Samples.placed(Samples.star(random, 5, 0.1), 1, distance));
            Reference.inside(both).check(enclosed(both), distance < 100 ? 1e-13 : 1e-10);
        }
        Complex speck =
                Samples.union(Samples.placed(many, 1e-6, 0), Samples.placed(Samples.star(random, 5, 0.1), 1, 9));
        Reference.inside(speck).check(enclosed(speck), 1e-13);
    }

    @Test
    void whatEnclosesNothingIsEmpty() {
        Complex sheet = Samples.cells(random, 3, 2, 700);
        assertThat(enclosed(Samples.union(sheet, Samples.reversed(sheet))).isEmpty())
                .isTrue();
        assertThat(Moments.enclosedBy(3, new double[0], new int[0]).isEmpty()).isTrue();
    }

    @Test
    void floatsAndUnsignedShortsAreReadWhereTheyLie() {
        Complex polygon = Samples.star(random, 40_000, 1e-4);
        float[] floats = new float[2 * polygon.vertexCount()];
        double[] widened = polygon.coordinates();
        Arrays.setAll(widened, i -> floats[i] = (float) widened[i]);
        ShortBuffer shorts = ShortBuffer.allocate(2 * polygon.cellCount());
        Arrays.stream(polygon.indices()).forEach(vertex -> shorts.put((short) vertex));
        Reference expected = Reference.of(Moments.enclosedBy(Complex.wrap(2, 1, widened, polygon.indices())));
        expected.check(Moments.enclosedBy(2, floats, polygon.indices()), 1e-14);
        expected.check(Moments.enclosedBy(Vertices.of(2, floats), Indices.of(2, shorts.flip())), 1e-14);
    }

    @Test
    void otherCellsAreMeasuredAsInAComplex() {
        Complex outline = Samples.lifted(Samples.star(random, 50, 0.1), 3);
        Vertices vertices = Vertices.of(3, outline.coordinates());
        Indices edges = Indices.of(2, outline.indices());
        assertThat(Moments.enclosedBy(vertices, edges)).isEqualTo(Moments.enclosedBy(outline));
        Reference.ofCells(outline).check(Moments.of(vertices, edges), 1e-13);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1234, 9999})
    void aFaultIsNamedWhereverItLies(int place) {
        Complex polygon = Samples.star(random, 10_000, 1e-4);
        for (double bad : new double[] {Double.NaN, Double.NEGATIVE_INFINITY}) {
            double[] x = polygon.coordinates();
            x[2 * place + 1] = bad;
            assertThatThrownBy(() -> Moments.enclosedBy(2, x, polygon.indices()))
                    .hasMessage("vertex " + place + " has a coordinate that is not finite: " + bad);
        }
        for (int bad : new int[] {-1, 10_000, Integer.MIN_VALUE + 7}) {
            int[] indices = polygon.indices();
            indices[2 * place] = bad;
            assertThatThrownBy(() -> Moments.enclosedBy(2, polygon.coordinates(), indices))
                    .isInstanceOf(IllegalArgumentException.class)
                    .hasMessageStartingWith("cell " + place + " uses vertex " + bad + ", but there are 10000");
        }
    }

    @Test
    void aVertexThatNoCellUsesMayHoldAnything() {
        double[] x = {0, 0, 1, 0, 0, 1, Double.NaN, Double.NaN};
        assertThat(Moments.enclosedBy(2, x, new int[] {0, 1, 1, 2, 2, 0}).magnitude())
                .isEqualTo(0.5);
        assertThat(Moments.enclosedBy(2, x, new int[] {0, 1, 1, 0}).isEmpty()).isTrue();
    }

    @Test
    void momentsThatOverflowAreRefused() {
        assertThatThrownBy(() -> enclosed(Samples.placed(Samples.lump(random, 3), 1e100, 0)))
                .hasMessageContaining("too large");
    }
}
