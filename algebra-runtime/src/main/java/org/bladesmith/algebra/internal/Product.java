package org.bladesmith.algebra.internal;

/** The bilinear products, each a rule for which pairs of basis blades count, and with what sign. */
public enum Product {
    GEOMETRIC,
    MEET,
    JOIN,
    DOT,
    LEFT_CONTRACTION,
    COMMUTATOR;

    /** Returns the blade that a pair contributes to. */
    public int blade(Metric metric, int a, int b) {
        return this == JOIN ? a ^ b ^ Blades.pseudoscalar(metric) : a ^ b;
    }

    /** Returns the sign of a pair's contribution, or 0 where the pair does not count. */
    public int sign(Metric metric, int a, int b) {
        int shared = a & b;
        return switch (this) {
            case GEOMETRIC -> Blades.productSign(metric, a, b);
            case MEET -> shared == 0 ? Blades.orderSign(a, b) : 0;
            case JOIN -> joinSign(metric, a, b);
            case DOT -> shared == a || shared == b ? Blades.productSign(metric, a, b) : 0;
            case LEFT_CONTRACTION -> shared == a ? Blades.productSign(metric, a, b) : 0;
            case COMMUTATOR -> (Blades.productSign(metric, a, b) - Blades.productSign(metric, b, a)) / 2;
        };
    }

    /** (A ∨ B)* = A* ∧ B*. */
    private static int joinSign(Metric metric, int a, int b) {
        int all = Blades.pseudoscalar(metric);
        if ((a | b) != all) {
            return 0;
        }
        return Blades.dualSign(metric, a)
                * Blades.dualSign(metric, b)
                * Blades.orderSign(a ^ all, b ^ all)
                * Blades.dualSign(metric, a & b);
    }
}
