package org.bladesmith.algebra.internal;

import org.bladesmith.algebra.Signature;

/** The linear operations that send each basis blade to one blade, with a sign, or drop it. */
public enum BladeMap {
    REVERSE,
    INVOLUTE,
    DUAL,
    UNDUAL,
    EUCLIDEAN,
    IDEAL;

    /** Returns where a blade goes. */
    public int blade(Signature signature, int blade) {
        return this == DUAL || this == UNDUAL ? blade ^ Blades.pseudoscalar(signature) : blade;
    }

    /** Returns the sign that a blade gets, or 0 where it is dropped. */
    public int sign(Signature signature, int blade) {
        return switch (this) {
            case REVERSE -> Blades.reverseSign(blade);
            case INVOLUTE -> Blades.paritySign(Blades.grade(blade));
            case DUAL -> Blades.dualSign(signature, blade);
            case UNDUAL -> Blades.dualSign(signature, blade(signature, blade));
            case EUCLIDEAN -> Blades.isIdeal(signature, blade) ? 0 : 1;
            case IDEAL -> Blades.isIdeal(signature, blade) ? 1 : 0;
        };
    }
}
