package org.bladesmith.mesh.mend;

import org.bladesmith.mesh.cells.Facets;

/**
 * Facets that share a fault.
 *
 * @param facets their numbers in the input, ascending
 */
@SuppressWarnings("ArrayRecordComponent") // handed over once, and never compared
public record Flaw(double[] place, double magnitude, int[] facets) {
    /** Takes the centre of the first facet, and the magnitude of all. */
    static Flaw of(Facets mesh, int[] facets) {
        return new Flaw(mesh.center(facets[0]), mesh.magnitude(facets), facets);
    }
}
