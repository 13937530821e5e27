package org.bladesmith.mesh;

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
