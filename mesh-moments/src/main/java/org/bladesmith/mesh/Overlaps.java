package org.bladesmith.mesh;

/**
 * What counts as material where a boundary winds round a point more than once, as it does where bodies overlap.
 * Beyond 5D, facets that cross are refused, except under {@link #SUM}.
 */
public enum Overlaps {
    /** Every point that the boundary winds round at least once, counted once. This is the default. */
    UNION,

    /** Every point as often as the boundary winds round it. Nothing is searched, so this is the quickest. */
    SUM,

    /** Every point that the boundary winds round an odd number of times: for cavities that face outward. */
    EVEN_ODD
}
