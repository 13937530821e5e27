package org.bladesmith.mesh.solid.union;

import org.bladesmith.mesh.solid.split.Layers;

/** How often a place counts, given its winding number. */
enum FillRule {
    UNION,
    EVEN_ODD,

    /** What adding up the shells counts too often, beside each of those two. */
    OVER_UNION,
    OVER_EVEN_ODD,

    /** Where the surface winds backward. */
    BACKWARD,

    /** Every lobe of a ring as material, or as a hole. */
    LOBES,
    HOLLOW_LOBES;

    /** Returns what adding up counts too often, beside {@link #UNION} or {@link #EVEN_ODD}. */
    FillRule surplus() {
        return this == UNION ? OVER_UNION : OVER_EVEN_ODD;
    }

    int at(int winding) {
        return switch (this) {
            case UNION -> winding > 0 ? 1 : 0;
            case EVEN_ODD -> winding & 1;
            case OVER_UNION -> Math.max(winding - 1, 0);
            case OVER_EVEN_ODD -> Math.max(winding & ~1, 0);
            case BACKWARD -> winding < 0 ? 1 : 0;
            case LOBES -> Math.abs(winding);
            case HOLLOW_LOBES -> -Math.abs(winding);
        };
    }

    /** Returns how often a part is in the boundary of what this counts; negative if it must be turned. */
    int across(long layers) {
        return Layers.isOwn(layers) ? at(Layers.back(layers)) - at(Layers.front(layers)) : 0;
    }
}
