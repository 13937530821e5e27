package org.bladesmith.io.urdf;

import org.bladesmith.mesh.Complex;
import org.bladesmith.mesh.Moments;

/** One box, cylinder, sphere, capsule or mesh, in the frame of its link. */
public interface LinkShape {
    /** Returns exact moments at density 1. Their mass is the shape's volume; their magnitude means nothing. */
    Moments moments();

    /** Tells whether its {@link #boundary} only approaches it. */
    boolean isCurved();

    /** Returns closed, outward triangles. Those of a curved shape lie inside it, and the fine ones are half as wide. */
    Complex boundary(boolean fine);

    /** Returns how many triangles the fine boundary has, without making one that is curved. */
    default int facetCount() {
        return boundary(true).cellCount();
    }

    /** Returns a point of the shape that lies farthest along a direction. */
    double[] support(double[] direction);

    /** Returns the distance from a point to the shape's farthest. */
    double reach(double[] point);
}
