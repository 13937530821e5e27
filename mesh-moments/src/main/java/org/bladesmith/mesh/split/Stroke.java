package org.bladesmith.mesh.split;

import org.bladesmith.mesh.exact.Ruler;
import org.bladesmith.mesh.exact.Spot;

/**
 * A segment in a {@link Tile}, across which the {@link Layers} change.
 *
 * @param fromEdge the edge of the tile that its first end lies on, or {@link #INSIDE}; a corner belongs to the edge
 *     that ends there
 * @param change how much greater the layers are on its left than on its right
 */
record Stroke(Ruler line, Spot from, int fromEdge, Spot to, int toEdge, long change) {
    static final int INSIDE = -1;
}
