package org.bladesmith.generator.write;

import org.bladesmith.generator.model.Parameter;

/** How a batch's array holds its items. Indices use the variables {@code item} and {@code count}. */
enum Packing {
    INTERLEAVED("", "one item after another, as in x y z x y z"),
    PLANAR("Planar", "one component after another, as in x x y y z z");

    /** What the method's name ends in. */
    final String suffix;

    final String doc;

    Packing(String suffix, String doc) {
        this.suffix = suffix;
        this.doc = doc;
    }

    /** Spells the index of an item's component. */
    String index(Parameter array, int component) {
        if (this == INTERLEAVED) {
            return Access.plus(Access.times(array.size(), "item"), component);
        }
        return component == 0 ? "item" : "item + " + Access.times(component, "count");
    }
}
