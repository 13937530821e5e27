package org.bladesmith.mesh.mend;

import org.bladesmith.mesh.cells.Facets;

/**
 * Something that mending found.
 *
 * @param magnitude that of the facets; for an opening its gap, and for a body what it encloses
 * @param facets their numbers in the input, ascending; for an opening, those along its rim
 * @param caps the numbers of the facets that close an opening
 */
@SuppressWarnings("ArrayRecordComponent") // handed over once, and never compared
public record Flaw(Cause cause, double[] place, double magnitude, int[] facets, int[] caps) {
    /** What is wrong. A crack is an opening whose gap is next to nothing; at a twist, the surface meets its own back. */
    public enum Cause {
        HOLE,
        CRACK,
        FLIPPED,
        INSIDE_OUT,
        REPEATED,
        TWIST,

        /** These are found after mending, where shells are put together. */
        OVERLAP,
        EVEN_OVERLAP,
        NESTED,
        BACKWARD,
        LOBES
    }

    /** Takes the centre of the first facet, and the magnitude of all. */
    static Flaw of(Cause cause, Facets mesh, int... facets) {
        return new Flaw(cause, mesh.center(facets[0]), mesh.magnitude(facets), facets, new int[0]);
    }
}
