package org.bladesmith.mesh.formula;

import java.util.Arrays;
import java.util.List;
import org.bladesmith.algebra.Algebra;
import org.bladesmith.algebra.Multivector;
import org.bladesmith.algebra.internal.SumKernel;
import org.jspecify.annotations.Nullable;

/** The formulas that are summed over cells. Each has the name of its method, which says what it takes and gives. */
public enum Summand {
    CELL_MOMENTS,
    CONE_MOMENTS,
    CARRIER,
    FLUX,
    FACET_MAGNITUDE,
    FACET_NORMAL,
    FACET_SIGHTING,
    WET_CONE,
    WET_CONE_AND_GAP,
    FLUID_MOMENTS,
    GAP_MOMENTS,
    CARRIER_MOMENTS;

    /** Returns the kernel for facets, which have d vertices. */
    public SumKernel kernel(int d) {
        return kernel(d, d);
    }

    /** Returns the generated kernel where there is one, for d = 2..5, and else the formula run on multivectors. */
    public SumKernel kernel(int d, int vertices) {
        SumKernel generated = generated(d, vertices);
        return generated != null ? generated : interpreted(d, vertices);
    }

    @Nullable
    SumKernel generated(int d, int vertices) {
        return switch (this) {
            case CELL_MOMENTS -> FormulasSums.cellMoments(d, vertices);
            case CONE_MOMENTS -> FormulasSums.coneMoments(d, vertices);
            case CARRIER -> CarrierFormulasSums.carrier(d, vertices);
            case FLUX -> CarrierFormulasSums.flux(d, vertices);
            case FACET_MAGNITUDE -> FacetFormulasSums.facetMagnitude(d, vertices);
            case FACET_NORMAL -> FacetFormulasSums.facetNormal(d, vertices);
            case FACET_SIGHTING -> FacetFormulasSums.facetSighting(d, vertices);
            case WET_CONE -> TankFormulasSums.wetCone(d, vertices);
            case WET_CONE_AND_GAP -> TankFormulasSums.wetConeAndGap(d, vertices);
            case FLUID_MOMENTS -> TankFormulasSums.fluidMoments(d, vertices);
            case GAP_MOMENTS -> TankFormulasSums.gapMoments(d, vertices);
            case CARRIER_MOMENTS -> TankFormulasSums.carrierMoments(d, vertices);
        };
    }

    SumKernel interpreted(int d, int vertices) {
        return (shared, coordinates, indices, from, to, totals) -> {
            double[][] parameters = new double[Math.min(3, shared.length / d)][];
            Arrays.setAll(parameters, i -> Arrays.copyOfRange(shared, i * d, (i + 1) * d));
            SumKernel.interpreted(d, vertices, (first, cell) -> apply(first, parameters, cell))
                    .add(shared, coordinates, indices, from, to, totals);
        };
    }

    private List<Multivector> apply(Multivector first, double[][] shared, List<Multivector> cell) {
        Algebra<Multivector> pga = first.algebra();
        return switch (this) {
            case CELL_MOMENTS -> Formulas.cellMoments(first, cell);
            case CONE_MOMENTS -> Formulas.coneMoments(first, cell);
            case CARRIER -> CarrierFormulas.carrier(first, cell);
            case FLUX -> CarrierFormulas.flux(first, pga.direction(shared[1]), cell);
            case FACET_MAGNITUDE -> FacetFormulas.facetMagnitude(first, cell);
            case FACET_NORMAL -> FacetFormulas.facetNormal(first, cell);
            case FACET_SIGHTING -> FacetFormulas.facetSighting(first, cell);
            case WET_CONE -> TankFormulas.wetCone(first, pga.point(shared[1]), pga.direction(shared[2]), cell);
            case WET_CONE_AND_GAP ->
                TankFormulas.wetConeAndGap(first, pga.point(shared[1]), pga.direction(shared[2]), cell);
            case FLUID_MOMENTS -> TankFormulas.fluidMoments(first, pga.point(shared[1]), cell);
            case GAP_MOMENTS -> TankFormulas.gapMoments(first, pga.direction(shared[1]), cell);
            case CARRIER_MOMENTS -> TankFormulas.carrierMoments(first, cell);
        };
    }
}
