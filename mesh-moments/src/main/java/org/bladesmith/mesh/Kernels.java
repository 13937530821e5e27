package org.bladesmith.mesh;

import java.util.Arrays;
import org.bladesmith.algebra.Algebra;
import org.bladesmith.algebra.Multivector;
import org.bladesmith.algebra.internal.SumKernel;
import org.bladesmith.mesh.mend.FacetKernels;

/** Finds the kernel of a formula: the generated one where there is one, else the formula run on multivectors. */
final class Kernels {
    private Kernels() {}

    /** Returns how many totals the moment kernels have in d dimensions. */
    static int momentCount(int d) {
        return (d + 1) * (d + 2) / 2;
    }

    /** See {@link Formulas#cellMoments}. */
    static SumKernel cellMoments(int d, int k) {
        SumKernel generated = FormulasSums.cellMoments(d, k + 1);
        return generated != null ? generated : SumKernel.interpreted(d, k + 1, Formulas::cellMoments);
    }

    /** See {@link Formulas#coneMoments}. */
    static SumKernel coneMoments(int d) {
        SumKernel generated = FormulasSums.coneMoments(d, d);
        return generated != null ? generated : SumKernel.interpreted(d, d, Formulas::coneMoments);
    }

    /** See {@link CarrierFormulas#carrier}. */
    static SumKernel carrier(int d, int k) {
        SumKernel generated = CarrierFormulasSums.carrier(d, k + 1);
        return generated != null ? generated : SumKernel.interpreted(d, k + 1, CarrierFormulas::carrier);
    }

    /** See {@link CarrierFormulas#flux}. */
    static SumKernel flux(int d) {
        SumKernel generated = CarrierFormulasSums.flux(d, d);
        return generated != null ? generated : interpretedFlux(d);
    }

    static SumKernel interpretedFlux(int d) {
        return (shared, coordinates, indices, from, to, totals) -> {
            Multivector u = Algebra.of(d, 0, 1).direction(Arrays.copyOfRange(shared, d, 2 * d));
            SumKernel.interpreted(d, d, (apex, facet) -> CarrierFormulas.flux(apex, u, facet))
                    .add(shared, coordinates, indices, from, to, totals);
        };
    }

    /** See {@link FacetFormulas}. */
    static FacetKernels facets(int d) {
        SumKernel magnitude = FacetFormulasSums.facetMagnitude(d, d);
        SumKernel normal = FacetFormulasSums.facetNormal(d, d);
        SumKernel sighting = FacetFormulasSums.facetSighting(d, d);
        return new FacetKernels(
                magnitude != null ? magnitude : SumKernel.interpreted(d, d, FacetFormulas::facetMagnitude),
                normal != null ? normal : SumKernel.interpreted(d, d, FacetFormulas::facetNormal),
                sighting != null ? sighting : SumKernel.interpreted(d, d, FacetFormulas::facetSighting));
    }
}
