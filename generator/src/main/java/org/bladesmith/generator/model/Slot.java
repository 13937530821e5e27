package org.bladesmith.generator.model;

import org.bladesmith.algebra.internal.Blades;
import org.bladesmith.algebra.internal.Metric;

/**
 * One stored number of a type.
 *
 * @param field the name of its field and accessor
 * @param name the name of its blade, whose generators need not ascend
 * @param blade that blade's generators
 * @param sign the sign of the named blade against the ascending one
 */
public record Slot(String field, String name, int blade, int sign) {
    static Slot named(Metric metric, String name) {
        Blades.Oriented oriented = Blades.parse(metric, name);
        return new Slot(name.equals("1") ? "scalar" : name.replace('^', '_'), name, oriented.blade(), oriented.sign());
    }

    Slot as(String newField) {
        return new Slot(newField, name, blade, sign);
    }

    public int grade() {
        return Blades.grade(blade);
    }
}
