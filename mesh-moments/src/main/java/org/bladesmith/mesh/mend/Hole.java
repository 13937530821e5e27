package org.bladesmith.mesh.mend;

/**
 * A connected set of unmatched ridges, and what closes it.
 *
 * @param center the mean of its vertices
 * @param gap the magnitude of the summed carriers of its caps, loop by loop
 * @param facets those along its rim, ascending
 * @param caps the numbers of the facets added
 */
@SuppressWarnings("ArrayRecordComponent") // handed over once, and never compared
public record Hole(double[] center, double gap, int[] facets, int[] caps) {}
