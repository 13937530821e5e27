package org.bladesmith.algebra.internal;

import org.bladesmith.algebra.Signature;

/** The bilinear products, each a rule for which pairs of basis blades count, and with what sign. */
public enum Product {
    GEOMETRIC,
    MEET,
    JOIN,
    DOT,
    LEFT_CONTRACTION,
    COMMUTATOR;

    /** Returns the blade that a pair contributes to. */
    public int blade(Signature signature, int a, int b) {
        return this == JOIN ? a ^ b ^ Blades.pseudoscalar(signature) : a ^ b;
    }

    /** Returns the sign of a pair's contribution, or 0 where the pair does not count. */
    public int sign(Signature signature, int a, int b) {
        int shared = a & b;
        return switch (this) {
            case GEOMETRIC -> Blades.productSign(signature, a, b);
            case MEET -> shared == 0 ? Blades.orderSign(a, b) : 0;
            case JOIN -> joinSign(signature, a, b);
            case DOT -> shared == a || shared == b ? Blades.productSign(signature, a, b) : 0;
            case LEFT_CONTRACTION -> shared == a ? Blades.productSign(signature, a, b) : 0;
            case COMMUTATOR -> (Blades.productSign(signature, a, b) - Blades.productSign(signature, b, a)) / 2;
        };
    }

    /** (A ∨ B)* = A* ∧ B*. */
    private static int joinSign(Signature signature, int a, int b) {
        int all = Blades.pseudoscalar(signature);
        if ((a | b) != all) {
            return 0;
        }
        return Blades.dualSign(signature, a)
                * Blades.dualSign(signature, b)
                * Blades.orderSign(a ^ all, b ^ all)
                * Blades.dualSign(signature, a & b);
    }
}
