package org.bladesmith.generator.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import org.bladesmith.algebra.internal.graph.Node;
import org.bladesmith.algebra.internal.graph.Value;
import org.bladesmith.algebra.internal.symbol.Symbol;

/** What a formula returns: one element, a list of them, or a record of such results. */
public sealed interface Result {
    /** Returns the type of each element, in order. It is a generated class or {@code double}. */
    List<Parameter> elements();

    /**
     * Returns this with other types.
     *
     * @param symbols one for each element
     * @param holder chooses a type that holds each of some symbols
     */
    Result typed(List<Symbol> symbols, Function<List<Symbol>, Parameter> holder);

    /** Returns the result that a parameter stands for. An array is a list. */
    static Result of(Parameter out) {
        return out.kind() == Parameter.Kind.ARRAY
                ? new Several(out.entry(0).named(out.name()), out.length())
                : new One(out);
    }

    /** Returns how many numbers are stored. */
    default int size() {
        return elements().stream().mapToInt(Parameter::size).sum();
    }

    default boolean isScalar() {
        return this instanceof One one && one.type.kind() == Parameter.Kind.DOUBLE;
    }

    /** Returns the node of each stored number. */
    default List<Node> outputs(Trace trace) {
        return values(trace).stream().map(trace.graph()::node).toList();
    }

    /** Returns each stored number, with its constant factor still apart. */
    default List<Value> values(Trace trace) {
        List<Parameter> types = elements();
        List<Value> values = new ArrayList<>();
        for (int i = 0; i < types.size(); i++) {
            Symbol element = trace.results().get(i);
            Shape shape = types.get(i).type();
            values.addAll(shape == null ? List.of(element.get(0)) : shape.stored(element));
        }
        return values;
    }

    /** One element. */
    record One(Parameter type) implements Result {
        @Override
        public List<Parameter> elements() {
            return List.of(type);
        }

        @Override
        public Result typed(List<Symbol> symbols, Function<List<Symbol>, Parameter> holder) {
            return new One(holder.apply(symbols));
        }
    }

    /** A list, whose elements get one type. It becomes an array. */
    record Several(Parameter type, int count) implements Result {
        @Override
        public List<Parameter> elements() {
            return Collections.nCopies(count, type);
        }

        @Override
        public Result typed(List<Symbol> symbols, Function<List<Symbol>, Parameter> holder) {
            return new Several(holder.apply(symbols), count);
        }
    }

    /** One component of a record. */
    record Component(String name, Result result) {}

    /** A record, by its simple name. It becomes a mutable class, its twin. */
    record Composite(String name, List<Component> components) implements Result {
        @Override
        public List<Parameter> elements() {
            return components.stream()
                    .flatMap(component -> component.result.elements().stream())
                    .toList();
        }

        @Override
        public Result typed(List<Symbol> symbols, Function<List<Symbol>, Parameter> holder) {
            List<Component> typed = new ArrayList<>();
            int from = 0;
            for (Component component : components) {
                int to = from + component.result.elements().size();
                typed.add(new Component(component.name, component.result.typed(symbols.subList(from, to), holder)));
                from = to;
            }
            return new Composite(name, typed);
        }
    }
}
