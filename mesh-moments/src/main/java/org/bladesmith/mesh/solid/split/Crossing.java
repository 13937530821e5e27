package org.bladesmith.mesh.solid.split;

import org.bladesmith.mesh.solid.exact.ExactLine;
import org.bladesmith.mesh.solid.exact.ExactPoint;

/**
 * A segment in a {@link ConvexPart}, across which the {@link Layers} change.
 *
 * @param fromEdge the edge of the part that its first end lies on, or {@link #INSIDE}; a corner belongs to the edge
 *     that ends there
 * @param change how much greater the layers are on its left than on its right
 */
record Crossing(ExactLine line, ExactPoint from, int fromEdge, ExactPoint to, int toEdge, long change) {
    static final int INSIDE = -1;
}
