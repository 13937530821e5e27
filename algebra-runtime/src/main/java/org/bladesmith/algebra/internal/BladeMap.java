package org.bladesmith.algebra.internal;

/** The linear operations that send each basis blade to one blade, with a sign, or drop it. */
public enum BladeMap {
    REVERSE,
    INVOLUTE,
    DUAL,
    UNDUAL,
    EUCLIDEAN,
    IDEAL;

    /** Returns where a blade goes. */
    public int blade(Metric metric, int blade) {
        return this == DUAL || this == UNDUAL ? blade ^ Blades.pseudoscalar(metric) : blade;
    }

    /** Returns the sign that a blade gets, or 0 where it is dropped. */
    public int sign(Metric metric, int blade) {
        return switch (this) {
            case REVERSE -> Blades.reverseSign(blade);
            case INVOLUTE -> Blades.paritySign(Blades.grade(blade));
            case DUAL -> Blades.dualSign(metric, blade);
            case UNDUAL -> Blades.dualSign(metric, blade(metric, blade));
            case EUCLIDEAN -> Blades.isIdeal(metric, blade) ? 0 : 1;
            case IDEAL -> Blades.isIdeal(metric, blade) ? 1 : 0;
        };
    }
}
