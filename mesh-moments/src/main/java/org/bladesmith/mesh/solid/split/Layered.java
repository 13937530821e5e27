package org.bladesmith.mesh.solid.split;

/** Facets in parts, with the winding number on both sides of each. */
public interface Layered {
    /** Returns how many parts a facet has: none if it has no extent. */
    int partCount(int facet);

    /** Returns the {@link Layers} of one part of a facet. */
    long layers(int facet, int part);

    /** Returns the least winding number beside any facet. */
    int least();

    int greatest();

    /** Tells whether every facet lies alone between material and none, so that the facets are the solid's surface. */
    boolean isClean();
}
