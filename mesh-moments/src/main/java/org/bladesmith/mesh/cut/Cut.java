package org.bladesmith.mesh.cut;

import org.bladesmith.mesh.sum.Distribution;

/** The sums of one cut. The wetted area is that of the wet facets, without the caps. */
public record Cut(Distribution fluid, Distribution surface, double wettedArea) {}
