package org.bladesmith.mesh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.function.BiConsumer;
import org.bladesmith.algebra.internal.SumKernel;
import org.bladesmith.mesh.cut.CutKernels;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** Each generated kernel against its own formula on multivectors. */
class KernelsTest {
    /** Several blocks of a vector loop or a staged one, with some left over. */
    private static final int CELLS = 571;

    /** Too few for the vector loop, so the scalar one runs. */
    private static final int SHORT_RANGE = 5;

    private final Random random = new Random(12);
    private int compared;

    @Test
    void cellMoments() {
        forEveryCell((d, n) ->
                compare(d, n, FormulasSums.cellMoments(d, n), SumKernel.interpreted(d, n, Formulas::cellMoments)));
        assertThat(compared).isEqualTo(18);
    }

    @Test
    void coneMoments() {
        forEveryCell((d, n) ->
                compare(d, n, FormulasSums.coneMoments(d, n), SumKernel.interpreted(d, n, Formulas::coneMoments)));
        assertThat(compared).isEqualTo(4);
    }

    @Test
    void carriers() {
        forEveryCell((d, n) -> compare(
                d, n, CarrierFormulasSums.carrier(d, n), SumKernel.interpreted(d, n, CarrierFormulas::carrier)));
        assertThat(compared).isEqualTo(18);
    }

    @Test
    void fluxes() {
        forEveryCell((d, n) -> compare(d, n, CarrierFormulasSums.flux(d, n), Kernels.interpretedFlux(d)));
        assertThat(compared).isEqualTo(4);
    }

    @Test
    void facetChecks() {
        for (int d = 2; d <= 5; d++) {
            compare(
                    d,
                    d,
                    FacetFormulasSums.facetMagnitude(d, d),
                    SumKernel.interpreted(d, d, FacetFormulas::facetMagnitude));
            compare(d, d, FacetFormulasSums.facetNormal(d, d), SumKernel.interpreted(d, d, FacetFormulas::facetNormal));
            compare(
                    d,
                    d,
                    FacetFormulasSums.facetSighting(d, d),
                    SumKernel.interpreted(d, d, FacetFormulas::facetSighting));
        }
        assertThat(compared).isEqualTo(12);
    }

    @Test
    void cuts() {
        for (int d = 2; d <= 5; d++) {
            CutKernels generated = TankKernels.of(d);
            CutKernels formulas = TankKernels.interpreted(d);
            compare(d, d, generated.wetCone(), formulas.wetCone());
            compare(d, d, generated.wetConeAndGap(), formulas.wetConeAndGap());
            compare(d, d, generated.fluidMoments(), formulas.fluidMoments());
            compare(d, d, generated.gapMoments(), formulas.gapMoments());
            compare(d, d, generated.carrierMoments(), formulas.carrierMoments());
        }
        assertThat(compared).isEqualTo(20).isEqualTo(4 * (CutKernels.class.getRecordComponents().length - 1));
    }

    @Test
    void theLibraryUsesTheGeneratedKernels() {
        for (int d = 2; d <= 5; d++) {
            assertThat(Kernels.coneMoments(d)).isSameAs(FormulasSums.coneMoments(d, d));
            assertThat(Kernels.cellMoments(d, 1)).isSameAs(FormulasSums.cellMoments(d, 2));
            assertThat(Kernels.carrier(d, 1)).isSameAs(CarrierFormulasSums.carrier(d, 2));
            assertThat(Kernels.flux(d)).isSameAs(CarrierFormulasSums.flux(d, d));
        }
    }

    private static void forEveryCell(BiConsumer<Integer, Integer> dimensionAndVertices) {
        for (int d = 1; d <= 6; d++) {
            for (int vertices = 1; vertices <= d + 1; vertices++) {
                dimensionAndVertices.accept(d, vertices);
            }
        }
    }

    /** Compares on a range that starts past the first cell, onto totals that are not zero. */
    private void compare(int d, int vertices, @Nullable SumKernel generated, SumKernel formula) {
        if (generated == null) {
            return;
        }
        double[] shared = random.doubles(3L * d, -1, 1).toArray();
        double[] coordinates = random.doubles(1000L * d, -1, 1).toArray();
        int[] indices = random.ints((CELLS + 2L) * vertices, 0, 1000).toArray();
        double[] expected =
                random.doubles((d + 1L) * Kernels.momentCount(d) + 1, -1, 1).toArray();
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
        compared++;
    }
}
