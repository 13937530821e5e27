package org.bladesmith.mesh.mend;

/**
 * A connected set of unmatched ridges, and what closes it.
 *
 * @param place the mean of its vertices; for a crack, one of them
 * @param gap the magnitude of the summed carriers of its caps, loop by loop
 * @param isCrack whether the gap is next to nothing for a rim of its size
 * @param facets those along its rim, ascending
 * @param caps the numbers of the facets added
 */
@SuppressWarnings("ArrayRecordComponent") // handed over once, and never compared
public record Hole(double[] place, double gap, boolean isCrack, int[] facets, int[] caps) {}
