package org.bladesmith.algebra.internal;

/** The generators of an algebra, and how they multiply: r null ones, then p positive, then q negative. */
public record Metric(int p, int q, int r) {
    /** Returns p + q + r. */
    public int generators() {
        return p + q + r;
    }

    /** Tells whether this is R(d,0,1) with d at least 1. */
    public boolean isPga() {
        return p > 0 && q == 0 && r == 1;
    }

    @Override
    public String toString() {
        return "R(" + p + "," + q + "," + r + ")";
    }
}
