package org.bladesmith.algebra.internal.graph;

/** What a node of the graph, or a step of a program, does. */
public enum Op {
    INPUT,
    CONSTANT,
    NEG,
    ADD,
    SUB,
    MUL,
    DIV,
    /** A {@link org.bladesmith.algebra.internal.ScalarFunction} of one or two operands. */
    CALL,
    /** The second operand if the first is positive, else the third. */
    SELECT,
    /**
     * The first operand, but the second times zero where the rest are equal in pairs. The first two are one node, which is
     * zero there in exact arithmetic, so this only takes away its rounding.
     */
    TIE,
    /** The operand itself, under another model. Only in the graph. */
    ALIAS,
    /** The product of two operands plus the third, rounded once. Only in programs. */
    FMA
}
