package org.bladesmith.mesh.solid.mend;

import org.bladesmith.mesh.cells.Facets;

/**
 * Something that mending found.
 *
 * @param magnitude that of the facets; for an opening its gap, and for a body what it encloses
 * @param facets their numbers in the input, ascending; for an opening, those along its rim
 * @param caps the numbers of the facets that close an opening
 * @param closes the volume of the shells that those are part of
 */
@SuppressWarnings("ArrayRecordComponent") // handed over once, and never compared
public record Flaw(Cause cause, double[] place, double magnitude, int[] facets, int[] caps, double closes) {
    /** What is wrong. */
    public enum Cause {
        /** Openings, from the most certain to the least: one with next to no gap; flat; in a few planes; any other. */
        CRACK,
        HOLE,
        FOLDED_HOLE,
        BENT_HOLE,

        FLIPPED,
        INSIDE_OUT,
        REPEATED,
        REPEATED_BODY,
        TWO_SIDED,
        SHEET,

        /** The surface meets its own back. */
        TWIST,

        /** These are found after mending, where shells are put together. */
        OVERLAP,
        EVEN_OVERLAP,
        NESTED,
        BACKWARD,
        LOBES
    }

    public Flaw(Cause cause, double[] place, double magnitude, int[] facets) {
        this(cause, place, magnitude, facets, new int[0], 0);
    }

    /** Takes the centre of the first facet, and the magnitude of all. */
    static Flaw of(Cause cause, Facets mesh, int... facets) {
        double[] place = cause == Cause.SHEET ? mesh.leastCenter(facets) : mesh.center(facets[0]);
        return new Flaw(cause, place, mesh.magnitude(facets), facets);
    }
}
