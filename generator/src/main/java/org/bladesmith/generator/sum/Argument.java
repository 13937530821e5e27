package org.bladesmith.generator.sum;

import java.util.List;
import org.bladesmith.algebra.Sum.Per;

/**
 * A parameter of a sum as it is declared.
 *
 * @param isVariable whether derivatives are by it
 * @param from where it begins among a trace's parameters, in which a short list is spread out
 */
public record Argument(String name, Per per, boolean isVariable, int from, int to) {
    /** Returns its share of something that a trace has for each parameter. */
    <T> List<T> of(List<T> all) {
        return all.subList(from, to);
    }

    <T> List<T> flat(List<List<T>> all) {
        return of(all).stream().flatMap(List::stream).toList();
    }
}
