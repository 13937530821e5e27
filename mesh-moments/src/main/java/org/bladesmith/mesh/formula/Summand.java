package org.bladesmith.mesh.formula;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.bladesmith.algebra.Algebra;
import org.bladesmith.algebra.Multivector;
import org.bladesmith.algebra.sum.SumKernel;
import org.jspecify.annotations.Nullable;

/** The formulas that are summed over cells. Each has the name of its method, which says what it takes and gives. */
public enum Summand {
    MAGNITUDE(0),
    CONE(1),
    CELL_MOMENTS(1),
    CONE_MOMENTS(1),
    CARRIER(1),
    FLUX(2),
    LEAK(2),
    FACET_NORMAL(0),
    FACET_SIGHTING(1),
    WET_CONE(3),
    WET_CONE_AND_GAP(3),
    FLUID_MOMENTS(2),
    GAP_MOMENTS(2),
    CARRIER_MOMENTS(1);

    /** Making one runs its formula once, so they are kept. */
    private static final Map<List<Object>, SumKernel> INTERPRETED = new ConcurrentHashMap<>();

    /** How many points and directions stand before the cell. */
    final int sharedCount;

    Summand(int sharedCount) {
        this.sharedCount = sharedCount;
    }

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
            case MAGNITUDE -> FormulasSums.magnitude(d, vertices);
            case CONE -> FormulasSums.cone(d, vertices);
            case CELL_MOMENTS -> FormulasSums.cellMoments(d, vertices);
            case CONE_MOMENTS -> FormulasSums.coneMoments(d, vertices);
            case CARRIER -> CarrierFormulasSums.carrier(d, vertices);
            case FLUX -> CarrierFormulasSums.flux(d, vertices);
            case LEAK -> CarrierFormulasSums.leak(d, vertices);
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
        return INTERPRETED.computeIfAbsent(List.of(this, d, vertices), unused -> new Interpreted(this, d, vertices));
    }

    List<Multivector> apply(double[][] shared, List<Multivector> cell) {
        Algebra<Multivector> pga = cell.get(0).algebra();
        Multivector first = sharedCount == 0 ? pga.origin() : pga.point(shared[0]);
        return switch (this) {
            case MAGNITUDE -> List.of(Formulas.magnitude(cell));
            case CONE -> List.of(Formulas.cone(first, cell));
            case CELL_MOMENTS -> Formulas.cellMoments(first, cell);
            case CONE_MOMENTS -> Formulas.coneMoments(first, cell);
            case CARRIER -> CarrierFormulas.carrier(first, cell);
            case FLUX -> CarrierFormulas.flux(first, pga.direction(shared[1]), cell);
            case LEAK -> CarrierFormulas.leak(first, pga.direction(shared[1]), cell);
            case FACET_NORMAL -> FacetFormulas.facetNormal(cell);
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
