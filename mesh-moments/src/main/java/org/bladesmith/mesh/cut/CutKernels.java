package org.bladesmith.mesh.cut;

import org.bladesmith.algebra.internal.SumKernel;

/**
 * The sums over facets that a cut needs in one dimension. The formulas of the same names in {@code TankFormulas} say
 * what each takes and returns.
 */
public record CutKernels(
        int dimension,
        SumKernel wetCone,
        SumKernel wetConeAndGap,
        SumKernel fluidMoments,
        SumKernel gapMoments,
        SumKernel carrierMoments) {}
