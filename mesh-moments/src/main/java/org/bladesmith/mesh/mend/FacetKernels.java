package org.bladesmith.mesh.mend;

import org.bladesmith.algebra.internal.SumKernel;

/**
 * All the geometry that mending needs, as kernels over facets. The first two ignore the shared point, so any array of
 * coordinates serves as one.
 *
 * @param magnitude one total
 * @param normal d totals: the outward normal, as long as the facet is large
 * @param sighting d + 1 totals, which all have one sign where the facet is straight above the shared point along the
 *     last axis: positive if it faces away
 */
public record FacetKernels(SumKernel magnitude, SumKernel normal, SumKernel sighting) {}
