package org.bladesmith.generator.model;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bladesmith.algebra.internal.Parts;
import org.bladesmith.algebra.internal.graph.Graph;
import org.bladesmith.algebra.internal.graph.Value;
import org.bladesmith.algebra.internal.symbol.Combination;
import org.bladesmith.algebra.internal.symbol.CombinationEngine;
import org.bladesmith.algebra.internal.symbol.Symbol;
import org.bladesmith.algebra.internal.symbol.SymbolEngine;
import org.jspecify.annotations.Nullable;

/**
 * A generated type: the blades that it stores, and the facts that it carries.
 *
 * @param fixed the blade that is not stored because its coefficient is always 1
 * @param unit whether X ~X = 1
 * @param conformalPoint whether the coefficient of ni is not stored either, being half the square of the others
 */
public record Shape(
        String name, String doc, List<Slot> slots, @Nullable Slot fixed, boolean unit, boolean conformalPoint) {
    /** The most numbers that are passed as separate arguments. HotSpot optimises no call with many more. */
    private static final int MOST_ARGUMENTS = 32;

    public Shape(String name, String doc, List<Slot> slots, @Nullable Slot fixed, boolean unit) {
        this(name, doc, slots, fixed, unit, false);
    }

    public int size() {
        return slots.size();
    }

    /** Tells whether the type is made and set from an array alone. */
    public boolean isWide() {
        return size() > MOST_ARGUMENTS;
    }

    /** Returns the grades that an element can have. */
    public SortedSet<Integer> grades() {
        return allSlots().map(Slot::grade).collect(Collectors.toCollection(TreeSet::new));
    }

    /** Tells whether all blades have the same grade. */
    public boolean isFlat() {
        return grades().size() == 1;
    }

    /** Tells whether all blades have grade k. */
    public boolean isGrade(int k) {
        return grades().equals(Set.of(k));
    }

    /** Tells whether all grades are even, or all odd. */
    public boolean hasParity() {
        return grades().stream().map(grade -> grade % 2).distinct().count() == 1;
    }

    /** Returns this type without the promise of being unit, for the operations that measure or repair drift. */
    public Shape untrusted() {
        return new Shape(name, doc, slots, fixed, false, conformalPoint);
    }

    /** Returns the type of the bivectors that this one stores, which generate its motions. */
    public Shape bivectors() {
        return new Shape(
                name, doc, slots.stream().filter(slot -> slot.grade() == 2).toList(), null, false);
    }

    /** Returns a new input for each slot. */
    public List<Value> inputs(SymbolEngine engine) {
        Graph graph = engine.graph();
        if (!unit) {
            return Stream.generate(graph::unknown).limit(size()).toList();
        }
        return stored(engine.unitSample(slots.stream().map(Slot::blade).toList())).stream()
                .map(graph::input)
                .toList();
    }

    /** Returns the element whose stored numbers are these. */
    public <C, M extends Combination<C, M>> M symbol(CombinationEngine<C, M> engine, List<C> stored) {
        Map<Integer, C> coefficients = new HashMap<>();
        for (int i = 0; i < size(); i++) {
            coefficients.put(
                    slots.get(i).blade(),
                    engine.arithmetic().scale(stored.get(i), slots.get(i).sign()));
        }
        if (conformalPoint) {
            return engine.conformalPoint(engine.of(coefficients));
        }
        if (fixed != null) {
            coefficients.put(fixed.blade(), engine.arithmetic().constant(fixed.sign()));
        }
        return engine.of(coefficients);
    }

    /** Returns the numbers to store for an element. */
    public <C, M extends Combination<C, M>> List<C> stored(M x) {
        return slots.stream()
                .map(slot -> x.algebra().arithmetic().scale(x.get(slot.blade()), slot.sign()))
                .toList();
    }

    /** Tells whether this type can store the element, and its facts are true of it, for all inputs. */
    public boolean holds(Symbol x) {
        if (conformalPoint) {
            return Parts.hasOnly(x, k -> k == 1)
                    && x.sub(symbol(x.algebra(), stored(x))).blades().isEmpty();
        }
        return allSlots().map(Slot::blade).collect(Collectors.toSet()).containsAll(x.blades())
                && (fixed == null || x.get(fixed.blade()).is(fixed.sign()))
                && (!unit || x.isUnit());
    }

    private Stream<Slot> allSlots() {
        return Stream.concat(slots.stream(), Stream.ofNullable(fixed));
    }
}
