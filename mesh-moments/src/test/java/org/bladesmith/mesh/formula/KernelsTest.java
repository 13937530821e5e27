package org.bladesmith.mesh.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.bladesmith.algebra.sum.Indices;
import org.bladesmith.algebra.sum.SumKernel;
import org.bladesmith.algebra.sum.Vertices;
import org.bladesmith.algebra.support.Cpu;
import org.bladesmith.algebra.support.RowLoop;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Each generated kernel against its own formula on multivectors. */
class KernelsTest {
    /** Several blocks of a vector loop or a staged one, with some left over. */
    private static final int CELLS = 571;

    /** Too few for the vector loop, so the scalar one runs. */
    private static final int SHORT_RANGE = 5;

    private final Random random = new Random(12);
    private int compared;

    @ParameterizedTest
    @EnumSource
    void theLibraryUsesGeneratedKernelsThatAgreeWithTheFormula(Summand summand) {
        for (int d = 1; d <= 6; d++) {
            for (int vertices = 1; vertices <= d + 1; vertices++) {
                SumKernel generated = summand.generated(d, vertices);
                if (generated != null) {
                    assertThat(summand.kernel(d, vertices)).isSameAs(generated);
                    compare(d, vertices, generated, summand.interpreted(d, vertices));
                }
            }
        }
        assertThat(compared)
                .isEqualTo(
                        switch (summand) {
                            case CELL_MOMENTS, CARRIER -> 18;
                            case MAGNITUDE -> 14;
                            default -> 4;
                        });
    }

    /** Without this the results would be the same, and a {@code Deformable} no faster than a complex. */
    @ParameterizedTest
    @EnumSource(names = {"MAGNITUDE", "CONE", "CELL_MOMENTS", "CONE_MOMENTS"})
    void theMomentsAreFoundToTakeCornersInAnyOrder(Summand summand) throws ReflectiveOperationException {
        Method rowLoop = SumKernel.class.getDeclaredMethod("rowLoop");
        rowLoop.setAccessible(true);
        for (int d = 2; d <= 5; d++) {
            RowLoop loop = (RowLoop) rowLoop.invoke(summand.kernel(d));
            assertThat(loop != null && loop.takesAnyOrder()).as("in %dD", d).isEqualTo(Cpu.FMA);
        }
    }

    /** Compares on a range that starts past the first cell, onto totals that are not zero. */
    private void compare(int d, int vertices, SumKernel generated, SumKernel formula) {
        double[] shared = random.doubles(3L * d, -1, 1).toArray();
        double[] coordinates = random.doubles(1000L * d, -1, 1).toArray();
        int[] indices = random.ints((CELLS + 2L) * vertices, 0, 1000).toArray();
        double[] expected =
                random.doubles((d + 1L) * MomentRow.length(d) + 1, -1, 1).toArray();
        double[] atOnce = expected.clone();
        double[] inPieces = expected.clone();
        formula.add(shared, coordinates, indices, 1, CELLS, expected);
        generated.add(shared, coordinates, indices, 1, CELLS, atOnce);
        for (int from = 1; from < CELLS; from += SHORT_RANGE) {
            generated.add(shared, coordinates, indices, from, Math.min(from + SHORT_RANGE, CELLS), inPieces);
        }
        double tolerance = 1e-13 * Arrays.stream(expected).map(Math::abs).max().orElseThrow();
        assertThat(atOnce).as("%d vertices in %dD", vertices, d).containsExactly(expected, within(tolerance));
        assertThat(inPieces).as("%d vertices in %dD, scalar", vertices, d).containsExactly(expected, within(tolerance));
        double[] own = Arrays.copyOf(shared, generated.sharedSize());
        double[] all = new double[generated.size()];
        generated.add(own, coordinates, indices, 0, CELLS + 2, all);
        Indices laidOut = Indices.of(vertices, indices).laidOut();
        assertThat(generated.sum(own, Vertices.of(d, coordinates), laidOut))
                .as("%d vertices in %dD, laid out", vertices, d)
                .containsExactly(all, within(tolerance));
        assertThat(List.of(formula.sharedSize(), formula.size())).containsExactly(own.length, all.length);
        compared++;
    }
}
