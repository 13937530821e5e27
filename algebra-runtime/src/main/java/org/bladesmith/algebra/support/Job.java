package org.bladesmith.algebra.support;

/** What one loop of a sum computes. {@link Fields} says which arrays it takes. */
public enum Job {
    /** The results. */
    VALUES,
    /** The totals, and the derivatives of their weighted sum. The weights follow the shared numbers. */
    GRADIENT,
    /** The Hessian times a direction. That of a shared variable follows the shared numbers. */
    PRODUCT,
    /**
     * Each cell's Hessian, from the start of its array on. It has a square, row by row, for each corner a and each corner
     * b ≥ a. A variable that is not at the corners has one square.
     */
    BLOCKS
}
