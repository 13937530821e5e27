package org.bladesmith.algebra;

import org.bladesmith.algebra.internal.MetricReader;

/**
 * The signature R(p,q,r): how many generators square to +1, -1 and 0.
 *
 * <p>Null generators come first, then positive, then negative. Numbering starts at {@code e0} where there is a null
 * generator, else at {@code e1}, and goes on after 9 with {@code eA}, {@code eB}, and so on. An algebra may
 * also name its own generators; see {@link Algebra#of(java.util.List, String...)}.
 *
 * @param p the number of generators that square to +1
 * @param q the number that square to -1
 * @param r the number that square to 0
 */
public record Signature(int p, int q, int r) {
    /** Refuses negative counts, and more than 30 generators. */
    public Signature {
        if (p < 0 || q < 0 || r < 0 || (long) p + q + r > MetricReader.MOST_GENERATORS) {
            throw new IllegalArgumentException("R(" + p + "," + q + "," + r
                    + ") is not a signature: the counts must not be negative, and may total at most "
                    + MetricReader.MOST_GENERATORS);
        }
    }

    /** Returns p + q + r. */
    public int generators() {
        return p + q + r;
    }

    /** Tells whether this is R(d,0,1) with d at least 1: the plane-based algebra of d-dimensional space. */
    public boolean isPga() {
        return p > 0 && q == 0 && r == 1;
    }

    @Override
    public String toString() {
        return "R(" + p + "," + q + "," + r + ")";
    }
}
