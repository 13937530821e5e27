package org.bladesmith.generator.model;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.bladesmith.algebra.internal.symbol.Symbol;
import org.jspecify.annotations.Nullable;

/**
 * A method to generate: a formula, and the types to trace it on.
 *
 * @param doc the Javadoc's first sentences, in ASCII
 * @param parameters all of them, beginning with the receiver if there is one
 * @param result what is returned, or null for the smallest type that holds it
 * @param formula maps the arguments' symbols, in order, to one element, or to the scalars of an array
 */
public record Operation(
        String name,
        String doc,
        List<Parameter> parameters,
        @Nullable Parameter result,
        Function<List<Symbol>, List<Symbol>> formula) {
    /** The name of the destination. */
    public static final String OUT = "out";

    /** Starts an instance method. */
    public static Builder on(Shape receiver, String name, String doc) {
        return new Builder(name, doc).with(Parameter.THIS, receiver);
    }

    /** Starts a static method. */
    public static Builder named(String name, String doc) {
        return new Builder(name, doc);
    }

    public boolean isStatic() {
        return parameters.stream().noneMatch(Parameter::isThis);
    }

    /** Collects the parameters; the formula ends it. */
    public static final class Builder {
        private final String name;
        private final String doc;
        private final List<Parameter> parameters = new ArrayList<>();
        private @Nullable Parameter result;

        private Builder(String name, String doc) {
            this.name = name;
            this.doc = doc;
        }

        public Builder with(Parameter parameter) {
            parameters.add(parameter);
            return this;
        }

        public Builder with(String parameter, Shape type) {
            return with(Parameter.of(parameter, type));
        }

        /** Declares the result's type. Its facts are taken on trust, and other blades are dropped. */
        public Builder returning(Shape type) {
            result = Parameter.of(OUT, type);
            return this;
        }

        public Operation unary(UnaryOperator<Symbol> formula) {
            return of(x -> formula.apply(x.get(0)));
        }

        public Operation binary(BinaryOperator<Symbol> formula) {
            return of(x -> formula.apply(x.get(0), x.get(1)));
        }

        public Operation of(Function<List<Symbol>, Symbol> formula) {
            return new Operation(name, doc, List.copyOf(parameters), result, formula.andThen(List::of));
        }

        /** Ends a method whose result is a {@code double[]} of the formula's scalars. */
        public Operation array(int length, Function<List<Symbol>, List<Symbol>> formula) {
            return new Operation(name, doc, List.copyOf(parameters), Parameter.ofArray(OUT, length), formula);
        }
    }
}
