package org.bladesmith.mesh.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.bladesmith.algebra.Algebra;
import org.bladesmith.algebra.Multivector;
import org.bladesmith.algebra.sum.Indices;
import org.bladesmith.algebra.sum.SumFamily;
import org.bladesmith.algebra.sum.SumKernel;
import org.bladesmith.algebra.sum.Vertices;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Each kernel, generated or interpreted, against its own formula on multivectors. */
class KernelsTest {
    /** Several blocks of a vector loop or a staged one, with some left over. */
    private static final int CELLS = 571;

    /** Too few for the vector loop, so the scalar one runs. */
    private static final int SHORT_RANGE = 5;

    private final Random random = new Random(12);

    interface Formula {
        List<Multivector> apply(Shared shared, List<Multivector> cell);
    }

    /** Reads the shared numbers as the parameter at a place. */
    record Shared(Algebra<Multivector> pga, List<double[]> numbers) {
        Multivector point(int i) {
            return pga.point(numbers.get(i));
        }

        Multivector direction(int i) {
            return pga.direction(numbers.get(i));
        }
    }

    private static Arguments sum(SumFamily family, int fewestCorners, Formula formula) {
        return Arguments.of(family, fewestCorners, formula);
    }

    /** With 0 for the fewest corners, a sum is over facets alone. */
    static Stream<Arguments> sums() {
        return Stream.of(
                sum(FormulasSums.MAGNITUDE, 2, (s, cell) -> List.of(Formulas.magnitude(cell))),
                sum(FormulasSums.SWEPT_CONE, 0, (s, cell) -> List.of(Formulas.cone(s.point(0), cell))),
                sum(FormulasSums.CELL_MOMENTS, 1, (s, cell) -> Formulas.cellMoments(s.point(0), cell)),
                sum(FormulasSums.CONE_MOMENTS, 0, (s, cell) -> Formulas.coneMoments(s.point(0), cell)),
                sum(CarrierFormulasSums.CARRIER, 1, (s, cell) -> CarrierFormulas.carrier(s.point(0), cell)),
                sum(CarrierFormulasSums.FLUX, 0, (s, cell) -> CarrierFormulas.flux(s.point(0), s.direction(1), cell)),
                sum(FacetFormulasSums.FACET_NORMAL, 0, (s, cell) -> FacetFormulas.facetNormal(cell)),
                sum(FacetFormulasSums.FACET_SIGHTING, 0, (s, cell) -> FacetFormulas.facetSighting(s.point(0), cell)),
                sum(
                        TankFormulasSums.WET_CONE,
                        0,
                        (s, cell) -> TankFormulas.wetCone(s.point(0), s.point(1), s.direction(2), cell)),
                sum(
                        TankFormulasSums.WET_CONE_AND_GAP,
                        0,
                        (s, cell) -> TankFormulas.wetConeAndGap(s.point(0), s.point(1), s.direction(2), cell)),
                sum(
                        TankFormulasSums.FLUID_MOMENTS,
                        0,
                        (s, cell) -> TankFormulas.fluidMoments(s.point(0), s.point(1), cell)),
                sum(
                        TankFormulasSums.GAP_MOMENTS,
                        0,
                        (s, cell) -> TankFormulas.gapMoments(s.point(0), s.direction(1), cell)),
                sum(TankFormulasSums.CARRIER_MOMENTS, 0, (s, cell) -> TankFormulas.carrierMoments(s.point(0), cell)));
    }

    @ParameterizedTest
    @MethodSource("sums")
    void everyKernelAgreesWithItsFormula(SumFamily family, int fewestCorners, Formula formula) {
        for (int d = fewestCorners == 0 ? 2 : 1; d <= 6; d++) {
            int most = fewestCorners == 0 ? d : d + 1;
            for (int corners = fewestCorners == 0 ? d : fewestCorners; corners <= most; corners++) {
                SumKernel kernel = family.kernel(d, corners);
                boolean isGenerated = kernel.getClass().getPackage().equals(Formulas.class.getPackage());
                assertThat(isGenerated).isEqualTo(d >= 2 && d <= 5);
                compare(kernel, formula, isGenerated ? CELLS : 20);
            }
        }
    }

    /** Compares on a range that starts past the first cell, onto totals that are not zero. */
    private void compare(SumKernel kernel, Formula formula, int cells) {
        int d = kernel.dimension();
        int corners = kernel.corners();
        Algebra<Multivector> pga = Algebra.of(d, 0, 1);
        double[] shared = random.doubles(3L * d, -1, 1).toArray();
        double[] coordinates = random.doubles(1000L * d, -1, 1).toArray();
        int[] indices = random.ints((cells + 2L) * corners, 0, 1000).toArray();
        double[] expected = random.doubles(kernel.size() + 1L, -1, 1).toArray();
        double[] atOnce = expected.clone();
        double[] inPieces = expected.clone();
        Shared parameters = new Shared(
                pga,
                Stream.of(0, d, 2 * d)
                        .map(at -> Arrays.copyOfRange(shared, at, at + d))
                        .toList());
        for (int cell = 1; cell < cells; cell++) {
            List<Multivector> results = formula.apply(
                    parameters,
                    Arrays.stream(indices, cell * corners, (cell + 1) * corners)
                            .mapToObj(
                                    vertex -> pga.point(Arrays.copyOfRange(coordinates, vertex * d, (vertex + 1) * d)))
                            .toList());
            assertThat(results).hasSize(kernel.size());
            for (int i = 0; i < results.size(); i++) {
                expected[i] += results.get(i).scalar();
            }
        }
        kernel.add(shared, coordinates, indices, 1, cells, atOnce);
        for (int from = 1; from < cells; from += SHORT_RANGE) {
            kernel.add(shared, coordinates, indices, from, Math.min(from + SHORT_RANGE, cells), inPieces);
        }
        double tolerance = 1e-13 * Arrays.stream(expected).map(Math::abs).max().orElseThrow();
        assertThat(atOnce).as("%d corners in %dD", corners, d).containsExactly(expected, within(tolerance));
        assertThat(inPieces).as("%d corners in %dD, scalar", corners, d).containsExactly(expected, within(tolerance));
        double[] own = Arrays.copyOf(shared, kernel.sharedSize());
        double[] all = new double[kernel.size()];
        kernel.add(own, coordinates, indices, 0, cells + 2, all);
        assertThat(kernel.sum(
                        own,
                        Vertices.of(d, coordinates),
                        Indices.of(corners, indices).laidOut()))
                .as("%d corners in %dD, laid out", corners, d)
                .containsExactly(all, within(tolerance));
    }
}
