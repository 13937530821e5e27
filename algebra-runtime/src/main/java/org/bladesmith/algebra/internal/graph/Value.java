package org.bladesmith.algebra.internal.graph;

/**
 * A number times a node. Signs and constant factors ride along here and cost nothing until a sum or a result needs
 * them, so a - b and b - a share one node, and a factor common to a whole sum is applied once.
 */
public record Value(double factor, Node node) {
    public boolean isZero() {
        return factor == 0;
    }

    /** Tells whether this is the number {@link #factor}. */
    public boolean isConstant() {
        return node.op() == Op.CONSTANT && node.constant() == 1;
    }

    public boolean is(double number) {
        return isConstant() && factor == number;
    }
}
